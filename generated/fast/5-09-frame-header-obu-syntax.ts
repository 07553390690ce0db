// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { fatalViolation, get_position, picture_size_limit, quotient } from "../../runtime/core/wasm/index";
import { Clip3, Max, Min, Round2 } from "./4-07-mathematical-functions";
import { ns, su } from "./4-10-descriptors";
import {
  check_references,
  check_shown_frame,
  frame_header_copy,
  init_coeff_cdfs,
  init_non_coeff_cdfs,
  load_cdfs,
  load_grain_params,
  load_previous,
  load_previous_segment_ids,
  reset_grain_params,
  setup_past_independence,
} from "./6-08-frame-header-obu-semantics";
import { decode_frame_wrapup } from "./7-04-decode-frame-wrapup-process";
import { set_frame_refs } from "./7-08-set-frame-refs-process";
import { motion_field_estimation } from "./7-09-motion-field-estimation-process";
import { get_qindex } from "./7-12-reconstruction-and-dequantization";
import { f, f_wide } from "./8-01-parsing-process-for-f-n";
import {
  AFFINE,
  ALTREF2_FRAME,
  ALTREF_FRAME,
  BWDREF_FRAME,
  GM_ABS_ALPHA_BITS,
  GM_ABS_TRANS_BITS,
  GM_ABS_TRANS_ONLY_BITS,
  GM_ALPHA_PREC_BITS,
  GM_TRANS_ONLY_PREC_BITS,
  GM_TRANS_PREC_BITS,
  GOLDEN_FRAME,
  IDENTITY,
  INTER_FRAME,
  INTRA_FRAME,
  INTRA_ONLY_FRAME,
  KEY_FRAME,
  LAST2_FRAME,
  LAST3_FRAME,
  LAST_FRAME,
  MAX_SEGMENTS,
  MAX_TILE_AREA,
  MAX_TILE_COLS,
  MAX_TILE_ROWS,
  MAX_TILE_WIDTH,
  NUM_REF_FRAMES,
  OBU_FRAME,
  OBU_FRAME_HEADER,
  ONLY_4X4,
  PRIMARY_REF_NONE,
  REFS_PER_FRAME,
  RESTORATION_TILESIZE_MAX,
  RESTORE_NONE,
  ROTZOOM,
  SEG_LVL_MAX,
  SEG_LVL_REF_FRAME,
  SELECT_INTEGER_MV,
  SELECT_SCREEN_CONTENT_TOOLS,
  SUPERRES_DENOM_BITS,
  SUPERRES_DENOM_MIN,
  SUPERRES_NUM,
  SWITCHABLE,
  SWITCH_FRAME,
  TOTAL_REFS_PER_FRAME,
  TRANSLATION,
  TX_MODE_LARGEST,
  TX_MODE_SELECT,
  WARPEDMODEL_PREC_BITS,
} from "./constants";
import {
  CompGroupIdxs,
  CompoundIdxs,
  CurrFrame,
  DeltaLFs,
  FeatureData,
  FeatureEnabled,
  FrameRestorationType,
  GmType,
  InterTxSizes,
  InterpFilters,
  IsInters,
  LoopRestorationSize,
  LoopfilterTxSizes,
  LosslessArray,
  LrSgrSet,
  LrSgrXqd,
  LrType,
  LrWiener,
  MfMvs,
  MfRefFrames,
  MiColStarts,
  MiRowStarts,
  MiSizes,
  MotionFieldMvs,
  Mvs,
  OrderHints,
  PaletteColors,
  PaletteSizes,
  PrevGmParams,
  PrevSegmentIds,
  RefFrameHeight,
  RefFrameId,
  RefFrameSignBias,
  RefFrameType,
  RefFrames,
  RefOrderHint,
  RefRenderHeight,
  RefRenderWidth,
  RefUpscaledWidth,
  RefValid,
  Remap_Lr_Type,
  SegQMLevel,
  SegmentIds,
  Segmentation_Feature_Bits,
  Segmentation_Feature_Max,
  Segmentation_Feature_Signed,
  SkipModeFrame,
  SkipModes,
  Skips,
  SlotFormat,
  TxSizes,
  TxTypes,
  UVModes,
  YModes,
  ar_coeffs_cb_plus_128,
  ar_coeffs_cr_plus_128,
  ar_coeffs_y_plus_128,
  buffer_removal_time,
  cdef_idx,
  cdef_uv_pri_strength,
  cdef_uv_sec_strength,
  cdef_y_pri_strength,
  cdef_y_sec_strength,
  decoder_model_present_for_this_op,
  gm_params,
  loop_filter_level,
  loop_filter_mode_deltas,
  loop_filter_ref_deltas,
  operating_point_idc,
  point_cb_scaling,
  point_cb_value,
  point_cr_scaling,
  point_cr_value,
  point_y_scaling,
  point_y_value,
  ref_frame_idx,
  ref_order_hint,
  state,
  uncompressed_header_expectedFrameId,
} from "./state";

/**
 * 5.9.1. General frame header OBU syntax
 * https://aomediacodec.github.io/av1-spec/#general-frame-header-obu-syntax
 */
export function frame_header_obu(): void {
  if (state.obu_type === OBU_FRAME_HEADER || state.obu_type === OBU_FRAME) {
    if (!(state.SeenFrameHeader === 0)) fatalViolation(33, f64(state.SeenFrameHeader), 0, 0, 0);
  }
  if (!(state.SequenceFormat !== 0)) fatalViolation(34, 0, 0, 0, 0);
  if (state.SeenFrameHeader === 1) {
    frame_header_copy();
  } else {
    state.SeenFrameHeader = 1;
    const headerStart: i32 = get_position();
    uncompressed_header();
    state.FrameFormat = state.SequenceFormat * 2 + state.use_128x128_superblock;
    state.FrameHeaderBits = get_position() - headerStart;
    if (state.show_existing_frame !== 0) {
      check_shown_frame(state.frame_to_show_map_idx);
      decode_frame_wrapup();
      state.SeenFrameHeader = 0;
    } else {
      state.TileNum = 0;
      state.SeenFrameHeader = 1;
    }
  }
}

/**
 * 5.9.2. Uncompressed header syntax
 * https://aomediacodec.github.io/av1-spec/#uncompressed-header-syntax
 */
