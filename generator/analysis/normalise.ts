import type { Expression, Process, Statement, StatementOf } from "../grammar/ast.js";
import { builtins } from "../grammar/builtins.js";
import {
  accessPath,
  expressionsIn,
  rewriteExpression,
  rewriteExpressionsIn,
  rewriteStatements,
} from "../grammar/walk.js";
import { SpecificationError } from "../specification-error.js";
import { assign, binary, countingLoop, indexed, invoke, name, number, successor } from "./build.js";
import { callsIn } from "./calls.js";
import { UNWRITTEN } from "./intrinsics.js";
import type { Allocation, Storage } from "./storage.js";

/** Gives a private copy of the processes, with fewer forms for later passes to know, and with storage managed. */
export function normalise(original: Process[], storage: Storage): Process[] {
  const processes = original.map((process) => ({ ...process, body: rewriteStatements(process.body, simplify) }));
  for (const process of processes) if (process.kind === "cdf") makeSymbolReader(process);
  checkCalls(processes);

  const tested = new Set<string | undefined>();
  for (const node of expressionsIn(processes.flatMap((process) => process.body))) {
    if (node.kind === "call" && node.name === "is_written") tested.add(accessPath(node.args[0]).name);
  }
  for (const allocation of storage.allocations) {
    const process = processes.find((candidate) => candidate.name === allocation.process);
    if (!process) throw new SpecificationError("storage", allocation.at, `there is no process ${allocation.process}`);
    const added = allocation.keys.flatMap((key) => allocate(key, allocation, storage, tested));
    process.body = allocation.when === "before" ? [...added, ...process.body] : beforeExits(process.body, added);
  }

  return processes.map((process) => ({
    ...process,
    parameters: [...process.parameters],
    body: rewriteExpressionsIn(
      rewriteStatements(process.body, (statement) => copyGridArguments(statement, processes, storage)),
      (node) =>
        node.kind === "call" && node.name === "is_written"
          ? binary(node.args[0], "!=", number(UNWRITTEN, node.at))
          : node,
    ),
  }));
}

/** Runs `added` wherever the body ends without a value. */
export function beforeExits(body: Statement[], added: Statement[]): Statement[] {
  const copy = (): Statement[] => rewriteExpressionsIn(added, (node) => node);
  const guarded = rewriteStatements(body, (statement) =>
    statement.kind === "return" && !statement.value
      ? [...copy(), ...(added.at(-1)?.kind === "return" ? [] : [statement])]
      : statement,
  );
  return canFinish(body) ? [...guarded, ...copy()] : guarded;
}

/** Whether control can reach the end of the statements. */
export function canFinish(body: Statement[]): boolean {
  return body.every((statement) => {
    if (statement.kind === "if") return canFinish(statement.consequent) || canFinish(statement.alternate);
    return statement.kind !== "return" && statement.kind !== "break";
  });
}

const symbolReaderOf = (element: string): string => `read_${element}_symbol`;

export const emittedNameOf = ({ kind, name }: Process): string =>
  kind === "cdf" ? symbolReaderOf(name.replace(/^cdf_/, "")) : name;

function simplify(statement: Statement): Statement {
  if (statement.kind === "read" && statement.descriptor === "S") {
    return { ...statement, descriptor: symbolReaderOf(accessPath(statement.target).name ?? "") };
  }
  if (statement.kind === "invoke" && statement.name === "forget") {
    return assign(statement.args[0], number(UNWRITTEN, statement.at));
  }
  if (statement.kind !== "range") return statement;
  const { variable, from, to, body, at, step } = statement;
  const limit = successor(to);
  const counter = name(variable, at);
  const cancels = to.kind === "binary" && limit === to.left;
  return {
    ...countingLoop(variable, from, cancels ? binary(counter, "<", limit) : binary(counter, "<=", to), body),
    at,
    step,
  };
}

/** Section 8.3.1, folded into each CDF selection so that the length of the chosen CDF is known where it is used. */
function makeSymbolReader(process: Process): void {
  process.name = emittedNameOf(process);
  process.body = rewriteStatements(process.body, (statement) =>
    statement.kind === "return" && statement.value
      ? { ...statement, value: { kind: "call", name: "read_symbol", args: [statement.value], at: statement.at } }
      : statement,
  );
}

function checkCalls(processes: Process[]): void {
  const counts = new Map([...builtins, ...processes.map(({ name, parameters }) => [name, parameters.length] as const)]);
  for (const { name: callee, args, at } of callsIn(processes.flatMap((process) => process.body))) {
    const count = counts.get(callee);
    const element = /^read_(.+)_symbol$/.exec(callee)?.[1];
    if (count === undefined) {
      throw new SpecificationError(
        "names",
        at,
        element ? `no CDF is given for ${element}` : `${callee} is not defined`,
      );
    }
    if (count !== args.length) {
      throw new SpecificationError("names", at, `${callee} takes ${count} arguments, not ${args.length}`);
    }
  }
}

function allocate(key: string, allocation: Allocation, storage: Storage, tested: Set<string | undefined>): Statement[] {
  const { at } = allocation;
  const variable = key.slice(key.indexOf(".") + 1);
  const axes = storage.declarations.get(key)?.axes ?? [];
  const outer = axes.slice(
    0,
    axes.findIndex((axis) => axis.grows),
  );
  const counters = outer.map((_, depth) => `grid${depth || ""}`);
  const size = (expression: Expression): Expression =>
    rewriteExpression(expression, (node) =>
      node.kind === "name" && node.name === "plane" ? name(counters.at(-1) ?? "plane", at) : node,
    );
  const grid = indexed(
    name(variable, at),
    counters.map((counter) => name(counter, at)),
  );
  const args = [grid, size(allocation.rows), size(allocation.columns), number(allocation.align, at)];
  const statements = [invoke("allocate", args, at), ...(tested.has(key) ? [assign(grid, number(UNWRITTEN, at))] : [])];
  return counters.reduceRight((body, counter, depth) => {
    return [countingLoop(counter, number(0, at), binary(name(counter, at), "<", number(outer[depth].count, at)), body)];
  }, statements);
}

/** A few cells inside a frame-sized array cannot be passed by reference, so the caller copies them out. */
function copyGridArguments(statement: Statement, processes: Process[], storage: Storage): Statement[] {
  if (statement.kind !== "invoke") return [statement];
  const copies: StatementOf<"assign">[] = [];
  const args = statement.args.map((argument, position) => {
    const { name: root = "", indices } = accessPath(argument);
    const axes = storage.declarations.get(root)?.axes ?? [];
    const rest = axes.slice(indices.length);
    if (!axes.some((axis) => axis.grows) || rest.length === 0 || rest.some((axis) => axis.grows)) return argument;
    const parameter = processes.find((process) => process.name === statement.name)?.parameters[position];
    copies.push(assign(name(`${parameter}Copy`, argument.at), argument));
    return name(`${parameter}Copy`, argument.at);
  });
  return [...copies, { ...statement, args }];
}
