import type { Finding } from "../lint/finding.js";
import type { Specification } from "../read-specification.js";
import type { Erratum } from "./errata.js";

/** Text for a cell of a Markdown table, in which nothing is markup. */
function cell(text: string): string {
  return text.replace(/\s+/g, " ").replace(/[\\|*<>`[\]]|(?<!\w)_|_(?!\w)/g, "\\$&");
}

function code(text: string): string {
  return `\`${text.replace(/\s+/g, " ").replaceAll("`", "'").replaceAll("|", "\\|")}\``;
}

function table(header: string[], rows: string[][]): string[] {
  return [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`);
}

function row({ id, find, replace, reason, evidence }: Erratum, place: string): string[] {
  return [cell(id), cell(place), cell(reason), `${code(find)} becomes ${code(replace)}`, cell(evidence)];
}

/** docs/errata.md, from all the errata, and from the locked revision with its lint findings. */
export function errataPage(all: Erratum[], { errata, revision, program }: Specification, findings: Finding[]): string {
  const placeOf = ({ file, line }: { file: string; line: number }): string => {
    const section = program.sections.findLast(({ at }) => at.file === file && at.line <= line);
    return `${section?.number ?? ""} (${file}:${line})`;
  };
  const header = ["Erratum", "Section", "Fault", "Correction", "Shown by"];
  const current = errata.flatMap((outcome) => ("at" in outcome ? [row(outcome.erratum, placeOf(outcome.at))] : []));
  const older = all.filter(({ revisions }) => revisions?.includes(revision) === false);
  return [
    "<!-- Written by `npm run docs:errata` from spec/errata. Do not edit. -->",
    "",
    "# Errata",
    "",
    "These are the faults found in the specification's text. The generator corrects them before it reads the text, and",
    "[Extending the generator](extending-the-generator.md#add-an-erratum) shows how to add one. In a correction, `_` stands for",
    "any one token. `av1spec lint --no-errata` gives the lint findings.",
    "",
    `## In ${revision}`,
    "",
    ...table(header, current),
    "",
    "## In earlier releases only",
    "",
    ...table(
      header,
      older.map((erratum) => row(erratum, `${erratum.section}, in ${erratum.revisions?.join(" and ") ?? ""}`)),
    ),
    "",
    "## Left as they are",
    "",
    `\`av1spec lint\` also finds these in ${revision}. None needs a correction for the text to be compiled.`,
    "",
    ...table(
      ["Section", "Finding", "Rule"],
      findings
        .filter(({ rule }) => rule !== "erratum")
        .map(({ at, message, rule }) => [placeOf(at), cell(message), rule]),
    ),
    "",
  ].join("\n");
}
