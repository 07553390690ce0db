import { chmodSync, cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { mustRun, sharedPath, specDirectory, temporaryFolder } from "../support/index.js";

export const proposals = [
  "crop-metadata",
  "scaling-bound",
  "self-guided-precision",
  "unreachable-table-entries",
  "uvlc-limit",
];

/** A copy of the real text with some of the upstream proposals applied. */
export function draftWith(...names: string[]): string {
  const folder = temporaryFolder();
  for (const file of readdirSync(specDirectory).filter((name) => name.endsWith(".md"))) {
    cpSync(join(specDirectory, file), join(folder, file));
    chmodSync(join(folder, file), 0o644);
  }
  for (const name of names) {
    mustRun("patch", ["-l", "-p1", "-d", folder], {
      input: readFileSync(sharedPath("av1-spec/proposals", `${name}.diff`)),
    });
  }
  return folder;
}

export function editFile(folder: string, file: string, find: string | RegExp, replacement: string): void {
  const text = readFileSync(join(folder, file), "utf8");
  if (text.replace(find, replacement) === text) throw new Error(`${file} does not have ${find}`);
  writeFileSync(join(folder, file), text.replace(find, replacement));
}
