// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { Cells, fatalViolation, get_position, quotient, remainder } from "../../runtime/core/wasm/index";
import { CeilLog2, Clip1, Clip3, Max, Min, Min_wide, Round2 } from "./4-07-mathematical-functions";
import { L, NS, le_wide } from "./4-10-descriptors";
import { byte_alignment } from "./5-03-obu-syntax";
import { inverse_recenter } from "./5-09-frame-header-obu-syntax";
import { check_block_reference } from "./6-08-frame-header-obu-semantics";
import {
  check_golomb_length,
  clear_above_context,
  clear_left_context,
  is_mv_valid,
} from "./6-10-tile-group-obu-semantics";
import { check_camera_references } from "./7-03-large-scale-tile-decoding-process";
import { decode_frame_wrapup } from "./7-04-decode-frame-wrapup-process";
import { frame_end_update_cdf } from "./7-07-frame-end-update-cdf-process";
import {
  find_mv_stack,
  find_warp_samples,
  has_overlappable_candidates,
} from "./7-10-motion-vector-prediction-processes";
import { predict_chroma_from_luma, predict_inter, predict_intra, predict_palette } from "./7-11-prediction-processes";
import { get_qindex, reconstruct } from "./7-12-reconstruction-and-dequantization";
import { f } from "./8-01-parsing-process-for-f-n";
import { exit_symbol, init_symbol, symbol_bits_left } from "./8-02-parsing-process-for-symbol-decoder";
import {
  read_all_zero_symbol,
  read_angle_delta_uv_symbol,
  read_angle_delta_y_symbol,
  read_cfl_alpha_signs_symbol,
  read_cfl_alpha_u_symbol,
  read_cfl_alpha_v_symbol,
  read_coeff_base_eob_symbol,
  read_coeff_base_symbol,
  read_coeff_br_symbol,
  read_comp_bwdref_p1_symbol,
  read_comp_bwdref_symbol,
  read_comp_group_idx_symbol,
  read_comp_mode_symbol,
  read_comp_ref_p1_symbol,
  read_comp_ref_p2_symbol,
  read_comp_ref_symbol,
  read_comp_ref_type_symbol,
  read_compound_idx_symbol,
  read_compound_mode_symbol,
  read_compound_type_symbol,
  read_dc_sign_symbol,
  read_delta_lf_abs_symbol,
  read_delta_q_abs_symbol,
  read_drl_mode_symbol,
  read_eob_extra_symbol,
  read_eob_pt_1024_symbol,
  read_eob_pt_128_symbol,
  read_eob_pt_16_symbol,
  read_eob_pt_256_symbol,
  read_eob_pt_32_symbol,
  read_eob_pt_512_symbol,
  read_eob_pt_64_symbol,
  read_filter_intra_mode_symbol,
  read_has_palette_uv_symbol,
  read_has_palette_y_symbol,
  read_inter_tx_type_symbol,
  read_interintra_mode_symbol,
  read_interintra_symbol,
  read_interp_filter_symbol,
  read_intra_frame_y_mode_symbol,
  read_intra_tx_type_symbol,
  read_is_inter_symbol,
  read_motion_mode_symbol,
  read_mv_bit_symbol,
  read_mv_class0_bit_symbol,
  read_mv_class0_fr_symbol,
  read_mv_class0_hp_symbol,
  read_mv_class_symbol,
  read_mv_fr_symbol,
  read_mv_hp_symbol,
  read_mv_joint_symbol,
  read_mv_sign_symbol,
  read_new_mv_symbol,
  read_palette_color_idx_uv_symbol,
  read_palette_color_idx_y_symbol,
  read_palette_size_uv_minus_2_symbol,
  read_palette_size_y_minus_2_symbol,
  read_partition_symbol,
  read_ref_mv_symbol,
  read_restoration_type_symbol,
  read_seg_id_predicted_symbol,
  read_segment_id_symbol,
  read_single_ref_p1_symbol,
  read_single_ref_p2_symbol,
  read_single_ref_p3_symbol,
  read_single_ref_p4_symbol,
  read_single_ref_p5_symbol,
  read_single_ref_p6_symbol,
  read_skip_mode_symbol,
  read_skip_symbol,
  read_split_or_horz_symbol,
  read_split_or_vert_symbol,
  read_tx_depth_symbol,
  read_txfm_split_symbol,
  read_uni_comp_ref_p1_symbol,
  read_uni_comp_ref_p2_symbol,
  read_uni_comp_ref_symbol,
  read_use_filter_intra_symbol,
  read_use_intrabc_symbol,
  read_use_obmc_symbol,
  read_use_sgrproj_symbol,
  read_use_wiener_symbol,
  read_uv_mode_symbol,
  read_wedge_index_symbol,
  read_wedge_interintra_symbol,
  read_y_mode_symbol,
  read_zero_mv_symbol,
} from "./8-03-parsing-process-for-cdf-encoded-syntax-elements";
import {
  ALTREF2_FRAME,
  ALTREF_FRAME,
  BILINEAR,
  BLOCK_128X128,
  BLOCK_32X32,
  BLOCK_4X4,
  BLOCK_64X64,
  BLOCK_8X8,
  BLOCK_INVALID,
  BR_CDF_SIZE,
  BWDREF_FRAME,
  CFL_SIGN_NEG,
  CFL_SIGN_ZERO,
  CLASS0_SIZE,
  COEFF_BASE_RANGE,
  COMPOUND_AVERAGE,
  COMPOUND_DIFFWTD,
  COMPOUND_DISTANCE,
  COMPOUND_INTRA,
  COMPOUND_REFERENCE,
  COMPOUND_WEDGE,
  D67_PRED,
  DCT_DCT,
  DC_PRED,
  DELTA_LF_SMALL,
  DELTA_Q_SMALL,
  EIGHTTAP,
  FRAME_LF_COUNT,
  GLOBALMV,
  GLOBAL_GLOBALMV,
  GOLDEN_FRAME,
  H_ADST,
  H_DCT,
  H_FLIPADST,
  H_PRED,
  IDTX,
  II_DC_PRED,
  II_H_PRED,
  II_V_PRED,
  INTRABC_DELAY_PIXELS,
  INTRA_FRAME,
  LAST2_FRAME,
  LAST3_FRAME,
  LAST_FRAME,
  LOCALWARP,
  MAX_ANGLE_DELTA,
  MAX_LOOP_FILTER,
  MAX_VARTX_DEPTH,
  MI_SIZE,
  MI_SIZE_LOG2,
  MV_CLASS_0,
  MV_INTRABC_CONTEXT,
  MV_JOINT_HNZVNZ,
  MV_JOINT_HNZVZ,
  MV_JOINT_HZVNZ,
  NEARESTMV,
  NEAREST_NEARESTMV,
  NEAREST_NEWMV,
  NEARMV,
  NEAR_NEARMV,
  NEAR_NEWMV,
  NEWMV,
  NEW_NEARESTMV,
  NEW_NEARMV,
  NEW_NEWMV,
  NONE,
  NUM_BASE_LEVELS,
  OBMC,
  PALETTE_COLORS,
  PALETTE_NUM_NEIGHBORS,
  PARTITION_HORZ,
  PARTITION_HORZ_4,
  PARTITION_HORZ_A,
  PARTITION_HORZ_B,
  PARTITION_NONE,
  PARTITION_SPLIT,
  PARTITION_VERT,
  PARTITION_VERT_A,
  PARTITION_VERT_B,
  REF_SCALE_SHIFT,
  RESTORE_NONE,
  RESTORE_SGRPROJ,
  RESTORE_WIENER,
  SEG_LVL_GLOBALMV,
  SEG_LVL_REF_FRAME,
  SEG_LVL_SKIP,
  SGRPROJ_PARAMS_BITS,
  SGRPROJ_PRJ_BITS,
  SGRPROJ_PRJ_SUBEXP_K,
  SIMPLE,
  SINGLE_REFERENCE,
  SMOOTH_PRED,
  SUPERRES_NUM,
  SWITCHABLE,
  TRANSLATION,
  TX_16X16,
  TX_16X32,
  TX_16X4,
  TX_16X64,
  TX_16X8,
  TX_32X16,
  TX_32X32,
  TX_32X8,
  TX_4X16,
  TX_4X4,
  TX_4X8,
  TX_64X16,
  TX_64X64,
  TX_8X16,
  TX_8X32,
  TX_8X4,
  TX_8X8,
  TX_MODE_SELECT,
  TX_SET_DCTONLY,
  TX_SET_INTER_1,
  TX_SET_INTER_2,
  TX_SET_INTER_3,
  TX_SET_INTRA_1,
  TX_SET_INTRA_2,
  TX_SIZES_ALL,
  UNIDIR_COMP_REFERENCE,
  UV_CFL_PRED,
  V_ADST,
  V_DCT,
  V_FLIPADST,
  V_PRED,
  WIENER_COEFFS,
} from "./constants";
import {
  AboveDcContext,
  AboveLevelContext,
  AboveRefFrame,
  AboveSegPredContext,
  BlockDecoded,
  Block_Height,
  Block_Width,
  ColorMapUV,
  ColorMapY,
  ColorOrder,
  CompGroupIdxs,
  CompoundIdxs,
  CurrFrame,
  Default_Scan_16x16,
  Default_Scan_16x32,
  Default_Scan_16x4,
  Default_Scan_16x8,
  Default_Scan_32x16,
  Default_Scan_32x32,
  Default_Scan_32x8,
  Default_Scan_4x16,
  Default_Scan_4x4,
  Default_Scan_4x8,
  Default_Scan_8x16,
  Default_Scan_8x32,
  Default_Scan_8x4,
  Default_Scan_8x8,
  DeltaLF,
  DeltaLFs,
  Dequant,
  FeatureData,
  FeatureEnabled,
  FrameRestorationType,
  GlobalMvs,
  GmType,
  InterTxSizes,
  InterpFilters,
  IsInters,
  LeftDcContext,
  LeftLevelContext,
  LeftRefFrame,
  LeftSegPredContext,
  LoopRestorationSize,
  LoopfilterTxSizes,
  LosslessArray,
  LrSgrSet,
  LrSgrXqd,
  LrType,
  LrWiener,
  Max_Tx_Depth,
  Max_Tx_Size_Rect,
  Mcol_Scan_16x16,
  Mcol_Scan_16x4,
  Mcol_Scan_16x8,
  Mcol_Scan_4x16,
  Mcol_Scan_4x4,
  Mcol_Scan_4x8,
  Mcol_Scan_8x16,
  Mcol_Scan_8x4,
  Mcol_Scan_8x8,
  MiColStarts,
  MiRowStarts,
  MiSizes,
  Mi_Height_Log2,
  Mi_Width_Log2,
  Mode_To_Txfm,
  Mrow_Scan_16x16,
  Mrow_Scan_16x4,
  Mrow_Scan_16x8,
  Mrow_Scan_4x16,
  Mrow_Scan_4x4,
  Mrow_Scan_4x8,
  Mrow_Scan_8x16,
  Mrow_Scan_8x4,
  Mrow_Scan_8x8,
  Mv,
  Mvs,
  Num_4x4_Blocks_High,
  Num_4x4_Blocks_Wide,
  PaletteCache,
  PaletteColors,
  PaletteSizes,
  Palette_Color_Hash_Multipliers,
  Partition_Subsize,
  PredMv,
  PrevSegmentIds,
  Quant,
  RefFrame,
  RefFrameHeight,
  RefFrames,
  RefLrWiener,
  RefSgrXqd,
  RefStackMv,
  RefUpscaledWidth,
  SegmentIds,
  Sgr_Params,
  Sgrproj_Xqd_Max,
  Sgrproj_Xqd_Mid,
  Sgrproj_Xqd_Min,
  SkipModeFrame,
  SkipModes,
  Skips,
  Split_Tx_Size,
  Subsampled_Size,
  TxSizes,
  TxTypes,
  Tx_Height,
  Tx_Height_Log2,
  Tx_Size_Sqr,
  Tx_Size_Sqr_Up,
  Tx_Type_In_Set_Inter,
  Tx_Type_In_Set_Intra,
  Tx_Type_Inter_Inv_Set1,
  Tx_Type_Inter_Inv_Set2,
  Tx_Type_Inter_Inv_Set3,
  Tx_Type_Intra_Inv_Set1,
  Tx_Type_Intra_Inv_Set2,
  Tx_Width,
  Tx_Width_Log2,
  UVModes,
  Wedge_Bits,
  Wiener_Taps_K,
  Wiener_Taps_Max,
  Wiener_Taps_Mid,
  Wiener_Taps_Min,
  YModes,
  cdef_idx,
  get_palette_color_context_scores,
  interp_filter,
  palette_colors_u,
  palette_colors_v,
  palette_colors_y,
  read_mv_diffMv,
  ref_frame_idx,
  state,
} from "./state";

/**
 * 5.11.1. General tile group OBU syntax
 * https://aomediacodec.github.io/av1-spec/#general-tile-group-obu-syntax
 */
export function tile_group_obu(sz: i64): void {
  let tileSize: i64 = 0;
  if (!(state.SeenFrameHeader !== 0 && state.FrameFormat !== 0)) fatalViolation(64, 0, 0, 0, 0);
  if (!(state.FrameFormat === state.SequenceFormat * 2 + state.use_128x128_superblock)) fatalViolation(65, 0, 0, 0, 0);
  state.NumTiles = state.TileCols * state.TileRows;
  const startBitPos: i32 = get_position();
  state.tile_start_and_end_present_flag = 0;
  if (state.NumTiles > 1) {
    state.tile_start_and_end_present_flag = f(1);
  }
  if (state.NumTiles === 1 || state.tile_start_and_end_present_flag === 0) {
    state.tg_start = 0;
    state.tg_end = state.NumTiles - 1;
  } else {
    const tileBits: i32 = state.TileColsLog2 + state.TileRowsLog2;
    state.tg_start = f(tileBits);
    state.tg_end = f(tileBits);
  }
  if (!(state.tg_end >= state.tg_start)) fatalViolation(67, f64(state.tg_end), f64(state.tg_start), 0, 0);
  if (!(state.tg_start === state.TileNum)) fatalViolation(68, f64(state.tg_start), f64(state.TileNum), 0, 0);
  if (!(state.tg_end < state.NumTiles)) fatalViolation(69, f64(state.tg_end), f64(state.NumTiles), 0, 0);
  byte_alignment();
  const endBitPos: i32 = get_position();
  const headerBytes: i32 = (endBitPos - startBitPos) / 8;
  sz -= i64(headerBytes);
  SegmentIds.own();
  for (let each = 0; each < 3; each++) CurrFrame[each].own();
  for (state.TileNum = state.tg_start; state.TileNum <= state.tg_end; state.TileNum++) {
    const tileRow: i32 = quotient<i32>(state.TileNum, state.TileCols);
    const tileCol: i32 = remainder<i32>(state.TileNum, state.TileCols);
    const lastTile: i32 = state.TileNum === state.tg_end ? 1 : 0;
    if (lastTile !== 0) {
      tileSize = sz;
    } else {
      state.tile_size_minus_1 = le_wide(i64(state.TileSizeBytes));
      tileSize = state.tile_size_minus_1 + i64(1);
      sz -= tileSize + i64(state.TileSizeBytes);
    }
    state.MiRowStart = MiRowStarts[tileRow];
    state.MiRowEnd = MiRowStarts[tileRow + 1];
    state.MiColStart = MiColStarts[tileCol];
    state.MiColEnd = MiColStarts[tileCol + 1];
    state.CurrentQIndex = state.base_q_idx;
    if (!(tileSize > i64(0) && sz >= i64(0))) fatalViolation(70, f64(state.TileNum), f64(tileSize), 0, 0);
    init_symbol(tileSize);
    decode_tile();
    exit_symbol();
  }
  if (state.tg_end === state.NumTiles - 1) {
    if (state.disable_frame_end_update_cdf === 0) {
      frame_end_update_cdf();
    }
    decode_frame_wrapup();
    state.SeenFrameHeader = 0;
  }
}

