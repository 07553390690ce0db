// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { Cells, Grids, quotient } from "../../runtime/core/wasm/index";
import {
  Abs,
  Abs_wide,
  Clip1,
  Clip3,
  Clip3_wide,
  FloorLog2_wide,
  Max,
  Min,
  Round2,
  Round2Signed,
  Round2Signed_wide,
  Round2_wide,
} from "./4-07-mathematical-functions";
import { get_relative_dist } from "./5-09-frame-header-obu-syntax";
import { get_plane_residual_size, is_directional_mode, is_scaled } from "./5-11-tile-group-obu-syntax";
import {
  ANGLE_STEP,
  BLOCK_8X8,
  BLOCK_SIZES,
  COMPOUND_AVERAGE,
  COMPOUND_DIFFWTD,
  COMPOUND_DISTANCE,
  COMPOUND_INTRA,
  COMPOUND_WEDGE,
  DC_PRED,
  DIV_LUT_BITS,
  DIV_LUT_PREC_BITS,
  EIGHTTAP,
  EIGHTTAP_SHARP,
  EIGHTTAP_SMOOTH,
  FILTER_BITS,
  GLOBALMV,
  GLOBAL_GLOBALMV,
  II_H_PRED,
  II_SMOOTH_PRED,
  II_V_PRED,
  INTRA_EDGE_TAPS,
  INTRA_FILTER_SCALE_BITS,
  INTRA_FRAME,
  LAST_FRAME,
  LOCALWARP,
  LS_MV_MAX,
  MASK_MASTER_SIZE,
  MAX_FRAME_DISTANCE,
  MAX_SB_SIZE,
  MI_SIZE,
  OBMC,
  REF_SCALE_SHIFT,
  SCALE_SUBPEL_BITS,
  SMOOTH_H_PRED,
  SMOOTH_PRED,
  SMOOTH_V_PRED,
  SUBPEL_BITS,
  SUBPEL_MASK,
  TRANSLATION,
  WARPEDDIFF_PREC_BITS,
  WARPEDMODEL_NONDIAGAFFINE_CLAMP,
  WARPEDMODEL_PREC_BITS,
  WARPEDMODEL_TRANS_CLAMP,
  WARPEDPIXEL_PREC_SHIFTS,
  WARP_PARAM_REDUCE_BITS,
  WEDGE_HORIZONTAL,
  WEDGE_OBLIQUE117,
  WEDGE_OBLIQUE153,
  WEDGE_OBLIQUE27,
  WEDGE_OBLIQUE63,
  WEDGE_TYPES,
  WEDGE_VERTICAL,
} from "./constants";
import {
  AboveRow,
  Block_Height,
  Block_Width,
  Bx,
  By,
  CandList,
  ColorMapUV,
  ColorMapY,
  CurrFrame,
  Div_Lut,
  Dr_Intra_Derivative,
  FrameStore,
  GmType,
  Ii_Weights_1d,
  InterpFilters,
  Intra_Edge_Kernel,
  Intra_Filter_Taps,
  LeftCol,
  LocalWarpParams,
  Mask,
  MasterMask,
  MiSizes,
  Mi_Height_Log2,
  Mi_Width_Log2,
  Mode_To_Angle,
  Mv,
  Mvs,
  Num_4x4_Blocks_High,
  Num_4x4_Blocks_Wide,
  Obmc_Mask_16,
  Obmc_Mask_2,
  Obmc_Mask_32,
  Obmc_Mask_4,
  Obmc_Mask_8,
  OrderHints,
  Quant_Dist_Lookup,
  Quant_Dist_Weight,
  RefFrame,
  RefFrameHeight,
  RefFrameWidth,
  RefFrames,
  RefUpscaledWidth,
  Sm_Weights_Tx_16x16,
  Sm_Weights_Tx_32x32,
  Sm_Weights_Tx_4x4,
  Sm_Weights_Tx_64x64,
  Sm_Weights_Tx_8x8,
  Subpel_Filters,
  Tx_Height,
  Tx_Height_Log2,
  Tx_Width,
  Tx_Width_Log2,
  UVModes,
  Warped_Filters,
  WedgeMasks,
  Wedge_Bits,
  Wedge_Codebook,
  Wedge_Master_Oblique_Even,
  Wedge_Master_Oblique_Odd,
  Wedge_Master_Vertical,
  YModes,
  block_inter_prediction_process_intermediate,
  block_warp_process_intermediate,
  distance_weights_process_dist,
  gm_params,
  intra_edge_filter_process_edge,
  intra_edge_upsample_process_dup,
  palette_colors_u,
  palette_colors_v,
  palette_colors_y,
  predict_chroma_from_luma_L,
  predict_inter_mv,
  predict_inter_preds,
  predict_intra_pred,
  predict_overlap_mv,
  predict_overlap_obmcPred,
  recursive_intra_prediction_process_p,
  ref_frame_idx,
  state,
  warp_estimation_process_A,
} from "./state";

/**
 * 7.11.2.1. General
 * https://aomediacodec.github.io/av1-spec/#general-11
 */
export function predict_intra(
  plane: i32,
  x: i32,
  y: i32,
  haveLeft: i32,
  haveAbove: i32,
  haveAboveRight: i32,
  haveBelowLeft: i32,
  mode: i32,
  log2W: i32,
  log2H: i32,
): void {
  const pred = predict_intra_pred;
  let i: i32 = 0;
  const w: i32 = 1 << log2W;
  const h: i32 = 1 << log2H;
  let maxX: i32 = state.MiCols * MI_SIZE - 1;
  let maxY: i32 = state.MiRows * MI_SIZE - 1;
  if (plane > 0) {
    maxX = ((state.MiCols * MI_SIZE) >> state.subsampling_x) - 1;
    maxY = ((state.MiRows * MI_SIZE) >> state.subsampling_y) - 1;
  }
  for (i = 0; i < w + h; i++) {
    if (haveAbove === 0 && haveLeft === 1) {
      AboveRow[i + 16] = CurrFrame[plane].get(y, x - 1);
    } else if (haveAbove === 0 && haveLeft === 0) {
      AboveRow[i + 16] = (1 << (state.BitDepth - 1)) - 1;
    } else {
      const aboveLimit: i32 = Min(maxX, x + (haveAboveRight !== 0 ? 2 * w : w) - 1);
      AboveRow[i + 16] = CurrFrame[plane].get(y - 1, Min(aboveLimit, x + i));
    }
  }
  for (i = 0; i < w + h; i++) {
    if (haveLeft === 0 && haveAbove === 1) {
      LeftCol[i + 16] = CurrFrame[plane].get(y - 1, x);
    } else if (haveLeft === 0 && haveAbove === 0) {
      LeftCol[i + 16] = (1 << (state.BitDepth - 1)) + 1;
    } else {
      const leftLimit: i32 = Min(maxY, y + (haveBelowLeft !== 0 ? 2 * h : h) - 1);
      LeftCol[i + 16] = CurrFrame[plane].get(Min(leftLimit, y + i), x - 1);
    }
  }
  i = -1;
  if (haveAbove === 1 && haveLeft === 1) {
    AboveRow[15] = CurrFrame[plane].get(y - 1, x - 1);
  } else if (haveAbove === 1) {
    AboveRow[15] = CurrFrame[plane].get(y - 1, x);
  } else if (haveLeft === 1) {
    AboveRow[15] = CurrFrame[plane].get(y, x - 1);
  } else {
    AboveRow[15] = 1 << (state.BitDepth - 1);
  }
  i = -1;
  LeftCol[i + 16] = AboveRow[15];
  if (plane === 0 && state.use_filter_intra !== 0) {
    recursive_intra_prediction_process(w, h, pred);
  } else if (is_directional_mode(mode) !== 0) {
    directional_intra_prediction_process(plane, x, y, haveLeft, haveAbove, mode, w, h, maxX, maxY, pred);
  } else if (mode === SMOOTH_PRED || mode === SMOOTH_V_PRED || mode === SMOOTH_H_PRED) {
    smooth_intra_prediction_process(mode, log2W, log2H, w, h, pred);
  } else if (mode === DC_PRED) {
    dc_intra_prediction_process(haveLeft, haveAbove, log2W, log2H, w, h, pred);
  } else {
    // mode == PAETH_PRED
    basic_intra_prediction_process(w, h, pred);
  }
  for (i = 0; i < h; i++) {
    for (let j: i32 = 0; j < w; j++) {
      CurrFrame[plane].set(y + i, x + j, pred[i * 64 + j]);
    }
  }
}

/**
 * 7.11.2.2. Basic intra prediction process
 * https://aomediacodec.github.io/av1-spec/#basic-intra-prediction-process
 */
export function basic_intra_prediction_process(w: i32, h: i32, pred: Cells<i16>): void {
  for (let i: i32 = 0; i < h; i++) {
    for (let j: i32 = 0; j < w; j++) {
      // Step 1
      const base: i32 = AboveRow[j + 16] + LeftCol[i + 16] - AboveRow[15];
      // Step 2
      const pLeft: i32 = Abs(base - LeftCol[i + 16]);
      // Step 3
      const pTop: i32 = Abs(base - AboveRow[j + 16]);
      // Step 4
      const pTopLeft: i32 = Abs(base - AboveRow[15]);
      // Step 5
      if (pLeft <= pTop && pLeft <= pTopLeft) {
        pred[i * 64 + j] = LeftCol[i + 16];
      } else if (pTop <= pTopLeft) {
        pred[i * 64 + j] = AboveRow[j + 16];
      } else {
        // Step 7
        pred[i * 64 + j] = AboveRow[15];
      }
    }
  }
}

