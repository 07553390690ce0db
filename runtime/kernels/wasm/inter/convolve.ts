// The interpolation filters of unscaled references, eight columns and two rows at a time.
//
// A dot product takes two taps at once. Along a row, it gives the even columns from one load and the odd columns from
// the next. Down a column, it needs each sample beside the one below: a "row pair". Taps are scaled up so that every
// rounding is the same constant shift, since a shift by a variable costs four instructions.
import { clamp16, splat16, zipHigh16, zipLow16 } from "../lanes";
import { COMPOUND_BIAS, firstRounding, storeSamples, target } from "./target";

const SHIFT = 11;
/** For each two rows and eight columns: a vector of the even columns' row pairs, then one of the odd columns'. */
const rowPairs: usize = memory.data((128 + 8) * 128 * 2, 16);

// The middle taps of a filter, in pairs. As a type parameter, one of these gives each length a loop of its own.
@unmanaged
class FourTaps {
  first: u32;
  second: u32;
}
@unmanaged
class SixTaps extends FourTaps {
  third: u32;
}
@unmanaged
class EightTaps extends SixTaps {
  fourth: u32;
}

/** Shifts two vectors of sums down, and takes their lanes in turn. @inline */
function shiftAndZip(a: v128, b: v128): v128 {
  return v128.shuffle<i16>(i32x4.shr_s(a, SHIFT), i32x4.shl(b, 16 - SHIFT), 0, 9, 2, 11, 4, 13, 6, 15);
}

/** Taps `index` and `index + 1`, in every lane. @inline */
function tapPair(taps: usize, index: i32, scale: v128): v128 {
  return i16x8.mul(v128.load32_splat(taps + index * 2), scale);
}

/** @inline */
function addDot(sum: v128, samples: v128, taps: v128): v128 {
  return i32x4.add(sum, i32x4.dot_i16x8_s(samples, taps));
}

/** Filters every other column of eight. @inline */
function alongRow<Taps>(from: usize, offset: v128, t0: v128, t2: v128, t4: v128, t6: v128): v128 {
  let sum = addDot(addDot(offset, v128.load(from), t0), v128.load(from, 4), t2);
  if (offsetof<Taps>() >= offsetof<SixTaps>()) sum = addDot(sum, v128.load(from, 8), t4);
  if (offsetof<Taps>() == offsetof<EightTaps>()) sum = addDot(sum, v128.load(from, 12), t6);
  return sum;
}

function rowsToTarget<Taps>(from: usize, stride: usize, taps: usize): void {
  const scaleBits = SHIFT - 7 + target.fraction;
  const scale = splat16(1 << scaleBits);
  const t0 = tapPair(taps, 0, scale);
  const t2 = tapPair(taps, 2, scale);
  const t4 = tapPair(taps, 4, scale);
  const t6 = tapPair(taps, 6, scale);
  // A whole prediction is rounded twice, and both offsets can be added at the start.
  const firstOffset = target.isHalf ? 0 : 1 << (firstRounding() - 1 + scaleBits);
  const offset = i32x4.splat(target.offsetBefore(SHIFT) + firstOffset);
  const lowest = target.lowest;
  const highest = target.highest;
  const w = target.w;
  const toStride = target.stride;
  let rows = target.h;
  let to = target.address;
  do {
    let x: usize = 0;
    do {
      const even = alongRow<Taps>(from + x, offset, t0, t2, t4, t6);
      const odd = alongRow<Taps>(from + x + 2, offset, t0, t2, t4, t6);
      storeSamples(to + x, clamp16(shiftAndZip(even, odd), lowest, highest), w);
      x += 16;
    } while (x < <usize>w * 2);
    from += stride;
    to += toStride;
  } while (--rows > 0);
}

function rowsToPairs<Taps>(from: usize, stride: usize, taps: usize, rows: i32): void {
  const scale = splat16(1 << (SHIFT - firstRounding()));
  const t0 = tapPair(taps, 0, scale);
  const t2 = tapPair(taps, 2, scale);
  const t4 = tapPair(taps, 4, scale);
  const t6 = tapPair(taps, 6, scale);
  const offset = i32x4.splat(1 << (SHIFT - 1));
  const rowBytes = <usize>target.w * 2;
  let to = rowPairs;
  do {
    let upper = from;
    do {
      const lower = upper + stride;
      const upperEven = alongRow<Taps>(upper, offset, t0, t2, t4, t6);
      const upperOdd = alongRow<Taps>(upper + 2, offset, t0, t2, t4, t6);
      v128.store(to, shiftAndZip(upperEven, alongRow<Taps>(lower, offset, t0, t2, t4, t6)));
      v128.store(to, shiftAndZip(upperOdd, alongRow<Taps>(lower + 2, offset, t0, t2, t4, t6)), 16);
      to += 32;
      upper += 16;
    } while (upper < from + rowBytes);
    from += stride * 2;
  } while ((rows -= 2) > 0);
}

/** Four of the eight columns of two rows, as row pairs. @inline */
function loadPairs(from: usize, stride: usize, isPaired: bool, isSecond: bool): v128 {
  if (isPaired) return isSecond ? v128.load(from, 16) : v128.load(from);
  const upper = v128.load(from);
  const lower = v128.load(from + stride);
  return isSecond ? zipHigh16(upper, lower) : zipLow16(upper, lower);
}

/** @inline */
function joinColumns(first: v128, second: v128, isPaired: bool): v128 {
  if (isPaired) return shiftAndZip(first, second);
  return i16x8.narrow_i32x4_s(i32x4.shr_s(first, SHIFT), i32x4.shr_s(second, SHIFT));
}

/**
 * Both output rows use the same row pairs: the lower one with its taps moved on by one, so its first and last pairs
 * of taps each hold a zero.
 * @inline
 */
