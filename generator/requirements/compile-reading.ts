import type { Expression, Position, Process, Statement } from "../grammar/ast.js";
import { assign, binary, name, number, unary } from "../grammar/nodes.js";
import { printExpression } from "../grammar/print.js";
import { accessPath, operandsOf, rewriteExpression, statementsIn, subexpressions } from "../grammar/walk.js";
import { type Reading, TOPIC } from "./reading.js";
import { type Insertion, type Site, storedBy } from "./sites.js";

/** What is known of a rule beside its sentence. */
export interface RuleContext {
  id: string;
  at: Position;
  isFatal: boolean;
  isConstant: (name: string) => boolean;
  shown?: Expression[];
}

export function namesOf(expression: Expression | undefined): string[] {
  return expression ? [...subexpressions(expression)].flatMap((node) => (node.kind === "name" ? node.name : [])) : [];
}

/** Replaces "this number" with the element that the paragraph is about, as the process reads it. */
export function withTopic(reading: Reading, topic: string | undefined, home: Process | undefined): Reading {
  const target = topic && [...statementsIn(home?.body ?? [])].map((each) => storedBy(each, topic)).find(Boolean);
  if (!target || !reading.test) return reading;
  const test = rewriteExpression(reading.test, (node) => (node.kind === "name" && node.name === TOPIC ? target : node));
  return { ...reading, test };
}

export function describe({ test, stored, when, each, some }: Reading): string {
  if (stored)
    return `a value stored in ${stored.names.join(" or ")} needs more than ${printExpression(stored.bits)} bits`;
  const span = each ?? some;
  const range = span && `${span.variable} = ${printExpression(span.from)}..${printExpression(span.to)}`;
  const extent = range ? ` for ${each ? "every" : "any"} ${range}` : "";
  return `${test && printExpression(test)} does not hold${extent}${when ? `, although ${printExpression(when)}` : ""}`;
}

/**
 * Where a rule is tested if its sentence does not say: as soon as the variable that its paragraph is about is known,
 * or else the last of its variables that the process sets, or else on entry.
 */
export function sitesOf(reading: Reading, topics: string[], home: Process): Site[] {
  if (reading.moment) return [reading.moment];
  if (reading.stored) return reading.stored.names.map((after) => ({ after }));
  const statements = [...statementsIn(home.body)];
  const storesOf = (variable: string): Statement[] => statements.filter((each) => storedBy(each, variable));
  const lastStore = (variable: string): number => statements.findLastIndex((each) => storedBy(each, variable));
  const known = [...namesOf(reading.test), ...namesOf(reading.when), ...namesOf(reading.each?.to)]
    .filter((variable) => variable !== reading.each?.variable && lastStore(variable) >= 0)
    .sort((a, b) => lastStore(b) - lastStore(a));
  const anchor = known.find((variable) => topics.includes(variable)) ?? known.at(0);
  if (!anchor) return [{ at: "start" }];
  // An entry of an array is tested inside its loop, and an element that is never inferred only when it is present.
  const isPlain = storesOf(anchor).every((store) => store.kind === "read" || storedBy(store, anchor)?.kind === "index");
  return [isPlain ? { after: anchor } : { settled: anchor }];
}

export function insertionOf(reading: Reading, context: RuleContext): Insertion {
  const { test, stored, when, each, some } = reading;
  const { id: rule, at } = context;
  const require = (claim: Expression, shown = variablesIn(claim, context)): Statement => {
    const statement = { kind: "require", rule, test: claim, shown: context.shown ?? shown, at } as const;
    if (!when) return statement;
    // A lesser rule must leave no trace in the engines that do not test it.
    if (!context.isFatal) return { ...statement, test: binary("||", unary("!", when, at), claim) };
    return { kind: "if", test: when, consequent: [statement], alternate: [], at };
  };
  return (target) => {
    if (stored && target) {
      const half = binary("<<", number(1, at), binary("-", stored.bits, number(1, at)));
      return [require(binary("&&", binary(">=", target, unary("-", half, at)), binary("<", target, half)))];
    }
    if (!test || (target && !speaksOf(test, target))) return [];
    if (each) return [{ kind: "range", ...each, body: [require(test)], at }];
    if (!some) return [require(test)];
    const found = name("isMet", at);
    const search: Statement = { kind: "assign", target: found, operator: "|", value: test, at };
    const shown = variablesIn(test, context).filter((variable) => !namesOf(variable).includes(some.variable));
    return [assign(found, number(0, at)), { kind: "range", ...some, body: [search], at }, require(found, shown)];
  };
}

/** A rule about `A[ i ]` has nothing to say where only `A[ 0 ]` is set. */
function speaksOf(test: Expression, target: Expression): boolean {
  const nodes = [...subexpressions(test)];
  const { name: array } = accessPath(target);
  if (target.kind !== "index" || !namesOf(test).some((each) => each === array)) return true;
  return nodes.some((node) => printExpression(node) === printExpression(target));
}

/** The variables and array entries whose values explain a violation. */
export function variablesIn(test: Expression, { isConstant }: Pick<RuleContext, "isConstant">): Expression[] {
  const find = (node: Expression): Expression[] => {
    if (node.kind === "index") return [node];
    if (node.kind === "name") return isConstant(node.name) ? [] : [node];
    return operandsOf(node).flatMap(find);
  };
  return [...new Map(find(test).map((node) => [printExpression(node), node])).values()];
}
