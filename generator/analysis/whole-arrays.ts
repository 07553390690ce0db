import type { Expression, Process, Statement } from "../grammar/ast.js";
import { rewriteExpressionsIn, rewriteStatements } from "../grammar/walk.js";
import { SpecificationError } from "../specification-error.js";
import { assign, binary, countingLoop, indexed, name, number } from "./build.js";
import { isRebinding } from "./effects.js";
import { type Axis, axesOf, cellsOf, isGrid, rankOf, type Variables } from "./variables.js";

/** Up to this many cells, such as a pair of motion vectors, are copied one by one. */
const LARGEST_UNROLLED_COPY = 4;

/** Spells out comparisons and assignments of whole arrays, but for those that are one fill, copy or share. */
export function expandWholeArrays(process: Process, body: Statement[], variables: Variables): Statement[] {
  const compared = rewriteExpressionsIn(body, (node) => {
    if (node.kind !== "binary" || (node.operator !== "==" && node.operator !== "!=")) return node;
    const left = variables.access(process, node.left);
    if (!left || rankOf(left) === 0) return node;
    return entriesOf(axesOf(left), node)
      .map((indices) => binary(indexed(node.left, indices), node.operator, indexed(node.right, indices)))
      .reduce((all, one) => binary(all, node.operator === "==" ? "&&" : "||", one));
  });

  const expand = (statement: Statement): Statement[] => {
    if (statement.kind !== "assign" || isRebinding(process, statement.target, variables)) return [statement];
    const [target, source] = [statement.target, statement.value].map((side) => variables.access(process, side));
    if (!target || rankOf(target) === 0) return [statement];
    const axes = axesOf(target);
    const isCopy = source !== undefined && rankOf(source) > 0;
    const part = (indices: Expression[]): Statement => ({
      ...assign(indexed(statement.target, indices), isCopy ? indexed(statement.value, indices) : statement.value),
      operator: statement.operator,
    });
    if (isCopy && JSON.stringify(axesOf(source)) !== JSON.stringify(axes)) {
      const message = `${target.variable.name} and ${source.variable.name} differ in shape`;
      throw new SpecificationError("shapes", statement.at, message);
    }
    if (axes[0].grows) return [statement];
    const grows = axes.some((axis) => axis.grows);
    if (!grows && cellsOf(axes) <= LARGEST_UNROLLED_COPY) {
      return entriesOf(axes, statement).map((indices, entry) => ({
        ...part(indices),
        step: entry ? undefined : statement.step,
      }));
    }
    const sides = isCopy ? [target.variable, source.variable] : [target.variable];
    const isFlat = sides.every((side) => !isGrid(side) && side.type === target.variable.type && side.type !== "wide");
    if (isFlat && !statement.operator) return [statement];
    const { at, step } = statement;
    const counter = `entry${axes.length}`;
    const test = binary(name(counter, at), "<", number(axes[0].first + axes[0].count, at));
    return [{ ...countingLoop(counter, number(axes[0].first, at), test, expand(part([name(counter, at)]))), step }];
  };
  return rewriteStatements(compared, expand);
}

function entriesOf(axes: Axis[], { at }: Expression | Statement): Expression[][] {
  return axes.reduce<Expression[][]>(
    (entries, { first, count }) =>
      entries.flatMap((outer) => Array.from({ length: count }, (_, index) => [...outer, number(first + index, at)])),
    [[]],
  );
}
