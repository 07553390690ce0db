import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isNode, LineCounter, parseDocument } from "yaml";
import type { z } from "zod";
import { readSource } from "../document/source-files.js";
import { SourceText } from "../document/source-text.js";
import type { Position } from "../grammar/ast.js";
import { attemptCode, type CodeItem } from "../grammar/parser.js";
import { SpecificationError } from "../specification-error.js";

export interface AmendmentFile<Content> {
  content: Content;
  /** Where the value at a path of keys starts. */
  at: (...path: PropertyKey[]) => Position;
}

/** Reads and validates one YAML file of spec/. */
export function readAmendmentFile<Content>(
  directory: string,
  path: string,
  schema: z.ZodType<Content>,
): AmendmentFile<Content> {
  const lineCounter = new LineCounter();
  const source = readSource(join(directory, path));
  const document = parseDocument(source, { lineCounter, prettyErrors: false });
  const positionOf = (offset: number): Position => {
    const { line, col } = lineCounter.linePos(offset);
    return { file: `spec/${path}`, line: Math.max(line, 1), column: Math.max(col, 1) };
  };
  const at = (...keys: PropertyKey[]): Position => {
    const node = document.getIn(keys, true);
    if (isNode(node)) return positionOf(node.range?.[0] ?? 0);
    return keys.length > 0 ? at(...keys.slice(0, -1)) : positionOf(0);
  };
  const error = document.errors.at(0);
  if (error) throw new SpecificationError("amendments", positionOf(error.pos[0]), error.message);
  const parsed = schema.safeParse(document.toJS());
  if (parsed.success) return { content: parsed.data, at };
  const [issue] = parsed.error.issues;
  throw new SpecificationError("amendments", at(...issue.path), `${issue.path.join(".")}: ${issue.message}`);
}

/** The entries under the key `folder` in every YAML file of that folder, each with its own locator. */
export function readAmendmentFolder<Folder extends string, Entry>(
  directory: string,
  folder: Folder,
  schema: z.ZodType<Record<Folder, Entry[]>>,
): AmendmentFile<Entry>[] {
  return yamlFilesIn(directory, folder).flatMap((path) => {
    const file = readAmendmentFile(directory, path, schema);
    return file.content[folder].map((content, index) => ({
      content,
      at: (...keys: PropertyKey[]) => file.at(folder, index, ...keys),
    }));
  });
}

export function yamlFilesIn(directory: string, folder: string): string[] {
  const names = existsSync(join(directory, folder)) ? readdirSync(join(directory, folder)) : [];
  return names
    .filter((name) => name.endsWith(".yaml"))
    .sort()
    .map((name) => `${folder}/${name}`);
}

/** Parses an entry's pseudocode. It is a block scalar, one level deeper than its key. */
export function parseCodeBlock(code: string, entry: Position, scalar: Position): CodeItem[] {
  const indent = entry.column + 1;
  const attempt = attemptCode(SourceText.of(code, { ...scalar, line: scalar.line + 1, column: indent + 1 }, indent));
  if ("error" in attempt) throw attempt.error;
  return attempt.result;
}
