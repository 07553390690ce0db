// Builds dist/: the sources as JavaScript, and the engines. `--no-wasm` leaves the fast engine as it is, and
// AV1SPEC_KERNELS=a,b builds with only those kernels.

import { createHash } from "node:crypto";
import { chmodSync } from "node:fs";
import { build } from "esbuild";
import { buildEngine, ENGINE_NAMES, writeAtomically } from "../generator/engines/build-engines.js";
import { chooseKernels, noticesFor, readKernels } from "../generator/engines/kernels.js";
import { readTree, Sources } from "../generator/engines/sources.js";
import { packagePath } from "../generator/package-root.js";

const trees = ["generator", "runtime"].flatMap((folder) =>
  [...readTree(packagePath(folder))].map(([path, text]) => [`${folder}/${path}`, text]),
);
const isForNode = (path: string): boolean => /(?<!\.d)\.ts$/.test(path) && !/\/wasm\/|^runtime\/kernels\//.test(path);
await build({
  absWorkingDir: packagePath(),
  entryPoints: trees.map(([path]) => path).filter(isForNode),
  outbase: ".",
  outdir: "dist",
  format: "esm",
  target: "es2022",
});
chmodSync(packagePath("dist", "runtime", "cli", "main.js"), 0o755);
// Part of the key of every cached revision, so that a new version of av1spec generates it afresh.
writeAtomically(packagePath("dist", "build-id"), createHash("sha256").update(JSON.stringify(trees)).digest("hex"));

const sources = new Sources(readTree(packagePath("generated")));
const model = await sources.model();
const wanted = process.env.AV1SPEC_KERNELS?.split(",");
const choice = chooseKernels(
  readKernels().filter(({ name, engine }) => engine === "spec" || (wanted?.includes(name) ?? true)),
  model,
);
for (const notice of [...noticesFor(choice, "spec"), ...noticesFor(choice, "fast")]) console.error(`build: ${notice}`);

const inputs = { sources, model, kernels: choice.active, cache: packagePath("node_modules", ".cache", "av1spec") };
for (const name of ENGINE_NAMES) {
  if (name === "fast" && process.argv.includes("--no-wasm")) continue;
  writeAtomically(packagePath("dist", "engines", `${name}.js`), await buildEngine(name, inputs));
}
