import {
  CdefFrame,
  Cdef_Uv_Dir,
  CurrFrame,
  MI_SIZE,
  Skips,
  cdef_idx,
  cdef_uv_pri_strength,
  cdef_uv_sec_strength,
  cdef_y_pri_strength,
  cdef_y_sec_strength,
  state,
} from "../../../../generated/fast";
import { Grids } from "../../../core/wasm/grid";
import { progress } from "../filtering/progress";
import {
  LIST_MARGIN,
  ROW_LIST_BYTES,
  listRows,
  saveAllBoundaries,
  stripeCount,
  stripeTop,
  subsamplingX,
  subsamplingY,
} from "../filtering/stripes";
import { runTask, scratch } from "../threads/jobs";
import { findDirection, prepareDirections } from "./direction";
import { filterWindow, prepareTaps } from "./taps";
import { BOTTOM, LEFT, RESULT_HEADER_BYTES, RIGHT, Result, TOP, fillWindow, hideMargins, writeResults } from "./window";

/** In mode info units: a block, and the area that shares one set of strengths. */
const BLOCK: i32 = 2;
const AREA: i32 = 16;

// The scratch.
const COSTS: i32 = 0;
const WINDOW: i32 = 64;
const ROW_LISTS: i32 = 512;
const QUEUES: i32 = 2048;
const QUEUE_BYTES: i32 = 3 * 64 * (RESULT_HEADER_BYTES + 128) + 128;

export function prepareCdef(): void {
  prepareDirections();
  prepareTaps();
}

/** Filters one plane's block, or both chroma planes' if they are narrow. Returns the queue's new end. @inline */
function filterBlock(
  queue: usize,
  frame: Grids<i16>,
  plane: i32,
  stripeRow: i32,
  lumaX: i32,
  sides: i32,
  direction: i32,
  primary: i32,
  secondary: i32,
): usize {
  const window = scratch + WINDOW;
  const paired = plane == 0 ? 0 : state.subsampling_x;
  const subY = plane == 0 ? 0 : state.subsampling_y;
  const x = lumaX >> paired;
  const rows = scratch + ROW_LISTS + plane * ROW_LIST_BYTES + (LIST_MARGIN + (stripeRow >> subY)) * 4;
  const damping = state.CdefDamping + state.BitDepth - 8 - min(plane, 1);
  const folded = state.BitDepth == 8 && sides == 0;
  const lines = (folded ? 4 : 8) >> subY;
  const result = changetype<Result>(queue);
  result.target = load<usize>(rows) + x * 2;
  result.partner = paired ? load<usize>(rows + ROW_LIST_BYTES) + x * 2 : 0;
  result.stride = frame[plane].stride * 2;
  result.lines = <u16>lines;
  result.folded = folded;
  const output = queue + RESULT_HEADER_BYTES;
  if (folded) {
    fillWindow(window, rows, x, lines, paired != 0, true);
    filterWindow<i8>(output, window, lines, paired, direction, primary, secondary, damping);
  } else {
    fillWindow(window, rows, x, lines, paired != 0, false);
    if (sides) hideMargins(window, lines, paired != 0, sides);
    filterWindow<i16>(output, window, lines, paired, direction, primary, secondary, damping);
  }
  return output + lines * 16;
}

/** @inline */
function adjustForVariance(strength: i32, variance: i32): i32 {
  const level = variance >> 6 ? min(31 - clz(variance >> 6), 12) : 0;
  return variance ? (strength * (4 + level) + 8) >> 4 : 0;
}

