// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { fatalViolation } from "../../runtime/core/wasm/index";
import { Abs } from "./4-07-mathematical-functions";
import { BLOCK_128X128, BLOCK_64X64, INTRABC_DELAY_SB64, MI_SIZE } from "./constants";
import {
  AboveDcContext,
  AboveLevelContext,
  AboveSegPredContext,
  Block_Height,
  Block_Width,
  LeftDcContext,
  LeftLevelContext,
  LeftSegPredContext,
  Mv,
  state,
} from "./state";

/**
 * 6.10.2. Decode tile semantics
 * https://aomediacodec.github.io/av1-spec/#decode-tile-semantics
 */
export function clear_left_context(): void {
  LeftLevelContext.fill(0, 0, 49344);
  LeftDcContext.fill(0, 0, 49344);
  LeftSegPredContext.fill(0, 0, 16448);
}

/**
 * 6.10.2. Decode tile semantics
 * https://aomediacodec.github.io/av1-spec/#decode-tile-semantics
 */
export function clear_above_context(): void {
  AboveLevelContext.fill(0, 0, 49344);
  AboveDcContext.fill(0, 0, 49344);
  AboveSegPredContext.fill(0, 0, 16448);
}

/**
 * 6.10.25. Assign mv semantics
 * https://aomediacodec.github.io/av1-spec/#assign-mv-semantics
 */
export function is_mv_valid(isCompound: i32): i32 {
  for (let i: i32 = 0; i < 1 + isCompound; i++) {
    for (let comp: i32 = 0; comp < 2; comp++) {
      if (Abs(Mv[i * 2 + comp]) >= 1 << 14) {
        return 0;
      }
    }
  }
  if (state.use_intrabc === 0) {
    return 1;
  }
  const bw: i32 = Block_Width[state.MiSize];
  const bh: i32 = Block_Height[state.MiSize];
  if ((Mv[0] & 7) !== 0 || (Mv[1] & 7) !== 0) {
    return 0;
  }
  const deltaRow: i32 = Mv[0] >> 3;
  const deltaCol: i32 = Mv[1] >> 3;
  let srcTopEdge: i32 = state.MiRow * MI_SIZE + deltaRow;
  let srcLeftEdge: i32 = state.MiCol * MI_SIZE + deltaCol;
  const srcBottomEdge: i32 = srcTopEdge + bh;
  const srcRightEdge: i32 = srcLeftEdge + bw;
  if (state.HasChroma !== 0) {
    if (bw < 8 && state.subsampling_x !== 0) {
      srcLeftEdge -= 4;
    }
    if (bh < 8 && state.subsampling_y !== 0) {
      srcTopEdge -= 4;
    }
  }
  if (
    srcTopEdge < state.MiRowStart * MI_SIZE ||
    srcLeftEdge < state.MiColStart * MI_SIZE ||
    srcBottomEdge > state.MiRowEnd * MI_SIZE ||
    srcRightEdge > state.MiColEnd * MI_SIZE
  ) {
    return 0;
  }
  const sbSize: i32 = state.use_128x128_superblock !== 0 ? BLOCK_128X128 : BLOCK_64X64;
  const sbH: i32 = Block_Height[sbSize];
  const activeSbRow: i32 = (state.MiRow * MI_SIZE) / sbH;
  const activeSb64Col: i32 = (state.MiCol * MI_SIZE) >> 6;
  const srcSbRow: i32 = (srcBottomEdge - 1) / sbH;
  const srcSb64Col: i32 = (srcRightEdge - 1) >> 6;
  const totalSb64PerRow: i32 = ((state.MiColEnd - state.MiColStart - 1) >> 4) + 1;
  const activeSb64: i32 = activeSbRow * totalSb64PerRow + activeSb64Col;
  const srcSb64: i32 = srcSbRow * totalSb64PerRow + srcSb64Col;
  if (srcSb64 >= activeSb64 - INTRABC_DELAY_SB64) {
    return 0;
  }
  const gradient: i32 = 1 + INTRABC_DELAY_SB64 + state.use_128x128_superblock;
  const wfOffset: i32 = gradient * (activeSbRow - srcSbRow);
  if (srcSbRow > activeSbRow || srcSb64Col >= activeSb64Col - INTRABC_DELAY_SB64 + wfOffset) {
    return 0;
  }
  return 1;
}

/**
 * 6.10.34. Coefficients semantics
 * https://aomediacodec.github.io/av1-spec/#coefficients-semantics
 */
export function check_golomb_length(length: i32, golomb_length_bit: i32): void {
  if (length === 20) {
    if (!(golomb_length_bit === 1)) fatalViolation(115, f64(length), 0, 0, 0);
  }
}
