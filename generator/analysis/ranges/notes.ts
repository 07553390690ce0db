import type { Expression, Statement } from "../../grammar/ast.js";
import type { Interval } from "./interval.js";

/** What range analysis learns of a node. It is kept on the node, so that it survives later rewriting. */
export interface Notes {
  /** Of an expression, or of what a compound assignment stores. Absent where the code is never reached. */
  range?: Interval;
  /** This call needs the wide version of a width-generic function. */
  callsWide?: boolean;
}

export function notesOn(node: Expression | Statement): Notes {
  return node as Notes;
}
