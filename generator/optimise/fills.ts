import type { Analysis } from "../analysis/analyse.js";
import { binary, invoke, number } from "../analysis/build.js";
import { Intrinsic } from "../analysis/intrinsics.js";
import { asCountedLoop, type CountedLoop, isName, isNumber, loopNest, mentions } from "../analysis/loops.js";
import { notesOn } from "../analysis/ranges/notes.js";
import { mapBodies, mapOutermost } from "../analysis/sharing.js";
import { type Access, cellsOf, isGrid, isReference } from "../analysis/variables.js";
import { notation } from "../emit/notation.js";
import type { Expression, Process, Statement, StatementOf } from "../grammar/ast.js";
import {
  expressionsIn,
  expressionsOf,
  rewriteExpression,
  rewriteExpressionsIn,
  statementsIn,
  subexpressions,
} from "../grammar/walk.js";

/** In JavaScript a call to `fill` costs more than a short loop. */
const SHORTEST_SCRIPT_FILL = 256;

/** Turns loops that store the same values all along a row into fills. */
export class FillPass {
  constructor(
    private readonly analysis: Analysis,
    private readonly process: Process,
    private readonly engine: "spec" | "fast",
  ) {}

  run(body: Statement[]): Statement[] {
    return mapOutermost(body, (statement) => {
      const [outer, inner] = loopNest(statement);
      if (!outer) return undefined;
      const filled = this.wholeArray(outer, inner) ?? this.alongRow(outer) ?? this.downColumns(outer, inner);
      return filled?.map((first, position) => (position === 0 ? { ...first, step: statement.step } : first));
    });
  }

  /** Two loops that set every entry of a fixed array to a number. */
  private wholeArray(outer: CountedLoop, inner: CountedLoop | undefined): Statement[] | undefined {
    const [store, ...more] = inner?.body ?? [];
    if (!inner || more.length > 0 || store?.kind !== "assign" || store.operator || store.value.kind !== "number")
      return undefined;
    const { variable, indices } = this.accessOf(store);
    const covers = [outer, inner].every(
      (loop, axis) => isName(indices[axis], loop.counter) && this.covers(loop, variable.axes[axis]?.count),
    );
    if (!covers || variable.rank !== 2 || isGrid(variable) || cellsOf(variable.axes) < SHORTEST_SCRIPT_FILL)
      return undefined;
    if (variable.axes.some((axis) => axis.first !== 0) || !this.isPrivate(outer) || !this.isPrivate(inner))
      return undefined;
    const first = rewriteExpression(store.target, (node) =>
      indices.some((index) => index.kind === "name" && isName(node, index.name)) ? number(0, node.at) : node,
    );
    return [invoke(Intrinsic.fill, [first, store.value, number(cellsOf(variable.axes), store.at)], store.at)];
  }

  /** The text sometimes walks down the columns, and independent stores may run in any order. */
  private downColumns(outer: CountedLoop, inner: CountedLoop | undefined): Statement[] | undefined {
    const [store, ...more] = inner?.body ?? [];
    if (!inner || more.length > 0 || store?.kind !== "assign" || !this.isPrivate(inner)) return undefined;
    if (
      [inner.from, inner.end].some((bound) => mentions(bound, [outer.counter])) ||
      mentions(store.value, [inner.counter])
    )
      return undefined;
    if (mentions(outer.from, [inner.counter]) || mentions(outer.end, [inner.counter])) return undefined;
    const row = this.alongRow({ ...outer, body: inner.body });
    return row && [mapBodies(inner.statement, () => row)];
  }

  private alongRow(loop: CountedLoop): Statement[] | undefined {
    if (!this.isPrivate(loop) || !this.storesOnlyAlong(loop)) return undefined;
    const count = isNumber(loop.from, 0) ? loop.end : lengthOf(loop);
    const isLong = (notesOn(loop.end).range?.high ?? 0) >= SHORTEST_SCRIPT_FILL;
    const atStart = (node: Expression): Expression => {
      if (isName(node, loop.counter)) return loop.from;
      return node.kind === "binary" && node.operator === "+" && isNumber(node.right, 0) ? node.left : node;
    };
    const stores = storesIn(loop.body);
    if (this.engine === "spec" && (!isLong || stores.some((store) => isGrid(this.accessOf(store).variable))))
      return undefined;

    const sink = (body: Statement[]): Statement[] =>
      mapOutermost(body, (statement) => {
        const inner = asCountedLoop(statement);
        const [store] = inner?.body.length === 1 ? inner.body : [statement];
        if (store.kind !== "assign") return undefined;
        const { variable, indices } = this.accessOf(store);
        const axis = this.axisAlong(store, loop.counter);
        const target = rewriteExpression(store.target, atStart);
        if (axis === variable.rank - 1)
          return inner ? undefined : invoke(Intrinsic.fill, [target, store.value, count], store.at);
        // Several cells to a column: set the first column, then repeat those cells along the row.
        const isWholeAxis =
          inner && isName(indices.at(-1), inner.counter) && this.covers(inner, variable.axes[indices.length - 1].count);
        if (inner && (!isWholeAxis || indices.slice(0, -1).some((index) => mentions(index, [inner.counter]))))
          return undefined;
        const part = inner && target.kind === "index" ? target.array : target;
        return [...rewriteExpressionsIn([statement], atStart), invoke(Intrinsic.repeat, [part, count], store.at)];
      });
    const runsAtLeastOnce = (notesOn(loop.end).range?.low ?? 0) > (notesOn(loop.from).range?.high ?? Infinity);
    const onlyFills = stores.every(
      (store) => this.axisAlong(store, loop.counter) === this.accessOf(store).variable.rank - 1,
    );
    if (runsAtLeastOnce || (onlyFills && this.engine === "fast")) return sink(loop.body);
    return [
      {
        kind: "if",
        test: binary(loop.from, "<", loop.end),
        consequent: sink(loop.body),
        alternate: [],
        at: loop.statement.at,
      },
    ];
  }

