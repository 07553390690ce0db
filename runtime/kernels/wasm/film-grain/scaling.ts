// Scales a row of noise by the picture's brightness, and adds it.
import { MC_IDENTITY, scale_lut, state } from "../../../../generated/fast";
import { clamp16, splat16, weightPair, zipHigh16, zipLow16 } from "../filtering/lanes";

const LARGEST_INDEX: u32 = 4095;
const TABLE_BYTES: i32 = (LARGEST_INDEX + 1) * 2;
/** By plane and sample value: the scaling, as a fraction of 1 << 15. */
const tables = memory.data(3 * TABLE_BYTES, 16);

export function prepareScaling(plane: i32): void {
  const shift = 15 - state.ScalingShift;
  for (let value = 0; value < 1 << state.BitDepth; value++) {
    store<i16>(tables + plane * TABLE_BYTES + value * 2, scale_lut(plane, value) << shift);
  }
}

/** Masked, because the cells beyond a row's end may hold anything. @inline */
function entry(table: usize, index: u32): usize {
  return table + (index & LARGEST_INDEX) * 2;
}

/** @inline */
function lookUp(table: usize, indices: usize): v128 {
  let low = v128.load32_zero(entry(table, load<u16>(indices)));
  let high = v128.load32_zero(entry(table, load<u16>(indices, 8)));
  low = v128.load16_lane(entry(table, load<u16>(indices, 2)), low, 1);
  high = v128.load16_lane(entry(table, load<u16>(indices, 10)), high, 1);
  low = v128.load16_lane(entry(table, load<u16>(indices, 4)), low, 2);
  high = v128.load16_lane(entry(table, load<u16>(indices, 12)), high, 2);
  low = v128.load16_lane(entry(table, load<u16>(indices, 6)), low, 3);
  high = v128.load16_lane(entry(table, load<u16>(indices, 14)), high, 3);
  return v128.shuffle<i64>(low, high, 0, 2);
}

/** `indices` holds the value by which each sample's noise is scaled. */
export function addScaledNoise(
  target: usize,
  source: usize,
  indices: usize,
  noise: usize,
  width: i32,
  plane: i32,
): void {
  const depthShift = state.BitDepth - 8;
  const restricted = state.clip_to_restricted_range;
  const restrictedTop = plane == 0 || state.matrix_coefficients == MC_IDENTITY ? 235 : 240;
  const lowest = splat16(restricted ? 16 << depthShift : 0);
  const highest = splat16(restricted ? restrictedTop << depthShift : (256 << depthShift) - 1);
  const table = tables + plane * TABLE_BYTES;
  let offset: usize = 0;
  do {
    const scaled = i16x8.q15mulr_sat_s(lookUp(table, indices + offset), v128.load(noise + offset));
    v128.store(target + offset, clamp16(i16x8.add(v128.load(source + offset), scaled), lowest, highest));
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