export function uncompressed_header(): void {
  const expectedFrameId = uncompressed_header_expectedFrameId;
  let idLen: i32 = 0;
  state.FrameFormat = 0;
  if (state.frame_id_numbers_present_flag !== 0) {
    idLen = state.additional_frame_id_length_minus_1 + state.delta_frame_id_length_minus_2 + 3;
  }
  const allFrames: i32 = (1 << NUM_REF_FRAMES) - 1;
  if (state.reduced_still_picture_header !== 0) {
    state.show_existing_frame = 0;
    state.frame_type = KEY_FRAME;
    state.FrameIsIntra = 1;
    state.show_frame = 1;
    state.showable_frame = 0;
  } else {
    state.show_existing_frame = f(1);
    if (state.show_existing_frame === 1) {
      state.frame_to_show_map_idx = f(3);
      if (state.decoder_model_info_present_flag !== 0 && state.equal_picture_interval === 0) {
        temporal_point_info();
      }
      state.refresh_frame_flags = 0;
      if (state.frame_id_numbers_present_flag !== 0) {
        state.display_frame_id = f(idLen);
      }
      state.frame_type = RefFrameType[state.frame_to_show_map_idx];
      if (state.frame_type === KEY_FRAME) {
        state.refresh_frame_flags = allFrames;
      }
      if (state.film_grain_params_present !== 0) {
        load_grain_params(state.frame_to_show_map_idx);
      }
      if (state.obu_type === OBU_FRAME) {
        if (!(state.show_existing_frame === 0)) fatalViolation(36, f64(state.show_existing_frame), 0, 0, 0);
      }
      return;
    }
    state.frame_type = f(2);
    state.FrameIsIntra = state.frame_type === INTRA_ONLY_FRAME || state.frame_type === KEY_FRAME ? 1 : 0;
    state.show_frame = f(1);
    if (state.show_frame !== 0 && state.decoder_model_info_present_flag !== 0 && state.equal_picture_interval === 0) {
      temporal_point_info();
    }
    if (state.show_frame !== 0) {
      state.showable_frame = state.frame_type !== KEY_FRAME ? 1 : 0;
    } else {
      state.showable_frame = f(1);
    }
    if (state.frame_type === SWITCH_FRAME || (state.frame_type === KEY_FRAME && state.show_frame !== 0)) {
      state.error_resilient_mode = 1;
    } else {
      state.error_resilient_mode = f(1);
    }
  }
  if (state.obu_type === OBU_FRAME) {
    if (!(state.show_existing_frame === 0)) fatalViolation(36, f64(state.show_existing_frame), 0, 0, 0);
  }
  if (state.frame_type === KEY_FRAME && state.show_frame !== 0) {
    RefValid.fill(0, 0, NUM_REF_FRAMES);
    RefOrderHint.fill(0, 0, NUM_REF_FRAMES);
    OrderHints.fill(0, LAST_FRAME, LAST_FRAME + REFS_PER_FRAME);
  }
  state.disable_cdf_update = f(1);
  if (state.seq_force_screen_content_tools === SELECT_SCREEN_CONTENT_TOOLS) {
    state.allow_screen_content_tools = f(1);
  } else {
    state.allow_screen_content_tools = state.seq_force_screen_content_tools;
  }
  if (state.allow_screen_content_tools !== 0) {
    if (state.seq_force_integer_mv === SELECT_INTEGER_MV) {
      state.force_integer_mv = f(1);
    } else {
      state.force_integer_mv = state.seq_force_integer_mv;
    }
  } else {
    state.force_integer_mv = 0;
  }
  if (state.FrameIsIntra !== 0) {
    state.force_integer_mv = 1;
  }
  if (state.frame_id_numbers_present_flag !== 0) {
    state.PrevFrameID = state.current_frame_id;
    state.current_frame_id = f(idLen);
    if (state.FollowsFrame !== 0 && (state.frame_type !== KEY_FRAME || state.show_frame === 0)) {
    }
    state.FollowsFrame = 1;
    mark_ref_frames(idLen);
  } else {
    state.current_frame_id = 0;
  }
  if (state.frame_type === SWITCH_FRAME) {
    state.frame_size_override_flag = 1;
  } else if (state.reduced_still_picture_header !== 0) {
    state.frame_size_override_flag = 0;
  } else {
    state.frame_size_override_flag = f(1);
  }
  state.order_hint = f(state.OrderHintBits);
  state.OrderHint = state.order_hint;
  if (state.FrameIsIntra !== 0 || state.error_resilient_mode !== 0) {
    state.primary_ref_frame = PRIMARY_REF_NONE;
  } else {
    state.primary_ref_frame = f(3);
  }
  if (state.decoder_model_info_present_flag !== 0) {
    state.buffer_removal_time_present_flag = f(1);
    if (state.buffer_removal_time_present_flag !== 0) {
      for (let opNum: i32 = 0; opNum <= state.operating_points_cnt_minus_1; opNum++) {
        if (decoder_model_present_for_this_op[opNum] !== 0) {
          const opPtIdc: i32 = operating_point_idc[opNum];
          const inTemporalLayer: i32 = (opPtIdc >> state.temporal_id) & 1;
          const inSpatialLayer: i32 = (opPtIdc >> (state.spatial_id + 8)) & 1;
          if (opPtIdc === 0 || (inTemporalLayer !== 0 && inSpatialLayer !== 0)) {
            const n: i32 = state.buffer_removal_time_length_minus_1 + 1;
            buffer_removal_time[opNum] = f_wide(i64(n));
          }
        }
      }
    }
  }
  state.allow_high_precision_mv = 0;
  state.use_ref_frame_mvs = 0;
  state.allow_intrabc = 0;
  if (state.frame_type === SWITCH_FRAME || (state.frame_type === KEY_FRAME && state.show_frame !== 0)) {
    state.refresh_frame_flags = allFrames;
  } else {
    state.refresh_frame_flags = f(8);
  }
  if (state.FrameIsIntra === 0 || state.refresh_frame_flags !== allFrames) {
    if (state.error_resilient_mode !== 0 && state.enable_order_hint !== 0) {
      for (let i: i32 = 0; i < NUM_REF_FRAMES; i++) {
        ref_order_hint[i] = f(state.OrderHintBits);
        if (ref_order_hint[i] !== RefOrderHint[i]) {
          RefValid[i] = 0;
        }
      }
      for (let slot: i32 = 0; slot < NUM_REF_FRAMES; slot++) {
        if (SlotFormat[slot] <= 0 || ref_order_hint[slot] !== RefOrderHint[slot]) {
          SlotFormat[slot] = -1;
          RefValid[slot] = 0;
          RefOrderHint[slot] = ref_order_hint[slot];
        }
      }
    }
  }
  if (state.FrameIsIntra !== 0) {
    frame_size();
    render_size();
    if (state.allow_screen_content_tools !== 0 && state.UpscaledWidth === state.FrameWidth) {
      state.allow_intrabc = f(1);
    }
  } else {
    if (state.enable_order_hint === 0) {
      state.frame_refs_short_signaling = 0;
    } else {
      state.frame_refs_short_signaling = f(1);
      if (state.frame_refs_short_signaling !== 0) {
        state.last_frame_idx = f(3);
        state.gold_frame_idx = f(3);
        set_frame_refs();
      }
    }
    for (let i: i32 = 0; i < REFS_PER_FRAME; i++) {
      if (state.frame_refs_short_signaling === 0) {
        ref_frame_idx[i] = f(3);
      }
      if (state.frame_id_numbers_present_flag !== 0) {
        const n: i32 = state.delta_frame_id_length_minus_2 + 2;
        state.delta_frame_id_minus_1 = f(n);
        state.DeltaFrameId = state.delta_frame_id_minus_1 + 1;
        expectedFrameId[i] = (state.current_frame_id + (1 << idLen) - state.DeltaFrameId) % (1 << idLen);
        if (SlotFormat[ref_frame_idx[i]] > 0 && expectedFrameId[i] !== RefFrameId[ref_frame_idx[i]]) {
          SlotFormat[ref_frame_idx[i]] = 0 - state.error_resilient_mode;
        }
      }
    }
    if (state.frame_size_override_flag !== 0 && state.error_resilient_mode === 0) {
      frame_size_with_refs();
    } else {
      frame_size();
      render_size();
    }
    if (state.force_integer_mv !== 0) {
      state.allow_high_precision_mv = 0;
    } else {
      state.allow_high_precision_mv = f(1);
    }
    check_references();
    read_interpolation_filter();
    state.is_motion_mode_switchable = f(1);
    if (state.error_resilient_mode !== 0 || state.enable_ref_frame_mvs === 0) {
      state.use_ref_frame_mvs = 0;
    } else {
      state.use_ref_frame_mvs = f(1);
    }
    for (let i: i32 = 0; i < REFS_PER_FRAME; i++) {
      const refFrame: i32 = LAST_FRAME + i;
      const hint: i32 = RefOrderHint[ref_frame_idx[i]];
      OrderHints[refFrame] = hint;
      if (state.enable_order_hint === 0) {
        RefFrameSignBias[refFrame] = 0;
      } else {
        RefFrameSignBias[refFrame] = get_relative_dist(hint, state.OrderHint) > 0 ? 1 : 0;
      }
    }
  }
  if (state.reduced_still_picture_header !== 0 || state.disable_cdf_update !== 0) {
    state.disable_frame_end_update_cdf = 1;
  } else {
    state.disable_frame_end_update_cdf = f(1);
  }
  if (state.primary_ref_frame === PRIMARY_REF_NONE) {
    init_non_coeff_cdfs();
    PrevSegmentIds.own();
    setup_past_independence();
  } else {
    load_cdfs(ref_frame_idx[state.primary_ref_frame]);
    load_previous();
  }
  if (state.use_ref_frame_mvs === 1) {
    for (let i: i32 = 0; i < REFS_PER_FRAME; i++) {
      if (!(SlotFormat[ref_frame_idx[i]] > 0)) fatalViolation(41, f64(ref_frame_idx[i]), 0, 0, 0);
    }
    motion_field_estimation();
  }
  tile_info();
  quantization_params();
  segmentation_params();
  delta_q_params();
  delta_lf_params();
  if (state.primary_ref_frame === PRIMARY_REF_NONE) {
    init_coeff_cdfs();
  } else {
    load_previous_segment_ids();
  }
  state.CodedLossless = 1;
  for (let segmentId: i32 = 0; segmentId < MAX_SEGMENTS; segmentId++) {
    const qindex: i32 = get_qindex(1, segmentId);
    LosslessArray[segmentId] =
      qindex === 0 &&
      state.DeltaQYDc === 0 &&
      state.DeltaQUAc === 0 &&
      state.DeltaQUDc === 0 &&
      state.DeltaQVAc === 0 &&
      state.DeltaQVDc === 0
        ? 1
        : 0;
    if (LosslessArray[segmentId] === 0) {
      state.CodedLossless = 0;
    }
    if (state.using_qmatrix !== 0) {
      if (LosslessArray[segmentId] !== 0) {
        SegQMLevel[segmentId] = 15;
        SegQMLevel[segmentId + 8] = 15;
        SegQMLevel[segmentId + 16] = 15;
      } else {
        SegQMLevel[segmentId] = state.qm_y;
        SegQMLevel[segmentId + 8] = state.qm_u;
        SegQMLevel[segmentId + 16] = state.qm_v;
      }
    }
  }
  state.AllLossless = state.CodedLossless !== 0 && state.FrameWidth === state.UpscaledWidth ? 1 : 0;
  loop_filter_params();
  cdef_params();
  lr_params();
  read_tx_mode();
  frame_reference_mode();
  skip_mode_params();
  if (state.FrameIsIntra !== 0 || state.error_resilient_mode !== 0 || state.enable_warped_motion === 0) {
    state.allow_warped_motion = 0;
  } else {
    state.allow_warped_motion = f(1);
  }
  state.reduced_tx_set = f(1);
  global_motion_params();
  film_grain_params();
}

