import type { BinaryOperator, Expression, Position, Statement, StatementOf } from "../grammar/ast.js";

// Shorthand for the nodes that passes add to the tree.

export function number(value: number, at: Position): Expression {
  return { kind: "number", value, at };
}

export function name(variable: string, at: Position): Expression {
  return { kind: "name", name: variable, at };
}

export function indexed(array: Expression, indices: Expression[]): Expression {
  return indices.reduce<Expression>((inner, index) => ({ kind: "index", array: inner, index, at: array.at }), array);
}

export function binary(left: Expression, operator: BinaryOperator, right: Expression): Expression {
  return { kind: "binary", operator, left, right, at: left.at };
}

export function assign(target: Expression, value: Expression): StatementOf<"assign"> {
  return { kind: "assign", target, value, at: target.at };
}

export function invoke(process: string, args: Expression[], at: Position): Statement {
  return { kind: "invoke", name: process, args, outputs: [], at };
}

export function countingLoop(variable: string, from: Expression, test: Expression, body: Statement[]): Statement {
  const { at } = from;
  const update: Statement = { ...assign(name(variable, at), number(1, at)), operator: "+" };
  return { kind: "for", init: assign(name(variable, at), from), test, update, body, at };
}

/** `expression + 1`, cancelling a trailing `- 1`. */
export function successor(expression: Expression): Expression {
  if (expression.kind === "number") return number(expression.value + 1, expression.at);
  const subtractsOne =
    expression.kind === "binary" &&
    expression.operator === "-" &&
    expression.right.kind === "number" &&
    expression.right.value === 1;
  return subtractsOne ? expression.left : binary(expression, "+", number(1, expression.at));
}
