import { state } from "../../../../generated/fast";
import { splat16 } from "../lanes";

/**
 * Subtracted from each half of a compound prediction. Above 8 bits a half lies within -20,700..37,000, which fits a
 * 16-bit lane only when it is moved down.
 */
export const COMPOUND_BIAS: i32 = 8192;

/** InterRound0, the bits that the horizontal filter drops. @inline */
export function firstRounding(): i32 {
  return state.BitDepth == 12 ? 5 : 3;
}

/** InterPostRound of a compound prediction: the fractional bits of each half. @inline */
export function compoundFraction(): i32 {
  return 7 - firstRounding();
}

/** @inline */
export function largestSample(): v128 {
  return splat16((1 << state.BitDepth) - 1);
}

/** Where a prediction goes, and in what form. */
@unmanaged
export class Target {
  address: usize;
  /** In bytes. */
  stride: usize;
  /** 2, 4 or a multiple of 8. */
  w: i32;
  /** Even. */
  h: i32;
  /** Half of a compound prediction keeps its fraction and is biased. Any other is clipped to samples. */
  isHalf: bool;

  @inline
  aim(address: usize, stride: usize, w: i32, h: i32, isHalf: bool): void {
    this.address = address;
    this.stride = stride;
    this.w = w;
    this.h = h;
    this.isHalf = isHalf;
  }

  @inline
  get fraction(): i32 {
    return this.isHalf ? compoundFraction() : 0;
  }

  /** What to add to a sum before it is shifted down to the target's form. */
  @inline
  offsetBefore(shift: i32): i32 {
    return (1 << (shift - 1)) - (this.isHalf ? COMPOUND_BIAS << shift : 0);
  }

  @inline
  get lowest(): v128 {
    return i16x8.splat(this.isHalf ? i16.MIN_VALUE : 0);
  }

  @inline
  get highest(): v128 {
    return splat16(this.isHalf ? i16.MAX_VALUE : (1 << state.BitDepth) - 1);
  }
}

export const target = changetype<Target>(memory.data(32, 16));

/** Stores eight samples, or the 2 or 4 of a narrower block. @inline */
export function storeSamples(address: usize, samples: v128, w: i32): void {
  if (w >= 8) v128.store(address, samples);
  else if (w == 4) v128.store64_lane(address, samples, 0);
  else v128.store32_lane(address, samples, 0);
}

const LARGEST_BLOCK_BYTES = 128 * 128 * 2;
/** Predictions that wait to be blended. */
export const firstPrediction: usize = memory.data(LARGEST_BLOCK_BYTES, 16);
export const secondPrediction: usize = memory.data(LARGEST_BLOCK_BYTES, 16);

/** The bytes in a row of a waiting prediction: whole vectors, so that a blend reads straight through. @inline */
export function waitingStride(w: i32): usize {
  return <usize>max(w, 8) * 2;
}
