import type { Expression, Position, Process, Statement } from "../grammar/ast.js";
import { accessPath, expressionsOf, statementsIn, subexpressions, targetsOf } from "../grammar/walk.js";

export interface Mention {
  name: string;
  at: Position;
}

function rootOf(target: Expression): Expression {
  return target.kind === "index" ? rootOf(target.array) : target;
}

/** The names that the statement itself reads. A compound assignment reads its target too. */
export function readsOf(statement: Statement): Mention[] {
  const stored = statement.kind === "assign" && statement.operator ? [] : targetsOf(statement).map(rootOf);
  const nodes = expressionsOf(statement).flatMap((expression) => [...subexpressions(expression)]);
  return nodes.flatMap((node) => (node.kind === "name" && !stored.includes(node) ? node : []));
}

export function writesOf(statement: Statement): Mention[] {
  return targetsOf(statement).map((target) => ({ name: accessPath(target).name ?? "", at: target.at }));
}

export function callsOf(statement: Statement): (Mention & { args: Expression[] })[] {
  const nodes = expressionsOf(statement).flatMap((expression) => [...subexpressions(expression)]);
  const calls = nodes.flatMap((node) => (node.kind === "call" ? node : []));
  if (statement.kind !== "read") return statement.kind === "invoke" ? [statement, ...calls] : calls;
  const isSymbol = statement.descriptor === "S";
  const name = isSymbol ? `cdf_${accessPath(statement.target).name ?? ""}` : statement.descriptor;
  return name ? [{ name, at: statement.at, args: statement.args }, ...calls] : calls;
}

/** The first mention of each name. */
function firsts(mentions: Mention[]): Map<string, Position> {
  return new Map(mentions.toReversed().map(({ name, at }) => [name, at]));
}

/** What a process reads, sets and calls. */
export class Usage {
  readonly reads: Map<string, Position>;
  readonly writes: Map<string, Position>;
  readonly calls: (Mention & { args: Expression[] })[];
  readonly elements: Map<string, Position>;

  constructor(readonly process: Process) {
    const statements = [...statementsIn(process.body)];
    this.reads = firsts(statements.flatMap(readsOf));
    this.writes = firsts(statements.flatMap(writesOf));
    this.calls = statements.flatMap(callsOf);
    this.elements = firsts(statements.filter(({ kind }) => kind === "read").flatMap(writesOf));
  }

  has(name: string): boolean {
    return this.writes.has(name) || this.process.parameters.includes(name);
  }

  /** Functions and CDF selection may use the variables of their callers. */
  get inherits(): boolean {
    return this.process.kind === "function" || this.process.kind === "cdf";
  }
}

/** The usage of every process, and who calls whom. */
export class Usages {
  readonly all: Usage[];
  private readonly elements: Set<string>;

  constructor(processes: Process[]) {
    this.all = processes.map((process) => new Usage(process));
    const tables = this.all.filter(({ process }) => process.kind !== "descriptor");
    this.elements = new Set(tables.flatMap(({ elements }) => [...elements.keys()]));
  }

  /** By the naming conventions: a name in lower case without an underscore, unless it is a syntax element. */
  isLocal(name: string): boolean {
    return /^[a-z][A-Za-z\d]*$/.test(name) && !this.elements.has(name);
  }

  callersOf({ process }: Usage): Usage[] {
    return this.all.filter(({ calls }) => calls.some(({ name }) => name === process.name));
  }

  calleesOf({ calls }: Usage): Usage[] {
    const names = new Set(calls.map(({ name }) => name));
    return this.all.filter(({ process }) => names.has(process.name));
  }

  /** The processes named, and all that they call, through those that `follow` accepts. */
  reachedFrom(start: Usage[], follow: (usage: Usage) => boolean = () => true): Set<Usage> {
    const reached = new Set(start.filter(follow));
    for (const usage of reached) for (const callee of this.calleesOf(usage).filter(follow)) reached.add(callee);
    return reached;
  }
}
