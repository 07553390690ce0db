// Predicts the target from one motion vector, by the cheapest filter that gives the same samples.
import { Cells } from "../../../core/wasm/cells";
import {
  BILINEAR,
  EIGHTTAP_SMOOTH,
  InterpFilters,
  Mvs,
  RefFrameHeight,
  RefUpscaledWidth,
  SUBPEL_BITS,
  SUBPEL_MASK,
  Subpel_Filters,
  motion_vector_scaling_process,
  state,
} from "../../../../generated/fast";
import { copySamples, filterColumns, filterColumnsSecond, filterRows, filterRowsFirst } from "./convolve";
import { reference } from "./reference-window";
import { predictScaled } from "./scaled-prediction";
import { target } from "./target";

const FILTER_BYTES = 16;

/** The address of the 16 filters of a type. A short side of a block takes a four-tap version. @inline */
function filtersOf(type: i32, length: i32): usize {
  const shortType = type == BILINEAR ? BILINEAR : type == EIGHTTAP_SMOOTH ? 5 : 4;
  return Subpel_Filters.at((length <= 4 ? shortType : type) * 16 * 8);
}

/** How many zero taps, up to 2, can be left off each end of a filter. @inline */
function idleTaps(filter: usize): i32 {
  const outer = load<u16>(filter) | load<u16>(filter, 14);
  const inner = load<u16>(filter, 2) | load<u16>(filter, 12);
  return <i32>(outer == 0) + <i32>((outer | inner) == 0);
}

/** `x` and `y` are in 1/16 of a sample. @inline */
function predictUnscaled(x: i32, y: i32, filtersX: usize, filtersY: usize): void {
  const movesX = (x & SUBPEL_MASK) != 0;
  const movesY = (y & SUBPEL_MASK) != 0;
  const filterX = filtersX + (x & SUBPEL_MASK) * FILTER_BYTES;
  const filterY = filtersY + (y & SUBPEL_MASK) * FILTER_BYTES;
  const idleX = idleTaps(filterX);
  const idleY = idleTaps(filterY);
  const countX = movesX ? 8 - 2 * idleX : 1;
  const countY = movesY ? 8 - 2 * idleY : 1;
  const rows = target.h + countY - 1;
  const left = (x >> SUBPEL_BITS) - ((countX - 1) >> 1);
  const top = (y >> SUBPEL_BITS) - ((countY - 1) >> 1);
  const from = reference.window(left, top, target.w + countX - 1, rows);
  const stride = reference.stride;
  if (movesX && movesY) {
    filterRowsFirst(from, stride, filterX + idleX * 2, countX, rows);
    filterColumnsSecond(filterY + idleY * 2, countY);
  } else if (movesX) filterRows(from, stride, filterX + idleX * 2, countX);
  else if (movesY) filterColumns(from, stride, filterY + idleY * 2, countY);
  else copySamples(from, stride);
}

/** Predicts the target, at (x, y) of a plane, by a vector and the filters of the block at (candRow, candCol). */
export function predictMoved(plane: i32, x: i32, y: i32, refIdx: i32, candRow: i32, candCol: i32, list: i32): void {
  const subX = plane ? state.subsampling_x : 0;
  const subY = plane ? state.subsampling_y : 0;
  const mv = changetype<Cells<i16>>(Mvs.at(candRow, candCol * 4 + list * 2));
  const types = changetype<Cells<i8>>(InterpFilters.at(candRow, candCol * 2));
  const filtersX = filtersOf(types[1], target.w);
  const filtersY = filtersOf(types[0], target.h);
  reference.select(refIdx, plane, subX, subY);
  // Intra block copy is never scaled: a frame that allows it has no superres.
  if (
    refIdx < 0 ||
    (RefUpscaledWidth[refIdx + 1] == state.FrameWidth && RefFrameHeight[refIdx + 1] == state.FrameHeight)
  ) {
    const movedX = (x << SUBPEL_BITS) + ((2 * mv[1]) >> subX);
    const movedY = (y << SUBPEL_BITS) + ((2 * mv[0]) >> subY);
    predictUnscaled(movedX, movedY, filtersX, filtersY);
  } else {
    motion_vector_scaling_process(plane, refIdx, x, y, mv);
    predictScaled(
      state.motion_vector_scaling_process_startX,
      state.motion_vector_scaling_process_startY,
      state.motion_vector_scaling_process_stepX,
      state.motion_vector_scaling_process_stepY,
      filtersX,
      filtersY,
    );
  }
}
