// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { bitAnd, bitOr, shiftLeft, shiftRight } from "../../runtime/core/index.js";
import { FloorLog2 } from "./4-07-mathematical-functions.js";
import { f, f_wide } from "./8-01-parsing-process-for-f-n.js";
import { read_literal } from "./8-02-parsing-process-for-symbol-decoder.js";
import { State } from "./state.js";

/**
 * 4.10.3. uvlc()
 * https://aomediacodec.github.io/av1-spec/#uvlc
 */
export function uvlc(state: State): number {
  if (state.intercepts(9)) return state.intercept(9, uvlc);
  let done = 0;
  let value = 0;
  let leadingZeros = 0;
  while (true) {
    done = state.begin(0).end(f(state, 1));
    if (done) {
      break;
    }
    leadingZeros++;
  }
  if (leadingZeros >= 32) {
    return (1 << 32) - 1;
  }
  value = state.begin(1).end(f(state, leadingZeros));
  return value + (1 << leadingZeros) - 1;
}

/**
 * 4.10.3. uvlc()
 * https://aomediacodec.github.io/av1-spec/#uvlc
 */
export function uvlc_wide(state: State): number {
  if (state.intercepts(9)) return state.intercept(9, uvlc_wide);
  let done = 0;
  let value = 0;
  let leadingZeros = 0;
  while (true) {
    done = state.begin(0).end(f_wide(state, 1));
    if (done) {
      break;
    }
    leadingZeros++;
  }
  if (leadingZeros >= 32) {
    return shiftLeft(1, 32) - 1;
  }
  value = state.begin(1).end(f_wide(state, leadingZeros));
  return value + shiftLeft(1, leadingZeros) - 1;
}

/**
 * 4.10.4. le(n)
 * https://aomediacodec.github.io/av1-spec/#len
 */
export function le(state: State, n: number): number {
  if (state.intercepts(10)) return state.intercept(10, le, n);
  let byte = 0;
  let t = 0;
  for (let i = 0; i < n; i++) {
    byte = state.begin(2).end(f(state, 8));
    t += byte << (i * 8);
  }
  return t;
}

/**
 * 4.10.4. le(n)
 * https://aomediacodec.github.io/av1-spec/#len
 */
export function le_wide(state: State, n: number): number {
  if (state.intercepts(10)) return state.intercept(10, le_wide, n);
  let byte = 0;
  let t = 0;
  for (let i = 0; i < n; i++) {
    byte = state.begin(2).end(f_wide(state, 8));
    t += shiftLeft(byte, i * 8);
  }
  return t;
}

/**
 * 4.10.5. leb128()
 * https://aomediacodec.github.io/av1-spec/#leb128
 */
export function leb128(state: State): number {
  if (state.intercepts(11)) return state.intercept(11, leb128);
  let leb128_byte = 0;
  let value = 0;
  state.Leb128Bytes = state.derive(0, 0);
  for (let i = 0; i < 8; i++) {
    leb128_byte = state.begin(3).end(f(state, 8));
    if (state.checking && !(i < 7 || leb128_byte < 128)) state.violate(0, leb128_byte);
    value |= (leb128_byte & 127) << (i * 7);
    state.Leb128Bytes = state.derive(1, state.Leb128Bytes + 1);
    if (!(leb128_byte & 128)) {
      break;
    }
  }
  if (state.checking && !(value >> 32 === 0)) state.violate(1, value);
  return value;
}

/**
 * 4.10.5. leb128()
 * https://aomediacodec.github.io/av1-spec/#leb128
 */
export function leb128_wide(state: State): number {
  if (state.intercepts(11)) return state.intercept(11, leb128_wide);
  let leb128_byte = 0;
  let value = 0;
  state.Leb128Bytes = state.derive(0, 0);
  for (let i = 0; i < 8; i++) {
    leb128_byte = state.begin(3).end(f_wide(state, 8));
    if (state.checking && !(i < 7 || leb128_byte < 128)) state.violate(0, leb128_byte);
    value = bitOr(value, shiftLeft(bitAnd(leb128_byte, 127), i * 7));
    state.Leb128Bytes = state.derive(1, (state.Leb128Bytes + 1) | 0);
    if (!bitAnd(leb128_byte, 128)) {
      break;
    }
  }
  if (state.checking && !(shiftRight(value, 32) === 0)) state.violate(1, value);
  return value;
}

/**
 * 4.10.6. su(n)
 * https://aomediacodec.github.io/av1-spec/#sun
 */
export function su(state: State, n: number): number {
  if (state.intercepts(12)) return state.intercept(12, su, n);
  let value = 0;
  value = state.begin(4).end(f(state, n));
  const signMask = 1 << (n - 1);
  if (value & signMask) {
    value = value - 2 * signMask;
  }
  return value;
}

/**
 * 4.10.7. ns(n)
 * https://aomediacodec.github.io/av1-spec/#nsn
 */
export function ns(state: State, n: number): number {
  if (state.intercepts(13)) return state.intercept(13, ns, n);
  let v = 0;
  let extra_bit = 0;
  const w = FloorLog2(state, n) + 1;
  const m = (1 << w) - n;
  v = state.begin(5).end(f(state, w - 1));
  if (v < m) {
    return v;
  }
  extra_bit = state.begin(6).end(f(state, 1));
  return (v << 1) - m + extra_bit;
}

/**
 * 4.10.8. L(n)
 * https://aomediacodec.github.io/av1-spec/#ln
 */
export function L(state: State, n: number): number {
  if (state.intercepts(14)) return state.intercept(14, L, n);
  return read_literal(state, n);
}

/**
 * 4.10.10. NS(n)
 * https://aomediacodec.github.io/av1-spec/#nsn-1
 */
export function NS(state: State, n: number): number {
  if (state.intercepts(15)) return state.intercept(15, NS, n);
  let v = 0;
  let extra_bit = 0;
  const w = FloorLog2(state, n) + 1;
  const m = (1 << w) - n;
  v = state.begin(7).end(L(state, w - 1));
  if (v < m) {
    return v;
  }
  extra_bit = state.begin(8).end(L(state, 1));
  return (v << 1) - m + extra_bit;
}
