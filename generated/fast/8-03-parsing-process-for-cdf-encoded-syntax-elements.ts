// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { Cells } from "../../runtime/core/wasm/index";
import { Abs, Max, Min } from "./4-07-mathematical-functions";
import { get_relative_dist } from "./5-09-frame-header-obu-syntax";
import { compute_tx_type, find_tx_size, get_plane_residual_size } from "./5-11-tile-group-obu-syntax";
import { read_symbol } from "./8-02-parsing-process-for-symbol-decoder";
import {
  ALTREF2_FRAME,
  ALTREF_FRAME,
  BLOCK_128X128,
  BLOCK_4X4,
  BWDREF_FRAME,
  COEFF_BASE_RANGE,
  COMP_NEWMV_CTXS,
  DC_PRED,
  GOLDEN_FRAME,
  H_ADST,
  H_DCT,
  H_FLIPADST,
  INTRA_FRAME,
  LAST2_FRAME,
  LAST3_FRAME,
  LAST_FRAME,
  NUM_BASE_LEVELS,
  PARTITION_HORZ,
  PARTITION_HORZ_4,
  PARTITION_HORZ_A,
  PARTITION_HORZ_B,
  PARTITION_SPLIT,
  PARTITION_VERT,
  PARTITION_VERT_4,
  PARTITION_VERT_A,
  PARTITION_VERT_B,
  SIG_COEF_CONTEXTS,
  SIG_COEF_CONTEXTS_EOB,
  SIG_REF_DIFF_OFFSET_NUM,
  TX_32X32,
  TX_CLASS_2D,
  TX_CLASS_HORIZ,
  TX_CLASS_VERT,
  TX_SET_INTER_1,
  TX_SET_INTER_2,
  TX_SET_INTRA_1,
  TX_SIZES,
  V_ADST,
  V_DCT,
  V_FLIPADST,
  V_PRED,
} from "./constants";
import {
  AboveDcContext,
  AboveLevelContext,
  AboveRefFrame,
  AboveSegPredContext,
  Adjusted_Tx_Size,
  Block_Height,
  Block_Width,
  Coeff_Base_Ctx_Offset,
  Coeff_Base_Pos_Ctx_Offset,
  CompGroupIdxs,
  CompoundIdxs,
  Compound_Mode_Ctx_Map,
  DrlCtxStack,
  Filter_Intra_Mode_To_Intra_Dir,
  InterTxSizes,
  InterpFilters,
  Intra_Mode_Context,
  IsInters,
  LeftDcContext,
  LeftLevelContext,
  LeftRefFrame,
  LeftSegPredContext,
  Mag_Ref_Offset_With_Tx_Class,
  MiSizes,
  Mi_Height_Log2,
  Mi_Width_Log2,
  OrderHints,
  PaletteSizes,
  Palette_Color_Context,
  Quant,
  RefFrame,
  RefFrames,
  Sig_Ref_Diff_Offset,
  Size_Group,
  SkipModes,
  Skips,
  TileAngleDeltaCdf,
  TileCflAlphaCdf,
  TileCflSignCdf,
  TileCoeffBaseCdf,
  TileCoeffBaseEobCdf,
  TileCoeffBrCdf,
  TileCompBwdRefCdf,
  TileCompGroupIdxCdf,
  TileCompModeCdf,
  TileCompRefCdf,
  TileCompRefTypeCdf,
  TileCompoundIdxCdf,
  TileCompoundModeCdf,
  TileCompoundTypeCdf,
  TileDcSignCdf,
  TileDeltaLFCdf,
  TileDeltaLFMultiCdf,
  TileDeltaQCdf,
  TileDrlModeCdf,
  TileEobExtraCdf,
  TileEobPt1024Cdf,
  TileEobPt128Cdf,
  TileEobPt16Cdf,
  TileEobPt256Cdf,
  TileEobPt32Cdf,
  TileEobPt512Cdf,
  TileEobPt64Cdf,
  TileFilterIntraCdf,
  TileFilterIntraModeCdf,
  TileInterIntraCdf,
  TileInterIntraModeCdf,
  TileInterTxTypeSet1Cdf,
  TileInterTxTypeSet2Cdf,
  TileInterTxTypeSet3Cdf,
  TileInterpFilterCdf,
  TileIntraFrameYModeCdf,
  TileIntraTxTypeSet1Cdf,
  TileIntraTxTypeSet2Cdf,
  TileIntrabcCdf,
  TileIsInterCdf,
  TileMotionModeCdf,
  TileMvBitCdf,
  TileMvClass0BitCdf,
  TileMvClass0FrCdf,
  TileMvClass0HpCdf,
  TileMvClassCdf,
  TileMvFrCdf,
  TileMvHpCdf,
  TileMvJointCdf,
  TileMvSignCdf,
  TileNewMvCdf,
  TilePaletteSize2UVColorCdf,
  TilePaletteSize2YColorCdf,
  TilePaletteSize3UVColorCdf,
  TilePaletteSize3YColorCdf,
  TilePaletteSize4UVColorCdf,
  TilePaletteSize4YColorCdf,
  TilePaletteSize5UVColorCdf,
  TilePaletteSize5YColorCdf,
  TilePaletteSize6UVColorCdf,
  TilePaletteSize6YColorCdf,
  TilePaletteSize7UVColorCdf,
  TilePaletteSize7YColorCdf,
  TilePaletteSize8UVColorCdf,
  TilePaletteSize8YColorCdf,
  TilePaletteUVModeCdf,
  TilePaletteUVSizeCdf,
  TilePaletteYModeCdf,
  TilePaletteYSizeCdf,
  TilePartitionW128Cdf,
  TilePartitionW16Cdf,
  TilePartitionW32Cdf,
  TilePartitionW64Cdf,
  TilePartitionW8Cdf,
  TileRefMvCdf,
  TileRestorationTypeCdf,
  TileSegmentIdCdf,
  TileSegmentIdPredictedCdf,
  TileSingleRefCdf,
  TileSkipCdf,
  TileSkipModeCdf,
  TileTx16x16Cdf,
  TileTx32x32Cdf,
  TileTx64x64Cdf,
  TileTx8x8Cdf,
  TileTxbSkipCdf,
  TileTxfmSplitCdf,
  TileUVModeCflAllowedCdf,
  TileUVModeCflNotAllowedCdf,
  TileUniCompRefCdf,
  TileUseObmcCdf,
  TileUseSgrprojCdf,
  TileUseWienerCdf,
  TileWedgeIndexCdf,
  TileWedgeInterIntraCdf,
  TileYModeCdf,
  TileZeroMvCdf,
  Tx_Height,
  Tx_Size_Sqr,
  Tx_Size_Sqr_Up,
  Tx_Width,
  Tx_Width_Log2,
  YModes,
  read_split_or_horz_symbol_cdf,
  read_split_or_vert_symbol_cdf,
  state,
} from "./state";

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function get_above_tx_width(row: i32, col: i32): i32 {
  if (row === state.MiRow) {
    if (state.AvailU === 0) {
      return 64;
    } else if (Skips.get(row - 1, col) !== 0 && IsInters.get(row - 1, col) !== 0) {
      return Block_Width[MiSizes.get(row - 1, col)];
    }
  }
  return Tx_Width[InterTxSizes.get(row - 1, col)];
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function get_left_tx_height(row: i32, col: i32): i32 {
  if (col === state.MiCol) {
    if (state.AvailL === 0) {
      return 64;
    } else if (Skips.get(row, col - 1) !== 0 && IsInters.get(row, col - 1) !== 0) {
      return Block_Height[MiSizes.get(row, col - 1)];
    }
  }
  return Tx_Height[InterTxSizes.get(row, col - 1)];
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function check_backward(refFrame: i32): i32 {
  return refFrame >= BWDREF_FRAME && refFrame <= ALTREF_FRAME ? 1 : 0;
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function count_refs(frameType: i32): i32 {
  let c: i32 = 0;
  if (state.AvailU !== 0) {
    if (AboveRefFrame[0] === frameType) {
      c++;
    }
    if (AboveRefFrame[1] === frameType) {
      c++;
    }
  }
  if (state.AvailL !== 0) {
    if (LeftRefFrame[0] === frameType) {
      c++;
    }
    if (LeftRefFrame[1] === frameType) {
      c++;
    }
  }
  return c;
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function ref_count_ctx(counts0: i32, counts1: i32): i32 {
  if (counts0 < counts1) {
    return 0;
  } else if (counts0 === counts1) {
    return 1;
  } else {
    return 2;
  }
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function get_coeff_base_ctx(txSz: i32, plane: i32, blockX: i32, blockY: i32, pos: i32, c: i32, isEob: i32): i32 {
  let idx: i32 = 0;
  const adjTxSz: i32 = Adjusted_Tx_Size[txSz];
  const bwl: i32 = Tx_Width_Log2[adjTxSz];
  const width: i32 = 1 << bwl;
  const height: i32 = Tx_Height[adjTxSz];
  const txType: i32 = compute_tx_type(plane, txSz, blockX, blockY);
  if (isEob !== 0) {
    if (c === 0) {
      return SIG_COEF_CONTEXTS - 4;
    }
    if (c <= (height << bwl) / 8) {
      return SIG_COEF_CONTEXTS - 3;
    }
    if (c <= (height << bwl) / 4) {
      return SIG_COEF_CONTEXTS - 2;
    }
    return SIG_COEF_CONTEXTS - 1;
  }
  const txClass: i32 = get_tx_class(txType);
  const row: i32 = pos >> bwl;
  const col: i32 = pos - (row << bwl);
  let mag: i32 = 0;
  for (idx = 0; idx < SIG_REF_DIFF_OFFSET_NUM; idx++) {
    const refRow: i32 = row + Sig_Ref_Diff_Offset[txClass * 10 + idx * 2];
    const refCol: i32 = col + Sig_Ref_Diff_Offset[txClass * 10 + idx * 2 + 1];
    if (refRow >= 0 && refCol >= 0 && refRow < height && refCol < width) {
      mag += Min(Abs(Quant[(refRow << bwl) + refCol]), 3);
    }
  }
  const ctx: i32 = Min((mag + 1) >> 1, 4);
  if (txClass === TX_CLASS_2D) {
    if (row === 0 && col === 0) {
      return 0;
    }
    return ctx + Coeff_Base_Ctx_Offset[txSz * 25 + Min(row, 4) * 5 + Min(col, 4)];
  }
  idx = txClass === TX_CLASS_VERT ? row : col;
  return ctx + Coeff_Base_Pos_Ctx_Offset[Min(idx, 2)];
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function get_tx_class(txType: i32): i32 {
  if (txType === V_DCT || txType === V_ADST || txType === V_FLIPADST) {
    return TX_CLASS_VERT;
  } else if (txType === H_DCT || txType === H_ADST || txType === H_FLIPADST) {
    return TX_CLASS_HORIZ;
  } else {
    return TX_CLASS_2D;
  }
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function is_samedir_ref_pair(ref0: i32, ref1: i32): i32 {
  return (ref0 >= BWDREF_FRAME ? 1 : 0) === (ref1 >= BWDREF_FRAME ? 1 : 0) ? 1 : 0;
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_use_intrabc_symbol(): i32 {
  return read_symbol(TileIntrabcCdf, 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_intra_frame_y_mode_symbol(): i32 {
  const abovemode: i32 = Intra_Mode_Context[state.AvailU !== 0 ? YModes.get(state.MiRow - 1, state.MiCol) : DC_PRED];
  const leftmode: i32 = Intra_Mode_Context[state.AvailL !== 0 ? YModes.get(state.MiRow, state.MiCol - 1) : DC_PRED];
  return read_symbol(TileIntraFrameYModeCdf.from(abovemode * 70 + leftmode * 14), 14);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_y_mode_symbol(): i32 {
  const ctx: i32 = Size_Group[state.MiSize];
  return read_symbol(TileYModeCdf.from(ctx * 14), 14);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_uv_mode_symbol(): i32 {
  if (state.Lossless === 1 && get_plane_residual_size(state.MiSize, 1) === BLOCK_4X4) {
    return read_symbol(TileUVModeCflAllowedCdf.from(state.YMode * 15), 15);
  } else if (state.Lossless === 0 && Max(Block_Width[state.MiSize], Block_Height[state.MiSize]) <= 32) {
    return read_symbol(TileUVModeCflAllowedCdf.from(state.YMode * 15), 15);
  } else {
    return read_symbol(TileUVModeCflNotAllowedCdf.from(state.YMode * 14), 14);
  }
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_angle_delta_y_symbol(): i32 {
  return read_symbol(TileAngleDeltaCdf.from((state.YMode - V_PRED) * 8), 8);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_angle_delta_uv_symbol(): i32 {
  return read_symbol(TileAngleDeltaCdf.from((state.UVMode - V_PRED) * 8), 8);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_partition_symbol(bSize: i32, r: i32, c: i32): i32 {
  const bsl: i32 = Mi_Width_Log2[bSize];
  const above: i32 = state.AvailU !== 0 && Mi_Width_Log2[MiSizes.get(r - 1, c)] < bsl ? 1 : 0;
  const left: i32 = state.AvailL !== 0 && Mi_Height_Log2[MiSizes.get(r, c - 1)] < bsl ? 1 : 0;
  const ctx: i32 = left * 2 + above;
  if (bsl === 1) {
    return read_symbol(TilePartitionW8Cdf.from(ctx * 5), 5);
  } else if (bsl === 2) {
    return read_symbol(TilePartitionW16Cdf.from(ctx * 11), 11);
  } else if (bsl === 3) {
    return read_symbol(TilePartitionW32Cdf.from(ctx * 11), 11);
  } else if (bsl === 4) {
    return read_symbol(TilePartitionW64Cdf.from(ctx * 11), 11);
  } else {
    // bsl == 5
    return read_symbol(TilePartitionW128Cdf.from(ctx * 9), 9);
  }
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_split_or_horz_symbol(bSize: i32, r: i32, c: i32): i32 {
  const cdf = read_split_or_horz_symbol_cdf;
  let partitionCdf = changetype<Cells<u16>>(0);
  const bsl: i32 = Mi_Width_Log2[bSize];
  const above: i32 = state.AvailU !== 0 && Mi_Width_Log2[MiSizes.get(r - 1, c)] < bsl ? 1 : 0;
  const left: i32 = state.AvailL !== 0 && Mi_Height_Log2[MiSizes.get(r, c - 1)] < bsl ? 1 : 0;
  const ctx: i32 = left * 2 + above;
  if (bsl === 1) {
    partitionCdf = TilePartitionW8Cdf.from(ctx * 5);
  } else if (bsl === 2) {
    partitionCdf = TilePartitionW16Cdf.from(ctx * 11);
  } else if (bsl === 3) {
    partitionCdf = TilePartitionW32Cdf.from(ctx * 11);
  } else if (bsl === 4) {
    partitionCdf = TilePartitionW64Cdf.from(ctx * 11);
  } else {
    // bsl == 5
    partitionCdf = TilePartitionW128Cdf.from(ctx * 9);
  }
  let psum: i32 =
    partitionCdf[PARTITION_VERT] -
    partitionCdf[PARTITION_VERT - 1] +
    partitionCdf[PARTITION_SPLIT] -
    partitionCdf[PARTITION_SPLIT - 1] +
    partitionCdf[PARTITION_HORZ_A] -
    partitionCdf[PARTITION_HORZ_A - 1] +
    partitionCdf[PARTITION_VERT_A] -
    partitionCdf[PARTITION_VERT_A - 1] +
    partitionCdf[PARTITION_VERT_B] -
    partitionCdf[PARTITION_VERT_B - 1];
  if (bSize !== BLOCK_128X128) {
    psum += partitionCdf[PARTITION_VERT_4] - partitionCdf[PARTITION_VERT_4 - 1];
  }
  cdf[0] = (1 << 15) - psum;
  cdf[1] = 1 << 15;
  cdf[2] = 0;
  return read_symbol(cdf, 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_split_or_vert_symbol(bSize: i32, r: i32, c: i32): i32 {
  const cdf = read_split_or_vert_symbol_cdf;
  let partitionCdf = changetype<Cells<u16>>(0);
  const bsl: i32 = Mi_Width_Log2[bSize];
  const above: i32 = state.AvailU !== 0 && Mi_Width_Log2[MiSizes.get(r - 1, c)] < bsl ? 1 : 0;
  const left: i32 = state.AvailL !== 0 && Mi_Height_Log2[MiSizes.get(r, c - 1)] < bsl ? 1 : 0;
  const ctx: i32 = left * 2 + above;
  if (bsl === 1) {
    partitionCdf = TilePartitionW8Cdf.from(ctx * 5);
  } else if (bsl === 2) {
    partitionCdf = TilePartitionW16Cdf.from(ctx * 11);
  } else if (bsl === 3) {
    partitionCdf = TilePartitionW32Cdf.from(ctx * 11);
  } else if (bsl === 4) {
    partitionCdf = TilePartitionW64Cdf.from(ctx * 11);
  } else {
    // bsl == 5
    partitionCdf = TilePartitionW128Cdf.from(ctx * 9);
  }
  let psum: i32 =
    partitionCdf[PARTITION_HORZ] -
    partitionCdf[PARTITION_HORZ - 1] +
    partitionCdf[PARTITION_SPLIT] -
    partitionCdf[PARTITION_SPLIT - 1] +
    partitionCdf[PARTITION_HORZ_A] -
    partitionCdf[PARTITION_HORZ_A - 1] +
    partitionCdf[PARTITION_HORZ_B] -
    partitionCdf[PARTITION_HORZ_B - 1] +
    partitionCdf[PARTITION_VERT_A] -
    partitionCdf[PARTITION_VERT_A - 1];
  if (bSize !== BLOCK_128X128) {
    psum += partitionCdf[PARTITION_HORZ_4] - partitionCdf[PARTITION_HORZ_4 - 1];
  }
  cdf[0] = (1 << 15) - psum;
  cdf[1] = 1 << 15;
  cdf[2] = 0;
  return read_symbol(cdf, 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_tx_depth_symbol(maxRectTxSize: i32, maxTxDepth: i32): i32 {
  let aboveW: i32 = 0;
  let leftH: i32 = 0;
  const maxTxWidth: i32 = Tx_Width[maxRectTxSize];
  const maxTxHeight: i32 = Tx_Height[maxRectTxSize];
  if (state.AvailU !== 0 && IsInters.get(state.MiRow - 1, state.MiCol) !== 0) {
    aboveW = Block_Width[MiSizes.get(state.MiRow - 1, state.MiCol)];
  } else if (state.AvailU !== 0) {
    aboveW = get_above_tx_width(state.MiRow, state.MiCol);
  } else {
    aboveW = 0;
  }
  if (state.AvailL !== 0 && IsInters.get(state.MiRow, state.MiCol - 1) !== 0) {
    leftH = Block_Height[MiSizes.get(state.MiRow, state.MiCol - 1)];
  } else if (state.AvailL !== 0) {
    leftH = get_left_tx_height(state.MiRow, state.MiCol);
  } else {
    leftH = 0;
  }
  const ctx: i32 = (aboveW >= maxTxWidth ? 1 : 0) + (leftH >= maxTxHeight ? 1 : 0);
  if (maxTxDepth === 4) {
    return read_symbol(TileTx64x64Cdf.from(ctx * 4), 4);
  }
  if (maxTxDepth === 3) {
    return read_symbol(TileTx32x32Cdf.from(ctx * 4), 4);
  }
  if (maxTxDepth === 2) {
    return read_symbol(TileTx16x16Cdf.from(ctx * 4), 4);
  } else {
    return read_symbol(TileTx8x8Cdf.from(ctx * 3), 3);
  }
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_txfm_split_symbol(row: i32, col: i32, txSz: i32): i32 {
  const above: i32 = get_above_tx_width(row, col) < Tx_Width[txSz] ? 1 : 0;
  const left: i32 = get_left_tx_height(row, col) < Tx_Height[txSz] ? 1 : 0;
  const size: i32 = Min(64, Max(Block_Width[state.MiSize], Block_Height[state.MiSize]));
  const maxTxSz: i32 = find_tx_size(size, size);
  const txSzSqrUp: i32 = Tx_Size_Sqr_Up[txSz];
  const ctx: i32 = (txSzSqrUp !== maxTxSz ? 1 : 0) * 3 + (TX_SIZES - 1 - maxTxSz) * 6 + above + left;
  return read_symbol(TileTxfmSplitCdf.from(ctx * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_segment_id_symbol(prevUL: i32, prevU: i32, prevL: i32): i32 {
  let ctx: i32 = 0;
  if (prevUL < 0) {
    ctx = 0;
  } else if (prevUL === prevU && prevUL === prevL) {
    ctx = 2;
  } else if (prevUL === prevU || prevUL === prevL || prevU === prevL) {
    ctx = 1;
  } else {
    ctx = 0;
  }
  return read_symbol(TileSegmentIdCdf.from(ctx * 9), 9);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_seg_id_predicted_symbol(): i32 {
  const ctx: i32 = LeftSegPredContext[state.MiRow] + AboveSegPredContext[state.MiCol];
  return read_symbol(TileSegmentIdPredictedCdf.from(ctx * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_new_mv_symbol(): i32 {
  return read_symbol(TileNewMvCdf.from(state.NewMvContext * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_zero_mv_symbol(): i32 {
  return read_symbol(TileZeroMvCdf.from(state.ZeroMvContext * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_ref_mv_symbol(): i32 {
  return read_symbol(TileRefMvCdf.from(state.RefMvContext * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_drl_mode_symbol(idx: i32): i32 {
  return read_symbol(TileDrlModeCdf.from(DrlCtxStack[idx] * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_is_inter_symbol(): i32 {
  let ctx: i32 = 0;
  if (state.AvailU !== 0 && state.AvailL !== 0) {
    ctx = state.LeftIntra !== 0 && state.AboveIntra !== 0 ? 3 : state.LeftIntra !== 0 || state.AboveIntra !== 0 ? 1 : 0;
  } else if (state.AvailU !== 0 || state.AvailL !== 0) {
    ctx = 2 * (state.AvailU !== 0 ? state.AboveIntra : state.LeftIntra);
  } else {
    ctx = 0;
  }
  return read_symbol(TileIsInterCdf.from(ctx * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_use_filter_intra_symbol(): i32 {
  return read_symbol(TileFilterIntraCdf.from(state.MiSize * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_filter_intra_mode_symbol(): i32 {
  return read_symbol(TileFilterIntraModeCdf, 6);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_comp_mode_symbol(): i32 {
  let ctx: i32 = 0;
  if (state.AvailU !== 0 && state.AvailL !== 0) {
    if (state.AboveSingle !== 0 && state.LeftSingle !== 0) {
      ctx = check_backward(AboveRefFrame[0]) ^ check_backward(LeftRefFrame[0]);
    } else if (state.AboveSingle !== 0) {
      ctx = 2 + (check_backward(AboveRefFrame[0]) !== 0 || state.AboveIntra !== 0 ? 1 : 0);
    } else if (state.LeftSingle !== 0) {
      ctx = 2 + (check_backward(LeftRefFrame[0]) !== 0 || state.LeftIntra !== 0 ? 1 : 0);
    } else {
      ctx = 4;
    }
  } else if (state.AvailU !== 0) {
    if (state.AboveSingle !== 0) {
      ctx = check_backward(AboveRefFrame[0]);
    } else {
      ctx = 3;
    }
  } else if (state.AvailL !== 0) {
    if (state.LeftSingle !== 0) {
      ctx = check_backward(LeftRefFrame[0]);
    } else {
      ctx = 3;
    }
  } else {
    ctx = 1;
  }
  return read_symbol(TileCompModeCdf.from(ctx * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_skip_mode_symbol(): i32 {
  let ctx: i32 = 0;
  if (state.AvailU !== 0) {
    ctx += SkipModes.get(state.MiRow - 1, state.MiCol);
  }
  if (state.AvailL !== 0) {
    ctx += SkipModes.get(state.MiRow, state.MiCol - 1);
  }
  return read_symbol(TileSkipModeCdf.from(ctx * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_skip_symbol(): i32 {
  let ctx: i32 = 0;
  if (state.AvailU !== 0) {
    ctx += Skips.get(state.MiRow - 1, state.MiCol);
  }
  if (state.AvailL !== 0) {
    ctx += Skips.get(state.MiRow, state.MiCol - 1);
  }
  return read_symbol(TileSkipCdf.from(ctx * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_comp_ref_symbol(): i32 {
  const last12Count: i32 = count_refs(LAST_FRAME) + count_refs(LAST2_FRAME);
  const last3GoldCount: i32 = count_refs(LAST3_FRAME) + count_refs(GOLDEN_FRAME);
  const ctx: i32 = ref_count_ctx(last12Count, last3GoldCount);
  return read_symbol(TileCompRefCdf.from(ctx * 9), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_comp_ref_p1_symbol(): i32 {
  const lastCount: i32 = count_refs(LAST_FRAME);
  const last2Count: i32 = count_refs(LAST2_FRAME);
  const ctx: i32 = ref_count_ctx(lastCount, last2Count);
  return read_symbol(TileCompRefCdf.from(ctx * 9 + 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_comp_ref_p2_symbol(): i32 {
  const last3Count: i32 = count_refs(LAST3_FRAME);
  const goldCount: i32 = count_refs(GOLDEN_FRAME);
  const ctx: i32 = ref_count_ctx(last3Count, goldCount);
  return read_symbol(TileCompRefCdf.from(ctx * 9 + 6), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_comp_bwdref_symbol(): i32 {
  const brfarf2Count: i32 = count_refs(BWDREF_FRAME) + count_refs(ALTREF2_FRAME);
  const arfCount: i32 = count_refs(ALTREF_FRAME);
  const ctx: i32 = ref_count_ctx(brfarf2Count, arfCount);
  return read_symbol(TileCompBwdRefCdf.from(ctx * 6), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_comp_bwdref_p1_symbol(): i32 {
  const brfCount: i32 = count_refs(BWDREF_FRAME);
  const arf2Count: i32 = count_refs(ALTREF2_FRAME);
  const ctx: i32 = ref_count_ctx(brfCount, arf2Count);
  return read_symbol(TileCompBwdRefCdf.from(ctx * 6 + 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_single_ref_p1_symbol(): i32 {
  let fwdCount: i32 = count_refs(LAST_FRAME);
  fwdCount += count_refs(LAST2_FRAME);
  fwdCount += count_refs(LAST3_FRAME);
  fwdCount += count_refs(GOLDEN_FRAME);
  let bwdCount: i32 = count_refs(BWDREF_FRAME);
  bwdCount += count_refs(ALTREF2_FRAME);
  bwdCount += count_refs(ALTREF_FRAME);
  const ctx: i32 = ref_count_ctx(fwdCount, bwdCount);
  return read_symbol(TileSingleRefCdf.from(ctx * 18), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_single_ref_p2_symbol(): i32 {
  const brfarf2Count: i32 = count_refs(BWDREF_FRAME) + count_refs(ALTREF2_FRAME);
  const arfCount: i32 = count_refs(ALTREF_FRAME);
  const ctx: i32 = ref_count_ctx(brfarf2Count, arfCount);
  return read_symbol(TileSingleRefCdf.from(ctx * 18 + 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_single_ref_p3_symbol(): i32 {
  const last12Count: i32 = count_refs(LAST_FRAME) + count_refs(LAST2_FRAME);
  const last3GoldCount: i32 = count_refs(LAST3_FRAME) + count_refs(GOLDEN_FRAME);
  const ctx: i32 = ref_count_ctx(last12Count, last3GoldCount);
  return read_symbol(TileSingleRefCdf.from(ctx * 18 + 6), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_single_ref_p4_symbol(): i32 {
  const lastCount: i32 = count_refs(LAST_FRAME);
  const last2Count: i32 = count_refs(LAST2_FRAME);
  const ctx: i32 = ref_count_ctx(lastCount, last2Count);
  return read_symbol(TileSingleRefCdf.from(ctx * 18 + 9), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_single_ref_p5_symbol(): i32 {
  const last3Count: i32 = count_refs(LAST3_FRAME);
  const goldCount: i32 = count_refs(GOLDEN_FRAME);
  const ctx: i32 = ref_count_ctx(last3Count, goldCount);
  return read_symbol(TileSingleRefCdf.from(ctx * 18 + 12), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_single_ref_p6_symbol(): i32 {
  const brfCount: i32 = count_refs(BWDREF_FRAME);
  const arf2Count: i32 = count_refs(ALTREF2_FRAME);
  const ctx: i32 = ref_count_ctx(brfCount, arf2Count);
  return read_symbol(TileSingleRefCdf.from(ctx * 18 + 15), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_compound_mode_symbol(): i32 {
  const ctx: i32 = Compound_Mode_Ctx_Map[(state.RefMvContext >> 1) * 5 + Min(state.NewMvContext, COMP_NEWMV_CTXS - 1)];
  return read_symbol(TileCompoundModeCdf.from(ctx * 9), 9);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_interp_filter_symbol(dir: i32): i32 {
  let ctx: i32 = ((dir & 1) * 2 + (RefFrame[1] > INTRA_FRAME ? 1 : 0)) * 4;
  let leftType: i32 = 3;
  let aboveType: i32 = 3;
  if (state.AvailL !== 0) {
    if (
      RefFrames.get(state.MiRow, (state.MiCol - 1) * 2) === RefFrame[0] ||
      RefFrames.get(state.MiRow, (state.MiCol - 1) * 2 + 1) === RefFrame[0]
    ) {
      leftType = InterpFilters.get(state.MiRow, (state.MiCol - 1) * 2 + dir);
    }
  }
  if (state.AvailU !== 0) {
    if (
      RefFrames.get(state.MiRow - 1, state.MiCol * 2) === RefFrame[0] ||
      RefFrames.get(state.MiRow - 1, state.MiCol * 2 + 1) === RefFrame[0]
    ) {
      aboveType = InterpFilters.get(state.MiRow - 1, state.MiCol * 2 + dir);
    }
  }
  if (leftType === aboveType) {
    ctx += leftType;
  } else if (leftType === 3) {
    ctx += aboveType;
  } else if (aboveType === 3) {
    ctx += leftType;
  } else {
    ctx += 3;
  }
  return read_symbol(TileInterpFilterCdf.from(ctx * 4), 4);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_motion_mode_symbol(): i32 {
  return read_symbol(TileMotionModeCdf.from(state.MiSize * 4), 4);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_mv_joint_symbol(): i32 {
  return read_symbol(TileMvJointCdf.from(state.MvCtx * 5), 5);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_mv_sign_symbol(comp: i32): i32 {
  return read_symbol(TileMvSignCdf.from(state.MvCtx * 6 + comp * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_mv_class_symbol(comp: i32): i32 {
  return read_symbol(TileMvClassCdf.from(state.MvCtx * 24 + comp * 12), 12);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_mv_class0_bit_symbol(comp: i32): i32 {
  return read_symbol(TileMvClass0BitCdf.from(state.MvCtx * 6 + comp * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_mv_class0_fr_symbol(comp: i32): i32 {
  return read_symbol(TileMvClass0FrCdf.from(state.MvCtx * 20 + comp * 10 + state.mv_class0_bit * 5), 5);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_mv_class0_hp_symbol(comp: i32): i32 {
  return read_symbol(TileMvClass0HpCdf.from(state.MvCtx * 6 + comp * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_mv_fr_symbol(comp: i32): i32 {
  return read_symbol(TileMvFrCdf.from(state.MvCtx * 10 + comp * 5), 5);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_mv_hp_symbol(comp: i32): i32 {
  return read_symbol(TileMvHpCdf.from(state.MvCtx * 6 + comp * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_mv_bit_symbol(comp: i32, i: i32): i32 {
  return read_symbol(TileMvBitCdf.from(state.MvCtx * 60 + comp * 30 + i * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_all_zero_symbol(plane: i32, txSz: i32, w4: i32, x4: i32, h4: i32, y4: i32, txSzCtx: i32): i32 {
  let ctx: i32 = 0;
  let maxX4: i32 = state.MiCols;
  let maxY4: i32 = state.MiRows;
  if (plane > 0) {
    maxX4 = maxX4 >> state.subsampling_x;
    maxY4 = maxY4 >> state.subsampling_y;
  }
  const w: i32 = Tx_Width[txSz];
  const h: i32 = Tx_Height[txSz];
  const bsize: i32 = get_plane_residual_size(state.MiSize, plane);
  const bw: i32 = Block_Width[bsize];
  const bh: i32 = Block_Height[bsize];
  if (plane === 0) {
    let top: i32 = 0;
    let left: i32 = 0;
    for (let k: i32 = 0; k < w4; k++) {
      if (x4 + k < maxX4) {
        top = Max(top, AboveLevelContext[plane * 16448 + (x4 + k)]);
      }
    }
    for (let k: i32 = 0; k < h4; k++) {
      if (y4 + k < maxY4) {
        left = Max(left, LeftLevelContext[plane * 16448 + (y4 + k)]);
      }
    }
    top = Min(top, 255);
    left = Min(left, 255);
    if (bw === w && bh === h) {
      ctx = 0;
    } else if (top === 0 && left === 0) {
      ctx = 1;
    } else if (top === 0 || left === 0) {
      ctx = 2 + (Max(top, left) > 3 ? 1 : 0);
    } else if (Max(top, left) <= 3) {
      ctx = 4;
    } else if (Min(top, left) <= 3) {
      ctx = 5;
    } else {
      ctx = 6;
    }
  } else {
    let above: i32 = 0;
    let left: i32 = 0;
    for (let i: i32 = 0; i < w4; i++) {
      if (x4 + i < maxX4) {
        above |= AboveLevelContext[plane * 16448 + (x4 + i)];
        above |= AboveDcContext[plane * 16448 + (x4 + i)];
      }
    }
    for (let i: i32 = 0; i < h4; i++) {
      if (y4 + i < maxY4) {
        left |= LeftLevelContext[plane * 16448 + (y4 + i)];
        left |= LeftDcContext[plane * 16448 + (y4 + i)];
      }
    }
    ctx = (above !== 0 ? 1 : 0) + (left !== 0 ? 1 : 0);
    ctx += 7;
    if (bw * bh > w * h) {
      ctx += 3;
    }
  }
  return read_symbol(TileTxbSkipCdf.from(txSzCtx * 39 + ctx * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_eob_pt_16_symbol(plane: i32, txSz: i32, x4: i32, y4: i32, ptype: i32): i32 {
  const txType: i32 = compute_tx_type(plane, txSz, x4, y4);
  const ctx: i32 = get_tx_class(txType) === TX_CLASS_2D ? 0 : 1;
  return read_symbol(TileEobPt16Cdf.from(ptype * 12 + ctx * 6), 6);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_eob_pt_32_symbol(plane: i32, txSz: i32, x4: i32, y4: i32, ptype: i32): i32 {
  const txType: i32 = compute_tx_type(plane, txSz, x4, y4);
  const ctx: i32 = get_tx_class(txType) === TX_CLASS_2D ? 0 : 1;
  return read_symbol(TileEobPt32Cdf.from(ptype * 14 + ctx * 7), 7);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_eob_pt_64_symbol(plane: i32, txSz: i32, x4: i32, y4: i32, ptype: i32): i32 {
  const txType: i32 = compute_tx_type(plane, txSz, x4, y4);
  const ctx: i32 = get_tx_class(txType) === TX_CLASS_2D ? 0 : 1;
  return read_symbol(TileEobPt64Cdf.from(ptype * 16 + ctx * 8), 8);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_eob_pt_128_symbol(plane: i32, txSz: i32, x4: i32, y4: i32, ptype: i32): i32 {
  const txType: i32 = compute_tx_type(plane, txSz, x4, y4);
  const ctx: i32 = get_tx_class(txType) === TX_CLASS_2D ? 0 : 1;
  return read_symbol(TileEobPt128Cdf.from(ptype * 18 + ctx * 9), 9);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_eob_pt_256_symbol(plane: i32, txSz: i32, x4: i32, y4: i32, ptype: i32): i32 {
  const txType: i32 = compute_tx_type(plane, txSz, x4, y4);
  const ctx: i32 = get_tx_class(txType) === TX_CLASS_2D ? 0 : 1;
  return read_symbol(TileEobPt256Cdf.from(ptype * 20 + ctx * 10), 10);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_eob_pt_512_symbol(ptype: i32): i32 {
  return read_symbol(TileEobPt512Cdf.from(ptype * 11), 11);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_eob_pt_1024_symbol(ptype: i32): i32 {
  return read_symbol(TileEobPt1024Cdf.from(ptype * 12), 12);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_eob_extra_symbol(txSzCtx: i32, ptype: i32, eobPt: i32): i32 {
  return read_symbol(TileEobExtraCdf.from(txSzCtx * 54 + ptype * 27 + (eobPt - 3) * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_coeff_base_symbol(
  txSz: i32,
  plane: i32,
  x4: i32,
  y4: i32,
  scan: Cells<i16>,
  c: i32,
  txSzCtx: i32,
  ptype: i32,
): i32 {
  const ctx: i32 = get_coeff_base_ctx(txSz, plane, x4, y4, scan[c], c, 0);
  return read_symbol(TileCoeffBaseCdf.from(txSzCtx * 420 + ptype * 210 + ctx * 5), 5);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_coeff_base_eob_symbol(
  txSz: i32,
  plane: i32,
  x4: i32,
  y4: i32,
  scan: Cells<i16>,
  c: i32,
  txSzCtx: i32,
  ptype: i32,
): i32 {
  const ctx: i32 = get_coeff_base_ctx(txSz, plane, x4, y4, scan[c], c, 1) - SIG_COEF_CONTEXTS + SIG_COEF_CONTEXTS_EOB;
  return read_symbol(TileCoeffBaseEobCdf.from(txSzCtx * 32 + ptype * 16 + ctx * 4), 4);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_dc_sign_symbol(plane: i32, w4: i32, x4: i32, h4: i32, y4: i32, ptype: i32): i32 {
  let ctx: i32 = 0;
  let maxX4: i32 = state.MiCols;
  let maxY4: i32 = state.MiRows;
  if (plane > 0) {
    maxX4 = maxX4 >> state.subsampling_x;
    maxY4 = maxY4 >> state.subsampling_y;
  }
  let dcSign: i32 = 0;
  for (let k: i32 = 0; k < w4; k++) {
    if (x4 + k < maxX4) {
      const sign: i32 = AboveDcContext[plane * 16448 + (x4 + k)];
      if (sign === 1) {
        dcSign--;
      } else if (sign === 2) {
        dcSign++;
      }
    }
  }
  for (let k: i32 = 0; k < h4; k++) {
    if (y4 + k < maxY4) {
      const sign: i32 = LeftDcContext[plane * 16448 + (y4 + k)];
      if (sign === 1) {
        dcSign--;
      } else if (sign === 2) {
        dcSign++;
      }
    }
  }
  if (dcSign < 0) {
    ctx = 1;
  } else if (dcSign > 0) {
    ctx = 2;
  } else {
    ctx = 0;
  }
  return read_symbol(TileDcSignCdf.from(ptype * 9 + ctx * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_coeff_br_symbol(txSz: i32, pos: i32, plane: i32, x4: i32, y4: i32, txSzCtx: i32, ptype: i32): i32 {
  let ctx: i32 = 0;
  const adjTxSz: i32 = Adjusted_Tx_Size[txSz];
  const bwl: i32 = Tx_Width_Log2[adjTxSz];
  const txw: i32 = Tx_Width[adjTxSz];
  const txh: i32 = Tx_Height[adjTxSz];
  const row: i32 = pos >> bwl;
  const col: i32 = pos - (row << bwl);
  let mag: i32 = 0;
  const txType: i32 = compute_tx_type(plane, txSz, x4, y4);
  const txClass: i32 = get_tx_class(txType);
  for (let idx: i32 = 0; idx < 3; idx++) {
    const refRow: i32 = row + Mag_Ref_Offset_With_Tx_Class[txClass * 6 + idx * 2];
    const refCol: i32 = col + Mag_Ref_Offset_With_Tx_Class[txClass * 6 + idx * 2 + 1];
    if (refRow >= 0 && refCol >= 0 && refRow < txh && refCol < 1 << bwl) {
      mag += Min(Quant[refRow * txw + refCol], COEFF_BASE_RANGE + NUM_BASE_LEVELS + 1);
    }
  }
  mag = Min((mag + 1) >> 1, 6);
  if (pos === 0) {
    ctx = mag;
  } else if (txClass === 0) {
    if (row < 2 && col < 2) {
      ctx = mag + 7;
    } else {
      ctx = mag + 14;
    }
  } else if (txClass === 1) {
    if (col === 0) {
      ctx = mag + 7;
    } else {
      ctx = mag + 14;
    }
  } else if (row === 0) {
    ctx = mag + 7;
  } else {
    ctx = mag + 14;
  }
  return read_symbol(TileCoeffBrCdf.from(Min(txSzCtx, TX_32X32) * 210 + ptype * 105 + ctx * 5), 5);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_has_palette_y_symbol(bsizeCtx: i32): i32 {
  let ctx: i32 = 0;
  if (state.AvailU !== 0 && PaletteSizes[0].get(state.MiRow - 1, state.MiCol) > 0) {
    ctx++;
  }
  if (state.AvailL !== 0 && PaletteSizes[0].get(state.MiRow, state.MiCol - 1) > 0) {
    ctx++;
  }
  return read_symbol(TilePaletteYModeCdf.from(bsizeCtx * 9 + ctx * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_has_palette_uv_symbol(): i32 {
  const ctx: i32 = state.PaletteSizeY > 0 ? 1 : 0;
  return read_symbol(TilePaletteUVModeCdf.from(ctx * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_palette_size_y_minus_2_symbol(bsizeCtx: i32): i32 {
  return read_symbol(TilePaletteYSizeCdf.from(bsizeCtx * 8), 8);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_palette_size_uv_minus_2_symbol(bsizeCtx: i32): i32 {
  return read_symbol(TilePaletteUVSizeCdf.from(bsizeCtx * 8), 8);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_palette_color_idx_y_symbol(): i32 {
  const ctx: i32 = Palette_Color_Context[state.ColorContextHash];
  if (state.PaletteSizeY === 2) {
    return read_symbol(TilePaletteSize2YColorCdf.from(ctx * 3), 3);
  } else if (state.PaletteSizeY === 3) {
    return read_symbol(TilePaletteSize3YColorCdf.from(ctx * 4), 4);
  } else if (state.PaletteSizeY === 4) {
    return read_symbol(TilePaletteSize4YColorCdf.from(ctx * 5), 5);
  } else if (state.PaletteSizeY === 5) {
    return read_symbol(TilePaletteSize5YColorCdf.from(ctx * 6), 6);
  } else if (state.PaletteSizeY === 6) {
    return read_symbol(TilePaletteSize6YColorCdf.from(ctx * 7), 7);
  } else if (state.PaletteSizeY === 7) {
    return read_symbol(TilePaletteSize7YColorCdf.from(ctx * 8), 8);
  } else {
    // PaletteSizeY == 8
    return read_symbol(TilePaletteSize8YColorCdf.from(ctx * 9), 9);
  }
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_palette_color_idx_uv_symbol(): i32 {
  const ctx: i32 = Palette_Color_Context[state.ColorContextHash];
  if (state.PaletteSizeUV === 2) {
    return read_symbol(TilePaletteSize2UVColorCdf.from(ctx * 3), 3);
  } else if (state.PaletteSizeUV === 3) {
    return read_symbol(TilePaletteSize3UVColorCdf.from(ctx * 4), 4);
  } else if (state.PaletteSizeUV === 4) {
    return read_symbol(TilePaletteSize4UVColorCdf.from(ctx * 5), 5);
  } else if (state.PaletteSizeUV === 5) {
    return read_symbol(TilePaletteSize5UVColorCdf.from(ctx * 6), 6);
  } else if (state.PaletteSizeUV === 6) {
    return read_symbol(TilePaletteSize6UVColorCdf.from(ctx * 7), 7);
  } else if (state.PaletteSizeUV === 7) {
    return read_symbol(TilePaletteSize7UVColorCdf.from(ctx * 8), 8);
  } else {
    // PaletteSizeUV == 8
    return read_symbol(TilePaletteSize8UVColorCdf.from(ctx * 9), 9);
  }
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_delta_q_abs_symbol(): i32 {
  return read_symbol(TileDeltaQCdf, 5);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_delta_lf_abs_symbol(i: i32): i32 {
  if (state.delta_lf_multi === 0) {
    return read_symbol(TileDeltaLFCdf, 5);
  } else {
    // delta_lf_multi == 1
    return read_symbol(TileDeltaLFMultiCdf.from(i * 5), 5);
  }
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_intra_tx_type_symbol(set_: i32, txSz: i32): i32 {
  let intraDir: i32 = 0;
  if (state.use_filter_intra === 1) {
    intraDir = Filter_Intra_Mode_To_Intra_Dir[state.filter_intra_mode];
  } else {
    // use_filter_intra == 0
    intraDir = state.YMode;
  }
  if (set_ === TX_SET_INTRA_1) {
    return read_symbol(TileIntraTxTypeSet1Cdf.from(Tx_Size_Sqr[txSz] * 104 + intraDir * 8), 8);
  } else {
    // set == TX_SET_INTRA_2
    return read_symbol(TileIntraTxTypeSet2Cdf.from(Tx_Size_Sqr[txSz] * 78 + intraDir * 6), 6);
  }
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_inter_tx_type_symbol(set_: i32, txSz: i32): i32 {
  if (set_ === TX_SET_INTER_1) {
    return read_symbol(TileInterTxTypeSet1Cdf.from(Tx_Size_Sqr[txSz] * 17), 17);
  } else if (set_ === TX_SET_INTER_2) {
    return read_symbol(TileInterTxTypeSet2Cdf, 13);
  } else {
    // set == TX_SET_INTER_3
    return read_symbol(TileInterTxTypeSet3Cdf.from(Tx_Size_Sqr[txSz] * 3), 3);
  }
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_comp_ref_type_symbol(): i32 {
  let ctx: i32 = 0;
  const above0: i32 = AboveRefFrame[0];
  const above1: i32 = AboveRefFrame[1];
  const left0: i32 = LeftRefFrame[0];
  const left1: i32 = LeftRefFrame[1];
  const aboveCompInter: i32 = state.AvailU !== 0 && state.AboveIntra === 0 && state.AboveSingle === 0 ? 1 : 0;
  const leftCompInter: i32 = state.AvailL !== 0 && state.LeftIntra === 0 && state.LeftSingle === 0 ? 1 : 0;
  const aboveUniComp: i32 = aboveCompInter !== 0 && is_samedir_ref_pair(above0, above1) !== 0 ? 1 : 0;
  const leftUniComp: i32 = leftCompInter !== 0 && is_samedir_ref_pair(left0, left1) !== 0 ? 1 : 0;
  if (state.AvailU !== 0 && state.AboveIntra === 0 && state.AvailL !== 0 && state.LeftIntra === 0) {
    const samedir: i32 = is_samedir_ref_pair(above0, left0);
    if (aboveCompInter === 0 && leftCompInter === 0) {
      ctx = 1 + 2 * samedir;
    } else if (aboveCompInter === 0) {
      if (leftUniComp === 0) {
        ctx = 1;
      } else {
        ctx = 3 + samedir;
      }
    } else if (leftCompInter === 0) {
      if (aboveUniComp === 0) {
        ctx = 1;
      } else {
        ctx = 3 + samedir;
      }
    } else if (aboveUniComp === 0 && leftUniComp === 0) {
      ctx = 0;
    } else if (aboveUniComp === 0 || leftUniComp === 0) {
      ctx = 2;
    } else {
      ctx = 3 + ((above0 === BWDREF_FRAME ? 1 : 0) === (left0 === BWDREF_FRAME ? 1 : 0) ? 1 : 0);
    }
  } else if (state.AvailU !== 0 && state.AvailL !== 0) {
    if (aboveCompInter !== 0) {
      ctx = 1 + 2 * aboveUniComp;
    } else if (leftCompInter !== 0) {
      ctx = 1 + 2 * leftUniComp;
    } else {
      ctx = 2;
    }
  } else if (aboveCompInter !== 0) {
    ctx = 4 * aboveUniComp;
  } else if (leftCompInter !== 0) {
    ctx = 4 * leftUniComp;
  } else {
    ctx = 2;
  }
  return read_symbol(TileCompRefTypeCdf.from(ctx * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_uni_comp_ref_symbol(): i32 {
  let fwdCount: i32 = count_refs(LAST_FRAME);
  fwdCount += count_refs(LAST2_FRAME);
  fwdCount += count_refs(LAST3_FRAME);
  fwdCount += count_refs(GOLDEN_FRAME);
  let bwdCount: i32 = count_refs(BWDREF_FRAME);
  bwdCount += count_refs(ALTREF2_FRAME);
  bwdCount += count_refs(ALTREF_FRAME);
  const ctx: i32 = ref_count_ctx(fwdCount, bwdCount);
  return read_symbol(TileUniCompRefCdf.from(ctx * 9), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_uni_comp_ref_p1_symbol(): i32 {
  const last2Count: i32 = count_refs(LAST2_FRAME);
  const last3GoldCount: i32 = count_refs(LAST3_FRAME) + count_refs(GOLDEN_FRAME);
  const ctx: i32 = ref_count_ctx(last2Count, last3GoldCount);
  return read_symbol(TileUniCompRefCdf.from(ctx * 9 + 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_uni_comp_ref_p2_symbol(): i32 {
  const last3Count: i32 = count_refs(LAST3_FRAME);
  const goldCount: i32 = count_refs(GOLDEN_FRAME);
  const ctx: i32 = ref_count_ctx(last3Count, goldCount);
  return read_symbol(TileUniCompRefCdf.from(ctx * 9 + 6), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_comp_group_idx_symbol(): i32 {
  let ctx: i32 = 0;
  if (state.AvailU !== 0) {
    if (state.AboveSingle === 0) {
      ctx += CompGroupIdxs.get(state.MiRow - 1, state.MiCol);
    } else if (AboveRefFrame[0] === ALTREF_FRAME) {
      ctx += 3;
    }
  }
  if (state.AvailL !== 0) {
    if (state.LeftSingle === 0) {
      ctx += CompGroupIdxs.get(state.MiRow, state.MiCol - 1);
    } else if (LeftRefFrame[0] === ALTREF_FRAME) {
      ctx += 3;
    }
  }
  ctx = Min(5, ctx);
  return read_symbol(TileCompGroupIdxCdf.from(ctx * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_compound_idx_symbol(): i32 {
  const fwd: i32 = Abs(get_relative_dist(OrderHints[RefFrame[0]], state.OrderHint));
  const bck: i32 = Abs(get_relative_dist(OrderHints[RefFrame[1]], state.OrderHint));
  let ctx: i32 = fwd === bck ? 3 : 0;
  if (state.AvailU !== 0) {
    if (state.AboveSingle === 0) {
      ctx += CompoundIdxs.get(state.MiRow - 1, state.MiCol);
    } else if (AboveRefFrame[0] === ALTREF_FRAME) {
      ctx++;
    }
  }
  if (state.AvailL !== 0) {
    if (state.LeftSingle === 0) {
      ctx += CompoundIdxs.get(state.MiRow, state.MiCol - 1);
    } else if (LeftRefFrame[0] === ALTREF_FRAME) {
      ctx++;
    }
  }
  return read_symbol(TileCompoundIdxCdf.from(ctx * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_compound_type_symbol(): i32 {
  return read_symbol(TileCompoundTypeCdf.from(state.MiSize * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_interintra_symbol(): i32 {
  const ctx: i32 = Size_Group[state.MiSize] - 1;
  return read_symbol(TileInterIntraCdf.from(ctx * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_interintra_mode_symbol(): i32 {
  const ctx: i32 = Size_Group[state.MiSize] - 1;
  return read_symbol(TileInterIntraModeCdf.from(ctx * 5), 5);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_wedge_index_symbol(): i32 {
  return read_symbol(TileWedgeIndexCdf.from(state.MiSize * 17), 17);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_wedge_interintra_symbol(): i32 {
  return read_symbol(TileWedgeInterIntraCdf.from(state.MiSize * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_use_obmc_symbol(): i32 {
  return read_symbol(TileUseObmcCdf.from(state.MiSize * 3), 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_cfl_alpha_signs_symbol(): i32 {
  return read_symbol(TileCflSignCdf, 9);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_cfl_alpha_u_symbol(): i32 {
  let ctx: i32 = 0;
  if (state.cfl_alpha_signs === 2) {
    ctx = 0;
  } else if (state.cfl_alpha_signs === 3) {
    ctx = 1;
  } else if (state.cfl_alpha_signs === 4) {
    ctx = 2;
  } else if (state.cfl_alpha_signs === 5) {
    ctx = 3;
  } else if (state.cfl_alpha_signs === 6) {
    ctx = 4;
  } else {
    // cfl_alpha_signs == 7
    ctx = 5;
  }
  return read_symbol(TileCflAlphaCdf.from(ctx * 17), 17);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_cfl_alpha_v_symbol(): i32 {
  let ctx: i32 = 0;
  if (state.cfl_alpha_signs === 0) {
    ctx = 0;
  } else if (state.cfl_alpha_signs === 1) {
    ctx = 3;
  } else if (state.cfl_alpha_signs === 3) {
    ctx = 1;
  } else if (state.cfl_alpha_signs === 4) {
    ctx = 4;
  } else if (state.cfl_alpha_signs === 6) {
    ctx = 2;
  } else {
    // cfl_alpha_signs == 7
    ctx = 5;
  }
  return read_symbol(TileCflAlphaCdf.from(ctx * 17), 17);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_use_wiener_symbol(): i32 {
  return read_symbol(TileUseWienerCdf, 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_use_sgrproj_symbol(): i32 {
  return read_symbol(TileUseSgrprojCdf, 3);
}

/**
 * 8.3.2. Cdf selection process
 * https://aomediacodec.github.io/av1-spec/#cdf-selection-process
 */
export function read_restoration_type_symbol(): i32 {
  return read_symbol(TileRestorationTypeCdf, 4);
}