/**
 * 7.11.2.3. Recursive intra prediction process
 * https://aomediacodec.github.io/av1-spec/#recursive-intra-prediction-process
 */
export function recursive_intra_prediction_process(w: i32, h: i32, pred: Cells<i16>): void {
  const p = recursive_intra_prediction_process_p;
  const w4: i32 = w >> 2;
  const h2: i32 = h >> 1;
  for (let i2: i32 = 0; i2 < h2; i2++) {
    for (let j4: i32 = 0; j4 < w4; j4++) {
      for (let i: i32 = 0; i <= 6; i++) {
        if (i < 5) {
          if (i2 === 0) {
            p[i] = AboveRow[(j4 << 2) + i - 1 + 16];
          } else if (j4 === 0 && i === 0) {
            p[i] = LeftCol[(i2 << 1) - 1 + 16];
          } else {
            p[i] = pred[((i2 << 1) - 1) * 64 + ((j4 << 2) + i - 1)];
          }
        } else {
          // i >= 5
          if (j4 === 0) {
            p[i] = LeftCol[(i2 << 1) + i - 5 + 16];
          } else {
            // j4 != 0
            p[i] = pred[((i2 << 1) + i - 5) * 64 + ((j4 << 2) - 1)];
          }
        }
      }
      for (let i1: i32 = 0; i1 <= 1; i1++) {
        for (let j1: i32 = 0; j1 <= 3; j1++) {
          let pr: i32 = 0;
          for (let i: i32 = 0; i <= 6; i++) {
            pr += Intra_Filter_Taps[state.filter_intra_mode * 56 + ((i1 << 2) + j1) * 7 + i] * p[i];
          }
          pred[((i2 << 1) + i1) * 64 + ((j4 << 2) + j1)] = Clip1(Round2Signed(pr, INTRA_FILTER_SCALE_BITS));
        }
      }
    }
  }
}

/**
 * 7.11.2.4. Directional intra prediction process
 * https://aomediacodec.github.io/av1-spec/#directional-intra-prediction-process
 */
export function directional_intra_prediction_process(
  plane: i32,
  x: i32,
  y: i32,
  haveLeft: i32,
  haveAbove: i32,
  mode: i32,
  w: i32,
  h: i32,
  maxX: i32,
  maxY: i32,
  pred: Cells<i16>,
): void {
  let angleDelta: i32 = 0;
  let filterType: i32 = 0;
  let numPx: i32 = 0;
  let dx: i32 = 0;
  let dy: i32 = 0;
  // Step 1
  if (plane === 0) {
    angleDelta = state.AngleDeltaY;
  } else {
    // plane != 0
    angleDelta = state.AngleDeltaUV;
  }
  // Step 2
  const pAngle: i32 = Mode_To_Angle[mode] + angleDelta * ANGLE_STEP;
  // Step 3
  let upsampleAbove: i32 = 0;
  let upsampleLeft: i32 = 0;
  // Step 4
  if (state.enable_intra_edge_filter === 1) {
    if (pAngle !== 90 && pAngle !== 180) {
      if (pAngle > 90 && pAngle < 180 && w + h >= 24) {
        LeftCol[15] = filter_corner_process();
        AboveRow[15] = LeftCol[15];
      }
      filterType = get_filter_type(plane);
      if (haveAbove === 1) {
        const strength: i32 = intra_edge_filter_strength_selection_process(w, h, filterType, pAngle - 90);
        numPx = Min(w, maxX - x + 1) + (pAngle < 90 ? h : 0) + 1;
        intra_edge_filter_process(numPx, strength, 0);
      }
      if (haveLeft === 1) {
        const strength: i32 = intra_edge_filter_strength_selection_process(w, h, filterType, pAngle - 180);
        numPx = Min(h, maxY - y + 1) + (pAngle > 180 ? w : 0) + 1;
        intra_edge_filter_process(numPx, strength, 1);
      }
    }
    upsampleAbove = intra_edge_upsample_selection_process(w, h, filterType, pAngle - 90);
    numPx = w + (pAngle < 90 ? h : 0);
    if (upsampleAbove === 1) {
      intra_edge_upsample_process(numPx, 0);
    }
    upsampleLeft = intra_edge_upsample_selection_process(w, h, filterType, pAngle - 180);
    numPx = h + (pAngle > 180 ? w : 0);
    if (upsampleLeft === 1) {
      intra_edge_upsample_process(numPx, 1);
    }
  }
  // Step 5
  if (pAngle < 90) {
    dx = Dr_Intra_Derivative[pAngle];
  } else if (pAngle > 90 && pAngle < 180) {
    dx = Dr_Intra_Derivative[180 - pAngle];
  }
  // Step 6
  if (pAngle > 90 && pAngle < 180) {
    dy = Dr_Intra_Derivative[pAngle - 90];
  } else if (pAngle > 180) {
    dy = Dr_Intra_Derivative[270 - pAngle];
  }
  // Step 7
  if (pAngle < 90) {
    for (let i: i32 = 0; i < h; i++) {
      for (let j: i32 = 0; j < w; j++) {
        const idx: i32 = (i + 1) * dx;
        const base: i32 = (idx >> (6 - upsampleAbove)) + (j << upsampleAbove);
        const shift: i32 = ((idx << upsampleAbove) >> 1) & 31;
        const maxBaseX: i32 = (w + h - 1) << upsampleAbove;
        if (base < maxBaseX) {
          pred[i * 64 + j] = Round2(AboveRow[base + 16] * (32 - shift) + AboveRow[base + 1 + 16] * shift, 5);
        } else {
          // base >= maxBaseX
          pred[i * 64 + j] = AboveRow[maxBaseX + 16];
        }
      }
    }
  } else if (pAngle > 90 && pAngle < 180) {
    for (let i: i32 = 0; i < h; i++) {
      for (let j: i32 = 0; j < w; j++) {
        let idx: i32 = (j << 6) - (i + 1) * dx;
        let base: i32 = idx >> (6 - upsampleAbove);
        if (base >= -(1 << upsampleAbove)) {
          const shift: i32 = ((idx << upsampleAbove) >> 1) & 31;
          pred[i * 64 + j] = Round2(AboveRow[base + 16] * (32 - shift) + AboveRow[base + 1 + 16] * shift, 5);
        } else {
          // base < -(1 << upsampleAbove)
          idx = (i << 6) - (j + 1) * dy;
          base = idx >> (6 - upsampleLeft);
          const shift: i32 = ((idx << upsampleLeft) >> 1) & 31;
          pred[i * 64 + j] = Round2(LeftCol[base + 16] * (32 - shift) + LeftCol[base + 1 + 16] * shift, 5);
        }
      }
    }
  } else if (pAngle > 180) {
    for (let i: i32 = 0; i < h; i++) {
      for (let j: i32 = 0; j < w; j++) {
        const idx: i32 = (j + 1) * dy;
        const base: i32 = (idx >> (6 - upsampleLeft)) + (i << upsampleLeft);
        const shift: i32 = ((idx << upsampleLeft) >> 1) & 31;
        pred[i * 64 + j] = Round2(LeftCol[base + 16] * (32 - shift) + LeftCol[base + 1 + 16] * shift, 5);
      }
    }
  } else if (pAngle === 90) {
    for (let j: i32 = 0; j < w; j++) {
      for (let i: i32 = 0; i < h; i++) {
        pred[i * 64 + j] = AboveRow[j + 16];
      }
    }
  } else if (pAngle === 180) {
    for (let j: i32 = 0; j < w; j++) {
      for (let i: i32 = 0; i < h; i++) {
        pred[i * 64 + j] = LeftCol[i + 16];
      }
    }
  }
}

/**
 * 7.11.2.5. DC intra prediction process
 * https://aomediacodec.github.io/av1-spec/#dc-intra-prediction-process
 */
export function dc_intra_prediction_process(
  haveLeft: i32,
  haveAbove: i32,
  log2W: i32,
  log2H: i32,
  w: i32,
  h: i32,
  pred: Cells<i16>,
): void {
  if (haveLeft === 1 && haveAbove === 1) {
    let sum: i32 = 0;
    for (let k: i32 = 0; k < h; k++) {
      sum += LeftCol[k + 16];
    }
    for (let k: i32 = 0; k < w; k++) {
      sum += AboveRow[k + 16];
    }
    sum += (w + h) >> 1;
    const avg: i32 = quotient<i32>(sum, w + h);
    for (let i: i32 = 0; i < h; i++) {
      for (let j: i32 = 0; j < w; j++) {
        pred[i * 64 + j] = avg;
      }
    }
  } else if (haveLeft === 1 && haveAbove === 0) {
    let sum: i32 = 0;
    for (let k: i32 = 0; k < h; k++) {
      sum += LeftCol[k + 16];
    }
    const leftAvg: i32 = Clip1((sum + (h >> 1)) >> log2H);
    for (let i: i32 = 0; i < h; i++) {
      for (let j: i32 = 0; j < w; j++) {
        pred[i * 64 + j] = leftAvg;
      }
    }
  } else if (haveLeft === 0 && haveAbove === 1) {
    let sum: i32 = 0;
    for (let k: i32 = 0; k < w; k++) {
      sum += AboveRow[k + 16];
    }
    const aboveAvg: i32 = Clip1((sum + (w >> 1)) >> log2W);
    for (let i: i32 = 0; i < h; i++) {
      for (let j: i32 = 0; j < w; j++) {
        pred[i * 64 + j] = aboveAvg;
      }
    }
  } else {
    // (haveLeft == 0) && (haveAbove == 0)
    for (let i: i32 = 0; i < h; i++) {
      for (let j: i32 = 0; j < w; j++) {
        pred[i * 64 + j] = 1 << (state.BitDepth - 1);
      }
    }
  }
}

