import type { Expression } from "../grammar/ast.js";

/** An expression as the specification would write it. */
export function notation(expression: Expression): string {
  const operand = (inner: Expression): string =>
    inner.kind === "binary" || inner.kind === "conditional" ? `(${notation(inner)})` : notation(inner);
  switch (expression.kind) {
    case "number":
      return String(expression.value);
    case "name":
      return expression.name;
    case "index":
      return `${notation(expression.array)}[${notation(expression.index)}]`;
    case "call":
      return `${expression.name}(${expression.args.map(notation).join(", ")})`;
    case "unary":
      return expression.operator + operand(expression.operand);
    case "binary":
      return `${operand(expression.left)} ${expression.operator} ${operand(expression.right)}`;
    case "conditional":
      return `${operand(expression.test)} ? ${operand(expression.consequent)} : ${operand(expression.alternate)}`;
  }
}
