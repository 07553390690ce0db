export { type Cells, clearLastEntries, copyCells, views } from "./cells.js";
export { ByteGrid, grids, WordGrid } from "./grid.js";
export type { Host } from "./host.js";
export { Machine } from "./machine.js";
export { bitAnd, bitOr, bitXor, longProduct, shiftLeft, shiftRight } from "./wide.js";
