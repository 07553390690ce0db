import type { Expression, Statement } from "../grammar/ast.js";
import { subexpressions } from "../grammar/walk.js";
import { successor } from "./build.js";

/** `for ( counter = from; counter < end; counter++ )`. */
export interface CountedLoop {
  counter: string;
  from: Expression;
  end: Expression;
  body: Statement[];
  statement: Statement;
}

export const isName = (expression: Expression | undefined, name: string): boolean =>
  expression?.kind === "name" && expression.name === name;

export const isNumber = (expression: Expression, value: number): boolean =>
  expression.kind === "number" && expression.value === value;

export function mentions(expression: Expression, names: string[]): boolean {
  return [...subexpressions(expression)].some((node) => node.kind === "name" && names.includes(node.name));
}

export function asCountedLoop(statement: Statement | undefined): CountedLoop | undefined {
  if (statement?.kind !== "for") return undefined;
  const { init, test, update, body } = statement;
  if (init.kind !== "assign" || init.operator || init.target.kind !== "name") return undefined;
  const counter = init.target.name;
  const countsUp =
    update.kind === "assign" && update.operator === "+" && isName(update.target, counter) && isNumber(update.value, 1);
  if (!countsUp || test.kind !== "binary" || !isName(test.left, counter) || mentions(test.right, [counter]))
    return undefined;
  if (test.operator !== "<" && test.operator !== "<=") return undefined;
  return {
    counter,
    from: init.value,
    end: test.operator === "<" ? test.right : successor(test.right),
    body,
    statement,
  };
}

/** Counted loops that hold nothing but each other, outermost first. */
export function loopNest(statement: Statement): CountedLoop[] {
  const loop = asCountedLoop(statement);
  if (!loop) return [];
  return loop.body.length === 1 ? [loop, ...loopNest(loop.body[0])] : [loop];
}
