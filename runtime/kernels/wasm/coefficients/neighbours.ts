import {
  AboveDcContext,
  AboveLevelContext,
  Block_Height,
  Block_Width,
  LeftDcContext,
  LeftLevelContext,
  Subsampled_Size,
  state,
} from "../../../../generated/fast";
import { firstBytes, setBytes } from "../symbol/byte-mask";

/** The entries for one plane in each context array, as spec/storage.yaml declares them. */
export const PLANE_CONTEXTS = 16448;

/** A bit for each of 16 bytes that is greater than `limit`. @inline */
function greaterThan(bytes: v128, limit: i8): i32 {
  return i8x16.bitmask(i8x16.gt_s(bytes, i8x16.splat(limit)));
}

// Below, `above` and `left` index the context arrays, and a mask has a bit for each neighbour inside the frame.

/** The context of all_zero in the luma plane. @inline */
export function lumaZeroContext(above: i32, aboveMask: i32, left: i32, leftMask: i32, area: i32): i32 {
  if (Block_Width[state.MiSize] * Block_Height[state.MiSize] == area) return 0;
  const aboveLevels = v128.load(AboveLevelContext.at(above));
  const leftLevels = v128.load(LeftLevelContext.at(left));
  const aboveCoded = <i32>((greaterThan(aboveLevels, 0) & aboveMask) != 0);
  const leftCoded = <i32>((greaterThan(leftLevels, 0) & leftMask) != 0);
  const aboveLarge = <i32>((greaterThan(aboveLevels, 3) & aboveMask) != 0);
  const leftLarge = <i32>((greaterThan(leftLevels, 3) & leftMask) != 0);
  return 1 + aboveCoded + leftCoded + (aboveCoded & leftCoded) + aboveLarge + leftLarge;
}

/** The context of all_zero in a chroma plane. @inline */
export function chromaZeroContext(above: i32, aboveMask: i32, left: i32, leftMask: i32, area: i32): i32 {
  const aboveBytes = v128.or(v128.load(AboveLevelContext.at(above)), v128.load(AboveDcContext.at(above)));
  const leftBytes = v128.or(v128.load(LeftLevelContext.at(left)), v128.load(LeftDcContext.at(left)));
  const aboveCoded = <i32>((greaterThan(aboveBytes, 0) & aboveMask) != 0);
  const leftCoded = <i32>((greaterThan(leftBytes, 0) & leftMask) != 0);
  const size = Subsampled_Size[state.MiSize * 4 + state.subsampling_x * 2 + state.subsampling_y];
  return 7 + aboveCoded + leftCoded + 3 * <i32>(Block_Width[size] * Block_Height[size] > area);
}

/** Positive neighbours less negative ones. @inline */
function signBalance(categories: v128, mask: i32): i32 {
  const positive = i8x16.bitmask(i16x8.shl(categories, 6));
  const negative = i8x16.bitmask(i16x8.shl(categories, 7));
  return popcnt(positive & mask) - popcnt(negative & mask);
}

/** The context of dc_sign. @inline */
export function dcSignContext(above: i32, aboveMask: i32, left: i32, leftMask: i32): i32 {
  const balance =
    signBalance(v128.load(AboveDcContext.at(above)), aboveMask) +
    signBalance(v128.load(LeftDcContext.at(left)), leftMask);
  return <i32>(balance != 0) + <i32>(balance > 0);
}

/** @inline */
export function setContexts(above: i32, w4: i32, left: i32, h4: i32, culLevel: i32, dcCategory: i32): void {
  const level = i8x16.splat(<i8>culLevel);
  const category = i8x16.splat(<i8>dcCategory);
  const across = firstBytes(w4);
  const down = firstBytes(h4);
  setBytes(AboveLevelContext.at(above), across, level);
  setBytes(AboveDcContext.at(above), across, category);
  setBytes(LeftLevelContext.at(left), down, level);
  setBytes(LeftDcContext.at(left), down, category);
}
