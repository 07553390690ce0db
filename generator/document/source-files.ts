import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The text of each file of the specification, in the order in which index.md includes them. */
export type SourceFiles = Map<string, string>;

export const linksFile = "section.links.md";

/** Without a byte-order mark, carriage returns or tabs, none of which mean anything. */
export function normalizeSource(source: string): string {
  return source
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/^.*\t.*$/gm, (line) =>
      line.split("\t").reduce((done, piece) => done + " ".repeat(4 - (done.length % 4)) + piece),
    );
}

export function readSourceFiles(directory: string): SourceFiles {
  const read = (file: string): string => normalizeSource(readFileSync(join(directory, file), "utf8"));
  const index = read("index.md").replace(/\{%\s*comment\s*%\}[^]*?\{%\s*endcomment\s*%\}/g, "");
  // Upstream's build preprocesses some files into _tmp/; their sources are beside the others.
  const included = [...index.matchAll(/\{%\s*include_relative\s+(?:_tmp\/)?([\w.-]+)\s*%\}/g)];
  return new Map(included.map(([, file]) => [file, read(file)]));
}
