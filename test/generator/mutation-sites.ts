/** Finds the numbers and operators that carry meaning, by patterns of its own and not by asking the grammar. */
import { type Block, lineageOf, type Section } from "../../generator/document/blocks.js";
import { readDocument } from "../../generator/document/read-document.js";
import { sentencesOf } from "../../generator/document/sentences.js";
import type { SourceFiles } from "../../generator/document/source-files.js";
import type { SourceText } from "../../generator/document/source-text.js";
import type { Position } from "../../generator/grammar/ast.js";

export interface Mutant {
  kind: "code" | "table" | "English" | "requirement";
  at: Position;
  /** How many characters of the source line it replaces. */
  length: number;
  was: string;
  becomes: string;
}

const swaps: Record<string, string> = {
  ...{
    "<<": ">>",
    ">>": "<<",
    "<=": "<",
    ">=": ">",
    "==": "!=",
    "!=": "==",
    "<": "<=",
    ">": ">=",
    "&&": "==",
    "||": "&&",
  },
  ...{ "++": "--", "--": "++", "+=": "-=", "-=": "+=", "*=": "+=", "|=": "&=", "&=": "^=", "^=": "&=", ">>=": "<<=" },
  ...{ "+": "-", "-": "+", "*": "+", "/": "*", "%": "/", "&": "^", "|": "&", "^": "&" },
  ...{
    "is equal": "is not equal",
    "not equal": "equal",
    greater: "less",
    less: "greater",
    increased: "decreased",
    incremented: "decremented",
  },
};
const symbols = String.raw`>>=|<<|>>|&&|\|\||\+\+|--|[-+*|&^<>=!]=|(?<![a-z]{2}(?=-[a-z]{2}))[-+*/%&|^<>]`;
const numbers = String.raw`(?<![\w]|\d\.(?=\d))(0x[\da-fA-F]+|\d+)(?!\w)`;
const inCode = new RegExp(`${numbers}|${symbols}`, "g");
const inEnglish = new RegExp(`${inCode.source}|\\b(is equal|not equal|greater|less|increased|incremented)\\b`, "g");

const step =
  /\b(set (equal )?to|equal to .* for|invoked?|Invoke|increased|incremented|[Rr]eturn|cdf (for \w+ )?is given by|inferred to be|following .*appl\w+ for|advanced by|terminates|exits)\b|^(If|Otherwise|Set|For \w+ =)\b|\d ?\.\./;
/** Remarks in words, glosses, references and emphasis, none of which is computed with. */
const remarks = [
  /(?<!Otherwise,? )\((?:i\.e\.|[^()]*\b[a-z]+ [a-z]+\b)(?:[^()]|\([^()]*\))*\)/g,
  /\b(specifying|representing|containing) .*? (?=is (set|incremented))/g,
  /\[section [^\]]*\]|\*\*|\bthe [\w ]+ process\b|\bof length \d+/gi,
];

function mutantsIn(source: SourceText, kind: Mutant["kind"], skipped: RegExp[]): Mutant[] {
  const text = skipped.reduce(
    (rest, pattern) => rest.replace(pattern, (found) => " ".repeat(found.length)),
    source.text,
  );
  return [...text.matchAll(kind === "code" || kind === "table" ? inCode : inEnglish)].flatMap(({ 0: was, index }) => {
    const [at, last] = [source.at(index), source.at(index + was.length - 1)];
    const becomes = swaps[was] ?? String(Number(was) + 1);
    return at.line === last.line ? { kind, at, length: last.column + 1 - at.column, was, becomes } : [];
  });
}

const isRequirement = (text: string) => text.includes("is a requirement of bitstream conformance");

function mutantsOf(block: Block, section: Section): Mutant[] {
  if (block.kind === "code" || block.kind === "syntax") return mutantsIn(block.text, "code", [/\/\/.*|\/\*[^]*?\*\//g]);
  if (block.kind === "list") return block.items.flat().flatMap((inner) => mutantsOf(inner, section));
  if (block.kind === "table") {
    const titles = block.header.map(({ text }) => text);
    const named = titles.findIndex((title) => title.startsWith("Name of"));
    const isLookUp = /^[78]/.test(section.number);
    const rows = block.rows.filter((row) =>
      isLookUp ? row[1].text !== "N/A" : named > 0 && /^[A-Z]+(_|$)/.test(row[named].text),
    );
    if (titles[named + 1]?.startsWith("Name of")) return [];
    return rows.flatMap((row) => (isLookUp ? row : [row[named - 1]])).flatMap((cell) => mutantsIn(cell, "table", []));
  }
  if (block.kind !== "paragraph") return [];
  const isProcedural = /^[78]/.test(section.number);
  const isStep = ({ text }: SourceText) =>
    isRequirement(text) ||
    (isProcedural
      ? step.test(text) && !/^(\(|This process|When the function|The (in|out)puts? |a variable|an edge)/.test(text)
      : /^(?!\*\*).*\b(is set (equal )?to|are set equal to|advanced by|inferred to be equal to \d)/.test(text));
  return sentencesOf(block.text)
    .filter(isStep)
    .flatMap((sentence) => mutantsIn(sentence, isRequirement(sentence.text) ? "requirement" : "English", remarks));
}

/** Every mutant of sections 5 to 9, but for the parts that say what a decoder is rather than what it does. */
export function allMutants(files: SourceFiles): Mutant[] {
  const isProse = ({ title }: Section) =>
    /informative|^(Overview|General decoding process|Ordering of OBUs|Random access decoding)$/i.test(title);
  return readDocument(files)
    .sections.filter((section) => /^[5-9]/.test(section.number) && !lineageOf(section).some(isProse))
    .flatMap((section) => section.blocks.flatMap((block) => mutantsOf(block, section)));
}

/** No two of the mutants may be on one line. */
export function mutated(files: SourceFiles, mutants: Mutant[]): SourceFiles {
  const lines = new Map([...files].map(([name, text]) => [name, text.split("\n")]));
  for (const { at, length, becomes } of mutants) {
    const source = lines.get(at.file)!;
    const line = source[at.line - 1];
    source[at.line - 1] = line.slice(0, at.column - 1) + becomes + line.slice(at.column - 1 + length);
  }
  return new Map([...lines].map(([name, source]) => [name, source.join("\n")]));
}