/**
 * 5.9.3. Get relative distance function
 * https://aomediacodec.github.io/av1-spec/#get-relative-distance-function
 */
export function get_relative_dist(a: i32, b: i32): i32 {
  if (state.enable_order_hint === 0) {
    return 0;
  }
  let diff: i32 = a - b;
  const m: i32 = 1 << (state.OrderHintBits - 1);
  diff = (diff & (m - 1)) - (diff & m);
  return diff;
}

/**
 * 5.9.4. Reference frame marking function
 * https://aomediacodec.github.io/av1-spec/#reference-frame-marking-function
 */
export function mark_ref_frames(idLen: i32): void {
  const diffLen: i32 = state.delta_frame_id_length_minus_2 + 2;
  for (let i: i32 = 0; i < NUM_REF_FRAMES; i++) {
    if (state.current_frame_id > 1 << diffLen) {
      if (RefFrameId[i] > state.current_frame_id || RefFrameId[i] < state.current_frame_id - (1 << diffLen)) {
        RefValid[i] = 0;
      }
    } else if (
      RefFrameId[i] > state.current_frame_id &&
      RefFrameId[i] < (1 << idLen) + state.current_frame_id - (1 << diffLen)
    ) {
      RefValid[i] = 0;
    }
  }
}

/**
 * 5.9.5. Frame size syntax
 * https://aomediacodec.github.io/av1-spec/#frame-size-syntax
 */
export function frame_size(): void {
  if (state.frame_size_override_flag !== 0) {
    let n: i32 = state.frame_width_bits_minus_1 + 1;
    state.frame_width_minus_1 = f(n);
    n = state.frame_height_bits_minus_1 + 1;
    state.frame_height_minus_1 = f(n);
    state.FrameWidth = state.frame_width_minus_1 + 1;
    state.FrameHeight = state.frame_height_minus_1 + 1;
  } else {
    state.FrameWidth = state.max_frame_width_minus_1 + 1;
    state.FrameHeight = state.max_frame_height_minus_1 + 1;
  }
  superres_params();
  compute_image_size();
}

/**
 * 5.9.6. Render size syntax
 * https://aomediacodec.github.io/av1-spec/#render-size-syntax
 */
export function render_size(): void {
  state.render_and_frame_size_different = f(1);
  if (state.render_and_frame_size_different === 1) {
    state.render_width_minus_1 = f(16);
    state.render_height_minus_1 = f(16);
    state.RenderWidth = state.render_width_minus_1 + 1;
    state.RenderHeight = state.render_height_minus_1 + 1;
  } else {
    state.RenderWidth = state.UpscaledWidth;
    state.RenderHeight = state.FrameHeight;
  }
}

/**
 * 5.9.7. Frame size with refs syntax
 * https://aomediacodec.github.io/av1-spec/#frame-size-with-refs-syntax
 */
export function frame_size_with_refs(): void {
  for (let i: i32 = 0; i < REFS_PER_FRAME; i++) {
    state.found_ref = f(1);
    if (!(state.found_ref === 0 || SlotFormat[ref_frame_idx[i]] > 0))
      fatalViolation(45, f64(ref_frame_idx[i]), 0, 0, 0);
    if (state.found_ref === 1) {
      state.UpscaledWidth = RefUpscaledWidth[ref_frame_idx[i] + 1];
      state.FrameWidth = state.UpscaledWidth;
      state.FrameHeight = RefFrameHeight[ref_frame_idx[i] + 1];
      state.RenderWidth = RefRenderWidth[ref_frame_idx[i]];
      state.RenderHeight = RefRenderHeight[ref_frame_idx[i]];
      break;
    }
  }
  if (state.found_ref === 0) {
    frame_size();
    render_size();
  } else {
    superres_params();
    compute_image_size();
  }
}