/**
 * 5.11.2. Decode tile syntax
 * https://aomediacodec.github.io/av1-spec/#decode-tile-syntax
 */
export function decode_tile(): void {
  clear_above_context();
  DeltaLF.fill(0, 0, FRAME_LF_COUNT);
  for (let plane: i32 = 0; plane < state.NumPlanes; plane++) {
    for (let pass: i32 = 0; pass < 2; pass++) {
      RefSgrXqd[plane * 2 + pass] = Sgrproj_Xqd_Mid[pass];
      for (let i: i32 = 0; i < WIENER_COEFFS; i++) {
        RefLrWiener[plane * 6 + pass * 3 + i] = Wiener_Taps_Mid[i];
      }
    }
  }
  const sbSize: i32 = state.use_128x128_superblock !== 0 ? BLOCK_128X128 : BLOCK_64X64;
  const sbSize4: i32 = Num_4x4_Blocks_Wide[sbSize];
  for (let r: i32 = state.MiRowStart; r < state.MiRowEnd; r += sbSize4) {
    clear_left_context();
    for (let c: i32 = state.MiColStart; c < state.MiColEnd; c += sbSize4) {
      state.ReadDeltas = state.delta_q_present;
      clear_cdef(r, c);
      clear_block_decoded_flags(r, c, sbSize4);
      read_lr(r, c, sbSize);
      if (!(symbol_bits_left() >= -14)) fatalViolation(71, f64(state.TileNum), 0, 0, 0);
      decode_partition(r, c, sbSize);
    }
  }
}

/**
 * 5.11.3. Clear block decoded flags function
 * https://aomediacodec.github.io/av1-spec/#clear-block-decoded-flags-function
 */
export function clear_block_decoded_flags(r: i32, c: i32, sbSize4: i32): void {
  for (let plane: i32 = 0; plane < state.NumPlanes; plane++) {
    const subX: i32 = plane > 0 ? state.subsampling_x : 0;
    const subY: i32 = plane > 0 ? state.subsampling_y : 0;
    const sbWidth4: i32 = (state.MiColEnd - c) >> subX;
    const sbHeight4: i32 = (state.MiRowEnd - r) >> subY;
    for (let y: i32 = -1; y <= sbSize4 >> subY; y++) {
      for (let x: i32 = -1; x <= sbSize4 >> subX; x++) {
        if (y < 0 && x < sbWidth4) {
          BlockDecoded[plane * 4096 + y * 64 + x + 65] = 1;
        } else if (x < 0 && y < sbHeight4) {
          BlockDecoded[plane * 4096 + y * 64 + x + 65] = 1;
        } else {
          BlockDecoded[plane * 4096 + y * 64 + x + 65] = 0;
        }
      }
    }
    BlockDecoded[plane * 4096 + (sbSize4 >> subY) * 64 + 64] = 0;
  }
}

/**
 * 5.11.4. Decode partition syntax
 * https://aomediacodec.github.io/av1-spec/#decode-partition-syntax
 */
export function decode_partition(r: i32, c: i32, bSize: i32): i32 {
  if (r >= state.MiRows || c >= state.MiCols) {
    return 0;
  }
  state.AvailU = is_inside(r - 1, c);
  state.AvailL = is_inside(r, c - 1);
  const num4x4: i32 = Num_4x4_Blocks_Wide[bSize];
  const halfBlock4x4: i32 = num4x4 >> 1;
  const quarterBlock4x4: i32 = halfBlock4x4 >> 1;
  const hasRows: i32 = r + halfBlock4x4 < state.MiRows ? 1 : 0;
  const hasCols: i32 = c + halfBlock4x4 < state.MiCols ? 1 : 0;
  if (bSize < BLOCK_8X8) {
    state.partition = PARTITION_NONE;
  } else if (hasRows !== 0 && hasCols !== 0) {
    state.partition = read_partition_symbol(bSize, r, c);
  } else if (hasCols !== 0) {
    state.split_or_horz = read_split_or_horz_symbol(bSize, r, c);
    state.partition = state.split_or_horz !== 0 ? PARTITION_SPLIT : PARTITION_HORZ;
  } else if (hasRows !== 0) {
    state.split_or_vert = read_split_or_vert_symbol(bSize, r, c);
    state.partition = state.split_or_vert !== 0 ? PARTITION_SPLIT : PARTITION_VERT;
  } else {
    state.partition = PARTITION_SPLIT;
  }
  const subSize: i32 = Partition_Subsize[state.partition * 22 + bSize];
  if (!(get_plane_residual_size(subSize, 1) !== BLOCK_INVALID)) fatalViolation(72, f64(subSize), 0, 0, 0);
  const splitSize: i32 = Partition_Subsize[PARTITION_SPLIT * 22 + bSize];
  if (state.partition === PARTITION_NONE) {
    decode_block(r, c, subSize);
  } else if (state.partition === PARTITION_HORZ) {
    decode_block(r, c, subSize);
    if (hasRows !== 0) {
      decode_block(r + halfBlock4x4, c, subSize);
    }
  } else if (state.partition === PARTITION_VERT) {
    decode_block(r, c, subSize);
    if (hasCols !== 0) {
      decode_block(r, c + halfBlock4x4, subSize);
    }
  } else if (state.partition === PARTITION_SPLIT) {
    decode_partition(r, c, subSize);
    decode_partition(r, c + halfBlock4x4, subSize);
    decode_partition(r + halfBlock4x4, c, subSize);
    decode_partition(r + halfBlock4x4, c + halfBlock4x4, subSize);
  } else if (state.partition === PARTITION_HORZ_A) {
    decode_block(r, c, splitSize);
    decode_block(r, c + halfBlock4x4, splitSize);
    decode_block(r + halfBlock4x4, c, subSize);
  } else if (state.partition === PARTITION_HORZ_B) {
    decode_block(r, c, subSize);
    decode_block(r + halfBlock4x4, c, splitSize);
    decode_block(r + halfBlock4x4, c + halfBlock4x4, splitSize);
  } else if (state.partition === PARTITION_VERT_A) {
    decode_block(r, c, splitSize);
    decode_block(r + halfBlock4x4, c, splitSize);
    decode_block(r, c + halfBlock4x4, subSize);
  } else if (state.partition === PARTITION_VERT_B) {
    decode_block(r, c, subSize);
    decode_block(r, c + halfBlock4x4, splitSize);
    decode_block(r + halfBlock4x4, c + halfBlock4x4, splitSize);
  } else if (state.partition === PARTITION_HORZ_4) {
    decode_block(r + quarterBlock4x4 * 0, c, subSize);
    decode_block(r + quarterBlock4x4 * 1, c, subSize);
    decode_block(r + quarterBlock4x4 * 2, c, subSize);
    if (r + quarterBlock4x4 * 3 < state.MiRows) {
      decode_block(r + quarterBlock4x4 * 3, c, subSize);
    }
  } else {
    decode_block(r, c + quarterBlock4x4 * 0, subSize);
    decode_block(r, c + quarterBlock4x4 * 1, subSize);
    decode_block(r, c + quarterBlock4x4 * 2, subSize);
    if (c + quarterBlock4x4 * 3 < state.MiCols) {
      decode_block(r, c + quarterBlock4x4 * 3, subSize);
    }
  }
  return 0;
}

/**
 * 5.11.5. Decode block syntax
 * https://aomediacodec.github.io/av1-spec/#decode-block-syntax
 */
export function decode_block(r: i32, c: i32, subSize: i32): void {
  state.MiRow = r;
  state.MiCol = c;
  state.MiSize = subSize;
  const bw4: i32 = Num_4x4_Blocks_Wide[subSize];
  const bh4: i32 = Num_4x4_Blocks_High[subSize];
  if (bh4 === 1 && state.subsampling_y !== 0 && (state.MiRow & 1) === 0) {
    state.HasChroma = 0;
  } else if (bw4 === 1 && state.subsampling_x !== 0 && (state.MiCol & 1) === 0) {
    state.HasChroma = 0;
  } else {
    state.HasChroma = state.NumPlanes > 1 ? 1 : 0;
  }
  state.AvailU = is_inside(r - 1, c);
  state.AvailL = is_inside(r, c - 1);
  state.AvailUChroma = state.AvailU;
  state.AvailLChroma = state.AvailL;
  if (state.HasChroma !== 0) {
    if (state.subsampling_y !== 0 && bh4 === 1) {
      state.AvailUChroma = is_inside(r - 2, c);
    }
    if (state.subsampling_x !== 0 && bw4 === 1) {
      state.AvailLChroma = is_inside(r, c - 2);
    }
  } else {
    state.AvailUChroma = 0;
    state.AvailLChroma = 0;
  }
  mode_info();
  palette_tokens();
  read_block_tx_size();
  if (state.skip !== 0) {
    reset_block_context(bw4, bh4);
  }
  const isCompound: i32 = RefFrame[1] > INTRA_FRAME ? 1 : 0;
  YModes.fillArea(r, c, state.YMode, bw4, bh4);
  if (RefFrame[0] === INTRA_FRAME && state.HasChroma !== 0) {
    UVModes.fillArea(r, c, state.UVMode, bw4, bh4);
  }
  for (let refList: i32 = 0; refList < 2; refList++) {
    RefFrames.set(r, c * 2 + refList, RefFrame[refList]);
  }
  RefFrames.repeat(r, c * 2, 2, 2, bw4, bh4);
  if (state.is_inter !== 0) {
    if (state.use_intrabc === 0) {
      CompGroupIdxs.fillArea(r, c, state.comp_group_idx, bw4, bh4);
      CompoundIdxs.fillArea(r, c, state.compound_idx, bw4, bh4);
    }
    for (let dir: i32 = 0; dir < 2; dir++) {
      InterpFilters.set(r, c * 2 + dir, interp_filter[dir]);
    }
    InterpFilters.repeat(r, c * 2, 2, 2, bw4, bh4);
    for (let refList: i32 = 0; refList < 1 + isCompound; refList++) {
      Mvs.set(r, c * 4 + refList * 2, Mv[refList * 2]);
      Mvs.set(r, c * 4 + refList * 2 + 1, Mv[refList * 2 + 1]);
      Mvs.repeat(r, c * 4 + refList * 2, 2, 4, bw4, bh4);
    }
  }
  compute_prediction();
  residual();
  IsInters.fillArea(r, c, state.is_inter, bw4, bh4);
  SkipModes.fillArea(r, c, state.skip_mode, bw4, bh4);
  Skips.fillArea(r, c, state.skip, bw4, bh4);
  TxSizes.fillArea(r, c, state.TxSize, bw4, bh4);
  MiSizes.fillArea(r, c, state.MiSize, bw4, bh4);
  SegmentIds.fillArea(r, c, state.segment_id, bw4, bh4);
  PaletteSizes[0].fillArea(r, c, state.PaletteSizeY, bw4, bh4);
  PaletteSizes[1].fillArea(r, c, state.PaletteSizeUV, bw4, bh4);
  for (let i: i32 = 0; i < state.PaletteSizeY; i++) {
    PaletteColors[0].set(r, c * 8 + i, palette_colors_y[i]);
    PaletteColors[0].repeat(r, c * 8 + i, 1, 8, bw4, bh4);
  }
  for (let i: i32 = 0; i < state.PaletteSizeUV; i++) {
    PaletteColors[1].set(r, c * 8 + i, palette_colors_u[i]);
    PaletteColors[1].repeat(r, c * 8 + i, 1, 8, bw4, bh4);
  }
  for (let i: i32 = 0; i < FRAME_LF_COUNT; i++) {
    DeltaLFs.set(r, c * 4 + i, DeltaLF[i]);
  }
  DeltaLFs.repeat(r, c * 4, 4, 4, bw4, bh4);
}

/**
 * 5.11.5. Decode block syntax
 * https://aomediacodec.github.io/av1-spec/#decode-block-syntax
 */
export function reset_block_context(bw4: i32, bh4: i32): void {
  for (let plane: i32 = 0; plane < 1 + 2 * state.HasChroma; plane++) {
    const subX: i32 = plane > 0 ? state.subsampling_x : 0;
    const subY: i32 = plane > 0 ? state.subsampling_y : 0;
    if (state.MiCol >> subX < (state.MiCol + bw4) >> subX) {
      AboveLevelContext.fill(
        0,
        plane * 16448 + (state.MiCol >> subX),
        plane * 16448 + (state.MiCol >> subX) + (((state.MiCol + bw4) >> subX) - (state.MiCol >> subX)),
      );
      AboveDcContext.fill(
        0,
        plane * 16448 + (state.MiCol >> subX),
        plane * 16448 + (state.MiCol >> subX) + (((state.MiCol + bw4) >> subX) - (state.MiCol >> subX)),
      );
    }
    if (state.MiRow >> subY < (state.MiRow + bh4) >> subY) {
      LeftLevelContext.fill(
        0,
        plane * 16448 + (state.MiRow >> subY),
        plane * 16448 + (state.MiRow >> subY) + (((state.MiRow + bh4) >> subY) - (state.MiRow >> subY)),
      );
      LeftDcContext.fill(
        0,
        plane * 16448 + (state.MiRow >> subY),
        plane * 16448 + (state.MiRow >> subY) + (((state.MiRow + bh4) >> subY) - (state.MiRow >> subY)),
      );
    }
  }
}

/**
 * 5.11.6. Mode info syntax
 * https://aomediacodec.github.io/av1-spec/#mode-info-syntax
 */
export function mode_info(): void {
  if (state.FrameIsIntra !== 0) {
    intra_frame_mode_info();
  } else {
    inter_frame_mode_info();
  }
}

/**
 * 5.11.7. Intra frame mode info syntax
 * https://aomediacodec.github.io/av1-spec/#intra-frame-mode-info-syntax
 */
export function intra_frame_mode_info(): void {
  state.skip = 0;
  if (state.SegIdPreSkip !== 0) {
    intra_segment_id();
  }
  state.skip_mode = 0;
  read_skip();
  if (state.SegIdPreSkip === 0) {
    intra_segment_id();
  }
  read_cdef();
  read_delta_qindex();
  read_delta_lf();
  state.ReadDeltas = 0;
  RefFrame[0] = INTRA_FRAME;
  RefFrame[1] = NONE;
  if (state.allow_intrabc !== 0) {
    state.use_intrabc = read_use_intrabc_symbol();
  } else {
    state.use_intrabc = 0;
  }
  if (state.use_intrabc !== 0) {
    state.is_inter = 1;
    state.YMode = DC_PRED;
    state.UVMode = DC_PRED;
    state.motion_mode = SIMPLE;
    state.compound_type = COMPOUND_AVERAGE;
    state.PaletteSizeY = 0;
    state.PaletteSizeUV = 0;
    interp_filter[0] = BILINEAR;
    interp_filter[1] = BILINEAR;
    find_mv_stack(0);
    assign_mv(0);
  } else {
    state.is_inter = 0;
    state.intra_frame_y_mode = read_intra_frame_y_mode_symbol();
    state.YMode = state.intra_frame_y_mode;
    intra_angle_info_y();
    if (state.HasChroma !== 0) {
      state.uv_mode = read_uv_mode_symbol();
      state.UVMode = state.uv_mode;
      if (state.UVMode === UV_CFL_PRED) {
        read_cfl_alphas();
      }
      intra_angle_info_uv();
    }
    state.PaletteSizeY = 0;
    state.PaletteSizeUV = 0;
    if (
      state.MiSize >= BLOCK_8X8 &&
      Block_Width[state.MiSize] <= 64 &&
      Block_Height[state.MiSize] <= 64 &&
      state.allow_screen_content_tools !== 0
    ) {
      palette_mode_info();
    }
    filter_intra_mode_info();
  }
}

