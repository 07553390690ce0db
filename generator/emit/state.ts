import { type StatementStructures, StructureKind } from "ts-morph";
import type { CellType } from "../../runtime/core/model.js";
import type { Analysis } from "../analysis/analyse.js";
import { cellsOf, isGrid, isReference, type Variable } from "../analysis/variables.js";
import { type Registry, storageName } from "./context.js";
import { exportedConstant } from "./data-modules.js";
import { assemblyScript, gridClassOf, TYPED_ARRAYS, typeScript } from "./dialect.js";
import { outerAxes } from "./places.js";

/** The variables that a decoder instance holds, and the tables. */
export function storedVariables({ variables }: Analysis): Variable[] {
  return variables.all
    .filter((variable) => (variable.rank === 0 ? !variable.owner : !isReference(variable)))
    .sort((a, b) => (a.key < b.key ? -1 : 1));
}

function shapeComment({ axes }: Variable): string {
  const sizes = axes.map(
    ({ first, count, grows }) => `[${grows ?? (first === 0 ? count : `${first}..${first + count - 1}`)}]`,
  );
  return `// ${sizes.join("")}`;
}

export function writeSpecState(analysis: Analysis, registry: Registry): StatementStructures[] {
  const stored = storedVariables(analysis).filter((variable) => !variable.isTable);
  const arrays = stored.filter((variable) => variable.rank > 0);
  const views = [...registry.views].sort(([a], [b]) => (a < b ? -1 : 1));
  const storage = (array: Variable): string => {
    if (!isGrid(array)) return `new ${TYPED_ARRAYS[array.type]}(${cellsOf(array.axes)})`;
    const outer = outerAxes(array.axes);
    return outer.length > 0
      ? `grids(${gridClassOf(array)}, pool, ${cellsOf(outer)})`
      : `new ${gridClassOf(array)}(pool)`;
  };
  return [
    {
      kind: StructureKind.Class,
      name: "Arrays",
      docs: ["Flat, row by row. A process's own arrays are here too, so that running it allocates nothing."],
      properties: arrays.map((array) => ({
        name: storageName(array),
        isReadonly: true,
        ...(isGrid(array) ? { type: typeScript.typeOf(array) } : { initializer: storage(array) }),
        trailingTrivia: ` ${shapeComment(array)}`,
      })),
      ctors: [
        {
          parameters: [{ name: "pool", type: 'Machine["pool"]' }],
          statements: arrays.filter(isGrid).map((grid) => `this.${storageName(grid)} = ${storage(grid)};`),
        },
      ],
    },
    {
      kind: StructureKind.Class,
      name: "Views",
      docs: ["The rows of the arrays that are passed by reference."],
      properties: views.map(([name, { variable }]) => ({
        name,
        isReadonly: true,
        type: `${typeScript.typeOf(variable)}[]`,
      })),
      ctors: [
        {
          parameters: [{ name: "arrays", type: "Arrays" }],
          statements: views.map(
            ([name, { variable, length }]) => `this.${name} = views(arrays.${storageName(variable)}, ${length});`,
          ),
        },
      ],
    },
    {
      kind: StructureKind.Class,
      name: "State",
      isExported: true,
      extends: "Machine",
      docs: ["Every syntax element and lasting variable of one decoder."],
      properties: [
        { name: "arrays", isReadonly: true, initializer: "new Arrays(this.pool)" },
        { name: "views", isReadonly: true, initializer: "new Views(this.arrays)" },
        ...stored.filter((variable) => variable.rank === 0).map(({ name }) => ({ name, initializer: "0" })),
      ],
      ctors: [
        {
          parameters: [{ name: "host", type: 'Machine["host"]' }],
          statements: [`super(host, ${analysis.processes.length});`],
        },
      ],
    },
  ];
}

const CELL_BYTES: Record<CellType, number> = { i8: 1, u8: 1, i16: 2, u16: 2, i32: 4, wide: 8 };
/** As in runtime/core/wasm/grid.ts. */
const GRID_BYTES = 32;
/** A null reference then reads zeros that belong to nothing. */
const STATE_ADDRESS = 1024;
/** Arrays start on a vector boundary, and a vector access at the end of one stays clear of the next. */
const VECTOR_BYTES = 16;

export interface Layout {
  addresses: Record<string, number>;
  /** The first address that is free for kernels' static data. */
  end: number;
}

export function layOut(analysis: Analysis): Layout & { scalars: Variable[]; arrays: Variable[] } {
  const stored = storedVariables(analysis);
  const bytesOf = (variable: Variable): number =>
    isGrid(variable)
      ? cellsOf(outerAxes(variable.axes)) * GRID_BYTES
      : cellsOf(variable.axes) * CELL_BYTES[variable.type];
  const scalars = stored.filter((variable) => variable.rank === 0).sort((a, b) => bytesOf(b) - bytesOf(a));
  // The small ones first, which keeps what every block uses within a few pages.
  const arrays = stored.filter((variable) => variable.rank > 0).sort((a, b) => bytesOf(a) - bytesOf(b));
  const addresses: Record<string, number> = {};
  let end = STATE_ADDRESS;
  const align = (): number => Math.ceil(end / VECTOR_BYTES + 1) * VECTOR_BYTES;
  for (const variable of [...scalars, ...arrays]) {
    if (variable.rank > 0) end = align();
    addresses[storageName(variable)] = end;
    end += bytesOf(variable);
  }
  return { addresses, end: align(), scalars, arrays };
}

export function writeFastState(analysis: Analysis): StatementStructures[] {
  const { addresses, scalars, arrays } = layOut(analysis);
  return [
    {
      kind: StructureKind.Class,
      name: "State",
      decorators: [{ name: "unmanaged" }],
      docs: ["Every syntax element and lasting number. Each decoder has a memory of its own, so addresses are fixed."],
      properties: scalars.map((variable) => ({ name: variable.name, type: assemblyScript.typeOf(variable) })),
    },
    exportedConstant("state", `changetype<State>(${STATE_ADDRESS})`),
    ...arrays.map((array) => ({
      ...exportedConstant(
        storageName(array),
        `changetype<${assemblyScript.typeOf(array)}>(${addresses[storageName(array)]})`,
      ),
      trailingTrivia: ` ${shapeComment(array)}`,
    })),
  ];
}
