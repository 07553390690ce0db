// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { CeilLog2, Clip1, Clip3, Max, Min, Min_wide, Round2 } from "./4-07-mathematical-functions.js";
import { L, NS, le_wide } from "./4-10-descriptors.js";
import { byte_alignment } from "./5-03-obu-syntax.js";
import { inverse_recenter } from "./5-09-frame-header-obu-syntax.js";
import { check_block_reference } from "./6-08-frame-header-obu-semantics.js";
import {
  check_golomb_length,
  clear_above_context,
  clear_left_context,
  is_mv_valid,
} from "./6-10-tile-group-obu-semantics.js";
import { check_camera_references } from "./7-03-large-scale-tile-decoding-process.js";
import { decode_frame_wrapup } from "./7-04-decode-frame-wrapup-process.js";
import { frame_end_update_cdf } from "./7-07-frame-end-update-cdf-process.js";
import {
  find_mv_stack,
  find_warp_samples,
  has_overlappable_candidates,
} from "./7-10-motion-vector-prediction-processes.js";
import {
  predict_chroma_from_luma,
  predict_inter,
  predict_intra,
  predict_palette,
} from "./7-11-prediction-processes.js";
import { get_qindex, reconstruct } from "./7-12-reconstruction-and-dequantization.js";
import { f } from "./8-01-parsing-process-for-f-n.js";
import { exit_symbol, init_symbol, symbol_bits_left } from "./8-02-parsing-process-for-symbol-decoder.js";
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
} from "./8-03-parsing-process-for-cdf-encoded-syntax-elements.js";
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
  OBU_FRAME,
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
} from "./constants.js";
import { State } from "./state.js";
import {
  Block_Height,
  Block_Width,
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
  Num_4x4_Blocks_High,
  Num_4x4_Blocks_Wide,
  Palette_Color_Hash_Multipliers,
  Partition_Subsize,
  Sgr_Params,
  Sgrproj_Xqd_Max,
  Sgrproj_Xqd_Mid,
  Sgrproj_Xqd_Min,
  Split_Tx_Size,
  Subsampled_Size,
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
  Wedge_Bits,
  Wiener_Taps_K,
  Wiener_Taps_Max,
  Wiener_Taps_Mid,
  Wiener_Taps_Min,
} from "./tables.js";

/**
 * 5.11.1. General tile group OBU syntax
 * https://aomediacodec.github.io/av1-spec/#general-tile-group-obu-syntax
 */
export function tile_group_obu(state: State, sz: number): void {
  if (state.intercepts(69)) return state.intercept(69, tile_group_obu, sz);
  const { SegmentIds, CurrFrame, MiRowStarts, MiColStarts } = state.arrays;
  let tileSize = 0;
  if (!(state.SeenFrameHeader && state.FrameFormat !== 0)) state.fail(64);
  if (!(state.FrameFormat === state.SequenceFormat * 2 + state.use_128x128_superblock)) state.fail(65);
  state.NumTiles = state.derive(241, state.TileCols * state.TileRows);
  const startBitPos = state.source.position;
  state.tile_start_and_end_present_flag = state.derive(242, 0);
  if (state.branch(207, state.NumTiles > 1)) {
    state.tile_start_and_end_present_flag = state.begin(257).end(f(state, 1));
  }
  if (state.checking && !(!(state.obu_type === OBU_FRAME) || state.tile_start_and_end_present_flag === 0))
    state.violate(66, state.tile_start_and_end_present_flag);
  if (state.branch(208, state.NumTiles === 1 || !state.tile_start_and_end_present_flag)) {
    state.tg_start = state.derive(243, 0);
    state.tg_end = state.derive(244, state.NumTiles - 1);
  } else {
    const tileBits = state.TileColsLog2 + state.TileRowsLog2;
    state.tg_start = state.begin(258).end(f(state, tileBits));
    state.tg_end = state.begin(259).end(f(state, tileBits));
  }
  if (!(state.tg_end >= state.tg_start)) state.fail(67, state.tg_end, state.tg_start);
  if (!(state.tg_start === state.TileNum)) state.fail(68, state.tg_start, state.TileNum);
  if (!(state.tg_end < state.NumTiles)) state.fail(69, state.tg_end, state.NumTiles);
  byte_alignment(state);
  const endBitPos = state.source.position;
  const headerBytes = ((endBitPos - startBitPos) / 8) | 0;
  sz -= headerBytes;
  SegmentIds.own();
  for (let each = 0; each < 3; each++) CurrFrame[each].own();
  for (
    state.TileNum = state.derive(245, state.tg_start);
    state.TileNum <= state.tg_end;
    state.TileNum = state.derive(246, state.TileNum + 1)
  ) {
    const tileRow = (state.TileNum / state.TileCols) | 0;
    const tileCol = (state.TileNum % state.TileCols) | 0;
    const lastTile = state.TileNum === state.tg_end ? 1 : 0;
    if (state.branch(209, lastTile)) {
      tileSize = sz;
    } else {
      state.tile_size_minus_1 = state.begin(260).end(le_wide(state, state.TileSizeBytes));
      tileSize = state.tile_size_minus_1 + 1;
      sz -= tileSize + state.TileSizeBytes;
    }
    state.MiRowStart = state.derive(247, MiRowStarts[tileRow]);
    state.MiRowEnd = state.derive(248, MiRowStarts[tileRow + 1]);
    state.MiColStart = state.derive(249, MiColStarts[tileCol]);
    state.MiColEnd = state.derive(250, MiColStarts[tileCol + 1]);
    state.CurrentQIndex = state.derive(251, state.base_q_idx);
    if (!(tileSize > 0 && sz >= 0)) state.fail(70, state.TileNum, tileSize);
    init_symbol(state, tileSize);
    decode_tile(state);
    exit_symbol(state);
  }
  if (state.branch(210, state.tg_end === state.NumTiles - 1)) {
    if (state.branch(211, !state.disable_frame_end_update_cdf)) {
      frame_end_update_cdf(state);
    }
    decode_frame_wrapup(state);
    state.SeenFrameHeader = state.derive(252, 0);
  }
}

/**
 * 5.11.2. Decode tile syntax
 * https://aomediacodec.github.io/av1-spec/#decode-tile-syntax
 */
export function decode_tile(state: State): void {
  if (state.intercepts(70)) return state.intercept(70, decode_tile);
  const { DeltaLF, RefSgrXqd, RefLrWiener } = state.arrays;
  clear_above_context(state);
  for (let i = 0; i < FRAME_LF_COUNT; i++) {
    DeltaLF[i] = state.derive(253, 0, i);
  }
  for (let plane = 0; plane < state.NumPlanes; plane++) {
    for (let pass = 0; pass < 2; pass++) {
      RefSgrXqd[plane * 2 + pass] = state.derive(254, Sgrproj_Xqd_Mid[pass], plane, pass);
      for (let i = 0; i < WIENER_COEFFS; i++) {
        RefLrWiener[plane * 6 + pass * 3 + i] = state.derive(255, Wiener_Taps_Mid[i], plane, pass, i);
      }
    }
  }
  const sbSize = state.branch(212, state.use_128x128_superblock) ? BLOCK_128X128 : BLOCK_64X64;
  const sbSize4 = Num_4x4_Blocks_Wide[sbSize];
  for (let r = state.MiRowStart; r < state.MiRowEnd; r += sbSize4) {
    clear_left_context(state);
    for (let c = state.MiColStart; c < state.MiColEnd; c += sbSize4) {
      state.ReadDeltas = state.derive(256, state.delta_q_present);
      clear_cdef(state, r, c);
      clear_block_decoded_flags(state, r, c, sbSize4);
      read_lr(state, r, c, sbSize);
      if (!(symbol_bits_left(state) >= -14)) state.fail(71, state.TileNum);
      decode_partition(state, r, c, sbSize);
    }
  }
}

/**
 * 5.11.3. Clear block decoded flags function
 * https://aomediacodec.github.io/av1-spec/#clear-block-decoded-flags-function
 */
