/** The one tree that syntax tables, pseudocode and English all parse into. */

import type { Conformance } from "../../runtime/core/conformance.js";

/** A place in the specification's sources (or in a file of spec/). Lines and columns count from 1. */
export interface Position {
  file: string;
  line: number;
  column: number;
}

export type UnaryOperator = "-" | "!" | "~";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "<<" | ">>" | "&" | "|" | "^";
export type ComparisonOperator = "<" | "<=" | ">" | ">=" | "==" | "!=";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | "&&" | "||";

export type Expression = { at: Position } & (
  | { kind: "number"; value: number }
  | { kind: "name"; name: string }
  | { kind: "index"; array: Expression; index: Expression }
  | { kind: "call"; name: string; args: Expression[] }
  | { kind: "unary"; operator: UnaryOperator; operand: Expression }
  | { kind: "binary"; operator: BinaryOperator; left: Expression; right: Expression }
  | { kind: "conditional"; test: Expression; consequent: Expression; alternate: Expression; decision?: number }
);

export type Statement = {
  at: Position;
  /** The label of the ordered English step that starts here, such as "7" or "3.b". */
  step?: string;
  /** For an `if` that coverage measures, as for a conditional expression, its index in the coverage map. */
  decision?: number;
} & (
  | {
      /**
       * Either side may be an array or a part of one. A number assigned to an array fills it. `x++` is `x += 1`.
       */
      kind: "assign";
      target: Expression;
      /** Present in a compound assignment. */
      operator?: ArithmeticOperator;
      value: Expression;
      /** The text asks for a reference to the array, not a copy. */
      byReference?: boolean;
    }
  | {
      /** A syntax element. `descriptor` names a process, but for "S", which selects a CDF with `cdf_<element>`. */
      kind: "read";
      target: Expression;
      descriptor: string;
      args: Expression[];
    }
  | {
      /** Arguments are in the callee's order. `outputs` is empty, or has a target (null discards) for each output. */
      kind: "invoke";
      name: string;
      args: Expression[];
      outputs: (Expression | null)[];
    }
  | {
      kind: "if";
      test: Expression;
      consequent: Statement[];
      alternate: Statement[];
      /** What the text says holds in the alternate. It is never tested, only shown as a comment. */
      otherwiseTest?: Expression;
    }
  | { kind: "for"; init: Statement; test: Expression; update: Statement; body: Statement[] }
  | {
      /** Counts up by one, both ends included. */
      kind: "range";
      variable: string;
      from: Expression;
      to: Expression;
      body: Statement[];
    }
  | { kind: "while"; test: Expression; body: Statement[] }
  | { kind: "doWhile"; test: Expression; body: Statement[] }
  | { kind: "break" }
  | {
      /** Without a value it leaves the process, whose named outputs are then the results. */
      kind: "return";
      value?: Expression;
    }
  | {
      /** A conformance rule. `shown` are reported with a violation. */
      kind: "require";
      rule: string;
      test: Expression;
      shown: Expression[];
    }
);

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;
export type StatementOf<Kind extends Statement["kind"]> = Extract<Statement, { kind: Kind }>;

export interface Process {
  /** The name by which the text calls it, or else its section's title in snake case. */
  name: string;
  /** "syntax" is any syntax table, "function" a named function, and "cdf" one element's entry in CDF selection. */
  kind: "syntax" | "descriptor" | "function" | "process" | "cdf";
  /** The number of the defining section, such as "7.11.2.4". */
  section: string;
  at: Position;
  parameters: string[];
  /** Local variables that hold the results when the body ends. Empty when results come from `return value` alone. */
  outputs: string[];
  body: Statement[];
}

export interface Constant {
  name: string;
  section: string;
  at: Position;
  value: Expression;
}

export interface Table {
  name: string;
  section: string;
  at: Position;
  dimensions: Expression[];
  /** Constant expressions, row by row. Plain numbers stand bare, since there are some 130,000. */
  values: (number | Expression)[];
}

/** What the semantics say of a syntax element or variable. */
export interface Semantics {
  name: string;
  section: string;
  at: Position;
  valueNames: Record<number, string>;
}

export interface Rule {
  /** Stable across revisions: "require" statements refer to it. */
  id: string;
  section: string;
  at: Position;
  /** In our own words, or the condition in the specification's notation. */
  message: string;
  /** Decoding cannot safely go on, so every engine tests it and stops. */
  fatal: boolean;
}

export interface SectionHeading {
  number: string;
  title: string;
  anchor: string;
  at: Position;
}

/** A whole revision of the specification, with its errata and supplements applied. */
export interface Program {
  sections: SectionHeading[];
  constants: Constant[];
  tables: Table[];
  processes: Process[];
  semantics: Semantics[];
  rules: Rule[];
  /** Absent until the requirements have been applied. */
  conformance?: Conformance;
}
