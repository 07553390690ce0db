// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { state } from "./state";

/**
 * 4.7. Mathematical functions
 * https://aomediacodec.github.io/av1-spec/#mathematical-functions
 */
export function Abs(x: i32): i32 {
  if (x >= 0) {
    return x;
  } else {
    // x < 0
    return 0 - x;
  }
}

/**
 * 4.7. Mathematical functions
 * https://aomediacodec.github.io/av1-spec/#mathematical-functions
 */
export function Abs_wide(x: i64): i64 {
  if (x >= i64(0)) {
    return x;
  } else {
    // x < 0
    return 0 - x;
  }
}

/**
 * 4.7. Mathematical functions
 * https://aomediacodec.github.io/av1-spec/#mathematical-functions
 */
export function Clip3(x: i32, y: i32, z: i32): i32 {
  if (z < x) {
    return x;
  } else if (z > y) {
    return y;
  } else {
    return z;
  }
}

/**
 * 4.7. Mathematical functions
 * https://aomediacodec.github.io/av1-spec/#mathematical-functions
 */
export function Clip3_wide(x: i64, y: i64, z: i64): i64 {
  if (z < x) {
    return x;
  } else if (z > y) {
    return y;
  } else {
    return z;
  }
}

/**
 * 4.7. Mathematical functions
 * https://aomediacodec.github.io/av1-spec/#mathematical-functions
 */
export function Clip1(x: i32): i32 {
  return Clip3(0, (1 << state.BitDepth) - 1, x);
}

/**
 * 4.7. Mathematical functions
 * https://aomediacodec.github.io/av1-spec/#mathematical-functions
 */
export function Min(x: i32, y: i32): i32 {
  if (x <= y) {
    return x;
  } else {
    // x > y
    return y;
  }
}

/**
 * 4.7. Mathematical functions
 * https://aomediacodec.github.io/av1-spec/#mathematical-functions
 */
export function Min_wide(x: i64, y: i64): i64 {
  if (x <= y) {
    return x;
  } else {
    // x > y
    return y;
  }
}

/**
 * 4.7. Mathematical functions
 * https://aomediacodec.github.io/av1-spec/#mathematical-functions
 */
export function Max(x: i32, y: i32): i32 {
  if (x >= y) {
    return x;
  } else {
    // x < y
    return y;
  }
}

/**
 * 4.7. Mathematical functions
 * https://aomediacodec.github.io/av1-spec/#mathematical-functions
 */
export function Max_wide(x: i64, y: i64): i64 {
  if (x >= y) {
    return x;
  } else {
    // x < y
    return y;
  }
}

/**
 * 4.7. Mathematical functions
 * https://aomediacodec.github.io/av1-spec/#mathematical-functions
 */
export function Round2Signed(x: i32, n: i32): i32 {
  if (x >= 0) {
    return Round2(x, n);
  } else {
    // x < 0
    return 0 - Round2(0 - x, n);
  }
}

/**
 * 4.7. Mathematical functions
 * https://aomediacodec.github.io/av1-spec/#mathematical-functions
 */
export function Round2Signed_wide(x: i64, n: i64): i64 {
  if (x >= i64(0)) {
    return Round2_wide(x, n);
  } else {
    // x < 0
    return 0 - Round2_wide(0 - x, n);
  }
}

/**
 * 4.7. Mathematical functions
 * https://aomediacodec.github.io/av1-spec/#mathematical-functions
 */
export function Round2(x: i32, n: i32): i32 {
  if (n === 0) {
    return x;
  }
  return (x + (1 << (n - 1))) >> n;
}

/**
 * 4.7. Mathematical functions
 * https://aomediacodec.github.io/av1-spec/#mathematical-functions
 */
export function Round2_wide(x: i64, n: i64): i64 {
  if (n === i64(0)) {
    return x;
  }
  return (x + (i64(1) << (n - i64(1)))) >> n;
}

/**
 * 4.7. Mathematical functions
 * https://aomediacodec.github.io/av1-spec/#mathematical-functions
 */
export function FloorLog2(x: i32): i32 {
  let s: i32 = 0;
  while (x !== 0) {
    x = x >> 1;
    s++;
  }
  return s - 1;
}

/**
 * 4.7. Mathematical functions
 * https://aomediacodec.github.io/av1-spec/#mathematical-functions
 */
export function FloorLog2_wide(x: i64): i64 {
  let s: i64 = i64(0);
  while (x !== i64(0)) {
    x = x >> i64(1);
    s++;
  }
  return s - i64(1);
}

/**
 * 4.7. Mathematical functions
 * https://aomediacodec.github.io/av1-spec/#mathematical-functions
 */
export function CeilLog2(x: i32): i32 {
  if (x < 2) {
    return 0;
  }
  let i: i32 = 1;
  let p: i32 = 2;
  while (p < x) {
    i++;
    p = p << 1;
  }
  return i;
}
