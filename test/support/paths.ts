import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** A path in the folder of public streams and specification revisions that sits beside the repository. */
export function sharedPath(...path: string[]): string {
  return resolve(root, "../shared", ...path);
}

export function fixture(name: string): string {
  return join(root, "test/fixtures", name);
}

/** The specification's text, at the locked commit. It may not exist: see `specText` in needs.ts. */
export const specDirectory =
  process.env.AV1SPEC_SPEC_DIR ??
  [join(root, "spec/upstream")].find((path) => existsSync(path)) ??
  sharedPath("av1-spec/master");

const temporaryFolders: string[] = [];
afterAll(() => {
  for (const folder of temporaryFolders.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** A new empty folder, removed when the test file ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "av1spec-test-"));
  temporaryFolders.push(folder);
  return folder;
}
