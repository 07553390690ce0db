// `npm start` decodes the bundled sample, and `npm start -- ARGUMENTS` runs any command.

import { spawnSync } from "node:child_process";
import { resolve } from "node:path";

const main = resolve("dist/runtime/cli/main.js");
const sample = "test/fixtures/sample.ivf";

function av1spec(args, cwd) {
  const { status } = spawnSync(process.execPath, [main, ...args], { stdio: "inherit", cwd });
  if (status !== 0) process.exit(status ?? 1);
}

if (process.argv.length > 2) {
  av1spec(process.argv.slice(2), process.env.INIT_CWD);
} else {
  for (const args of [
    ["info", sample],
    ["decode", sample, "--md5", "-o", "dist/sample.y4m"],
    ["verify", "test/fixtures/manifest.json", "--filter", "sample.ivf"],
  ]) {
    console.log(`\n$ av1spec ${args.join(" ")}`);
    av1spec(args);
  }
  console.log(`\nThe frames are in dist/sample.y4m, and their MD5 is the one that aomdec gives.`);
  console.log(`Next: npm start -- inspect ${sample}, or npm start -- --help`);
}
