import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { transform } from "esbuild";
import type { Model } from "../../runtime/core/model.js";
import { packagePath } from "../package-root.js";

/** The files below a folder, by their paths inside it. */
export function readTree(directory: string): Map<string, string> {
  const files = readdirSync(directory, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => join(entry.parentPath, entry.name)).sort();
  return new Map(paths.map((path) => [relative(directory, path).split(sep).join("/"), readFileSync(path, "utf8")]));
}

/** The package's sources, with one revision's generated files standing where generated/ is. */
export class Sources {
  constructor(readonly generated: ReadonlyMap<string, string>) {}

  /** The path inside generated/, for an absolute path that lies there. */
  generatedPath(path: string): string | undefined {
    const inside = relative(packagePath("generated"), path).split(sep).join("/");
    return inside.startsWith("..") ? undefined : inside;
  }

  async model(): Promise<Model> {
    const { code } = await transform(this.generated.get("model.ts") ?? "", { loader: "ts" });
    const module = (await import(`data:text/javascript,${encodeURIComponent(code)}`)) as { model: Model };
    return module.model;
  }
}
