import { type StatementStructures, StructureKind } from "ts-morph";
import type { Analysis } from "../analysis/analyse.js";
import { variablesMentioned } from "../analysis/effects.js";
import { cellsOf, isGrid, type Variable } from "../analysis/variables.js";
import type { Process } from "../grammar/ast.js";
import { FunctionContext, type Registry, Sites } from "./context.js";
import { exportedConstant, writeConstants, writeTables } from "./data-modules.js";
import { assemblyScript, type Dialect, typeScript } from "./dialect.js";
import { writeFunction } from "./functions.js";
import { modelOf, modelText } from "./model.js";
import { linkModules, type Modules, printModule } from "./modules.js";
import { layOut, writeFastState, writeSpecState } from "./state.js";

/** Larger arrays hold samples, coefficients and contexts, whose every entry would drown a trace. */
const LARGEST_TRACED_ARRAY = 512;

/** Writes both engines and the model. The result maps each path inside generated/ to its text, not yet formatted. */
export function emit(analysis: Analysis): Map<string, string> {
  const registry: Registry = {
    elements: new Sites(),
    derivations: new Sites(),
    rules: new Sites(),
    views: new Map(),
    wideVersions: new Set(),
    traced: tracedVariables(analysis),
  };
  const spec = writeProcesses(analysis, registry, typeScript);
  spec.set("state", writeSpecState(analysis, registry));
  spec.set("constants", writeConstants(analysis, typeScript));
  spec.set("tables", writeTables(analysis));
  const fast = writeProcesses(analysis, registry, assemblyScript);
  fast.set("state", writeFastState(analysis));
  fast.set("constants", writeConstants(analysis, assemblyScript));

  const files = new Map<string, string>();
  for (const [name, text] of linkModules(spec, typeScript)) files.set(`spec/${name}`, text);
  for (const [name, text] of linkModules(fast, assemblyScript)) files.set(`fast/${name}`, text);
  const { addresses, end } = layOut(analysis);
  files.set("fast/layout.json", `${JSON.stringify({ end, addresses }, undefined, 2)}\n`);
  return files.set(
    "model.ts",
    printModule([
      {
        kind: StructureKind.ImportDeclaration,
        isTypeOnly: true,
        namedImports: ["Model"],
        moduleSpecifier: "../runtime/core/model.js",
      },
      exportedConstant("model", modelText(modelOf(analysis, registry)), "Model", "\n// prettier-ignore"),
    ]),
  );
}

/** What the syntax tables compute or depend on. */
function tracedVariables({ processes, variables }: Analysis): Set<Variable> {
  const mentioned = processes.flatMap((process) =>
    process.kind === "syntax" ? variablesMentioned(process, process.body, variables) : [],
  );
  return new Set(
    mentioned.filter(
      (variable) => !variable.owner && !isGrid(variable) && cellsOf(variable.axes) <= LARGEST_TRACED_ARRAY,
    ),
  );
}

function writeProcesses(analysis: Analysis, registry: Registry, dialect: Dialect): Modules {
  const written = new Map<Process, StatementStructures[]>();
  const write = (process: Process, version?: { wide: boolean }): void => {
    const structure = writeFunction(new FunctionContext(analysis, registry, dialect, process, version));
    written.set(process, [...(written.get(process) ?? []), structure]);
  };
  for (const process of analysis.processes)
    write(process, analysis.ranges.generic.has(process.name) ? { wide: false } : undefined);
  // Writing one wide version may ask for another, which the set's iterator then reaches.
  for (const name of registry.wideVersions) {
    const process = analysis.graph.processes.get(name);
    if (process) write(process, { wide: true });
  }

  const modules: Modules = new Map();
  const order = (process: Process): number =>
    analysis.program.sections.findIndex(({ number }) => number === process.section);
  for (const [process, functions] of [...written].sort(([a], [b]) => order(a) - order(b))) {
    const module = moduleOf(analysis, process.section);
    modules.set(module, [...(modules.get(module) ?? []), ...functions]);
  }
  return modules;
}

/** One module for each second-level section, such as 7-13-inverse-transform-process. */
function moduleOf({ program }: Analysis, section: string): string {
  const parts = section.split(".").slice(0, 2);
  const title = program.sections.find(({ number }) => number === parts.join("."))?.title ?? "";
  const words = [parts[0], parts[1]?.padStart(2, "0"), title].join(" ").toLowerCase();
  return (words.match(/[a-z0-9]+/g) ?? []).join("-");
}
