// Adds the motion field's candidates to the stack. Neighbouring entries are mostly equal, and are then only counted.
import {
  GlobalMvs,
  MAX_FRAME_DISTANCE,
  Num_4x4_Blocks_High,
  Num_4x4_Blocks_Wide,
  OrderHints,
  RefFrame,
  get_relative_dist,
  state,
} from "../../../../generated/fast";
import { motionField, reciprocalOf, TAG_BITS } from "./packed-motion";
import { addToStack } from "./stack";

/** Lanes are those of a stack entry: row and column of the first vector, then of the second. */
const distances: usize = memory.data(16, 16);

/** @inline */
function distanceTo(frame: i32): i32 {
  return min(max(get_relative_dist(state.OrderHint, OrderHints[frame]), -MAX_FRAME_DISTANCE), MAX_FRAME_DISTANCE);
}

/** The vectors to the block's references, at the frame's precision, as four 16-bit lanes. @inline */
function scaled(motion: i32): v128 {
  const vector = i32x4.extend_low_i16x8_s(i16x8.shr_s(i32x4.splat(motion), TAG_BITS));
  const product = i32x4.mul(i32x4.mul(vector, v128.load(distances)), i32x4.splat(reciprocalOf(motion)));
  const rounded = i32x4.shr_u(i32x4.add(i32x4.abs(product), i32x4.splat(1 << 13)), 14);
  const length = i32x4.min_s(rounded, i32x4.splat((1 << 14) - 1));
  const dropped = state.allow_high_precision_mv ? 0 : state.force_integer_mv ? 7 : 1;
  const lowered = v128.and(i32x4.add(length, i32x4.splat(dropped >> 1)), i32x4.splat(~dropped));
  const sign = i32x4.shr_s(product, 31);
  const vectors = i32x4.sub(v128.xor(lowered, sign), sign);
  return i16x8.narrow_i32x4_s(vectors, vectors);
}

function addCandidate(motion: i32, count: i32, isCompound: i32): void {
  if (motion != 0) addToStack(i64x2.extract_lane(scaled(motion), 0), 2 * count, isCompound);
}

/** @inline */
function isFarFromGlobal(motion: i32, isCompound: i32): bool {
  const difference = i16x8.abs(i16x8.sub_sat_s(scaled(motion), v128.load64_zero(GlobalMvs.at(0))));
  return (i16x8.bitmask(i16x8.gt_u(difference, i16x8.splat(15))) & (isCompound ? 15 : 3)) != 0;
}

/** A candidate beyond the block counts only within its 64x64 and its tile. */
function addOuterCandidate(deltaRow: i32, deltaColumn: i32, isCompound: i32): void {
  const row = state.MiRow + deltaRow;
  const column = state.MiCol + deltaColumn;
  if (((row ^ state.MiRow) | (column ^ state.MiCol)) & ~15) return;
  if (row >= state.MiRowEnd || column >= state.MiColEnd) return;
  addCandidate(load<i32>(motionField().at(row >> 1, column & ~1)), 1, isCompound);
}

export function temporal_scan_process(isCompound: i32): void {
  const w4 = Num_4x4_Blocks_Wide[state.MiSize];
  const h4 = Num_4x4_Blocks_High[state.MiSize];
  const first = i32x4.splat(distanceTo(RefFrame[0]));
  v128.store(distances, v128.shuffle<i64>(first, i32x4.splat(isCompound ? distanceTo(RefFrame[1]) : 0), 0, 2));

  const field = motionField();
  const rows = min(min(h4, 16), state.MiRowEnd - state.MiRow);
  const columns = min(min(w4, 16), state.MiColEnd - state.MiCol);
  const rowStep = h4 >= 16 ? 4 : 2;
  const columnStep = w4 >= 16 ? 4 : 2;
  let line = field.at(state.MiRow >> 1, state.MiCol & ~1);
  let motion = load<i32>(line);
  let count = 0;
  state.ZeroMvContext = <i32>(motion == 0 || isFarFromGlobal(motion, isCompound));
  for (let row = 0; row < rows; row += rowStep, line += field.stride * rowStep) {
    for (let column = 0; column < columns; column += columnStep, count++) {
      const next = load<i32>(line + column * 2);
      if (next == motion) continue;
      addCandidate(motion, count, isCompound);
      motion = next;
      count = 0;
    }
  }
  addCandidate(motion, count, isCompound);

  if (min(w4, h4) < 2 || max(w4, h4) >= 16) return;
  addOuterCandidate(h4, -2, isCompound);
  addOuterCandidate(h4, w4, isCompound);
  addOuterCandidate(h4 - 2, w4, isCompound);
}
