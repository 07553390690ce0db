import type { SourceText } from "./source-text.js";

const abbreviation = /(\b(i\.e|e\.g|etc|vs|cf)|\.)\.$/i;

/** Splits a paragraph at full stops outside parentheses. A whole sentence in parentheses stands by itself. */
export function sentencesOf(paragraph: SourceText): SourceText[] {
  const { text } = paragraph;
  const sentences: SourceText[] = [];
  let start = 0;
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === "(") depth++;
    else if (text[index] === ")") depth = Math.max(0, depth - 1);
    else if (text[index] === " " && depth === 0) {
      const sentence = text.slice(start, index);
      if ((sentence.endsWith(".") && !abbreviation.test(sentence)) || /^\(.*\.\)$/.test(sentence)) {
        sentences.push(paragraph.slice(start, index));
        start = index + 1;
      }
    }
  }
  return [...sentences, paragraph.slice(start)];
}

/** The names that a paragraph sets in bold, which is how the semantics introduce an element. */
export function boldNamesIn(paragraph: SourceText): { name: string; offset: number }[] {
  return [...paragraph.text.matchAll(/\*\*([A-Za-z]\w*)[^*]*\*\*/g)].map((match) => ({
    name: match[1],
    offset: match.index,
  }));
}

/** The text without its remarks in parentheses. A call's arguments go too. */
export function withoutAsides(text: string): string {
  const shorter = text.replace(/ ?\([^()]*\)/g, "");
  return shorter === text ? text : withoutAsides(shorter);
}
