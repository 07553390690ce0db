import type { SourceText } from "../document/source-text.js";
import type { Expression } from "./ast.js";
import * as clauses from "./clause.js";
import { type Attempt, Grammar } from "./grammar.js";

/** Words that the English is built from, so that no variable can have them as its name. */
export const englishWords: ReadonlySet<string> = new Set(
  `and are array arrays as be being between by containing describing equal follows for from giving has if If in indicating
   is its of or otherwise Otherwise representing should specifying supplied that the The then this This to variable
   variables when where which with`.split(/\s+/),
);

const english = new Grammar({
  files: ["words", "conditions", "actions", "invocations", "arrays", "declarations", "sentences"].map(
    (topic) => `generator/grammar/english/${topic}.peggy`,
  ),
  startRules: ["Sentence", "ListedCondition", "DeclaredItem"],
  reserved: englishWords,
  notation: "english",
  helpers: { clauses },
});

export function attemptSentence(sentence: SourceText): Attempt<clauses.Clause> {
  return english.attempt("Sentence", sentence);
}

export function attemptCondition(item: SourceText): Attempt<Expression> {
  return english.attempt("ListedCondition", item);
}

/** One item of a list of inputs or outputs. */
export function attemptVariables(item: SourceText): Attempt<clauses.Variable[]> {
  return english.attempt("DeclaredItem", item);
}
