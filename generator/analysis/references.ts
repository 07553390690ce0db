import type { Expression, Process } from "../grammar/ast.js";
import { expressionsIn, statementsIn } from "../grammar/walk.js";
import { SpecificationError } from "../specification-error.js";
import { name } from "./build.js";
import { type CallGraph, callsIn } from "./calls.js";
import { transitively, variablesWritten } from "./effects.js";
import { type Access, isGrid, rankOf, RESULT, rootsOf, type Variable, type Variables } from "./variables.js";

/** A value that goes to a variable: by assignment, as an argument or as a result. */
export interface Flow {
  process: Process;
  target: Access;
  source: Access | undefined;
  value: Expression;
  kind: "assignment" | "reference";
}

export function flowsIn(graph: CallGraph, variables: Variables): Flow[] {
  const flows: Flow[] = [];
  for (const process of graph.processes.values()) {
    const add = (target: Access | undefined, value: Expression, kind: Flow["kind"]): void => {
      if (target) flows.push({ process, target, source: variables.access(process, value), value, kind });
    };
    for (const statement of statementsIn(process.body)) {
      if (statement.kind === "assign" && !statement.operator) {
        const target = variables.access(process, statement.target);
        add(target, statement.value, statement.byReference ? "reference" : "assignment");
      } else if (statement.kind === "return" && statement.value) {
        add(variables.access(process, name(RESULT, statement.at)), statement.value, "reference");
      }
    }
    for (const call of callsIn(process.body)) {
      const callee = graph.processes.get(call.name);
      callee?.parameters.forEach((parameter, position) => {
        add({ variable: variables.named(callee, parameter), indices: [] }, call.args[position], "reference");
      });
    }
  }
  return flows;
}

/** Finds how many indices each variable takes, from how it is indexed and what flows to and from it. */
export function inferRanks(graph: CallGraph, variables: Variables, flows: Flow[]): void {
  const raise = (access: Access, remaining: number, { at }: Expression): boolean => {
    const rank = access.indices.length + remaining;
    if (rank <= access.variable.rank) return false;
    if (access.variable.isDeclared || rank > 8) {
      throw new SpecificationError("shapes", at, `${access.variable.name} has only ${access.variable.rank} indices`);
    }
    access.variable.rank = rank;
    return true;
  };
  for (const process of graph.processes.values()) {
    for (const node of expressionsIn(process.body)) {
      const access = variables.access(process, node);
      if (access) raise(access, 0, node);
      else if (node.kind === "index") throw new SpecificationError("shapes", node.at, "this is not an array");
    }
  }
  for (let changed = true; changed;) {
    changed = false;
    for (const { target, source, value, kind } of flows) {
      if (!source) continue;
      changed = raise(target, rankOf(source), value) || changed;
      // An output array may be known only by how the process that fills it indexes it.
      if (kind === "reference") changed = raise(source, rankOf(target), value) || changed;
    }
  }
}

/**
 * Decides which array variables are references. Parameters and results are, and so is a local copy that nobody
 * could tell from its original, since neither is written while it lives.
 */
export function bindReferences(graph: CallGraph, variables: Variables, flows: Flow[]): void {
  const arrayFlows = flows.filter(({ target, source }) => rankOf(target) > 0 && rankOf(source) > 0);
  for (const { target, source, kind } of arrayFlows) {
    if (kind === "reference" && source) target.variable.sources.push(source);
  }
  const written = transitively(graph, (process, body) => variablesWritten(process, body, variables));
  const passed = new Set(arrayFlows.flatMap(({ kind, source }) => (kind === "reference" ? [source?.variable] : [])));

  for (const variable of variables.all) {
    const { owner } = variable;
    if (!owner || variable.rank === 0 || variable.isDeclared || variable.sources.length > 0) continue;
    const incoming = flows.filter(({ target }) => target.variable === variable);
    const sources = incoming.flatMap(({ target, source }) => (target.indices.length === 0 && source ? [source] : []));
    const stores = variablesWritten(owner, owner.body, variables).filter((stored) => stored === variable);
    if (sources.length === 0 || sources.length !== stores.length || sources.some(isInsideGrid)) continue;
    const changing = written(owner, owner.body);
    const roots = sources.flatMap((source) => rootsOf(source.variable));
    const isStable = !roots.some((root) => changing.has(root));
    const isWrittenByCallee = passed.has(variable) && isWrittenElsewhere(variable, graph, variables);
    if (isStable && !isWrittenByCallee) variable.sources = sources;
  }
}

function isInsideGrid({ variable, indices }: Access): boolean {
  return isGrid(variable) && variable.axes.slice(0, indices.length).some((axis) => axis.grows);
}

function isWrittenElsewhere(variable: Variable, graph: CallGraph, variables: Variables): boolean {
  return [...graph.reachedFrom(variable.owner?.name ?? "")].some((callee) => {
    const process = graph.processes.get(callee);
    return (
      process && process !== variable.owner && variablesWritten(process, process.body, variables).includes(variable)
    );
  });
}
