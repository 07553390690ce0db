import { SourceText } from "../document/source-text.js";
import type { Expression, Position, Statement } from "./ast.js";
import { type Attempt, Grammar } from "./grammar.js";

/** The braces of a constant table, as they are nested in the text. */
export interface Rows {
  at: Position;
  entries: (Rows | Expression | number)[];
}

export type CodeItem =
  | { kind: "function"; at: Position; name: string; parameters: string[]; body: Statement[] }
  | { kind: "table"; at: Position; name: string; dimensions: Expression[]; rows: Rows }
  | { kind: "statement"; statement: Statement };

const code = new Grammar({
  files: ["generator/grammar/pseudocode.peggy"],
  startRules: ["WholeExpression", "Code", "Formula"],
  reserved: new Set(["if", "else", "for", "while", "do", "break", "return"]),
  notation: "code",
});

export function parseExpression(text: string, at: Position): Expression {
  return code.parse("WholeExpression", SourceText.of(text, at)) as Expression;
}

export function attemptExpression(source: SourceText): Attempt<Expression> {
  return code.attempt("WholeExpression", source);
}

/** A code block, a syntax table or a supplement. */
export function attemptCode(source: SourceText): Attempt<CodeItem[]> {
  return code.attempt("Code", source);
}

export function attemptFormula(source: SourceText): Attempt<CodeItem> {
  return code.attempt("Formula", source.replaceAll(/"/g, ""), "formula");
}
