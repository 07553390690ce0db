import type { Expression, Process, Statement, StatementOf } from "../../grammar/ast.js";
import { statementsIn, targetsOf } from "../../grammar/walk.js";
import { isRebinding } from "../effects.js";
import type { Variable } from "../variables.js";
import { Evaluator, joinLocals, type Locals, type Surroundings } from "./evaluator.js";
import { arithmetic, contains, hull, intersect, type Interval, isEmpty, widen, ZERO } from "./interval.js";

type Loop = StatementOf<"for" | "while" | "doWhile">;

/** How often a loop with no visible bound is taken to run. Only the widths of sums depend on it. */
const ASSUMED_TRIPS = 65536;
const ROUNDS_BEFORE_WIDENING = 3;
const LONGEST_UNROLLING = 66;

/** Runs one process over intervals. */
export class Interpreter {
  private readonly evaluator: Evaluator;
  private result: Interval | undefined;
  private broken: Locals | undefined;

  constructor(
    private readonly process: Process,
    private readonly around: Surroundings & { assigned(variable: Variable, range: Interval): void },
    /** Follow short loops trip by trip, which is exact but only affordable in small functions. */
    private readonly unrolls: boolean,
  ) {
    this.evaluator = new Evaluator(process, around);
  }

  /** Gives the range of what the process returns. */
  run(args: Interval[]): Interval {
    const locals: Locals = new Map();
    this.process.parameters.forEach((parameter, position) => {
      const variable = this.around.variables.named(this.process, parameter);
      if (variable.rank === 0) locals.set(variable, this.around.summaries.limit(variable, args[position]));
    });
    this.block(this.process.body, locals);
    return this.result ?? ZERO;
  }

  private block(body: Statement[], entry: Locals | undefined): Locals | undefined {
    let locals = entry && new Map(entry);
    for (const statement of body) locals &&= this.statement(statement, locals);
    return locals;
  }

  private statement(statement: Statement, locals: Locals): Locals | undefined {
    const { evaluator } = this;
    const each = (expressions: Expression[]): Interval[] => expressions.map((node) => evaluator.evaluate(node, locals));
    switch (statement.kind) {
      case "assign": {
        let range = evaluator.evaluate(statement.value, locals);
        if (statement.operator)
          range = arithmetic(statement.operator, evaluator.evaluate(statement.target, locals), range);
        this.around.observe(statement, range);
        return this.store(statement.target, range, locals);
      }
      case "read":
        return this.store(
          statement.target,
          this.around.call(statement, statement.descriptor, each(statement.args)),
          locals,
        );
      case "invoke":
        this.around.call(statement, statement.name, each(statement.args));
        return locals;
      case "if":
        return joinLocals(
          this.block(statement.consequent, evaluator.assume(statement.test, true, locals)),
          this.block(statement.alternate, evaluator.assume(statement.test, false, locals)),
        );
      case "break":
        this.broken = joinLocals(this.broken, locals);
        return undefined;
      case "return":
        if (statement.value) this.result = hull(evaluator.evaluate(statement.value, locals), this.result);
        return undefined;
      case "require":
        each([statement.test, ...statement.shown]);
        return locals;
      case "range":
        throw new Error("ranges are loops by now");
      default:
        return this.loop(statement, locals);
    }
  }

  private store(target: Expression, value: Interval, locals: Locals): Locals {
    const { variables, summaries } = this.around;
    const access = variables.access(this.process, target);
    if (!access || isRebinding(this.process, target, variables)) return locals;
    for (const index of access.indices) this.evaluator.evaluate(index, locals);
    const local = this.evaluator.local(target);
    if (!local) {
      summaries.add(access.variable, value);
      return locals;
    }
    const range = summaries.limit(local, value);
    this.around.assigned(local, range);
    return locals.set(local, range);
  }

