// Scales a row of noise by the picture's brightness, and adds it.
import { MC_IDENTITY, scale_lut, state } from "../../../../generated/fast";
import { clamp16, splat16, weightPair, zipHigh16, zipLow16, zipLow64 } from "../lanes";

const LARGEST_INDEX: i32 = 4095;
const TABLE_BYTES: i32 = (LARGEST_INDEX + 1) * 2;
/** By plane and sample value: the scaling, as a fraction of 1 << 15. */
const tables = memory.data(3 * TABLE_BYTES, 16);

export function prepareScaling(plane: i32): void {
  const shift = 15 - state.ScalingShift;
  for (let value = 0; value < 1 << state.BitDepth; value++) {
    store<i16>(tables + plane * TABLE_BYTES + value * 2, scale_lut(plane, value) << shift);
  }
}

/** Turns sample values into offsets in `tables`. They are masked, since cells past a row's end may hold anything. */
export function findEntries(entries: usize, values: usize, width: i32, plane: i32): void {
  const table = splat16(plane * TABLE_BYTES);
  let offset: usize = 0;
  do {
    const index = v128.and(v128.load(values + offset), splat16(LARGEST_INDEX));
    v128.store(entries + offset, i16x8.add(i16x8.add(index, index), table));
  } while ((offset += 16) < <usize>width * 2);
}

/** @inline */
function lookUp(entries: usize): v128 {
  let low = v128.load32_zero(load<u16>(entries), tables);
  let high = v128.load32_zero(load<u16>(entries, 8), tables);
  low = v128.load16_lane(load<u16>(entries, 2), low, 1, tables);
  high = v128.load16_lane(load<u16>(entries, 10), high, 1, tables);
  low = v128.load16_lane(load<u16>(entries, 4), low, 2, tables);
  high = v128.load16_lane(load<u16>(entries, 12), high, 2, tables);
  low = v128.load16_lane(load<u16>(entries, 6), low, 3, tables);
  high = v128.load16_lane(load<u16>(entries, 14), high, 3, tables);
  return zipLow64(low, high);
}

export function addScaledNoise(samples: usize, entries: usize, noise: usize, width: i32, plane: i32): void {
  const depthShift = state.BitDepth - 8;
  const restricted = state.clip_to_restricted_range;
  const restrictedTop = plane == 0 || state.matrix_coefficients == MC_IDENTITY ? 235 : 240;
  const lowest = splat16(restricted ? 16 << depthShift : 0);
  const highest = splat16(restricted ? restrictedTop << depthShift : (256 << depthShift) - 1);
  let offset: usize = 0;
  do {
    const scaled = i16x8.q15mulr_sat_s(lookUp(entries + offset), v128.load(noise + offset));
    v128.store(samples + offset, clamp16(i16x8.add(v128.load(samples + offset), scaled), lowest, highest));
  } while ((offset += 16) < <usize>width * 2);
}

/** The means of pairs of luma samples. The last of an odd number stands alone. */
export function halveLuma(target: usize, luma: usize, lumaWidth: i32): void {
  const ones = i16x8.splat(1);
  let offset: usize = 0;
  do {
    const low = i32x4.dot_i16x8_s(v128.load(luma + offset * 2), ones);
    const high = i32x4.dot_i16x8_s(v128.load(luma + offset * 2, 16), ones);
    v128.store(target + offset, i16x8.avgr_u(i16x8.narrow_i32x4_s(low, high), i16x8.splat(0)));
  } while ((offset += 16) < <usize>lumaWidth);
  if (lumaWidth & 1) store<i16>(target + lumaWidth - 1, load<i16>(luma + (lumaWidth - 1) * 2));
}

/** The values by which a chroma plane's noise is scaled, when it has points of its own. */
export function mixWithLuma(target: usize, luma: usize, chroma: usize, width: i32, plane: i32): void {
  const lumaWeight = (plane == 1 ? state.cb_luma_mult : state.cr_luma_mult) - 128;
  const weights = weightPair(lumaWeight, (plane == 1 ? state.cb_mult : state.cr_mult) - 128);
  const bias = splat16(((plane == 1 ? state.cb_offset : state.cr_offset) - 256) << (state.BitDepth - 8));
  const highest = splat16((1 << state.BitDepth) - 1);
  let offset: usize = 0;
  do {
    const a = v128.load(luma + offset);
    const b = v128.load(chroma + offset);
    const low = i32x4.shr_s(i32x4.dot_i16x8_s(zipLow16(a, b), weights), 6);
    const high = i32x4.shr_s(i32x4.dot_i16x8_s(zipHigh16(a, b), weights), 6);
    v128.store(target + offset, clamp16(i16x8.add(i16x8.narrow_i32x4_s(low, high), bias), i16x8.splat(0), highest));
  } while ((offset += 16) < <usize>width * 2);
}
