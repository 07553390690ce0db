import { ts } from "ts-morph";
import type { CoverageMap } from "../../runtime/core/coverage-map.js";
import { isStateCall } from "./strip-hooks.js";

const { factory } = ts;

/** The bundle's one `Probes`, which `buildEngine` puts in the scope of every module. */
export const PROBES = "coverageProbes";

const probes = (member: string): ts.Expression =>
  factory.createPropertyAccessExpression(factory.createIdentifier(PROBES), member);
const callProbes = (method: string, args: readonly ts.Expression[]): ts.Expression =>
  factory.createCallExpression(probes(method), undefined, args);

/** The names that a function takes from `state.arrays`. Any other array may be a table, or a view of one. */
function stateArraysOf({ body }: ts.FunctionDeclaration): Set<string> {
  const patterns = [...(body?.statements ?? [])]
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations.map(({ name }) => name))
    .filter(ts.isObjectBindingPattern);
  return new Set(patterns.flatMap(({ elements }) => elements.map(({ name }) => (name as ts.Identifier).text)));
}

function withProbe(node: ts.Node, mayBeTable: (node: ts.Node) => boolean): ts.Node {
  if (ts.isElementAccessExpression(node) && mayBeTable(node.expression)) {
    const marks = factory.createPropertyAccessExpression(node.expression, "marks");
    return factory.createElementAccessExpression(
      node.expression,
      callProbes("entry", [marks, node.argumentExpression]),
    );
  }
  if (!ts.isCallExpression(node)) return node;
  const { expression: callee, arguments: args } = node;
  if (ts.isPropertyAccessExpression(callee) && callee.name.text === "subarray" && mayBeTable(callee.expression)) {
    return callProbes("view", [callee.expression, ...args]);
  }
  if (ts.isIdentifier(callee) && callee.text === "copyCells" && mayBeTable(args[2])) {
    const source = factory.createSpreadElement(callProbes("copied", args.slice(2)));
    return factory.createCallExpression(callee, undefined, [args[0], args[1], source]);
  }
  return isStateCall(node, "branch") ? callProbes("branch", args) : node;
}

/** Makes a module of generated/spec record its branches, the start of its processes and the table entries it reads. */
export function addProbes(text: string, map: CoverageMap): string {
  const transformer: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
    const instrument = (node: ts.Node): ts.Node => {
      if (!ts.isFunctionDeclaration(node) || !node.body) return node;
      const stateArrays = stateArraysOf(node);
      const mayBeTable = (array: ts.Node): boolean => ts.isIdentifier(array) && !stateArrays.has(array.text);
      const visit = (inner: ts.Node): ts.Node => withProbe(ts.visitEachChild(inner, visit, context), mayBeTable);
      const { statements } = visit(node.body) as ts.Block;

      const process = map.processes.indexOf(node.name?.text.replace(/_wide$/, "") ?? "");
      const hit = factory.createElementAccessExpression(probes("hits"), 2 * map.decisions.length + process);
      const entry = factory.createExpressionStatement(factory.createAssignment(hit, factory.createNumericLiteral(1)));
      const body = factory.createBlock(process < 0 ? statements : [entry, ...statements], true);
      return ts.visitEachChild(node, (child) => (child === node.body ? body : child), context);
    };
    return ts.visitEachChild(file, instrument, context);
  };
  const file = ts.createSourceFile("module.ts", text, ts.ScriptTarget.ES2022);
  return ts.createPrinter({ removeComments: true }).printFile(ts.transform(file, [transformer]).transformed[0]);
}
