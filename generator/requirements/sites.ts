import type { Expression, Statement } from "../grammar/ast.js";
import {
  accessPath,
  expressionsOf,
  rewriteExpressionsIn,
  rewriteStatements,
  statementsIn,
  subexpressions,
  targetsOf,
} from "../grammar/walk.js";

/** A place in a process. `before` and `after` name a variable or a process, and mean each store to it or call of it. */
export interface Site {
  in?: string;
  at?: "start" | "end";
  before?: string;
  after?: string;
  /** After the loop that stores into this array. */
  afterLoop?: string;
  /** Where this variable has its final value, on every path that sets it. */
  settled?: string;
}

/** Gives the statements for one place. `target` is what the statement next to them stores into. */
export type Insertion = (target: Expression | undefined) => Statement[];

export function storedBy(statement: Statement, variable: string): Expression | undefined {
  return targetsOf(statement).find((target) => accessPath(target).name === variable);
}

function touches(statement: Statement, name: string): boolean {
  if (statement.kind === "require") return false;
  if (storedBy(statement, name) || (statement.kind === "invoke" && statement.name === name)) return true;
  const nodes = expressionsOf(statement).flatMap((expression) => [...subexpressions(expression)]);
  return nodes.some((node) => node.kind === "call" && node.name === name);
}

function contains(body: Statement[], variable: string): boolean {
  return [...statementsIn(body)].some((statement) => storedBy(statement, variable));
}

/** The body with the insertion made, or undefined if it has no such place. */
export function insert(body: Statement[], site: Site, insertion: Insertion): Statement[] | undefined {
  let count = 0;
  // Later passes keep notes by node, so no two places may share one.
  const added: Insertion = (target) => (count++, rewriteExpressionsIn(insertion(target), (node) => node));
  const result = insertAt(body, site, added);
  return count > 0 ? result : undefined;
}

function insertAt(body: Statement[], site: Site, added: Insertion): Statement[] {
  const { at, before, after, afterLoop, settled } = site;
  if (at === "start") return [...added(undefined), ...body];
  if (at === "end") return onLeaving(body, added);
  if (settled) return whereSettled(body, settled, added);
  return rewriteStatements(body, (statement) => {
    if (before && touches(statement, before)) return [...added(storedBy(statement, before)), statement];
    if (after && touches(statement, after)) return [statement, ...added(storedBy(statement, after))];
    const isThatLoop = afterLoop && "body" in statement && contains(statement.body, afterLoop);
    return isThatLoop ? [statement, ...added(undefined)] : statement;
  });
}

function onLeaving(body: Statement[], added: Insertion): Statement[] {
  const early = rewriteStatements(body, (statement) =>
    statement.kind === "return" ? [...added(undefined), statement] : statement,
  );
  return body.at(-1)?.kind === "return" ? early : [...early, ...added(undefined)];
}

/** Goes down to the smallest block that holds all the stores, and adds the statements after the last of them. */
function whereSettled(body: Statement[], variable: string, added: Insertion): Statement[] {
  const first = body.findIndex((statement) => contains([statement], variable));
  const last = body.findLastIndex((statement) => contains([statement], variable));
  if (first < 0) return body;
  const only = body[first];
  if (first === last && "body" in only && contains(only.body, variable)) {
    return body.with(first, { ...only, body: whereSettled(only.body, variable, added) });
  }
  if (
    first === last &&
    only.kind === "if" &&
    contains(only.consequent, variable) !== contains(only.alternate, variable)
  ) {
    const [consequent, alternate] = [only.consequent, only.alternate].map((arm) => whereSettled(arm, variable, added));
    return body.with(first, { ...only, consequent, alternate });
  }
  return [...body.slice(0, first), ...onLeaving(body.slice(first, last + 1), added), ...body.slice(last + 1)];
}