/**
 * 7.11.2.6. Smooth intra prediction process
 * https://aomediacodec.github.io/av1-spec/#smooth-intra-prediction-process
 */
export function smooth_intra_prediction_process(
  mode: i32,
  log2W: i32,
  log2H: i32,
  w: i32,
  h: i32,
  pred: Cells<i16>,
): void {
  let smWeightsX = changetype<Cells<u8>>(0);
  let smWeightsY = changetype<Cells<u8>>(0);
  let smWeights = changetype<Cells<u8>>(0);
  if (mode === SMOOTH_PRED) {
    for (let i: i32 = 0; i < h; i++) {
      for (let j: i32 = 0; j < w; j++) {
        // Step 1
        if (log2W === 2) {
          smWeightsX = Sm_Weights_Tx_4x4;
        } else if (log2W === 3) {
          smWeightsX = Sm_Weights_Tx_8x8;
        } else if (log2W === 4) {
          smWeightsX = Sm_Weights_Tx_16x16;
        } else if (log2W === 5) {
          smWeightsX = Sm_Weights_Tx_32x32;
        } else {
          // log2W == 6
          smWeightsX = Sm_Weights_Tx_64x64;
        }
        // Step 2
        if (log2H === 2) {
          smWeightsY = Sm_Weights_Tx_4x4;
        } else if (log2H === 3) {
          smWeightsY = Sm_Weights_Tx_8x8;
        } else if (log2H === 4) {
          smWeightsY = Sm_Weights_Tx_16x16;
        } else if (log2H === 5) {
          smWeightsY = Sm_Weights_Tx_32x32;
        } else {
          // log2H == 6
          smWeightsY = Sm_Weights_Tx_64x64;
        }
        // Step 3
        const smoothPred: i32 =
          smWeightsY[i] * AboveRow[j + 16] +
          (256 - smWeightsY[i]) * LeftCol[h - 1 + 16] +
          smWeightsX[j] * LeftCol[i + 16] +
          (256 - smWeightsX[j]) * AboveRow[w - 1 + 16];
        // Step 4
        pred[i * 64 + j] = Round2(smoothPred, 9);
      }
    }
  } else if (mode === SMOOTH_V_PRED) {
    for (let i: i32 = 0; i < h; i++) {
      for (let j: i32 = 0; j < w; j++) {
        // Step 1
        if (log2H === 2) {
          smWeights = Sm_Weights_Tx_4x4;
        } else if (log2H === 3) {
          smWeights = Sm_Weights_Tx_8x8;
        } else if (log2H === 4) {
          smWeights = Sm_Weights_Tx_16x16;
        } else if (log2H === 5) {
          smWeights = Sm_Weights_Tx_32x32;
        } else {
          // log2H == 6
          smWeights = Sm_Weights_Tx_64x64;
        }
        // Step 2
        const smoothPred: i32 = smWeights[i] * AboveRow[j + 16] + (256 - smWeights[i]) * LeftCol[h - 1 + 16];
        // Step 3
        pred[i * 64 + j] = Round2(smoothPred, 8);
      }
    }
  } else {
    // mode == SMOOTH_H_PRED
    for (let i: i32 = 0; i < h; i++) {
      for (let j: i32 = 0; j < w; j++) {
        // Step 1
        if (log2W === 2) {
          smWeights = Sm_Weights_Tx_4x4;
        } else if (log2W === 3) {
          smWeights = Sm_Weights_Tx_8x8;
        } else if (log2W === 4) {
          smWeights = Sm_Weights_Tx_16x16;
        } else if (log2W === 5) {
          smWeights = Sm_Weights_Tx_32x32;
        } else {
          // log2W == 6
          smWeights = Sm_Weights_Tx_64x64;
        }
        // Step 2
        const smoothPred: i32 = smWeights[j] * LeftCol[i + 16] + (256 - smWeights[j]) * AboveRow[w - 1 + 16];
        // Step 3
        pred[i * 64 + j] = Round2(smoothPred, 8);
      }
    }
  }
}

/**
 * 7.11.2.7. Filter corner process
 * https://aomediacodec.github.io/av1-spec/#filter-corner-process
 */
export function filter_corner_process(): i32 {
  const s: i32 = LeftCol[16] * 5 + AboveRow[15] * 6 + AboveRow[16] * 5;
  return Round2(s, 4);
}

/**
 * 7.11.2.8. Intra filter type process
 * https://aomediacodec.github.io/av1-spec/#intra-filter-type-process
 */
export function get_filter_type(plane: i32): i32 {
  let aboveSmooth: i32 = 0;
  let leftSmooth: i32 = 0;
  if ((plane === 0 ? state.AvailU : state.AvailUChroma) !== 0) {
    let r: i32 = state.MiRow - 1;
    let c: i32 = state.MiCol;
    if (plane > 0) {
      if (state.subsampling_x !== 0 && (state.MiCol & 1) === 0) {
        c++;
      }
      if (state.subsampling_y !== 0 && (state.MiRow & 1) !== 0) {
        r--;
      }
    }
    aboveSmooth = is_smooth(r, c, plane);
  }
  if ((plane === 0 ? state.AvailL : state.AvailLChroma) !== 0) {
    let r: i32 = state.MiRow;
    let c: i32 = state.MiCol - 1;
    if (plane > 0) {
      if (state.subsampling_x !== 0 && (state.MiCol & 1) !== 0) {
        c--;
      }
      if (state.subsampling_y !== 0 && (state.MiRow & 1) === 0) {
        r++;
      }
    }
    leftSmooth = is_smooth(r, c, plane);
  }
  return aboveSmooth !== 0 || leftSmooth !== 0 ? 1 : 0;
}

/**
 * 7.11.2.8. Intra filter type process
 * https://aomediacodec.github.io/av1-spec/#intra-filter-type-process
 */
export function is_smooth(row: i32, col: i32, plane: i32): i32 {
  let mode: i32 = 0;
  if (plane === 0) {
    mode = YModes.get(row, col);
  } else {
    if (RefFrames.get(row, col * 2) > INTRA_FRAME) {
      return 0;
    }
    mode = UVModes.get(row, col);
  }
  return mode === SMOOTH_PRED || mode === SMOOTH_V_PRED || mode === SMOOTH_H_PRED ? 1 : 0;
}

/**
 * 7.11.2.9. Intra edge filter strength selection process
 * https://aomediacodec.github.io/av1-spec/#intra-edge-filter-strength-selection-process
 */
export function intra_edge_filter_strength_selection_process(w: i32, h: i32, filterType: i32, delta: i32): i32 {
  const d: i32 = Abs(delta);
  const blkWh: i32 = w + h;
  let strength: i32 = 0;
  if (filterType === 0) {
    if (blkWh <= 8) {
      if (d >= 56) {
        strength = 1;
      }
    } else if (blkWh <= 12) {
      if (d >= 40) {
        strength = 1;
      }
    } else if (blkWh <= 16) {
      if (d >= 40) {
        strength = 1;
      }
    } else if (blkWh <= 24) {
      if (d >= 8) {
        strength = 1;
      }
      if (d >= 16) {
        strength = 2;
      }
      if (d >= 32) {
        strength = 3;
      }
    } else if (blkWh <= 32) {
      strength = 1;
      if (d >= 4) {
        strength = 2;
      }
      if (d >= 32) {
        strength = 3;
      }
    } else {
      strength = 3;
    }
  } else if (blkWh <= 8) {
    if (d >= 40) {
      strength = 1;
    }
    if (d >= 64) {
      strength = 2;
    }
  } else if (blkWh <= 16) {
    if (d >= 20) {
      strength = 1;
    }
    if (d >= 48) {
      strength = 2;
    }
  } else if (blkWh <= 24) {
    if (d >= 4) {
      strength = 3;
    }
  } else {
    strength = 3;
  }
  return strength;
}

/**
 * 7.11.2.10. Intra edge upsample selection process
 * https://aomediacodec.github.io/av1-spec/#intra-edge-upsample-selection-process
 */
export function intra_edge_upsample_selection_process(w: i32, h: i32, filterType: i32, delta: i32): i32 {
  let useUpsample: i32 = 0;
  const d: i32 = Abs(delta);
  const blkWh: i32 = w + h;
  if (d <= 0 || d >= 40) {
    useUpsample = 0;
  } else if (filterType === 0) {
    useUpsample = blkWh <= 16 ? 1 : 0;
  } else {
    useUpsample = blkWh <= 8 ? 1 : 0;
  }
  return useUpsample;
}

/**
 * 7.11.2.11. Intra edge upsample process
 * https://aomediacodec.github.io/av1-spec/#intra-edge-upsample-process
 */
export function intra_edge_upsample_process(numPx: i32, dir: i32): void {
  const dup = intra_edge_upsample_process_dup;
  let buf = changetype<Cells<i16>>(0);
  if (dir === 0) {
    buf = AboveRow;
  } else {
    // dir == 1
    buf = LeftCol;
  }
  dup[0] = buf[15];
  for (let i: i32 = -1; i < numPx; i++) {
    dup[i + 2] = buf[i + 16];
  }
  dup[numPx + 2] = buf[numPx - 1 + 16];
  buf[14] = dup[0];
  for (let i: i32 = 0; i < numPx; i++) {
    let s: i32 = 0 - dup[i] + 9 * dup[i + 1] + 9 * dup[i + 2] - dup[i + 3];
    s = Clip1(Round2(s, 4));
    buf[2 * i - 1 + 16] = s;
    buf[2 * i + 16] = dup[i + 2];
  }
}