/**
 * 5.9.8. Superres params syntax
 * https://aomediacodec.github.io/av1-spec/#superres-params-syntax
 */
export function superres_params(): void {
  if (state.enable_superres !== 0) {
    state.use_superres = f(1);
  } else {
    state.use_superres = 0;
  }
  if (state.use_superres !== 0) {
    state.coded_denom = f(SUPERRES_DENOM_BITS);
    state.SuperresDenom = state.coded_denom + SUPERRES_DENOM_MIN;
  } else {
    state.SuperresDenom = SUPERRES_NUM;
  }
  state.UpscaledWidth = state.FrameWidth;
  state.FrameWidth = quotient<i32>(state.UpscaledWidth * SUPERRES_NUM + state.SuperresDenom / 2, state.SuperresDenom);
}

/**
 * 5.9.9. Compute image size function
 * https://aomediacodec.github.io/av1-spec/#compute-image-size-function
 */
export function compute_image_size(): void {
  const limit: i32 = picture_size_limit();
  if (!(i64(state.UpscaledWidth) * i64(state.FrameHeight) <= i64(limit)))
    fatalViolation(46, f64(state.UpscaledWidth), f64(state.FrameHeight), f64(limit), 0);
  state.MiCols = 2 * ((state.FrameWidth + 7) >> 3);
  state.MiRows = 2 * ((state.FrameHeight + 7) >> 3);
  YModes.allocate(state.MiRows, state.MiCols, 32, 32);
  UVModes.allocate(state.MiRows, state.MiCols, 32, 32);
  RefFrames.allocate(state.MiRows, state.MiCols * 2, 32, 64);
  RefFrames.fill(-128);
  CompGroupIdxs.allocate(state.MiRows, state.MiCols, 32, 32);
  CompoundIdxs.allocate(state.MiRows, state.MiCols, 32, 32);
  InterpFilters.allocate(state.MiRows, state.MiCols * 2, 32, 64);
  Mvs.allocate(state.MiRows, state.MiCols * 4, 32, 128);
  IsInters.allocate(state.MiRows, state.MiCols, 32, 32);
  SkipModes.allocate(state.MiRows, state.MiCols, 32, 32);
  Skips.allocate(state.MiRows, state.MiCols, 32, 32);
  TxSizes.allocate(state.MiRows, state.MiCols, 32, 32);
  InterTxSizes.allocate(state.MiRows, state.MiCols, 32, 32);
  TxTypes.allocate(state.MiRows, state.MiCols, 32, 32);
  MiSizes.allocate(state.MiRows, state.MiCols, 32, 32);
  SegmentIds.allocate(state.MiRows, state.MiCols, 32, 32);
  PrevSegmentIds.allocate(state.MiRows, state.MiCols, 32, 32);
  for (let grid: i32 = 0; grid < 2; grid++) {
    PaletteSizes[grid].allocate(state.MiRows, state.MiCols, 32, 32);
  }
  for (let grid: i32 = 0; grid < 2; grid++) {
    PaletteColors[grid].allocate(state.MiRows, state.MiCols * 8, 32, 256);
  }
  DeltaLFs.allocate(state.MiRows, state.MiCols * 4, 32, 128);
  for (let grid: i32 = 0; grid < 3; grid++) {
    LoopfilterTxSizes[grid].allocate(state.MiRows, state.MiCols, 32, 32);
  }
  cdef_idx.allocate(state.MiRows, state.MiCols, 32, 32);
  MfRefFrames.allocate(state.MiRows, state.MiCols, 32, 32);
  MfMvs.allocate(state.MiRows, state.MiCols * 2, 32, 64);
  for (let grid: i32 = 0; grid < 8; grid++) {
    MotionFieldMvs[grid].allocate(state.MiRows >> 1, (state.MiCols >> 1) * 2, 16, 32);
  }
  for (let grid: i32 = 0; grid < 3; grid++) {
    LrType[grid].allocate((state.FrameHeight >> 5) + 1, (state.UpscaledWidth >> 5) + 1, 1, 1);
  }
  for (let grid: i32 = 0; grid < 3; grid++) {
    LrWiener[grid].allocate((state.FrameHeight >> 5) + 1, ((state.UpscaledWidth >> 5) + 1) * 6, 1, 6);
  }
  for (let grid: i32 = 0; grid < 3; grid++) {
    LrSgrSet[grid].allocate((state.FrameHeight >> 5) + 1, (state.UpscaledWidth >> 5) + 1, 1, 1);
  }
  for (let grid: i32 = 0; grid < 3; grid++) {
    LrSgrXqd[grid].allocate((state.FrameHeight >> 5) + 1, ((state.UpscaledWidth >> 5) + 1) * 2, 1, 2);
  }
  for (let grid: i32 = 0; grid < 3; grid++) {
    CurrFrame[grid].allocate(
      grid !== 0 ? Round2(state.FrameHeight, state.subsampling_y) : state.FrameHeight,
      grid !== 0 ? Round2(state.FrameWidth, state.subsampling_x) : state.FrameWidth,
      128,
      128,
    );
  }
}

/**
 * 5.9.10. Interpolation filter syntax
 * https://aomediacodec.github.io/av1-spec/#interpolation-filter-syntax
 */
export function read_interpolation_filter(): void {
  state.is_filter_switchable = f(1);
  if (state.is_filter_switchable === 1) {
    state.interpolation_filter = SWITCHABLE;
  } else {
    state.interpolation_filter = f(2);
  }
}

/**
 * 5.9.11. Loop filter params syntax
 * https://aomediacodec.github.io/av1-spec/#loop-filter-params-syntax
 */
export function loop_filter_params(): void {
  if (state.CodedLossless !== 0 || state.allow_intrabc !== 0) {
    loop_filter_level[0] = 0;
    loop_filter_level[1] = 0;
    loop_filter_ref_deltas[INTRA_FRAME] = 1;
    loop_filter_ref_deltas[LAST_FRAME] = 0;
    loop_filter_ref_deltas[LAST2_FRAME] = 0;
    loop_filter_ref_deltas[LAST3_FRAME] = 0;
    loop_filter_ref_deltas[BWDREF_FRAME] = 0;
    loop_filter_ref_deltas[GOLDEN_FRAME] = -1;
    loop_filter_ref_deltas[ALTREF_FRAME] = -1;
    loop_filter_ref_deltas[ALTREF2_FRAME] = -1;
    loop_filter_mode_deltas.fill(0, 0, 2);
    return;
  }
  loop_filter_level[0] = f(6);
  loop_filter_level[1] = f(6);
  if (state.NumPlanes > 1) {
    if (loop_filter_level[0] !== 0 || loop_filter_level[1] !== 0) {
      loop_filter_level[2] = f(6);
      loop_filter_level[3] = f(6);
    }
  }
  state.loop_filter_sharpness = f(3);
  state.loop_filter_delta_enabled = f(1);
  if (state.loop_filter_delta_enabled === 1) {
    state.loop_filter_delta_update = f(1);
    if (state.loop_filter_delta_update === 1) {
      for (let i: i32 = 0; i < TOTAL_REFS_PER_FRAME; i++) {
        state.update_ref_delta = f(1);
        if (state.update_ref_delta === 1) {
          loop_filter_ref_deltas[i] = su(1 + 6);
        }
      }
      for (let i: i32 = 0; i < 2; i++) {
        state.update_mode_delta = f(1);
        if (state.update_mode_delta === 1) {
          loop_filter_mode_deltas[i] = su(1 + 6);
        }
      }
    }
  }
}

