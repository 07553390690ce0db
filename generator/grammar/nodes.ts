/** Constructors of AST nodes, for the grammar's actions and for the passes that make nodes of their own. */
import type { BinaryOperator, Expression, Position, Statement, UnaryOperator } from "./ast.js";

export const precedence: Readonly<Record<BinaryOperator, number>> = {
  "||": 1,
  "&&": 2,
  "|": 3,
  "^": 4,
  "&": 5,
  "==": 6,
  "!=": 6,
  "<": 7,
  "<=": 7,
  ">": 7,
  ">=": 7,
  "<<": 8,
  ">>": 8,
  "+": 9,
  "-": 9,
  "*": 10,
  "/": 10,
  "%": 10,
};

export function number(value: number, at: Position): Expression {
  return { kind: "number", value, at };
}

export function name(identifier: string, at: Position): Expression {
  return { kind: "name", name: identifier, at };
}

export function call(callee: string, args: Expression[], at: Position): Expression {
  return { kind: "call", name: callee, args, at };
}

export function indexed(array: Expression, indices: Expression[]): Expression {
  return indices.reduce((outer, index) => ({ kind: "index", array: outer, index, at: array.at }), array);
}

export function unary(operator: UnaryOperator, operand: Expression, at: Position): Expression {
  if (operator === "-" && operand.kind === "number") return number(0 - operand.value, at);
  return { kind: "unary", operator, operand, at };
}

export function binary(operator: BinaryOperator, left: Expression, right: Expression): Expression {
  return { kind: "binary", operator, left, right, at: left.at };
}

/** One or more operands joined by the same operator. */
export function joined(operator: BinaryOperator, operands: Expression[]): Expression {
  return operands.reduce((left, right) => binary(operator, left, right));
}

/** Groups a flat run of operators and operands as C does. */
export function byPrecedence(first: Expression, rest: [BinaryOperator, Expression][]): Expression {
  let next = 0;
  const climb = (start: Expression, lowest: number): Expression => {
    let left = start;
    while (next < rest.length && precedence[rest[next][0]] >= lowest) {
      const [operator, operand] = rest[next++];
      left = binary(operator, left, climb(operand, precedence[operator] + 1));
    }
    return left;
  };
  return climb(first, 0);
}

export function assign(target: Expression, value: Expression, at = target.at): Statement {
  return { kind: "assign", target, value, at };
}

export function invoke(callee: string, args: Expression[], at: Position): Statement {
  return { kind: "invoke", name: callee, args, outputs: [], at };
}
