import { EC_MIN_PROB, EC_PROB_SHIFT, state } from "../../../../generated/fast";
import { CERTAIN, VALUE_SHIFT, boundary, coder, narrowTo } from "./window";

/** The range, then the boundary of each symbol, so that symbol s lies between entries s and s + 1. */
const boundaries = memory.data(64, 16) + 14;

/** Read from entry 16 - N, this gives the number of symbols after each of N, and 0 for what is not a symbol. */
const LATER_SYMBOLS = memory.data<u16>([15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0, 0, 0, 0, 0, 0, 0, 0], 16);

/** @inline */
export function rateOf(count: i32, symbols: i32): i32 {
  return 4 + (count >> 4) + <i32>(symbols > 3);
}

/** A CDF's count of uses stops at 32. @inline */
export function countAfter(count: i32): i32 {
  return count + 1 - (count >> 5);
}

export function readOneOfTwo(cdf: usize): i32 {
  const window = coder.window;
  const range = coder.range;
  const cumulative = <u32>load<u16>(cdf);
  const split = boundary(range, cumulative, 1);
  const second = <u32>((<i32>(window >> VALUE_SHIFT) - <i32>split) >> 31);
  narrowTo(window, split & ~second, range - split + (second & (2 * split - range)));
  if (!state.disable_cdf_update) {
    const count = <i32>load<u16>(cdf, 4);
    const rate = rateOf(count, 2);
    store<u16>(cdf, countAfter(count), 4);
    store<u16>(cdf, cumulative + (((CERTAIN - cumulative) >> rate) & ~second) - ((cumulative >> rate) & second));
  }
  return second & 1;
}

/** Eight boundaries. The product needs 17 bits, so the range's top bit, always set, is added apart. @inline */
function boundariesOf(range: u32, remaining: v128, later: v128): v128 {
  const scaled = i16x8.shr_u(remaining, EC_PROB_SHIFT);
  const fixed = i16x8.add(i16x8.shl(scaled, EC_PROB_SHIFT), i16x8.shl(later, ctz(EC_MIN_PROB)));
  const product = i16x8.mul(scaled, i16x8.splat(<i16>((range >> 8) - 128)));
  return i16x8.add(i16x8.shr_u(product, 7 - EC_PROB_SHIFT), fixed);
}

/** Entries from the symbol's on rise, those before it fall, and whatever follows the CDF is kept. @inline */
function adapted(entries: v128, remaining: v128, reached: v128, later: v128, rate: i32): v128 {
  const risen = i16x8.add(entries, i16x8.shr_u(remaining, rate));
  const fallen = i16x8.sub(entries, i16x8.shr_u(entries, rate));
  return v128.bitselect(entries, v128.bitselect(risen, fallen, reached), i16x8.eq(later, i16x8.splat(0)));
}

/** @inline */
function narrowToSymbol(window: u64, range: u32, symbol: i32): void {
  store<u16>(boundaries, range);
  const low = <u32>load<u16>(boundaries + (symbol << 1), 2);
  narrowTo(window, low, <u32>load<u16>(boundaries + (symbol << 1)) - low);
}

export function readOneOfEight(cdf: usize, symbols: i32): i32 {
  const window = coder.window;
  const range = coder.range;
  const entries = v128.load(cdf);
  const remaining = i16x8.sub(i16x8.splat(<i16>CERTAIN), entries);
  const later = v128.load(LATER_SYMBOLS + 32 - (symbols << 1));
  const lows = boundariesOf(range, remaining, later);
  const reached = i16x8.ge_u(i16x8.splat(<i16>(window >> VALUE_SHIFT)), lows);
  const symbol = ctz(i8x16.bitmask(reached)) >> 1;
  v128.store(boundaries, lows, 2);
  narrowToSymbol(window, range, symbol);
  if (!state.disable_cdf_update) {
    const count = <i32>load<u16>(cdf + (symbols << 1));
    v128.store(cdf, adapted(entries, remaining, reached, later, rateOf(count, symbols)));
    store<u16>(cdf + (symbols << 1), countAfter(count));
  }
  return symbol;
}

export function readOneOfSixteen(cdf: usize, symbols: i32): i32 {
  const window = coder.window;
  const range = coder.range;
  const value = i16x8.splat(<i16>(window >> VALUE_SHIFT));
  const entries0 = v128.load(cdf);
  const entries1 = v128.load(cdf, 16);
  const remaining0 = i16x8.sub(i16x8.splat(<i16>CERTAIN), entries0);
  const remaining1 = i16x8.sub(i16x8.splat(<i16>CERTAIN), entries1);
  const later0 = v128.load(LATER_SYMBOLS + 32 - (symbols << 1));
  const later1 = v128.load(LATER_SYMBOLS + 32 - (symbols << 1), 16);
  const lows0 = boundariesOf(range, remaining0, later0);
  const lows1 = boundariesOf(range, remaining1, later1);
  const reached0 = i16x8.ge_u(value, lows0);
  const reached1 = i16x8.ge_u(value, lows1);
  const symbol = ctz(i8x16.bitmask(i8x16.narrow_i16x8_s(reached0, reached1)));
  v128.store(boundaries, lows0, 2);
  v128.store(boundaries, lows1, 18);
  narrowToSymbol(window, range, symbol);
  if (!state.disable_cdf_update) {
    const count = <i32>load<u16>(cdf + (symbols << 1));
    const rate = rateOf(count, symbols);
    v128.store(cdf, adapted(entries0, remaining0, reached0, later0, rate));
    v128.store(cdf, adapted(entries1, remaining1, reached1, later1, rate), 16);
    store<u16>(cdf + (symbols << 1), countAfter(count));
  }
  return symbol;
}
