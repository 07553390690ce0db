import { ts } from "ts-morph";

function isStateMember(node: ts.Node, member: string): boolean {
  return (
    ts.isPropertyAccessExpression(node) &&
    node.name.text === member &&
    ts.isIdentifier(node.expression) &&
    node.expression.text === "state"
  );
}

export function isStateCall(node: ts.Node, method: string): node is ts.CallExpression {
  return ts.isCallExpression(node) && isStateMember(node.expression, method);
}

function leftmost(test: ts.Expression): ts.Expression {
  return ts.isBinaryExpression(test)
    ? leftmost(test.left)
    : ts.isParenthesizedExpression(test)
      ? leftmost(test.expression)
      : test;
}

/** What stands in a hook's place: the value that it passes through, nothing, or undefined if this is no hook. */
function withoutHook(node: ts.Node): ts.Node | null | undefined {
  if (ts.isIfStatement(node)) {
    const first = leftmost(node.expression);
    if (isStateCall(first, "intercepts") || isStateMember(first, "checking")) return null;
  }
  if (isStateCall(node, "derive") || isStateCall(node, "branch")) return node.arguments[1];
  if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    if (isStateCall(node.expression.expression, "begin")) return node.arguments[0];
  }
  return undefined;
}

const withoutBranchHook = (node: ts.Node): ts.Node | undefined =>
  isStateCall(node, "branch") ? node.arguments[1] : undefined;

function strip(text: string, replacementOf: typeof withoutHook): string {
  const stripper: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
    const visit = (node: ts.Node): ts.Node | undefined => {
      const replacement = replacementOf(node);
      if (replacement === null) return undefined;
      return replacement ? visit(replacement) : ts.visitEachChild(node, visit, context);
    };
    return ts.visitEachChild(file, visit, context);
  };
  const file = ts.createSourceFile("module.ts", text, ts.ScriptTarget.ES2022);
  return ts.createPrinter({ removeComments: true }).printFile(ts.transform(file, [stripper]).transformed[0]);
}

/** Plain decoding should not pay for observers, so it runs the spec engine with the hooks cut out. */
export const stripHooks = (text: string): string => strip(text, withoutHook);

/** Nor should observers pay for coverage. */
export const stripBranchHooks = (text: string): string => strip(text, withoutBranchHook);
