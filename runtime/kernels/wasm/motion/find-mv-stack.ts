// Builds a block's stack of motion vector candidates, and the contexts of its mode.
import {
  DrlCtxStack,
  GlobalMvs,
  GmType,
  IDENTITY,
  MI_SIZE,
  MV_BORDER,
  Num_4x4_Blocks_High,
  Num_4x4_Blocks_Wide,
  REF_CAT_LEVEL,
  RefFrame,
  RefFrames,
  WeightStack,
  extra_search_process,
  setup_global_mv_process,
  state,
  temporal_scan_process,
} from "../../../../generated/fast";
import { clamp16 } from "../lanes";
import { beginSearch, MATCH, NEW_MATCH, scanColumn, scanPoint, scanRow } from "./spatial-scan";
import { entryAt, sortStack } from "./stack";

/** @inline */
function setUpGlobalMv(list: i32): void {
  if (GmType[RefFrame[list]] == IDENTITY) store<i32>(GlobalMvs.at(list * 2), 0);
  else setup_global_mv_process(list, GlobalMvs.from(list * 2));
}

/** A place that is not decoded yet holds a negative reference. @inline */
function scanCorner(column: i32): i32 {
  const isInside = state.MiRow > state.MiRowStart && column >= state.MiColStart && column < state.MiColEnd;
  return isInside && RefFrames.get(state.MiRow - 1, column * 2) >= 0 ? scanPoint(state.MiRow - 1, column, 4) : 0;
}

/** A limit on both vectors of an entry, from distances in 4x4s. @inline */
function limit(rows: i32, columns: i32, border: i32): v128 {
  const distances = i32x4(rows * MI_SIZE * 8 + border, columns * MI_SIZE * 8 + border, 0, 0);
  const pair = i16x8.narrow_i32x4_s(distances, distances);
  return v128.shuffle<i32>(pair, pair, 0, 0, 0, 0);
}

/** Keeps each entry near the frame, and sets its context. @inline */
function finishEntries(w4: i32, h4: i32): void {
  const lowest = limit(-state.MiRow - h4, -state.MiCol - w4, -MV_BORDER);
  const highest = limit(state.MiRows - state.MiRow, state.MiCols - state.MiCol, MV_BORDER);
  const found = state.NumMvFound;
  for (let index = 0; index < found; index++) {
    v128.store64_lane(entryAt(index), clamp16(v128.load64_zero(entryAt(index)), lowest, highest), 0);
    const context = select(2, <i32>(WeightStack[index + 1] < REF_CAT_LEVEL), WeightStack[index] < REF_CAT_LEVEL);
    DrlCtxStack[index] = context & -(<i32>(index + 1 < found));
  }
}

export function find_mv_stack(isCompound: i32): void {
  const w4 = Num_4x4_Blocks_Wide[state.MiSize];
  const h4 = Num_4x4_Blocks_High[state.MiSize];
  state.NumMvFound = 0;
  setUpGlobalMv(0);
  if (isCompound) setUpGlobalMv(1);
  beginSearch(isCompound);

  let above = scanRow(1, w4);
  let left = scanColumn(1, h4);
  if (max(w4, h4) <= 16) above |= scanCorner(state.MiCol + w4);
  const closeMatches = (above & MATCH) + (left & MATCH);
  const hasNew = <i32>(((above | left) & NEW_MATCH) != 0);
  const nearest = state.NumMvFound;
  for (let index = 0; index < nearest; index++) WeightStack[index] += REF_CAT_LEVEL;

  state.ZeroMvContext = 0;
  if (state.use_ref_frame_mvs) temporal_scan_process(isCompound);
  above |= scanCorner(state.MiCol - 1);
  above |= scanRow(3, w4);
  left |= scanColumn(3, h4);
  if (h4 > 1) above |= scanRow(5, w4);
  if (w4 > 1) left |= scanColumn(5, h4);
  const matches = (above & MATCH) + (left & MATCH);

  if (nearest > 1) sortStack(0, nearest);
  if (state.NumMvFound > nearest + 1) sortStack(nearest, state.NumMvFound);
  if (state.NumMvFound < 2) extra_search_process(isCompound);
  finishEntries(w4, h4);
  state.NewMvContext = closeMatches == 0 ? min(matches, 1) : 2 * closeMatches + 1 - hasNew;
  state.RefMvContext = closeMatches == 2 ? 5 : 2 * closeMatches + matches;
}
