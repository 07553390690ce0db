import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, test } from "vitest";
import { sharedPath, specDirectory } from "./paths.js";

/** Something outside the repository that a test depends on. */
export interface Need {
  name: string;
  present: boolean;
}

export const specText: Need = {
  name: "the specification's text",
  present: existsSync(join(specDirectory, "index.md")),
};

/** A file or folder of ../shared. */
export function shared(...path: string[]): Need {
  return { name: join("../shared", ...path), present: existsSync(sharedPath(...path)) };
}

export const publicStreams = shared("streams", "manifest.json");

export function findTool(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/** A program on the PATH. */
export function tool(name: string): Need {
  return { name, present: findTool(name) !== undefined };
}

/**
 * `needing(specText, tool("dav1d")).describe(name, body)`, or `.test(name, body)`. When something is missing the
 * body does not run, and one skipped test says why; under .ci/run that test fails instead.
 */
export function needing(...needs: Need[]) {
  const missing = needs.filter((need) => !need.present).map((need) => need.name);
  if (missing.length === 0) return { describe, test };
  const standIn = (name: string) => {
    const reason = `needs ${missing.join(" and ")}`;
    test(name, (context) => {
      if (process.env.AV1SPEC_NO_SKIPS) throw new Error(`This test ${reason}, and may not be skipped here.`);
      console.warn(`SKIPPED "${name}": ${reason}`);
      context.skip(reason);
    });
  };
  const skipped = Object.assign(standIn, { each: () => standIn, for: () => standIn });
  return { describe: skipped as unknown as typeof describe, test: skipped as unknown as typeof test };
}