/**
 * 7.11.2.12. Intra edge filter process
 * https://aomediacodec.github.io/av1-spec/#intra-edge-filter-process
 */
export function intra_edge_filter_process(sz: i32, strength: i32, left: i32): void {
  const edge = intra_edge_filter_process_edge;
  if (strength === 0) {
    return;
  } else {
    // strength != 0
  }
  for (let i: i32 = 0; i < sz; i++) {
    edge[i] = left !== 0 ? LeftCol[i - 1 + 16] : AboveRow[i - 1 + 16];
  }
  for (let i: i32 = 1; i < sz; i++) {
    // Step 1
    let s: i32 = 0;
    // Step 2
    for (let j: i32 = 0; j < INTRA_EDGE_TAPS; j++) {
      // Step 2.a
      const k: i32 = Clip3(0, sz - 1, i - 2 + j);
      // Step 2.b
      s += Intra_Edge_Kernel[(strength - 1) * 5 + j] * edge[k];
    }
    // Step 3
    if (left === 1) {
      LeftCol[i - 1 + 16] = (s + 8) >> 4;
    }
    // Step 4
    if (left === 0) {
      AboveRow[i - 1 + 16] = (s + 8) >> 4;
    }
  }
}

/**
 * 7.11.3.1. General
 * https://aomediacodec.github.io/av1-spec/#general-12
 */
export function predict_inter(plane: i32, x: i32, y: i32, w: i32, h: i32, candRow: i32, candCol: i32): void {
  const mv = predict_inter_mv;
  const preds = predict_inter_preds;
  let globalValid: i32 = 0;
  let useWarp: i32 = 0;
  let refIdx: i32 = 0;
  const isCompound: i32 = RefFrames.get(candRow, candCol * 2 + 1) > INTRA_FRAME ? 1 : 0;
  // Step 1
  rounding_variables_derivation_process(isCompound);
  // Step 2
  if (plane === 0 && state.motion_mode === LOCALWARP) {
    warp_estimation_process();
  }
  // Step 3
  if (plane === 0 && state.motion_mode === LOCALWARP && state.LocalValid === 1) {
    setup_shear_process(LocalWarpParams);
    state.LocalValid = state.setup_shear_process_warpValid;
  }
  // Step 4
  let refList: i32 = 0;
  for (let repeated: i32 = 0; repeated <= 1; repeated++) {
    // Step 5
    const refFrame: i32 = RefFrames.get(candRow, candCol * 2 + refList);
    // Step 6
    if ((state.YMode === GLOBALMV || state.YMode === GLOBAL_GLOBALMV) && GmType[refFrame] > TRANSLATION) {
      setup_shear_process(gm_params.from(refFrame * 6));
      globalValid = state.setup_shear_process_warpValid;
    }
    // Step 7
    if (w < 8 || h < 8) {
      useWarp = 0;
    } else if (state.force_integer_mv === 1) {
      useWarp = 0;
    } else if (state.motion_mode === LOCALWARP && state.LocalValid === 1) {
      useWarp = 1;
    } else if (
      (state.YMode === GLOBALMV || state.YMode === GLOBAL_GLOBALMV) &&
      GmType[refFrame] > TRANSLATION &&
      is_scaled(refFrame) === 0 &&
      globalValid === 1
    ) {
      useWarp = 2;
    } else {
      useWarp = 0;
    }
    // Step 8
    mv[0] = Mvs.get(candRow, candCol * 4 + refList * 2);
    mv[1] = Mvs.get(candRow, candCol * 4 + refList * 2 + 1);
    // Step 9
    if (state.use_intrabc === 0) {
      refIdx = ref_frame_idx[refFrame - LAST_FRAME];
    } else {
      // use_intrabc == 1
      refIdx = -1;
      RefFrameWidth[0] = state.FrameWidth;
      RefFrameHeight[0] = state.FrameHeight;
      RefUpscaledWidth[0] = state.UpscaledWidth;
    }
    // Step 10
    motion_vector_scaling_process(plane, refIdx, x, y, mv);
    const startX: i32 = state.motion_vector_scaling_process_startX;
    const startY: i32 = state.motion_vector_scaling_process_startY;
    const stepX: i32 = state.motion_vector_scaling_process_stepX;
    const stepY: i32 = state.motion_vector_scaling_process_stepY;
    // Step 11
    if (state.use_intrabc === 1) {
      RefFrameWidth[0] = state.MiCols * MI_SIZE;
      RefFrameHeight[0] = state.MiRows * MI_SIZE;
      RefUpscaledWidth[0] = state.MiCols * MI_SIZE;
    }
    // Step 12
    if (useWarp !== 0) {
      for (let i8_: i32 = 0; i8_ <= (h - 1) >> 3; i8_++) {
        for (let j8: i32 = 0; j8 <= (w - 1) >> 3; j8++) {
          block_warp_process(useWarp, plane, refList, x, y, i8_, j8, w, h, preds.from(refList * 16384));
        }
      }
    }
    // Step 13
    if (useWarp === 0) {
      block_inter_prediction_process(
        plane,
        refIdx,
        startX,
        startY,
        stepX,
        stepY,
        w,
        h,
        candRow,
        candCol,
        preds.from(refList * 16384),
      );
    }
    if (repeated !== 0) {
      break;
    }
    // Step 14
    if (isCompound === 1) {
      refList = 1;
    } else {
      break;
    }
  }
  if (state.compound_type === COMPOUND_WEDGE && plane === 0) {
    wedge_mask_process(w, h);
  } else if (state.compound_type === COMPOUND_INTRA) {
    intra_mode_variant_mask_process(w, h);
  } else if (state.compound_type === COMPOUND_DIFFWTD && plane === 0) {
    difference_weight_mask_process(preds, w, h);
  }
  if (state.compound_type === COMPOUND_DISTANCE) {
    distance_weights_process(candRow, candCol);
  }
  if (isCompound === 0 && state.IsInterIntra === 0) {
    for (let i: i32 = 0; i < h; i++) {
      for (let j: i32 = 0; j < w; j++) {
        CurrFrame[plane].set(y + i, x + j, Clip1(preds[i * 128 + j]));
      }
    }
  } else if (state.compound_type === COMPOUND_AVERAGE) {
    for (let i: i32 = 0; i < h; i++) {
      for (let j: i32 = 0; j < w; j++) {
        CurrFrame[plane].set(
          y + i,
          x + j,
          Clip1(Round2(preds[i * 128 + j] + preds[i * 128 + j + 16384], 1 + state.InterPostRound)),
        );
      }
    }
  } else if (state.compound_type === COMPOUND_DISTANCE) {
    for (let i: i32 = 0; i < h; i++) {
      for (let j: i32 = 0; j < w; j++) {
        CurrFrame[plane].set(
          y + i,
          x + j,
          Clip1(
            Round2(
              state.FwdWeight * preds[i * 128 + j] + state.BckWeight * preds[i * 128 + j + 16384],
              4 + state.InterPostRound,
            ),
          ),
        );
      }
    }
  } else {
    mask_blend_process(preds, plane, x, y, w, h);
  }
  if (state.motion_mode === OBMC) {
    overlapped_motion_compensation_process(plane, w, h);
  }
}

/**
 * 7.11.3.2. Rounding variables derivation process
 * https://aomediacodec.github.io/av1-spec/#rounding-variables-derivation-process
 */
export function rounding_variables_derivation_process(isCompound: i32): void {
  state.InterRound0 = 3;
  state.InterRound1 = isCompound !== 0 ? 7 : 11;
  if (state.BitDepth === 12) {
    state.InterRound0 = state.InterRound0 + 2;
  }
  if (state.BitDepth === 12 && isCompound === 0) {
    state.InterRound1 = state.InterRound1 - 2;
  }
  state.InterPostRound = 2 * FILTER_BITS - (state.InterRound0 + state.InterRound1);
}

/**
 * 7.11.3.3. Motion vector scaling process
 * https://aomediacodec.github.io/av1-spec/#motion-vector-scaling-process
 */