/**
 * 5.9.12. Quantization params syntax
 * https://aomediacodec.github.io/av1-spec/#quantization-params-syntax
 */
export function quantization_params(): void {
  state.base_q_idx = f(8);
  state.DeltaQYDc = read_delta_q();
  if (state.NumPlanes > 1) {
    if (state.separate_uv_delta_q !== 0) {
      state.diff_uv_delta = f(1);
    } else {
      state.diff_uv_delta = 0;
    }
    state.DeltaQUDc = read_delta_q();
    state.DeltaQUAc = read_delta_q();
    if (state.diff_uv_delta !== 0) {
      state.DeltaQVDc = read_delta_q();
      state.DeltaQVAc = read_delta_q();
    } else {
      state.DeltaQVDc = state.DeltaQUDc;
      state.DeltaQVAc = state.DeltaQUAc;
    }
  } else {
    state.DeltaQUDc = 0;
    state.DeltaQUAc = 0;
    state.DeltaQVDc = 0;
    state.DeltaQVAc = 0;
  }
  state.using_qmatrix = f(1);
  if (state.using_qmatrix !== 0) {
    state.qm_y = f(4);
    state.qm_u = f(4);
    if (state.separate_uv_delta_q === 0) {
      state.qm_v = state.qm_u;
    } else {
      state.qm_v = f(4);
    }
  }
}

/**
 * 5.9.13. Delta quantizer syntax
 * https://aomediacodec.github.io/av1-spec/#delta-quantizer-syntax
 */
export function read_delta_q(): i32 {
  state.delta_coded = f(1);
  if (state.delta_coded !== 0) {
    state.delta_q = su(1 + 6);
  } else {
    state.delta_q = 0;
  }
  return state.delta_q;
}

/**
 * 5.9.14. Segmentation params syntax
 * https://aomediacodec.github.io/av1-spec/#segmentation-params-syntax
 */
export function segmentation_params(): void {
  state.segmentation_enabled = f(1);
  if (state.segmentation_enabled === 1) {
    if (state.primary_ref_frame === PRIMARY_REF_NONE) {
      state.segmentation_update_map = 1;
      state.segmentation_temporal_update = 0;
      state.segmentation_update_data = 1;
    } else {
      state.segmentation_update_map = f(1);
      if (state.segmentation_update_map === 1) {
        state.segmentation_temporal_update = f(1);
      }
      state.segmentation_update_data = f(1);
    }
    if (state.segmentation_update_data === 1) {
      for (let i: i32 = 0; i < MAX_SEGMENTS; i++) {
        for (let j: i32 = 0; j < SEG_LVL_MAX; j++) {
          state.feature_enabled = f(1);
          FeatureEnabled[i * 8 + j] = state.feature_enabled;
          let clippedValue: i32 = 0;
          if (state.feature_enabled === 1) {
            const bitsToRead: i32 = Segmentation_Feature_Bits[j];
            const limit: i32 = Segmentation_Feature_Max[j];
            if (Segmentation_Feature_Signed[j] === 1) {
              state.feature_value = su(1 + bitsToRead);
              clippedValue = Clip3(0 - limit, limit, state.feature_value);
            } else {
              state.feature_value = f(bitsToRead);
              clippedValue = Clip3(0, limit, state.feature_value);
            }
          }
          FeatureData[i * 8 + j] = clippedValue;
        }
      }
    }
  } else {
    for (let i: i32 = 0; i < MAX_SEGMENTS; i++) {
      FeatureEnabled.fill(0, i * 8, i * 8 + SEG_LVL_MAX);
      FeatureData.fill(0, i * 8, i * 8 + SEG_LVL_MAX);
    }
  }
  state.SegIdPreSkip = 0;
  state.LastActiveSegId = 0;
  for (let i: i32 = 0; i < MAX_SEGMENTS; i++) {
    for (let j: i32 = 0; j < SEG_LVL_MAX; j++) {
      if (FeatureEnabled[i * 8 + j] !== 0) {
        state.LastActiveSegId = i;
        if (j >= SEG_LVL_REF_FRAME) {
          state.SegIdPreSkip = 1;
        }
      }
    }
  }
}

/**
 * 5.9.15. Tile info syntax
 * https://aomediacodec.github.io/av1-spec/#tile-info-syntax
 */
