// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { FloorLog2 } from "./4-07-mathematical-functions";
import { f, f_wide } from "./8-01-parsing-process-for-f-n";
import { read_literal } from "./8-02-parsing-process-for-symbol-decoder";
import { state } from "./state";

/**
 * 4.10.3. uvlc()
 * https://aomediacodec.github.io/av1-spec/#uvlc
 */
export function uvlc(): i32 {
  let done: i32 = 0;
  let value: i32 = 0;
  let leadingZeros: i32 = 0;
  while (true) {
    done = f(1);
    if (done !== 0) {
      break;
    }
    leadingZeros++;
  }
  if (leadingZeros >= 32) {
    return (1 << 32) - 1;
  }
  value = f(leadingZeros);
  return value + (1 << leadingZeros) - 1;
}

/**
 * 4.10.3. uvlc()
 * https://aomediacodec.github.io/av1-spec/#uvlc
 */
export function uvlc_wide(): i64 {
  let done: i64 = 0;
  let value: i64 = 0;
  let leadingZeros: i64 = i64(0);
  while (true) {
    done = f_wide(i64(1));
    if (done !== 0) {
      break;
    }
    leadingZeros++;
  }
  if (leadingZeros >= i64(32)) {
    return (i64(1) << i64(32)) - i64(1);
  }
  value = f_wide(leadingZeros);
  return value + (i64(1) << leadingZeros) - i64(1);
}

/**
 * 4.10.4. le(n)
 * https://aomediacodec.github.io/av1-spec/#len
 */
export function le(n: i32): i32 {
  let byte: i32 = 0;
  let t: i32 = 0;
  for (let i: i32 = 0; i < n; i++) {
    byte = f(8);
    t += byte << (i * 8);
  }
  return t;
}

/**
 * 4.10.4. le(n)
 * https://aomediacodec.github.io/av1-spec/#len
 */
export function le_wide(n: i64): i64 {
  let byte: i64 = 0;
  let t: i64 = i64(0);
  for (let i: i64 = i64(0); i < n; i++) {
    byte = f_wide(i64(8));
    t += byte << (i * i64(8));
  }
  return t;
}

/**
 * 4.10.5. leb128()
 * https://aomediacodec.github.io/av1-spec/#leb128
 */
export function leb128(): i32 {
  let leb128_byte: i32 = 0;
  let value: i32 = 0;
  state.Leb128Bytes = 0;
  for (let i: i32 = 0; i < 8; i++) {
    leb128_byte = f(8);
    value |= (leb128_byte & 127) << (i * 7);
    state.Leb128Bytes++;
    if ((leb128_byte & 128) === 0) {
      break;
    }
  }
  return value;
}

/**
 * 4.10.5. leb128()
 * https://aomediacodec.github.io/av1-spec/#leb128
 */
export function leb128_wide(): i64 {
  let leb128_byte: i64 = 0;
  let value: i64 = i64(0);
  state.Leb128Bytes = 0;
  for (let i: i64 = i64(0); i < i64(8); i++) {
    leb128_byte = f_wide(i64(8));
    value |= (leb128_byte & i64(127)) << (i * i64(7));
    state.Leb128Bytes = i32(i64(state.Leb128Bytes) + i64(1));
    if ((leb128_byte & i64(128)) === 0) {
      break;
    }
  }
  return value;
}

/**
 * 4.10.6. su(n)
 * https://aomediacodec.github.io/av1-spec/#sun
 */
export function su(n: i32): i32 {
  let value: i32 = 0;
  value = f(n);
  const signMask: i32 = 1 << (n - 1);
  if ((value & signMask) !== 0) {
    value = value - 2 * signMask;
  }
  return value;
}

/**
 * 4.10.7. ns(n)
 * https://aomediacodec.github.io/av1-spec/#nsn
 */
export function ns(n: i32): i32 {
  let v: i32 = 0;
  let extra_bit: i32 = 0;
  const w: i32 = FloorLog2(n) + 1;
  const m: i32 = (1 << w) - n;
  v = f(w - 1);
  if (v < m) {
    return v;
  }
  extra_bit = f(1);
  return (v << 1) - m + extra_bit;
}

/**
 * 4.10.8. L(n)
 * https://aomediacodec.github.io/av1-spec/#ln
 */
export function L(n: i32): i32 {
  return read_literal(n);
}

/**
 * 4.10.10. NS(n)
 * https://aomediacodec.github.io/av1-spec/#nsn-1
 */
export function NS(n: i32): i32 {
  let v: i32 = 0;
  let extra_bit: i32 = 0;
  const w: i32 = FloorLog2(n) + 1;
  const m: i32 = (1 << w) - n;
  v = L(w - 1);
  if (v < m) {
    return v;
  }
  extra_bit = L(1);
  return (v << 1) - m + extra_bit;
}