export function motion_vector_scaling_process(plane: i32, refIdx: i32, x: i32, y: i32, mv: Cells<i16>): void {
  let subX: i32 = 0;
  let subY: i32 = 0;
  const xScale: i32 = quotient<i32>(
    (RefUpscaledWidth[refIdx + 1] << REF_SCALE_SHIFT) + state.FrameWidth / 2,
    state.FrameWidth,
  );
  const yScale: i32 = quotient<i32>(
    (RefFrameHeight[refIdx + 1] << REF_SCALE_SHIFT) + state.FrameHeight / 2,
    state.FrameHeight,
  );
  if (plane === 0) {
    subX = 0;
    subY = 0;
  } else {
    subX = state.subsampling_x;
    subY = state.subsampling_y;
  }
  const halfSample: i32 = 1 << (SUBPEL_BITS - 1);
  const origX: i32 = (x << SUBPEL_BITS) + ((2 * mv[1]) >> subX) + halfSample;
  const origY: i32 = (y << SUBPEL_BITS) + ((2 * mv[0]) >> subY) + halfSample;
  const baseX: i64 = i64(origX) * i64(xScale) - i64(halfSample << REF_SCALE_SHIFT);
  const baseY: i64 = i64(origY) * i64(yScale) - i64(halfSample << REF_SCALE_SHIFT);
  const off: i32 = (1 << (SCALE_SUBPEL_BITS - SUBPEL_BITS)) / 2;
  const startX: i32 = i32(Round2Signed_wide(baseX, i64(REF_SCALE_SHIFT + SUBPEL_BITS - SCALE_SUBPEL_BITS))) + off;
  const startY: i32 = i32(Round2Signed_wide(baseY, i64(REF_SCALE_SHIFT + SUBPEL_BITS - SCALE_SUBPEL_BITS))) + off;
  const stepX: i32 = Round2Signed(xScale, REF_SCALE_SHIFT - SCALE_SUBPEL_BITS);
  const stepY: i32 = Round2Signed(yScale, REF_SCALE_SHIFT - SCALE_SUBPEL_BITS);
  state.motion_vector_scaling_process_startX = startX;
  state.motion_vector_scaling_process_startY = startY;
  state.motion_vector_scaling_process_stepX = stepX;
  state.motion_vector_scaling_process_stepY = stepY;
}

/**
 * 7.11.3.4. Block inter prediction process
 * https://aomediacodec.github.io/av1-spec/#block-inter-prediction-process
 */
export function block_inter_prediction_process(
  plane: i32,
  refIdx: i32,
  x: i32,
  y: i32,
  xStep: i32,
  yStep: i32,
  w: i32,
  h: i32,
  candRow: i32,
  candCol: i32,
  pred: Cells<i32>,
): void {
  const intermediate = block_inter_prediction_process_intermediate;
  let ref = changetype<Grids<i16>>(0);
  let subX: i32 = 0;
  let subY: i32 = 0;
  if (refIdx === -1) {
    ref = CurrFrame;
  } else {
    // refIdx >= 0
    ref = FrameStore.from(refIdx * 3);
  }
  if (plane === 0) {
    subX = 0;
    subY = 0;
  } else {
    subX = state.subsampling_x;
    subY = state.subsampling_y;
  }
  const lastX: i32 = ((RefUpscaledWidth[refIdx + 1] + subX) >> subX) - 1;
  const lastY: i32 = ((RefFrameHeight[refIdx + 1] + subY) >> subY) - 1;
  const intermediateHeight: i32 = (((h - 1) * yStep + (1 << SCALE_SUBPEL_BITS) - 1) >> SCALE_SUBPEL_BITS) + 8;
  let interpFilter: i32 = InterpFilters.get(candRow, candCol * 2 + 1);
  if (w <= 4) {
    if (interpFilter === EIGHTTAP || interpFilter === EIGHTTAP_SHARP) {
      interpFilter = 4;
    } else if (interpFilter === EIGHTTAP_SMOOTH) {
      interpFilter = 5;
    }
  }
  for (let r: i32 = 0; r < intermediateHeight; r++) {
    for (let c: i32 = 0; c < w; c++) {
      let s: i32 = 0;
      const p: i32 = x + xStep * c;
      for (let t: i32 = 0; t < 8; t++) {
        s +=
          Subpel_Filters[interpFilter * 128 + ((p >> 6) & SUBPEL_MASK) * 8 + t] *
          ref[plane].get(Clip3(0, lastY, (y >> 10) + r - 3), Clip3(0, lastX, (p >> 10) + t - 3));
      }
      intermediate[r * 128 + c] = Round2(s, state.InterRound0);
    }
  }
  interpFilter = InterpFilters.get(candRow, candCol * 2);
  if (h <= 4) {
    if (interpFilter === EIGHTTAP || interpFilter === EIGHTTAP_SHARP) {
      interpFilter = 4;
    } else if (interpFilter === EIGHTTAP_SMOOTH) {
      interpFilter = 5;
    }
  }
  for (let r: i32 = 0; r < h; r++) {
    for (let c: i32 = 0; c < w; c++) {
      let s: i32 = 0;
      const p: i32 = (y & 1023) + yStep * r;
      for (let t: i32 = 0; t < 8; t++) {
        s +=
          Subpel_Filters[interpFilter * 128 + ((p >> 6) & SUBPEL_MASK) * 8 + t] *
          intermediate[((p >> 10) + t) * 128 + c];
      }
      pred[r * 128 + c] = Round2(s, state.InterRound1);
    }
  }
}

/**
 * 7.11.3.5. Block warp process
 * https://aomediacodec.github.io/av1-spec/#block-warp-process
 */
export function block_warp_process(
  useWarp: i32,
  plane: i32,
  refList: i32,
  x: i32,
  y: i32,
  i8_: i32,
  j8: i32,
  w: i32,
  h: i32,
  pred: Cells<i32>,
): void {
  const intermediate = block_warp_process_intermediate;
  let subX: i32 = 0;
  let subY: i32 = 0;
  let warpParams = changetype<Cells<i32>>(0);
  const refIdx: i32 = ref_frame_idx[RefFrame[refList] - LAST_FRAME];
  const ref: Grids<i16> = FrameStore.from(refIdx * 3);
  if (plane === 0) {
    subX = 0;
    subY = 0;
  } else {
    subX = state.subsampling_x;
    subY = state.subsampling_y;
  }
  const lastX: i32 = ((RefUpscaledWidth[refIdx + 1] + subX) >> subX) - 1;
  const lastY: i32 = ((RefFrameHeight[refIdx + 1] + subY) >> subY) - 1;
  const srcX: i32 = (x + j8 * 8 + 4) << subX;
  const srcY: i32 = (y + i8_ * 8 + 4) << subY;
  if (useWarp === 1) {
    warpParams = LocalWarpParams;
  } else {
    // useWarp == 2
    warpParams = gm_params.from(RefFrame[refList] * 6);
  }
  const dstX: i64 = i64(warpParams[2]) * i64(srcX) + i64(warpParams[3]) * i64(srcY) + i64(warpParams[0]);
  const dstY: i64 = i64(warpParams[4]) * i64(srcX) + i64(warpParams[5]) * i64(srcY) + i64(warpParams[1]);
  setup_shear_process(warpParams);
  const warpValid: i32 = state.setup_shear_process_warpValid;
  const alpha: i32 = state.setup_shear_process_alpha;
  const beta: i32 = state.setup_shear_process_beta;
  const gamma: i32 = state.setup_shear_process_gamma;
  const delta: i32 = state.setup_shear_process_delta;
  const x4: i64 = dstX >> i64(subX);
  const y4: i64 = dstY >> i64(subY);
  const ix4: i32 = i32(x4 >> i64(WARPEDMODEL_PREC_BITS));
  const sx4: i32 = i32(x4 & i64((1 << WARPEDMODEL_PREC_BITS) - 1));
  const iy4: i32 = i32(y4 >> i64(WARPEDMODEL_PREC_BITS));
  const sy4: i32 = i32(y4 & i64((1 << WARPEDMODEL_PREC_BITS) - 1));
  for (let i1: i32 = -7; i1 < 8; i1++) {
    for (let i2: i32 = -4; i2 < 4; i2++) {
      const sx: i32 = sx4 + alpha * i2 + beta * i1;
      const offs: i32 = Round2(sx, WARPEDDIFF_PREC_BITS) + WARPEDPIXEL_PREC_SHIFTS;
      let s: i32 = 0;
      for (let i3: i32 = 0; i3 < 8; i3++) {
        s +=
          Warped_Filters[offs * 8 + i3] * ref[plane].get(Clip3(0, lastY, iy4 + i1), Clip3(0, lastX, ix4 + i2 - 3 + i3));
      }
      intermediate[(i1 + 7) * 8 + (i2 + 4)] = Round2(s, state.InterRound0);
    }
  }
  for (let i1: i32 = -4; i1 < Min(4, h - i8_ * 8 - 4); i1++) {
    for (let i2: i32 = -4; i2 < Min(4, w - j8 * 8 - 4); i2++) {
      const sy: i32 = sy4 + gamma * i2 + delta * i1;
      const offs: i32 = Round2(sy, WARPEDDIFF_PREC_BITS) + WARPEDPIXEL_PREC_SHIFTS;
      let s: i32 = 0;
      for (let i3: i32 = 0; i3 < 8; i3++) {
        s += Warped_Filters[offs * 8 + i3] * intermediate[(i1 + i3 + 4) * 8 + (i2 + 4)];
      }
      pred[(i8_ * 8 + i1 + 4) * 128 + (j8 * 8 + i2 + 4)] = Round2(s, state.InterRound1);
    }
  }
}

/**
 * 7.11.3.6. Setup shear process
 * https://aomediacodec.github.io/av1-spec/#setup-shear-process
 */
