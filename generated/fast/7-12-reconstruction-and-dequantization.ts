// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { Abs_wide, Clip1, Clip3, Min, Round2 } from "./4-07-mathematical-functions";
import { seg_feature_active_idx } from "./5-11-tile-group-obu-syntax";
import { inverse_transform_2d_process } from "./7-13-inverse-transform-process";
import {
  ADST_FLIPADST,
  DCT_FLIPADST,
  FLIPADST_ADST,
  FLIPADST_DCT,
  FLIPADST_FLIPADST,
  H_FLIPADST,
  IDTX,
  SEG_LVL_ALT_Q,
  TX_16X32,
  TX_16X64,
  TX_32X16,
  TX_32X32,
  TX_32X64,
  TX_64X16,
  TX_64X32,
  TX_64X64,
  V_FLIPADST,
} from "./constants";
import {
  Ac_Qlookup,
  CurrFrame,
  Dc_Qlookup,
  Dequant,
  FeatureData,
  Qm_Offset,
  Quant,
  Quantizer_Matrix,
  Residual,
  SegQMLevel,
  Tx_Height_Log2,
  Tx_Width_Log2,
  state,
} from "./state";

/**
 * 7.12.2. Dequantization functions
 * https://aomediacodec.github.io/av1-spec/#dequantization-functions
 */
export function dc_q(b: i32): i32 {
  return Dc_Qlookup[((state.BitDepth - 8) >> 1) * 256 + Clip3(0, 255, b)];
}

/**
 * 7.12.2. Dequantization functions
 * https://aomediacodec.github.io/av1-spec/#dequantization-functions
 */
export function ac_q(b: i32): i32 {
  return Ac_Qlookup[((state.BitDepth - 8) >> 1) * 256 + Clip3(0, 255, b)];
}

/**
 * 7.12.2. Dequantization functions
 * https://aomediacodec.github.io/av1-spec/#dequantization-functions
 */
export function get_qindex(ignoreDeltaQ: i32, segmentId: i32): i32 {
  if (seg_feature_active_idx(segmentId, SEG_LVL_ALT_Q) === 1) {
    // Step 1
    const data: i32 = FeatureData[segmentId * 8 + SEG_LVL_ALT_Q];
    // Step 2
    let qindex: i32 = state.base_q_idx + data;
    // Step 3
    if (ignoreDeltaQ === 0 && state.delta_q_present === 1) {
      qindex = state.CurrentQIndex + data;
    }
    // Step 4
    return Clip3(0, 255, qindex);
  } else if (ignoreDeltaQ === 0 && state.delta_q_present === 1) {
    return state.CurrentQIndex;
  } else {
    return state.base_q_idx;
  }
}

/**
 * 7.12.2. Dequantization functions
 * https://aomediacodec.github.io/av1-spec/#dequantization-functions
 */
export function get_dc_quant(plane: i32): i32 {
  if (plane === 0) {
    return dc_q(get_qindex(0, state.segment_id) + state.DeltaQYDc);
  } else if (plane === 1) {
    return dc_q(get_qindex(0, state.segment_id) + state.DeltaQUDc);
  } else {
    // plane == 2
    return dc_q(get_qindex(0, state.segment_id) + state.DeltaQVDc);
  }
}

/**
 * 7.12.2. Dequantization functions
 * https://aomediacodec.github.io/av1-spec/#dequantization-functions
 */
export function get_ac_quant(plane: i32): i32 {
  if (plane === 0) {
    return ac_q(get_qindex(0, state.segment_id));
  } else if (plane === 1) {
    return ac_q(get_qindex(0, state.segment_id) + state.DeltaQUAc);
  } else {
    // plane == 2
    return ac_q(get_qindex(0, state.segment_id) + state.DeltaQVAc);
  }
}

/**
 * 7.12.3. Reconstruct process
 * https://aomediacodec.github.io/av1-spec/#reconstruct-process
 */
