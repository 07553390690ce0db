import type { SpecificationDocument } from "../document/blocks.js";
import type { Constant, Position, Program, Table } from "../grammar/ast.js";
import { number } from "../grammar/nodes.js";
import { printExpression } from "../grammar/print.js";
import { accessPath, rewriteExpression, statementsIn, subexpressions } from "../grammar/walk.js";
import { SpecificationError } from "../specification-error.js";
import type { Library } from "./library.js";

const placeOf = ({ file, line }: Position): string => `${file}:${line}`;

/** A table given by a formula is as long as the table that the formula indexes. */
function derivedTables(library: Library): Table[] {
  return library.derivedTables.flatMap(({ clause: { name, variable, value, at }, section }) => {
    const used = [...subexpressions(value)].map((part) => accessPath(part).name);
    const source = library.tables.find((table) => used.includes(table.name) && table.dimensions.length === 1);
    if (!source) {
      library.fail(
        at,
        `cannot tell how many entries ${name} has`,
        "Define it in terms of another one-dimensional table.",
      );
      return [];
    }
    const values = source.values.map((_, index) =>
      rewriteExpression(value, (part) =>
        part.kind === "name" && part.name === variable ? number(index, part.at) : part,
      ),
    );
    return { name, section: section.number, at, dimensions: source.dimensions, values };
  });
}

/** Several tables of the semantics may list a constant, as long as they agree. */
function distinctConstants(library: Library): Constant[] {
  const firsts = new Map<string, Constant>();
  for (const constant of library.constants) {
    const first = firsts.get(constant.name);
    const message = `${constant.name} is already defined at ${placeOf((first ?? constant).at)}`;
    if (!first) firsts.set(constant.name, constant);
    else if (printExpression(first.value) !== printExpression(constant.value))
      library.fail(constant.at, `${message}, with another value`);
    else if (library.symbols.has(first) && library.symbols.has(constant)) {
      library.oddities.push(new SpecificationError("assembly", constant.at, message));
    }
  }
  return [...firsts.values()];
}

function reportDuplicates(library: Library, definitions: { name: string; at: Position }[]): void {
  const firsts = new Map<string, Position>();
  for (const { name, at } of definitions) {
    const first = firsts.get(name);
    if (first) library.fail(at, `${name} is already defined at ${placeOf(first)}`);
    else firsts.set(name, at);
  }
}

export function buildProgram(library: Library, document: SpecificationDocument): Program {
  const order = new Map(document.sections.map((section, index) => [section.number, index]));
  const bySection = (a: { section: string }, b: { section: string }): number =>
    (order.get(a.section) ?? 0) - (order.get(b.section) ?? 0);
  const tables = [...library.tables, ...derivedTables(library)].sort(bySection);
  const processes = library.processes.toSorted(
    (a, b) => bySection(a, b) || Number(b.kind === "process") - Number(a.kind === "process"),
  );
  reportDuplicates(library, [...tables, ...processes]);

  for (const statement of statementsIn(processes.flatMap(({ body }) => body))) {
    if (statement.kind !== "read" || statement.descriptor === "S") continue;
    const descriptor = processes.find(({ name }) => name === statement.descriptor);
    if (descriptor) descriptor.kind = "descriptor";
    else if (statement.descriptor) library.fail(statement.at, `there is no descriptor ${statement.descriptor}`);
    else library.fail(statement.at, "this element has no descriptor", "Give one, such as f(1), in the Type column.");
  }

  const { semantics } = library;
  for (const entry of semantics.filter(({ valueNames }) => Object.keys(valueNames).length === 0)) {
    const models = [entry.name, library.interpretations.get(entry.name)];
    const named = models.flatMap((model) =>
      semantics.filter(({ name, valueNames }) => name === model && Object.keys(valueNames).length > 0),
    );
    entry.valueNames = named[0]?.valueNames ?? {};
  }

  const sections = document.sections.map(({ number: sectionNumber, title, anchor, at }) => ({
    number: sectionNumber,
    title,
    anchor,
    at,
  }));
  return { sections, constants: distinctConstants(library), tables, processes, semantics, rules: [] };
}