export function setup_shear_process(warpParams: Cells<i32>): void {
  let warpValid: i32 = 0;
  const alpha0: i32 = Clip3(-32768, 32767, warpParams[2] - (1 << WARPEDMODEL_PREC_BITS));
  const beta0: i32 = Clip3(-32768, 32767, warpParams[3]);
  resolve_divisor_process(i64(warpParams[2]));
  const divShift: i32 = state.resolve_divisor_process_divShift;
  const divFactor: i32 = state.resolve_divisor_process_divFactor;
  const v: i64 = i64(warpParams[4]) << i64(WARPEDMODEL_PREC_BITS);
  const gamma0: i32 = i32(Clip3_wide(i64(-32768), i64(32767), Round2Signed_wide(v * i64(divFactor), i64(divShift))));
  const w: i64 = i64(warpParams[3]) * i64(warpParams[4]);
  const delta0: i32 = i32(
    Clip3_wide(
      i64(-32768),
      i64(32767),
      i64(warpParams[5]) - Round2Signed_wide(w * i64(divFactor), i64(divShift)) - i64(1 << WARPEDMODEL_PREC_BITS),
    ),
  );
  const alpha: i32 = Round2Signed(alpha0, WARP_PARAM_REDUCE_BITS) << WARP_PARAM_REDUCE_BITS;
  const beta: i32 = Round2Signed(beta0, WARP_PARAM_REDUCE_BITS) << WARP_PARAM_REDUCE_BITS;
  const gamma: i32 = Round2Signed(gamma0, WARP_PARAM_REDUCE_BITS) << WARP_PARAM_REDUCE_BITS;
  const delta: i32 = Round2Signed(delta0, WARP_PARAM_REDUCE_BITS) << WARP_PARAM_REDUCE_BITS;
  if (4 * Abs(alpha) + 7 * Abs(beta) >= 1 << WARPEDMODEL_PREC_BITS) {
    warpValid = 0;
  } else if (4 * Abs(gamma) + 4 * Abs(delta) >= 1 << WARPEDMODEL_PREC_BITS) {
    warpValid = 0;
  } else {
    warpValid = 1;
  }
  state.setup_shear_process_warpValid = warpValid;
  state.setup_shear_process_alpha = alpha;
  state.setup_shear_process_beta = beta;
  state.setup_shear_process_gamma = gamma;
  state.setup_shear_process_delta = delta;
}

/**
 * 7.11.3.7. Resolve divisor process
 * https://aomediacodec.github.io/av1-spec/#resolve-divisor-process
 */
export function resolve_divisor_process(d: i64): void {
  let f: i32 = 0;
  let divFactor: i32 = 0;
  const n: i32 = i32(FloorLog2_wide(Abs_wide(d)));
  const e: i64 = Abs_wide(d) - (i64(1) << i64(n));
  if (n > DIV_LUT_BITS) {
    f = i32(Round2_wide(e, i64(n - DIV_LUT_BITS)));
  } else {
    f = i32(e << i64(DIV_LUT_BITS - n));
  }
  const divShift: i32 = n + DIV_LUT_PREC_BITS;
  if (d < i64(0)) {
    divFactor = -Div_Lut[f];
  } else {
    divFactor = Div_Lut[f];
  }
  state.resolve_divisor_process_divShift = divShift;
  state.resolve_divisor_process_divFactor = divFactor;
}

/**
 * 7.11.3.8. Warp estimation process
 * https://aomediacodec.github.io/av1-spec/#warp-estimation-process
 */
export function warp_estimation_process(): void {
  const A = warp_estimation_process_A;
  for (let i: i32 = 0; i < 2; i++) {
    A.fill(0, i * 2, i * 2 + 2);
    Bx[i] = 0;
    By[i] = 0;
  }
  const w4: i32 = Num_4x4_Blocks_Wide[state.MiSize];
  const h4: i32 = Num_4x4_Blocks_High[state.MiSize];
  const midY: i32 = state.MiRow * 4 + h4 * 2 - 1;
  const midX: i32 = state.MiCol * 4 + w4 * 2 - 1;
  const suy: i32 = midY * 8;
  const sux: i32 = midX * 8;
  const duy: i32 = suy + Mv[0];
  const dux: i32 = sux + Mv[1];
  for (let i: i32 = 0; i < state.NumSamples; i++) {
    const sy: i32 = CandList[i * 4] - suy;
    const sx: i32 = CandList[i * 4 + 1] - sux;
    const dy: i32 = CandList[i * 4 + 2] - duy;
    const dx: i32 = CandList[i * 4 + 3] - dux;
    if (Abs(sx - dx) < LS_MV_MAX && Abs(sy - dy) < LS_MV_MAX) {
      A[0] = A[0] + (ls_product(sx, sx) + 8);
      A[1] = A[1] + (ls_product(sx, sy) + 4);
      A[3] = A[3] + (ls_product(sy, sy) + 8);
      Bx[0] = Bx[0] + (ls_product(sx, dx) + 8);
      Bx[1] = Bx[1] + (ls_product(sy, dx) + 4);
      By[0] = By[0] + (ls_product(sx, dy) + 4);
      By[1] = By[1] + (ls_product(sy, dy) + 8);
    }
  }
  const det: i64 = i64(A[0]) * i64(A[3]) - i64(A[1]) * i64(A[1]);
  if (det === i64(0)) {
    state.LocalValid = 0;
  } else {
    state.LocalValid = 1;
  }
  if (det === i64(0)) {
    return;
  }
  resolve_divisor_process(det);
  let divShift: i32 = state.resolve_divisor_process_divShift;
  let divFactor: i32 = state.resolve_divisor_process_divFactor;
  divShift -= WARPEDMODEL_PREC_BITS;
  if (divShift < 0) {
    divFactor = divFactor << -divShift;
    divShift = 0;
  }
  LocalWarpParams[2] = diag(i64(A[3]) * i64(Bx[0]) - i64(A[1]) * i64(Bx[1]), divFactor, divShift);
  LocalWarpParams[3] = nondiag(i64(0 - A[1]) * i64(Bx[0]) + i64(A[0]) * i64(Bx[1]), divFactor, divShift);
  LocalWarpParams[4] = nondiag(i64(A[3]) * i64(By[0]) - i64(A[1]) * i64(By[1]), divFactor, divShift);
  LocalWarpParams[5] = diag(i64(0 - A[1]) * i64(By[0]) + i64(A[0]) * i64(By[1]), divFactor, divShift);
  const mvx: i32 = Mv[1];
  const mvy: i32 = Mv[0];
  const vx: i64 =
    i64(mvx * (1 << (WARPEDMODEL_PREC_BITS - 3))) -
    (i64(midX) * i64(LocalWarpParams[2] - (1 << WARPEDMODEL_PREC_BITS)) + i64(midY) * i64(LocalWarpParams[3]));
  const vy: i64 =
    i64(mvy * (1 << (WARPEDMODEL_PREC_BITS - 3))) -
    (i64(midX) * i64(LocalWarpParams[4]) + i64(midY) * i64(LocalWarpParams[5] - (1 << WARPEDMODEL_PREC_BITS)));
  LocalWarpParams[0] = i32(Clip3_wide(i64(-WARPEDMODEL_TRANS_CLAMP), i64(WARPEDMODEL_TRANS_CLAMP - 1), vx));
  LocalWarpParams[1] = i32(Clip3_wide(i64(-WARPEDMODEL_TRANS_CLAMP), i64(WARPEDMODEL_TRANS_CLAMP - 1), vy));
}

/**
 * 7.11.3.8. Warp estimation process
 * https://aomediacodec.github.io/av1-spec/#warp-estimation-process
 */
export function ls_product(a: i32, b: i32): i32 {
  return ((a * b) >> 2) + (a + b);
}

/**
 * 7.11.3.8. Warp estimation process
 * https://aomediacodec.github.io/av1-spec/#warp-estimation-process
 */
export function nondiag(v: i64, divFactor: i32, divShift: i32): i32 {
  return i32(
    Clip3_wide(
      i64(-WARPEDMODEL_NONDIAGAFFINE_CLAMP + 1),
      i64(WARPEDMODEL_NONDIAGAFFINE_CLAMP - 1),
      Round2Signed_wide(v * i64(divFactor), i64(divShift)),
    ),
  );
}

/**
 * 7.11.3.8. Warp estimation process
 * https://aomediacodec.github.io/av1-spec/#warp-estimation-process
 */
export function diag(v: i64, divFactor: i32, divShift: i32): i32 {
  return i32(
    Clip3_wide(
      i64((1 << WARPEDMODEL_PREC_BITS) - WARPEDMODEL_NONDIAGAFFINE_CLAMP + 1),
      i64((1 << WARPEDMODEL_PREC_BITS) + WARPEDMODEL_NONDIAGAFFINE_CLAMP - 1),
      Round2Signed_wide(v * i64(divFactor), i64(divShift)),
    ),
  );
}

/**
 * 7.11.3.9. Overlapped motion compensation process
 * https://aomediacodec.github.io/av1-spec/#overlapped-motion-compensation-process
 */
