import { type ImportDeclarationStructure, Project, type StatementStructures, StructureKind } from "ts-morph";
import type { Dialect } from "./dialect.js";

export const BANNER = "// Written by `av1spec generate` from the AV1 specification. Do not edit.";

/** One file of an engine, by its name without the extension. */
export type Modules = Map<string, StatementStructures[]>;

export function printModule(statements: StatementStructures[]): string {
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  return `${BANNER}\n\n${project.createSourceFile("module.ts", { statements }).getFullText()}`;
}

function exportsOf(statement: StatementStructures): string[] {
  if (!("isExported" in statement) || !statement.isExported) return [];
  if (statement.kind === StructureKind.VariableStatement) return statement.declarations.map(({ name }) => name);
  return "name" in statement && statement.name ? [statement.name] : [];
}

/** Gives each module the imports that its text needs, and adds an index of them all. */
export function linkModules(modules: Modules, dialect: Dialect): Map<string, string> {
  const pathOf = (module: string): string => `./${module}${dialect.importSuffix}`;
  const homes = new Map(dialect.core.names.map((name) => [name, dialect.core.path]));
  for (const [module, statements] of modules) {
    for (const name of statements.flatMap(exportsOf)) homes.set(name, pathOf(module));
  }

  const functions = new Set(
    [...modules.values()]
      .flat()
      .filter(({ kind }) => kind === StructureKind.Function)
      .flatMap(exportsOf),
  );
  const files = new Map<string, string>();
  for (const [module, statements] of modules) {
    const text = printModule(statements).slice(BANNER.length);
    const imports = new Map<string, string[]>();
    for (const name of namesUsedIn(text, homes, functions)) {
      const home = homes.get(name) ?? "";
      if (home !== pathOf(module)) imports.set(home, [...(imports.get(home) ?? []), name]);
    }
    const declarations = [...imports]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([moduleSpecifier, names]): ImportDeclarationStructure => ({
        kind: StructureKind.ImportDeclaration,
        moduleSpecifier,
        namedImports: names.sort(),
      }));
    files.set(`${module}.ts`, printModule(declarations) + text);
  }
  const index = [...modules.keys()].map((module): StatementStructures => ({
    kind: StructureKind.ExportDeclaration,
    moduleSpecifier: pathOf(module),
  }));
  return files.set("index.ts", printModule(index));
}

/** Generated code has no strings, so every word outside a comment that is not a member is a name in scope. */
function namesUsedIn(text: string, homes: Map<string, string>, functions: Set<string>): Set<string> {
  const code = text.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, "");
  const words = code.matchAll(/(?<![.\w])([A-Za-z_]\w*)(\(|<)?/g);
  // A process such as f or B shares its name with local variables, so it counts only where it is called.
  return new Set(
    [...words].flatMap(([, word, opens]) => (homes.has(word) && (opens || !functions.has(word)) ? [word] : [])),
  );
}
