import type { Program } from "../grammar/ast.js";

const PUBLISHED_PAGE = "https://aomediacodec.github.io/av1-spec/";

/** A title comes from the user's copy of the text, so it is cut down to what cannot end or escape a comment. */
export const plainTitle = (title: string): string => title.replace(/[^\w ,.:()'-]+/g, " ").trim();

export function sectionComment(program: Program, number: string): string {
  const section = program.sections.find((candidate) => candidate.number === number);
  if (!section) return `Section ${number}`;
  return `${number}. ${plainTitle(section.title)}\n${PUBLISHED_PAGE}#${section.anchor.replace(/[^\w-]/g, "")}`;
}