export function clear_block_decoded_flags(state: State, r: number, c: number, sbSize4: number): void {
  if (state.intercepts(71)) return state.intercept(71, clear_block_decoded_flags, r, c, sbSize4);
  const { BlockDecoded } = state.arrays;
  for (let plane = 0; plane < state.NumPlanes; plane++) {
    const subX = state.branch(213, plane > 0) ? state.subsampling_x : 0;
    const subY = state.branch(214, plane > 0) ? state.subsampling_y : 0;
    const sbWidth4 = (state.MiColEnd - c) >> subX;
    const sbHeight4 = (state.MiRowEnd - r) >> subY;
    for (let y = -1; y <= sbSize4 >> subY; y++) {
      for (let x = -1; x <= sbSize4 >> subX; x++) {
        if (state.branch(215, y < 0 && x < sbWidth4)) {
          BlockDecoded[plane * 4096 + y * 64 + x + 65] = 1;
        } else if (state.branch(216, x < 0 && y < sbHeight4)) {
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
export function decode_partition(state: State, r: number, c: number, bSize: number): number {
  if (state.intercepts(72)) return state.intercept(72, decode_partition, r, c, bSize);
  if (state.branch(217, r >= state.MiRows || c >= state.MiCols)) {
    return 0;
  }
  state.AvailU = state.derive(257, is_inside(state, r - 1, c));
  state.AvailL = state.derive(258, is_inside(state, r, c - 1));
  const num4x4 = Num_4x4_Blocks_Wide[bSize];
  const halfBlock4x4 = num4x4 >> 1;
  const quarterBlock4x4 = halfBlock4x4 >> 1;
  const hasRows = r + halfBlock4x4 < state.MiRows ? 1 : 0;
  const hasCols = c + halfBlock4x4 < state.MiCols ? 1 : 0;
  if (state.branch(218, bSize < BLOCK_8X8)) {
    state.partition = state.derive(259, PARTITION_NONE);
  } else if (state.branch(219, hasRows && hasCols)) {
    state.partition = state.begin(261).end(read_partition_symbol(state, bSize, r, c));
  } else if (state.branch(220, hasCols)) {
    state.split_or_horz = state.begin(262).end(read_split_or_horz_symbol(state, bSize, r, c));
    state.partition = state.derive(260, state.branch(221, state.split_or_horz) ? PARTITION_SPLIT : PARTITION_HORZ);
  } else if (state.branch(222, hasRows)) {
    state.split_or_vert = state.begin(263).end(read_split_or_vert_symbol(state, bSize, r, c));
    state.partition = state.derive(261, state.branch(223, state.split_or_vert) ? PARTITION_SPLIT : PARTITION_VERT);
  } else {
    state.partition = state.derive(262, PARTITION_SPLIT);
  }
  const subSize = Partition_Subsize[state.partition * 22 + bSize];
  if (!(get_plane_residual_size(state, subSize, 1) !== BLOCK_INVALID)) state.fail(72, subSize);
  const splitSize = Partition_Subsize[PARTITION_SPLIT * 22 + bSize];
  if (state.branch(224, state.partition === PARTITION_NONE)) {
    decode_block(state, r, c, subSize);
  } else if (state.branch(225, state.partition === PARTITION_HORZ)) {
    decode_block(state, r, c, subSize);
    if (state.branch(226, hasRows)) {
      decode_block(state, r + halfBlock4x4, c, subSize);
    }
  } else if (state.branch(227, state.partition === PARTITION_VERT)) {
    decode_block(state, r, c, subSize);
    if (state.branch(228, hasCols)) {
      decode_block(state, r, c + halfBlock4x4, subSize);
    }
  } else if (state.branch(229, state.partition === PARTITION_SPLIT)) {
    decode_partition(state, r, c, subSize);
    decode_partition(state, r, c + halfBlock4x4, subSize);
    decode_partition(state, r + halfBlock4x4, c, subSize);
    decode_partition(state, r + halfBlock4x4, c + halfBlock4x4, subSize);
  } else if (state.branch(230, state.partition === PARTITION_HORZ_A)) {
    decode_block(state, r, c, splitSize);
    decode_block(state, r, c + halfBlock4x4, splitSize);
    decode_block(state, r + halfBlock4x4, c, subSize);
  } else if (state.branch(231, state.partition === PARTITION_HORZ_B)) {
    decode_block(state, r, c, subSize);
    decode_block(state, r + halfBlock4x4, c, splitSize);
    decode_block(state, r + halfBlock4x4, c + halfBlock4x4, splitSize);
  } else if (state.branch(232, state.partition === PARTITION_VERT_A)) {
    decode_block(state, r, c, splitSize);
    decode_block(state, r + halfBlock4x4, c, splitSize);
    decode_block(state, r, c + halfBlock4x4, subSize);
  } else if (state.branch(233, state.partition === PARTITION_VERT_B)) {
    decode_block(state, r, c, subSize);
    decode_block(state, r, c + halfBlock4x4, splitSize);
    decode_block(state, r + halfBlock4x4, c + halfBlock4x4, splitSize);
  } else if (state.branch(234, state.partition === PARTITION_HORZ_4)) {
    decode_block(state, r + quarterBlock4x4 * 0, c, subSize);
    decode_block(state, r + quarterBlock4x4 * 1, c, subSize);
    decode_block(state, r + quarterBlock4x4 * 2, c, subSize);
    if (state.branch(235, r + quarterBlock4x4 * 3 < state.MiRows)) {
      decode_block(state, r + quarterBlock4x4 * 3, c, subSize);
    }
  } else {
    decode_block(state, r, c + quarterBlock4x4 * 0, subSize);
    decode_block(state, r, c + quarterBlock4x4 * 1, subSize);
    decode_block(state, r, c + quarterBlock4x4 * 2, subSize);
    if (state.branch(236, c + quarterBlock4x4 * 3 < state.MiCols)) {
      decode_block(state, r, c + quarterBlock4x4 * 3, subSize);
    }
  }
  return 0;
}

/**
 * 5.11.5. Decode block syntax
 * https://aomediacodec.github.io/av1-spec/#decode-block-syntax
 */
export function decode_block(state: State, r: number, c: number, subSize: number): void {
  if (state.intercepts(73)) return state.intercept(73, decode_block, r, c, subSize);
  const {
    RefFrame,
    YModes,
    UVModes,
    RefFrames,
    CompGroupIdxs,
    CompoundIdxs,
    interp_filter,
    InterpFilters,
    Mv,
    Mvs,
    IsInters,
    SkipModes,
    Skips,
    TxSizes,
    MiSizes,
    SegmentIds,
    PaletteSizes,
    palette_colors_y,
    PaletteColors,
    palette_colors_u,
    DeltaLF,
    DeltaLFs,
  } = state.arrays;
  state.MiRow = state.derive(263, r);
  state.MiCol = state.derive(264, c);
  state.MiSize = state.derive(265, subSize);
  const bw4 = Num_4x4_Blocks_Wide[subSize];
  const bh4 = Num_4x4_Blocks_High[subSize];
  if (state.branch(237, bh4 === 1 && state.subsampling_y && (state.MiRow & 1) === 0)) {
    state.HasChroma = state.derive(266, 0);
  } else if (state.branch(238, bw4 === 1 && state.subsampling_x && (state.MiCol & 1) === 0)) {
    state.HasChroma = state.derive(267, 0);
  } else {
    state.HasChroma = state.derive(268, state.NumPlanes > 1 ? 1 : 0);
  }
  state.AvailU = state.derive(269, is_inside(state, r - 1, c));
  state.AvailL = state.derive(270, is_inside(state, r, c - 1));
  state.AvailUChroma = state.derive(271, state.AvailU);
  state.AvailLChroma = state.derive(272, state.AvailL);
  if (state.branch(239, state.HasChroma)) {
    if (state.branch(240, state.subsampling_y && bh4 === 1)) {
      state.AvailUChroma = state.derive(273, is_inside(state, r - 2, c));
    }
    if (state.branch(241, state.subsampling_x && bw4 === 1)) {
      state.AvailLChroma = state.derive(274, is_inside(state, r, c - 2));
    }
  } else {
    state.AvailUChroma = state.derive(275, 0);
    state.AvailLChroma = state.derive(276, 0);
  }
  mode_info(state);
  palette_tokens(state);
  read_block_tx_size(state);
  if (state.branch(242, state.skip)) {
    reset_block_context(state, bw4, bh4);
  }
  const isCompound = RefFrame[1] > INTRA_FRAME ? 1 : 0;
  for (let y = 0; y < bh4; y++) {
    for (let x = 0; x < bw4; x++) {
      YModes.set(r + y, c + x, state.YMode);
      if (state.branch(243, RefFrame[0] === INTRA_FRAME && state.HasChroma)) {
        UVModes.set(r + y, c + x, state.UVMode);
      }
      for (let refList = 0; refList < 2; refList++) {
        RefFrames.set(r + y, (c + x) * 2 + refList, RefFrame[refList]);
      }
      if (state.branch(244, state.is_inter)) {
        if (state.branch(245, !state.use_intrabc)) {
          CompGroupIdxs.set(r + y, c + x, state.comp_group_idx);
          CompoundIdxs.set(r + y, c + x, state.compound_idx);
        }
        for (let dir = 0; dir < 2; dir++) {
          InterpFilters.set(r + y, (c + x) * 2 + dir, interp_filter[dir]);
        }
        for (let refList = 0; refList < 1 + isCompound; refList++) {
          Mvs.set(r + y, (c + x) * 4 + refList * 2, Mv[refList * 2]);
          Mvs.set(r + y, (c + x) * 4 + refList * 2 + 1, Mv[refList * 2 + 1]);
        }
      }
    }
  }
  compute_prediction(state);
  residual(state);
  for (let y = 0; y < bh4; y++) {
    for (let x = 0; x < bw4; x++) {
      IsInters.set(r + y, c + x, state.is_inter);
      SkipModes.set(r + y, c + x, state.skip_mode);
      Skips.set(r + y, c + x, state.skip);
      TxSizes.set(r + y, c + x, state.TxSize);
      MiSizes.set(r + y, c + x, state.MiSize);
      SegmentIds.set(r + y, c + x, state.segment_id);
      PaletteSizes[0].set(r + y, c + x, state.PaletteSizeY);
      PaletteSizes[1].set(r + y, c + x, state.PaletteSizeUV);
      for (let i = 0; i < state.PaletteSizeY; i++) {
        PaletteColors[0].set(r + y, (c + x) * 8 + i, palette_colors_y[i]);
      }
      for (let i = 0; i < state.PaletteSizeUV; i++) {
        PaletteColors[1].set(r + y, (c + x) * 8 + i, palette_colors_u[i]);
      }
      for (let i = 0; i < FRAME_LF_COUNT; i++) {
        DeltaLFs.set(r + y, (c + x) * 4 + i, DeltaLF[i]);
      }
    }
  }
}

/**
 * 5.11.5. Decode block syntax
 * https://aomediacodec.github.io/av1-spec/#decode-block-syntax
 */
export function reset_block_context(state: State, bw4: number, bh4: number): void {
  if (state.intercepts(74)) return state.intercept(74, reset_block_context, bw4, bh4);
  const { AboveLevelContext, AboveDcContext, LeftLevelContext, LeftDcContext } = state.arrays;
  for (let plane = 0; plane < 1 + 2 * state.HasChroma; plane++) {
    const subX = state.branch(246, plane > 0) ? state.subsampling_x : 0;
    const subY = state.branch(247, plane > 0) ? state.subsampling_y : 0;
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
export function mode_info(state: State): void {
  if (state.intercepts(75)) return state.intercept(75, mode_info);
  if (state.branch(248, state.FrameIsIntra)) {
    intra_frame_mode_info(state);
  } else {
    inter_frame_mode_info(state);
  }
}

/**
 * 5.11.7. Intra frame mode info syntax
 * https://aomediacodec.github.io/av1-spec/#intra-frame-mode-info-syntax
 */
export function intra_frame_mode_info(state: State): void {
  if (state.intercepts(76)) return state.intercept(76, intra_frame_mode_info);
  const { RefFrame, interp_filter } = state.arrays;
  state.skip = state.derive(277, 0);
  if (state.branch(249, state.SegIdPreSkip)) {
    intra_segment_id(state);
  }
  state.skip_mode = state.derive(278, 0);
  read_skip(state);
  if (state.branch(250, !state.SegIdPreSkip)) {
    intra_segment_id(state);
  }
  read_cdef(state);
  read_delta_qindex(state);
  read_delta_lf(state);
  state.ReadDeltas = state.derive(279, 0);
  RefFrame[0] = state.derive(280, INTRA_FRAME, 0);
  RefFrame[1] = state.derive(281, NONE, 1);
  if (state.branch(251, state.allow_intrabc)) {
    state.use_intrabc = state.begin(264).end(read_use_intrabc_symbol(state));
  } else {
    state.use_intrabc = state.derive(282, 0);
  }
  if (state.branch(252, state.use_intrabc)) {
    state.is_inter = state.derive(283, 1);
    state.YMode = state.derive(284, DC_PRED);
    state.UVMode = state.derive(285, DC_PRED);
    state.motion_mode = state.derive(286, SIMPLE);
    state.compound_type = state.derive(287, COMPOUND_AVERAGE);
    state.PaletteSizeY = state.derive(288, 0);
    state.PaletteSizeUV = state.derive(289, 0);
    interp_filter[0] = state.derive(290, BILINEAR, 0);
    interp_filter[1] = state.derive(291, BILINEAR, 1);
    find_mv_stack(state, 0);
    assign_mv(state, 0);
  } else {
    state.is_inter = state.derive(292, 0);
    state.intra_frame_y_mode = state.begin(265).end(read_intra_frame_y_mode_symbol(state));
    state.YMode = state.derive(293, state.intra_frame_y_mode);
    intra_angle_info_y(state);
    if (state.branch(253, state.HasChroma)) {
      state.uv_mode = state.begin(266).end(read_uv_mode_symbol(state));
      state.UVMode = state.derive(294, state.uv_mode);
      if (state.branch(254, state.UVMode === UV_CFL_PRED)) {
        read_cfl_alphas(state);
      }
      intra_angle_info_uv(state);
    }
    state.PaletteSizeY = state.derive(295, 0);
    state.PaletteSizeUV = state.derive(296, 0);
    if (
      state.branch(
        255,
        state.MiSize >= BLOCK_8X8 &&
          Block_Width[state.MiSize] <= 64 &&
          Block_Height[state.MiSize] <= 64 &&
          state.allow_screen_content_tools,
      )
    ) {
      palette_mode_info(state);
    }
    filter_intra_mode_info(state);
  }
}

/**
 * 5.11.8. Intra segment ID syntax
 * https://aomediacodec.github.io/av1-spec/#intra-segment-id-syntax
 */
export function intra_segment_id(state: State): void {
  if (state.intercepts(77)) return state.intercept(77, intra_segment_id);
  const { LosslessArray } = state.arrays;
  if (state.branch(256, state.segmentation_enabled)) {
    read_segment_id(state);
  } else {
    state.segment_id = state.derive(297, 0);
  }
  state.Lossless = state.derive(298, LosslessArray[state.segment_id]);
}

/**
 * 5.11.9. Read segment ID syntax
 * https://aomediacodec.github.io/av1-spec/#read-segment-id-syntax
 */
export function read_segment_id(state: State): void {
  if (state.intercepts(78)) return state.intercept(78, read_segment_id);
  const { SegmentIds } = state.arrays;
  let prevUL = 0;
  let prevU = 0;
  let prevL = 0;
  let pred = 0;
  if (state.branch(257, state.AvailU && state.AvailL)) {
    prevUL = SegmentIds.get(state.MiRow - 1, state.MiCol - 1);
  } else {
    prevUL = -1;
  }
  if (state.branch(258, state.AvailU)) {
    prevU = SegmentIds.get(state.MiRow - 1, state.MiCol);
  } else {
    prevU = -1;
  }
  if (state.branch(259, state.AvailL)) {
    prevL = SegmentIds.get(state.MiRow, state.MiCol - 1);
  } else {
    prevL = -1;
  }
  if (state.branch(260, prevU === -1)) {
    pred = state.branch(261, prevL === -1) ? 0 : prevL;
  } else if (state.branch(262, prevL === -1)) {
    pred = prevU;
  } else {
    pred = state.branch(263, prevUL === prevU) ? prevU : prevL;
  }
  if (state.branch(264, state.skip)) {
    state.segment_id = state.derive(299, pred);
  } else {
    state.segment_id = state.begin(267).end(read_segment_id_symbol(state, prevUL, prevU, prevL));
    state.segment_id = state.derive(300, neg_deinterleave(state, state.segment_id, pred, state.LastActiveSegId + 1));
    if (!(state.segment_id >= 0 && state.segment_id <= state.LastActiveSegId))
      state.fail(73, state.segment_id, state.LastActiveSegId);
  }
}

/**
 * 5.11.9. Read segment ID syntax
 * https://aomediacodec.github.io/av1-spec/#read-segment-id-syntax
 */
export function neg_deinterleave(state: State, diff: number, ref: number, max: number): number {
  if (state.intercepts(79)) return state.intercept(79, neg_deinterleave, diff, ref, max);
  if (state.branch(265, !ref)) {
    return diff;
  }
  if (state.branch(266, ref >= max - 1)) {
    return max - diff - 1;
  }
  if (state.branch(267, 2 * ref < max)) {
    if (state.branch(268, diff <= 2 * ref)) {
      if (state.branch(269, diff & 1)) {
        return ref + ((diff + 1) >> 1);
      } else {
        return ref - (diff >> 1);
      }
    }
    return diff;
  } else {
    if (state.branch(270, diff <= 2 * (max - ref - 1))) {
      if (state.branch(271, diff & 1)) {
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
export function read_skip_mode(state: State): void {
  if (state.intercepts(80)) return state.intercept(80, read_skip_mode);
  if (
    state.branch(
      272,
      seg_feature_active(state, SEG_LVL_SKIP) ||
        seg_feature_active(state, SEG_LVL_REF_FRAME) ||
        seg_feature_active(state, SEG_LVL_GLOBALMV) ||
        !state.skip_mode_present ||
        Block_Width[state.MiSize] < 8 ||
        Block_Height[state.MiSize] < 8,
    )
  ) {
    state.skip_mode = state.derive(301, 0);
  } else {
    state.skip_mode = state.begin(268).end(read_skip_mode_symbol(state));
  }
}

/**
 * 5.11.11. Skip syntax
 * https://aomediacodec.github.io/av1-spec/#skip-syntax
 */
export function read_skip(state: State): void {
  if (state.intercepts(81)) return state.intercept(81, read_skip);
  if (state.branch(273, state.SegIdPreSkip && seg_feature_active(state, SEG_LVL_SKIP))) {
    state.skip = state.derive(302, 1);
  } else {
    state.skip = state.begin(269).end(read_skip_symbol(state));
  }
}

/**
 * 5.11.12. Quantizer index delta syntax
 * https://aomediacodec.github.io/av1-spec/#quantizer-index-delta-syntax
 */
export function read_delta_qindex(state: State): void {
  if (state.intercepts(82)) return state.intercept(82, read_delta_qindex);
  const sbSize = state.branch(274, state.use_128x128_superblock) ? BLOCK_128X128 : BLOCK_64X64;
  if (state.branch(275, state.MiSize === sbSize && state.skip)) {
    return;
  }
  if (state.branch(276, state.ReadDeltas)) {
    state.delta_q_abs = state.begin(270).end(read_delta_q_abs_symbol(state));
    if (state.branch(277, state.delta_q_abs === DELTA_Q_SMALL)) {
      state.delta_q_rem_bits = state.begin(271).end(L(state, 3));
      state.delta_q_rem_bits = state.derive(303, state.delta_q_rem_bits + 1);
      state.delta_q_abs_bits = state.begin(272).end(L(state, state.delta_q_rem_bits));
      state.delta_q_abs = state.derive(304, state.delta_q_abs_bits + (1 << state.delta_q_rem_bits) + 1);
    }
    if (state.branch(278, state.delta_q_abs)) {
      state.delta_q_sign_bit = state.begin(273).end(L(state, 1));
      const reducedDeltaQIndex = state.branch(279, state.delta_q_sign_bit) ? 0 - state.delta_q_abs : state.delta_q_abs;
      state.CurrentQIndex = state.derive(
        305,
        Clip3(state, 1, 255, state.CurrentQIndex + (reducedDeltaQIndex << state.delta_q_res)),
      );
    }
  }
}

/**
 * 5.11.13. Loop filter delta syntax
 * https://aomediacodec.github.io/av1-spec/#loop-filter-delta-syntax
 */
export function read_delta_lf(state: State): void {
  if (state.intercepts(83)) return state.intercept(83, read_delta_lf);
  const { DeltaLF } = state.arrays;
  let deltaLfAbs = 0;
  const sbSize = state.branch(280, state.use_128x128_superblock) ? BLOCK_128X128 : BLOCK_64X64;
  if (state.branch(281, state.MiSize === sbSize && state.skip)) {
    return;
  }
  if (state.branch(282, state.ReadDeltas && state.delta_lf_present)) {
    let frameLfCount = 1;
    if (state.branch(283, state.delta_lf_multi)) {
      frameLfCount = state.branch(284, state.NumPlanes > 1) ? FRAME_LF_COUNT : FRAME_LF_COUNT - 2;
    }
    for (let i = 0; i < frameLfCount; i++) {
      state.delta_lf_abs = state.begin(274).end(read_delta_lf_abs_symbol(state, i));
      if (state.branch(285, state.delta_lf_abs === DELTA_LF_SMALL)) {
        state.delta_lf_rem_bits = state.begin(275).end(L(state, 3));
        const n = state.delta_lf_rem_bits + 1;
        state.delta_lf_abs_bits = state.begin(276).end(L(state, n));
        deltaLfAbs = state.delta_lf_abs_bits + (1 << n) + 1;
      } else {
        deltaLfAbs = state.delta_lf_abs;
      }
      if (state.branch(286, deltaLfAbs)) {
        state.delta_lf_sign_bit = state.begin(277).end(L(state, 1));
        const reducedDeltaLfLevel = state.branch(287, state.delta_lf_sign_bit) ? -deltaLfAbs : deltaLfAbs;
        DeltaLF[i] = state.derive(
          306,
          Clip3(state, -MAX_LOOP_FILTER, MAX_LOOP_FILTER, DeltaLF[i] + (reducedDeltaLfLevel << state.delta_lf_res)),
          i,
        );
      }
    }
  }
}

/**
 * 5.11.14. Segmentation feature active function
 * https://aomediacodec.github.io/av1-spec/#segmentation-feature-active-function
 */
export function seg_feature_active_idx(state: State, idx: number, feature: number): number {
  if (state.intercepts(84)) return state.intercept(84, seg_feature_active_idx, idx, feature);
  const { FeatureEnabled } = state.arrays;
  return state.segmentation_enabled && FeatureEnabled[idx * 8 + feature] ? 1 : 0;
}

/**
 * 5.11.14. Segmentation feature active function
 * https://aomediacodec.github.io/av1-spec/#segmentation-feature-active-function
 */
export function seg_feature_active(state: State, feature: number): number {
  if (state.intercepts(85)) return state.intercept(85, seg_feature_active, feature);
  return seg_feature_active_idx(state, state.segment_id, feature);
}

/**
 * 5.11.15. TX size syntax
 * https://aomediacodec.github.io/av1-spec/#tx-size-syntax
 */
export function read_tx_size(state: State, allowSelect: number): void {
  if (state.intercepts(86)) return state.intercept(86, read_tx_size, allowSelect);
  if (state.branch(288, state.Lossless)) {
    state.TxSize = state.derive(307, TX_4X4);
    return;
  }
  const maxRectTxSize = Max_Tx_Size_Rect[state.MiSize];
  const maxTxDepth = Max_Tx_Depth[state.MiSize];
  state.TxSize = state.derive(308, maxRectTxSize);
  if (state.branch(289, state.MiSize > BLOCK_4X4 && allowSelect && state.TxMode === TX_MODE_SELECT)) {
    state.tx_depth = state.begin(278).end(read_tx_depth_symbol(state, maxRectTxSize, maxTxDepth));
    for (let i = 0; i < state.tx_depth; i++) {
      state.TxSize = state.derive(309, Split_Tx_Size[state.TxSize]);
    }
  }
}

/**
 * 5.11.16. Block TX size syntax
 * https://aomediacodec.github.io/av1-spec/#block-tx-size-syntax
 */
export function read_block_tx_size(state: State): void {
  if (state.intercepts(87)) return state.intercept(87, read_block_tx_size);
  const { InterTxSizes } = state.arrays;
  const bw4 = Num_4x4_Blocks_Wide[state.MiSize];
  const bh4 = Num_4x4_Blocks_High[state.MiSize];
  if (
    state.branch(
      290,
      state.TxMode === TX_MODE_SELECT && state.MiSize > BLOCK_4X4 && state.is_inter && !state.skip && !state.Lossless,
    )
  ) {
    const maxTxSz = Max_Tx_Size_Rect[state.MiSize];
    const txW4 = (Tx_Width[maxTxSz] / MI_SIZE) | 0;
    const txH4 = (Tx_Height[maxTxSz] / MI_SIZE) | 0;
    for (let row = state.MiRow; row < state.MiRow + bh4; row += txH4) {
      for (let col = state.MiCol; col < state.MiCol + bw4; col += txW4) {
        read_var_tx_size(state, row, col, maxTxSz, 0);
      }
    }
  } else {
    read_tx_size(state, !state.skip || !state.is_inter ? 1 : 0);
    for (let row = state.MiRow; row < state.MiRow + bh4; row++) {
      for (let col = state.MiCol; col < state.MiCol + bw4; col++) {
        InterTxSizes.set(row, col, state.TxSize);
      }
    }
  }
}

/**
 * 5.11.17. Var TX size syntax
 * https://aomediacodec.github.io/av1-spec/#var-tx-size-syntax
 */
export function read_var_tx_size(state: State, row: number, col: number, txSz: number, depth: number): void {
  if (state.intercepts(88)) return state.intercept(88, read_var_tx_size, row, col, txSz, depth);
  const { InterTxSizes } = state.arrays;
  if (state.branch(291, row >= state.MiRows || col >= state.MiCols)) {
    return;
  }
  if (state.branch(292, txSz === TX_4X4 || depth === MAX_VARTX_DEPTH)) {
    state.txfm_split = state.derive(310, 0);
  } else {
    state.txfm_split = state.begin(279).end(read_txfm_split_symbol(state, row, col, txSz));
  }
  const w4 = (Tx_Width[txSz] / MI_SIZE) | 0;
  const h4 = (Tx_Height[txSz] / MI_SIZE) | 0;
  if (state.branch(293, state.txfm_split)) {
    const subTxSz = Split_Tx_Size[txSz];
    const stepW = (Tx_Width[subTxSz] / MI_SIZE) | 0;
    const stepH = (Tx_Height[subTxSz] / MI_SIZE) | 0;
    for (let i = 0; i < h4; i += stepH) {
      for (let j = 0; j < w4; j += stepW) {
        read_var_tx_size(state, row + i, col + j, subTxSz, depth + 1);
      }
    }
  } else {
    for (let i = 0; i < h4; i++) {
      for (let j = 0; j < w4; j++) {
        InterTxSizes.set(row + i, col + j, txSz);
      }
    }
    state.TxSize = state.derive(311, txSz);
  }
}

/**
 * 5.11.18. Inter frame mode info syntax
 * https://aomediacodec.github.io/av1-spec/#inter-frame-mode-info-syntax
 */
export function inter_frame_mode_info(state: State): void {
  if (state.intercepts(89)) return state.intercept(89, inter_frame_mode_info);
  const { RefFrames, LeftRefFrame, AboveRefFrame, LosslessArray } = state.arrays;
  state.use_intrabc = state.derive(312, 0);
  LeftRefFrame[0] = state.derive(
    313,
    state.branch(294, state.AvailL) ? RefFrames.get(state.MiRow, (state.MiCol - 1) * 2) : INTRA_FRAME,
    0,
  );
  AboveRefFrame[0] = state.derive(
    314,
    state.branch(295, state.AvailU) ? RefFrames.get(state.MiRow - 1, state.MiCol * 2) : INTRA_FRAME,
    0,
  );
  LeftRefFrame[1] = state.derive(
    315,
    state.branch(296, state.AvailL) ? RefFrames.get(state.MiRow, (state.MiCol - 1) * 2 + 1) : NONE,
    1,
  );
  AboveRefFrame[1] = state.derive(
    316,
    state.branch(297, state.AvailU) ? RefFrames.get(state.MiRow - 1, state.MiCol * 2 + 1) : NONE,
    1,
  );
  state.LeftIntra = state.derive(317, LeftRefFrame[0] <= INTRA_FRAME ? 1 : 0);
  state.AboveIntra = state.derive(318, AboveRefFrame[0] <= INTRA_FRAME ? 1 : 0);
  state.LeftSingle = state.derive(319, LeftRefFrame[1] <= INTRA_FRAME ? 1 : 0);
  state.AboveSingle = state.derive(320, AboveRefFrame[1] <= INTRA_FRAME ? 1 : 0);
  state.skip = state.derive(321, 0);
  inter_segment_id(state, 1);
  read_skip_mode(state);
  if (state.branch(298, state.skip_mode)) {
    state.skip = state.derive(322, 1);
  } else {
    read_skip(state);
  }
  if (state.branch(299, !state.SegIdPreSkip)) {
    inter_segment_id(state, 0);
  }
  state.Lossless = state.derive(323, LosslessArray[state.segment_id]);
  read_cdef(state);
  read_delta_qindex(state);
  read_delta_lf(state);
  state.ReadDeltas = state.derive(324, 0);
  read_is_inter(state);
  if (state.branch(300, state.is_inter)) {
    inter_block_mode_info(state);
  } else {
    intra_block_mode_info(state);
  }
}

/**
 * 5.11.19. Inter segment ID syntax
 * https://aomediacodec.github.io/av1-spec/#inter-segment-id-syntax
 */
export function inter_segment_id(state: State, preSkip: number): void {
  if (state.intercepts(90)) return state.intercept(90, inter_segment_id, preSkip);
  const { AboveSegPredContext, LeftSegPredContext } = state.arrays;
  if (state.branch(301, state.segmentation_enabled)) {
    const predictedSegmentId = get_segment_id(state);
    if (state.branch(302, state.segmentation_update_map)) {
      if (state.branch(303, preSkip && !state.SegIdPreSkip)) {
        state.segment_id = state.derive(325, 0);
        return;
      }
      if (state.branch(304, !preSkip)) {
        if (state.branch(305, state.skip)) {
          state.seg_id_predicted = state.derive(326, 0);
          for (let i = 0; i < Num_4x4_Blocks_Wide[state.MiSize]; i++) {
            AboveSegPredContext[state.MiCol + i] = state.seg_id_predicted;
          }
          for (let i = 0; i < Num_4x4_Blocks_High[state.MiSize]; i++) {
            LeftSegPredContext[state.MiRow + i] = state.seg_id_predicted;
          }
          read_segment_id(state);
          return;
        }
      }
      if (state.branch(306, state.segmentation_temporal_update === 1)) {
        state.seg_id_predicted = state.begin(280).end(read_seg_id_predicted_symbol(state));
        if (state.branch(307, state.seg_id_predicted)) {
          state.segment_id = state.derive(327, predictedSegmentId);
        } else {
          read_segment_id(state);
        }
        for (let i = 0; i < Num_4x4_Blocks_Wide[state.MiSize]; i++) {
          AboveSegPredContext[state.MiCol + i] = state.seg_id_predicted;
        }
        for (let i = 0; i < Num_4x4_Blocks_High[state.MiSize]; i++) {
          LeftSegPredContext[state.MiRow + i] = state.seg_id_predicted;
        }
      } else {
        read_segment_id(state);
      }
    } else {
      state.segment_id = state.derive(328, predictedSegmentId);
    }
  } else {
    state.segment_id = state.derive(329, 0);
  }
}

/**
 * 5.11.20. Is inter syntax
 * https://aomediacodec.github.io/av1-spec/#is-inter-syntax
 */
export function read_is_inter(state: State): void {
  if (state.intercepts(91)) return state.intercept(91, read_is_inter);
  const { FeatureData } = state.arrays;
  if (state.branch(308, state.skip_mode)) {
    state.is_inter = state.derive(330, 1);
  } else if (state.branch(309, seg_feature_active(state, SEG_LVL_REF_FRAME))) {
    state.is_inter = state.derive(331, FeatureData[state.segment_id * 8 + SEG_LVL_REF_FRAME] !== INTRA_FRAME ? 1 : 0);
  } else if (state.branch(310, seg_feature_active(state, SEG_LVL_GLOBALMV))) {
    state.is_inter = state.derive(332, 1);
  } else {
    state.is_inter = state.begin(281).end(read_is_inter_symbol(state));
  }
}

/**
 * 5.11.21. Get segment ID function
 * https://aomediacodec.github.io/av1-spec/#get-segment-id-function
 */
export function get_segment_id(state: State): number {
  if (state.intercepts(92)) return state.intercept(92, get_segment_id);
  const { PrevSegmentIds } = state.arrays;
  const bw4 = Num_4x4_Blocks_Wide[state.MiSize];
  const bh4 = Num_4x4_Blocks_High[state.MiSize];
  const xMis = Min(state, state.MiCols - state.MiCol, bw4);
  const yMis = Min(state, state.MiRows - state.MiRow, bh4);
  let seg = 7;
  for (let y = 0; y < yMis; y++) {
    for (let x = 0; x < xMis; x++) {
      seg = Min(state, seg, PrevSegmentIds.get(state.MiRow + y, state.MiCol + x));
    }
  }
  return seg;
}

/**
 * 5.11.22. Intra block mode info syntax
 * https://aomediacodec.github.io/av1-spec/#intra-block-mode-info-syntax
 */
export function intra_block_mode_info(state: State): void {
  if (state.intercepts(93)) return state.intercept(93, intra_block_mode_info);
  const { RefFrame } = state.arrays;
  RefFrame[0] = state.derive(333, INTRA_FRAME, 0);
  RefFrame[1] = state.derive(334, NONE, 1);
  state.y_mode = state.begin(282).end(read_y_mode_symbol(state));
  state.YMode = state.derive(335, state.y_mode);
  intra_angle_info_y(state);
  if (state.branch(311, state.HasChroma)) {
    state.uv_mode = state.begin(283).end(read_uv_mode_symbol(state));
    state.UVMode = state.derive(336, state.uv_mode);
    if (state.branch(312, state.UVMode === UV_CFL_PRED)) {
      read_cfl_alphas(state);
    }
    intra_angle_info_uv(state);
  }
  state.PaletteSizeY = state.derive(337, 0);
  state.PaletteSizeUV = state.derive(338, 0);
  if (
    state.branch(
      313,
      state.MiSize >= BLOCK_8X8 &&
        Block_Width[state.MiSize] <= 64 &&
        Block_Height[state.MiSize] <= 64 &&
        state.allow_screen_content_tools,
    )
  ) {
    palette_mode_info(state);
  }
  filter_intra_mode_info(state);
}

/**
 * 5.11.23. Inter block mode info syntax
 * https://aomediacodec.github.io/av1-spec/#inter-block-mode-info-syntax
 */
export function inter_block_mode_info(state: State): void {
  if (state.intercepts(94)) return state.intercept(94, inter_block_mode_info);
  const { ref_frame_idx, RefFrame, interp_filter } = state.arrays;
  state.PaletteSizeY = state.derive(339, 0);
  state.PaletteSizeUV = state.derive(340, 0);
  read_ref_frames(state);
  check_block_reference(state, ref_frame_idx[RefFrame[0] - LAST_FRAME]);
  if (RefFrame[1] > INTRA_FRAME) {
    check_block_reference(state, ref_frame_idx[RefFrame[1] - LAST_FRAME]);
  }
  const isCompound = RefFrame[1] > INTRA_FRAME ? 1 : 0;
  find_mv_stack(state, isCompound);
  if (state.branch(314, state.skip_mode)) {
    state.YMode = state.derive(341, NEAREST_NEARESTMV);
  } else if (
    state.branch(315, seg_feature_active(state, SEG_LVL_SKIP) || seg_feature_active(state, SEG_LVL_GLOBALMV))
  ) {
    state.YMode = state.derive(342, GLOBALMV);
  } else if (state.branch(316, isCompound)) {
    state.compound_mode = state.begin(284).end(read_compound_mode_symbol(state));
    state.YMode = state.derive(343, NEAREST_NEARESTMV + state.compound_mode);
  } else {
    state.new_mv = state.begin(285).end(read_new_mv_symbol(state));
    if (state.branch(317, state.new_mv === 0)) {
      state.YMode = state.derive(344, NEWMV);
    } else {
      state.zero_mv = state.begin(286).end(read_zero_mv_symbol(state));
      if (state.branch(318, state.zero_mv === 0)) {
        state.YMode = state.derive(345, GLOBALMV);
      } else {
        state.ref_mv = state.begin(287).end(read_ref_mv_symbol(state));
        state.YMode = state.derive(346, state.branch(319, state.ref_mv === 0) ? NEARESTMV : NEARMV);
      }
    }
  }
  state.RefMvIdx = state.derive(347, 0);
  if (state.branch(320, state.YMode === NEWMV || state.YMode === NEW_NEWMV)) {
    for (let idx = 0; idx < 2; idx++) {
      if (state.branch(321, state.NumMvFound > idx + 1)) {
        state.drl_mode = state.begin(288).end(read_drl_mode_symbol(state, idx));
        if (state.branch(322, state.drl_mode === 0)) {
          state.RefMvIdx = state.derive(348, idx);
          break;
        }
        state.RefMvIdx = state.derive(349, idx + 1);
      }
    }
  } else if (state.branch(323, has_nearmv(state))) {
    state.RefMvIdx = state.derive(350, 1);
    for (let idx = 1; idx < 3; idx++) {
      if (state.branch(324, state.NumMvFound > idx + 1)) {
        state.drl_mode = state.begin(289).end(read_drl_mode_symbol(state, idx));
        if (state.branch(325, state.drl_mode === 0)) {
          state.RefMvIdx = state.derive(351, idx);
          break;
        }
        state.RefMvIdx = state.derive(352, idx + 1);
      }
    }
  }
  assign_mv(state, isCompound);
  read_interintra_mode(state, isCompound);
  read_motion_mode(state, isCompound);
  read_compound_type(state, isCompound);
  if (state.branch(326, state.interpolation_filter === SWITCHABLE)) {
    for (let dir = 0; dir < (state.branch(327, state.enable_dual_filter) ? 2 : 1); dir++) {
      if (state.branch(328, needs_interp_filter(state))) {
        interp_filter[dir] = state.begin(290, dir).end(read_interp_filter_symbol(state, dir));
      } else {
        interp_filter[dir] = state.derive(353, EIGHTTAP, dir);
      }
    }
    if (state.branch(329, !state.enable_dual_filter)) {
      interp_filter[1] = state.derive(354, interp_filter[0], 1);
    }
  } else {
    for (let dir = 0; dir < 2; dir++) {
      interp_filter[dir] = state.derive(355, state.interpolation_filter, dir);
    }
  }
}

/**
 * 5.11.23. Inter block mode info syntax
 * https://aomediacodec.github.io/av1-spec/#inter-block-mode-info-syntax
 */
export function has_nearmv(state: State): number {
  if (state.intercepts(95)) return state.intercept(95, has_nearmv);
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
export function needs_interp_filter(state: State): number {
  if (state.intercepts(96)) return state.intercept(96, needs_interp_filter);
  const { GmType, RefFrame } = state.arrays;
  const large = Min(state, Block_Width[state.MiSize], Block_Height[state.MiSize]) >= 8 ? 1 : 0;
  if (state.branch(330, state.skip_mode || state.motion_mode === LOCALWARP)) {
    return 0;
  } else if (state.branch(331, large && state.YMode === GLOBALMV)) {
    return GmType[RefFrame[0]] === TRANSLATION ? 1 : 0;
  } else if (state.branch(332, large && state.YMode === GLOBAL_GLOBALMV)) {
    return GmType[RefFrame[0]] === TRANSLATION || GmType[RefFrame[1]] === TRANSLATION ? 1 : 0;
  } else {
    return 1;
  }
}

/**
 * 5.11.24. Filter intra mode info syntax
 * https://aomediacodec.github.io/av1-spec/#filter-intra-mode-info-syntax
 */
export function filter_intra_mode_info(state: State): void {
  if (state.intercepts(97)) return state.intercept(97, filter_intra_mode_info);
  state.use_filter_intra = state.derive(356, 0);
  if (
    state.branch(
      333,
      state.enable_filter_intra &&
        state.YMode === DC_PRED &&
        state.PaletteSizeY === 0 &&
        Max(state, Block_Width[state.MiSize], Block_Height[state.MiSize]) <= 32,
    )
  ) {
    state.use_filter_intra = state.begin(291).end(read_use_filter_intra_symbol(state));
    if (state.branch(334, state.use_filter_intra)) {
      state.filter_intra_mode = state.begin(292).end(read_filter_intra_mode_symbol(state));
    }
  }
}

/**
 * 5.11.25. Ref frames syntax
 * https://aomediacodec.github.io/av1-spec/#ref-frames-syntax
 */
export function read_ref_frames(state: State): void {
  if (state.intercepts(98)) return state.intercept(98, read_ref_frames);
  const { SkipModeFrame, RefFrame, FeatureData } = state.arrays;
  if (state.branch(335, state.skip_mode)) {
    RefFrame[0] = state.derive(357, SkipModeFrame[0], 0);
    RefFrame[1] = state.derive(358, SkipModeFrame[1], 1);
  } else if (state.branch(336, seg_feature_active(state, SEG_LVL_REF_FRAME))) {
    RefFrame[0] = state.derive(359, FeatureData[state.segment_id * 8 + SEG_LVL_REF_FRAME], 0);
    RefFrame[1] = state.derive(360, NONE, 1);
  } else if (
    state.branch(337, seg_feature_active(state, SEG_LVL_SKIP) || seg_feature_active(state, SEG_LVL_GLOBALMV))
  ) {
    RefFrame[0] = state.derive(361, LAST_FRAME, 0);
    RefFrame[1] = state.derive(362, NONE, 1);
  } else {
    const bw4 = Num_4x4_Blocks_Wide[state.MiSize];
    const bh4 = Num_4x4_Blocks_High[state.MiSize];
    if (state.branch(338, state.reference_select && Min(state, bw4, bh4) >= 2)) {
      state.comp_mode = state.begin(293).end(read_comp_mode_symbol(state));
    } else {
      state.comp_mode = state.derive(363, SINGLE_REFERENCE);
    }
    if (state.branch(339, state.comp_mode === COMPOUND_REFERENCE)) {
      state.comp_ref_type = state.begin(294).end(read_comp_ref_type_symbol(state));
      if (state.branch(340, state.comp_ref_type === UNIDIR_COMP_REFERENCE)) {
        state.uni_comp_ref = state.begin(295).end(read_uni_comp_ref_symbol(state));
        if (state.branch(341, state.uni_comp_ref)) {
          RefFrame[0] = state.derive(364, BWDREF_FRAME, 0);
          RefFrame[1] = state.derive(365, ALTREF_FRAME, 1);
        } else {
          state.uni_comp_ref_p1 = state.begin(296).end(read_uni_comp_ref_p1_symbol(state));
          if (state.branch(342, state.uni_comp_ref_p1)) {
            state.uni_comp_ref_p2 = state.begin(297).end(read_uni_comp_ref_p2_symbol(state));
            if (state.branch(343, state.uni_comp_ref_p2)) {
              RefFrame[0] = state.derive(366, LAST_FRAME, 0);
              RefFrame[1] = state.derive(367, GOLDEN_FRAME, 1);
            } else {
              RefFrame[0] = state.derive(368, LAST_FRAME, 0);
              RefFrame[1] = state.derive(369, LAST3_FRAME, 1);
            }
          } else {
            RefFrame[0] = state.derive(370, LAST_FRAME, 0);
            RefFrame[1] = state.derive(371, LAST2_FRAME, 1);
          }
        }
      } else {
        state.comp_ref = state.begin(298).end(read_comp_ref_symbol(state));
        if (state.branch(344, state.comp_ref === 0)) {
          state.comp_ref_p1 = state.begin(299).end(read_comp_ref_p1_symbol(state));
          RefFrame[0] = state.derive(372, state.branch(345, state.comp_ref_p1) ? LAST2_FRAME : LAST_FRAME, 0);
        } else {
          state.comp_ref_p2 = state.begin(300).end(read_comp_ref_p2_symbol(state));
          RefFrame[0] = state.derive(373, state.branch(346, state.comp_ref_p2) ? GOLDEN_FRAME : LAST3_FRAME, 0);
        }
        state.comp_bwdref = state.begin(301).end(read_comp_bwdref_symbol(state));
        if (state.branch(347, state.comp_bwdref === 0)) {
          state.comp_bwdref_p1 = state.begin(302).end(read_comp_bwdref_p1_symbol(state));
          RefFrame[1] = state.derive(374, state.branch(348, state.comp_bwdref_p1) ? ALTREF2_FRAME : BWDREF_FRAME, 1);
        } else {
          RefFrame[1] = state.derive(375, ALTREF_FRAME, 1);
        }
      }
    } else {
      state.single_ref_p1 = state.begin(303).end(read_single_ref_p1_symbol(state));
      if (state.branch(349, state.single_ref_p1)) {
        state.single_ref_p2 = state.begin(304).end(read_single_ref_p2_symbol(state));
        if (state.branch(350, state.single_ref_p2 === 0)) {
          state.single_ref_p6 = state.begin(305).end(read_single_ref_p6_symbol(state));
          RefFrame[0] = state.derive(376, state.branch(351, state.single_ref_p6) ? ALTREF2_FRAME : BWDREF_FRAME, 0);
        } else {
          RefFrame[0] = state.derive(377, ALTREF_FRAME, 0);
        }
      } else {
        state.single_ref_p3 = state.begin(306).end(read_single_ref_p3_symbol(state));
        if (state.branch(352, state.single_ref_p3)) {
          state.single_ref_p5 = state.begin(307).end(read_single_ref_p5_symbol(state));
          RefFrame[0] = state.derive(378, state.branch(353, state.single_ref_p5) ? GOLDEN_FRAME : LAST3_FRAME, 0);
        } else {
          state.single_ref_p4 = state.begin(308).end(read_single_ref_p4_symbol(state));
          RefFrame[0] = state.derive(379, state.branch(354, state.single_ref_p4) ? LAST2_FRAME : LAST_FRAME, 0);
        }
      }
      RefFrame[1] = state.derive(380, NONE, 1);
    }
  }
  if (state.DecodesTileList) {
    check_camera_references(state);
  }
}

/**
 * 5.11.26. Assign MV syntax
 * https://aomediacodec.github.io/av1-spec/#assign-mv-syntax
 */
export function assign_mv(state: State, isCompound: number): void {
  if (state.intercepts(99)) return state.intercept(99, assign_mv, isCompound);
  const { RefStackMv, PredMv, GlobalMvs, Mv } = state.arrays;
  let compMode = 0;
  for (let i = 0; i < 1 + isCompound; i++) {
    if (state.branch(355, state.use_intrabc)) {
      compMode = NEWMV;
    } else {
      compMode = get_mode(state, i);
    }
    if (state.branch(356, state.use_intrabc)) {
      PredMv[0] = state.derive(381, RefStackMv[0], 0, 0);
      PredMv[1] = state.derive(381, RefStackMv[1], 0, 1);
      if (state.branch(357, PredMv[0] === 0 && PredMv[1] === 0)) {
        PredMv[0] = state.derive(382, RefStackMv[4], 0, 0);
        PredMv[1] = state.derive(382, RefStackMv[5], 0, 1);
      }
      if (state.branch(358, PredMv[0] === 0 && PredMv[1] === 0)) {
        const sbSize = state.branch(359, state.use_128x128_superblock) ? BLOCK_128X128 : BLOCK_64X64;
        const sbSize4 = Num_4x4_Blocks_High[sbSize];
        if (state.branch(360, state.MiRow - sbSize4 < state.MiRowStart)) {
          PredMv[0] = state.derive(383, 0, 0, 0);
          PredMv[1] = state.derive(384, -(sbSize4 * MI_SIZE + INTRABC_DELAY_PIXELS) * 8, 0, 1);
        } else {
          PredMv[0] = state.derive(385, -(sbSize4 * MI_SIZE * 8), 0, 0);
          PredMv[1] = state.derive(386, 0, 0, 1);
        }
      }
    } else if (state.branch(361, compMode === GLOBALMV)) {
      PredMv[i * 2] = state.derive(387, GlobalMvs[i * 2], i, 0);
      PredMv[i * 2 + 1] = state.derive(387, GlobalMvs[i * 2 + 1], i, 1);
    } else {
      let pos = state.branch(362, compMode === NEARESTMV) ? 0 : state.RefMvIdx;
      if (state.branch(363, compMode === NEWMV && state.NumMvFound <= 1)) {
        pos = 0;
      }
      PredMv[i * 2] = state.derive(388, RefStackMv[pos * 4 + i * 2], i, 0);
      PredMv[i * 2 + 1] = state.derive(388, RefStackMv[pos * 4 + i * 2 + 1], i, 1);
    }
    if (state.branch(364, compMode === NEWMV)) {
      read_mv(state, i);
    } else {
      Mv[i * 2] = state.derive(389, PredMv[i * 2], i, 0);
      Mv[i * 2 + 1] = state.derive(389, PredMv[i * 2 + 1], i, 1);
    }
  }
  if (!(is_mv_valid(state, isCompound) === 1)) state.fail(74, Mv[0], Mv[1], state.use_intrabc, isCompound);
}

/**
 * 5.11.27. Read motion mode syntax
 * https://aomediacodec.github.io/av1-spec/#read-motion-mode-syntax
 */
export function read_motion_mode(state: State, isCompound: number): void {
  if (state.intercepts(100)) return state.intercept(100, read_motion_mode, isCompound);
  const { GmType, RefFrame } = state.arrays;
  if (state.branch(365, state.skip_mode)) {
    state.motion_mode = state.derive(390, SIMPLE);
    return;
  }
  if (state.branch(366, !state.is_motion_mode_switchable)) {
    state.motion_mode = state.derive(391, SIMPLE);
    return;
  }
  if (state.branch(367, Min(state, Block_Width[state.MiSize], Block_Height[state.MiSize]) < 8)) {
    state.motion_mode = state.derive(392, SIMPLE);
    return;
  }
  if (state.branch(368, !state.force_integer_mv && (state.YMode === GLOBALMV || state.YMode === GLOBAL_GLOBALMV))) {
    if (state.branch(369, GmType[RefFrame[0]] > TRANSLATION)) {
      state.motion_mode = state.derive(393, SIMPLE);
      return;
    }
  }
  if (state.branch(370, isCompound || RefFrame[1] === INTRA_FRAME || !has_overlappable_candidates(state))) {
    state.motion_mode = state.derive(394, SIMPLE);
    return;
  }
  find_warp_samples(state);
  if (
    state.branch(
      371,
      state.force_integer_mv || state.NumSamples === 0 || !state.allow_warped_motion || is_scaled(state, RefFrame[0]),
    )
  ) {
    state.use_obmc = state.begin(309).end(read_use_obmc_symbol(state));
    state.motion_mode = state.derive(395, state.branch(372, state.use_obmc) ? OBMC : SIMPLE);
  } else {
    state.motion_mode = state.begin(310).end(read_motion_mode_symbol(state));
  }
}

/**
 * 5.11.27. Read motion mode syntax
 * https://aomediacodec.github.io/av1-spec/#read-motion-mode-syntax
 */
export function is_scaled(state: State, refFrame: number): number {
  if (state.intercepts(101)) return state.intercept(101, is_scaled, refFrame);
  const { ref_frame_idx, RefUpscaledWidth, RefFrameHeight } = state.arrays;
  const refIdx = ref_frame_idx[refFrame - LAST_FRAME];
  const xScale =
    (((RefUpscaledWidth[refIdx + 1] << REF_SCALE_SHIFT) + ((state.FrameWidth / 2) | 0)) / state.FrameWidth) | 0;
  const yScale =
    (((RefFrameHeight[refIdx + 1] << REF_SCALE_SHIFT) + ((state.FrameHeight / 2) | 0)) / state.FrameHeight) | 0;
  const noScale = 1 << REF_SCALE_SHIFT;
  return xScale !== noScale || yScale !== noScale ? 1 : 0;
}

/**
 * 5.11.28. Read inter intra syntax
 * https://aomediacodec.github.io/av1-spec/#read-inter-intra-syntax
 */
export function read_interintra_mode(state: State, isCompound: number): void {
  if (state.intercepts(102)) return state.intercept(102, read_interintra_mode, isCompound);
  const { RefFrame } = state.arrays;
  if (
    state.branch(
      373,
      !state.skip_mode &&
        state.enable_interintra_compound &&
        !isCompound &&
        state.MiSize >= BLOCK_8X8 &&
        state.MiSize <= BLOCK_32X32,
    )
  ) {
    state.interintra = state.begin(311).end(read_interintra_symbol(state));
    if (state.branch(374, state.interintra)) {
      state.interintra_mode = state.begin(312).end(read_interintra_mode_symbol(state));
      RefFrame[1] = state.derive(396, INTRA_FRAME, 1);
      state.AngleDeltaY = state.derive(397, 0);
      state.AngleDeltaUV = state.derive(398, 0);
      state.use_filter_intra = state.derive(399, 0);
      state.wedge_interintra = state.begin(313).end(read_wedge_interintra_symbol(state));
      if (state.branch(375, state.wedge_interintra)) {
        state.wedge_index = state.begin(314).end(read_wedge_index_symbol(state));
        state.wedge_sign = state.derive(400, 0);
      }
    }
  } else {
    state.interintra = state.derive(401, 0);
  }
}

/**
 * 5.11.29. Read compound type syntax
 * https://aomediacodec.github.io/av1-spec/#read-compound-type-syntax
 */
export function read_compound_type(state: State, isCompound: number): void {
  if (state.intercepts(103)) return state.intercept(103, read_compound_type, isCompound);
  state.comp_group_idx = state.derive(402, 0);
  state.compound_idx = state.derive(403, 1);
  if (state.branch(376, state.skip_mode)) {
    state.compound_type = state.derive(404, COMPOUND_AVERAGE);
    return;
  }
  if (state.branch(377, isCompound)) {
    const n = Wedge_Bits[state.MiSize];
    if (state.branch(378, state.enable_masked_compound)) {
      state.comp_group_idx = state.begin(315).end(read_comp_group_idx_symbol(state));
    }
    if (state.branch(379, state.comp_group_idx === 0)) {
      if (state.branch(380, state.enable_jnt_comp)) {
        state.compound_idx = state.begin(316).end(read_compound_idx_symbol(state));
        state.compound_type = state.derive(
          405,
          state.branch(381, state.compound_idx) ? COMPOUND_AVERAGE : COMPOUND_DISTANCE,
        );
      } else {
        state.compound_type = state.derive(406, COMPOUND_AVERAGE);
      }
    } else if (state.branch(382, n === 0)) {
      state.compound_type = state.derive(407, COMPOUND_DIFFWTD);
    } else {
      state.compound_type = state.begin(317).end(read_compound_type_symbol(state));
    }
    if (state.branch(383, state.compound_type === COMPOUND_WEDGE)) {
      state.wedge_index = state.begin(318).end(read_wedge_index_symbol(state));
      state.wedge_sign = state.begin(319).end(L(state, 1));
    } else if (state.branch(384, state.compound_type === COMPOUND_DIFFWTD)) {
      state.mask_type = state.begin(320).end(L(state, 1));
    }
  } else if (state.branch(385, state.interintra)) {
    state.compound_type = state.derive(
      408,
      state.branch(386, state.wedge_interintra) ? COMPOUND_WEDGE : COMPOUND_INTRA,
    );
  } else {
    state.compound_type = state.derive(409, COMPOUND_AVERAGE);
  }
}

/**
 * 5.11.30. Get mode function
 * https://aomediacodec.github.io/av1-spec/#get-mode-function
 */
export function get_mode(state: State, refList: number): number {
  if (state.intercepts(104)) return state.intercept(104, get_mode, refList);
  let compMode = 0;
  if (state.branch(387, refList === 0)) {
    if (state.branch(388, state.YMode < NEAREST_NEARESTMV)) {
      compMode = state.YMode;
    } else if (
      state.branch(389, state.YMode === NEW_NEWMV || state.YMode === NEW_NEARESTMV || state.YMode === NEW_NEARMV)
    ) {
      compMode = NEWMV;
    } else if (state.branch(390, state.YMode === NEAREST_NEARESTMV || state.YMode === NEAREST_NEWMV)) {
      compMode = NEARESTMV;
    } else if (state.branch(391, state.YMode === NEAR_NEARMV || state.YMode === NEAR_NEWMV)) {
      compMode = NEARMV;
    } else {
      compMode = GLOBALMV;
    }
  } else if (
    state.branch(392, state.YMode === NEW_NEWMV || state.YMode === NEAREST_NEWMV || state.YMode === NEAR_NEWMV)
  ) {
    compMode = NEWMV;
  } else if (state.branch(393, state.YMode === NEAREST_NEARESTMV || state.YMode === NEW_NEARESTMV)) {
    compMode = NEARESTMV;
  } else if (state.branch(394, state.YMode === NEAR_NEARMV || state.YMode === NEW_NEARMV)) {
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
export function read_mv(state: State, ref: number): void {
  if (state.intercepts(105)) return state.intercept(105, read_mv, ref);
  const { read_mv_diffMv: diffMv, PredMv, Mv } = state.arrays;
  diffMv[0] = 0;
  diffMv[1] = 0;
  if (state.branch(395, state.use_intrabc)) {
    state.MvCtx = state.derive(410, MV_INTRABC_CONTEXT);
  } else {
    state.MvCtx = state.derive(411, 0);
  }
  state.mv_joint = state.begin(321).end(read_mv_joint_symbol(state));
  if (state.branch(396, state.mv_joint === MV_JOINT_HZVNZ || state.mv_joint === MV_JOINT_HNZVNZ)) {
    diffMv[0] = read_mv_component(state, 0);
  }
  if (state.branch(397, state.mv_joint === MV_JOINT_HNZVZ || state.mv_joint === MV_JOINT_HNZVNZ)) {
    diffMv[1] = read_mv_component(state, 1);
  }
  Mv[ref * 2] = state.derive(412, PredMv[ref * 2] + diffMv[0], ref, 0);
  Mv[ref * 2 + 1] = state.derive(413, PredMv[ref * 2 + 1] + diffMv[1], ref, 1);
}

/**
 * 5.11.32. MV component syntax
 * https://aomediacodec.github.io/av1-spec/#mv-component-syntax
 */
export function read_mv_component(state: State, comp: number): number {
  if (state.intercepts(106)) return state.intercept(106, read_mv_component, comp);
  let mag = 0;
  state.mv_sign = state.begin(322).end(read_mv_sign_symbol(state, comp));
  state.mv_class = state.begin(323).end(read_mv_class_symbol(state, comp));
  if (state.branch(398, state.mv_class === MV_CLASS_0)) {
    state.mv_class0_bit = state.begin(324).end(read_mv_class0_bit_symbol(state, comp));
    if (state.branch(399, state.force_integer_mv)) {
      state.mv_class0_fr = state.derive(414, 3);
    } else {
      state.mv_class0_fr = state.begin(325).end(read_mv_class0_fr_symbol(state, comp));
    }
    if (state.branch(400, state.allow_high_precision_mv)) {
      state.mv_class0_hp = state.begin(326).end(read_mv_class0_hp_symbol(state, comp));
    } else {
      state.mv_class0_hp = state.derive(415, 1);
    }
    mag = ((state.mv_class0_bit << 3) | (state.mv_class0_fr << 1) | state.mv_class0_hp) + 1;
  } else {
    let d = 0;
    for (let i = 0; i < state.mv_class; i++) {
      state.mv_bit = state.begin(327).end(read_mv_bit_symbol(state, comp, i));
      d |= state.mv_bit << i;
    }
    mag = CLASS0_SIZE << (state.mv_class + 2);
    if (state.branch(401, state.force_integer_mv)) {
      state.mv_fr = state.derive(416, 3);
    } else {
      state.mv_fr = state.begin(328).end(read_mv_fr_symbol(state, comp));
    }
    if (state.branch(402, state.allow_high_precision_mv)) {
      state.mv_hp = state.begin(329).end(read_mv_hp_symbol(state, comp));
    } else {
      state.mv_hp = state.derive(417, 1);
    }
    mag += ((d << 3) | (state.mv_fr << 1) | state.mv_hp) + 1;
  }
  return state.branch(403, state.mv_sign) ? -mag : mag;
}

/**
 * 5.11.33. Compute prediction syntax
 * https://aomediacodec.github.io/av1-spec/#compute-prediction-syntax
 */
export function compute_prediction(state: State): void {
  if (state.intercepts(107)) return state.intercept(107, compute_prediction);
  const { RefFrame, BlockDecoded, RefFrames } = state.arrays;
  let mode = 0;
  let r = 0;
  const sbMask = state.branch(404, state.use_128x128_superblock) ? 31 : 15;
  const subBlockMiRow = state.MiRow & sbMask;
  const subBlockMiCol = state.MiCol & sbMask;
  for (let plane = 0; plane < 1 + state.HasChroma * 2; plane++) {
    const planeSz = get_plane_residual_size(state, state.MiSize, plane);
    const num4x4W = Num_4x4_Blocks_Wide[planeSz];
    const num4x4H = Num_4x4_Blocks_High[planeSz];
    const log2W = MI_SIZE_LOG2 + Mi_Width_Log2[planeSz];
    const log2H = MI_SIZE_LOG2 + Mi_Height_Log2[planeSz];
    const subX = state.branch(405, plane > 0) ? state.subsampling_x : 0;
    const subY = state.branch(406, plane > 0) ? state.subsampling_y : 0;
    const baseX = (state.MiCol >> subX) * MI_SIZE;
    const baseY = (state.MiRow >> subY) * MI_SIZE;
    let candRow = (state.MiRow >> subY) << subY;
    let candCol = (state.MiCol >> subX) << subX;
    state.IsInterIntra = state.derive(418, state.is_inter && RefFrame[1] === INTRA_FRAME ? 1 : 0);
    if (state.branch(407, state.IsInterIntra)) {
      if (state.branch(408, state.interintra_mode === II_DC_PRED)) {
        mode = DC_PRED;
      } else if (state.branch(409, state.interintra_mode === II_V_PRED)) {
        mode = V_PRED;
      } else if (state.branch(410, state.interintra_mode === II_H_PRED)) {
        mode = H_PRED;
      } else {
        mode = SMOOTH_PRED;
      }
      predict_intra(
        state,
        plane,
        baseX,
        baseY,
        state.branch(411, plane === 0) ? state.AvailL : state.AvailLChroma,
        state.branch(412, plane === 0) ? state.AvailU : state.AvailUChroma,
        BlockDecoded[plane * 4096 + ((subBlockMiRow >> subY) - 1) * 64 + ((subBlockMiCol >> subX) + num4x4W) + 65],
        BlockDecoded[plane * 4096 + ((subBlockMiRow >> subY) + num4x4H) * 64 + ((subBlockMiCol >> subX) - 1) + 65],
        mode,
        log2W,
        log2H,
      );
    }
    if (state.branch(413, state.is_inter)) {
      let predW = Block_Width[state.MiSize] >> subX;
      let predH = Block_Height[state.MiSize] >> subY;
      let someUseIntra = 0;
      for (r = 0; r < num4x4H << subY; r++) {
        for (let c = 0; c < num4x4W << subX; c++) {
          if (state.branch(414, RefFrames.get(candRow + r, (candCol + c) * 2) === INTRA_FRAME)) {
            someUseIntra = 1;
          }
        }
      }
      if (state.branch(415, someUseIntra)) {
        predW = num4x4W * 4;
        predH = num4x4H * 4;
        candRow = state.MiRow;
        candCol = state.MiCol;
      }
      r = 0;
      for (let y = 0; y < num4x4H * 4; y += predH) {
        let c = 0;
        for (let x = 0; x < num4x4W * 4; x += predW) {
          predict_inter(state, plane, baseX + x, baseY + y, predW, predH, candRow + r, candCol + c);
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
export function residual(state: State): void {
  if (state.intercepts(108)) return state.intercept(108, residual);
  const sbMask = state.branch(416, state.use_128x128_superblock) ? 31 : 15;
  const widthChunks = Max(state, 1, Block_Width[state.MiSize] >> 6);
  const heightChunks = Max(state, 1, Block_Height[state.MiSize] >> 6);
  const miSizeChunk = state.branch(417, widthChunks > 1 || heightChunks > 1) ? BLOCK_64X64 : state.MiSize;
  for (let chunkY = 0; chunkY < heightChunks; chunkY++) {
    for (let chunkX = 0; chunkX < widthChunks; chunkX++) {
      const miRowChunk = state.MiRow + (chunkY << 4);
      const miColChunk = state.MiCol + (chunkX << 4);
      const subBlockMiRow = miRowChunk & sbMask;
      const subBlockMiCol = miColChunk & sbMask;
      for (let plane = 0; plane < 1 + state.HasChroma * 2; plane++) {
        const txSz = state.branch(418, state.Lossless) ? TX_4X4 : get_tx_size(state, plane, state.TxSize);
        const stepX = Tx_Width[txSz] >> 2;
        const stepY = Tx_Height[txSz] >> 2;
        const planeSz = get_plane_residual_size(state, miSizeChunk, plane);
        const num4x4W = Num_4x4_Blocks_Wide[planeSz];
        const num4x4H = Num_4x4_Blocks_High[planeSz];
        const subX = state.branch(419, plane > 0) ? state.subsampling_x : 0;
        const subY = state.branch(420, plane > 0) ? state.subsampling_y : 0;
        const baseX = (miColChunk >> subX) * MI_SIZE;
        const baseY = (miRowChunk >> subY) * MI_SIZE;
        if (state.branch(421, state.is_inter && !state.Lossless && !plane)) {
          transform_tree(state, baseX, baseY, num4x4W * 4, num4x4H * 4);
        } else {
          const baseXBlock = (state.MiCol >> subX) * MI_SIZE;
          const baseYBlock = (state.MiRow >> subY) * MI_SIZE;
          for (let y = 0; y < num4x4H; y += stepY) {
            for (let x = 0; x < num4x4W; x += stepX) {
              transform_block(
                state,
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
export function transform_block(
  state: State,
  plane: number,
  baseX: number,
  baseY: number,
  txSz: number,
  x: number,
  y: number,
): void {
  if (state.intercepts(109)) return state.intercept(109, transform_block, plane, baseX, baseY, txSz, x, y);
  const { BlockDecoded, LoopfilterTxSizes } = state.arrays;
  let mode = 0;
  const startX = baseX + 4 * x;
  const startY = baseY + 4 * y;
  const subX = state.branch(422, plane > 0) ? state.subsampling_x : 0;
  const subY = state.branch(423, plane > 0) ? state.subsampling_y : 0;
  const row = (startY << subY) >> MI_SIZE_LOG2;
  const col = (startX << subX) >> MI_SIZE_LOG2;
  const sbMask = state.branch(424, state.use_128x128_superblock) ? 31 : 15;
  const subBlockMiRow = row & sbMask;
  const subBlockMiCol = col & sbMask;
  const stepX = Tx_Width[txSz] >> MI_SIZE_LOG2;
  const stepY = Tx_Height[txSz] >> MI_SIZE_LOG2;
  const maxX = (state.MiCols * MI_SIZE) >> subX;
  const maxY = (state.MiRows * MI_SIZE) >> subY;
  if (state.branch(425, startX >= maxX || startY >= maxY)) {
    return;
  }
  if (state.branch(426, !state.is_inter)) {
    if (state.branch(427, (plane === 0 && state.PaletteSizeY) || (plane !== 0 && state.PaletteSizeUV))) {
      predict_palette(state, plane, startX, startY, x, y, txSz);
    } else {
      const isCfl = plane > 0 && state.UVMode === UV_CFL_PRED ? 1 : 0;
      if (state.branch(428, plane === 0)) {
        mode = state.YMode;
      } else {
        mode = state.branch(429, isCfl) ? DC_PRED : state.UVMode;
      }
      const log2W = Tx_Width_Log2[txSz];
      const log2H = Tx_Height_Log2[txSz];
      predict_intra(
        state,
        plane,
        startX,
        startY,
        (state.branch(430, plane === 0) ? state.AvailL : state.AvailLChroma) || x > 0 ? 1 : 0,
        (state.branch(431, plane === 0) ? state.AvailU : state.AvailUChroma) || y > 0 ? 1 : 0,
        BlockDecoded[plane * 4096 + ((subBlockMiRow >> subY) - 1) * 64 + ((subBlockMiCol >> subX) + stepX) + 65],
        BlockDecoded[plane * 4096 + ((subBlockMiRow >> subY) + stepY) * 64 + ((subBlockMiCol >> subX) - 1) + 65],
        mode,
        log2W,
        log2H,
      );
      if (state.branch(432, isCfl)) {
        predict_chroma_from_luma(state, plane, startX, startY, txSz);
      }
    }
    if (state.branch(433, plane === 0)) {
      state.MaxLumaW = state.derive(419, startX + stepX * 4);
      state.MaxLumaH = state.derive(420, startY + stepY * 4);
    }
  }
  if (state.branch(434, !state.skip)) {
    const eob = coeffs(state, plane, startX, startY, txSz);
    if (state.branch(435, eob > 0)) {
      reconstruct(state, plane, startX, startY, txSz);
    }
  }
  for (let i = 0; i < stepY; i++) {
    for (let j = 0; j < stepX; j++) {
      LoopfilterTxSizes[plane].set((row >> subY) + i, (col >> subX) + j, txSz);
      BlockDecoded[plane * 4096 + ((subBlockMiRow >> subY) + i) * 64 + ((subBlockMiCol >> subX) + j) + 65] = 1;
    }
  }
}

/**
 * 5.11.36. Transform tree syntax
 * https://aomediacodec.github.io/av1-spec/#transform-tree-syntax
 */
export function transform_tree(state: State, startX: number, startY: number, w: number, h: number): void {
  if (state.intercepts(110)) return state.intercept(110, transform_tree, startX, startY, w, h);
  const { InterTxSizes } = state.arrays;
  const maxX = state.MiCols * MI_SIZE;
  const maxY = state.MiRows * MI_SIZE;
  if (state.branch(436, startX >= maxX || startY >= maxY)) {
    return;
  }
  const row = startY >> MI_SIZE_LOG2;
  const col = startX >> MI_SIZE_LOG2;
  const lumaTxSz = InterTxSizes.get(row, col);
  const lumaW = Tx_Width[lumaTxSz];
  const lumaH = Tx_Height[lumaTxSz];
  if (state.branch(437, w <= lumaW && h <= lumaH)) {
    const txSz = find_tx_size(state, w, h);
    transform_block(state, 0, startX, startY, txSz, 0, 0);
  } else if (state.branch(438, w > h)) {
    transform_tree(state, startX, startY, (w / 2) | 0, h);
    transform_tree(state, startX + ((w / 2) | 0), startY, (w / 2) | 0, h);
  } else if (state.branch(439, w < h)) {
    transform_tree(state, startX, startY, w, (h / 2) | 0);
    transform_tree(state, startX, startY + ((h / 2) | 0), w, (h / 2) | 0);
  } else {
    transform_tree(state, startX, startY, (w / 2) | 0, (h / 2) | 0);
    transform_tree(state, startX + ((w / 2) | 0), startY, (w / 2) | 0, (h / 2) | 0);
    transform_tree(state, startX, startY + ((h / 2) | 0), (w / 2) | 0, (h / 2) | 0);
    transform_tree(state, startX + ((w / 2) | 0), startY + ((h / 2) | 0), (w / 2) | 0, (h / 2) | 0);
  }
}

/**
 * 5.11.36. Transform tree syntax
 * https://aomediacodec.github.io/av1-spec/#transform-tree-syntax
 */
export function find_tx_size(state: State, w: number, h: number): number {
  if (state.intercepts(111)) return state.intercept(111, find_tx_size, w, h);
  let txSz = 0;
  for (txSz = 0; txSz < TX_SIZES_ALL; txSz++) {
    if (state.branch(440, Tx_Width[txSz] === w && Tx_Height[txSz] === h)) {
      break;
    }
  }
  return txSz;
}

/**
 * 5.11.37. Get TX size function
 * https://aomediacodec.github.io/av1-spec/#get-tx-size-function
 */
export function get_tx_size(state: State, plane: number, txSz: number): number {
  if (state.intercepts(112)) return state.intercept(112, get_tx_size, plane, txSz);
  if (state.branch(441, plane === 0)) {
    return txSz;
  }
  const uvTx = Max_Tx_Size_Rect[get_plane_residual_size(state, state.MiSize, plane)];
  if (state.branch(442, Tx_Width[uvTx] === 64 || Tx_Height[uvTx] === 64)) {
    if (state.branch(443, Tx_Width[uvTx] === 16)) {
      return TX_16X32;
    }
    if (state.branch(444, Tx_Height[uvTx] === 16)) {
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
export function get_plane_residual_size(state: State, subsize: number, plane: number): number {
  if (state.intercepts(113)) return state.intercept(113, get_plane_residual_size, subsize, plane);
  const subx = state.branch(445, plane > 0) ? state.subsampling_x : 0;
  const suby = state.branch(446, plane > 0) ? state.subsampling_y : 0;
  return Subsampled_Size[subsize * 4 + subx * 2 + suby];
}

/**
 * 5.11.39. Coefficients syntax
 * https://aomediacodec.github.io/av1-spec/#coefficients-syntax
 */
export function coeffs(state: State, plane: number, startX: number, startY: number, txSz: number): number {
  if (state.intercepts(114)) return state.intercept(114, coeffs, plane, startX, startY, txSz);
  const { Quant, Dequant, TxTypes, AboveLevelContext, AboveDcContext, LeftLevelContext, LeftDcContext } = state.arrays;
  let eobPt = 0;
  let level = 0;
  let sign = 0;
  const x4 = startX >> 2;
  const y4 = startY >> 2;
  const w4 = Tx_Width[txSz] >> 2;
  const h4 = Tx_Height[txSz] >> 2;
  const txSzCtx = (Tx_Size_Sqr[txSz] + Tx_Size_Sqr_Up[txSz] + 1) >> 1;
  const ptype = plane > 0 ? 1 : 0;
  const segEob = state.branch(447, txSz === TX_16X64 || txSz === TX_64X16)
    ? 512
    : Min(state, 1024, Tx_Width[txSz] * Tx_Height[txSz]);
  Quant.fill(0, 0, segEob);
  Dequant.fill(0, 0, 4096);
  let eob = 0;
  let culLevel = 0;
  let dcCategory = 0;
  state.all_zero = state.begin(330).end(read_all_zero_symbol(state, plane, txSz, w4, x4, h4, y4, txSzCtx));
  if (state.branch(448, state.all_zero)) {
    const c = 0;
    if (state.branch(449, plane === 0)) {
      for (let i = 0; i < w4; i++) {
        for (let j = 0; j < h4; j++) {
          TxTypes.set(y4 + j, x4 + i, DCT_DCT);
        }
      }
    }
  } else {
    if (state.branch(450, plane === 0)) {
      transform_type(state, x4, y4, txSz);
    }
    state.PlaneTxType = state.derive(421, compute_tx_type(state, plane, txSz, x4, y4));
    const scan: Int16Array = get_scan(state, txSz);
    const eobMultisize = Min(state, Tx_Width_Log2[txSz], 5) + Min(state, Tx_Height_Log2[txSz], 5) - 4;
    if (state.branch(451, eobMultisize === 0)) {
      state.eob_pt_16 = state.begin(331).end(read_eob_pt_16_symbol(state, plane, txSz, x4, y4, ptype));
      eobPt = state.eob_pt_16 + 1;
    } else if (state.branch(452, eobMultisize === 1)) {
      state.eob_pt_32 = state.begin(332).end(read_eob_pt_32_symbol(state, plane, txSz, x4, y4, ptype));
      eobPt = state.eob_pt_32 + 1;
    } else if (state.branch(453, eobMultisize === 2)) {
      state.eob_pt_64 = state.begin(333).end(read_eob_pt_64_symbol(state, plane, txSz, x4, y4, ptype));
      eobPt = state.eob_pt_64 + 1;
    } else if (state.branch(454, eobMultisize === 3)) {
      state.eob_pt_128 = state.begin(334).end(read_eob_pt_128_symbol(state, plane, txSz, x4, y4, ptype));
      eobPt = state.eob_pt_128 + 1;
    } else if (state.branch(455, eobMultisize === 4)) {
      state.eob_pt_256 = state.begin(335).end(read_eob_pt_256_symbol(state, plane, txSz, x4, y4, ptype));
      eobPt = state.eob_pt_256 + 1;
    } else if (state.branch(456, eobMultisize === 5)) {
      state.eob_pt_512 = state.begin(336).end(read_eob_pt_512_symbol(state, ptype));
      eobPt = state.eob_pt_512 + 1;
    } else {
      state.eob_pt_1024 = state.begin(337).end(read_eob_pt_1024_symbol(state, ptype));
      eobPt = state.eob_pt_1024 + 1;
    }
    eob = state.branch(457, eobPt < 2) ? eobPt : (1 << (eobPt - 2)) + 1;
    let eobShift = Max(state, -1, eobPt - 3);
    if (state.branch(458, eobShift >= 0)) {
      state.eob_extra = state.begin(338).end(read_eob_extra_symbol(state, txSzCtx, ptype, eobPt));
      if (state.branch(459, state.eob_extra)) {
        eob += 1 << eobShift;
      }
      for (let i = 1; i < Max(state, 0, eobPt - 2); i++) {
        eobShift = Max(state, 0, eobPt - 2) - 1 - i;
        state.eob_extra_bit = state.begin(339).end(L(state, 1));
        if (state.branch(460, state.eob_extra_bit)) {
          eob += 1 << eobShift;
        }
      }
    }
    for (let c = eob - 1; c >= 0; c--) {
      const pos = scan[c];
      if (state.branch(461, c === eob - 1)) {
        state.coeff_base_eob = state
          .begin(340)
          .end(read_coeff_base_eob_symbol(state, txSz, plane, x4, y4, scan, c, txSzCtx, ptype));
        level = state.coeff_base_eob + 1;
      } else {
        state.coeff_base = state
          .begin(341)
          .end(read_coeff_base_symbol(state, txSz, plane, x4, y4, scan, c, txSzCtx, ptype));
        level = state.coeff_base;
      }
      if (state.branch(462, level > NUM_BASE_LEVELS)) {
        for (let idx = 0; idx < ((COEFF_BASE_RANGE / (BR_CDF_SIZE - 1)) | 0); idx++) {
          state.coeff_br = state.begin(342).end(read_coeff_br_symbol(state, txSz, pos, plane, x4, y4, txSzCtx, ptype));
          level += state.coeff_br;
          if (state.branch(463, state.coeff_br < BR_CDF_SIZE - 1)) {
            break;
          }
        }
      }
      Quant[pos] = level;
    }
    for (let c = 0; c < eob; c++) {
      const pos = scan[c];
      if (state.branch(464, Quant[pos] !== 0)) {
        if (state.branch(465, c === 0)) {
          state.dc_sign = state.begin(343).end(read_dc_sign_symbol(state, plane, w4, x4, h4, y4, ptype));
          sign = state.dc_sign;
        } else {
          state.sign_bit = state.begin(344).end(L(state, 1));
          sign = state.sign_bit;
        }
      } else {
        sign = 0;
      }
      if (state.branch(466, Quant[pos] > NUM_BASE_LEVELS + COEFF_BASE_RANGE)) {
        let length = 0;
        do {
          length++;
          state.golomb_length_bit = state.begin(345).end(L(state, 1));
          check_golomb_length(state, length, state.golomb_length_bit);
        } while (!state.golomb_length_bit);
        let x = 1;
        for (let i = length - 2; i >= 0; i--) {
          state.golomb_data_bit = state.begin(346).end(L(state, 1));
          x = (x << 1) | state.golomb_data_bit;
        }
        Quant[pos] = x + COEFF_BASE_RANGE + NUM_BASE_LEVELS;
      }
      if (state.branch(467, pos === 0 && Quant[pos] > 0)) {
        dcCategory = state.branch(468, sign) ? 1 : 2;
      }
      Quant[pos] = Quant[pos] & 1048575;
      culLevel += Quant[pos];
      if (state.branch(469, sign)) {
        Quant[pos] = 0 - Quant[pos];
      }
    }
    culLevel = Min_wide(state, 63, culLevel);
  }
  for (let i = 0; i < w4; i++) {
    AboveLevelContext[plane * 16448 + (x4 + i)] = culLevel | 0;
    AboveDcContext[plane * 16448 + (x4 + i)] = dcCategory;
  }
  for (let i = 0; i < h4; i++) {
    LeftLevelContext[plane * 16448 + (y4 + i)] = culLevel | 0;
    LeftDcContext[plane * 16448 + (y4 + i)] = dcCategory;
  }
  return eob;
}

/**
 * 5.11.40. Compute transform type function
 * https://aomediacodec.github.io/av1-spec/#compute-transform-type-function
 */
export function compute_tx_type(state: State, plane: number, txSz: number, blockX: number, blockY: number): number {
  if (state.intercepts(115)) return state.intercept(115, compute_tx_type, plane, txSz, blockX, blockY);
  const { TxTypes } = state.arrays;
  let txType = 0;
  const txSzSqrUp = Tx_Size_Sqr_Up[txSz];
  if (state.branch(470, state.Lossless || txSzSqrUp > TX_32X32)) {
    return DCT_DCT;
  }
  const txSet = get_tx_set(state, txSz);
  if (state.branch(471, plane === 0)) {
    return TxTypes.get(blockY, blockX);
  }
  if (state.branch(472, state.is_inter)) {
    const x4 = Max(state, state.MiCol, blockX << state.subsampling_x);
    const y4 = Max(state, state.MiRow, blockY << state.subsampling_y);
    txType = TxTypes.get(y4, x4);
    if (state.branch(473, !is_tx_type_in_set(state, txSet, txType))) {
      return DCT_DCT;
    }
    return txType;
  }
  txType = Mode_To_Txfm[state.UVMode];
  if (state.branch(474, !is_tx_type_in_set(state, txSet, txType))) {
    return DCT_DCT;
  }
  return txType;
}

/**
 * 5.11.40. Compute transform type function
 * https://aomediacodec.github.io/av1-spec/#compute-transform-type-function
 */
export function is_tx_type_in_set(state: State, txSet: number, txType: number): number {
  if (state.intercepts(116)) return state.intercept(116, is_tx_type_in_set, txSet, txType);
  return state.branch(475, state.is_inter)
    ? Tx_Type_In_Set_Inter[txSet * 16 + txType]
    : Tx_Type_In_Set_Intra[txSet * 16 + txType];
}

/**
 * 5.11.41. Get scan function
 * https://aomediacodec.github.io/av1-spec/#get-scan-function
 */
export function get_mrow_scan(state: State, txSz: number): Int16Array {
  if (state.intercepts(117)) return state.intercept(117, get_mrow_scan, txSz);
  if (state.branch(476, txSz === TX_4X4)) {
    return Mrow_Scan_4x4;
  } else if (state.branch(477, txSz === TX_4X8)) {
    return Mrow_Scan_4x8;
  } else if (state.branch(478, txSz === TX_8X4)) {
    return Mrow_Scan_8x4;
  } else if (state.branch(479, txSz === TX_8X8)) {
    return Mrow_Scan_8x8;
  } else if (state.branch(480, txSz === TX_8X16)) {
    return Mrow_Scan_8x16;
  } else if (state.branch(481, txSz === TX_16X8)) {
    return Mrow_Scan_16x8;
  } else if (state.branch(482, txSz === TX_16X16)) {
    return Mrow_Scan_16x16;
  } else if (state.branch(483, txSz === TX_4X16)) {
    return Mrow_Scan_4x16;
  }
  return Mrow_Scan_16x4;
}

/**
 * 5.11.41. Get scan function
 * https://aomediacodec.github.io/av1-spec/#get-scan-function
 */
export function get_mcol_scan(state: State, txSz: number): Int16Array {
  if (state.intercepts(118)) return state.intercept(118, get_mcol_scan, txSz);
  if (state.branch(484, txSz === TX_4X4)) {
    return Mcol_Scan_4x4;
  } else if (state.branch(485, txSz === TX_4X8)) {
    return Mcol_Scan_4x8;
  } else if (state.branch(486, txSz === TX_8X4)) {
    return Mcol_Scan_8x4;
  } else if (state.branch(487, txSz === TX_8X8)) {
    return Mcol_Scan_8x8;
  } else if (state.branch(488, txSz === TX_8X16)) {
    return Mcol_Scan_8x16;
  } else if (state.branch(489, txSz === TX_16X8)) {
    return Mcol_Scan_16x8;
  } else if (state.branch(490, txSz === TX_16X16)) {
    return Mcol_Scan_16x16;
  } else if (state.branch(491, txSz === TX_4X16)) {
    return Mcol_Scan_4x16;
  }
  return Mcol_Scan_16x4;
}

/**
 * 5.11.41. Get scan function
 * https://aomediacodec.github.io/av1-spec/#get-scan-function
 */
export function get_default_scan(state: State, txSz: number): Int16Array {
  if (state.intercepts(119)) return state.intercept(119, get_default_scan, txSz);
  if (state.branch(492, txSz === TX_4X4)) {
    return Default_Scan_4x4;
  } else if (state.branch(493, txSz === TX_4X8)) {
    return Default_Scan_4x8;
  } else if (state.branch(494, txSz === TX_8X4)) {
    return Default_Scan_8x4;
  } else if (state.branch(495, txSz === TX_8X8)) {
    return Default_Scan_8x8;
  } else if (state.branch(496, txSz === TX_8X16)) {
    return Default_Scan_8x16;
  } else if (state.branch(497, txSz === TX_16X8)) {
    return Default_Scan_16x8;
  } else if (state.branch(498, txSz === TX_16X16)) {
    return Default_Scan_16x16;
  } else if (state.branch(499, txSz === TX_16X32)) {
    return Default_Scan_16x32;
  } else if (state.branch(500, txSz === TX_32X16)) {
    return Default_Scan_32x16;
  } else if (state.branch(501, txSz === TX_4X16)) {
    return Default_Scan_4x16;
  } else if (state.branch(502, txSz === TX_16X4)) {
    return Default_Scan_16x4;
  } else if (state.branch(503, txSz === TX_8X32)) {
    return Default_Scan_8x32;
  } else if (state.branch(504, txSz === TX_32X8)) {
    return Default_Scan_32x8;
  }
  return Default_Scan_32x32;
}

/**
 * 5.11.41. Get scan function
 * https://aomediacodec.github.io/av1-spec/#get-scan-function
 */
export function get_scan(state: State, txSz: number): Int16Array {
  if (state.intercepts(120)) return state.intercept(120, get_scan, txSz);
  if (state.branch(505, txSz === TX_16X64)) {
    return Default_Scan_16x32;
  }
  if (state.branch(506, txSz === TX_64X16)) {
    return Default_Scan_32x16;
  }
  if (state.branch(507, Tx_Size_Sqr_Up[txSz] === TX_64X64)) {
    return Default_Scan_32x32;
  }
  if (state.branch(508, state.PlaneTxType === IDTX)) {
    return get_default_scan(state, txSz);
  }
  const preferRow =
    state.PlaneTxType === V_DCT || state.PlaneTxType === V_ADST || state.PlaneTxType === V_FLIPADST ? 1 : 0;
  const preferCol =
    state.PlaneTxType === H_DCT || state.PlaneTxType === H_ADST || state.PlaneTxType === H_FLIPADST ? 1 : 0;
  if (state.branch(509, preferRow)) {
    return get_mrow_scan(state, txSz);
  } else if (state.branch(510, preferCol)) {
    return get_mcol_scan(state, txSz);
  }
  return get_default_scan(state, txSz);
}

/**
 * 5.11.42. Intra angle info luma syntax
 * https://aomediacodec.github.io/av1-spec/#intra-angle-info-luma-syntax
 */
export function intra_angle_info_y(state: State): void {
  if (state.intercepts(121)) return state.intercept(121, intra_angle_info_y);
  state.AngleDeltaY = state.derive(422, 0);
  if (state.branch(511, state.MiSize >= BLOCK_8X8)) {
    if (state.branch(512, is_directional_mode(state, state.YMode))) {
      state.angle_delta_y = state.begin(347).end(read_angle_delta_y_symbol(state));
      state.AngleDeltaY = state.derive(423, state.angle_delta_y - MAX_ANGLE_DELTA);
    }
  }
}

/**
 * 5.11.43. Intra angle info chroma syntax
 * https://aomediacodec.github.io/av1-spec/#intra-angle-info-chroma-syntax
 */
export function intra_angle_info_uv(state: State): void {
  if (state.intercepts(122)) return state.intercept(122, intra_angle_info_uv);
  state.AngleDeltaUV = state.derive(424, 0);
  if (state.branch(513, state.MiSize >= BLOCK_8X8)) {
    if (state.branch(514, is_directional_mode(state, state.UVMode))) {
      state.angle_delta_uv = state.begin(348).end(read_angle_delta_uv_symbol(state));
      state.AngleDeltaUV = state.derive(425, state.angle_delta_uv - MAX_ANGLE_DELTA);
    }
  }
}

/**
 * 5.11.44. Is directional mode function
 * https://aomediacodec.github.io/av1-spec/#is-directional-mode-function
 */
export function is_directional_mode(state: State, mode: number): number {
  if (state.intercepts(123)) return state.intercept(123, is_directional_mode, mode);
  if (state.branch(515, mode >= V_PRED && mode <= D67_PRED)) {
    return 1;
  }
  return 0;
}

/**
 * 5.11.45. Read CFL alphas syntax
 * https://aomediacodec.github.io/av1-spec/#read-cfl-alphas-syntax
 */
export function read_cfl_alphas(state: State): void {
  if (state.intercepts(124)) return state.intercept(124, read_cfl_alphas);
  state.cfl_alpha_signs = state.begin(349).end(read_cfl_alpha_signs_symbol(state));
  const signU = ((state.cfl_alpha_signs + 1) / 3) | 0;
  const signV = (state.cfl_alpha_signs + 1) % 3;
  if (state.branch(516, signU !== CFL_SIGN_ZERO)) {
    state.cfl_alpha_u = state.begin(350).end(read_cfl_alpha_u_symbol(state));
    state.CflAlphaU = state.derive(426, 1 + state.cfl_alpha_u);
    if (state.branch(517, signU === CFL_SIGN_NEG)) {
      state.CflAlphaU = state.derive(427, 0 - state.CflAlphaU);
    }
  } else {
    state.CflAlphaU = state.derive(428, 0);
  }
  if (state.branch(518, signV !== CFL_SIGN_ZERO)) {
    state.cfl_alpha_v = state.begin(351).end(read_cfl_alpha_v_symbol(state));
    state.CflAlphaV = state.derive(429, 1 + state.cfl_alpha_v);
    if (state.branch(519, signV === CFL_SIGN_NEG)) {
      state.CflAlphaV = state.derive(430, 0 - state.CflAlphaV);
    }
  } else {
    state.CflAlphaV = state.derive(431, 0);
  }
}

/**
 * 5.11.46. Palette mode info syntax
 * https://aomediacodec.github.io/av1-spec/#palette-mode-info-syntax
 */
export function palette_mode_info(state: State): void {
  if (state.intercepts(125)) return state.intercept(125, palette_mode_info);
  const { PaletteCache, palette_colors_y, palette_colors_u, palette_colors_v } = state.arrays;
  let paletteBits = 0;
  const bsizeCtx = Mi_Width_Log2[state.MiSize] + Mi_Height_Log2[state.MiSize] - 2;
  if (state.branch(520, state.YMode === DC_PRED)) {
    state.has_palette_y = state.begin(352).end(read_has_palette_y_symbol(state, bsizeCtx));
    if (state.branch(521, state.has_palette_y)) {
      state.palette_size_y_minus_2 = state.begin(353).end(read_palette_size_y_minus_2_symbol(state, bsizeCtx));
      state.PaletteSizeY = state.derive(432, state.palette_size_y_minus_2 + 2);
      const cacheN = get_palette_cache(state, 0);
      let idx = 0;
      for (let i = 0; i < cacheN && idx < state.PaletteSizeY; i++) {
        state.use_palette_color_cache_y = state.begin(354).end(L(state, 1));
        if (state.branch(522, state.use_palette_color_cache_y)) {
          palette_colors_y[idx] = state.derive(433, PaletteCache[i], idx);
          idx++;
        }
      }
      if (state.branch(523, idx < state.PaletteSizeY)) {
        palette_colors_y[idx] = state.begin(355, idx).end(L(state, state.BitDepth));
        idx++;
      }
      if (state.branch(524, idx < state.PaletteSizeY)) {
        const minBits = state.BitDepth - 3;
        state.palette_num_extra_bits_y = state.begin(356).end(L(state, 2));
        paletteBits = minBits + state.palette_num_extra_bits_y;
      }
      while (idx < state.PaletteSizeY) {
        state.palette_delta_y = state.begin(357).end(L(state, paletteBits));
        state.palette_delta_y = state.derive(434, state.palette_delta_y + 1);
        palette_colors_y[idx] = state.derive(435, Clip1(state, palette_colors_y[idx - 1] + state.palette_delta_y), idx);
        const range = (1 << state.BitDepth) - palette_colors_y[idx] - 1;
        paletteBits = Min(state, paletteBits, CeilLog2(state, range));
        idx++;
      }
      sort(state, palette_colors_y, 0, state.PaletteSizeY - 1);
    }
  }
  if (state.branch(525, state.HasChroma && state.UVMode === DC_PRED)) {
    state.has_palette_uv = state.begin(358).end(read_has_palette_uv_symbol(state));
    if (state.branch(526, state.has_palette_uv)) {
      state.palette_size_uv_minus_2 = state.begin(359).end(read_palette_size_uv_minus_2_symbol(state, bsizeCtx));
      state.PaletteSizeUV = state.derive(436, state.palette_size_uv_minus_2 + 2);
      const cacheN = get_palette_cache(state, 1);
      let idx = 0;
      for (let i = 0; i < cacheN && idx < state.PaletteSizeUV; i++) {
        state.use_palette_color_cache_u = state.begin(360).end(L(state, 1));
        if (state.branch(527, state.use_palette_color_cache_u)) {
          palette_colors_u[idx] = state.derive(437, PaletteCache[i], idx);
          idx++;
        }
      }
      if (state.branch(528, idx < state.PaletteSizeUV)) {
        palette_colors_u[idx] = state.begin(361, idx).end(L(state, state.BitDepth));
        idx++;
      }
      if (state.branch(529, idx < state.PaletteSizeUV)) {
        const minBits = state.BitDepth - 3;
        state.palette_num_extra_bits_u = state.begin(362).end(L(state, 2));
        paletteBits = minBits + state.palette_num_extra_bits_u;
      }
      while (idx < state.PaletteSizeUV) {
        state.palette_delta_u = state.begin(363).end(L(state, paletteBits));
        palette_colors_u[idx] = state.derive(438, Clip1(state, palette_colors_u[idx - 1] + state.palette_delta_u), idx);
        const range = (1 << state.BitDepth) - palette_colors_u[idx];
        paletteBits = Min(state, paletteBits, CeilLog2(state, range));
        idx++;
      }
      sort(state, palette_colors_u, 0, state.PaletteSizeUV - 1);
      state.delta_encode_palette_colors_v = state.begin(364).end(L(state, 1));
      if (state.branch(530, state.delta_encode_palette_colors_v)) {
        const minBits = state.BitDepth - 4;
        const maxVal = 1 << state.BitDepth;
        state.palette_num_extra_bits_v = state.begin(365).end(L(state, 2));
        paletteBits = minBits + state.palette_num_extra_bits_v;
        palette_colors_v[0] = state.begin(366, 0).end(L(state, state.BitDepth));
        for (idx = 1; idx < state.PaletteSizeUV; idx++) {
          state.palette_delta_v = state.begin(367).end(L(state, paletteBits));
          if (state.branch(531, state.palette_delta_v)) {
            state.palette_delta_sign_bit_v = state.begin(368).end(L(state, 1));
            if (state.branch(532, state.palette_delta_sign_bit_v)) {
              state.palette_delta_v = state.derive(439, 0 - state.palette_delta_v);
            }
          }
          let val = palette_colors_v[idx - 1] + state.palette_delta_v;
          if (state.branch(533, val < 0)) {
            val += maxVal;
          }
          if (state.branch(534, val >= maxVal)) {
            val -= maxVal;
          }
          palette_colors_v[idx] = state.derive(440, Clip1(state, val), idx);
        }
      } else {
        for (idx = 0; idx < state.PaletteSizeUV; idx++) {
          palette_colors_v[idx] = state.begin(369, idx).end(L(state, state.BitDepth));
        }
      }
    }
  }
}

/**
 * 5.11.46. Palette mode info syntax
 * https://aomediacodec.github.io/av1-spec/#palette-mode-info-syntax
 */
export function sort(state: State, arr: Int16Array, i1: number, i2: number): void {
  if (state.intercepts(126)) return state.intercept(126, sort, arr, i1, i2);
  let j = 0;
  for (let i = i1 + 1; i <= i2; i++) {
    const entry = arr[i];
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
export function get_palette_cache(state: State, plane: number): number {
  if (state.intercepts(127)) return state.intercept(127, get_palette_cache, plane);
  const { PaletteSizes, PaletteColors, PaletteCache } = state.arrays;
  let aboveN = 0;
  if (state.branch(535, (state.MiRow * MI_SIZE) % 64)) {
    aboveN = PaletteSizes[plane].get(state.MiRow - 1, state.MiCol);
  }
  let leftN = 0;
  if (state.branch(536, state.AvailL)) {
    leftN = PaletteSizes[plane].get(state.MiRow, state.MiCol - 1);
  }
  let aboveIdx = 0;
  let leftIdx = 0;
  let n = 0;
  while (aboveIdx < aboveN && leftIdx < leftN) {
    const aboveC = PaletteColors[plane].get(state.MiRow - 1, state.MiCol * 8 + aboveIdx);
    const leftC = PaletteColors[plane].get(state.MiRow, (state.MiCol - 1) * 8 + leftIdx);
    if (state.branch(537, leftC < aboveC)) {
      if (state.branch(538, n === 0 || leftC !== PaletteCache[n - 1])) {
        PaletteCache[n] = state.derive(441, leftC, n);
        n++;
      }
      leftIdx++;
    } else {
      if (state.branch(539, n === 0 || aboveC !== PaletteCache[n - 1])) {
        PaletteCache[n] = state.derive(442, aboveC, n);
        n++;
      }
      aboveIdx++;
      if (state.branch(540, leftC === aboveC)) {
        leftIdx++;
      }
    }
  }
  while (aboveIdx < aboveN) {
    const val = PaletteColors[plane].get(state.MiRow - 1, state.MiCol * 8 + aboveIdx);
    aboveIdx++;
    if (state.branch(541, n === 0 || val !== PaletteCache[n - 1])) {
      PaletteCache[n] = state.derive(443, val, n);
      n++;
    }
  }
  while (leftIdx < leftN) {
    const val = PaletteColors[plane].get(state.MiRow, (state.MiCol - 1) * 8 + leftIdx);
    leftIdx++;
    if (state.branch(542, n === 0 || val !== PaletteCache[n - 1])) {
      PaletteCache[n] = state.derive(444, val, n);
      n++;
    }
  }
  return n;
}

/**
 * 5.11.47. Transform type syntax
 * https://aomediacodec.github.io/av1-spec/#transform-type-syntax
 */
export function transform_type(state: State, x4: number, y4: number, txSz: number): void {
  if (state.intercepts(128)) return state.intercept(128, transform_type, x4, y4, txSz);
  const { TxTypes } = state.arrays;
  const set_ = get_tx_set(state, txSz);
  if (
    state.branch(
      543,
      set_ > 0 &&
        (state.branch(544, state.segmentation_enabled) ? get_qindex(state, 1, state.segment_id) : state.base_q_idx) > 0,
    )
  ) {
    if (state.branch(545, state.is_inter)) {
      state.inter_tx_type = state.begin(370).end(read_inter_tx_type_symbol(state, set_, txSz));
      if (state.branch(546, set_ === TX_SET_INTER_1)) {
        state.TxType = state.derive(445, Tx_Type_Inter_Inv_Set1[state.inter_tx_type]);
      } else if (state.branch(547, set_ === TX_SET_INTER_2)) {
        state.TxType = state.derive(446, Tx_Type_Inter_Inv_Set2[state.inter_tx_type]);
      } else {
        state.TxType = state.derive(447, Tx_Type_Inter_Inv_Set3[state.inter_tx_type]);
      }
    } else {
      state.intra_tx_type = state.begin(371).end(read_intra_tx_type_symbol(state, set_, txSz));
      if (state.branch(548, set_ === TX_SET_INTRA_1)) {
        state.TxType = state.derive(448, Tx_Type_Intra_Inv_Set1[state.intra_tx_type]);
      } else {
        state.TxType = state.derive(449, Tx_Type_Intra_Inv_Set2[state.intra_tx_type]);
      }
    }
  } else {
    state.TxType = state.derive(450, DCT_DCT);
  }
  for (let i = 0; i < Tx_Width[txSz] >> 2; i++) {
    for (let j = 0; j < Tx_Height[txSz] >> 2; j++) {
      TxTypes.set(y4 + j, x4 + i, state.TxType);
    }
  }
}

/**
 * 5.11.48. Get transform set function
 * https://aomediacodec.github.io/av1-spec/#get-transform-set-function
 */
export function get_tx_set(state: State, txSz: number): number {
  if (state.intercepts(129)) return state.intercept(129, get_tx_set, txSz);
  const txSzSqr = Tx_Size_Sqr[txSz];
  const txSzSqrUp = Tx_Size_Sqr_Up[txSz];
  if (state.branch(549, txSzSqrUp > TX_32X32)) {
    return TX_SET_DCTONLY;
  }
  if (state.branch(550, state.is_inter)) {
    if (state.branch(551, state.reduced_tx_set || txSzSqrUp === TX_32X32)) {
      return TX_SET_INTER_3;
    } else if (state.branch(552, txSzSqr === TX_16X16)) {
      return TX_SET_INTER_2;
    }
    return TX_SET_INTER_1;
  } else {
    if (state.branch(553, txSzSqrUp === TX_32X32)) {
      return TX_SET_DCTONLY;
    } else if (state.branch(554, state.reduced_tx_set)) {
      return TX_SET_INTRA_2;
    } else if (state.branch(555, txSzSqr === TX_16X16)) {
      return TX_SET_INTRA_2;
    }
    return TX_SET_INTRA_1;
  }
}

/**
 * 5.11.49. Palette tokens syntax
 * https://aomediacodec.github.io/av1-spec/#palette-tokens-syntax
 */
export function palette_tokens(state: State): void {
  if (state.intercepts(130)) return state.intercept(130, palette_tokens);
  const { ColorMapY, ColorOrder, ColorMapUV } = state.arrays;
  let blockHeight = Block_Height[state.MiSize];
  let blockWidth = Block_Width[state.MiSize];
  let onscreenHeight = Min(state, blockHeight, (state.MiRows - state.MiRow) * MI_SIZE);
  let onscreenWidth = Min(state, blockWidth, (state.MiCols - state.MiCol) * MI_SIZE);
  if (state.branch(556, state.PaletteSizeY)) {
    state.color_index_map_y = state.begin(372).end(NS(state, state.PaletteSizeY));
    ColorMapY[0] = state.color_index_map_y;
    for (let i = 1; i < onscreenHeight + onscreenWidth - 1; i++) {
      for (let j = Min(state, i, onscreenWidth - 1); j >= Max(state, 0, i - onscreenHeight + 1); j--) {
        get_palette_color_context(state, ColorMapY, i - j, j, state.PaletteSizeY);
        state.palette_color_idx_y = state.begin(373).end(read_palette_color_idx_y_symbol(state));
        ColorMapY[(i - j) * 64 + j] = ColorOrder[state.palette_color_idx_y];
      }
    }
    for (let i = 0; i < onscreenHeight; i++) {
      for (let j = onscreenWidth; j < blockWidth; j++) {
        ColorMapY[i * 64 + j] = ColorMapY[i * 64 + (onscreenWidth - 1)];
      }
    }
    for (let i = onscreenHeight; i < blockHeight; i++) {
      for (let j = 0; j < blockWidth; j++) {
        ColorMapY[i * 64 + j] = ColorMapY[(onscreenHeight - 1) * 64 + j];
      }
    }
  }
  if (state.branch(557, state.PaletteSizeUV)) {
    state.color_index_map_uv = state.begin(374).end(NS(state, state.PaletteSizeUV));
    ColorMapUV[0] = state.color_index_map_uv;
    blockHeight = blockHeight >> state.subsampling_y;
    blockWidth = blockWidth >> state.subsampling_x;
    onscreenHeight = onscreenHeight >> state.subsampling_y;
    onscreenWidth = onscreenWidth >> state.subsampling_x;
    if (state.branch(558, blockWidth < 4)) {
      blockWidth += 2;
      onscreenWidth += 2;
    }
    if (state.branch(559, blockHeight < 4)) {
      blockHeight += 2;
      onscreenHeight += 2;
    }
    for (let i = 1; i < onscreenHeight + onscreenWidth - 1; i++) {
      for (let j = Min(state, i, onscreenWidth - 1); j >= Max(state, 0, i - onscreenHeight + 1); j--) {
        get_palette_color_context(state, ColorMapUV, i - j, j, state.PaletteSizeUV);
        state.palette_color_idx_uv = state.begin(375).end(read_palette_color_idx_uv_symbol(state));
        ColorMapUV[(i - j) * 64 + j] = ColorOrder[state.palette_color_idx_uv];
      }
    }
    for (let i = 0; i < onscreenHeight; i++) {
      for (let j = onscreenWidth; j < blockWidth; j++) {
        ColorMapUV[i * 64 + j] = ColorMapUV[i * 64 + (onscreenWidth - 1)];
      }
    }
    for (let i = onscreenHeight; i < blockHeight; i++) {
      for (let j = 0; j < blockWidth; j++) {
        ColorMapUV[i * 64 + j] = ColorMapUV[(onscreenHeight - 1) * 64 + j];
      }
    }
  }
}

/**
 * 5.11.50. Palette color context function
 * https://aomediacodec.github.io/av1-spec/#palette-color-context-function
 */
export function get_palette_color_context(state: State, colorMap: Uint8Array, r: number, c: number, n: number): void {
  if (state.intercepts(131)) return state.intercept(131, get_palette_color_context, colorMap, r, c, n);
  const { get_palette_color_context_scores: scores, ColorOrder } = state.arrays;
  for (let i = 0; i < PALETTE_COLORS; i++) {
    scores[i] = 0;
    ColorOrder[i] = state.derive(451, i, i);
  }
  if (state.branch(560, c > 0)) {
    const neighbor = colorMap[r * 64 + (c - 1)];
    scores[neighbor] += 2;
  }
  if (state.branch(561, r > 0 && c > 0)) {
    const neighbor = colorMap[(r - 1) * 64 + (c - 1)];
    scores[neighbor]++;
  }
  if (state.branch(562, r > 0)) {
    const neighbor = colorMap[(r - 1) * 64 + c];
    scores[neighbor] += 2;
  }
  for (let i = 0; i < PALETTE_NUM_NEIGHBORS; i++) {
    let maxScore = scores[i];
    let maxIdx = i;
    for (let j = i + 1; j < n; j++) {
      if (state.branch(563, scores[j] > maxScore)) {
        maxScore = scores[j];
        maxIdx = j;
      }
    }
    if (state.branch(564, maxIdx !== i)) {
      maxScore = scores[maxIdx];
      const maxColorOrder = ColorOrder[maxIdx];
      for (let k = maxIdx; k > i; k--) {
        scores[k] = scores[k - 1];
        ColorOrder[k] = state.derive(452, ColorOrder[k - 1], k);
      }
      scores[i] = maxScore;
      ColorOrder[i] = state.derive(453, maxColorOrder, i);
    }
  }
  state.ColorContextHash = state.derive(454, 0);
  for (let i = 0; i < PALETTE_NUM_NEIGHBORS; i++) {
    state.ColorContextHash = state.derive(455, state.ColorContextHash + scores[i] * Palette_Color_Hash_Multipliers[i]);
  }
}

/**
 * 5.11.51. Is inside function
 * https://aomediacodec.github.io/av1-spec/#is-inside-function
 */
export function is_inside(state: State, candidateR: number, candidateC: number): number {
  if (state.intercepts(132)) return state.intercept(132, is_inside, candidateR, candidateC);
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
export function is_inside_filter_region(state: State, candidateR: number, candidateC: number): number {
  if (state.intercepts(133)) return state.intercept(133, is_inside_filter_region, candidateR, candidateC);
  const colStart = 0;
  const colEnd = state.MiCols;
  const rowStart = 0;
  const rowEnd = state.MiRows;
  return candidateC >= colStart && candidateC < colEnd && candidateR >= rowStart && candidateR < rowEnd ? 1 : 0;
}

/**
 * 5.11.53. Clamp MV row function
 * https://aomediacodec.github.io/av1-spec/#clamp-mv-row-function
 */
export function clamp_mv_row(state: State, mvec: number, border: number): number {
  if (state.intercepts(134)) return state.intercept(134, clamp_mv_row, mvec, border);
  const bh4 = Num_4x4_Blocks_High[state.MiSize];
  const mbToTopEdge = 0 - state.MiRow * MI_SIZE * 8;
  const mbToBottomEdge = (state.MiRows - bh4 - state.MiRow) * MI_SIZE * 8;
  return Clip3(state, mbToTopEdge - border, mbToBottomEdge + border, mvec);
}

/**
 * 5.11.54. Clamp MV col function
 * https://aomediacodec.github.io/av1-spec/#clamp-mv-col-function
 */
export function clamp_mv_col(state: State, mvec: number, border: number): number {
  if (state.intercepts(135)) return state.intercept(135, clamp_mv_col, mvec, border);
  const bw4 = Num_4x4_Blocks_Wide[state.MiSize];
  const mbToLeftEdge = 0 - state.MiCol * MI_SIZE * 8;
  const mbToRightEdge = (state.MiCols - bw4 - state.MiCol) * MI_SIZE * 8;
  return Clip3(state, mbToLeftEdge - border, mbToRightEdge + border, mvec);
}

/**
 * 5.11.55. Clear CDEF function
 * https://aomediacodec.github.io/av1-spec/#clear-cdef-function
 */
export function clear_cdef(state: State, r: number, c: number): void {
  if (state.intercepts(136)) return state.intercept(136, clear_cdef, r, c);
  const { cdef_idx } = state.arrays;
  cdef_idx.set(r, c, -1);
  if (state.branch(565, state.use_128x128_superblock)) {
    const cdefSize4 = Num_4x4_Blocks_Wide[BLOCK_64X64];
    cdef_idx.set(r, c + cdefSize4, -1);
    cdef_idx.set(r + cdefSize4, c, -1);
    cdef_idx.set(r + cdefSize4, c + cdefSize4, -1);
  }
}

/**
 * 5.11.56. Read CDEF syntax
 * https://aomediacodec.github.io/av1-spec/#read-cdef-syntax
 */
export function read_cdef(state: State): void {
  if (state.intercepts(137)) return state.intercept(137, read_cdef);
  const { cdef_idx } = state.arrays;
  if (state.branch(566, state.skip || state.CodedLossless || !state.enable_cdef || state.allow_intrabc)) {
    return;
  }
  const cdefSize4 = Num_4x4_Blocks_Wide[BLOCK_64X64];
  const cdefMask4 = ~(cdefSize4 - 1);
  const r = state.MiRow & cdefMask4;
  const c = state.MiCol & cdefMask4;
  if (state.branch(567, cdef_idx.get(r, c) === -1)) {
    cdef_idx.set(r, c, state.begin(376, r, c).end(L(state, state.cdef_bits)));
    const w4 = Num_4x4_Blocks_Wide[state.MiSize];
    const h4 = Num_4x4_Blocks_High[state.MiSize];
    for (let i = r; i < r + h4; i += cdefSize4) {
      for (let j = c; j < c + w4; j += cdefSize4) {
        cdef_idx.set(i, j, cdef_idx.get(r, c));
      }
    }
  }
}

/**
 * 5.11.57. Read loop restoration syntax
 * https://aomediacodec.github.io/av1-spec/#read-loop-restoration-syntax
 */
export function read_lr(state: State, r: number, c: number, bSize: number): void {
  if (state.intercepts(138)) return state.intercept(138, read_lr, r, c, bSize);
  const { FrameRestorationType, LoopRestorationSize } = state.arrays;
  let numerator = 0;
  let denominator = 0;
  if (state.branch(568, state.allow_intrabc)) {
    return;
  }
  const w = Num_4x4_Blocks_Wide[bSize];
  const h = Num_4x4_Blocks_High[bSize];
  for (let plane = 0; plane < state.NumPlanes; plane++) {
    if (state.branch(569, FrameRestorationType[plane] !== RESTORE_NONE)) {
      const subX = state.branch(570, plane === 0) ? 0 : state.subsampling_x;
      const subY = state.branch(571, plane === 0) ? 0 : state.subsampling_y;
      const unitSize = LoopRestorationSize[plane];
      const unitRows = count_units_in_frame(state, unitSize, Round2(state, state.FrameHeight, subY));
      const unitCols = count_units_in_frame(state, unitSize, Round2(state, state.UpscaledWidth, subX));
      const unitRowStart = ((r * (MI_SIZE >> subY) + unitSize - 1) / unitSize) | 0;
      const unitRowEnd = Min(state, unitRows, (((r + h) * (MI_SIZE >> subY) + unitSize - 1) / unitSize) | 0);
      if (state.branch(572, state.use_superres)) {
        numerator = (MI_SIZE >> subX) * state.SuperresDenom;
        denominator = unitSize * SUPERRES_NUM;
      } else {
        numerator = MI_SIZE >> subX;
        denominator = unitSize;
      }
      const unitColStart = ((c * numerator + denominator - 1) / denominator) | 0;
      const unitColEnd = Min(state, unitCols, (((c + w) * numerator + denominator - 1) / denominator) | 0);
      for (let unitRow = unitRowStart; unitRow < unitRowEnd; unitRow++) {
        for (let unitCol = unitColStart; unitCol < unitColEnd; unitCol++) {
          read_lr_unit(state, plane, unitRow, unitCol);
        }
      }
    }
  }
}

/**
 * 5.11.57. Read loop restoration syntax
 * https://aomediacodec.github.io/av1-spec/#read-loop-restoration-syntax
 */
export function count_units_in_frame(state: State, unitSize: number, frameSize: number): number {
  if (state.intercepts(139)) return state.intercept(139, count_units_in_frame, unitSize, frameSize);
  return Max(state, ((frameSize + (unitSize >> 1)) / unitSize) | 0, 1);
}

/**
 * 5.11.58. Read loop restoration unit syntax
 * https://aomediacodec.github.io/av1-spec/#read-loop-restoration-unit-syntax
 */
export function read_lr_unit(state: State, plane: number, unitRow: number, unitCol: number): void {
  if (state.intercepts(140)) return state.intercept(140, read_lr_unit, plane, unitRow, unitCol);
  const { FrameRestorationType, LrType, LrWiener, RefLrWiener, LrSgrSet, RefSgrXqd, LrSgrXqd } = state.arrays;
  let firstCoeff = 0;
  let v = 0;
  if (state.branch(573, FrameRestorationType[plane] === RESTORE_WIENER)) {
    state.use_wiener = state.begin(377).end(read_use_wiener_symbol(state));
    state.restoration_type = state.derive(456, state.branch(574, state.use_wiener) ? RESTORE_WIENER : RESTORE_NONE);
  } else if (state.branch(575, FrameRestorationType[plane] === RESTORE_SGRPROJ)) {
    state.use_sgrproj = state.begin(378).end(read_use_sgrproj_symbol(state));
    state.restoration_type = state.derive(457, state.branch(576, state.use_sgrproj) ? RESTORE_SGRPROJ : RESTORE_NONE);
  } else {
    state.restoration_type = state.begin(379).end(read_restoration_type_symbol(state));
  }
  LrType[plane].set(unitRow, unitCol, state.restoration_type);
  if (state.branch(577, state.restoration_type === RESTORE_WIENER)) {
    for (let pass = 0; pass < 2; pass++) {
      if (state.branch(578, plane)) {
        firstCoeff = 1;
        LrWiener[plane].set(unitRow, unitCol * 6 + pass * 3, 0);
      } else {
        firstCoeff = 0;
      }
      for (let j = firstCoeff; j < 3; j++) {
        const min = Wiener_Taps_Min[j];
        const max = Wiener_Taps_Max[j];
        const k = Wiener_Taps_K[j];
        v = decode_signed_subexp_with_ref_bool(state, min, max + 1, k, RefLrWiener[plane * 6 + pass * 3 + j]);
        LrWiener[plane].set(unitRow, unitCol * 6 + pass * 3 + j, v);
        RefLrWiener[plane * 6 + pass * 3 + j] = state.derive(458, v, plane, pass, j);
      }
    }
  } else if (state.branch(579, state.restoration_type === RESTORE_SGRPROJ)) {
    state.lr_sgr_set = state.begin(380).end(L(state, SGRPROJ_PARAMS_BITS));
    LrSgrSet[plane].set(unitRow, unitCol, state.lr_sgr_set);
    for (let i = 0; i < 2; i++) {
      const radius = Sgr_Params[state.lr_sgr_set * 4 + i * 2];
      const min = Sgrproj_Xqd_Min[i];
      const max = Sgrproj_Xqd_Max[i];
      if (state.branch(580, radius)) {
        v = decode_signed_subexp_with_ref_bool(state, min, max + 1, SGRPROJ_PRJ_SUBEXP_K, RefSgrXqd[plane * 2 + i]);
      } else {
        v = 0;
        if (state.branch(581, i === 1)) {
          v = Clip3(state, min, max, (1 << SGRPROJ_PRJ_BITS) - RefSgrXqd[plane * 2]);
        }
      }
      LrSgrXqd[plane].set(unitRow, unitCol * 2 + i, v);
      RefSgrXqd[plane * 2 + i] = state.derive(459, v, plane, i);
    }
  }
}

/**
 * 5.11.58. Read loop restoration unit syntax
 * https://aomediacodec.github.io/av1-spec/#read-loop-restoration-unit-syntax
 */
export function decode_signed_subexp_with_ref_bool(
  state: State,
  low: number,
  high: number,
  k: number,
  r: number,
): number {
  if (state.intercepts(141)) return state.intercept(141, decode_signed_subexp_with_ref_bool, low, high, k, r);
  const x = decode_unsigned_subexp_with_ref_bool(state, high - low, k, r - low);
  return x + low;
}

/**
 * 5.11.58. Read loop restoration unit syntax
 * https://aomediacodec.github.io/av1-spec/#read-loop-restoration-unit-syntax
 */
export function decode_unsigned_subexp_with_ref_bool(state: State, mx: number, k: number, r: number): number {
  if (state.intercepts(142)) return state.intercept(142, decode_unsigned_subexp_with_ref_bool, mx, k, r);
  const v = decode_subexp_bool(state, mx, k);
  if (state.branch(582, r << 1 <= mx)) {
    return inverse_recenter(state, r, v);
  } else {
    return mx - 1 - inverse_recenter(state, mx - 1 - r, v);
  }
}

/**
 * 5.11.58. Read loop restoration unit syntax
 * https://aomediacodec.github.io/av1-spec/#read-loop-restoration-unit-syntax
 */
export function decode_subexp_bool(state: State, numSyms: number, k: number): number {
  if (state.intercepts(143)) return state.intercept(143, decode_subexp_bool, numSyms, k);
  let i = 0;
  let mk = 0;
  while (true) {
    const b2 = state.branch(583, i) ? k + i - 1 : k;
    const a = 1 << b2;
    if (state.branch(584, numSyms <= mk + 3 * a)) {
      state.subexp_unif_bools = state.begin(381).end(NS(state, numSyms - mk));
      return state.subexp_unif_bools + mk;
    } else {
      state.subexp_more_bools = state.begin(382).end(L(state, 1));
      if (state.branch(585, state.subexp_more_bools)) {
        i++;
        mk += a;
      } else {
        state.subexp_bools = state.begin(383).end(L(state, b2));
        return state.subexp_bools + mk;
      }
    }
  }
  return 0;
}
