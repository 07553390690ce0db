import type { Section } from "../document/blocks.js";
import type { SourceText } from "../document/source-text.js";
import type { Expression, Process, Statement } from "../grammar/ast.js";
import { assign, indexed, name, number } from "../grammar/nodes.js";
import { attemptFormula, type CodeItem, type Rows } from "../grammar/parser.js";
import type { Library } from "./library.js";

function isRows(entry: Rows["entries"][number]): entry is Rows {
  return typeof entry === "object" && "entries" in entry;
}

function valuesOf(rows: Rows): (Expression | number)[] {
  return rows.entries.flatMap((entry) => (isRows(entry) ? valuesOf(entry) : entry));
}

function elementAssignments(array: Expression, rows: Rows): Statement[] {
  return rows.entries.flatMap((entry, index) => {
    const element = indexed(array, [number(index, rows.at)]);
    if (isRows(entry)) return elementAssignments(element, entry);
    return assign(element, typeof entry === "number" ? number(entry, rows.at) : entry);
  });
}

/** Files the functions and constant tables among the items, and gives the statements that are left. */
export function fileDefinitions(
  library: Library,
  section: Section,
  items: CodeItem[],
  kind: Process["kind"] = "function",
): Statement[] {
  return items.flatMap((item) => {
    if (item.kind === "statement") return item.statement;
    const common = { name: item.name, section: section.number, at: item.at };
    if (item.kind === "function") {
      library.processes.push({ ...common, kind, parameters: item.parameters, outputs: [], body: item.body });
      return [];
    }
    // A name in lower case is a local variable, whose entries need not be constant.
    const isLocal = /^[a-z]/.test(item.name);
    library.shapes.push({ name: item.name, dimensions: item.dimensions, rows: item.rows });
    if (isLocal) return elementAssignments(name(item.name, item.at), item.rows);
    library.tables.push({ ...common, dimensions: item.dimensions, values: valuesOf(item.rows) });
    return [];
  });
}

/** Some functions are shown as pictures, whose ASCIIMath sources are in a comment. */
export function fileFormulas(library: Library, section: Section, comment: SourceText, code: string[]): void {
  for (const line of comment.split(/\n/g).map((text) => text.trim())) {
    const defined = /^"(\w+)/.exec(line.text)?.[1];
    // Pseudocode in the same section takes the place of a formula in real numbers.
    if (!defined || code.some((text) => text.trimStart().startsWith(`${defined}(`))) continue;
    const attempt = attemptFormula(line);
    if ("error" in attempt) library.errors.push(attempt.error);
    else fileDefinitions(library, section, [attempt.result]);
  }
}
