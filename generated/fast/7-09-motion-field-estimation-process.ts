// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { Cells } from "../../runtime/core/wasm/index";
import { Abs, Clip3, Min, Round2Signed_wide } from "./4-07-mathematical-functions";
import { get_relative_dist } from "./5-09-frame-header-obu-syntax";
import {
  ALTREF2_FRAME,
  ALTREF_FRAME,
  BWDREF_FRAME,
  GOLDEN_FRAME,
  INTRA_FRAME,
  INTRA_ONLY_FRAME,
  KEY_FRAME,
  LAST2_FRAME,
  LAST_FRAME,
  MAX_FRAME_DISTANCE,
  MAX_OFFSET_HEIGHT,
  MAX_OFFSET_WIDTH,
  MFMV_STACK_SIZE,
  MI_SIZE_LOG2,
} from "./constants";
import {
  Div_Mult,
  MotionFieldMvs,
  OrderHints,
  RefFrameType,
  RefMiCols,
  RefMiRows,
  SavedMvs,
  SavedOrderHints,
  SavedRefFrames,
  projection_process_mv,
  projection_process_projMv,
  ref_frame_idx,
  state,
} from "./state";

/**
 * 7.9.1. General
 * https://aomediacodec.github.io/av1-spec/#general-7
 */
export function motion_field_estimation(): void {
  const w8: i32 = state.MiCols >> 1;
  const h8: i32 = state.MiRows >> 1;
  for (let ref: i32 = LAST_FRAME; ref <= ALTREF_FRAME; ref++) {
    if (0 < h8) {
      if (0 < w8) {
        for (let j: i32 = 0; j < 2; j++) {
          MotionFieldMvs[ref].set(0, j, -1 << 15);
        }
        MotionFieldMvs[ref].repeat(0, 0, 2, 2, w8, h8);
      }
    }
  }
  const lastIdx: i32 = ref_frame_idx[0];
  const curGoldOrderHint: i32 = OrderHints[GOLDEN_FRAME];
  const lastAltOrderHint: i32 = SavedOrderHints[lastIdx * 8 + ALTREF_FRAME];
  const useLast: i32 = lastAltOrderHint !== curGoldOrderHint ? 1 : 0;
  if (useLast === 1) {
    projection_process(LAST_FRAME, -1);
  }
  let refStamp: i32 = MFMV_STACK_SIZE - 2;
  const useBwd: i32 = get_relative_dist(OrderHints[BWDREF_FRAME], state.OrderHint) > 0 ? 1 : 0;
  if (useBwd === 1) {
    const projOutput: i32 = projection_process(BWDREF_FRAME, 1);
    if (projOutput === 1) {
      refStamp = refStamp - 1;
    }
  }
  const useAlt2: i32 = get_relative_dist(OrderHints[ALTREF2_FRAME], state.OrderHint) > 0 ? 1 : 0;
  if (useAlt2 === 1) {
    const projOutput: i32 = projection_process(ALTREF2_FRAME, 1);
    if (projOutput === 1) {
      refStamp = refStamp - 1;
    }
  }
  const useAlt: i32 = get_relative_dist(OrderHints[ALTREF_FRAME], state.OrderHint) > 0 ? 1 : 0;
  if (useAlt === 1 && refStamp >= 0) {
    const projOutput: i32 = projection_process(ALTREF_FRAME, 1);
    if (projOutput === 1) {
      refStamp = refStamp - 1;
    }
  }
  if (refStamp >= 0) {
    projection_process(LAST2_FRAME, -1);
  }
}

/**
 * 7.9.2. Projection process
 * https://aomediacodec.github.io/av1-spec/#projection-process
 */