/**
 * 5.11.8. Intra segment ID syntax
 * https://aomediacodec.github.io/av1-spec/#intra-segment-id-syntax
 */
export function intra_segment_id(): void {
  if (state.segmentation_enabled !== 0) {
    read_segment_id();
  } else {
    state.segment_id = 0;
  }
  state.Lossless = LosslessArray[state.segment_id];
}

/**
 * 5.11.9. Read segment ID syntax
 * https://aomediacodec.github.io/av1-spec/#read-segment-id-syntax
 */
export function read_segment_id(): void {
  let prevUL: i32 = 0;
  let prevU: i32 = 0;
  let prevL: i32 = 0;
  let pred: i32 = 0;
  if (state.AvailU !== 0 && state.AvailL !== 0) {
    prevUL = SegmentIds.get(state.MiRow - 1, state.MiCol - 1);
  } else {
    prevUL = -1;
  }
  if (state.AvailU !== 0) {
    prevU = SegmentIds.get(state.MiRow - 1, state.MiCol);
  } else {
    prevU = -1;
  }
  if (state.AvailL !== 0) {
    prevL = SegmentIds.get(state.MiRow, state.MiCol - 1);
  } else {
    prevL = -1;
  }
  if (prevU === -1) {
    pred = prevL === -1 ? 0 : prevL;
  } else if (prevL === -1) {
    pred = prevU;
  } else {
    pred = prevUL === prevU ? prevU : prevL;
  }
  if (state.skip !== 0) {
    state.segment_id = pred;
  } else {
    state.segment_id = read_segment_id_symbol(prevUL, prevU, prevL);
    state.segment_id = neg_deinterleave(state.segment_id, pred, state.LastActiveSegId + 1);
    if (!(state.segment_id >= 0 && state.segment_id <= state.LastActiveSegId))
      fatalViolation(73, f64(state.segment_id), f64(state.LastActiveSegId), 0, 0);
  }
}

/**
 * 5.11.9. Read segment ID syntax
 * https://aomediacodec.github.io/av1-spec/#read-segment-id-syntax
 */
export function neg_deinterleave(diff: i32, ref: i32, max: i32): i32 {
  if (ref === 0) {
    return diff;
  }
  if (ref >= max - 1) {
    return max - diff - 1;
  }
  if (2 * ref < max) {
    if (diff <= 2 * ref) {
      if ((diff & 1) !== 0) {
        return ref + ((diff + 1) >> 1);
      } else {
        return ref - (diff >> 1);
      }
    }
    return diff;
  } else {
    if (diff <= 2 * (max - ref - 1)) {
      if ((diff & 1) !== 0) {
        return ref + ((diff + 1) >> 1);
      } else {
        return ref - (diff >> 1);
      }
    }
    return max - (diff + 1);
  }
}

/**
 * 5.11.10. Skip mode syntax
 * https://aomediacodec.github.io/av1-spec/#skip-mode-syntax
 */
export function read_skip_mode(): void {
  if (
    seg_feature_active(SEG_LVL_SKIP) !== 0 ||
    seg_feature_active(SEG_LVL_REF_FRAME) !== 0 ||
    seg_feature_active(SEG_LVL_GLOBALMV) !== 0 ||
    state.skip_mode_present === 0 ||
    Block_Width[state.MiSize] < 8 ||
    Block_Height[state.MiSize] < 8
  ) {
    state.skip_mode = 0;
  } else {
    state.skip_mode = read_skip_mode_symbol();
  }
}

/**
 * 5.11.11. Skip syntax
 * https://aomediacodec.github.io/av1-spec/#skip-syntax
 */
export function read_skip(): void {
  if (state.SegIdPreSkip !== 0 && seg_feature_active(SEG_LVL_SKIP) !== 0) {
    state.skip = 1;
  } else {
    state.skip = read_skip_symbol();
  }
}

/**
 * 5.11.12. Quantizer index delta syntax
 * https://aomediacodec.github.io/av1-spec/#quantizer-index-delta-syntax
 */
export function read_delta_qindex(): void {
  const sbSize: i32 = state.use_128x128_superblock !== 0 ? BLOCK_128X128 : BLOCK_64X64;
  if (state.MiSize === sbSize && state.skip !== 0) {
    return;
  }
  if (state.ReadDeltas !== 0) {
    state.delta_q_abs = read_delta_q_abs_symbol();
    if (state.delta_q_abs === DELTA_Q_SMALL) {
      state.delta_q_rem_bits = L(3);
      state.delta_q_rem_bits++;
      state.delta_q_abs_bits = L(state.delta_q_rem_bits);
      state.delta_q_abs = state.delta_q_abs_bits + (1 << state.delta_q_rem_bits) + 1;
    }
    if (state.delta_q_abs !== 0) {
      state.delta_q_sign_bit = L(1);
      const reducedDeltaQIndex: i32 = state.delta_q_sign_bit !== 0 ? 0 - state.delta_q_abs : state.delta_q_abs;
      state.CurrentQIndex = Clip3(1, 255, state.CurrentQIndex + (reducedDeltaQIndex << state.delta_q_res));
    }
  }
}

/**
 * 5.11.13. Loop filter delta syntax
 * https://aomediacodec.github.io/av1-spec/#loop-filter-delta-syntax
 */
export function read_delta_lf(): void {
  let deltaLfAbs: i32 = 0;
  const sbSize: i32 = state.use_128x128_superblock !== 0 ? BLOCK_128X128 : BLOCK_64X64;
  if (state.MiSize === sbSize && state.skip !== 0) {
    return;
  }
  if (state.ReadDeltas !== 0 && state.delta_lf_present !== 0) {
    let frameLfCount: i32 = 1;
    if (state.delta_lf_multi !== 0) {
      frameLfCount = state.NumPlanes > 1 ? FRAME_LF_COUNT : FRAME_LF_COUNT - 2;
    }
    for (let i: i32 = 0; i < frameLfCount; i++) {
      state.delta_lf_abs = read_delta_lf_abs_symbol(i);
      if (state.delta_lf_abs === DELTA_LF_SMALL) {
        state.delta_lf_rem_bits = L(3);
        const n: i32 = state.delta_lf_rem_bits + 1;
        state.delta_lf_abs_bits = L(n);
        deltaLfAbs = state.delta_lf_abs_bits + (1 << n) + 1;
      } else {
        deltaLfAbs = state.delta_lf_abs;
      }
      if (deltaLfAbs !== 0) {
        state.delta_lf_sign_bit = L(1);
        const reducedDeltaLfLevel: i32 = state.delta_lf_sign_bit !== 0 ? -deltaLfAbs : deltaLfAbs;
        DeltaLF[i] = Clip3(-MAX_LOOP_FILTER, MAX_LOOP_FILTER, DeltaLF[i] + (reducedDeltaLfLevel << state.delta_lf_res));
      }
    }
  }
}

/**
 * 5.11.14. Segmentation feature active function
 * https://aomediacodec.github.io/av1-spec/#segmentation-feature-active-function
 */
export function seg_feature_active_idx(idx: i32, feature: i32): i32 {
  return state.segmentation_enabled !== 0 && FeatureEnabled[idx * 8 + feature] !== 0 ? 1 : 0;
}

/**
 * 5.11.14. Segmentation feature active function
 * https://aomediacodec.github.io/av1-spec/#segmentation-feature-active-function
 */
export function seg_feature_active(feature: i32): i32 {
  return seg_feature_active_idx(state.segment_id, feature);
}

/**
 * 5.11.15. TX size syntax
 * https://aomediacodec.github.io/av1-spec/#tx-size-syntax
 */
export function read_tx_size(allowSelect: i32): void {
  if (state.Lossless !== 0) {
    state.TxSize = TX_4X4;
    return;
  }
  const maxRectTxSize: i32 = Max_Tx_Size_Rect[state.MiSize];
  const maxTxDepth: i32 = Max_Tx_Depth[state.MiSize];
  state.TxSize = maxRectTxSize;
  if (state.MiSize > BLOCK_4X4 && allowSelect !== 0 && state.TxMode === TX_MODE_SELECT) {
    state.tx_depth = read_tx_depth_symbol(maxRectTxSize, maxTxDepth);
    for (let i: i32 = 0; i < state.tx_depth; i++) {
      state.TxSize = Split_Tx_Size[state.TxSize];
    }
  }
}

/**
 * 5.11.16. Block TX size syntax
 * https://aomediacodec.github.io/av1-spec/#block-tx-size-syntax
 */
export function read_block_tx_size(): void {
  const bw4: i32 = Num_4x4_Blocks_Wide[state.MiSize];
  const bh4: i32 = Num_4x4_Blocks_High[state.MiSize];
  if (
    state.TxMode === TX_MODE_SELECT &&
    state.MiSize > BLOCK_4X4 &&
    state.is_inter !== 0 &&
    state.skip === 0 &&
    state.Lossless === 0
  ) {
    const maxTxSz: i32 = Max_Tx_Size_Rect[state.MiSize];
    const txW4: i32 = Tx_Width[maxTxSz] / MI_SIZE;
    const txH4: i32 = Tx_Height[maxTxSz] / MI_SIZE;
    for (let row: i32 = state.MiRow; row < state.MiRow + bh4; row += txH4) {
      for (let col: i32 = state.MiCol; col < state.MiCol + bw4; col += txW4) {
        read_var_tx_size(row, col, maxTxSz, 0);
      }
    }
  } else {
    read_tx_size(state.skip === 0 || state.is_inter === 0 ? 1 : 0);
    if (state.MiRow < state.MiRow + bh4) {
      if (state.MiCol < state.MiCol + bw4) {
        InterTxSizes.fillArea(state.MiRow, state.MiCol, state.TxSize, bw4, bh4);
      }
    }
  }
}

/**
 * 5.11.17. Var TX size syntax
 * https://aomediacodec.github.io/av1-spec/#var-tx-size-syntax
 */
export function read_var_tx_size(row: i32, col: i32, txSz: i32, depth: i32): void {
  if (row >= state.MiRows || col >= state.MiCols) {
    return;
  }
  if (txSz === TX_4X4 || depth === MAX_VARTX_DEPTH) {
    state.txfm_split = 0;
  } else {
    state.txfm_split = read_txfm_split_symbol(row, col, txSz);
  }
  const w4: i32 = Tx_Width[txSz] / MI_SIZE;
  const h4: i32 = Tx_Height[txSz] / MI_SIZE;
  if (state.txfm_split !== 0) {
    const subTxSz: i32 = Split_Tx_Size[txSz];
    const stepW: i32 = Tx_Width[subTxSz] / MI_SIZE;
    const stepH: i32 = Tx_Height[subTxSz] / MI_SIZE;
    for (let i: i32 = 0; i < h4; i += stepH) {
      for (let j: i32 = 0; j < w4; j += stepW) {
        read_var_tx_size(row + i, col + j, subTxSz, depth + 1);
      }
    }
  } else {
    InterTxSizes.fillArea(row, col, txSz, w4, h4);
    state.TxSize = txSz;
  }
}

/**
 * 5.11.18. Inter frame mode info syntax
 * https://aomediacodec.github.io/av1-spec/#inter-frame-mode-info-syntax
 */
export function inter_frame_mode_info(): void {
  state.use_intrabc = 0;
  LeftRefFrame[0] = state.AvailL !== 0 ? RefFrames.get(state.MiRow, (state.MiCol - 1) * 2) : INTRA_FRAME;
  AboveRefFrame[0] = state.AvailU !== 0 ? RefFrames.get(state.MiRow - 1, state.MiCol * 2) : INTRA_FRAME;
  LeftRefFrame[1] = state.AvailL !== 0 ? RefFrames.get(state.MiRow, (state.MiCol - 1) * 2 + 1) : NONE;
  AboveRefFrame[1] = state.AvailU !== 0 ? RefFrames.get(state.MiRow - 1, state.MiCol * 2 + 1) : NONE;
  state.LeftIntra = LeftRefFrame[0] <= INTRA_FRAME ? 1 : 0;
  state.AboveIntra = AboveRefFrame[0] <= INTRA_FRAME ? 1 : 0;
  state.LeftSingle = LeftRefFrame[1] <= INTRA_FRAME ? 1 : 0;
  state.AboveSingle = AboveRefFrame[1] <= INTRA_FRAME ? 1 : 0;
  state.skip = 0;
  inter_segment_id(1);
  read_skip_mode();
  if (state.skip_mode !== 0) {
    state.skip = 1;
  } else {
    read_skip();
  }
  if (state.SegIdPreSkip === 0) {
    inter_segment_id(0);
  }
  state.Lossless = LosslessArray[state.segment_id];
  read_cdef();
  read_delta_qindex();
  read_delta_lf();
  state.ReadDeltas = 0;
  read_is_inter();
  if (state.is_inter !== 0) {
    inter_block_mode_info();
  } else {
    intra_block_mode_info();
  }
}

/**
 * 5.11.19. Inter segment ID syntax
 * https://aomediacodec.github.io/av1-spec/#inter-segment-id-syntax
 */
export function inter_segment_id(preSkip: i32): void {
  if (state.segmentation_enabled !== 0) {
    const predictedSegmentId: i32 = get_segment_id();
    if (state.segmentation_update_map !== 0) {
      if (preSkip !== 0 && state.SegIdPreSkip === 0) {
        state.segment_id = 0;
        return;
      }
      if (preSkip === 0) {
        if (state.skip !== 0) {
          state.seg_id_predicted = 0;
          AboveSegPredContext.fill(
            state.seg_id_predicted,
            state.MiCol,
            state.MiCol + Num_4x4_Blocks_Wide[state.MiSize],
          );
          LeftSegPredContext.fill(state.seg_id_predicted, state.MiRow, state.MiRow + Num_4x4_Blocks_High[state.MiSize]);
          read_segment_id();
          return;
        }
      }
      if (state.segmentation_temporal_update === 1) {
        state.seg_id_predicted = read_seg_id_predicted_symbol();
        if (state.seg_id_predicted !== 0) {
          state.segment_id = predictedSegmentId;
        } else {
          read_segment_id();
        }
        AboveSegPredContext.fill(state.seg_id_predicted, state.MiCol, state.MiCol + Num_4x4_Blocks_Wide[state.MiSize]);
        LeftSegPredContext.fill(state.seg_id_predicted, state.MiRow, state.MiRow + Num_4x4_Blocks_High[state.MiSize]);
      } else {
        read_segment_id();
      }
    } else {
      state.segment_id = predictedSegmentId;
    }
  } else {
    state.segment_id = 0;
  }
}