  private loop(loop: Loop, before: Locals): Locals | undefined {
    const outerBreaks = this.broken;
    this.broken = undefined;
    const body = loop.kind === "for" ? [...loop.body, loop.update] : loop.body;
    let head = this.block(loop.kind === "for" ? [loop.init] : loop.kind === "doWhile" ? body : [], before);
    let exit: Locals | undefined;
    for (let trip = 0; this.unrolls && head && trip < LONGEST_UNROLLING; trip++) {
      exit = joinLocals(exit, this.evaluator.assume(loop.test, false, head));
      head = this.block(body, this.evaluator.assume(loop.test, true, head));
    }
    head &&= this.invariant(loop, body, head);
    exit = joinLocals(joinLocals(exit, this.evaluator.assume(loop.test, false, head)), this.broken);
    this.broken = outerBreaks;
    return exit;
  }

  /** Locals that hold at the top of every trip. A sum is bounded by its largest step times the number of trips. */
  private invariant(loop: Loop, body: Statement[], entry: Locals): Locals {
    const sums = this.sumsIn(body);
    const trips = { low: 0, high: this.tripsOf(loop, entry) };
    let head = entry;
    for (let round = 0; ; round++) {
      const inside = this.evaluator.assume(loop.test, true, head);
      const after = this.block(body, inside);
      if (!inside || !after) return head;
      const next = new Map(head);
      let changed = false;
      for (const [variable, range] of after) {
        const [known, first, current] = [head, entry, inside].map((locals) => locals.get(variable));
        let wanted = range;
        if (sums.has(variable) && first && current && !this.isBounded(variable, range)) {
          const step = { low: Math.min(0, range.low - current.low), high: Math.max(0, range.high - current.high) };
          wanted = arithmetic("+", first, arithmetic("*", step, trips));
        }
        if (known && contains(known, wanted)) continue;
        next.set(variable, known && round >= ROUNDS_BEFORE_WIDENING ? widen(known, wanted) : hull(wanted, known));
        changed = true;
      }
      if (!changed) return tighten(head, joinLocals(entry, after));
      head = next;
    }
  }

  private isBounded(variable: Variable, range: Interval): boolean {
    return this.around.summaries.limit(variable, range) !== range;
  }

  /** The locals that the statements only add to or subtract from. */
  private sumsIn(body: Statement[]): Set<Variable | undefined> {
    const [added, replaced] = [new Set<Variable | undefined>(), new Set<Variable | undefined>()];
    for (const statement of statementsIn(body)) {
      const adds = statement.kind === "assign" && (statement.operator === "+" || statement.operator === "-");
      for (const target of targetsOf(statement)) (adds ? added : replaced).add(this.evaluator.local(target));
    }
    return new Set([...added].filter((variable) => !replaced.has(variable)));
  }

  private tripsOf(loop: Loop, entry: Locals): number {
    const { evaluator } = this;
    const { test } = loop;
    if (loop.kind !== "for" || loop.update.kind !== "assign" || test.kind !== "binary") return ASSUMED_TRIPS;
    const counter = evaluator.local(loop.update.target);
    const rises = loop.update.operator === "+" && (test.operator === "<" || test.operator === "<=");
    const falls = loop.update.operator === "-" && (test.operator === ">" || test.operator === ">=");
    if (!counter || counter !== evaluator.local(test.left) || !(rises || falls)) return ASSUMED_TRIPS;
    const [start, bound, step] = [test.left, test.right, loop.update.value].map((node) =>
      evaluator.evaluate(node, entry),
    );
    const distance = (rises ? bound.high - start.low : start.high - bound.low) + Number(test.operator.endsWith("="));
    return Math.max(0, Math.ceil(distance / Math.max(step.low, 1)));
  }
}

function tighten(head: Locals, reached: Locals | undefined): Locals {
  return new Map(
    [...head].map(([variable, range]) => {
      const tight = intersect(range, reached?.get(variable) ?? range);
      return [variable, isEmpty(tight) ? range : tight];
    }),
  );
}