export function reconstruct(plane: i32, x: i32, y: i32, txSz: i32): void {
  let dqDenom: i32 = 0;
  let flipUD: i32 = 0;
  let flipLR: i32 = 0;
  let q: i32 = 0;
  let q2: i32 = 0;
  if (txSz === TX_32X32 || txSz === TX_16X32 || txSz === TX_32X16 || txSz === TX_16X64 || txSz === TX_64X16) {
    dqDenom = 2;
  } else if (txSz === TX_64X64 || txSz === TX_32X64 || txSz === TX_64X32) {
    dqDenom = 4;
  } else {
    dqDenom = 1;
  }
  const log2W: i32 = Tx_Width_Log2[txSz];
  const log2H: i32 = Tx_Height_Log2[txSz];
  const w: i32 = 1 << log2W;
  const h: i32 = 1 << log2H;
  const tw: i32 = Min(32, w);
  const th: i32 = Min(32, h);
  if (
    state.PlaneTxType === FLIPADST_DCT ||
    state.PlaneTxType === FLIPADST_ADST ||
    state.PlaneTxType === V_FLIPADST ||
    state.PlaneTxType === FLIPADST_FLIPADST
  ) {
    flipUD = 1;
  } else {
    flipUD = 0;
  }
  if (
    state.PlaneTxType === DCT_FLIPADST ||
    state.PlaneTxType === ADST_FLIPADST ||
    state.PlaneTxType === H_FLIPADST ||
    state.PlaneTxType === FLIPADST_FLIPADST
  ) {
    flipLR = 1;
  } else {
    flipLR = 0;
  }
  // Step 1
  for (let i: i32 = 0; i < th; i++) {
    for (let j: i32 = 0; j < tw; j++) {
      // Step 1.a
      if (i === 0 && j === 0) {
        q = get_dc_quant(plane);
      } else {
        q = get_ac_quant(plane);
      }
      // Step 1.b
      if (state.using_qmatrix === 1 && state.PlaneTxType < IDTX && SegQMLevel[plane * 8 + state.segment_id] < 15) {
        q2 = Round2(
          q *
            Quantizer_Matrix[
              SegQMLevel[plane * 8 + state.segment_id] * 6688 +
                (plane > 0 ? 1 : 0) * 3344 +
                (Qm_Offset[txSz] + i * tw + j)
            ],
          5,
        );
      } else {
        q2 = q;
      }
      // Step 1.c
      const dq: i64 = i64(Quant[i * tw + j]) * i64(q2);
      // Step 1.d
      const sign: i32 = dq < i64(0) ? -1 : 1;
      // Step 1.e
      const dq2: i32 = (sign * i32(Abs_wide(dq) & i64(16777215))) / dqDenom;
      // Step 1.f
      Dequant[i * 64 + j] = Clip3(-(1 << (7 + state.BitDepth)), (1 << (7 + state.BitDepth)) - 1, dq2);
    }
  }
  // Step 2
  inverse_transform_2d_process(txSz);
  if (state.Lossless !== 0) {
    check_lossless_residual(w, h);
  }
  // Step 3
  for (let i: i32 = 0; i < h; i++) {
    for (let j: i32 = 0; j < w; j++) {
      const xx: i32 = flipLR !== 0 ? w - j - 1 : j;
      const yy: i32 = flipUD !== 0 ? h - i - 1 : i;
      CurrFrame[plane].set(y + yy, x + xx, Clip1(CurrFrame[plane].get(y + yy, x + xx) + Residual[i * 64 + j]));
    }
  }
}

/**
 * 7.12.3. Reconstruct process
 * https://aomediacodec.github.io/av1-spec/#reconstruct-process
 */
export function check_lossless_residual(w: i32, h: i32): void {
  for (let i: i32 = 0; i < h; i++) {
    for (let j: i32 = 0; j < w; j++) {}
  }
}