/**
 * 5.11.20. Is inter syntax
 * https://aomediacodec.github.io/av1-spec/#is-inter-syntax
 */
export function read_is_inter(): void {
  if (state.skip_mode !== 0) {
    state.is_inter = 1;
  } else if (seg_feature_active(SEG_LVL_REF_FRAME) !== 0) {
    state.is_inter = FeatureData[state.segment_id * 8 + SEG_LVL_REF_FRAME] !== INTRA_FRAME ? 1 : 0;
  } else if (seg_feature_active(SEG_LVL_GLOBALMV) !== 0) {
    state.is_inter = 1;
  } else {
    state.is_inter = read_is_inter_symbol();
  }
}

/**
 * 5.11.21. Get segment ID function
 * https://aomediacodec.github.io/av1-spec/#get-segment-id-function
 */
export function get_segment_id(): i32 {
  const bw4: i32 = Num_4x4_Blocks_Wide[state.MiSize];
  const bh4: i32 = Num_4x4_Blocks_High[state.MiSize];
  const xMis: i32 = Min(state.MiCols - state.MiCol, bw4);
  const yMis: i32 = Min(state.MiRows - state.MiRow, bh4);
  let seg: i32 = 7;
  for (let y: i32 = 0; y < yMis; y++) {
    for (let x: i32 = 0; x < xMis; x++) {
      seg = Min(seg, PrevSegmentIds.get(state.MiRow + y, state.MiCol + x));
    }
  }
  return seg;
}

/**
 * 5.11.22. Intra block mode info syntax
 * https://aomediacodec.github.io/av1-spec/#intra-block-mode-info-syntax
 */
export function intra_block_mode_info(): void {
  RefFrame[0] = INTRA_FRAME;
  RefFrame[1] = NONE;
  state.y_mode = read_y_mode_symbol();
  state.YMode = state.y_mode;
  intra_angle_info_y();
  if (state.HasChroma !== 0) {
    state.uv_mode = read_uv_mode_symbol();
    state.UVMode = state.uv_mode;
    if (state.UVMode === UV_CFL_PRED) {
      read_cfl_alphas();
    }
    intra_angle_info_uv();
  }
  state.PaletteSizeY = 0;
  state.PaletteSizeUV = 0;
  if (
    state.MiSize >= BLOCK_8X8 &&
    Block_Width[state.MiSize] <= 64 &&
    Block_Height[state.MiSize] <= 64 &&
    state.allow_screen_content_tools !== 0
  ) {
    palette_mode_info();
  }
  filter_intra_mode_info();
}

/**
 * 5.11.23. Inter block mode info syntax
 * https://aomediacodec.github.io/av1-spec/#inter-block-mode-info-syntax
 */
export function inter_block_mode_info(): void {
  state.PaletteSizeY = 0;
  state.PaletteSizeUV = 0;
  read_ref_frames();
  check_block_reference(ref_frame_idx[RefFrame[0] - LAST_FRAME]);
  if (RefFrame[1] > INTRA_FRAME) {
    check_block_reference(ref_frame_idx[RefFrame[1] - LAST_FRAME]);
  }
  const isCompound: i32 = RefFrame[1] > INTRA_FRAME ? 1 : 0;
  find_mv_stack(isCompound);
  if (state.skip_mode !== 0) {
    state.YMode = NEAREST_NEARESTMV;
  } else if (seg_feature_active(SEG_LVL_SKIP) !== 0 || seg_feature_active(SEG_LVL_GLOBALMV) !== 0) {
    state.YMode = GLOBALMV;
  } else if (isCompound !== 0) {
    state.compound_mode = read_compound_mode_symbol();
    state.YMode = NEAREST_NEARESTMV + state.compound_mode;
  } else {
    state.new_mv = read_new_mv_symbol();
    if (state.new_mv === 0) {
      state.YMode = NEWMV;
    } else {
      state.zero_mv = read_zero_mv_symbol();
      if (state.zero_mv === 0) {
        state.YMode = GLOBALMV;
      } else {
        state.ref_mv = read_ref_mv_symbol();
        state.YMode = state.ref_mv === 0 ? NEARESTMV : NEARMV;
      }
    }
  }
  state.RefMvIdx = 0;
  if (state.YMode === NEWMV || state.YMode === NEW_NEWMV) {
    for (let idx: i32 = 0; idx < 2; idx++) {
      if (state.NumMvFound > idx + 1) {
        state.drl_mode = read_drl_mode_symbol(idx);
        if (state.drl_mode === 0) {
          state.RefMvIdx = idx;
          break;
        }
        state.RefMvIdx = idx + 1;
      }
    }
  } else if (has_nearmv() !== 0) {
    state.RefMvIdx = 1;
    for (let idx: i32 = 1; idx < 3; idx++) {
      if (state.NumMvFound > idx + 1) {
        state.drl_mode = read_drl_mode_symbol(idx);
        if (state.drl_mode === 0) {
          state.RefMvIdx = idx;
          break;
        }
        state.RefMvIdx = idx + 1;
      }
    }
  }
  assign_mv(isCompound);
  read_interintra_mode(isCompound);
  read_motion_mode(isCompound);
  read_compound_type(isCompound);
  if (state.interpolation_filter === SWITCHABLE) {
    for (let dir: i32 = 0; dir < (state.enable_dual_filter !== 0 ? 2 : 1); dir++) {
      if (needs_interp_filter() !== 0) {
        interp_filter[dir] = read_interp_filter_symbol(dir);
      } else {
        interp_filter[dir] = EIGHTTAP;
      }
    }
    if (state.enable_dual_filter === 0) {
      interp_filter[1] = interp_filter[0];
    }
  } else {
    interp_filter.fill(state.interpolation_filter, 0, 2);
  }
}

/**
 * 5.11.23. Inter block mode info syntax
 * https://aomediacodec.github.io/av1-spec/#inter-block-mode-info-syntax
 */
export function has_nearmv(): i32 {
  return state.YMode === NEARMV ||
    state.YMode === NEAR_NEARMV ||
    state.YMode === NEAR_NEWMV ||
    state.YMode === NEW_NEARMV
    ? 1
    : 0;
}

/**
 * 5.11.23. Inter block mode info syntax
 * https://aomediacodec.github.io/av1-spec/#inter-block-mode-info-syntax
 */
export function needs_interp_filter(): i32 {
  const large: i32 = Min(Block_Width[state.MiSize], Block_Height[state.MiSize]) >= 8 ? 1 : 0;
  if (state.skip_mode !== 0 || state.motion_mode === LOCALWARP) {
    return 0;
  } else if (large !== 0 && state.YMode === GLOBALMV) {
    return GmType[RefFrame[0]] === TRANSLATION ? 1 : 0;
  } else if (large !== 0 && state.YMode === GLOBAL_GLOBALMV) {
    return GmType[RefFrame[0]] === TRANSLATION || GmType[RefFrame[1]] === TRANSLATION ? 1 : 0;
  } else {
    return 1;
  }
}

/**
 * 5.11.24. Filter intra mode info syntax
 * https://aomediacodec.github.io/av1-spec/#filter-intra-mode-info-syntax
 */
export function filter_intra_mode_info(): void {
  state.use_filter_intra = 0;
  if (
    state.enable_filter_intra !== 0 &&
    state.YMode === DC_PRED &&
    state.PaletteSizeY === 0 &&
    Max(Block_Width[state.MiSize], Block_Height[state.MiSize]) <= 32
  ) {
    state.use_filter_intra = read_use_filter_intra_symbol();
    if (state.use_filter_intra !== 0) {
      state.filter_intra_mode = read_filter_intra_mode_symbol();
    }
  }
}

/**
 * 5.11.25. Ref frames syntax
 * https://aomediacodec.github.io/av1-spec/#ref-frames-syntax
 */
export function read_ref_frames(): void {
  if (state.skip_mode !== 0) {
    RefFrame[0] = SkipModeFrame[0];
    RefFrame[1] = SkipModeFrame[1];
  } else if (seg_feature_active(SEG_LVL_REF_FRAME) !== 0) {
    RefFrame[0] = FeatureData[state.segment_id * 8 + SEG_LVL_REF_FRAME];
    RefFrame[1] = NONE;
  } else if (seg_feature_active(SEG_LVL_SKIP) !== 0 || seg_feature_active(SEG_LVL_GLOBALMV) !== 0) {
    RefFrame[0] = LAST_FRAME;
    RefFrame[1] = NONE;
  } else {
    const bw4: i32 = Num_4x4_Blocks_Wide[state.MiSize];
    const bh4: i32 = Num_4x4_Blocks_High[state.MiSize];
    if (state.reference_select !== 0 && Min(bw4, bh4) >= 2) {
      state.comp_mode = read_comp_mode_symbol();
    } else {
      state.comp_mode = SINGLE_REFERENCE;
    }
    if (state.comp_mode === COMPOUND_REFERENCE) {
      state.comp_ref_type = read_comp_ref_type_symbol();
      if (state.comp_ref_type === UNIDIR_COMP_REFERENCE) {
        state.uni_comp_ref = read_uni_comp_ref_symbol();
        if (state.uni_comp_ref !== 0) {
          RefFrame[0] = BWDREF_FRAME;
          RefFrame[1] = ALTREF_FRAME;
        } else {
          state.uni_comp_ref_p1 = read_uni_comp_ref_p1_symbol();
          if (state.uni_comp_ref_p1 !== 0) {
            state.uni_comp_ref_p2 = read_uni_comp_ref_p2_symbol();
            if (state.uni_comp_ref_p2 !== 0) {
              RefFrame[0] = LAST_FRAME;
              RefFrame[1] = GOLDEN_FRAME;
            } else {
              RefFrame[0] = LAST_FRAME;
              RefFrame[1] = LAST3_FRAME;
            }
          } else {
            RefFrame[0] = LAST_FRAME;
            RefFrame[1] = LAST2_FRAME;
          }
        }
      } else {
        state.comp_ref = read_comp_ref_symbol();
        if (state.comp_ref === 0) {
          state.comp_ref_p1 = read_comp_ref_p1_symbol();
          RefFrame[0] = state.comp_ref_p1 !== 0 ? LAST2_FRAME : LAST_FRAME;
        } else {
          state.comp_ref_p2 = read_comp_ref_p2_symbol();
          RefFrame[0] = state.comp_ref_p2 !== 0 ? GOLDEN_FRAME : LAST3_FRAME;
        }
        state.comp_bwdref = read_comp_bwdref_symbol();
        if (state.comp_bwdref === 0) {
          state.comp_bwdref_p1 = read_comp_bwdref_p1_symbol();
          RefFrame[1] = state.comp_bwdref_p1 !== 0 ? ALTREF2_FRAME : BWDREF_FRAME;
        } else {
          RefFrame[1] = ALTREF_FRAME;
        }
      }
    } else {
      state.single_ref_p1 = read_single_ref_p1_symbol();
      if (state.single_ref_p1 !== 0) {
        state.single_ref_p2 = read_single_ref_p2_symbol();
        if (state.single_ref_p2 === 0) {
          state.single_ref_p6 = read_single_ref_p6_symbol();
          RefFrame[0] = state.single_ref_p6 !== 0 ? ALTREF2_FRAME : BWDREF_FRAME;
        } else {
          RefFrame[0] = ALTREF_FRAME;
        }
      } else {
        state.single_ref_p3 = read_single_ref_p3_symbol();
        if (state.single_ref_p3 !== 0) {
          state.single_ref_p5 = read_single_ref_p5_symbol();
          RefFrame[0] = state.single_ref_p5 !== 0 ? GOLDEN_FRAME : LAST3_FRAME;
        } else {
          state.single_ref_p4 = read_single_ref_p4_symbol();
          RefFrame[0] = state.single_ref_p4 !== 0 ? LAST2_FRAME : LAST_FRAME;
        }
      }
      RefFrame[1] = NONE;
    }
  }
  if (state.DecodesTileList !== 0) {
    check_camera_references();
  }
}

/**
 * 5.11.26. Assign MV syntax
 * https://aomediacodec.github.io/av1-spec/#assign-mv-syntax
 */
export function assign_mv(isCompound: i32): void {
  let compMode: i32 = 0;
  for (let i: i32 = 0; i < 1 + isCompound; i++) {
    if (state.use_intrabc !== 0) {
      compMode = NEWMV;
    } else {
      compMode = get_mode(i);
    }
    if (state.use_intrabc !== 0) {
      PredMv[0] = RefStackMv[0];
      PredMv[1] = RefStackMv[1];
      if (PredMv[0] === 0 && PredMv[1] === 0) {
        PredMv[0] = RefStackMv[4];
        PredMv[1] = RefStackMv[5];
      }
      if (PredMv[0] === 0 && PredMv[1] === 0) {
        const sbSize: i32 = state.use_128x128_superblock !== 0 ? BLOCK_128X128 : BLOCK_64X64;
        const sbSize4: i32 = Num_4x4_Blocks_High[sbSize];
        if (state.MiRow - sbSize4 < state.MiRowStart) {
          PredMv[0] = 0;
          PredMv[1] = -(sbSize4 * MI_SIZE + INTRABC_DELAY_PIXELS) * 8;
        } else {
          PredMv[0] = -(sbSize4 * MI_SIZE * 8);
          PredMv[1] = 0;
        }
      }
    } else if (compMode === GLOBALMV) {
      PredMv[i * 2] = GlobalMvs[i * 2];
      PredMv[i * 2 + 1] = GlobalMvs[i * 2 + 1];
    } else {
      let pos: i32 = compMode === NEARESTMV ? 0 : state.RefMvIdx;
      if (compMode === NEWMV && state.NumMvFound <= 1) {
        pos = 0;
      }
      PredMv[i * 2] = RefStackMv[pos * 4 + i * 2];
      PredMv[i * 2 + 1] = RefStackMv[pos * 4 + i * 2 + 1];
    }
    if (compMode === NEWMV) {
      read_mv(i);
    } else {
      Mv[i * 2] = PredMv[i * 2];
      Mv[i * 2 + 1] = PredMv[i * 2 + 1];
    }
  }
  if (!(is_mv_valid(isCompound) === 1))
    fatalViolation(74, f64(Mv[0]), f64(Mv[1]), f64(state.use_intrabc), f64(isCompound));
}

/**
 * 5.11.27. Read motion mode syntax
 * https://aomediacodec.github.io/av1-spec/#read-motion-mode-syntax
 */
export function read_motion_mode(isCompound: i32): void {
  if (state.skip_mode !== 0) {
    state.motion_mode = SIMPLE;
    return;
  }
  if (state.is_motion_mode_switchable === 0) {
    state.motion_mode = SIMPLE;
    return;
  }
  if (Min(Block_Width[state.MiSize], Block_Height[state.MiSize]) < 8) {
    state.motion_mode = SIMPLE;
    return;
  }
  if (state.force_integer_mv === 0 && (state.YMode === GLOBALMV || state.YMode === GLOBAL_GLOBALMV)) {
    if (GmType[RefFrame[0]] > TRANSLATION) {
      state.motion_mode = SIMPLE;
      return;
    }
  }
  if (isCompound !== 0 || RefFrame[1] === INTRA_FRAME || has_overlappable_candidates() === 0) {
    state.motion_mode = SIMPLE;
    return;
  }
  find_warp_samples();
  if (
    state.force_integer_mv !== 0 ||
    state.NumSamples === 0 ||
    state.allow_warped_motion === 0 ||
    is_scaled(RefFrame[0]) !== 0
  ) {
    state.use_obmc = read_use_obmc_symbol();
    state.motion_mode = state.use_obmc !== 0 ? OBMC : SIMPLE;
  } else {
    state.motion_mode = read_motion_mode_symbol();
  }
}

