import type { Model, VariableInfo } from "../core/model.js";

/** Where an entry is: `cell` in a flat array, or `row` and column `cell` of the variable's grid number `grid`. */
export interface Location {
  variable: VariableInfo;
  grid: number;
  row: number;
  cell: number;
}

export function variableOf(model: Model, name: string): VariableInfo {
  if (!Object.hasOwn(model.variables, name)) throw new RangeError(`this specification has no variable ${name}`);
  return model.variables[name];
}

/** Indices that are left out are 0. */
export function locate(model: Model, name: string, indices: number[]): Location {
  const variable = variableOf(model, name);
  let next = 0;
  const take = (): number => indices[next++] ?? 0;
  const flatten = (start: number, counts: number[]): number =>
    counts.reduce((flat, count) => flat * count + take(), start);
  if (variable.kind === "scalar") return { variable, grid: 0, row: 0, cell: 0 };
  if (variable.kind !== "grid") {
    const cell = variable.dimensions.reduce((flat, { first, count }) => flat * count + take() - first, 0);
    return { variable, grid: 0, row: 0, cell };
  }
  const grid = flatten(0, variable.outer);
  const row = flatten(take(), variable.middle);
  return { variable, grid, row, cell: flatten(take(), variable.inner) };
}
