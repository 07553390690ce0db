import type { Cells } from "./cells.js";

/** A table, or a view of one, with a byte for each entry that is set when the entry is read. */
type Watched = Cells & { marks?: Uint8Array };

/** What the engine that is built for coverage writes to as it runs. */
export class Probes {
  /** A byte for each probe of the coverage map. */
  readonly hits: Uint8Array;

  constructor(count: number) {
    this.hits = new Uint8Array(count);
  }

  branch(decision: number, test: boolean | number): boolean | number {
    this.hits[2 * decision + (test ? 1 : 0)] = 1;
    return test;
  }

  /** Gives the marks of a table, which are kept from now on. */
  watch(table: Watched): Uint8Array {
    return (table.marks ??= new Uint8Array(table.length));
  }

  entry(marks: Uint8Array | undefined, index: number): number {
    if (marks !== undefined) marks[index] = 1;
    return index;
  }

  view(cells: Watched, start: number, end: number): Watched {
    return Object.assign(cells.subarray(start, end), { marks: cells.marks?.subarray(start, end) });
  }

  /** Passes on the arguments of a copy's source. */
  copied(cells: Watched, start: number, count: number): [Cells, number, number] {
    cells.marks?.fill(1, start, start + count);
    return [cells, start, count];
  }
}
