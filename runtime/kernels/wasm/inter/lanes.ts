// Vector steps that the inter kernels share. A vector holds eight samples, or four sums of 32 bits.

/** @inline */
export function everyLane(value: i32): v128 {
  return i16x8.splat(<i16>value);
}

/** The lanes of the low halves in turn: a0 b0 a1 b1 a2 b2 a3 b3. @inline */
export function zipLow(a: v128, b: v128): v128 {
  return v128.shuffle<i16>(a, b, 0, 8, 1, 9, 2, 10, 3, 11);
}

/** @inline */
export function zipHigh(a: v128, b: v128): v128 {
  return v128.shuffle<i16>(a, b, 4, 12, 5, 13, 6, 14, 7, 15);
}

/** The sum of the four lanes of each argument. @inline */
export function addAcross(a: v128, b: v128, c: v128, d: v128): v128 {
  const ab = i32x4.add(v128.shuffle<i32>(a, b, 0, 4, 1, 5), v128.shuffle<i32>(a, b, 2, 6, 3, 7));
  const cd = i32x4.add(v128.shuffle<i32>(c, d, 0, 4, 1, 5), v128.shuffle<i32>(c, d, 2, 6, 3, 7));
  return i32x4.add(v128.shuffle<i64>(ab, cd, 0, 2), v128.shuffle<i64>(ab, cd, 1, 3));
}

/** @inline */
export function clamp(samples: v128, lowest: v128, highest: v128): v128 {
  return i16x8.min_s(i16x8.max_s(samples, lowest), highest);
}

/** Stores eight samples, or the 2 or 4 of a narrower block. @inline */
export function storeSamples(address: usize, samples: v128, w: i32): void {
  if (w >= 8) v128.store(address, samples);
  else if (w == 4) v128.store64_lane(address, samples, 0);
  else v128.store32_lane(address, samples, 0);
}