/**
 * 5.11.27. Read motion mode syntax
 * https://aomediacodec.github.io/av1-spec/#read-motion-mode-syntax
 */
export function is_scaled(refFrame: i32): i32 {
  const refIdx: i32 = ref_frame_idx[refFrame - LAST_FRAME];
  const xScale: i32 = quotient<i32>(
    (RefUpscaledWidth[refIdx + 1] << REF_SCALE_SHIFT) + state.FrameWidth / 2,
    state.FrameWidth,
  );
  const yScale: i32 = quotient<i32>(
    (RefFrameHeight[refIdx + 1] << REF_SCALE_SHIFT) + state.FrameHeight / 2,
    state.FrameHeight,
  );
  const noScale: i32 = 1 << REF_SCALE_SHIFT;
  return xScale !== noScale || yScale !== noScale ? 1 : 0;
}

/**
 * 5.11.28. Read inter intra syntax
 * https://aomediacodec.github.io/av1-spec/#read-inter-intra-syntax
 */
export function read_interintra_mode(isCompound: i32): void {
  if (
    state.skip_mode === 0 &&
    state.enable_interintra_compound !== 0 &&
    isCompound === 0 &&
    state.MiSize >= BLOCK_8X8 &&
    state.MiSize <= BLOCK_32X32
  ) {
    state.interintra = read_interintra_symbol();
    if (state.interintra !== 0) {
      state.interintra_mode = read_interintra_mode_symbol();
      RefFrame[1] = INTRA_FRAME;
      state.AngleDeltaY = 0;
      state.AngleDeltaUV = 0;
      state.use_filter_intra = 0;
      state.wedge_interintra = read_wedge_interintra_symbol();
      if (state.wedge_interintra !== 0) {
        state.wedge_index = read_wedge_index_symbol();
        state.wedge_sign = 0;
      }
    }
  } else {
    state.interintra = 0;
  }
}

/**
 * 5.11.29. Read compound type syntax
 * https://aomediacodec.github.io/av1-spec/#read-compound-type-syntax
 */
export function read_compound_type(isCompound: i32): void {
  state.comp_group_idx = 0;
  state.compound_idx = 1;
  if (state.skip_mode !== 0) {
    state.compound_type = COMPOUND_AVERAGE;
    return;
  }
  if (isCompound !== 0) {
    const n: i32 = Wedge_Bits[state.MiSize];
    if (state.enable_masked_compound !== 0) {
      state.comp_group_idx = read_comp_group_idx_symbol();
    }
    if (state.comp_group_idx === 0) {
      if (state.enable_jnt_comp !== 0) {
        state.compound_idx = read_compound_idx_symbol();
        state.compound_type = state.compound_idx !== 0 ? COMPOUND_AVERAGE : COMPOUND_DISTANCE;
      } else {
        state.compound_type = COMPOUND_AVERAGE;
      }
    } else if (n === 0) {
      state.compound_type = COMPOUND_DIFFWTD;
    } else {
      state.compound_type = read_compound_type_symbol();
    }
    if (state.compound_type === COMPOUND_WEDGE) {
      state.wedge_index = read_wedge_index_symbol();
      state.wedge_sign = L(1);
    } else if (state.compound_type === COMPOUND_DIFFWTD) {
      state.mask_type = L(1);
    }
  } else if (state.interintra !== 0) {
    state.compound_type = state.wedge_interintra !== 0 ? COMPOUND_WEDGE : COMPOUND_INTRA;
  } else {
    state.compound_type = COMPOUND_AVERAGE;
  }
}

/**
 * 5.11.30. Get mode function
 * https://aomediacodec.github.io/av1-spec/#get-mode-function
 */
export function get_mode(refList: i32): i32 {
  let compMode: i32 = 0;
  if (refList === 0) {
    if (state.YMode < NEAREST_NEARESTMV) {
      compMode = state.YMode;
    } else if (state.YMode === NEW_NEWMV || state.YMode === NEW_NEARESTMV || state.YMode === NEW_NEARMV) {
      compMode = NEWMV;
    } else if (state.YMode === NEAREST_NEARESTMV || state.YMode === NEAREST_NEWMV) {
      compMode = NEARESTMV;
    } else if (state.YMode === NEAR_NEARMV || state.YMode === NEAR_NEWMV) {
      compMode = NEARMV;
    } else {
      compMode = GLOBALMV;
    }
  } else if (state.YMode === NEW_NEWMV || state.YMode === NEAREST_NEWMV || state.YMode === NEAR_NEWMV) {
    compMode = NEWMV;
  } else if (state.YMode === NEAREST_NEARESTMV || state.YMode === NEW_NEARESTMV) {
    compMode = NEARESTMV;
  } else if (state.YMode === NEAR_NEARMV || state.YMode === NEW_NEARMV) {
    compMode = NEARMV;
  } else {
    compMode = GLOBALMV;
  }
  return compMode;
}

/**
 * 5.11.31. MV syntax
 * https://aomediacodec.github.io/av1-spec/#mv-syntax
 */
export function read_mv(ref: i32): void {
  const diffMv = read_mv_diffMv;
  diffMv[0] = 0;
  diffMv[1] = 0;
  if (state.use_intrabc !== 0) {
    state.MvCtx = MV_INTRABC_CONTEXT;
  } else {
    state.MvCtx = 0;
  }
  state.mv_joint = read_mv_joint_symbol();
  if (state.mv_joint === MV_JOINT_HZVNZ || state.mv_joint === MV_JOINT_HNZVNZ) {
    diffMv[0] = read_mv_component(0);
  }
  if (state.mv_joint === MV_JOINT_HNZVZ || state.mv_joint === MV_JOINT_HNZVNZ) {
    diffMv[1] = read_mv_component(1);
  }
  Mv[ref * 2] = PredMv[ref * 2] + diffMv[0];
  Mv[ref * 2 + 1] = PredMv[ref * 2 + 1] + diffMv[1];
}

/**
 * 5.11.32. MV component syntax
 * https://aomediacodec.github.io/av1-spec/#mv-component-syntax
 */
export function read_mv_component(comp: i32): i32 {
  let mag: i32 = 0;
  state.mv_sign = read_mv_sign_symbol(comp);
  state.mv_class = read_mv_class_symbol(comp);
  if (state.mv_class === MV_CLASS_0) {
    state.mv_class0_bit = read_mv_class0_bit_symbol(comp);
    if (state.force_integer_mv !== 0) {
      state.mv_class0_fr = 3;
    } else {
      state.mv_class0_fr = read_mv_class0_fr_symbol(comp);
    }
    if (state.allow_high_precision_mv !== 0) {
      state.mv_class0_hp = read_mv_class0_hp_symbol(comp);
    } else {
      state.mv_class0_hp = 1;
    }
    mag = ((state.mv_class0_bit << 3) | (state.mv_class0_fr << 1) | state.mv_class0_hp) + 1;
  } else {
    let d: i32 = 0;
    for (let i: i32 = 0; i < state.mv_class; i++) {
      state.mv_bit = read_mv_bit_symbol(comp, i);
      d |= state.mv_bit << i;
    }
    mag = CLASS0_SIZE << (state.mv_class + 2);
    if (state.force_integer_mv !== 0) {
      state.mv_fr = 3;
    } else {
      state.mv_fr = read_mv_fr_symbol(comp);
    }
    if (state.allow_high_precision_mv !== 0) {
      state.mv_hp = read_mv_hp_symbol(comp);
    } else {
      state.mv_hp = 1;
    }
    mag += ((d << 3) | (state.mv_fr << 1) | state.mv_hp) + 1;
  }
  return state.mv_sign !== 0 ? -mag : mag;
}

/**
 * 5.11.33. Compute prediction syntax
 * https://aomediacodec.github.io/av1-spec/#compute-prediction-syntax
 */
export function compute_prediction(): void {
  let mode: i32 = 0;
  let r: i32 = 0;
  const sbMask: i32 = state.use_128x128_superblock !== 0 ? 31 : 15;
  const subBlockMiRow: i32 = state.MiRow & sbMask;
  const subBlockMiCol: i32 = state.MiCol & sbMask;
  for (let plane: i32 = 0; plane < 1 + state.HasChroma * 2; plane++) {
    const planeSz: i32 = get_plane_residual_size(state.MiSize, plane);
    const num4x4W: i32 = Num_4x4_Blocks_Wide[planeSz];
    const num4x4H: i32 = Num_4x4_Blocks_High[planeSz];
    const log2W: i32 = MI_SIZE_LOG2 + Mi_Width_Log2[planeSz];
    const log2H: i32 = MI_SIZE_LOG2 + Mi_Height_Log2[planeSz];
    const subX: i32 = plane > 0 ? state.subsampling_x : 0;
    const subY: i32 = plane > 0 ? state.subsampling_y : 0;
    const baseX: i32 = (state.MiCol >> subX) * MI_SIZE;
    const baseY: i32 = (state.MiRow >> subY) * MI_SIZE;
    let candRow: i32 = (state.MiRow >> subY) << subY;
    let candCol: i32 = (state.MiCol >> subX) << subX;
    state.IsInterIntra = state.is_inter !== 0 && RefFrame[1] === INTRA_FRAME ? 1 : 0;
    if (state.IsInterIntra !== 0) {
      if (state.interintra_mode === II_DC_PRED) {
        mode = DC_PRED;
      } else if (state.interintra_mode === II_V_PRED) {
        mode = V_PRED;
      } else if (state.interintra_mode === II_H_PRED) {
        mode = H_PRED;
      } else {
        mode = SMOOTH_PRED;
      }
      predict_intra(
        plane,
        baseX,
        baseY,
        plane === 0 ? state.AvailL : state.AvailLChroma,
        plane === 0 ? state.AvailU : state.AvailUChroma,
        BlockDecoded[plane * 4096 + ((subBlockMiRow >> subY) - 1) * 64 + ((subBlockMiCol >> subX) + num4x4W) + 65],
        BlockDecoded[plane * 4096 + ((subBlockMiRow >> subY) + num4x4H) * 64 + ((subBlockMiCol >> subX) - 1) + 65],
        mode,
        log2W,
        log2H,
      );
    }
    if (state.is_inter !== 0) {
      let predW: i32 = Block_Width[state.MiSize] >> subX;
      let predH: i32 = Block_Height[state.MiSize] >> subY;
      let someUseIntra: i32 = 0;
      for (r = 0; r < num4x4H << subY; r++) {
        for (let c: i32 = 0; c < num4x4W << subX; c++) {
          if (RefFrames.get(candRow + r, (candCol + c) * 2) === INTRA_FRAME) {
            someUseIntra = 1;
          }
        }
      }
      if (someUseIntra !== 0) {
        predW = num4x4W * 4;
        predH = num4x4H * 4;
        candRow = state.MiRow;
        candCol = state.MiCol;
      }
      r = 0;
      for (let y: i32 = 0; y < num4x4H * 4; y += predH) {
        let c: i32 = 0;
        for (let x: i32 = 0; x < num4x4W * 4; x += predW) {
          predict_inter(plane, baseX + x, baseY + y, predW, predH, candRow + r, candCol + c);
          c++;
        }
        r++;
      }
    }
  }
}

/**
 * 5.11.34. Residual syntax
 * https://aomediacodec.github.io/av1-spec/#residual-syntax
 */
export function residual(): void {
  const sbMask: i32 = state.use_128x128_superblock !== 0 ? 31 : 15;
  const widthChunks: i32 = Max(1, Block_Width[state.MiSize] >> 6);
  const heightChunks: i32 = Max(1, Block_Height[state.MiSize] >> 6);
  const miSizeChunk: i32 = widthChunks > 1 || heightChunks > 1 ? BLOCK_64X64 : state.MiSize;
  for (let chunkY: i32 = 0; chunkY < heightChunks; chunkY++) {
    for (let chunkX: i32 = 0; chunkX < widthChunks; chunkX++) {
      const miRowChunk: i32 = state.MiRow + (chunkY << 4);
      const miColChunk: i32 = state.MiCol + (chunkX << 4);
      const subBlockMiRow: i32 = miRowChunk & sbMask;
      const subBlockMiCol: i32 = miColChunk & sbMask;
      for (let plane: i32 = 0; plane < 1 + state.HasChroma * 2; plane++) {
        const txSz: i32 = state.Lossless !== 0 ? TX_4X4 : get_tx_size(plane, state.TxSize);
        const stepX: i32 = Tx_Width[txSz] >> 2;
        const stepY: i32 = Tx_Height[txSz] >> 2;
        const planeSz: i32 = get_plane_residual_size(miSizeChunk, plane);
        const num4x4W: i32 = Num_4x4_Blocks_Wide[planeSz];
        const num4x4H: i32 = Num_4x4_Blocks_High[planeSz];
        const subX: i32 = plane > 0 ? state.subsampling_x : 0;
        const subY: i32 = plane > 0 ? state.subsampling_y : 0;
        const baseX: i32 = (miColChunk >> subX) * MI_SIZE;
        const baseY: i32 = (miRowChunk >> subY) * MI_SIZE;
        if (state.is_inter !== 0 && state.Lossless === 0 && plane === 0) {
          transform_tree(baseX, baseY, num4x4W * 4, num4x4H * 4);
        } else {
          const baseXBlock: i32 = (state.MiCol >> subX) * MI_SIZE;
          const baseYBlock: i32 = (state.MiRow >> subY) * MI_SIZE;
          for (let y: i32 = 0; y < num4x4H; y += stepY) {
            for (let x: i32 = 0; x < num4x4W; x += stepX) {
              transform_block(
                plane,
                baseXBlock,
                baseYBlock,
                txSz,
                x + ((chunkX << 4) >> subX),
                y + ((chunkY << 4) >> subY),
              );
            }
          }
        }
      }
    }
  }
}

/**
 * 5.11.35. Transform block syntax
 * https://aomediacodec.github.io/av1-spec/#transform-block-syntax
 */
