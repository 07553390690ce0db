// Joins the two waiting halves of a compound prediction, into the target.
import { clamp16, splat16, zipHigh16, zipLow16 } from "../lanes";
import { loadWeights, mask } from "./masks";
import {
  COMPOUND_BIAS,
  compoundFraction,
  firstPrediction,
  largestSample,
  secondPrediction,
  storeSamples,
  target,
} from "./target";

/** A sum that saturates is far outside the range of samples, and is clipped to the same value. */
export function blendEvenly(): void {
  // Halves of 12-bit samples have a shorter fraction, and take the general way.
  const fraction = 4;
  if (compoundFraction() != fraction) {
    blendByDistance(8, 8);
    return;
  }
  const offset = splat16(2 * COMPOUND_BIAS + (1 << fraction));
  const lowest = i16x8.splat(0);
  const highest = largestSample();
  const w = target.w;
  const stride = target.stride;
  let at: usize = 0;
  let rows = target.h;
  let line = target.address;
  do {
    let to = line;
    do {
      const sum = i16x8.add_sat_s(v128.load(firstPrediction + at), v128.load(secondPrediction + at));
      storeSamples(to, clamp16(i16x8.shr_s(i16x8.add_sat_s(sum, offset), fraction + 1), lowest, highest), w);
      at += 16;
      to += 16;
    } while (to < line + <usize>w * 2);
    line += stride;
  } while (--rows > 0);
}

/** Weights are scaled to add up to `1 << (SHIFT - compoundFraction())`, so that the shift is a constant. */
const SHIFT = 10;

/** @inline */
function weigh(at: usize, leftWeights: v128, rightWeights: v128, offset: v128): v128 {
  const first = v128.load(firstPrediction + at);
  const second = v128.load(secondPrediction + at);
  const left = i32x4.add(i32x4.dot_i16x8_s(zipLow16(first, second), leftWeights), offset);
  const right = i32x4.add(i32x4.dot_i16x8_s(zipHigh16(first, second), rightWeights), offset);
  return i16x8.narrow_i32x4_u(i32x4.shr_s(left, SHIFT), i32x4.shr_s(right, SHIFT));
}

/** @inline */
function weighedOffset(): v128 {
  return i32x4.splat((COMPOUND_BIAS << (SHIFT - compoundFraction())) + (1 << (SHIFT - 1)));
}

/** The weights add up to 16. */
export function blendByDistance(firstWeight: i32, secondWeight: i32): void {
  const weights = i32x4.splat((firstWeight | (secondWeight << 16)) << (SHIFT - 4 - compoundFraction()));
  const offset = weighedOffset();
  const highest = largestSample();
  const w = target.w;
  const stride = target.stride;
  let at: usize = 0;
  let rows = target.h;
  let line = target.address;
  do {
    let to = line;
    do {
      storeSamples(to, i16x8.min_u(weigh(at, weights, weights, offset), highest), w);
      at += 16;
      to += 16;
    } while (to < line + <usize>w * 2);
    line += stride;
  } while (--rows > 0);
}

export function blendByMask(subX: i32, subY: i32): void {
  const scale = splat16(1 << (SHIFT - 6 - compoundFraction()));
  const whole = i16x8.shl(scale, 6);
  const offset = weighedOffset();
  const highest = largestSample();
  const w = target.w;
  const maskStride = mask.stride;
  let maskLine = mask.address;
  let at: usize = 0;
  let rows = target.h;
  let line = target.address;
  do {
    let x = 0;
    do {
      const first = i16x8.mul(loadWeights(maskLine, maskStride, x, subX, subY), scale);
      const second = i16x8.sub(whole, first);
      const samples = weigh(at, zipLow16(first, second), zipHigh16(first, second), offset);
      storeSamples(line + <usize>x * 2, i16x8.min_u(samples, highest), w);
      at += 16;
    } while ((x += 8) < w);
    maskLine += maskStride << subY;
    line += target.stride;
  } while (--rows > 0);
}
