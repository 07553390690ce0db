import { state } from "../../../../generated/fast";
import { clamp16, splat16 } from "../lanes";
import { VECTOR } from "./butterflies";
import { storeTwoRows } from "./transpose";

/** The greatest sample, in each 16-bit lane. @inline */
export function brightest(): v128 {
  return splat16((1 << state.BitDepth) - 1);
}

/** The text's Clip1. @inline */
export function clipped(samples: v128, limit: v128): v128 {
  return clamp16(samples, i16x8.splat(0), limit);
}

/** @inline */
function addToRow(target: usize, residual: v128, limit: v128): void {
  v128.store(target, clipped(i16x8.add_sat_s(v128.load(target), residual), limit));
}

/** Adds the halves of `residual` to two rows of four samples. @inline */
export function addToTwoRows(target: usize, stride: i32, residual: v128, limit: v128): void {
  const samples = v128.load64_lane(target + stride, v128.load64_zero(target), 1);
  storeTwoRows(target, stride, clipped(i16x8.add_sat_s(samples, residual), limit));
}

/** Round2( , 4 ). It saturates only where Clip1 would, at 10 bits or fewer. @inline */
export function columnRounded(values: v128): v128 {
  return i16x8.shr_s(i16x8.add_sat_s(values, i16x8.splat(8)), 4);
}

/** @inline */
function wideColumnRounded(values: v128): v128 {
  return i32x4.shr_s(i32x4.add(values, i32x4.splat(8)), 4);
}

/** Adds the output of a column transform to the frame: 8 columns, or 4 if they are 32-bit or `isNarrow`. @inline */
export function addColumns<T>(source: usize, height: i32, target: usize, stride: i32, isNarrow: bool): void {
  const limit = brightest();
  const end = source + height * VECTOR;
  if (sizeof<T>() == 4 || isNarrow) {
    do {
      const residual =
        sizeof<T>() == 4
          ? i16x8.narrow_i32x4_s(wideColumnRounded(v128.load(source)), wideColumnRounded(v128.load(source, 16)))
          : columnRounded(v128.load64_lane(source, v128.load64_zero(source), 1, 16));
      addToTwoRows(target, stride, residual, limit);
      target += 2 * stride;
    } while ((source += 2 * VECTOR) < end);
    return;
  }
  do {
    addToRow(target, columnRounded(v128.load(source)), limit);
    addToRow((target += stride), columnRounded(v128.load(source, 16)), limit);
    addToRow((target += stride), columnRounded(v128.load(source, 32)), limit);
    addToRow((target += stride), columnRounded(v128.load(source, 48)), limit);
    target += stride;
  } while ((source += 4 * VECTOR) < end);
}

export function addConstant(value: i32, target: usize, stride: i32, width: i32, height: i32): void {
  const limit = brightest();
  const residual = splat16(value);
  for (; height > 0; height -= 2, target += 2 * stride) {
    if (width == 4) addToTwoRows(target, stride, residual, limit);
    else {
      for (let at = target; at < target + 2 * width; at += VECTOR) {
        addToRow(at, residual, limit);
        addToRow(at + stride, residual, limit);
      }
    }
  }
}
