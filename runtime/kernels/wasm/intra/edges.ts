import { state } from "../../../../generated/fast";
import { splat16, zipLow32, zipLow64 } from "../lanes";
import { block, laneNumbers } from "./block";

/** The bytes set aside for an edge: 128 samples, and spare ones on both sides. */
export const EDGE_BYTES = 2 * (32 + 128 + 32);
export const EDGE_START = 2 * 32;

/** The text's AboveRow and LeftCol, at index 0. */
export const ABOVE = memory.data(EDGE_BYTES, 16) + EDGE_START;
export const LEFT = memory.data(EDGE_BYTES, 16) + EDGE_START;

/** @inline */
export function midGrey(): i32 {
  return 1 << (state.BitDepth - 1);
}

/** The text's AboveRow[ -1 ]. @inline */
export function cornerSample(): i32 {
  const back = select(block.stride, 0, block.aboveCount) + select(2, 0, block.leftCount);
  return back ? load<i16>(block.target - back) : midGrey();
}

/** The first `count` lanes of `samples`, then `last`. @inline */
export function extended(samples: v128, last: v128, count: i32): v128 {
  return v128.bitselect(samples, last, i16x8.gt_s(splat16(count), laneNumbers()));
}

/** Fills `count` samples of ABOVE, rounded up to 8. Returns the last readable sample in every lane. */
export function gatherAbove(count: i32): v128 {
  const available = block.aboveCount;
  const row = block.target - block.stride;
  const last = available
    ? v128.load16_splat(row + 2 * available - 2)
    : splat16(block.leftCount ? load<i16>(block.target - 2) : midGrey() - 1);
  let i = 0;
  do v128.store(2 * i, extended(v128.load(row + 2 * min(i, available)), last, available - i), ABOVE);
  while ((i += 8) < count);
  return last;
}

/** Four samples of a column, in the low lanes. @inline */
function fourDown(at: usize, stride: i32): v128 {
  const upper = v128.load16_lane(at + stride, v128.load16_splat(at), 1);
  return zipLow32(upper, v128.load16_lane(at + 3 * stride, v128.load16_splat(at + 2 * stride), 1));
}

/** The same for LEFT. The readable samples are always a multiple of 4. */
export function gatherLeft(count: i32): v128 {
  const available = block.leftCount;
  const stride = block.stride;
  let at = block.target - 2;
  const last = available
    ? v128.load16_splat(at + (available - 1) * stride)
    : splat16(block.aboveCount ? load<i16>(block.target - stride) : midGrey() + 1);
  let i = 0;
  do {
    let samples = last;
    if (i < available)
      samples = zipLow64(fourDown(at, stride), i + 4 < available ? fourDown(at + 4 * stride, stride) : last);
    v128.store(2 * i, samples, LEFT);
    at += 8 * stride;
  } while ((i += 8) < count);
  return last;
}