/** Queues the filtered blocks of one row of an area. Returns the queue's new end. */
function filterBlockRow(queue: usize, frame: Grids<i16>, stripeRow: i32, r: i32, firstColumn: i32): usize {
  const set = cdef_idx.get(r & -AREA, firstColumn);
  if (<u32>set >= 8) return queue;
  const shift = state.BitDepth - 8;
  const hasChroma = state.NumPlanes > 1;
  const lumaPrimary = cdef_y_pri_strength[set] << shift;
  const lumaSecondary = cdef_y_sec_strength[set] << shift;
  const chromaPrimary = hasChroma ? cdef_uv_pri_strength[set] << shift : 0;
  const chromaSecondary = hasChroma ? cdef_uv_sec_strength[set] << shift : 0;
  if ((lumaPrimary | lumaSecondary | chromaPrimary | chromaSecondary) == 0) return queue;

  const skips = v128.and(v128.load(Skips.at(r, firstColumn)), v128.load(Skips.at(r + 1, firstColumn)));
  const blocksInFrame = min(state.MiCols - firstColumn, AREA) / BLOCK;
  let pending = i16x8.bitmask(i16x8.ne(skips, i8x16.splat(1))) & ((1 << blocksInFrame) - 1);
  const rowSides = (r == 0 ? TOP : 0) | (r + BLOCK == state.MiRows ? BOTTOM : 0);
  const luma = frame[0];
  for (; pending != 0; pending &= pending - 1) {
    const c = firstColumn + ctz(pending) * BLOCK;
    const x = c * MI_SIZE;
    const sides = rowSides | (c == 0 ? LEFT : 0) | (c + BLOCK == state.MiCols ? RIGHT : 0);
    const found =
      lumaPrimary | chromaPrimary ? findDirection(luma.at(r * MI_SIZE, x), luma.stride * 2, scratch + COSTS) : 0;
    const primary = adjustForVariance(lumaPrimary, found >> 3);
    if (primary | lumaSecondary) {
      queue = filterBlock(queue, frame, 0, stripeRow, x, sides, lumaPrimary ? found & 7 : 0, primary, lumaSecondary);
    }
    if ((chromaPrimary | chromaSecondary) == 0) continue;
    const direction = chromaPrimary ? Cdef_Uv_Dir[state.subsampling_x * 16 + state.subsampling_y * 8 + (found & 7)] : 0;
    for (let plane = 1; plane < 3; plane += 1 + subsamplingX(plane)) {
      queue = filterBlock(queue, frame, plane, stripeRow, x, sides, direction, chromaPrimary, chromaSecondary);
    }
  }
  return queue;
}

/** Filters a stripe in place. The boundaries above and below it must have been saved. */
export function deringStripe(frame: Grids<i16>, stripe: i32): void {
  for (let plane = 0; plane < state.NumPlanes; plane++) {
    const height = (state.MiRows * MI_SIZE) >> subsamplingY(plane);
    listRows(scratch + ROW_LISTS + plane * ROW_LIST_BYTES, frame[plane], plane, stripe, height);
  }
  const firstRow = stripeTop(stripe, 0) / MI_SIZE;
  const endRow = min(stripeTop(stripe + 1, 0) / MI_SIZE, state.MiRows);
  let waiting: usize = 0;
  let waitingEnd: usize = 0;
  for (let c = 0; c < state.MiCols; c += AREA) {
    const queue = scratch + QUEUES + ((c / AREA) & 1) * QUEUE_BYTES;
    let end = queue;
    for (let r = firstRow; r < endRow; r += BLOCK) end = filterBlockRow(end, frame, (r - firstRow) * MI_SIZE, r, c);
    writeResults(waiting, waitingEnd);
    waiting = queue;
    waitingEnd = end;
  }
  writeResults(waiting, waitingEnd);
}

function frameUsesCdef(): bool {
  for (let r = 0; r < state.MiRows; r += AREA) {
    for (let c = 0; c < state.MiCols; c += AREA) if (cdef_idx.get(r, c) != -1) return true;
  }
  return false;
}

function deringJob(stripe: i32): void {
  deringStripe(CdefFrame, stripe);
}

export function cdef_process(): void {
  for (let plane = 0; plane < 3; plane++) CdefFrame[plane].share(CurrFrame[plane]);
  if (progress.frameIsFiltered || !frameUsesCdef()) return;
  for (let plane = 0; plane < state.NumPlanes; plane++) CdefFrame[plane].own();
  prepareCdef();
  saveAllBoundaries(CurrFrame);
  runTask(deringJob, stripeCount());
}
