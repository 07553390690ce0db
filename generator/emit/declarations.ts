import { isName, mentions } from "../analysis/loops.js";
import { isReference, type Variable } from "../analysis/variables.js";
import type { Statement } from "../grammar/ast.js";
import { expressionsIn, expressionsOf, statementsIn, targetsOf } from "../grammar/walk.js";
import type { FunctionContext } from "./context.js";

/** Where each local variable is declared: at the assignment that starts its life, or else at the top. */
export interface Declarations {
  atTop: Variable[];
  inPlace: Map<Statement, "const" | "let">;
}

export function planDeclarations(context: FunctionContext): Declarations {
  const { process } = context;
  const plan: Declarations = { atTop: [], inPlace: new Map() };
  const users = new Map<string, Set<Statement>>();
  for (const statement of statementsIn(context.body)) {
    for (const node of expressionsIn([statement])) {
      if (node.kind === "name") users.set(node.name, (users.get(node.name) ?? new Set<Statement>()).add(statement));
    }
  }
  for (const [name, using] of users) {
    const variable = context.access({ kind: "name", name, at: process.at })?.variable;
    if (!variable?.owner || process.parameters.includes(name) || (variable.rank > 0 && !isReference(variable)))
      continue;
    const places = placesIn(context.body, name, using);
    if (!places) plan.atTop.push(variable);
    for (const [statement, keyword] of places ?? []) plan.inPlace.set(statement, keyword);
  }
  return plan;
}

type Place = [Statement, "const" | "let"];

function starts(statement: Statement, name: string): boolean {
  if (statement.kind !== "assign" || statement.operator) return false;
  return isName(statement.target, name) && !mentions(statement.value, [name]);
}

function timesSet(body: Statement[], name: string): number {
  return [...statementsIn(body)].flatMap(targetsOf).filter((target) => isName(target, name)).length;
}

/** Undefined if a value may be carried into these statements from before them. */
function placesIn(body: Statement[], name: string, using: Set<Statement>): Place[] | undefined {
  const users = body.filter((statement) => using.has(statement));
  if (users.length > 0 && starts(users[0], name)) return [[users[0], timesSet(users, name) === 1 ? "const" : "let"]];
  const places: Place[] = [];
  for (const statement of users) {
    if (statement.kind === "for" && starts(statement.init, name)) {
      places.push([statement.init, "let"]);
      continue;
    }
    const header = statement.kind === "for" ? [statement.init, statement.update] : [];
    if (header.some((part) => using.has(part)) || expressionsOf(statement).some((own) => mentions(own, [name]))) {
      return undefined;
    }
    const blocks =
      statement.kind === "if"
        ? [statement.consequent, statement.alternate]
        : "body" in statement
          ? [statement.body]
          : [];
    for (const block of blocks) {
      const inner = placesIn(block, name, using);
      if (!inner) return undefined;
      places.push(...inner);
    }
  }
  return places;
}
