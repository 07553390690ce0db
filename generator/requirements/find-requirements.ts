import { type Block, lineageOf, type Section, type SpecificationDocument, textsOf } from "../document/blocks.js";
import { fingerprintOf } from "../document/fingerprint.js";
import { boldNamesIn, sentencesOf } from "../document/sentences.js";
import type { SourceText } from "../document/source-text.js";

/** A sentence that binds something, or one item of the list that such a sentence leads in. */
export interface Requirement {
  section: Section;
  text: SourceText;
  leadIn?: SourceText;
  fingerprint: string;
  /** It calls itself a requirement of conformance, so it may not go unread. Others only say "shall" or "must". */
  isFormal: boolean;
  /** The names in bold of the semantics that it stands under. */
  topics: string[];
}

const FORMAL = /(?<!not a |no )requirement of (the |a )?bitstream conformance/;
const BINDING = /\b(shall|must|is a requirement|only allowed)\b/;
/** The chapters that define words and notation bind nothing, and nor do the informative parts. */
const EXEMPT = /^(Scope|Terms and definitions|Symbols and abbreviated terms|Conventions)$|\(informative\)$/i;

function isExempt(section: Section): boolean {
  const titles = lineageOf(section).map(({ title }) => title);
  return !titles.includes("Descriptors") && titles.some((title) => EXEMPT.test(title));
}

export function findRequirements(document: SpecificationDocument): Requirement[] {
  return document.sections.filter((section) => !isExempt(section)).flatMap(requirementsOf);
}

function requirementsOf(section: Section): Requirement[] {
  const found: Requirement[] = [];
  let topics: string[] = [];

  const visit = (blocks: Block[]): void => {
    for (let index = 0; index < blocks.length; index++) {
      const block = blocks[index];
      if (block.kind === "list") block.items.forEach(visit);
      if (block.kind !== "paragraph") continue;
      const named = boldNamesIn(block.text).map(({ name }) => name);
      if (named.length > 0) topics = named;
      for (const sentence of sentencesOf(block.text)) {
        const isFormal = FORMAL.test(sentence.text);
        if (!isFormal && !BINDING.test(sentence.text)) continue;
        const next = blocks.at(index + 1);
        const common = { section, isFormal, topics };
        if (sentence.text.endsWith(":") && next?.kind === "list") {
          index++;
          for (const text of next.items.map((item) => textsOf(item[0])[0])) {
            found.push({ ...common, text, leadIn: sentence, fingerprint: fingerprintOf(sentence, text) });
          }
        } else {
          found.push({ ...common, text: sentence, fingerprint: fingerprintOf(sentence) });
        }
      }
    }
  };
  visit(section.blocks);
  return found;
}