export function overlapped_motion_compensation_process(plane: i32, w: i32, h: i32): void {
  let subX: i32 = 0;
  let subY: i32 = 0;
  if (plane === 0) {
    subX = 0;
    subY = 0;
  } else {
    // plane != 0
    subX = state.subsampling_x;
    subY = state.subsampling_y;
  }
  if (state.AvailU !== 0) {
    if (get_plane_residual_size(state.MiSize, plane) >= BLOCK_8X8) {
      const pass: i32 = 0;
      const w4: i32 = Num_4x4_Blocks_Wide[state.MiSize];
      let x4: i32 = state.MiCol;
      const y4: i32 = state.MiRow;
      let nCount: i32 = 0;
      const nLimit: i32 = Min(4, Mi_Width_Log2[state.MiSize]);
      while (nCount < nLimit && x4 < Min(state.MiCols, state.MiCol + w4)) {
        const candRow: i32 = state.MiRow - 1;
        const candCol: i32 = x4 | 1;
        const candSz: i32 = MiSizes.get(candRow, candCol);
        const step4: i32 = Clip3(2, 16, Num_4x4_Blocks_Wide[candSz]);
        if (RefFrames.get(candRow, candCol * 2) > INTRA_FRAME) {
          nCount++;
          const predW: i32 = Min(w, (step4 * MI_SIZE) >> subX);
          const predH: i32 = Min(h >> 1, 32 >> subY);
          const mask: Cells<u8> = get_obmc_mask(predH);
          predict_overlap(candRow, candCol, x4, subX, y4, subY, plane, predW, predH, pass, mask);
        }
        x4 += step4;
      }
    }
  }
  if (state.AvailL !== 0) {
    const pass: i32 = 1;
    const h4: i32 = Num_4x4_Blocks_High[state.MiSize];
    const x4: i32 = state.MiCol;
    let y4: i32 = state.MiRow;
    let nCount: i32 = 0;
    const nLimit: i32 = Min(4, Mi_Height_Log2[state.MiSize]);
    while (nCount < nLimit && y4 < Min(state.MiRows, state.MiRow + h4)) {
      const candCol: i32 = state.MiCol - 1;
      const candRow: i32 = y4 | 1;
      const candSz: i32 = MiSizes.get(candRow, candCol);
      const step4: i32 = Clip3(2, 16, Num_4x4_Blocks_High[candSz]);
      if (RefFrames.get(candRow, candCol * 2) > INTRA_FRAME) {
        nCount++;
        const predW: i32 = Min(w >> 1, 32 >> subX);
        const predH: i32 = Min(h, (step4 * MI_SIZE) >> subY);
        const mask: Cells<u8> = get_obmc_mask(predW);
        predict_overlap(candRow, candCol, x4, subX, y4, subY, plane, predW, predH, pass, mask);
      }
      y4 += step4;
    }
  }
}

/**
 * 7.11.3.9. Overlapped motion compensation process
 * https://aomediacodec.github.io/av1-spec/#overlapped-motion-compensation-process
 */
export function get_obmc_mask(length: i32): Cells<u8> {
  if (length === 2) {
    return Obmc_Mask_2;
  } else if (length === 4) {
    return Obmc_Mask_4;
  } else if (length === 8) {
    return Obmc_Mask_8;
  } else if (length === 16) {
    return Obmc_Mask_16;
  } else {
    return Obmc_Mask_32;
  }
}

/**
 * 7.11.3.9. Overlapped motion compensation process
 * https://aomediacodec.github.io/av1-spec/#overlapped-motion-compensation-process
 */
export function predict_overlap(
  candRow: i32,
  candCol: i32,
  x4: i32,
  subX: i32,
  y4: i32,
  subY: i32,
  plane: i32,
  predW: i32,
  predH: i32,
  pass: i32,
  mask: Cells<u8>,
): void {
  const mv = predict_overlap_mv;
  const obmcPred = predict_overlap_obmcPred;
  // Step 1
  mv[0] = Mvs.get(candRow, candCol * 4);
  mv[1] = Mvs.get(candRow, candCol * 4 + 1);
  // Step 2
  const refIdx: i32 = ref_frame_idx[RefFrames.get(candRow, candCol * 2) - LAST_FRAME];
  // Step 3
  const predX: i32 = (x4 * 4) >> subX;
  // Step 4
  const predY: i32 = (y4 * 4) >> subY;
  // Step 5
  motion_vector_scaling_process(plane, refIdx, predX, predY, mv);
  const startX: i32 = state.motion_vector_scaling_process_startX;
  const startY: i32 = state.motion_vector_scaling_process_startY;
  const stepX: i32 = state.motion_vector_scaling_process_stepX;
  const stepY: i32 = state.motion_vector_scaling_process_stepY;
  // Step 6
  block_inter_prediction_process(plane, refIdx, startX, startY, stepX, stepY, predW, predH, candRow, candCol, obmcPred);
  // Step 7
  for (let i: i32 = 0; i < predH; i++) {
    for (let j: i32 = 0; j < predW; j++) {
      obmcPred[i * 128 + j] = Clip1(obmcPred[i * 128 + j]);
    }
  }
  // Step 8
  overlap_blending_process(plane, predX, predY, predW, predH, pass, obmcPred, mask);
}

/**
 * 7.11.3.10. Overlap blending process
 * https://aomediacodec.github.io/av1-spec/#overlap-blending-process
 */
export function overlap_blending_process(
  plane: i32,
  predX: i32,
  predY: i32,
  predW: i32,
  predH: i32,
  pass: i32,
  obmcPred: Cells<i32>,
  mask: Cells<u8>,
): void {
  let m: i32 = 0;
  for (let i: i32 = 0; i < predH; i++) {
    for (let j: i32 = 0; j < predW; j++) {
      // Step 1
      if (pass === 0) {
        m = mask[i];
      } else {
        // pass == 1
        m = mask[j];
      }
      // Step 2
      CurrFrame[plane].set(
        predY + i,
        predX + j,
        Round2(m * CurrFrame[plane].get(predY + i, predX + j) + (64 - m) * obmcPred[i * 128 + j], 6),
      );
    }
  }
}

/**
 * 7.11.3.11. Wedge mask process
 * https://aomediacodec.github.io/av1-spec/#wedge-mask-process
 */
export function wedge_mask_process(w: i32, h: i32): void {
  if (state.WedgeMasksReady === 0) {
    initialise_wedge_mask_table();
    state.WedgeMasksReady = 1;
  }
  for (let i: i32 = 0; i < h; i++) {
    for (let j: i32 = 0; j < w; j++) {
      Mask[i * 128 + j] =
        WedgeMasks[state.MiSize * 32768 + state.wedge_sign * 16384 + state.wedge_index * 1024 + i * 32 + j];
    }
  }
}

/**
 * 7.11.3.11. Wedge mask process
 * https://aomediacodec.github.io/av1-spec/#wedge-mask-process
 */
export function initialise_wedge_mask_table(): void {
  let w: i32 = MASK_MASTER_SIZE;
  let h: i32 = MASK_MASTER_SIZE;
  for (let j: i32 = 0; j < w; j++) {
    let shift: i32 = MASK_MASTER_SIZE / 4;
    for (let i: i32 = 0; i < h; i += 2) {
      MasterMask[WEDGE_OBLIQUE63 * 4096 + i * 64 + j] =
        Wedge_Master_Oblique_Even[Clip3(0, MASK_MASTER_SIZE - 1, j - shift)];
      shift--;
      MasterMask[WEDGE_OBLIQUE63 * 4096 + (i + 1) * 64 + j] =
        Wedge_Master_Oblique_Odd[Clip3(0, MASK_MASTER_SIZE - 1, j - shift)];
      MasterMask[WEDGE_VERTICAL * 4096 + i * 64 + j] = Wedge_Master_Vertical[j];
      MasterMask[WEDGE_VERTICAL * 4096 + (i + 1) * 64 + j] = Wedge_Master_Vertical[j];
    }
  }
  for (let i: i32 = 0; i < h; i++) {
    for (let j: i32 = 0; j < w; j++) {
      const msk: i32 = MasterMask[WEDGE_OBLIQUE63 * 4096 + i * 64 + j];
      MasterMask[WEDGE_OBLIQUE27 * 4096 + j * 64 + i] = msk;
      MasterMask[WEDGE_OBLIQUE117 * 4096 + i * 64 + (w - 1 - j)] = 64 - msk;
      MasterMask[WEDGE_OBLIQUE153 * 4096 + (w - 1 - j) * 64 + i] = 64 - msk;
      MasterMask[WEDGE_HORIZONTAL * 4096 + j * 64 + i] = MasterMask[WEDGE_VERTICAL * 4096 + i * 64 + j];
    }
  }
  for (let bsize: i32 = BLOCK_8X8; bsize < BLOCK_SIZES; bsize++) {
    if (Wedge_Bits[bsize] > 0) {
      w = Block_Width[bsize];
      h = Block_Height[bsize];
      for (let wedge: i32 = 0; wedge < WEDGE_TYPES; wedge++) {
        const dir: i32 = get_wedge_direction(bsize, wedge);
        const xoff: i32 = MASK_MASTER_SIZE / 2 - ((get_wedge_xoff(bsize, wedge) * w) >> 3);
        const yoff: i32 = MASK_MASTER_SIZE / 2 - ((get_wedge_yoff(bsize, wedge) * h) >> 3);
        let sum: i32 = 0;
        for (let i: i32 = 0; i < w; i++) {
          sum += MasterMask[dir * 4096 + yoff * 64 + (xoff + i)];
        }
        for (let i: i32 = 1; i < h; i++) {
          sum += MasterMask[dir * 4096 + (yoff + i) * 64 + xoff];
        }
        const avg: i32 = (sum + (w + h - 1) / 2) / (w + h - 1);
        const flipSign: i32 = avg < 32 ? 1 : 0;
        for (let i: i32 = 0; i < h; i++) {
          for (let j: i32 = 0; j < w; j++) {
            WedgeMasks[bsize * 32768 + flipSign * 16384 + wedge * 1024 + i * 32 + j] =
              MasterMask[dir * 4096 + (yoff + i) * 64 + (xoff + j)];
            WedgeMasks[bsize * 32768 + (flipSign === 0 ? 1 : 0) * 16384 + wedge * 1024 + i * 32 + j] =
              64 - MasterMask[dir * 4096 + (yoff + i) * 64 + (xoff + j)];
          }
        }
      }
    }
  }
}

/**
 * 7.11.3.11. Wedge mask process
 * https://aomediacodec.github.io/av1-spec/#wedge-mask-process
 */