export function projection_process(src: i32, dstSign: i32): i32 {
  const mv = projection_process_mv;
  const projMv = projection_process_projMv;
  const srcIdx: i32 = ref_frame_idx[src - LAST_FRAME];
  const w8: i32 = state.MiCols >> 1;
  const h8: i32 = state.MiRows >> 1;
  if (
    RefMiRows[srcIdx] !== state.MiRows ||
    RefMiCols[srcIdx] !== state.MiCols ||
    RefFrameType[srcIdx] === INTRA_ONLY_FRAME ||
    RefFrameType[srcIdx] === KEY_FRAME
  ) {
    return 0;
  }
  for (let y8: i32 = 0; y8 < h8; y8++) {
    for (let x8: i32 = 0; x8 < w8; x8++) {
      const row: i32 = 2 * y8 + 1;
      const col: i32 = 2 * x8 + 1;
      const srcRef: i32 = SavedRefFrames[srcIdx].get(row, col);
      if (srcRef > INTRA_FRAME) {
        const refToCur: i32 = get_relative_dist(OrderHints[src], state.OrderHint);
        const refOffset: i32 = get_relative_dist(OrderHints[src], SavedOrderHints[srcIdx * 8 + srcRef]);
        let posValid: i32 =
          Abs(refToCur) <= MAX_FRAME_DISTANCE && Abs(refOffset) <= MAX_FRAME_DISTANCE && refOffset > 0 ? 1 : 0;
        if (posValid !== 0) {
          mv[0] = SavedMvs[srcIdx].get(row, col * 2);
          mv[1] = SavedMvs[srcIdx].get(row, col * 2 + 1);
          get_mv_projection(mv, refToCur * dstSign, refOffset, projMv);
          posValid = get_block_position(x8, y8, dstSign, projMv);
          if (posValid !== 0) {
            for (let dst: i32 = LAST_FRAME; dst <= ALTREF_FRAME; dst++) {
              const refToDst: i32 = get_relative_dist(state.OrderHint, OrderHints[dst]);
              get_mv_projection(mv, refToDst, refOffset, projMv);
              MotionFieldMvs[dst].set(state.PosY8, state.PosX8 * 2, projMv[0]);
              MotionFieldMvs[dst].set(state.PosY8, state.PosX8 * 2 + 1, projMv[1]);
            }
          }
        }
      }
    }
  }
  return 1;
}

/**
 * 7.9.3. Get MV projection process
 * https://aomediacodec.github.io/av1-spec/#get-mv-projection-process
 */
export function get_mv_projection(mv: Cells<i16>, numerator: i32, denominator: i32, projMv: Cells<i32>): void {
  const clippedDenominator: i32 = Min(MAX_FRAME_DISTANCE, denominator);
  const clippedNumerator: i32 = Clip3(-MAX_FRAME_DISTANCE, MAX_FRAME_DISTANCE, numerator);
  for (let i: i32 = 0; i < 2; i++) {
    const scaled: i32 = i32(
      Round2Signed_wide(i64(mv[i] * clippedNumerator) * i64(Div_Mult[clippedDenominator]), i64(14)),
    );
    projMv[i] = Clip3(-(1 << 14) + 1, (1 << 14) - 1, scaled);
  }
}

/**
 * 7.9.4. Get block position process
 * https://aomediacodec.github.io/av1-spec/#get-block-position-process
 */
export function get_block_position(x8: i32, y8: i32, dstSign: i32, projMv: Cells<i32>): i32 {
  state.get_block_position_shared_posValid = 1;
  state.PosY8 = project(y8, projMv[0], dstSign, state.MiRows >> 1, MAX_OFFSET_HEIGHT);
  state.PosX8 = project(x8, projMv[1], dstSign, state.MiCols >> 1, MAX_OFFSET_WIDTH);
  const posValid: i32 = state.get_block_position_shared_posValid;
  return posValid;
}

/**
 * 7.9.4. Get block position process
 * https://aomediacodec.github.io/av1-spec/#get-block-position-process
 */
export function project(v8: i32, delta: i32, dstSign: i32, max8: i32, maxOff8: i32): i32 {
  let offset8: i32 = 0;
  const base8: i32 = (v8 >> 3) << 3;
  if (delta >= 0) {
    offset8 = delta >> (3 + 1 + MI_SIZE_LOG2);
  } else {
    offset8 = 0 - (-delta >> (3 + 1 + MI_SIZE_LOG2));
  }
  v8 += dstSign * offset8;
  if (v8 < 0 || v8 >= max8 || v8 < base8 - maxOff8 || v8 >= base8 + 8 + maxOff8) {
    state.get_block_position_shared_posValid = 0;
  }
  return v8;
}
