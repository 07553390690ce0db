import { BR_CDF_SIZE, COEFF_BASE_RANGE, NUM_BASE_LEVELS, state } from "../../../../generated/fast";
import { countAfter, rateOf, readOneOfEight } from "../symbol/read-symbol";
import { CERTAIN, VALUE_SHIFT, advanced, boundary, coder, shiftFor } from "../symbol/window";
import { CODED_ITEMS, POSITION_BITS } from "./coded-list";
import { BASE_CONTEXTS, LEVEL_CDF_LENGTH, LEVEL_STRIDE, STEP_BYTES, ScanStep } from "./scan-plan";

/** The level that says that a Golomb code follows. */
export const TOP_LEVEL = NUM_BASE_LEVELS + COEFF_BASE_RANGE + 1;
export const LEVEL_CDF_BYTES = 2 * LEVEL_CDF_LENGTH;

/**
 * The levels read so far; all 0 between blocks. A cell has the level in its low 6 bits and the level capped at 3 above
 * them, so that one sum of neighbours serves both contexts. A carry comes only where the context is at its limit.
 */
const LEVELS = memory.data(LEVEL_STRIDE * 36, 16);
const CAPPED_SHIFT = 6;

/** By a CDF's count: what `adapt` moves the entries towards after each symbol, then the rate and the next count. */
const ADAPTATIONS = memory.data(33 * 64, 64);

function fillAdaptations(): void {
  for (let count = 0; count <= 32; count++) {
    const row = ADAPTATIONS + count * 64;
    const rate = rateOf(count, 4);
    // Falling towards 2^rate - 1 with a signed shift is falling towards 0 with the text's rounding.
    const floor = (1 << rate) - 1;
    for (let i = 0; i < 16; i++) store<u16>(row + 2 * i, (i & 3) < i >> 2 ? floor : CERTAIN);
    store<i32>(row, rate, 32);
    store<i32>(row, countAfter(count), 36);
  }
}
fillAdaptations();

/** The coefficient CDFs have no entry of 0, so every difference here fits a signed lane. @inline */
function adapt(cdf: usize, symbol: u32): void {
  if (state.disable_cdf_update) return;
  const row = (<usize>load<u16>(cdf, 8)) << 6;
  const entries = v128.load64_zero(cdf);
  const distances = i16x8.sub(v128.load64_zero(row + (symbol << 3), ADAPTATIONS), entries);
  v128.store64_lane(cdf, i16x8.add(entries, i16x8.shr_s(distances, load<i32>(row, ADAPTATIONS + 32))), 0);
  store<u16>(cdf, load<i32>(row, ADAPTATIONS + 36), 8);
}

/** The list item of a step: its position, its level and its cell. @inline */
function itemOf(step: ScanStep, level: u32): u32 {
  return load<u32>(changetype<usize>(step)) | (level << POSITION_BITS);
}

/** @inline */
export function levelOf(item: u32): u32 {
  return (item >> POSITION_BITS) & TOP_LEVEL;
}

/** @inline */
export function forgetLevel(item: u32): void {
  store<u8>(item >> 16, 0, LEVELS);
}

/** Finishes the last coefficient of the scan, which is read first and has no neighbours. @inline */
export function readLastLevel(step: ScanStep, base: u32, rangeCdfs: usize): void {
  let level = base;
  if (base > <u32>NUM_BASE_LEVELS) {
    const cdf = rangeCdfs + <usize>step.rangeContext * LEVEL_CDF_BYTES;
    let more: i32;
    do {
      more = readOneOfEight(cdf, BR_CDF_SIZE);
      level += more;
    } while (more == BR_CDF_SIZE - 1 && level < <u32>TOP_LEVEL);
  }
  store<u8>(step.cell, level + (base << CAPPED_SHIFT), LEVELS);
  store<u32>(CODED_ITEMS, itemOf(step, level));
}

/**
 * Decodes a symbol of four, without a branch, and adapts its CDF. Returns the start of its interval in the place of
 * SymbolValue, the interval's end in the 16 bits below, and the symbol in the low half.
 * @inline
 */