export function block_shape(bsize: i32): i32 {
  const w4: i32 = Num_4x4_Blocks_Wide[bsize];
  const h4: i32 = Num_4x4_Blocks_High[bsize];
  if (h4 > w4) {
    return 0;
  } else if (h4 < w4) {
    return 1;
  } else {
    return 2;
  }
}

/**
 * 7.11.3.11. Wedge mask process
 * https://aomediacodec.github.io/av1-spec/#wedge-mask-process
 */
export function get_wedge_direction(bsize: i32, index: i32): i32 {
  return Wedge_Codebook[block_shape(bsize) * 48 + index * 3];
}

/**
 * 7.11.3.11. Wedge mask process
 * https://aomediacodec.github.io/av1-spec/#wedge-mask-process
 */
export function get_wedge_xoff(bsize: i32, index: i32): i32 {
  return Wedge_Codebook[block_shape(bsize) * 48 + index * 3 + 1];
}

/**
 * 7.11.3.11. Wedge mask process
 * https://aomediacodec.github.io/av1-spec/#wedge-mask-process
 */
export function get_wedge_yoff(bsize: i32, index: i32): i32 {
  return Wedge_Codebook[block_shape(bsize) * 48 + index * 3 + 2];
}

/**
 * 7.11.3.12. Difference weight mask process
 * https://aomediacodec.github.io/av1-spec/#difference-weight-mask-process
 */
export function difference_weight_mask_process(preds: Cells<i32>, w: i32, h: i32): void {
  for (let i: i32 = 0; i < h; i++) {
    for (let j: i32 = 0; j < w; j++) {
      let diff: i32 = Abs(preds[i * 128 + j] - preds[i * 128 + j + 16384]);
      diff = Round2(diff, state.BitDepth - 8 + state.InterPostRound);
      const m: i32 = Clip3(0, 64, 38 + diff / 16);
      if (state.mask_type !== 0) {
        Mask[i * 128 + j] = 64 - m;
      } else {
        Mask[i * 128 + j] = m;
      }
    }
  }
}

/**
 * 7.11.3.13. Intra mode variant mask process
 * https://aomediacodec.github.io/av1-spec/#intra-mode-variant-mask-process
 */
export function intra_mode_variant_mask_process(w: i32, h: i32): void {
  const sizeScale: i32 = quotient<i32>(MAX_SB_SIZE, Max(h, w));
  for (let i: i32 = 0; i < h; i++) {
    for (let j: i32 = 0; j < w; j++) {
      if (state.interintra_mode === II_V_PRED) {
        Mask[i * 128 + j] = Ii_Weights_1d[i * sizeScale];
      } else if (state.interintra_mode === II_H_PRED) {
        Mask[i * 128 + j] = Ii_Weights_1d[j * sizeScale];
      } else if (state.interintra_mode === II_SMOOTH_PRED) {
        Mask[i * 128 + j] = Ii_Weights_1d[Min(i, j) * sizeScale];
      } else {
        Mask[i * 128 + j] = 32;
      }
    }
  }
}

/**
 * 7.11.3.14. Mask blend process
 * https://aomediacodec.github.io/av1-spec/#mask-blend-process
 */
export function mask_blend_process(preds: Cells<i32>, plane: i32, dstX: i32, dstY: i32, w: i32, h: i32): void {
  let subX: i32 = 0;
  let subY: i32 = 0;
  let m: i32 = 0;
  if (plane === 0) {
    subX = 0;
    subY = 0;
  } else {
    // plane != 0
    subX = state.subsampling_x;
    subY = state.subsampling_y;
  }
  for (let y: i32 = 0; y < h; y++) {
    for (let x: i32 = 0; x < w; x++) {
      if ((subX === 0 && subY === 0) || (state.interintra !== 0 && state.wedge_interintra === 0)) {
        m = Mask[y * 128 + x];
      } else if (subX !== 0 && subY === 0) {
        m = Round2(Mask[y * 128 + 2 * x] + Mask[y * 128 + (2 * x + 1)], 1);
      } else {
        m = Round2(
          Mask[2 * y * 128 + 2 * x] +
            Mask[2 * y * 128 + (2 * x + 1)] +
            Mask[(2 * y + 1) * 128 + 2 * x] +
            Mask[(2 * y + 1) * 128 + (2 * x + 1)],
          2,
        );
      }
      if (state.interintra !== 0) {
        const pred0: i32 = Clip1(Round2(preds[y * 128 + x], state.InterPostRound));
        const pred1: i32 = CurrFrame[plane].get(y + dstY, x + dstX);
        CurrFrame[plane].set(y + dstY, x + dstX, Round2(m * pred1 + (64 - m) * pred0, 6));
      } else {
        const pred0: i32 = preds[y * 128 + x];
        const pred1: i32 = preds[y * 128 + x + 16384];
        CurrFrame[plane].set(y + dstY, x + dstX, Clip1(Round2(m * pred0 + (64 - m) * pred1, 6 + state.InterPostRound)));
      }
    }
  }
}

/**
 * 7.11.3.15. Distance weights process
 * https://aomediacodec.github.io/av1-spec/#distance-weights-process
 */
export function distance_weights_process(candRow: i32, candCol: i32): void {
  const dist = distance_weights_process_dist;
  let i: i32 = 0;
  for (let refList: i32 = 0; refList < 2; refList++) {
    const h: i32 = OrderHints[RefFrames.get(candRow, candCol * 2 + refList)];
    dist[refList] = Clip3(0, MAX_FRAME_DISTANCE, Abs(get_relative_dist(h, state.OrderHint)));
  }
  const d0: i32 = dist[1];
  const d1: i32 = dist[0];
  const order: i32 = d0 <= d1 ? 1 : 0;
  if (d0 === 0 || d1 === 0) {
    state.FwdWeight = Quant_Dist_Lookup[order + 6];
    state.BckWeight = Quant_Dist_Lookup[1 - order + 6];
  } else {
    for (i = 0; i < 3; i++) {
      const c0: i32 = Quant_Dist_Weight[i * 2 + order];
      const c1: i32 = Quant_Dist_Weight[i * 2 + (1 - order)];
      if (order !== 0) {
        if (d0 * c0 > d1 * c1) {
          break;
        }
      } else if (d0 * c0 < d1 * c1) {
        break;
      }
    }
    state.FwdWeight = Quant_Dist_Lookup[i * 2 + order];
    state.BckWeight = Quant_Dist_Lookup[i * 2 + (1 - order)];
  }
}

/**
 * 7.11.4. Palette prediction process
 * https://aomediacodec.github.io/av1-spec/#palette-prediction-process
 */
export function predict_palette(plane: i32, startX: i32, startY: i32, x: i32, y: i32, txSz: i32): void {
  let palette = changetype<Cells<i16>>(0);
  let map = changetype<Cells<u8>>(0);
  const w: i32 = Tx_Width[txSz];
  const h: i32 = Tx_Height[txSz];
  if (plane === 0) {
    palette = palette_colors_y;
  } else if (plane === 1) {
    palette = palette_colors_u;
  } else {
    // plane == 2
    palette = palette_colors_v;
  }
  if (plane === 0) {
    map = ColorMapY;
  } else {
    // plane != 0
    map = ColorMapUV;
  }
  for (let i: i32 = 0; i < h; i++) {
    for (let j: i32 = 0; j < w; j++) {
      CurrFrame[plane].set(startY + i, startX + j, palette[map[(y * 4 + i) * 64 + (x * 4 + j)]]);
    }
  }
}

/**
 * 7.11.5. Predict chroma from luma process
 * https://aomediacodec.github.io/av1-spec/#predict-chroma-from-luma-process
 */
export function predict_chroma_from_luma(plane: i32, startX: i32, startY: i32, txSz: i32): void {
  const L = predict_chroma_from_luma_L;
  let alpha: i32 = 0;
  const w: i32 = Tx_Width[txSz];
  const h: i32 = Tx_Height[txSz];
  const subX: i32 = state.subsampling_x;
  const subY: i32 = state.subsampling_y;
  if (plane === 1) {
    alpha = state.CflAlphaU;
  } else {
    // plane == 2
    alpha = state.CflAlphaV;
  }
  let lumaAvg: i32 = 0;
  for (let i: i32 = 0; i < h; i++) {
    let lumaY: i32 = (startY + i) << subY;
    lumaY = Min(lumaY, state.MaxLumaH - (1 << subY));
    for (let j: i32 = 0; j < w; j++) {
      let lumaX: i32 = (startX + j) << subX;
      lumaX = Min(lumaX, state.MaxLumaW - (1 << subX));
      let t: i32 = 0;
      for (let dy: i32 = 0; dy <= subY; dy++) {
        for (let dx: i32 = 0; dx <= subX; dx++) {
          t += CurrFrame[0].get(lumaY + dy, lumaX + dx);
        }
      }
      const v: i32 = t << (3 - subX - subY);
      L[i * 64 + j] = v;
      lumaAvg += v;
    }
  }
  lumaAvg = Round2(lumaAvg, Tx_Width_Log2[txSz] + Tx_Height_Log2[txSz]);
  for (let i: i32 = 0; i < h; i++) {
    for (let j: i32 = 0; j < w; j++) {
      const dc: i32 = CurrFrame[plane].get(startY + i, startX + j);
      const scaledLuma: i32 = Round2Signed(alpha * (L[i * 64 + j] - lumaAvg), 6);
      CurrFrame[plane].set(startY + i, startX + j, Clip1(dc + scaledLuma));
    }
  }
}
