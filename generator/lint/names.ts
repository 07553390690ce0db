/** Names that are used but never defined, and the other way round. */
import { textsOf } from "../document/blocks.js";
import type { Expression } from "../grammar/ast.js";
import { builtins } from "../grammar/builtins.js";
import { statementsIn, subexpressions } from "../grammar/walk.js";
import type { Specification } from "../read-specification.js";
import type { Finding } from "./finding.js";
import { type Mention, type Usage, type Usages, writesOf } from "./usage.js";

function namesInDefinitions({ program, library }: Specification): Mention[] {
  const values = [
    ...program.constants.map(({ value }) => value),
    ...library.shapes.flatMap((shape) => shape.dimensions),
  ];
  const entries = program.tables.flatMap((table) =>
    table.values.filter((value): value is Expression => typeof value !== "number"),
  );
  return [...values, ...entries].flatMap((value) =>
    [...subexpressions(value)].flatMap((node) => (node.kind === "name" ? node : [])),
  );
}

function isProvided(usages: Usages, usage: Usage, name: string, visiting: Usage[] = []): boolean {
  if (usage.has(name) || visiting.includes(usage)) return true;
  const callers = usage.inherits ? usages.callersOf(usage) : [];
  return callers.length > 0 && callers.every((caller) => isProvided(usages, caller, name, [...visiting, usage]));
}

export function undefinedNames(specification: Specification, usages: Usages): Finding[] {
  const { constants, tables } = specification.program;
  const given = new Set([...constants, ...tables].map(({ name }) => name));
  const isSetAnywhere = (name: string): boolean => usages.all.some(({ writes }) => writes.has(name));
  const unset = usages.all.flatMap((usage) =>
    [...usage.reads]
      .filter(([name]) => !given.has(name) && !usage.has(name))
      .filter(([name]) => !(usages.isLocal(name) ? isProvided(usages, usage, name) : isSetAnywhere(name)))
      .map(([name, at]) => ({ name, at })),
  );
  const unknown = namesInDefinitions(specification).filter(({ name }) => !given.has(name) && !usages.isLocal(name));
  return [...unset, ...unknown].map(({ name, at }) => ({
    rule: "undefined-name",
    at,
    message: `${name} is never defined or set`,
  }));
}

export function faultyCalls(usages: Usages): Finding[] {
  const counts = new Map([
    ...builtins,
    ...usages.all.map(({ process }) => [process.name, process.parameters.length] as const),
  ]);
  return usages.all
    .flatMap(({ calls }) => calls)
    .flatMap(({ name, args, at }): Finding | Finding[] => {
      const count = counts.get(name);
      if (count === undefined && name.startsWith("cdf_")) {
        return { rule: "no-cdf", at, message: `${name.slice("cdf_".length)} has no entry in CDF selection` };
      }
      if (count === undefined) return { rule: "undefined-name", at, message: `${name} is called but never defined` };
      return count === args.length
        ? []
        : { rule: "arguments", at, message: `${name} takes ${count} arguments but is given ${args.length}` };
    });
}

/** The words of the conformance requirements and of the sections that are not compiled, which use names too. */
function wordsOutsideProgram({ document, library, requirements }: Specification): Set<string> {
  const compiled = new Set(library.sections);
  const others = document.sections.filter((section) => !compiled.has(section) && !/^[1-4]\b/.test(section.number));
  const texts = [...others.flatMap(({ blocks }) => blocks.flatMap(textsOf)), ...requirements];
  return new Set(texts.flatMap(({ text }) => text.match(/\w+/g) ?? []));
}

export function unusedNames(specification: Specification, usages: Usages): Finding[] {
  const { program, library } = specification;
  const outside = wordsOutsideProgram(specification);
  const mentions = [...namesInDefinitions(specification), ...usages.all.flatMap(({ calls }) => calls)];
  const used = new Set([
    ...outside,
    ...mentions.map(({ name }) => name),
    ...usages.all.flatMap(({ reads }) => [...reads.keys()]),
  ]);
  // The runtime calls these: the first is 8.3.1's part, and the second is where a length-delimited stream starts.
  used.add("read_symbol").add("bitstream");
  const definitions = [...library.symbols, ...program.tables, ...usages.all.map(({ process }) => process)];
  const findings = definitions
    .filter(({ name }) => !used.has(name))
    .map(({ name, at }) => ({ at, message: `${name} is never used` }));

  const required = specification.requirements.flatMap(({ text }) => text.match(/\w+/g) ?? []);
  for (const usage of usages.all) {
    const { process, writes, elements } = usage;
    const helpers = usages.reachedFrom(usages.calleesOf(usage), ({ inherits }) => inherits);
    const readers = [usage, ...helpers, ...(usage.inherits ? usages.callersOf(usage) : [])];
    // An invocation has to take all of a process's outputs or none.
    const received = [...statementsIn(process.body)].filter(({ kind }) => kind === "invoke").flatMap(writesOf);
    const exempt = new Set([...required, ...received.map(({ name }) => name)]);
    const isRead = (name: string): boolean =>
      usages.isLocal(name)
        ? readers.some((reader) => reader.reads.has(name) || reader.process.outputs.includes(name)) || exempt.has(name)
        : used.has(name);
    for (const [name, at] of [...process.parameters.map((parameter) => [parameter, process.at] as const), ...writes]) {
      const isSignalled = usages.all.some((other) => other.elements.has(name)) || elements.has(name);
      if (!isSignalled && !isRead(name))
        findings.push({ at, message: `${name} is given a value in ${process.name} but never read` });
    }
  }
  return findings.map((finding) => ({ rule: "unused-name", ...finding }));
}