function decide(cdf: usize, window: u64, range: u32): u64 {
  const value = <u32>(window >> VALUE_SHIFT);
  const low0 = boundary(range, load<u16>(cdf), 3);
  const low1 = boundary(range, load<u16>(cdf, 2), 2);
  const low2 = boundary(range, load<u16>(cdf, 4), 1);
  const symbol = ((value - low0) >> 31) + ((value - low1) >> 31) + ((value - low2) >> 31);
  adapt(cdf, symbol);
  const bounds = (<u64>(range | (low0 << 16))) | ((<u64>(low1 | (low2 << 16))) << 32);
  return ((bounds >> (<u64>(symbol << 4))) << 32) | symbol;
}

/** @inline */
function widthOf(decision: u64): u32 {
  return ((<u32>(decision >> 32)) & 0xffff) - <u32>(decision >> VALUE_SHIFT);
}

/** @inline */
function windowAfter(decision: u64, window: u64): u64 {
  return advanced(window - ((decision >> VALUE_SHIFT) << VALUE_SHIFT), shiftFor(widthOf(decision)));
}

/** The sum of the three neighbours that both contexts use. @inline */
function nearLevels(cell: usize, is2d: bool): u32 {
  return (
    <u32>load<u8>(cell, 1) +
    load<u8>(cell, LEVEL_STRIDE) +
    (is2d ? load<u8>(cell, LEVEL_STRIDE + 1) : load<u8>(cell, 2))
  );
}

/** Reads the levels of the steps before `last`, lists those that are not 0, and returns the list's end. @inline */
function readLevels(is2d: bool, plan: usize, last: usize, baseCdfs: usize, rangeCdfs: usize): usize {
  let window = coder.window;
  let range = coder.range;
  let end = CODED_ITEMS + 4;
  do {
    last -= STEP_BYTES;
    const step = changetype<ScanStep>(last);
    const cell = LEVELS + step.cell;
    const far = is2d
      ? <u32>load<u8>(cell, 2) + load<u8>(cell, 2 * LEVEL_STRIDE)
      : <u32>load<u8>(cell, 3) + load<u8>(cell, 4);
    const sum = nearLevels(cell, is2d) + far;
    const context = <usize>load<u8>(<usize>step.baseContexts + (sum >> CAPPED_SHIFT), BASE_CONTEXTS);
    let decision = decide(baseCdfs + 2 * context, window, range);
    range = widthOf(decision) << shiftFor(widthOf(decision));
    window = windowAfter(decision, window);
    let level = <u32>decision * (1 + (1 << CAPPED_SHIFT));
    if (<u32>decision == 3) {
      const near = nearLevels(LEVELS + step.cell, is2d) & ((1 << CAPPED_SHIFT) - 1);
      const cdf = rangeCdfs + (<usize>step.rangeContext + min<u32>((near + 1) >> 1, 6)) * LEVEL_CDF_BYTES;
      do {
        decision = decide(cdf, window, range);
        range = widthOf(decision) << shiftFor(widthOf(decision));
        window = windowAfter(decision, window);
        level += <u32>decision;
      } while (<u32>decision == 3 && level < <u32>((3 << CAPPED_SHIFT) + TOP_LEVEL));
    }
    store<u8>(step.cell, level, LEVELS);
    store<u32>(end, itemOf(step, level & TOP_LEVEL));
    end += (<usize>(level != 0)) << 2;
  } while (last != plan);
  coder.window = window;
  coder.range = range;
  return end;
}

export function readLevels2d(plan: usize, last: usize, baseCdfs: usize, rangeCdfs: usize): usize {
  return readLevels(true, plan, last, baseCdfs, rangeCdfs);
}

export function readLevels1d(plan: usize, last: usize, baseCdfs: usize, rangeCdfs: usize): usize {
  return readLevels(false, plan, last, baseCdfs, rangeCdfs);
}