export function tile_info(): void {
  let i: i32 = 0;
  let startSb: i32 = 0;
  const sbCols: i32 = state.use_128x128_superblock !== 0 ? (state.MiCols + 31) >> 5 : (state.MiCols + 15) >> 4;
  const sbRows: i32 = state.use_128x128_superblock !== 0 ? (state.MiRows + 31) >> 5 : (state.MiRows + 15) >> 4;
  const sbShift: i32 = state.use_128x128_superblock !== 0 ? 5 : 4;
  const sbSize: i32 = sbShift + 2;
  const maxTileWidthSb: i32 = MAX_TILE_WIDTH >> sbSize;
  let maxTileAreaSb: i32 = MAX_TILE_AREA >> (2 * sbSize);
  const minLog2TileCols: i32 = tile_log2(maxTileWidthSb, sbCols);
  const maxLog2TileCols: i32 = tile_log2(1, Min(sbCols, MAX_TILE_COLS));
  const maxLog2TileRows: i32 = tile_log2(1, Min(sbRows, MAX_TILE_ROWS));
  const minLog2Tiles: i32 = Max(minLog2TileCols, tile_log2(maxTileAreaSb, sbRows * sbCols));
  state.uniform_tile_spacing_flag = f(1);
  if (state.uniform_tile_spacing_flag !== 0) {
    state.TileColsLog2 = minLog2TileCols;
    while (state.TileColsLog2 < maxLog2TileCols) {
      state.increment_tile_cols_log2 = f(1);
      if (state.increment_tile_cols_log2 === 1) {
        state.TileColsLog2++;
      } else {
        break;
      }
    }
    const tileWidthSb: i32 = (sbCols + (1 << state.TileColsLog2) - 1) >> state.TileColsLog2;
    i = 0;
    for (startSb = 0; startSb < sbCols; startSb += tileWidthSb) {
      MiColStarts[i] = startSb << sbShift;
      i++;
    }
    MiColStarts[i] = state.MiCols;
    state.TileCols = i;
    const minLog2TileRows: i32 = Max(minLog2Tiles - state.TileColsLog2, 0);
    state.TileRowsLog2 = minLog2TileRows;
    while (state.TileRowsLog2 < maxLog2TileRows) {
      state.increment_tile_rows_log2 = f(1);
      if (state.increment_tile_rows_log2 === 1) {
        state.TileRowsLog2++;
      } else {
        break;
      }
    }
    const tileHeightSb: i32 = (sbRows + (1 << state.TileRowsLog2) - 1) >> state.TileRowsLog2;
    i = 0;
    for (startSb = 0; startSb < sbRows; startSb += tileHeightSb) {
      MiRowStarts[i] = startSb << sbShift;
      i++;
    }
    MiRowStarts[i] = state.MiRows;
    state.TileRows = i;
  } else {
    let widestTileSb: i32 = 0;
    startSb = 0;
    for (i = 0; startSb < sbCols; i++) {
      MiColStarts[i] = startSb << sbShift;
      const maxWidth: i32 = Min(sbCols - startSb, maxTileWidthSb);
      state.width_in_sbs_minus_1 = ns(maxWidth);
      const sizeSb: i32 = state.width_in_sbs_minus_1 + 1;
      widestTileSb = Max(sizeSb, widestTileSb);
      startSb += sizeSb;
    }
    MiColStarts[i] = state.MiCols;
    state.TileCols = i;
    state.TileColsLog2 = tile_log2(1, state.TileCols);
    if (minLog2Tiles > 0) {
      maxTileAreaSb = (sbRows * sbCols) >> (minLog2Tiles + 1);
    } else {
      maxTileAreaSb = sbRows * sbCols;
    }
    const maxTileHeightSb: i32 = Max(quotient<i32>(maxTileAreaSb, widestTileSb), 1);
    startSb = 0;
    for (i = 0; startSb < sbRows; i++) {
      MiRowStarts[i] = startSb << sbShift;
      const maxHeight: i32 = Min(sbRows - startSb, maxTileHeightSb);
      state.height_in_sbs_minus_1 = ns(maxHeight);
      const sizeSb: i32 = state.height_in_sbs_minus_1 + 1;
      startSb += sizeSb;
    }
    MiRowStarts[i] = state.MiRows;
    state.TileRows = i;
    state.TileRowsLog2 = tile_log2(1, state.TileRows);
  }
  if (!(state.TileRows <= MAX_TILE_ROWS)) fatalViolation(51, f64(state.TileRows), 0, 0, 0);
  if (!(state.TileCols <= MAX_TILE_COLS)) fatalViolation(52, f64(state.TileCols), 0, 0, 0);
  if (state.TileColsLog2 > 0 || state.TileRowsLog2 > 0) {
    state.context_update_tile_id = f(state.TileRowsLog2 + state.TileColsLog2);
    state.tile_size_bytes_minus_1 = f(2);
    state.TileSizeBytes = state.tile_size_bytes_minus_1 + 1;
  } else {
    state.context_update_tile_id = 0;
  }
  if (!(state.context_update_tile_id < state.TileCols * state.TileRows))
    fatalViolation(53, f64(state.context_update_tile_id), f64(state.TileCols), f64(state.TileRows), 0);
}

/**
 * 5.9.16. Tile size calculation function
 * https://aomediacodec.github.io/av1-spec/#tile-size-calculation-function
 */
export function tile_log2(blkSize: i32, target: i32): i32 {
  let k: i32 = 0;
  for (k = 0; i64(blkSize) << i64(k) < i64(target); k++) {}
  return k;
}

/**
 * 5.9.17. Quantizer index delta parameters syntax
 * https://aomediacodec.github.io/av1-spec/#quantizer-index-delta-parameters-syntax
 */
export function delta_q_params(): void {
  state.delta_q_res = 0;
  state.delta_q_present = 0;
  if (state.base_q_idx > 0) {
    state.delta_q_present = f(1);
  }
  if (state.delta_q_present !== 0) {
    state.delta_q_res = f(2);
  }
}

/**
 * 5.9.18. Loop filter delta parameters syntax
 * https://aomediacodec.github.io/av1-spec/#loop-filter-delta-parameters-syntax
 */
export function delta_lf_params(): void {
  state.delta_lf_present = 0;
  state.delta_lf_res = 0;
  state.delta_lf_multi = 0;
  if (state.delta_q_present !== 0) {
    if (state.allow_intrabc === 0) {
      state.delta_lf_present = f(1);
    }
    if (state.delta_lf_present !== 0) {
      state.delta_lf_res = f(2);
      state.delta_lf_multi = f(1);
    }
  }
}

/**
 * 5.9.19. CDEF params syntax
 * https://aomediacodec.github.io/av1-spec/#cdef-params-syntax
 */
export function cdef_params(): void {
  if (state.CodedLossless !== 0 || state.allow_intrabc !== 0 || state.enable_cdef === 0) {
    state.cdef_bits = 0;
    cdef_y_pri_strength[0] = 0;
    cdef_y_sec_strength[0] = 0;
    cdef_uv_pri_strength[0] = 0;
    cdef_uv_sec_strength[0] = 0;
    state.CdefDamping = 3;
    return;
  }
  state.cdef_damping_minus_3 = f(2);
  state.CdefDamping = state.cdef_damping_minus_3 + 3;
  state.cdef_bits = f(2);
  for (let i: i32 = 0; i < 1 << state.cdef_bits; i++) {
    cdef_y_pri_strength[i] = f(4);
    cdef_y_sec_strength[i] = f(2);
    if (cdef_y_sec_strength[i] === 3) {
      cdef_y_sec_strength[i] = cdef_y_sec_strength[i] + 1;
    }
    if (state.NumPlanes > 1) {
      cdef_uv_pri_strength[i] = f(4);
      cdef_uv_sec_strength[i] = f(2);
      if (cdef_uv_sec_strength[i] === 3) {
        cdef_uv_sec_strength[i] = cdef_uv_sec_strength[i] + 1;
      }
    }
  }
}

/**
 * 5.9.20. Loop restoration params syntax
 * https://aomediacodec.github.io/av1-spec/#loop-restoration-params-syntax
 */
export function lr_params(): void {
  if (state.AllLossless !== 0 || state.allow_intrabc !== 0 || state.enable_restoration === 0) {
    FrameRestorationType[0] = RESTORE_NONE;
    FrameRestorationType[1] = RESTORE_NONE;
    FrameRestorationType[2] = RESTORE_NONE;
    state.UsesLr = 0;
    return;
  }
  state.UsesLr = 0;
  let usesChromaLr: i32 = 0;
  for (let i: i32 = 0; i < state.NumPlanes; i++) {
    state.lr_type = f(2);
    FrameRestorationType[i] = Remap_Lr_Type[state.lr_type];
    if (FrameRestorationType[i] !== RESTORE_NONE) {
      state.UsesLr = 1;
      if (i > 0) {
        usesChromaLr = 1;
      }
    }
  }
  if (state.UsesLr !== 0) {
    if (state.use_128x128_superblock !== 0) {
      state.lr_unit_shift = f(1);
      state.lr_unit_shift++;
    } else {
      state.lr_unit_shift = f(1);
      if (state.lr_unit_shift !== 0) {
        state.lr_unit_extra_shift = f(1);
        state.lr_unit_shift += state.lr_unit_extra_shift;
      }
    }
    LoopRestorationSize[0] = RESTORATION_TILESIZE_MAX >> (2 - state.lr_unit_shift);
    if (state.subsampling_x !== 0 && state.subsampling_y !== 0 && usesChromaLr !== 0) {
      state.lr_uv_shift = f(1);
    } else {
      state.lr_uv_shift = 0;
    }
    LoopRestorationSize[1] = LoopRestorationSize[0] >> state.lr_uv_shift;
    LoopRestorationSize[2] = LoopRestorationSize[0] >> state.lr_uv_shift;
  }
}

