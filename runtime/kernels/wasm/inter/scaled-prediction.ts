// Prediction from a reference of another size, where every column and every row has a filter of its own.
import { SCALE_SUBPEL_BITS, SUBPEL_BITS, SUBPEL_MASK } from "../../../../generated/fast";
import { clamp16, totals, zipHigh16, zipLow16 } from "../lanes";
import { reference } from "./reference-window";
import { firstRounding, storeSamples, target } from "./target";

const FRACTION_MASK = (1 << SCALE_SUBPEL_BITS) - 1;
/** Eight columns after the horizontal filter, a vector to a row. */
const strip: usize = memory.data(272 * 16, 16);

/** @inline */
function tapsAt(filters: usize, position: i32): usize {
  return filters + <usize>((position >> (SCALE_SUBPEL_BITS - SUBPEL_BITS)) & SUBPEL_MASK) * 16;
}

/** @inline */
function bytesTo(position: i32): usize {
  return <usize>(position >> SCALE_SUBPEL_BITS) * 2;
}

function filterFourColumns(from: usize, to: usize, rows: i32, filters: usize, x: i32, step: i32): void {
  const taps0 = v128.load(tapsAt(filters, x));
  const taps1 = v128.load(tapsAt(filters, x + step));
  const taps2 = v128.load(tapsAt(filters, x + 2 * step));
  const taps3 = v128.load(tapsAt(filters, x + 3 * step));
  const shift = firstRounding();
  const offset = i32x4.splat(1 << (shift - 1));
  const stride = reference.stride;
  for (; rows > 0; rows--, from += stride, to += 16) {
    const sums = totals(
      i32x4.dot_i16x8_s(v128.load(from + bytesTo(x)), taps0),
      i32x4.dot_i16x8_s(v128.load(from + bytesTo(x + step)), taps1),
      i32x4.dot_i16x8_s(v128.load(from + bytesTo(x + 2 * step)), taps2),
      i32x4.dot_i16x8_s(v128.load(from + bytesTo(x + 3 * step)), taps3),
    );
    const rounded = i32x4.shr_s(i32x4.add(sums, offset), shift);
    v128.store64_lane(to, i16x8.narrow_i32x4_s(rounded, rounded), 0);
  }
}

function filterStrip(to: usize, filters: usize, y: i32, step: i32): void {
  const shift = 14 - firstRounding() - target.fraction;
  const offset = i32x4.splat(target.offsetBefore(shift));
  const lowest = target.lowest;
  const highest = target.highest;
  for (let rows = target.h; rows > 0; rows--, y += step, to += target.stride) {
    const from = strip + bytesTo(y) * 8;
    const taps = tapsAt(filters, y);
    let left = offset;
    let right = offset;
    for (let tap: usize = 0; tap < 8; tap += 2) {
      const upper = v128.load(from + tap * 16);
      const lower = v128.load(from + tap * 16, 16);
      const pair = v128.load32_splat(taps + tap * 2);
      left = i32x4.add(left, i32x4.dot_i16x8_s(zipLow16(upper, lower), pair));
      right = i32x4.add(right, i32x4.dot_i16x8_s(zipHigh16(upper, lower), pair));
    }
    const samples = i16x8.narrow_i32x4_s(i32x4.shr_s(left, shift), i32x4.shr_s(right, shift));
    storeSamples(to, clamp16(samples, lowest, highest), target.w);
  }
}

/** Positions and steps are in 1/1024 of a sample, and a step is at most two samples. */
export function predictScaled(x: i32, y: i32, stepX: i32, stepY: i32, filtersX: usize, filtersY: usize): void {
  const w = target.w;
  const fractionX = x & FRACTION_MASK;
  const fractionY = y & FRACTION_MASK;
  const columns = ((fractionX + (w - 1) * stepX) >> SCALE_SUBPEL_BITS) + 8;
  const rows = ((fractionY + (target.h - 1) * stepY) >> SCALE_SUBPEL_BITS) + 8;
  const from = reference.window((x >> SCALE_SUBPEL_BITS) - 3, (y >> SCALE_SUBPEL_BITS) - 3, columns, rows);
  for (let column = 0; column < w; column += 8) {
    filterFourColumns(from, strip, rows, filtersX, fractionX + column * stepX, stepX);
    if (w > 4) filterFourColumns(from, strip + 8, rows, filtersX, fractionX + (column + 4) * stepX, stepX);
    filterStrip(target.address + <usize>column * 2, filtersY, fractionY, stepY);
  }
}
