import { state } from "../../../../generated/fast";
import { addToTwoRows, brightest } from "./add-residual";
import { takeColumn } from "./dequantize";
import { VECTOR, clampWide, setWideRange } from "./butterflies";
import { storeRows } from "./transpose";

const BLOCK = memory.data(4 * 16, 16);

/** One pass, into BLOCK. The row pass clamps and transposes its output. @inline */
function pass(isRows: bool, a: v128, c: v128, d: v128, b: v128): void {
  a = i32x4.add(a, c);
  d = i32x4.sub(d, b);
  const e = i32x4.shr_s(i32x4.sub(a, d), 1);
  b = i32x4.sub(e, b);
  c = i32x4.sub(e, c);
  a = i32x4.sub(a, b);
  d = i32x4.add(d, c);
  if (isRows) storeRows(BLOCK, VECTOR, clampWide(a), clampWide(b), clampWide(c), clampWide(d));
  else {
    v128.store(BLOCK, i16x8.narrow_i32x4_s(a, b));
    v128.store(BLOCK, i16x8.narrow_i32x4_s(c, d), 16);
  }
}

/** @inline */
function input(column: i32): v128 {
  return i32x4.shr_s(takeColumn<i32>(column), 2);
}

/** The transform of lossless blocks, from 32-bit coefficients. */
export function walshHadamard(target: usize, stride: i32): void {
  setWideRange(max(state.BitDepth + 6, 16));
  pass(true, input(0), input(1), input(2), input(3));
  pass(false, v128.load(BLOCK), v128.load(BLOCK, 16), v128.load(BLOCK, 32), v128.load(BLOCK, 48));
  addToTwoRows(target, stride, v128.load(BLOCK), brightest());
  addToTwoRows(target + 2 * stride, stride, v128.load(BLOCK, 16), brightest());
}