/**
 * 5.9.21. TX mode syntax
 * https://aomediacodec.github.io/av1-spec/#tx-mode-syntax
 */
export function read_tx_mode(): void {
  if (state.CodedLossless === 1) {
    state.TxMode = ONLY_4X4;
  } else {
    state.tx_mode_select = f(1);
    if (state.tx_mode_select !== 0) {
      state.TxMode = TX_MODE_SELECT;
    } else {
      state.TxMode = TX_MODE_LARGEST;
    }
  }
}

/**
 * 5.9.22. Skip mode params syntax
 * https://aomediacodec.github.io/av1-spec/#skip-mode-params-syntax
 */
export function skip_mode_params(): void {
  let skipModeAllowed: i32 = 0;
  let forwardHint: i32 = 0;
  let backwardHint: i32 = 0;
  let secondForwardHint: i32 = 0;
  if (state.FrameIsIntra !== 0 || state.reference_select === 0 || state.enable_order_hint === 0) {
    skipModeAllowed = 0;
  } else {
    let forwardIdx: i32 = -1;
    let backwardIdx: i32 = -1;
    for (let i: i32 = 0; i < REFS_PER_FRAME; i++) {
      const refHint: i32 = RefOrderHint[ref_frame_idx[i]];
      if (get_relative_dist(refHint, state.OrderHint) < 0) {
        if (forwardIdx < 0 || get_relative_dist(refHint, forwardHint) > 0) {
          forwardIdx = i;
          forwardHint = refHint;
        }
      } else if (get_relative_dist(refHint, state.OrderHint) > 0) {
        if (backwardIdx < 0 || get_relative_dist(refHint, backwardHint) < 0) {
          backwardIdx = i;
          backwardHint = refHint;
        }
      }
    }
    if (forwardIdx < 0) {
      skipModeAllowed = 0;
    } else if (backwardIdx >= 0) {
      skipModeAllowed = 1;
      SkipModeFrame[0] = LAST_FRAME + Min(forwardIdx, backwardIdx);
      SkipModeFrame[1] = LAST_FRAME + Max(forwardIdx, backwardIdx);
    } else {
      let secondForwardIdx: i32 = -1;
      for (let i: i32 = 0; i < REFS_PER_FRAME; i++) {
        const refHint: i32 = RefOrderHint[ref_frame_idx[i]];
        if (get_relative_dist(refHint, forwardHint) < 0) {
          if (secondForwardIdx < 0 || get_relative_dist(refHint, secondForwardHint) > 0) {
            secondForwardIdx = i;
            secondForwardHint = refHint;
          }
        }
      }
      if (secondForwardIdx < 0) {
        skipModeAllowed = 0;
      } else {
        skipModeAllowed = 1;
        SkipModeFrame[0] = LAST_FRAME + Min(forwardIdx, secondForwardIdx);
        SkipModeFrame[1] = LAST_FRAME + Max(forwardIdx, secondForwardIdx);
      }
    }
  }
  if (skipModeAllowed !== 0) {
    state.skip_mode_present = f(1);
  } else {
    state.skip_mode_present = 0;
  }
}

/**
 * 5.9.23. Frame reference mode syntax
 * https://aomediacodec.github.io/av1-spec/#frame-reference-mode-syntax
 */
export function frame_reference_mode(): void {
  if (state.FrameIsIntra !== 0) {
    state.reference_select = 0;
  } else {
    state.reference_select = f(1);
  }
}

/**
 * 5.9.24. Global motion params syntax
 * https://aomediacodec.github.io/av1-spec/#global-motion-params-syntax
 */
export function global_motion_params(): void {
  let type_: i32 = 0;
  for (let ref: i32 = LAST_FRAME; ref <= ALTREF_FRAME; ref++) {
    GmType[ref] = IDENTITY;
    for (let i: i32 = 0; i < 6; i++) {
      gm_params[ref * 6 + i] = i % 3 === 2 ? 1 << WARPEDMODEL_PREC_BITS : 0;
    }
  }
  if (state.FrameIsIntra !== 0) {
    return;
  }
  for (let ref: i32 = LAST_FRAME; ref <= ALTREF_FRAME; ref++) {
    state.is_global = f(1);
    if (state.is_global !== 0) {
      state.is_rot_zoom = f(1);
      if (state.is_rot_zoom !== 0) {
        type_ = ROTZOOM;
      } else {
        state.is_translation = f(1);
        type_ = state.is_translation !== 0 ? TRANSLATION : AFFINE;
      }
    } else {
      type_ = IDENTITY;
    }
    GmType[ref] = type_;
    if (type_ >= ROTZOOM) {
      read_global_param(type_, ref, 2);
      read_global_param(type_, ref, 3);
      if (type_ === AFFINE) {
        read_global_param(type_, ref, 4);
        read_global_param(type_, ref, 5);
      } else {
        gm_params[ref * 6 + 4] = 0 - gm_params[ref * 6 + 3];
        gm_params[ref * 6 + 5] = gm_params[ref * 6 + 2];
      }
    }
    if (type_ >= TRANSLATION) {
      read_global_param(type_, ref, 0);
      read_global_param(type_, ref, 1);
    }
  }
}

/**
 * 5.9.25. Global param syntax
 * https://aomediacodec.github.io/av1-spec/#global-param-syntax
 */
export function read_global_param(type_: i32, ref: i32, idx: i32): void {
  let absBits: i32 = GM_ABS_ALPHA_BITS;
  let precBits: i32 = GM_ALPHA_PREC_BITS;
  if (idx < 2) {
    if (type_ === TRANSLATION) {
      absBits = GM_ABS_TRANS_ONLY_BITS - (state.allow_high_precision_mv === 0 ? 1 : 0);
      precBits = GM_TRANS_ONLY_PREC_BITS - (state.allow_high_precision_mv === 0 ? 1 : 0);
    } else {
      absBits = GM_ABS_TRANS_BITS;
      precBits = GM_TRANS_PREC_BITS;
    }
  }
  const precDiff: i32 = WARPEDMODEL_PREC_BITS - precBits;
  const round: i32 = idx % 3 === 2 ? 1 << WARPEDMODEL_PREC_BITS : 0;
  const sub: i32 = idx % 3 === 2 ? 1 << precBits : 0;
  const mx: i32 = 1 << absBits;
  const r: i32 = (PrevGmParams[ref * 6 + idx] >> precDiff) - sub;
  gm_params[ref * 6 + idx] = i32((i64(decode_signed_subexp_with_ref(-mx, mx + 1, r)) << i64(precDiff)) + i64(round));
}

/**
 * 5.9.26. Decode signed subexp with ref syntax
 * https://aomediacodec.github.io/av1-spec/#decode-signed-subexp-with-ref-syntax
 */