export function transform_block(plane: i32, baseX: i32, baseY: i32, txSz: i32, x: i32, y: i32): void {
  let mode: i32 = 0;
  const startX: i32 = baseX + 4 * x;
  const startY: i32 = baseY + 4 * y;
  const subX: i32 = plane > 0 ? state.subsampling_x : 0;
  const subY: i32 = plane > 0 ? state.subsampling_y : 0;
  const row: i32 = (startY << subY) >> MI_SIZE_LOG2;
  const col: i32 = (startX << subX) >> MI_SIZE_LOG2;
  const sbMask: i32 = state.use_128x128_superblock !== 0 ? 31 : 15;
  const subBlockMiRow: i32 = row & sbMask;
  const subBlockMiCol: i32 = col & sbMask;
  const stepX: i32 = Tx_Width[txSz] >> MI_SIZE_LOG2;
  const stepY: i32 = Tx_Height[txSz] >> MI_SIZE_LOG2;
  const maxX: i32 = (state.MiCols * MI_SIZE) >> subX;
  const maxY: i32 = (state.MiRows * MI_SIZE) >> subY;
  if (startX >= maxX || startY >= maxY) {
    return;
  }
  if (state.is_inter === 0) {
    if ((plane === 0 && state.PaletteSizeY !== 0) || (plane !== 0 && state.PaletteSizeUV !== 0)) {
      predict_palette(plane, startX, startY, x, y, txSz);
    } else {
      const isCfl: i32 = plane > 0 && state.UVMode === UV_CFL_PRED ? 1 : 0;
      if (plane === 0) {
        mode = state.YMode;
      } else {
        mode = isCfl !== 0 ? DC_PRED : state.UVMode;
      }
      const log2W: i32 = Tx_Width_Log2[txSz];
      const log2H: i32 = Tx_Height_Log2[txSz];
      predict_intra(
        plane,
        startX,
        startY,
        (plane === 0 ? state.AvailL : state.AvailLChroma) !== 0 || x > 0 ? 1 : 0,
        (plane === 0 ? state.AvailU : state.AvailUChroma) !== 0 || y > 0 ? 1 : 0,
        BlockDecoded[plane * 4096 + ((subBlockMiRow >> subY) - 1) * 64 + ((subBlockMiCol >> subX) + stepX) + 65],
        BlockDecoded[plane * 4096 + ((subBlockMiRow >> subY) + stepY) * 64 + ((subBlockMiCol >> subX) - 1) + 65],
        mode,
        log2W,
        log2H,
      );
      if (isCfl !== 0) {
        predict_chroma_from_luma(plane, startX, startY, txSz);
      }
    }
    if (plane === 0) {
      state.MaxLumaW = startX + stepX * 4;
      state.MaxLumaH = startY + stepY * 4;
    }
  }
  if (state.skip === 0) {
    const eob: i32 = coeffs(plane, startX, startY, txSz);
    if (eob > 0) {
      reconstruct(plane, startX, startY, txSz);
    }
  }
  for (let i: i32 = 0; i < stepY; i++) {
    LoopfilterTxSizes[plane].fillArea((row >> subY) + i, col >> subX, txSz, stepX, 1);
    BlockDecoded.fill(
      1,
      plane * 4096 + ((subBlockMiRow >> subY) + i) * 64 + (subBlockMiCol >> subX) + 65,
      plane * 4096 + ((subBlockMiRow >> subY) + i) * 64 + (subBlockMiCol >> subX) + 65 + stepX,
    );
  }
}

/**
 * 5.11.36. Transform tree syntax
 * https://aomediacodec.github.io/av1-spec/#transform-tree-syntax
 */
export function transform_tree(startX: i32, startY: i32, w: i32, h: i32): void {
  const maxX: i32 = state.MiCols * MI_SIZE;
  const maxY: i32 = state.MiRows * MI_SIZE;
  if (startX >= maxX || startY >= maxY) {
    return;
  }
  const row: i32 = startY >> MI_SIZE_LOG2;
  const col: i32 = startX >> MI_SIZE_LOG2;
  const lumaTxSz: i32 = InterTxSizes.get(row, col);
  const lumaW: i32 = Tx_Width[lumaTxSz];
  const lumaH: i32 = Tx_Height[lumaTxSz];
  if (w <= lumaW && h <= lumaH) {
    const txSz: i32 = find_tx_size(w, h);
    transform_block(0, startX, startY, txSz, 0, 0);
  } else if (w > h) {
    transform_tree(startX, startY, w / 2, h);
    transform_tree(startX + w / 2, startY, w / 2, h);
  } else if (w < h) {
    transform_tree(startX, startY, w, h / 2);
    transform_tree(startX, startY + h / 2, w, h / 2);
  } else {
    transform_tree(startX, startY, w / 2, h / 2);
    transform_tree(startX + w / 2, startY, w / 2, h / 2);
    transform_tree(startX, startY + h / 2, w / 2, h / 2);
    transform_tree(startX + w / 2, startY + h / 2, w / 2, h / 2);
  }
}

/**
 * 5.11.36. Transform tree syntax
 * https://aomediacodec.github.io/av1-spec/#transform-tree-syntax
 */
export function find_tx_size(w: i32, h: i32): i32 {
  let txSz: i32 = 0;
  for (txSz = 0; txSz < TX_SIZES_ALL; txSz++) {
    if (Tx_Width[txSz] === w && Tx_Height[txSz] === h) {
      break;
    }
  }
  return txSz;
}

/**
 * 5.11.37. Get TX size function
 * https://aomediacodec.github.io/av1-spec/#get-tx-size-function
 */
export function get_tx_size(plane: i32, txSz: i32): i32 {
  if (plane === 0) {
    return txSz;
  }
  const uvTx: i32 = Max_Tx_Size_Rect[get_plane_residual_size(state.MiSize, plane)];
  if (Tx_Width[uvTx] === 64 || Tx_Height[uvTx] === 64) {
    if (Tx_Width[uvTx] === 16) {
      return TX_16X32;
    }
    if (Tx_Height[uvTx] === 16) {
      return TX_32X16;
    }
    return TX_32X32;
  }
  return uvTx;
}

/**
 * 5.11.38. Get plane residual size function
 * https://aomediacodec.github.io/av1-spec/#get-plane-residual-size-function
 */
export function get_plane_residual_size(subsize: i32, plane: i32): i32 {
  const subx: i32 = plane > 0 ? state.subsampling_x : 0;
  const suby: i32 = plane > 0 ? state.subsampling_y : 0;
  return Subsampled_Size[subsize * 4 + subx * 2 + suby];
}

/**
 * 5.11.39. Coefficients syntax
 * https://aomediacodec.github.io/av1-spec/#coefficients-syntax
 */
export function coeffs(plane: i32, startX: i32, startY: i32, txSz: i32): i32 {
  let eobPt: i32 = 0;
  let level: i32 = 0;
  let sign: i32 = 0;
  const x4: i32 = startX >> 2;
  const y4: i32 = startY >> 2;
  const w4: i32 = Tx_Width[txSz] >> 2;
  const h4: i32 = Tx_Height[txSz] >> 2;
  const txSzCtx: i32 = (Tx_Size_Sqr[txSz] + Tx_Size_Sqr_Up[txSz] + 1) >> 1;
  const ptype: i32 = plane > 0 ? 1 : 0;
  const segEob: i32 = txSz === TX_16X64 || txSz === TX_64X16 ? 512 : Min(1024, Tx_Width[txSz] * Tx_Height[txSz]);
  Quant.fill(0, 0, segEob);
  Dequant.fill(0, 0, 4096);
  let eob: i32 = 0;
  let culLevel: i64 = i64(0);
  let dcCategory: i32 = 0;
  state.all_zero = read_all_zero_symbol(plane, txSz, w4, x4, h4, y4, txSzCtx);
  if (state.all_zero !== 0) {
    const c: i32 = 0;
    if (plane === 0) {
      TxTypes.fillArea(y4, x4, DCT_DCT, w4, h4);
    }
  } else {
    if (plane === 0) {
      transform_type(x4, y4, txSz);
    }
    state.PlaneTxType = compute_tx_type(plane, txSz, x4, y4);
    const scan: Cells<i16> = get_scan(txSz);
    const eobMultisize: i32 = Min(Tx_Width_Log2[txSz], 5) + Min(Tx_Height_Log2[txSz], 5) - 4;
    if (eobMultisize === 0) {
      state.eob_pt_16 = read_eob_pt_16_symbol(plane, txSz, x4, y4, ptype);
      eobPt = state.eob_pt_16 + 1;
    } else if (eobMultisize === 1) {
      state.eob_pt_32 = read_eob_pt_32_symbol(plane, txSz, x4, y4, ptype);
      eobPt = state.eob_pt_32 + 1;
    } else if (eobMultisize === 2) {
      state.eob_pt_64 = read_eob_pt_64_symbol(plane, txSz, x4, y4, ptype);
      eobPt = state.eob_pt_64 + 1;
    } else if (eobMultisize === 3) {
      state.eob_pt_128 = read_eob_pt_128_symbol(plane, txSz, x4, y4, ptype);
      eobPt = state.eob_pt_128 + 1;
    } else if (eobMultisize === 4) {
      state.eob_pt_256 = read_eob_pt_256_symbol(plane, txSz, x4, y4, ptype);
      eobPt = state.eob_pt_256 + 1;
    } else if (eobMultisize === 5) {
      state.eob_pt_512 = read_eob_pt_512_symbol(ptype);
      eobPt = state.eob_pt_512 + 1;
    } else {
      state.eob_pt_1024 = read_eob_pt_1024_symbol(ptype);
      eobPt = state.eob_pt_1024 + 1;
    }
    eob = eobPt < 2 ? eobPt : (1 << (eobPt - 2)) + 1;
    let eobShift: i32 = Max(-1, eobPt - 3);
    if (eobShift >= 0) {
      state.eob_extra = read_eob_extra_symbol(txSzCtx, ptype, eobPt);
      if (state.eob_extra !== 0) {
        eob += 1 << eobShift;
      }
      for (let i: i32 = 1; i < Max(0, eobPt - 2); i++) {
        eobShift = Max(0, eobPt - 2) - 1 - i;
        state.eob_extra_bit = L(1);
        if (state.eob_extra_bit !== 0) {
          eob += 1 << eobShift;
        }
      }
    }
    for (let c: i32 = eob - 1; c >= 0; c--) {
      const pos: i32 = scan[c];
      if (c === eob - 1) {
        state.coeff_base_eob = read_coeff_base_eob_symbol(txSz, plane, x4, y4, scan, c, txSzCtx, ptype);
        level = state.coeff_base_eob + 1;
      } else {
        state.coeff_base = read_coeff_base_symbol(txSz, plane, x4, y4, scan, c, txSzCtx, ptype);
        level = state.coeff_base;
      }
      if (level > NUM_BASE_LEVELS) {
        for (let idx: i32 = 0; idx < COEFF_BASE_RANGE / (BR_CDF_SIZE - 1); idx++) {
          state.coeff_br = read_coeff_br_symbol(txSz, pos, plane, x4, y4, txSzCtx, ptype);
          level += state.coeff_br;
          if (state.coeff_br < BR_CDF_SIZE - 1) {
            break;
          }
        }
      }
      Quant[pos] = level;
    }
    for (let c: i32 = 0; c < eob; c++) {
      const pos: i32 = scan[c];
      if (Quant[pos] !== 0) {
        if (c === 0) {
          state.dc_sign = read_dc_sign_symbol(plane, w4, x4, h4, y4, ptype);
          sign = state.dc_sign;
        } else {
          state.sign_bit = L(1);
          sign = state.sign_bit;
        }
      } else {
        sign = 0;
      }
      if (Quant[pos] > NUM_BASE_LEVELS + COEFF_BASE_RANGE) {
        let length: i32 = 0;
        do {
          length++;
          state.golomb_length_bit = L(1);
          check_golomb_length(length, state.golomb_length_bit);
        } while (state.golomb_length_bit === 0);
        let x: i32 = 1;
        for (let i: i32 = length - 2; i >= 0; i--) {
          state.golomb_data_bit = L(1);
          x = (x << 1) | state.golomb_data_bit;
        }
        Quant[pos] = x + COEFF_BASE_RANGE + NUM_BASE_LEVELS;
      }
      if (pos === 0 && Quant[pos] > 0) {
        dcCategory = sign !== 0 ? 1 : 2;
      }
      Quant[pos] = Quant[pos] & 1048575;
      culLevel += i64(Quant[pos]);
      if (sign !== 0) {
        Quant[pos] = 0 - Quant[pos];
      }
    }
    culLevel = Min_wide(i64(63), culLevel);
  }
  AboveLevelContext.fill(i32(culLevel), plane * 16448 + x4, plane * 16448 + x4 + w4);
  AboveDcContext.fill(dcCategory, plane * 16448 + x4, plane * 16448 + x4 + w4);
  LeftLevelContext.fill(i32(culLevel), plane * 16448 + y4, plane * 16448 + y4 + h4);
  LeftDcContext.fill(dcCategory, plane * 16448 + y4, plane * 16448 + y4 + h4);
  return eob;
}

/**
 * 5.11.40. Compute transform type function
 * https://aomediacodec.github.io/av1-spec/#compute-transform-type-function
 */
export function compute_tx_type(plane: i32, txSz: i32, blockX: i32, blockY: i32): i32 {
  let txType: i32 = 0;
  const txSzSqrUp: i32 = Tx_Size_Sqr_Up[txSz];
  if (state.Lossless !== 0 || txSzSqrUp > TX_32X32) {
    return DCT_DCT;
  }
  const txSet: i32 = get_tx_set(txSz);
  if (plane === 0) {
    return TxTypes.get(blockY, blockX);
  }
  if (state.is_inter !== 0) {
    const x4: i32 = Max(state.MiCol, blockX << state.subsampling_x);
    const y4: i32 = Max(state.MiRow, blockY << state.subsampling_y);
    txType = TxTypes.get(y4, x4);
    if (is_tx_type_in_set(txSet, txType) === 0) {
      return DCT_DCT;
    }
    return txType;
  }
  txType = Mode_To_Txfm[state.UVMode];
  if (is_tx_type_in_set(txSet, txType) === 0) {
    return DCT_DCT;
  }
  return txType;
}

/**
 * 5.11.40. Compute transform type function
 * https://aomediacodec.github.io/av1-spec/#compute-transform-type-function
 */
export function is_tx_type_in_set(txSet: i32, txType: i32): i32 {
  return state.is_inter !== 0 ? Tx_Type_In_Set_Inter[txSet * 16 + txType] : Tx_Type_In_Set_Intra[txSet * 16 + txType];
}

/**
 * 5.11.41. Get scan function
 * https://aomediacodec.github.io/av1-spec/#get-scan-function
 */
export function get_mrow_scan(txSz: i32): Cells<i16> {
  if (txSz === TX_4X4) {
    return Mrow_Scan_4x4;
  } else if (txSz === TX_4X8) {
    return Mrow_Scan_4x8;
  } else if (txSz === TX_8X4) {
    return Mrow_Scan_8x4;
  } else if (txSz === TX_8X8) {
    return Mrow_Scan_8x8;
  } else if (txSz === TX_8X16) {
    return Mrow_Scan_8x16;
  } else if (txSz === TX_16X8) {
    return Mrow_Scan_16x8;
  } else if (txSz === TX_16X16) {
    return Mrow_Scan_16x16;
  } else if (txSz === TX_4X16) {
    return Mrow_Scan_4x16;
  }
  return Mrow_Scan_16x4;
}

/**
 * 5.11.41. Get scan function
 * https://aomediacodec.github.io/av1-spec/#get-scan-function
 */
export function get_mcol_scan(txSz: i32): Cells<i16> {
  if (txSz === TX_4X4) {
    return Mcol_Scan_4x4;
  } else if (txSz === TX_4X8) {
    return Mcol_Scan_4x8;
  } else if (txSz === TX_8X4) {
    return Mcol_Scan_8x4;
  } else if (txSz === TX_8X8) {
    return Mcol_Scan_8x8;
  } else if (txSz === TX_8X16) {
    return Mcol_Scan_8x16;
  } else if (txSz === TX_16X8) {
    return Mcol_Scan_16x8;
  } else if (txSz === TX_16X16) {
    return Mcol_Scan_16x16;
  } else if (txSz === TX_4X16) {
    return Mcol_Scan_4x16;
  }
  return Mcol_Scan_16x4;
}

/**
 * 5.11.41. Get scan function
 * https://aomediacodec.github.io/av1-spec/#get-scan-function
 */
