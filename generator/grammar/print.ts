/** Writes the AST back in the specification's own notation, without positions. */
import type { Expression, Process, Statement, StatementOf } from "./ast.js";
import { precedence } from "./nodes.js";

const tightest = 11;

function parenthesised(items: string[]): string {
  return items.length === 0 ? "( )" : `( ${items.join(", ")} )`;
}

function printArguments(args: Expression[]): string {
  return parenthesised(args.map((argument) => printExpression(argument)));
}

/** Has parentheses only where an operator binds less tightly than `context`. */
export function printExpression(expression: Expression, context = 0): string {
  const grouped = (text: string, own: number): string => (own < context ? `( ${text} )` : text);
  switch (expression.kind) {
    case "number":
      return String(expression.value);
    case "name":
      return expression.name;
    case "index":
      return `${printExpression(expression.array)}[ ${printExpression(expression.index)} ]`;
    case "call":
      return expression.name + printArguments(expression.args);
    case "unary":
      return expression.operator + printExpression(expression.operand, tightest);
    case "binary": {
      const own = precedence[expression.operator];
      const left = printExpression(expression.left, own);
      return grouped(`${left} ${expression.operator} ${printExpression(expression.right, own + 1)}`, own);
    }
    case "conditional": {
      const branches = `${printExpression(expression.consequent)} : ${printExpression(expression.alternate)}`;
      return grouped(`${printExpression(expression.test, 1)} ? ${branches}`, 0);
    }
  }
}

/** The statement on one line, without those inside it. */
export function printHead(statement: Statement): string {
  switch (statement.kind) {
    case "assign": {
      const value = (statement.byReference ? "&" : "") + printExpression(statement.value);
      return `${printExpression(statement.target)} ${statement.operator ?? ""}= ${value}`;
    }
    case "read": {
      const descriptor = statement.descriptor && ` ${statement.descriptor}${printArguments(statement.args)}`;
      return `@@${printExpression(statement.target)}${descriptor}`;
    }
    case "invoke": {
      const outputs = statement.outputs.map((output) => (output ? printExpression(output) : "_")).join(", ");
      return `${outputs && `${outputs} = `}${statement.name}${printArguments(statement.args)}`;
    }
    case "for":
      return `for ( ${printHead(statement.init)}; ${printExpression(statement.test)}; ${printHead(statement.update)} )`;
    case "range":
      return `for ${statement.variable} = ${printExpression(statement.from)}..${printExpression(statement.to)}`;
    case "break":
      return "break";
    case "return":
      return statement.value ? `return ${printExpression(statement.value)}` : "return";
    case "doWhile":
      return `do while ( ${printExpression(statement.test)} )`;
    default:
      return `${statement.kind} ( ${printExpression(statement.test)} )`;
  }
}

function printAlternate({ alternate, otherwiseTest }: StatementOf<"if">): string[] {
  const remark = otherwiseTest ? ` // ${printExpression(otherwiseTest)}` : "";
  if (alternate.length === 1 && alternate[0].kind === "if" && !remark) {
    const [head, ...rest] = printStatements(alternate);
    return [`} else ${head}`, ...rest];
  }
  return alternate.length > 0 || remark ? [`} else {${remark}`, ...indented(alternate), "}"] : ["}"];
}

function indented(body: Statement[]): string[] {
  return printStatements(body).map((line) => `  ${line}`);
}

export function printStatements(body: Statement[]): string[] {
  return body.flatMap((statement) => {
    const head = printHead(statement);
    if (statement.kind === "if") return [`${head} {`, ...indented(statement.consequent), ...printAlternate(statement)];
    return "body" in statement ? [`${head} {`, ...indented(statement.body), "}"] : [head];
  });
}

export function printProcess({ name, parameters, outputs, body }: Process): string[] {
  const results = outputs.length > 0 ? ` -> ${outputs.join(", ")}` : "";
  return [`${name}${parenthesised(parameters)}${results} {`, ...indented(body), "}"];
}
