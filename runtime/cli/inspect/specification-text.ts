import type { Block } from "../../../generator/document/blocks.js";
import { describingErrors } from "../../../generator/describe-error.js";
import { readDocument } from "../../../generator/document/read-document.js";
import type { SpecificationText, TextBlock } from "../../inspector/protocol.js";
import { loadSources } from "../specification.js";

const DESCRIPTOR_COLUMN = 44;

/** Reading a syntax table drops its indentation, and marks each element with `@@`. */
function laidOut(table: string): string {
  let depth = 0;
  let isContinued = false;
  const lines = table.split("\n").map((untrimmed) => {
    const line = untrimmed.trim();
    if (line.startsWith("}")) depth--;
    const indent = "  ".repeat(Math.max(depth + Number(isContinued && line !== "{"), 0));
    if (line.endsWith("{")) depth++;
    isContinued = /^(if|else|for|while)\b[^{]*$|[-+*&|,=?:]$/.test(line) && !/(\+\+|--)$/.test(line);
    const element = /^@@(.+?) (\w+\(.*\))$/.exec(line);
    return element ? `${(indent + element[1]).padEnd(DESCRIPTOR_COLUMN)} ${element[2]}` : indent + line;
  });
  return lines.join("\n");
}

function plain(blocks: Block[]): TextBlock[] {
  return blocks.flatMap((block): TextBlock[] => {
    switch (block.kind) {
      case "comment":
        return [];
      case "list":
        return [{ kind: "list", ordered: block.numbering !== "bullets", items: block.items.map(plain) }];
      case "table": {
        const [header, ...rows] = [block.header, ...block.rows].map((cells) => cells.map(({ text }) => text));
        return [{ kind: "table", header, rows }];
      }
      case "syntax":
        return [{ kind: "code", text: laidOut(block.text.text) }];
      default:
        return [{ kind: block.kind, text: block.text.text }];
    }
  });
}

/** The user's copy of the specification as data, which the page shows without ever parsing it as HTML. */
export function readSpecificationText(directory: string): SpecificationText {
  const { sections } = describingErrors(directory, () => readDocument(loadSources(directory)));
  return Object.fromEntries(sections.map(({ number, blocks }) => [number, plain(blocks)]));
}
