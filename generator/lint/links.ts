import { type SpecificationDocument, textsOf } from "../document/blocks.js";
import type { Finding } from "./finding.js";

function faultOf({ sections, links }: SpecificationDocument, number: string): string | undefined {
  const anchor = links.get(number);
  if (anchor === undefined) return `section ${number} is not in section.links.md`;
  // Kramdown keeps the hyphen that trailing space in a heading leaves.
  const target = sections.find((section) => section.anchor === anchor.replace(/-$/, ""));
  if (!target) return `section ${number} links to #${anchor}, which no heading has`;
  return target.number === number
    ? undefined
    : `section ${number} links to "${target.title}", which is section ${target.number}`;
}

/** References to sections that lead nowhere, or that show another number than their target has. */
export function brokenLinks(document: SpecificationDocument): Finding[] {
  const texts = document.sections.flatMap(({ blocks }) =>
    blocks.filter(({ kind }) => kind !== "comment").flatMap(textsOf),
  );
  return texts.flatMap((source) =>
    [...source.text.matchAll(/\[section ([\w.]+)\](?!\()/gi)].flatMap(({ 1: number, index }) => {
      const message = faultOf(document, number);
      return message ? { rule: "broken-link" as const, at: source.at(index), message } : [];
    }),
  );
}
