import { type Change, changeKinds } from "./change.js";
import type { EditorialChange } from "./compare-texts.js";
import type { Difference } from "./diff.js";

const headings: Record<Change["kind"], string> = {
  element: "Syntax elements",
  constant: "Constants",
  table: "Tables",
  process: "Processes",
  requirement: "Requirements",
  uncompiled: "Normative text that is not compiled",
};

function group(heading: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : [heading, ...lines.map((line) => `  ${line}`), ""];
}

function linesOf({ name, change, section, at, details }: Change): string[] {
  return [`${change} ${name} (section ${section}, ${at.file}:${at.line})`, ...details.map((line) => `    ${line}`)];
}

function editorialLines(editorial: EditorialChange[]): string[] {
  const lines = editorial
    .filter(({ was }) => !was)
    .map(({ change, section, title }) => `${change} section ${section}, ${title}`);
  const renumbered = editorial.filter(({ was }) => was);
  const first = renumbered.at(0);
  const others = renumbered.length > 1 ? `, and ${renumbered.length - 1} more` : "";
  return first ? [...lines, `renumbered section ${first.was ?? ""} as ${first.section}${others}`] : lines;
}

export function formatDifference({ changes, kernels, errata, editorial }: Difference): string[] {
  const count = (number: number, noun: string): string => `${number || "no"} ${noun}${number === 1 ? "" : "s"}`;
  const wording = editorialLines(editorial);
  return [
    ...changeKinds.flatMap((kind) =>
      group(headings[kind], changes.filter((change) => change.kind === kind).flatMap(linesOf)),
    ),
    ...group(
      "Kernels that this touches",
      kernels.map(({ name, processes }) => `${name}: ${processes.join(", ")}`),
    ),
    ...group(
      "Errata that this touches",
      errata.map(({ id, effect }) => `${id}: ${effect}`),
    ),
    ...group("Editorial changes", wording),
    `${count(changes.length, "change")} of meaning, ${count(wording.length, "editorial change")}`,
  ];
}
