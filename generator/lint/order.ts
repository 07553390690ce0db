/** Variables that are read before they are set. Loops are taken to run at least once. */
import type { Statement, StatementOf } from "../grammar/ast.js";
import { printExpression, printHead } from "../grammar/print.js";
import { statementsIn } from "../grammar/walk.js";
import type { Finding } from "./finding.js";
import { callsOf, readsOf, type Usage, type Usages, writesOf } from "./usage.js";

/** The process that each OBU starts in, so that no earlier one need have set anything. */
const entry = "open_bitstream_unit";

interface State {
  /** Set on every path to here, and on some path. */
  surely: Set<string>;
  maybe: Set<string>;
  /** Set by an earlier round of an enclosing loop, which only a read under a condition can count on. */
  carried: string[];
  hasLeft: boolean;
}

class Walk {
  readonly findings = new Map<string, Finding>();
  /** For a condition, what an earlier "if" on it has set. */
  private readonly setUnder = new Map<string, string[]>();

  constructor(
    private readonly isWatched: (name: string) => boolean,
    private readonly setBy: (statement: Statement) => string[],
  ) {}

  block(body: Statement[], state: State): State {
    return body.reduce((before, statement) => this.statement(statement, before), state);
  }

  private statement(statement: Statement, state: State): State {
    if (statement.kind === "for") this.statement(statement.init, state);
    if (statement.kind !== "doWhile") this.check(statement, state);
    for (const name of this.setBy(statement)) {
      state.surely.add(name);
      state.maybe.add(name);
    }
    if (statement.kind === "if") return this.branch(statement, state);
    if (!("body" in statement))
      return { ...state, hasLeft: state.hasLeft || ["return", "break"].includes(statement.kind) };
    const inside = [...statementsIn(statement.body)].flatMap(this.setBy);
    const after = this.block(statement.body, { ...state, carried: [...state.carried, ...inside] });
    for (const name of inside) after.maybe.add(name);
    if (statement.kind === "for") this.check(statement.update, after);
    if (statement.kind === "doWhile") this.check(statement, after);
    return { ...after, carried: state.carried, hasLeft: state.hasLeft };
  }

  private branch({ test, consequent, alternate }: StatementOf<"if">, state: State): State {
    const condition = printExpression(test);
    const start = (known: string[]): State => ({
      ...state,
      surely: new Set([...state.surely, ...state.carried, ...known]),
      maybe: new Set([...state.maybe, ...state.carried]),
    });
    const ends = [this.block(consequent, start(this.setUnder.get(condition) ?? [])), this.block(alternate, start([]))];
    this.setUnder.set(condition, [...ends[0].surely]);
    const staying = ends.filter(({ hasLeft }) => !hasLeft);
    if (staying.length === 0) return { ...state, hasLeft: true };
    const written = new Set([...statementsIn([...consequent, ...alternate])].flatMap(this.setBy));
    const isSure = (name: string): boolean => staying.every(({ surely }) => surely.has(name));
    const isPossible = (name: string): boolean => staying.some(({ maybe }) => maybe.has(name));
    return {
      ...state,
      surely: new Set([...state.surely, ...[...written].filter(isSure)]),
      maybe: new Set([...state.maybe, ...[...written].filter(isPossible)]),
    };
  }

  private check(statement: Statement, { surely, maybe, carried }: State): void {
    const hasCondition = /&&|\|\||\?/.test(printHead(statement));
    for (const { name, at } of readsOf(statement)) {
      if (surely.has(name) || !this.isWatched(name) || this.findings.has(name)) continue;
      if (hasCondition && carried.includes(name)) continue;
      const finding: Finding = maybe.has(name)
        ? { rule: "maybe-unset", at, message: `${name} is not set on every path to here` }
        : { rule: "read-before-set", at, message: `${name} is read before it is set` };
      this.findings.set(name, finding);
    }
  }
}

function findingsIn(usage: Usage, usages: Usages): Finding[] {
  const { name: processName, parameters, body } = usage.process;
  const own = (statement: Statement): string[] => writesOf(statement).map(({ name }) => name);
  const withCallees = (statement: Statement): string[] => {
    const callees = usages.all.filter(({ process }) => callsOf(statement).some(({ name }) => name === process.name));
    return [...own(statement), ...[...usages.reachedFrom(callees)].flatMap(({ writes }) => [...writes.keys()])];
  };
  const walk =
    processName === entry
      ? new Walk((name) => usages.all.some(({ writes }) => writes.has(name)), withCallees)
      : new Walk((name) => usages.isLocal(name) && usage.writes.has(name), own);
  walk.block(body, { surely: new Set(parameters), maybe: new Set(parameters), carried: [], hasLeft: false });
  return [...walk.findings.values()];
}

export function readsBeforeSet(usages: Usages): Finding[] {
  return usages.all.flatMap((usage) => findingsIn(usage, usages));
}