export function decode_signed_subexp_with_ref(low: i32, high: i32, r: i32): i32 {
  const x: i32 = decode_unsigned_subexp_with_ref(high - low, r - low);
  return x + low;
}

/**
 * 5.9.27. Decode unsigned subexp with ref syntax
 * https://aomediacodec.github.io/av1-spec/#decode-unsigned-subexp-with-ref-syntax
 */
export function decode_unsigned_subexp_with_ref(mx: i32, r: i32): i32 {
  const v: i32 = decode_subexp(mx);
  if (r << 1 <= mx) {
    return inverse_recenter(r, v);
  } else {
    return mx - 1 - inverse_recenter(mx - 1 - r, v);
  }
}

/**
 * 5.9.28. Decode subexp syntax
 * https://aomediacodec.github.io/av1-spec/#decode-subexp-syntax
 */
export function decode_subexp(numSyms: i32): i32 {
  let i: i32 = 0;
  let mk: i32 = 0;
  const k: i32 = 3;
  while (true) {
    const b2: i32 = i !== 0 ? k + i - 1 : k;
    const a: i32 = 1 << b2;
    if (numSyms <= mk + 3 * a) {
      state.subexp_final_bits = ns(numSyms - mk);
      return state.subexp_final_bits + mk;
    } else {
      state.subexp_more_bits = f(1);
      if (state.subexp_more_bits !== 0) {
        i++;
        mk += a;
      } else {
        state.subexp_bits = f(b2);
        return state.subexp_bits + mk;
      }
    }
  }
  return 0;
}

/**
 * 5.9.29. Inverse recenter function
 * https://aomediacodec.github.io/av1-spec/#inverse-recenter-function
 */
export function inverse_recenter(r: i32, v: i32): i32 {
  if (v > 2 * r) {
    return v;
  } else if ((v & 1) !== 0) {
    return r - ((v + 1) >> 1);
  } else {
    return r + (v >> 1);
  }
}

/**
 * 5.9.30. Film grain params syntax
 * https://aomediacodec.github.io/av1-spec/#film-grain-params-syntax
 */
export function film_grain_params(): void {
  let numPosChroma: i32 = 0;
  if (state.film_grain_params_present === 0 || (state.show_frame === 0 && state.showable_frame === 0)) {
    reset_grain_params();
    return;
  }
  state.apply_grain = f(1);
  if (state.apply_grain === 0) {
    reset_grain_params();
    return;
  }
  state.grain_seed = f(16);
  if (state.frame_type === INTER_FRAME) {
    state.update_grain = f(1);
  } else {
    state.update_grain = 1;
  }
  if (state.update_grain === 0) {
    state.film_grain_params_ref_idx = f(3);
    let isMet: i32 = 0;
    for (let j: i32 = 0; j < REFS_PER_FRAME; j++) {
      isMet |= state.film_grain_params_ref_idx === ref_frame_idx[j] ? 1 : 0;
    }
    if (!(SlotFormat[state.film_grain_params_ref_idx] > 0))
      fatalViolation(55, f64(state.film_grain_params_ref_idx), 0, 0, 0);
    const tempGrainSeed: i32 = state.grain_seed;
    load_grain_params(state.film_grain_params_ref_idx);
    state.grain_seed = tempGrainSeed;
    return;
  }
  state.num_y_points = f(4);
  if (!(state.num_y_points <= 14)) fatalViolation(56, f64(state.num_y_points), 0, 0, 0);
  for (let i: i32 = 0; i < state.num_y_points; i++) {
    point_y_value[i] = f(8);
    if (i > 0) {
      if (!(point_y_value[i] > point_y_value[i - 1]))
        fatalViolation(57, f64(point_y_value[i]), f64(point_y_value[i - 1]), 0, 0);
    }
    point_y_scaling[i] = f(8);
  }
  if (state.mono_chrome !== 0) {
    state.chroma_scaling_from_luma = 0;
  } else {
    state.chroma_scaling_from_luma = f(1);
  }
  if (
    state.mono_chrome !== 0 ||
    state.chroma_scaling_from_luma !== 0 ||
    (state.subsampling_x === 1 && state.subsampling_y === 1 && state.num_y_points === 0)
  ) {
    state.num_cb_points = 0;
    state.num_cr_points = 0;
  } else {
    state.num_cb_points = f(4);
    for (let i: i32 = 0; i < state.num_cb_points; i++) {
      point_cb_value[i] = f(8);
      if (i > 0) {
        if (!(point_cb_value[i] > point_cb_value[i - 1]))
          fatalViolation(58, f64(point_cb_value[i]), f64(point_cb_value[i - 1]), 0, 0);
      }
      point_cb_scaling[i] = f(8);
    }
    state.num_cr_points = f(4);
    for (let i: i32 = 0; i < state.num_cr_points; i++) {
      point_cr_value[i] = f(8);
      if (i > 0) {
        if (!(point_cr_value[i] > point_cr_value[i - 1]))
          fatalViolation(59, f64(point_cr_value[i]), f64(point_cr_value[i - 1]), 0, 0);
      }
      point_cr_scaling[i] = f(8);
    }
  }
  if (!(state.num_cr_points <= 10)) fatalViolation(62, f64(state.num_cr_points), 0, 0, 0);
  if (!(state.num_cb_points <= 10)) fatalViolation(63, f64(state.num_cb_points), 0, 0, 0);
  state.grain_scaling_minus_8 = f(2);
  state.ar_coeff_lag = f(2);
  const numPosLuma: i32 = 2 * state.ar_coeff_lag * (state.ar_coeff_lag + 1);
  if (state.num_y_points !== 0) {
    numPosChroma = numPosLuma + 1;
    for (let i: i32 = 0; i < numPosLuma; i++) {
      ar_coeffs_y_plus_128[i] = f(8);
    }
  } else {
    numPosChroma = numPosLuma;
  }
  if (state.chroma_scaling_from_luma !== 0 || state.num_cb_points !== 0) {
    for (let i: i32 = 0; i < numPosChroma; i++) {
      ar_coeffs_cb_plus_128[i] = f(8);
    }
  }
  if (state.chroma_scaling_from_luma !== 0 || state.num_cr_points !== 0) {
    for (let i: i32 = 0; i < numPosChroma; i++) {
      ar_coeffs_cr_plus_128[i] = f(8);
    }
  }
  state.ar_coeff_shift_minus_6 = f(2);
  state.grain_scale_shift = f(2);
  if (state.num_cb_points !== 0) {
    state.cb_mult = f(8);
    state.cb_luma_mult = f(8);
    state.cb_offset = f(9);
  }
  if (state.num_cr_points !== 0) {
    state.cr_mult = f(8);
    state.cr_luma_mult = f(8);
    state.cr_offset = f(9);
  }
  state.overlap_flag = f(1);
  state.clip_to_restricted_range = f(1);
}

/**
 * 5.9.31. Temporal point info syntax
 * https://aomediacodec.github.io/av1-spec/#temporal-point-info-syntax
 */
export function temporal_point_info(): void {
  const n: i32 = state.frame_presentation_time_length_minus_1 + 1;
  state.frame_presentation_time = f_wide(i64(n));
}
