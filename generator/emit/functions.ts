import { type FunctionDeclarationStructure, StructureKind } from "ts-morph";
import { statementsIn } from "../grammar/walk.js";
import { type FunctionContext, storageName, wideName } from "./context.js";
import { planDeclarations } from "./declarations.js";
import { measuredParameters } from "./expressions.js";
import { sectionComment } from "./section-comment.js";
import { StatementWriter } from "./statements.js";

export function writeFunction(context: FunctionContext): FunctionDeclarationStructure {
  const { analysis, dialect, process, version } = context;
  const isSpec = dialect.engine === "spec";
  const name = version?.wide ? wideName(process.name) : process.name;
  const declarations = planDeclarations(context);
  const body = new StatementWriter(context, declarations).block(context.body);

  const parameters = process.parameters.flatMap((parameter) => {
    const variable = context.variable(parameter);
    const length =
      !isSpec && measuredParameters(process).includes(parameter) ? [{ name: `${parameter}Length`, type: "i32" }] : [];
    return [{ name: context.nameOf(variable), type: context.typeOf(variable) }, ...length];
  });
  const index = analysis.processes.indexOf(process);
  const intercept = `if (state.intercepts(${index})) return state.intercept(${[index, name, ...parameters.map((parameter) => parameter.name)].join(", ")});`;
  const locals = declarations.atTop.map((variable) => {
    const [local, type] = [context.nameOf(variable), context.typeOf(variable)];
    if (variable.rank === 0) return `let ${local}${isSpec ? "" : `: ${type}`} = 0;`;
    return isSpec ? `let ${local}!: ${type};` : `let ${local} = changetype<${type}>(0);`;
  });
  const returnsValue = [...statementsIn(process.body)].some(
    (statement) => statement.kind === "return" && statement.value,
  );
  // AssemblyScript cannot tell that an endless loop never falls through.
  const unreachable = !isSpec && returnsValue && process.body.at(-1)?.kind === "while" ? ["return unreachable();"] : [];

  return {
    kind: StructureKind.Function,
    isExported: true,
    name,
    docs: [sectionComment(analysis.program, process.section)],
    parameters: [...(isSpec ? [{ name: "state", type: "State" }] : []), ...parameters],
    returnType: returnsValue ? context.typeOf(context.result) : "void",
    statements: [
      ...(isSpec && isInterceptable(context) ? [intercept] : []),
      ...arrayBindings(context),
      ...locals,
      body,
      ...unreachable,
    ].join("\n"),
  };
}

/** Nobody needs to watch Min or Round2, and the test would cost more than they do. */
function isInterceptable({ process, version }: FunctionContext): boolean {
  return !version || process.kind === "descriptor" || !/^[A-Z]/.test(process.name);
}

/** Brings the function's arrays into scope under the names that the text gives them. */
function arrayBindings(context: FunctionContext): string[] {
  const names = [...context.arrays].map((array) => [storageName(array), context.nameOf(array)]);
  if (context.dialect.engine === "fast") {
    return names.filter(([stored, own]) => stored !== own).map(([stored, own]) => `const ${own} = ${stored};`);
  }
  const bindings = names.map(([stored, own]) => (stored === own ? own : `${stored}: ${own}`));
  return bindings.length > 0 ? [`const { ${bindings.join(", ")} } = state.arrays;`] : [];
}
