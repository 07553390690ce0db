import { Constants } from "../analysis/constants.js";
import type { Process, Program, Statement } from "../grammar/ast.js";
import { printExpression, printHead, printProcess } from "../grammar/print.js";
import { accessPath, rewriteStatements, statementsIn } from "../grammar/walk.js";
import { type Change, compareByName, type Described } from "./change.js";

const entriesShown = 8;

function elementsOf({ processes }: Program): Described[] {
  const elements = new Map<string, Described>();
  for (const { name: table, section, body } of processes.filter(({ kind }) => kind !== "descriptor")) {
    for (const statement of statementsIn(body)) {
      if (statement.kind !== "read") continue;
      const name = accessPath(statement.target).name ?? "";
      const element = elements.get(name) ?? { name, section, at: statement.at, lines: [] };
      element.lines = [...element.lines, `${printHead(statement).slice(2)} in ${table}`].sort();
      elements.set(name, element);
    }
  }
  return [...elements.values()];
}

/** The remark after an "Otherwise" is never tested, and so is no part of the meaning. */
function withoutRemark(statement: Statement): Statement {
  return statement.kind === "if" ? { ...statement, otherwiseTest: undefined } : statement;
}

function describeProcess(process: Process): Described {
  return { ...process, lines: printProcess({ ...process, body: rewriteStatements(process.body, withoutRemark) }) };
}

type DescribedTable = Described & { counts: number[]; shown: (index: number) => string };

function tablesOf({ tables }: Program, constants: Constants): DescribedTable[] {
  return tables.map(({ name, section, at, values: written }) => {
    const { counts = [], values = [] } = constants.tables.get(name) ?? {};
    const shown = (index: number): string => {
      const entry = written[index];
      return typeof entry === "number" ? String(entry) : `${printExpression(entry)} (${values[index]})`;
    };
    return { name, section, at, counts, shown, lines: [counts.join(" by "), ...values.map(String)] };
  });
}

function explainTable(before: DescribedTable, after: DescribedTable): string[] {
  if (before.lines[0] !== after.lines[0]) return [`its size goes from ${before.lines[0]} to ${after.lines[0]}`];
  const changed = after.lines.slice(1).flatMap((value, index) => (value === before.lines[index + 1] ? [] : index));
  const subscripts = (flat: number): string =>
    after.counts
      .map((count, axis) => Math.floor(flat / after.counts.slice(axis + 1).reduce((a, b) => a * b, 1)) % count)
      .map((index) => `[ ${index} ]`)
      .join("");
  const details = changed
    .slice(0, entriesShown)
    .map((index) => `${subscripts(index)}: ${before.shown(index)} -> ${after.shown(index)}`);
  return changed.length > entriesShown ? [...details, `and ${changed.length - entriesShown} more`] : details;
}

/** Constants and tables are compared by value, so writing one another way changes nothing. */
export function comparePrograms(older: Program, newer: Program): Change[] {
  const [before, after] = [older, newer].map((program) => {
    const constants = new Constants(program);
    return {
      elements: elementsOf(program),
      constants: program.constants.map((constant) => ({
        ...constant,
        lines: [String(constants.values.get(constant.name))],
      })),
      tables: tablesOf(program, constants),
      processes: program.processes.map(describeProcess),
    };
  });
  return [
    ...compareByName("element", before.elements, after.elements),
    ...compareByName("constant", before.constants, after.constants),
    ...compareByName("table", before.tables, after.tables, explainTable),
    ...compareByName("process", before.processes, after.processes),
  ];
}