export function get_default_scan(txSz: i32): Cells<i16> {
  if (txSz === TX_4X4) {
    return Default_Scan_4x4;
  } else if (txSz === TX_4X8) {
    return Default_Scan_4x8;
  } else if (txSz === TX_8X4) {
    return Default_Scan_8x4;
  } else if (txSz === TX_8X8) {
    return Default_Scan_8x8;
  } else if (txSz === TX_8X16) {
    return Default_Scan_8x16;
  } else if (txSz === TX_16X8) {
    return Default_Scan_16x8;
  } else if (txSz === TX_16X16) {
    return Default_Scan_16x16;
  } else if (txSz === TX_16X32) {
    return Default_Scan_16x32;
  } else if (txSz === TX_32X16) {
    return Default_Scan_32x16;
  } else if (txSz === TX_4X16) {
    return Default_Scan_4x16;
  } else if (txSz === TX_16X4) {
    return Default_Scan_16x4;
  } else if (txSz === TX_8X32) {
    return Default_Scan_8x32;
  } else if (txSz === TX_32X8) {
    return Default_Scan_32x8;
  }
  return Default_Scan_32x32;
}

/**
 * 5.11.41. Get scan function
 * https://aomediacodec.github.io/av1-spec/#get-scan-function
 */
export function get_scan(txSz: i32): Cells<i16> {
  if (txSz === TX_16X64) {
    return Default_Scan_16x32;
  }
  if (txSz === TX_64X16) {
    return Default_Scan_32x16;
  }
  if (Tx_Size_Sqr_Up[txSz] === TX_64X64) {
    return Default_Scan_32x32;
  }
  if (state.PlaneTxType === IDTX) {
    return get_default_scan(txSz);
  }
  const preferRow: i32 =
    state.PlaneTxType === V_DCT || state.PlaneTxType === V_ADST || state.PlaneTxType === V_FLIPADST ? 1 : 0;
  const preferCol: i32 =
    state.PlaneTxType === H_DCT || state.PlaneTxType === H_ADST || state.PlaneTxType === H_FLIPADST ? 1 : 0;
  if (preferRow !== 0) {
    return get_mrow_scan(txSz);
  } else if (preferCol !== 0) {
    return get_mcol_scan(txSz);
  }
  return get_default_scan(txSz);
}

/**
 * 5.11.42. Intra angle info luma syntax
 * https://aomediacodec.github.io/av1-spec/#intra-angle-info-luma-syntax
 */
export function intra_angle_info_y(): void {
  state.AngleDeltaY = 0;
  if (state.MiSize >= BLOCK_8X8) {
    if (is_directional_mode(state.YMode) !== 0) {
      state.angle_delta_y = read_angle_delta_y_symbol();
      state.AngleDeltaY = state.angle_delta_y - MAX_ANGLE_DELTA;
    }
  }
}

/**
 * 5.11.43. Intra angle info chroma syntax
 * https://aomediacodec.github.io/av1-spec/#intra-angle-info-chroma-syntax
 */
export function intra_angle_info_uv(): void {
  state.AngleDeltaUV = 0;
  if (state.MiSize >= BLOCK_8X8) {
    if (is_directional_mode(state.UVMode) !== 0) {
      state.angle_delta_uv = read_angle_delta_uv_symbol();
      state.AngleDeltaUV = state.angle_delta_uv - MAX_ANGLE_DELTA;
    }
  }
}

/**
 * 5.11.44. Is directional mode function
 * https://aomediacodec.github.io/av1-spec/#is-directional-mode-function
 */
export function is_directional_mode(mode: i32): i32 {
  if (mode >= V_PRED && mode <= D67_PRED) {
    return 1;
  }
  return 0;
}

/**
 * 5.11.45. Read CFL alphas syntax
 * https://aomediacodec.github.io/av1-spec/#read-cfl-alphas-syntax
 */
export function read_cfl_alphas(): void {
  state.cfl_alpha_signs = read_cfl_alpha_signs_symbol();
  const signU: i32 = (state.cfl_alpha_signs + 1) / 3;
  const signV: i32 = (state.cfl_alpha_signs + 1) % 3;
  if (signU !== CFL_SIGN_ZERO) {
    state.cfl_alpha_u = read_cfl_alpha_u_symbol();
    state.CflAlphaU = 1 + state.cfl_alpha_u;
    if (signU === CFL_SIGN_NEG) {
      state.CflAlphaU = 0 - state.CflAlphaU;
    }
  } else {
    state.CflAlphaU = 0;
  }
  if (signV !== CFL_SIGN_ZERO) {
    state.cfl_alpha_v = read_cfl_alpha_v_symbol();
    state.CflAlphaV = 1 + state.cfl_alpha_v;
    if (signV === CFL_SIGN_NEG) {
      state.CflAlphaV = 0 - state.CflAlphaV;
    }
  } else {
    state.CflAlphaV = 0;
  }
}

/**
 * 5.11.46. Palette mode info syntax
 * https://aomediacodec.github.io/av1-spec/#palette-mode-info-syntax
 */
export function palette_mode_info(): void {
  let paletteBits: i32 = 0;
  const bsizeCtx: i32 = Mi_Width_Log2[state.MiSize] + Mi_Height_Log2[state.MiSize] - 2;
  if (state.YMode === DC_PRED) {
    state.has_palette_y = read_has_palette_y_symbol(bsizeCtx);
    if (state.has_palette_y !== 0) {
      state.palette_size_y_minus_2 = read_palette_size_y_minus_2_symbol(bsizeCtx);
      state.PaletteSizeY = state.palette_size_y_minus_2 + 2;
      const cacheN: i32 = get_palette_cache(0);
      let idx: i32 = 0;
      for (let i: i32 = 0; i < cacheN && idx < state.PaletteSizeY; i++) {
        state.use_palette_color_cache_y = L(1);
        if (state.use_palette_color_cache_y !== 0) {
          palette_colors_y[idx] = PaletteCache[i];
          idx++;
        }
      }
      if (idx < state.PaletteSizeY) {
        palette_colors_y[idx] = L(state.BitDepth);
        idx++;
      }
      if (idx < state.PaletteSizeY) {
        const minBits: i32 = state.BitDepth - 3;
        state.palette_num_extra_bits_y = L(2);
        paletteBits = minBits + state.palette_num_extra_bits_y;
      }
      while (idx < state.PaletteSizeY) {
        state.palette_delta_y = L(paletteBits);
        state.palette_delta_y++;
        palette_colors_y[idx] = Clip1(palette_colors_y[idx - 1] + state.palette_delta_y);
        const range: i32 = (1 << state.BitDepth) - palette_colors_y[idx] - 1;
        paletteBits = Min(paletteBits, CeilLog2(range));
        idx++;
      }
      sort(palette_colors_y, 0, state.PaletteSizeY - 1);
    }
  }
  if (state.HasChroma !== 0 && state.UVMode === DC_PRED) {
    state.has_palette_uv = read_has_palette_uv_symbol();
    if (state.has_palette_uv !== 0) {
      state.palette_size_uv_minus_2 = read_palette_size_uv_minus_2_symbol(bsizeCtx);
      state.PaletteSizeUV = state.palette_size_uv_minus_2 + 2;
      const cacheN: i32 = get_palette_cache(1);
      let idx: i32 = 0;
      for (let i: i32 = 0; i < cacheN && idx < state.PaletteSizeUV; i++) {
        state.use_palette_color_cache_u = L(1);
        if (state.use_palette_color_cache_u !== 0) {
          palette_colors_u[idx] = PaletteCache[i];
          idx++;
        }
      }
      if (idx < state.PaletteSizeUV) {
        palette_colors_u[idx] = L(state.BitDepth);
        idx++;
      }
      if (idx < state.PaletteSizeUV) {
        const minBits: i32 = state.BitDepth - 3;
        state.palette_num_extra_bits_u = L(2);
        paletteBits = minBits + state.palette_num_extra_bits_u;
      }
      while (idx < state.PaletteSizeUV) {
        state.palette_delta_u = L(paletteBits);
        palette_colors_u[idx] = Clip1(palette_colors_u[idx - 1] + state.palette_delta_u);
        const range: i32 = (1 << state.BitDepth) - palette_colors_u[idx];
        paletteBits = Min(paletteBits, CeilLog2(range));
        idx++;
      }
      sort(palette_colors_u, 0, state.PaletteSizeUV - 1);
      state.delta_encode_palette_colors_v = L(1);
      if (state.delta_encode_palette_colors_v !== 0) {
        const minBits: i32 = state.BitDepth - 4;
        const maxVal: i32 = 1 << state.BitDepth;
        state.palette_num_extra_bits_v = L(2);
        paletteBits = minBits + state.palette_num_extra_bits_v;
        palette_colors_v[0] = L(state.BitDepth);
        for (idx = 1; idx < state.PaletteSizeUV; idx++) {
          state.palette_delta_v = L(paletteBits);
          if (state.palette_delta_v !== 0) {
            state.palette_delta_sign_bit_v = L(1);
            if (state.palette_delta_sign_bit_v !== 0) {
              state.palette_delta_v = 0 - state.palette_delta_v;
            }
          }
          let val: i32 = palette_colors_v[idx - 1] + state.palette_delta_v;
          if (val < 0) {
            val += maxVal;
          }
          if (val >= maxVal) {
            val -= maxVal;
          }
          palette_colors_v[idx] = Clip1(val);
        }
      } else {
        for (idx = 0; idx < state.PaletteSizeUV; idx++) {
          palette_colors_v[idx] = L(state.BitDepth);
        }
      }
    }
  }
}

/**
 * 5.11.46. Palette mode info syntax
 * https://aomediacodec.github.io/av1-spec/#palette-mode-info-syntax
 */
export function sort(arr: Cells<i16>, i1: i32, i2: i32): void {
  let j: i32 = 0;
  for (let i: i32 = i1 + 1; i <= i2; i++) {
    const entry: i32 = arr[i];
    for (j = i; j > i1 && arr[j - 1] > entry; j--) {
      arr[j] = arr[j - 1];
    }
    arr[j] = entry;
  }
}

/**
 * 5.11.46. Palette mode info syntax
 * https://aomediacodec.github.io/av1-spec/#palette-mode-info-syntax
 */
export function get_palette_cache(plane: i32): i32 {
  let aboveN: i32 = 0;
  if ((state.MiRow * MI_SIZE) % 64 !== 0) {
    aboveN = PaletteSizes[plane].get(state.MiRow - 1, state.MiCol);
  }
  let leftN: i32 = 0;
  if (state.AvailL !== 0) {
    leftN = PaletteSizes[plane].get(state.MiRow, state.MiCol - 1);
  }
  let aboveIdx: i32 = 0;
  let leftIdx: i32 = 0;
  let n: i32 = 0;
  while (aboveIdx < aboveN && leftIdx < leftN) {
    const aboveC: i32 = PaletteColors[plane].get(state.MiRow - 1, state.MiCol * 8 + aboveIdx);
    const leftC: i32 = PaletteColors[plane].get(state.MiRow, (state.MiCol - 1) * 8 + leftIdx);
    if (leftC < aboveC) {
      if (n === 0 || leftC !== PaletteCache[n - 1]) {
        PaletteCache[n] = leftC;
        n++;
      }
      leftIdx++;
    } else {
      if (n === 0 || aboveC !== PaletteCache[n - 1]) {
        PaletteCache[n] = aboveC;
        n++;
      }
      aboveIdx++;
      if (leftC === aboveC) {
        leftIdx++;
      }
    }
  }
  while (aboveIdx < aboveN) {
    const val: i32 = PaletteColors[plane].get(state.MiRow - 1, state.MiCol * 8 + aboveIdx);
    aboveIdx++;
    if (n === 0 || val !== PaletteCache[n - 1]) {
      PaletteCache[n] = val;
      n++;
    }
  }
  while (leftIdx < leftN) {
    const val: i32 = PaletteColors[plane].get(state.MiRow, (state.MiCol - 1) * 8 + leftIdx);
    leftIdx++;
    if (n === 0 || val !== PaletteCache[n - 1]) {
      PaletteCache[n] = val;
      n++;
    }
  }
  return n;
}

/**
 * 5.11.47. Transform type syntax
 * https://aomediacodec.github.io/av1-spec/#transform-type-syntax
 */
export function transform_type(x4: i32, y4: i32, txSz: i32): void {
  const set_: i32 = get_tx_set(txSz);
  if (set_ > 0 && (state.segmentation_enabled !== 0 ? get_qindex(1, state.segment_id) : state.base_q_idx) > 0) {
    if (state.is_inter !== 0) {
      state.inter_tx_type = read_inter_tx_type_symbol(set_, txSz);
      if (set_ === TX_SET_INTER_1) {
        state.TxType = Tx_Type_Inter_Inv_Set1[state.inter_tx_type];
      } else if (set_ === TX_SET_INTER_2) {
        state.TxType = Tx_Type_Inter_Inv_Set2[state.inter_tx_type];
      } else {
        state.TxType = Tx_Type_Inter_Inv_Set3[state.inter_tx_type];
      }
    } else {
      state.intra_tx_type = read_intra_tx_type_symbol(set_, txSz);
      if (set_ === TX_SET_INTRA_1) {
        state.TxType = Tx_Type_Intra_Inv_Set1[state.intra_tx_type];
      } else {
        state.TxType = Tx_Type_Intra_Inv_Set2[state.intra_tx_type];
      }
    }
  } else {
    state.TxType = DCT_DCT;
  }
  TxTypes.fillArea(y4, x4, state.TxType, Tx_Width[txSz] >> 2, Tx_Height[txSz] >> 2);
}

/**
 * 5.11.48. Get transform set function
 * https://aomediacodec.github.io/av1-spec/#get-transform-set-function
 */
export function get_tx_set(txSz: i32): i32 {
  const txSzSqr: i32 = Tx_Size_Sqr[txSz];
  const txSzSqrUp: i32 = Tx_Size_Sqr_Up[txSz];
  if (txSzSqrUp > TX_32X32) {
    return TX_SET_DCTONLY;
  }
  if (state.is_inter !== 0) {
    if (state.reduced_tx_set !== 0 || txSzSqrUp === TX_32X32) {
      return TX_SET_INTER_3;
    } else if (txSzSqr === TX_16X16) {
      return TX_SET_INTER_2;
    }
    return TX_SET_INTER_1;
  } else {
    if (txSzSqrUp === TX_32X32) {
      return TX_SET_DCTONLY;
    } else if (state.reduced_tx_set !== 0) {
      return TX_SET_INTRA_2;
    } else if (txSzSqr === TX_16X16) {
      return TX_SET_INTRA_2;
    }
    return TX_SET_INTRA_1;
  }
}

/**
 * 5.11.49. Palette tokens syntax
 * https://aomediacodec.github.io/av1-spec/#palette-tokens-syntax
 */