  /** Whether the body only stores at `base + counter`, and nothing else in it depends on the counter or those stores. */
  private storesOnlyAlong({ counter, body, from, end }: CountedLoop): boolean {
    const stores = storesIn(body);
    const places = new Map<string, string>();
    const others = [from, end];
    for (const store of stores) {
      const { variable, indices } = this.accessOf(store);
      const axis = this.axisAlong(store, counter);
      const isRow = isGrid(variable)
        ? variable.axes[axis]?.grows === "columns"
        : axis >= 0 && axis === variable.rank - 1;
      if (!isRow || store.operator || isReference(variable) || variable.type === "wide") return false;
      if ((places.get(variable.name) ?? notation(indices[axis])) !== notation(indices[axis])) return false;
      places.set(variable.name, notation(indices[axis]));
      const along = indices[axis];
      others.push(
        store.value,
        ...indices.filter((index) => index !== along),
        ...(along.kind === "binary" ? [along.left] : []),
      );
    }
    const counters: string[] = [];
    const isPlain = (statements: Statement[]): boolean =>
      statements.every((statement) => {
        const inner = asCountedLoop(statement);
        if (inner) counters.push(inner.counter);
        others.push(...(inner ? [inner.from, inner.end] : statement.kind === "if" ? expressionsOf(statement) : []));
        if (statement.kind === "if") return isPlain(statement.consequent) && isPlain(statement.alternate);
        return inner ? this.isPrivate(inner) && isPlain(inner.body) : statement.kind === "assign";
      });
    if (stores.length === 0 || !isPlain(body) || counters.includes(counter)) return false;
    const isUnsafe = (node: Expression): boolean =>
      node.kind === "call" ||
      (node.kind === "name" && (node.name === counter || places.has(node.name) || this.isAlias(node)));
    return !others.some((expression) => [...subexpressions(expression)].some(isUnsafe));
  }

  private axisAlong(store: StatementOf<"assign">, counter: string): number {
    return this.accessOf(store).indices.findIndex(
      (index) =>
        isName(index, counter) || (index.kind === "binary" && index.operator === "+" && isName(index.right, counter)),
    );
  }

  private covers(loop: CountedLoop, count: number | undefined): boolean {
    return isNumber(loop.from, 0) && this.analysis.constants.tryEvaluate(loop.end) === count;
  }

  /** Whether nothing looks at the counter outside the loops that count with it. */
  private isPrivate({ counter }: CountedLoop): boolean {
    const outside = mapOutermost(this.process.body, (statement) =>
      statement.kind === "for" && statement.init.kind === "assign" && isName(statement.init.target, counter)
        ? []
        : undefined,
    );
    const rest = mapOutermost(outside, (statement) =>
      statement.kind === "assign" && !statement.operator && isName(statement.target, counter) ? [] : undefined,
    );
    return (
      this.analysis.variables.named(this.process, counter).owner !== undefined &&
      ![...expressionsIn(rest)].some((node) => isName(node, counter))
    );
  }

  private isAlias(node: Expression): boolean {
    const variable = this.analysis.variables.access(this.process, node)?.variable;
    return variable !== undefined && isReference(variable);
  }

  private accessOf(store: StatementOf<"assign">): Access {
    return (
      this.analysis.variables.access(this.process, store.target) ?? {
        variable: this.analysis.variables.named(this.process, ""),
        indices: [],
      }
    );
  }
}

/** The assignments of a body, but for those in the headers of its loops. */
function storesIn(body: Statement[]): StatementOf<"assign">[] {
  const all = [...statementsIn(body)];
  const headers = new Set(
    all.flatMap((statement) => (statement.kind === "for" ? [statement.init, statement.update] : [])),
  );
  return all.flatMap((statement) => (statement.kind === "assign" && !headers.has(statement) ? [statement] : []));
}

function lengthOf({ from, end }: CountedLoop): Expression {
  const startsFrom = end.kind === "binary" && end.operator === "+" && notation(end.left) === notation(from);
  return startsFrom ? end.right : binary(end, "-", from);
}