function columnsToTarget<Taps>(from: usize, stride: usize, taps: usize, isPaired: bool): void {
  const fractionIn = isPaired ? 7 - firstRounding() : 0;
  const scale = splat16(1 << (SHIFT - 7 - fractionIn + target.fraction));
  const t0 = tapPair(taps, 0, scale);
  const t2 = tapPair(taps, 2, scale);
  const t4 = tapPair(taps, 4, scale);
  const t6 = tapPair(taps, 6, scale);
  const tFirst = i32x4.shl(t0, 16);
  const t1 = tapPair(taps, 1, scale);
  const t3 = tapPair(taps, 3, scale);
  const t5 = tapPair(taps, 5, scale);
  const tLast = i32x4.shr_u(tapPair(taps + offsetof<Taps>(), -2, scale), 16);
  const offset = i32x4.splat(target.offsetBefore(SHIFT));
  const lowest = target.lowest;
  const highest = target.highest;
  const w = target.w;
  const toStride = target.stride;
  const pairStride = stride * 2;
  let rows = target.h;
  let line = target.address;
  do {
    let to = line;
    let column = from;
    do {
      let at = column;
      let a = loadPairs(at, stride, isPaired, false);
      let b = loadPairs(at, stride, isPaired, true);
      let upperA = addDot(offset, a, t0);
      let upperB = addDot(offset, b, t0);
      let lowerA = addDot(offset, a, tFirst);
      let lowerB = addDot(offset, b, tFirst);
      at += pairStride;
      a = loadPairs(at, stride, isPaired, false);
      b = loadPairs(at, stride, isPaired, true);
      upperA = addDot(upperA, a, t2);
      upperB = addDot(upperB, b, t2);
      lowerA = addDot(lowerA, a, t1);
      lowerB = addDot(lowerB, b, t1);
      if (offsetof<Taps>() >= offsetof<SixTaps>()) {
        at += pairStride;
        a = loadPairs(at, stride, isPaired, false);
        b = loadPairs(at, stride, isPaired, true);
        upperA = addDot(upperA, a, t4);
        upperB = addDot(upperB, b, t4);
        lowerA = addDot(lowerA, a, t3);
        lowerB = addDot(lowerB, b, t3);
      }
      if (offsetof<Taps>() == offsetof<EightTaps>()) {
        at += pairStride;
        a = loadPairs(at, stride, isPaired, false);
        b = loadPairs(at, stride, isPaired, true);
        upperA = addDot(upperA, a, t6);
        upperB = addDot(upperB, b, t6);
        lowerA = addDot(lowerA, a, t5);
        lowerB = addDot(lowerB, b, t5);
      }
      storeSamples(to, clamp16(joinColumns(upperA, upperB, isPaired), lowest, highest), w);
      at += pairStride;
      lowerA = addDot(lowerA, loadPairs(at, 0, isPaired, false), tLast);
      lowerB = addDot(lowerB, loadPairs(at, 0, isPaired, true), tLast);
      storeSamples(to + toStride, clamp16(joinColumns(lowerA, lowerB, isPaired), lowest, highest), w);
      column += isPaired ? 32 : 16;
      to += 16;
    } while (to < line + <usize>w * 2);
    from += pairStride;
    line += toStride * 2;
  } while ((rows -= 2) > 0);
}

// Below, `taps` is the address of the `count` middle taps of a filter, and `from` is the sample under the first.

export function filterRows(from: usize, stride: usize, taps: usize, count: i32): void {
  if (count == 6) rowsToTarget<SixTaps>(from, stride, taps);
  else if (count == 4) rowsToTarget<FourTaps>(from, stride, taps);
  else rowsToTarget<EightTaps>(from, stride, taps);
}

export function filterColumns(from: usize, stride: usize, taps: usize, count: i32): void {
  if (count == 6) columnsToTarget<SixTaps>(from, stride, taps, false);
  else if (count == 4) columnsToTarget<FourTaps>(from, stride, taps, false);
  else columnsToTarget<EightTaps>(from, stride, taps, false);
}

/** The first pass of a filter in both directions. An odd number of rows reads one more, to no effect. */
export function filterRowsFirst(from: usize, stride: usize, taps: usize, count: i32, rows: i32): void {
  if (count == 6) rowsToPairs<SixTaps>(from, stride, taps, rows);
  else if (count == 4) rowsToPairs<FourTaps>(from, stride, taps, rows);
  else rowsToPairs<EightTaps>(from, stride, taps, rows);
}

export function filterColumnsSecond(taps: usize, count: i32): void {
  const stride = <usize>max(target.w, 8) * 2;
  if (count == 6) columnsToTarget<SixTaps>(rowPairs, stride, taps, true);
  else if (count == 4) columnsToTarget<FourTaps>(rowPairs, stride, taps, true);
  else columnsToTarget<EightTaps>(rowPairs, stride, taps, true);
}

/** The prediction of a vector of whole samples. */
export function copySamples(from: usize, stride: usize): void {
  const scale = splat16(1 << target.fraction);
  const bias = splat16(target.isHalf ? COMPOUND_BIAS : 0);
  const w = target.w;
  const toStride = target.stride;
  let rows = target.h;
  let to = target.address;
  do {
    let x: usize = 0;
    do {
      const upper = v128.load(from + x);
      const lower = v128.load(from + stride + x);
      storeSamples(to + x, i16x8.sub(i16x8.mul(upper, scale), bias), w);
      storeSamples(to + toStride + x, i16x8.sub(i16x8.mul(lower, scale), bias), w);
      x += 16;
    } while (x < <usize>w * 2);
    from += stride * 2;
    to += toStride * 2;
  } while ((rows -= 2) > 0);
}
