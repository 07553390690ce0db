import type { Expression, Position, Process } from "../grammar/ast.js";
import { accessPath, expressionsIn, rewriteExpressionsIn, statementsIn, targetsOf } from "../grammar/walk.js";
import { SpecificationError } from "../specification-error.js";
import { assign, name } from "./build.js";
import { type CallGraph, callsIn } from "./calls.js";
import type { Constants } from "./constants.js";
import { beforeExits } from "./normalise.js";
import type { Storage } from "./storage.js";

/** Tells a process's own variables from those that last, by the naming conventions of section 4.8. */
export class Scopes {
  private readonly elements = new Set<string | undefined>();
  private readonly descriptorElements = new Set<string>();

  constructor(
    processes: Process[],
    private readonly constants: Constants,
    private readonly storage: Storage,
  ) {
    for (const process of processes) {
      for (const statement of statementsIn(process.body)) {
        if (statement.kind !== "read") continue;
        const element = accessPath(statement.target).name;
        if (process.kind === "descriptor") this.descriptorElements.add(`${process.name}.${element}`);
        else this.elements.add(element);
      }
    }
  }

  isConstant(variable: string): boolean {
    return this.constants.values.has(variable);
  }

  isLocal(process: Process, variable: string): boolean {
    if (process.parameters.includes(variable) || process.outputs.includes(variable)) return true;
    if (this.isDeclaredLocal(process, variable) || this.descriptorElements.has(`${process.name}.${variable}`))
      return true;
    if (this.isConstant(variable) || this.constants.tables.has(variable)) return false;
    if (variable.length === 1) return !this.storage.declarations.has(variable);
    return !this.elements.has(variable) && !/^[A-Z]|_/.test(variable);
  }

  isDeclaredLocal(process: Process, variable: string): boolean {
    return this.storage.declarations.has(`${process.name}.${variable}`);
  }

  keyOf(process: Process, variable: string): string {
    return this.isLocal(process, variable) ? `${process.name}.${variable}` : variable;
  }
}

export function namesSetIn(process: Process): Set<string | undefined> {
  return new Set([...statementsIn(process.body)].flatMap(targetsOf).map((target) => accessPath(target).name));
}

function namesReadIn(process: Process): Map<string, Position> {
  const overwritten = new Set<Expression>();
  for (const statement of statementsIn(process.body)) {
    if (statement.kind !== "assign" || !statement.operator)
      targetsOf(statement).forEach((node) => overwritten.add(node));
  }
  const read = new Map<string, Position>();
  for (const node of expressionsIn(process.body)) {
    if (node.kind === "name" && !overwritten.has(node) && !read.has(node.name)) read.set(node.name, node.at);
  }
  return read;
}

/** A function that sets its caller's variable and never reads it: the variable is made to last, so both can reach it. */
export function shareCapturedVariables(graph: CallGraph, scopes: Scopes): void {
  for (const process of graph.processes.values()) {
    const callers = graph.callersOf(process.name);
    if (process.kind !== "function" || callers.length !== 1) continue;
    const [parent] = callers;
    if (parent.section !== process.section) continue;
    const read = namesReadIn(process);
    for (const variable of namesSetIn(process)) {
      if (!variable || read.has(variable) || !scopes.isLocal(process, variable)) continue;
      if (process.outputs.includes(variable) || !namesSetIn(parent).has(variable)) continue;
      const shared = `${parent.name}_shared_${variable}`;
      for (const user of [parent, process]) {
        user.body = rewriteExpressionsIn(user.body, (node) =>
          node.kind === "name" && node.name === variable ? name(shared, node.at) : node,
        );
      }
      // An output is always local, so it takes the shared value on the way out.
      if (parent.outputs.includes(variable))
        parent.body = beforeExits(parent.body, [assign(name(variable, parent.at), name(shared, parent.at))]);
    }
  }
}

/** A variable that a function reads but never sets is its caller's, and becomes one more parameter. */
export function passInheritedVariables(graph: CallGraph, scopes: Scopes): void {
  const pending = [...graph.processes.values()];
  for (const process of pending) {
    const set = namesSetIn(process);
    const callers = graph.callersOf(process.name);
    for (const [variable, at] of namesReadIn(process)) {
      if (!scopes.isLocal(process, variable) || set.has(variable) || process.parameters.includes(variable)) continue;
      if (scopes.isDeclaredLocal(process, variable) || process.outputs.includes(variable)) continue;
      if (callers.length === 0 || (process.kind !== "function" && process.kind !== "cdf")) {
        throw new SpecificationError("names", at, `${variable} is read here but never set`);
      }
      process.parameters.push(variable);
      for (const caller of callers) {
        for (const call of callsIn(caller.body)) if (call.name === process.name) call.args.push(name(variable, at));
        pending.push(caller);
      }
    }
  }
}

/** A lasting variable that nothing sets is a misspelling, and would silently read as 0. */
export function checkLastingVariables(processes: Process[], scopes: Scopes, known: (name: string) => boolean): void {
  const set = new Set(processes.flatMap((process) => [...namesSetIn(process)]));
  for (const process of processes) {
    for (const [variable, at] of namesReadIn(process)) {
      if (scopes.isLocal(process, variable) || set.has(variable) || known(variable)) continue;
      throw new SpecificationError("names", at, `${variable} is read here but never set`);
    }
  }
}
