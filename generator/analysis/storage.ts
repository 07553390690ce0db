import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { z } from "zod";
import type { CellType } from "../../runtime/core/model.js";
import type { Expression, Position } from "../grammar/ast.js";
import { parseExpression } from "../grammar/parser.js";
import { SpecificationError } from "../specification-error.js";
import type { Constants } from "./constants.js";
import type { Interval } from "./ranges/interval.js";
import type { Axis } from "./variables.js";

export interface Declaration {
  type: CellType;
  axes: Axis[];
}

/** When some frame-sized arrays get fresh storage, and how much. */
export interface Allocation {
  process: string;
  when: "before" | "after";
  rows: Expression;
  columns: Expression;
  align: number;
  keys: string[];
  at: Position;
}

/** spec/storage.yaml. A key is the name of a lasting variable, or `process.variable`. */
export interface Storage {
  declarations: Map<string, Declaration>;
  allocations: Allocation[];
  ranges: Map<string, Interval>;
  positionOf(key: string): Position;
}

const entries = z.record(z.string(), z.string());
const schema = z.strictObject({
  version: z.literal(1),
  arrays: entries.default({}),
  grids: z
    .array(
      z.strictObject({
        before: z.string().optional(),
        after: z.string().optional(),
        rows: z.coerce.string().default("0"),
        columns: z.coerce.string().default("0"),
        align: z.int().positive().default(1),
        arrays: entries,
      }),
    )
    .default([]),
  ranges: entries.default({}),
});

export function readStorage(file: string, constants: Constants): Storage {
  const text = readFileSync(file, "utf8");
  const lines = text.split("\n");
  const positionOf = (key: string): Position => {
    const line = lines.findIndex((candidate) => candidate.trimStart().startsWith(`${key}:`));
    return { file, line: Math.max(line, 0) + 1, column: 1 };
  };
  const parsed = schema.safeParse(parse(text));
  if (!parsed.success) throw new SpecificationError("storage", positionOf("version"), z.prettifyError(parsed.error));
  const { arrays, grids, ranges } = parsed.data;

  const bounds = (key: string, span: string): number[] =>
    span.split("..").map((bound) => constants.evaluate(parseExpression(bound.trim(), positionOf(key))));

  const axis = (key: string, size: string): Axis => {
    if (size === "rows" || size === "columns") return { first: 0, count: 0, grows: size };
    const ends = bounds(key, size);
    const [first, last] = ends;
    return ends.length === 1 ? { first: 0, count: first } : { first, count: last - first + 1 };
  };

  const declaration = ([key, shape]: [string, string]): [string, Declaration] => {
    const [, type, sizes] = /^(i8|u8|i16|u16|i32|wide) \[(.+)\]$/.exec(shape) ?? [];
    if (!type) throw new SpecificationError("storage", positionOf(key), "expected a cell type, then sizes in brackets");
    return [key, { type: type as CellType, axes: sizes.split("][").map((size) => axis(key, size)) }];
  };

  const allocations = grids.flatMap(({ before, after, rows, columns, align, arrays: group }): Allocation[] => {
    const process = before ?? after;
    const keys = Object.keys(group);
    const at = positionOf(keys[0]);
    if (process === undefined) return [];
    const size = { rows: parseExpression(rows, at), columns: parseExpression(columns, at) };
    return [{ process, when: before ? "before" : "after", ...size, align, keys, at }];
  });

  return {
    declarations: new Map([arrays, ...grids.map((group) => group.arrays)].flatMap(Object.entries).map(declaration)),
    allocations,
    ranges: new Map(
      Object.entries(ranges).map(([key, span]) => {
        const [low, high = low] = bounds(key, span);
        return [key, { low, high }];
      }),
    ),
    positionOf,
  };
}
