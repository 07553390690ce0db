import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The text of each file of the specification, in the order in which index.md includes them. */
export type SourceFiles = Map<string, string>;

export const linksFile = "section.links.md";

/** Kramdown's tabs are 4 wide. But a file that indents with tabs and still has runs of 4 to 7 spaces must mean 8. */
function tabWidthOf(source: string): number {
  return /^\t/m.test(source) && /^ {4,7}\S/m.test(source) && !/^\t* {8}/m.test(source) ? 8 : 4;
}

/** Without a byte-order mark, carriage returns or tabs, none of which mean anything. */
export function normalizeSource(source: string): string {
  const text = source.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  if (!text.includes("\t")) return text;
  const width = tabWidthOf(text);
  const expand = (line: string): string =>
    line.split("\t").reduce((done, piece) => done + " ".repeat(width - (done.length % width)) + piece);
  return text.split("\n").map(expand).join("\n");
}

/** UTF-8, or UTF-16 with a byte-order mark, as some editors on Windows save it. */
export function readSource(path: string): string {
  const bytes = readFileSync(path);
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return normalizeSource(new TextDecoder(encoding).decode(bytes));
}

export function readSourceFiles(directory: string): SourceFiles {
  const read = (file: string): string => readSource(join(directory, file));
  const index = read("index.md").replace(/\{%\s*comment\s*%\}[^]*?\{%\s*endcomment\s*%\}/g, "");
  // Upstream's build preprocesses some files into _tmp/; their sources are beside the others.
  const included = [...index.matchAll(/\{%\s*include_relative\s+(?:_tmp\/)?([\w.-]+)\s*%\}/g)];
  return new Map(included.map(([, file]) => [file, read(file)]));
}
