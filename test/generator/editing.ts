/** Changes of layout that an editor's tools make, none of which changes the meaning. */
import { normalizeSource, type SourceFiles } from "../../generator/document/source-files.js";

function rewrapParagraph(paragraph: string, width: number): string {
  const [lead] = /^ *(([-*]|\d+\.|[a-z]\.) +)?/.exec(paragraph)!;
  const lines = [lead];
  for (const word of paragraph.slice(lead.length).trim().split(/\s+/)) {
    const last = lines[lines.length - 1];
    if (last.length === lead.length) lines[lines.length - 1] += word;
    else if (last.length + word.length < width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(" ".repeat(lead.length) + word);
  }
  return lines.join("\n");
}

/** Fills every plain paragraph and list item to the width, wherever that puts operators and numbers. */
export function rewrap(source: string, width: number): string {
  const isPlain = (block: string) =>
    /\w/.test(block) && !/^ *([#|<{:]|\[section [\w.]+\]:)|\n *([-*]|\d+\.) /m.test(block);
  const outsideCode = (text: string) =>
    text
      .split(/(\n(?: *\n)+|^\n|\n$)/)
      .map((block) => (isPlain(block) ? rewrapParagraph(block, width) : block))
      .join("");
  const parts = source.split(/(^ *~~~[^]*?^ *~~~+ *$|\{% comment %\}[^]*?\{% endcomment %\})/m);
  return parts.map((part, index) => (index % 2 === 0 ? outsideCode(part) : part)).join("");
}

export function asOnWindows(source: string): string {
  return `\uFEFF${source.replace(/^( {4})+/gm, (indent) => "\t".repeat(indent.length / 4)).replaceAll("\n", "\r\n")}`;
}

export function relaid(files: SourceFiles, change: (source: string) => string): SourceFiles {
  return new Map([...files].map(([name, source]) => [name, normalizeSource(change(source))]));
}