export function palette_tokens(): void {
  let blockHeight: i32 = Block_Height[state.MiSize];
  let blockWidth: i32 = Block_Width[state.MiSize];
  let onscreenHeight: i32 = Min(blockHeight, (state.MiRows - state.MiRow) * MI_SIZE);
  let onscreenWidth: i32 = Min(blockWidth, (state.MiCols - state.MiCol) * MI_SIZE);
  if (state.PaletteSizeY !== 0) {
    state.color_index_map_y = NS(state.PaletteSizeY);
    ColorMapY[0] = state.color_index_map_y;
    for (let i: i32 = 1; i < onscreenHeight + onscreenWidth - 1; i++) {
      for (let j: i32 = Min(i, onscreenWidth - 1); j >= Max(0, i - onscreenHeight + 1); j--) {
        get_palette_color_context(ColorMapY, i - j, j, state.PaletteSizeY);
        state.palette_color_idx_y = read_palette_color_idx_y_symbol();
        ColorMapY[(i - j) * 64 + j] = ColorOrder[state.palette_color_idx_y];
      }
    }
    for (let i: i32 = 0; i < onscreenHeight; i++) {
      for (let j: i32 = onscreenWidth; j < blockWidth; j++) {
        ColorMapY[i * 64 + j] = ColorMapY[i * 64 + (onscreenWidth - 1)];
      }
    }
    for (let i: i32 = onscreenHeight; i < blockHeight; i++) {
      for (let j: i32 = 0; j < blockWidth; j++) {
        ColorMapY[i * 64 + j] = ColorMapY[(onscreenHeight - 1) * 64 + j];
      }
    }
  }
  if (state.PaletteSizeUV !== 0) {
    state.color_index_map_uv = NS(state.PaletteSizeUV);
    ColorMapUV[0] = state.color_index_map_uv;
    blockHeight = blockHeight >> state.subsampling_y;
    blockWidth = blockWidth >> state.subsampling_x;
    onscreenHeight = onscreenHeight >> state.subsampling_y;
    onscreenWidth = onscreenWidth >> state.subsampling_x;
    if (blockWidth < 4) {
      blockWidth += 2;
      onscreenWidth += 2;
    }
    if (blockHeight < 4) {
      blockHeight += 2;
      onscreenHeight += 2;
    }
    for (let i: i32 = 1; i < onscreenHeight + onscreenWidth - 1; i++) {
      for (let j: i32 = Min(i, onscreenWidth - 1); j >= Max(0, i - onscreenHeight + 1); j--) {
        get_palette_color_context(ColorMapUV, i - j, j, state.PaletteSizeUV);
        state.palette_color_idx_uv = read_palette_color_idx_uv_symbol();
        ColorMapUV[(i - j) * 64 + j] = ColorOrder[state.palette_color_idx_uv];
      }
    }
    for (let i: i32 = 0; i < onscreenHeight; i++) {
      for (let j: i32 = onscreenWidth; j < blockWidth; j++) {
        ColorMapUV[i * 64 + j] = ColorMapUV[i * 64 + (onscreenWidth - 1)];
      }
    }
    for (let i: i32 = onscreenHeight; i < blockHeight; i++) {
      for (let j: i32 = 0; j < blockWidth; j++) {
        ColorMapUV[i * 64 + j] = ColorMapUV[(onscreenHeight - 1) * 64 + j];
      }
    }
  }
}

/**
 * 5.11.50. Palette color context function
 * https://aomediacodec.github.io/av1-spec/#palette-color-context-function
 */
export function get_palette_color_context(colorMap: Cells<u8>, r: i32, c: i32, n: i32): void {
  const scores = get_palette_color_context_scores;
  for (let i: i32 = 0; i < PALETTE_COLORS; i++) {
    scores[i] = 0;
    ColorOrder[i] = i;
  }
  if (c > 0) {
    const neighbor: i32 = colorMap[r * 64 + (c - 1)];
    scores[neighbor] = scores[neighbor] + 2;
  }
  if (r > 0 && c > 0) {
    const neighbor: i32 = colorMap[(r - 1) * 64 + (c - 1)];
    scores[neighbor] = scores[neighbor] + 1;
  }
  if (r > 0) {
    const neighbor: i32 = colorMap[(r - 1) * 64 + c];
    scores[neighbor] = scores[neighbor] + 2;
  }
  for (let i: i32 = 0; i < PALETTE_NUM_NEIGHBORS; i++) {
    let maxScore: i32 = scores[i];
    let maxIdx: i32 = i;
    for (let j: i32 = i + 1; j < n; j++) {
      if (scores[j] > maxScore) {
        maxScore = scores[j];
        maxIdx = j;
      }
    }
    if (maxIdx !== i) {
      maxScore = scores[maxIdx];
      const maxColorOrder: i32 = ColorOrder[maxIdx];
      for (let k: i32 = maxIdx; k > i; k--) {
        scores[k] = scores[k - 1];
        ColorOrder[k] = ColorOrder[k - 1];
      }
      scores[i] = maxScore;
      ColorOrder[i] = maxColorOrder;
    }
  }
  state.ColorContextHash = 0;
  for (let i: i32 = 0; i < PALETTE_NUM_NEIGHBORS; i++) {
    state.ColorContextHash += scores[i] * Palette_Color_Hash_Multipliers[i];
  }
}

/**
 * 5.11.51. Is inside function
 * https://aomediacodec.github.io/av1-spec/#is-inside-function
 */
export function is_inside(candidateR: i32, candidateC: i32): i32 {
  return candidateC >= state.MiColStart &&
    candidateC < state.MiColEnd &&
    candidateR >= state.MiRowStart &&
    candidateR < state.MiRowEnd
    ? 1
    : 0;
}

/**
 * 5.11.52. Is inside filter region function
 * https://aomediacodec.github.io/av1-spec/#is-inside-filter-region-function
 */
export function is_inside_filter_region(candidateR: i32, candidateC: i32): i32 {
  const colStart: i32 = 0;
  const colEnd: i32 = state.MiCols;
  const rowStart: i32 = 0;
  const rowEnd: i32 = state.MiRows;
  return candidateC >= colStart && candidateC < colEnd && candidateR >= rowStart && candidateR < rowEnd ? 1 : 0;
}

/**
 * 5.11.53. Clamp MV row function
 * https://aomediacodec.github.io/av1-spec/#clamp-mv-row-function
 */
export function clamp_mv_row(mvec: i32, border: i32): i32 {
  const bh4: i32 = Num_4x4_Blocks_High[state.MiSize];
  const mbToTopEdge: i32 = 0 - state.MiRow * MI_SIZE * 8;
  const mbToBottomEdge: i32 = (state.MiRows - bh4 - state.MiRow) * MI_SIZE * 8;
  return Clip3(mbToTopEdge - border, mbToBottomEdge + border, mvec);
}

/**
 * 5.11.54. Clamp MV col function
 * https://aomediacodec.github.io/av1-spec/#clamp-mv-col-function
 */
export function clamp_mv_col(mvec: i32, border: i32): i32 {
  const bw4: i32 = Num_4x4_Blocks_Wide[state.MiSize];
  const mbToLeftEdge: i32 = 0 - state.MiCol * MI_SIZE * 8;
  const mbToRightEdge: i32 = (state.MiCols - bw4 - state.MiCol) * MI_SIZE * 8;
  return Clip3(mbToLeftEdge - border, mbToRightEdge + border, mvec);
}

/**
 * 5.11.55. Clear CDEF function
 * https://aomediacodec.github.io/av1-spec/#clear-cdef-function
 */
export function clear_cdef(r: i32, c: i32): void {
  cdef_idx.set(r, c, -1);
  if (state.use_128x128_superblock !== 0) {
    const cdefSize4: i32 = Num_4x4_Blocks_Wide[BLOCK_64X64];
    cdef_idx.set(r, c + cdefSize4, -1);
    cdef_idx.set(r + cdefSize4, c, -1);
    cdef_idx.set(r + cdefSize4, c + cdefSize4, -1);
  }
}

/**
 * 5.11.56. Read CDEF syntax
 * https://aomediacodec.github.io/av1-spec/#read-cdef-syntax
 */
export function read_cdef(): void {
  if (state.skip !== 0 || state.CodedLossless !== 0 || state.enable_cdef === 0 || state.allow_intrabc !== 0) {
    return;
  }
  const cdefSize4: i32 = Num_4x4_Blocks_Wide[BLOCK_64X64];
  const cdefMask4: i32 = ~(cdefSize4 - 1);
  const r: i32 = state.MiRow & cdefMask4;
  const c: i32 = state.MiCol & cdefMask4;
  if (cdef_idx.get(r, c) === -1) {
    cdef_idx.set(r, c, L(state.cdef_bits));
    const w4: i32 = Num_4x4_Blocks_Wide[state.MiSize];
    const h4: i32 = Num_4x4_Blocks_High[state.MiSize];
    for (let i: i32 = r; i < r + h4; i += cdefSize4) {
      for (let j: i32 = c; j < c + w4; j += cdefSize4) {
        cdef_idx.set(i, j, cdef_idx.get(r, c));
      }
    }
  }
}

/**
 * 5.11.57. Read loop restoration syntax
 * https://aomediacodec.github.io/av1-spec/#read-loop-restoration-syntax
 */
export function read_lr(r: i32, c: i32, bSize: i32): void {
  let numerator: i32 = 0;
  let denominator: i32 = 0;
  if (state.allow_intrabc !== 0) {
    return;
  }
  const w: i32 = Num_4x4_Blocks_Wide[bSize];
  const h: i32 = Num_4x4_Blocks_High[bSize];
  for (let plane: i32 = 0; plane < state.NumPlanes; plane++) {
    if (FrameRestorationType[plane] !== RESTORE_NONE) {
      const subX: i32 = plane === 0 ? 0 : state.subsampling_x;
      const subY: i32 = plane === 0 ? 0 : state.subsampling_y;
      const unitSize: i32 = LoopRestorationSize[plane];
      const unitRows: i32 = count_units_in_frame(unitSize, Round2(state.FrameHeight, subY));
      const unitCols: i32 = count_units_in_frame(unitSize, Round2(state.UpscaledWidth, subX));
      const unitRowStart: i32 = quotient<i32>(r * (MI_SIZE >> subY) + unitSize - 1, unitSize);
      const unitRowEnd: i32 = Min(unitRows, quotient<i32>((r + h) * (MI_SIZE >> subY) + unitSize - 1, unitSize));
      if (state.use_superres !== 0) {
        numerator = (MI_SIZE >> subX) * state.SuperresDenom;
        denominator = unitSize * SUPERRES_NUM;
      } else {
        numerator = MI_SIZE >> subX;
        denominator = unitSize;
      }
      const unitColStart: i32 = quotient<i32>(c * numerator + denominator - 1, denominator);
      const unitColEnd: i32 = Min(unitCols, quotient<i32>((c + w) * numerator + denominator - 1, denominator));
      for (let unitRow: i32 = unitRowStart; unitRow < unitRowEnd; unitRow++) {
        for (let unitCol: i32 = unitColStart; unitCol < unitColEnd; unitCol++) {
          read_lr_unit(plane, unitRow, unitCol);
        }
      }
    }
  }
}

/**
 * 5.11.57. Read loop restoration syntax
 * https://aomediacodec.github.io/av1-spec/#read-loop-restoration-syntax
 */
export function count_units_in_frame(unitSize: i32, frameSize: i32): i32 {
  return Max(quotient<i32>(frameSize + (unitSize >> 1), unitSize), 1);
}

/**
 * 5.11.58. Read loop restoration unit syntax
 * https://aomediacodec.github.io/av1-spec/#read-loop-restoration-unit-syntax
 */
export function read_lr_unit(plane: i32, unitRow: i32, unitCol: i32): void {
  let firstCoeff: i32 = 0;
  let v: i32 = 0;
  if (FrameRestorationType[plane] === RESTORE_WIENER) {
    state.use_wiener = read_use_wiener_symbol();
    state.restoration_type = state.use_wiener !== 0 ? RESTORE_WIENER : RESTORE_NONE;
  } else if (FrameRestorationType[plane] === RESTORE_SGRPROJ) {
    state.use_sgrproj = read_use_sgrproj_symbol();
    state.restoration_type = state.use_sgrproj !== 0 ? RESTORE_SGRPROJ : RESTORE_NONE;
  } else {
    state.restoration_type = read_restoration_type_symbol();
  }
  LrType[plane].set(unitRow, unitCol, state.restoration_type);
  if (state.restoration_type === RESTORE_WIENER) {
    for (let pass: i32 = 0; pass < 2; pass++) {
      if (plane !== 0) {
        firstCoeff = 1;
        LrWiener[plane].set(unitRow, unitCol * 6 + pass * 3, 0);
      } else {
        firstCoeff = 0;
      }
      for (let j: i32 = firstCoeff; j < 3; j++) {
        const min: i32 = Wiener_Taps_Min[j];
        const max: i32 = Wiener_Taps_Max[j];
        const k: i32 = Wiener_Taps_K[j];
        v = decode_signed_subexp_with_ref_bool(min, max + 1, k, RefLrWiener[plane * 6 + pass * 3 + j]);
        LrWiener[plane].set(unitRow, unitCol * 6 + pass * 3 + j, v);
        RefLrWiener[plane * 6 + pass * 3 + j] = v;
      }
    }
  } else if (state.restoration_type === RESTORE_SGRPROJ) {
    state.lr_sgr_set = L(SGRPROJ_PARAMS_BITS);
    LrSgrSet[plane].set(unitRow, unitCol, state.lr_sgr_set);
    for (let i: i32 = 0; i < 2; i++) {
      const radius: i32 = Sgr_Params[state.lr_sgr_set * 4 + i * 2];
      const min: i32 = Sgrproj_Xqd_Min[i];
      const max: i32 = Sgrproj_Xqd_Max[i];
      if (radius !== 0) {
        v = decode_signed_subexp_with_ref_bool(min, max + 1, SGRPROJ_PRJ_SUBEXP_K, RefSgrXqd[plane * 2 + i]);
      } else {
        v = 0;
        if (i === 1) {
          v = Clip3(min, max, (1 << SGRPROJ_PRJ_BITS) - RefSgrXqd[plane * 2]);
        }
      }
      LrSgrXqd[plane].set(unitRow, unitCol * 2 + i, v);
      RefSgrXqd[plane * 2 + i] = v;
    }
  }
}

/**
 * 5.11.58. Read loop restoration unit syntax
 * https://aomediacodec.github.io/av1-spec/#read-loop-restoration-unit-syntax
 */
export function decode_signed_subexp_with_ref_bool(low: i32, high: i32, k: i32, r: i32): i32 {
  const x: i32 = decode_unsigned_subexp_with_ref_bool(high - low, k, r - low);
  return x + low;
}

/**
 * 5.11.58. Read loop restoration unit syntax
 * https://aomediacodec.github.io/av1-spec/#read-loop-restoration-unit-syntax
 */
export function decode_unsigned_subexp_with_ref_bool(mx: i32, k: i32, r: i32): i32 {
  const v: i32 = decode_subexp_bool(mx, k);
  if (r << 1 <= mx) {
    return inverse_recenter(r, v);
  } else {
    return mx - 1 - inverse_recenter(mx - 1 - r, v);
  }
}

/**
 * 5.11.58. Read loop restoration unit syntax
 * https://aomediacodec.github.io/av1-spec/#read-loop-restoration-unit-syntax
 */
export function decode_subexp_bool(numSyms: i32, k: i32): i32 {
  let i: i32 = 0;
  let mk: i32 = 0;
  while (true) {
    const b2: i32 = i !== 0 ? k + i - 1 : k;
    const a: i32 = 1 << b2;
    if (numSyms <= mk + 3 * a) {
      state.subexp_unif_bools = NS(numSyms - mk);
      return state.subexp_unif_bools + mk;
    } else {
      state.subexp_more_bools = L(1);
      if (state.subexp_more_bools !== 0) {
        i++;
        mk += a;
      } else {
        state.subexp_bools = L(b2);
        return state.subexp_bools + mk;
      }
    }
  }
  return 0;
}
