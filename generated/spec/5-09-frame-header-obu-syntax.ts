// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { shiftLeft } from "../../runtime/core/index.js";
import { Clip3, Max, Min, Round2 } from "./4-07-mathematical-functions.js";
import { ns, su } from "./4-10-descriptors.js";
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
} from "./6-08-frame-header-obu-semantics.js";
import { decode_frame_wrapup } from "./7-04-decode-frame-wrapup-process.js";
import { set_frame_refs } from "./7-08-set-frame-refs-process.js";
import { motion_field_estimation } from "./7-09-motion-field-estimation-process.js";
import { get_qindex } from "./7-12-reconstruction-and-dequantization.js";
import { f, f_wide } from "./8-01-parsing-process-for-f-n.js";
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
  OBU_REDUNDANT_FRAME_HEADER,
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
} from "./constants.js";
import { State } from "./state.js";
import {
  Remap_Lr_Type,
  Segmentation_Feature_Bits,
  Segmentation_Feature_Max,
  Segmentation_Feature_Signed,
} from "./tables.js";

/**
 * 5.9.1. General frame header OBU syntax
 * https://aomediacodec.github.io/av1-spec/#general-frame-header-obu-syntax
 */
export function frame_header_obu(state: State): void {
  if (state.intercepts(37)) return state.intercept(37, frame_header_obu);
  if (state.checking && !(!(state.obu_type === OBU_REDUNDANT_FRAME_HEADER) || state.SeenFrameHeader === 1))
    state.violate(32, state.SeenFrameHeader);
  if (state.obu_type === OBU_FRAME_HEADER || state.obu_type === OBU_FRAME) {
    if (!(state.SeenFrameHeader === 0)) state.fail(33, state.SeenFrameHeader);
  }
  if (!(state.SequenceFormat !== 0)) state.fail(34);
  if (state.branch(60, state.SeenFrameHeader === 1)) {
    frame_header_copy(state);
  } else {
    state.SeenFrameHeader = state.derive(63, 1);
    const headerStart = state.source.position;
    uncompressed_header(state);
    state.FrameFormat = state.derive(64, state.SequenceFormat * 2 + state.use_128x128_superblock);
    state.FrameHeaderBits = state.derive(65, state.source.position - headerStart);
    if (state.branch(61, state.show_existing_frame)) {
      check_shown_frame(state, state.frame_to_show_map_idx);
      decode_frame_wrapup(state);
      state.SeenFrameHeader = state.derive(66, 0);
    } else {
      state.TileNum = state.derive(67, 0);
      state.SeenFrameHeader = state.derive(68, 1);
    }
  }
}

/**
 * 5.9.2. Uncompressed header syntax
 * https://aomediacodec.github.io/av1-spec/#uncompressed-header-syntax
 */
export function uncompressed_header(state: State): void {
  if (state.intercepts(38)) return state.intercept(38, uncompressed_header);
  const {
    RefFrameType,
    RefValid,
    RefOrderHint,
    OrderHints,
    decoder_model_present_for_this_op,
    operating_point_idc,
    buffer_removal_time,
    ref_order_hint,
    SlotFormat,
    ref_frame_idx,
    uncompressed_header_expectedFrameId: expectedFrameId,
    RefFrameId,
    RefFrameSignBias,
    PrevSegmentIds,
    LosslessArray,
    SegQMLevel,
  } = state.arrays;
  let idLen = 0;
  state.FrameFormat = state.derive(69, 0);
  if (state.branch(62, state.frame_id_numbers_present_flag)) {
    idLen = state.additional_frame_id_length_minus_1 + state.delta_frame_id_length_minus_2 + 3;
    if (state.checking && !(idLen <= 16)) state.violate(35, idLen);
  }
  const allFrames = (1 << NUM_REF_FRAMES) - 1;
  if (state.branch(63, state.reduced_still_picture_header)) {
    state.show_existing_frame = state.derive(70, 0);
    state.frame_type = state.derive(71, KEY_FRAME);
    state.FrameIsIntra = state.derive(72, 1);
    state.show_frame = state.derive(73, 1);
    state.showable_frame = state.derive(74, 0);
  } else {
    state.show_existing_frame = state.begin(129).end(f(state, 1));
    if (state.branch(64, state.show_existing_frame === 1)) {
      state.frame_to_show_map_idx = state.begin(130).end(f(state, 3));
      if (state.branch(65, state.decoder_model_info_present_flag && !state.equal_picture_interval)) {
        temporal_point_info(state);
      }
      state.refresh_frame_flags = state.derive(75, 0);
      if (state.branch(66, state.frame_id_numbers_present_flag)) {
        state.display_frame_id = state.begin(131).end(f(state, idLen));
      }
      state.frame_type = state.derive(76, RefFrameType[state.frame_to_show_map_idx]);
      if (state.branch(67, state.frame_type === KEY_FRAME)) {
        state.refresh_frame_flags = state.derive(77, allFrames);
      }
      if (state.branch(68, state.film_grain_params_present)) {
        load_grain_params(state, state.frame_to_show_map_idx);
      }
      if (state.obu_type === OBU_FRAME) {
        if (!(state.show_existing_frame === 0)) state.fail(36, state.show_existing_frame);
      }
      if (state.checking && !(!(state.frame_type === INTRA_ONLY_FRAME) || state.refresh_frame_flags !== 255))
        state.violate(37, state.refresh_frame_flags);
      return;
    }
    state.frame_type = state.begin(132).end(f(state, 2));
    state.FrameIsIntra = state.derive(
      78,
      state.frame_type === INTRA_ONLY_FRAME || state.frame_type === KEY_FRAME ? 1 : 0,
    );
    state.show_frame = state.begin(133).end(f(state, 1));
    if (state.branch(69, state.show_frame && state.decoder_model_info_present_flag && !state.equal_picture_interval)) {
      temporal_point_info(state);
    }
    if (state.branch(70, state.show_frame)) {
      state.showable_frame = state.derive(79, state.frame_type !== KEY_FRAME ? 1 : 0);
    } else {
      state.showable_frame = state.begin(134).end(f(state, 1));
    }
    if (state.branch(71, state.frame_type === SWITCH_FRAME || (state.frame_type === KEY_FRAME && state.show_frame))) {
      state.error_resilient_mode = state.derive(80, 1);
    } else {
      state.error_resilient_mode = state.begin(135).end(f(state, 1));
    }
  }
  if (state.obu_type === OBU_FRAME) {
    if (!(state.show_existing_frame === 0)) state.fail(36, state.show_existing_frame);
  }
  if (state.branch(72, state.frame_type === KEY_FRAME && state.show_frame)) {
    for (let i = 0; i < NUM_REF_FRAMES; i++) {
      RefValid[i] = state.derive(81, 0, i);
      RefOrderHint[i] = state.derive(82, 0, i);
    }
    for (let i = 0; i < REFS_PER_FRAME; i++) {
      OrderHints[LAST_FRAME + i] = state.derive(83, 0, LAST_FRAME + i);
    }
  }
  state.disable_cdf_update = state.begin(136).end(f(state, 1));
  if (state.branch(73, state.seq_force_screen_content_tools === SELECT_SCREEN_CONTENT_TOOLS)) {
    state.allow_screen_content_tools = state.begin(137).end(f(state, 1));
  } else {
    state.allow_screen_content_tools = state.derive(84, state.seq_force_screen_content_tools);
  }
  if (state.branch(74, state.allow_screen_content_tools)) {
    if (state.branch(75, state.seq_force_integer_mv === SELECT_INTEGER_MV)) {
      state.force_integer_mv = state.begin(138).end(f(state, 1));
    } else {
      state.force_integer_mv = state.derive(85, state.seq_force_integer_mv);
    }
  } else {
    state.force_integer_mv = state.derive(86, 0);
  }
  if (state.branch(76, state.FrameIsIntra)) {
    state.force_integer_mv = state.derive(87, 1);
  }
  if (state.branch(77, state.frame_id_numbers_present_flag)) {
    state.PrevFrameID = state.derive(88, state.current_frame_id);
    state.current_frame_id = state.begin(139).end(f(state, idLen));
    if (state.FollowsFrame && (state.frame_type !== KEY_FRAME || !state.show_frame)) {
      if (state.checking && !(state.current_frame_id !== state.PrevFrameID)) state.violate(38, state.current_frame_id);
      if (state.checking && !(((state.current_frame_id - state.PrevFrameID) & (1 << (idLen - 1))) === 0))
        state.violate(39, state.current_frame_id, state.PrevFrameID, idLen);
    }
    state.FollowsFrame = state.derive(89, 1);
    mark_ref_frames(state, idLen);
  } else {
    state.current_frame_id = state.derive(90, 0);
  }
  if (state.branch(78, state.frame_type === SWITCH_FRAME)) {
    state.frame_size_override_flag = state.derive(91, 1);
  } else if (state.branch(79, state.reduced_still_picture_header)) {
    state.frame_size_override_flag = state.derive(92, 0);
  } else {
    state.frame_size_override_flag = state.begin(140).end(f(state, 1));
  }
  state.order_hint = state.begin(141).end(f(state, state.OrderHintBits));
  state.OrderHint = state.derive(93, state.order_hint);
  if (state.branch(80, state.FrameIsIntra || state.error_resilient_mode)) {
    state.primary_ref_frame = state.derive(94, PRIMARY_REF_NONE);
  } else {
    state.primary_ref_frame = state.begin(142).end(f(state, 3));
  }
  if (state.branch(81, state.decoder_model_info_present_flag)) {
    state.buffer_removal_time_present_flag = state.begin(143).end(f(state, 1));
    if (state.branch(82, state.buffer_removal_time_present_flag)) {
      for (let opNum = 0; opNum <= state.operating_points_cnt_minus_1; opNum++) {
        if (state.branch(83, decoder_model_present_for_this_op[opNum])) {
          const opPtIdc = operating_point_idc[opNum];
          const inTemporalLayer = (opPtIdc >> state.temporal_id) & 1;
          const inSpatialLayer = (opPtIdc >> (state.spatial_id + 8)) & 1;
          if (state.branch(84, opPtIdc === 0 || (inTemporalLayer && inSpatialLayer))) {
            const n = state.buffer_removal_time_length_minus_1 + 1;
            buffer_removal_time[opNum] = state.begin(144, opNum).end(f_wide(state, n));
          }
        }
      }
    }
  }
  state.allow_high_precision_mv = state.derive(95, 0);
  state.use_ref_frame_mvs = state.derive(96, 0);
  state.allow_intrabc = state.derive(97, 0);
  if (state.branch(85, state.frame_type === SWITCH_FRAME || (state.frame_type === KEY_FRAME && state.show_frame))) {
    state.refresh_frame_flags = state.derive(98, allFrames);
  } else {
    state.refresh_frame_flags = state.begin(145).end(f(state, 8));
  }
  if (state.checking && !(!(state.frame_type === INTRA_ONLY_FRAME) || state.refresh_frame_flags !== 255))
    state.violate(37, state.refresh_frame_flags);
  if (state.branch(86, !state.FrameIsIntra || state.refresh_frame_flags !== allFrames)) {
    if (state.branch(87, state.error_resilient_mode && state.enable_order_hint)) {
      for (let i = 0; i < NUM_REF_FRAMES; i++) {
        ref_order_hint[i] = state.begin(146, i).end(f(state, state.OrderHintBits));
        if (state.branch(88, ref_order_hint[i] !== RefOrderHint[i])) {
          RefValid[i] = state.derive(99, 0, i);
        }
      }
      for (let slot = 0; slot < NUM_REF_FRAMES; slot++) {
        if (SlotFormat[slot] <= 0 || ref_order_hint[slot] !== RefOrderHint[slot]) {
          SlotFormat[slot] = state.derive(100, -1, slot);
          RefValid[slot] = state.derive(101, 0, slot);
          RefOrderHint[slot] = state.derive(102, ref_order_hint[slot], slot);
        }
      }
    }
  }
  if (state.branch(89, state.FrameIsIntra)) {
    frame_size(state);
    render_size(state);
    if (state.branch(90, state.allow_screen_content_tools && state.UpscaledWidth === state.FrameWidth)) {
      state.allow_intrabc = state.begin(147).end(f(state, 1));
    }
  } else {
    if (state.branch(91, !state.enable_order_hint)) {
      state.frame_refs_short_signaling = state.derive(103, 0);
    } else {
      state.frame_refs_short_signaling = state.begin(148).end(f(state, 1));
      if (state.branch(92, state.frame_refs_short_signaling)) {
        state.last_frame_idx = state.begin(149).end(f(state, 3));
        state.gold_frame_idx = state.begin(150).end(f(state, 3));
        set_frame_refs(state);
      }
    }
    for (let i = 0; i < REFS_PER_FRAME; i++) {
      if (state.branch(93, !state.frame_refs_short_signaling)) {
        ref_frame_idx[i] = state.begin(151, i).end(f(state, 3));
      }
      if (state.branch(94, state.frame_id_numbers_present_flag)) {
        const n = state.delta_frame_id_length_minus_2 + 2;
        state.delta_frame_id_minus_1 = state.begin(152).end(f(state, n));
        state.DeltaFrameId = state.derive(104, state.delta_frame_id_minus_1 + 1);
        expectedFrameId[i] = ((state.current_frame_id + (1 << idLen) - state.DeltaFrameId) % (1 << idLen)) | 0;
        if (SlotFormat[ref_frame_idx[i]] > 0 && expectedFrameId[i] !== RefFrameId[ref_frame_idx[i]]) {
          if (state.checking && !0) state.violate(40, i, expectedFrameId[i], RefFrameId[ref_frame_idx[i]]);
          SlotFormat[ref_frame_idx[i]] = state.derive(105, 0 - state.error_resilient_mode, ref_frame_idx[i]);
        }
      }
    }
    if (state.branch(95, state.frame_size_override_flag && !state.error_resilient_mode)) {
      frame_size_with_refs(state);
    } else {
      frame_size(state);
      render_size(state);
    }
    if (state.branch(96, state.force_integer_mv)) {
      state.allow_high_precision_mv = state.derive(106, 0);
    } else {
      state.allow_high_precision_mv = state.begin(153).end(f(state, 1));
    }
    check_references(state);
    read_interpolation_filter(state);
    state.is_motion_mode_switchable = state.begin(154).end(f(state, 1));
    if (state.branch(97, state.error_resilient_mode || !state.enable_ref_frame_mvs)) {
      state.use_ref_frame_mvs = state.derive(107, 0);
    } else {
      state.use_ref_frame_mvs = state.begin(155).end(f(state, 1));
    }
    for (let i = 0; i < REFS_PER_FRAME; i++) {
      const refFrame = LAST_FRAME + i;
      const hint = RefOrderHint[ref_frame_idx[i]];
      OrderHints[refFrame] = state.derive(108, hint, refFrame);
      if (state.branch(98, !state.enable_order_hint)) {
        RefFrameSignBias[refFrame] = state.derive(109, 0, refFrame);
      } else {
        RefFrameSignBias[refFrame] = state.derive(
          110,
          get_relative_dist(state, hint, state.OrderHint) > 0 ? 1 : 0,
          refFrame,
        );
      }
    }
  }
  if (state.branch(99, state.reduced_still_picture_header || state.disable_cdf_update)) {
    state.disable_frame_end_update_cdf = state.derive(111, 1);
  } else {
    state.disable_frame_end_update_cdf = state.begin(156).end(f(state, 1));
  }
  if (state.branch(100, state.primary_ref_frame === PRIMARY_REF_NONE)) {
    init_non_coeff_cdfs(state);
    PrevSegmentIds.own();
    setup_past_independence(state);
  } else {
    load_cdfs(state, ref_frame_idx[state.primary_ref_frame]);
    load_previous(state);
  }
  if (state.branch(101, state.use_ref_frame_mvs === 1)) {
    for (let i = 0; i < REFS_PER_FRAME; i++) {
      if (!(SlotFormat[ref_frame_idx[i]] > 0)) state.fail(41, ref_frame_idx[i]);
    }
    motion_field_estimation(state);
  }
  tile_info(state);
  quantization_params(state);
  segmentation_params(state);
  delta_q_params(state);
  delta_lf_params(state);
  if (state.branch(102, state.primary_ref_frame === PRIMARY_REF_NONE)) {
    init_coeff_cdfs(state);
  } else {
    load_previous_segment_ids(state);
  }
  state.CodedLossless = state.derive(112, 1);
  for (let segmentId = 0; segmentId < MAX_SEGMENTS; segmentId++) {
    const qindex = get_qindex(state, 1, segmentId);
    LosslessArray[segmentId] = state.derive(
      113,
      qindex === 0 &&
        state.DeltaQYDc === 0 &&
        state.DeltaQUAc === 0 &&
        state.DeltaQUDc === 0 &&
        state.DeltaQVAc === 0 &&
        state.DeltaQVDc === 0
        ? 1
        : 0,
      segmentId,
    );
    if (state.branch(103, !LosslessArray[segmentId])) {
      state.CodedLossless = state.derive(114, 0);
    }
    if (state.branch(104, state.using_qmatrix)) {
      if (state.branch(105, LosslessArray[segmentId])) {
        SegQMLevel[segmentId] = state.derive(115, 15, 0, segmentId);
        SegQMLevel[segmentId + 8] = state.derive(116, 15, 1, segmentId);
        SegQMLevel[segmentId + 16] = state.derive(117, 15, 2, segmentId);
      } else {
        SegQMLevel[segmentId] = state.derive(118, state.qm_y, 0, segmentId);
        SegQMLevel[segmentId + 8] = state.derive(119, state.qm_u, 1, segmentId);
        SegQMLevel[segmentId + 16] = state.derive(120, state.qm_v, 2, segmentId);
      }
    }
  }
  if (state.checking && !(!(state.CodedLossless === 1) || state.delta_q_present === 0))
    state.violate(42, state.delta_q_present);
  state.AllLossless = state.derive(121, state.CodedLossless && state.FrameWidth === state.UpscaledWidth ? 1 : 0);
  loop_filter_params(state);
  cdef_params(state);
  lr_params(state);
  read_tx_mode(state);
  frame_reference_mode(state);
  skip_mode_params(state);
  if (state.branch(106, state.FrameIsIntra || state.error_resilient_mode || !state.enable_warped_motion)) {
    state.allow_warped_motion = state.derive(122, 0);
  } else {
    state.allow_warped_motion = state.begin(157).end(f(state, 1));
  }
  state.reduced_tx_set = state.begin(158).end(f(state, 1));
  global_motion_params(state);
  film_grain_params(state);
}

/**
 * 5.9.3. Get relative distance function
 * https://aomediacodec.github.io/av1-spec/#get-relative-distance-function
 */
export function get_relative_dist(state: State, a: number, b: number): number {
  if (state.intercepts(39)) return state.intercept(39, get_relative_dist, a, b);
  if (state.branch(107, !state.enable_order_hint)) {
    return 0;
  }
  let diff = a - b;
  const m = 1 << (state.OrderHintBits - 1);
  diff = (diff & (m - 1)) - (diff & m);
  return diff;
}

/**
 * 5.9.4. Reference frame marking function
 * https://aomediacodec.github.io/av1-spec/#reference-frame-marking-function
 */
export function mark_ref_frames(state: State, idLen: number): void {
  if (state.intercepts(40)) return state.intercept(40, mark_ref_frames, idLen);
  const { RefFrameId, RefValid } = state.arrays;
  const diffLen = state.delta_frame_id_length_minus_2 + 2;
  for (let i = 0; i < NUM_REF_FRAMES; i++) {
    if (state.branch(108, state.current_frame_id > 1 << diffLen)) {
      if (
        state.branch(
          109,
          RefFrameId[i] > state.current_frame_id || RefFrameId[i] < state.current_frame_id - (1 << diffLen),
        )
      ) {
        RefValid[i] = state.derive(123, 0, i);
      }
    } else if (
      state.branch(
        110,
        RefFrameId[i] > state.current_frame_id &&
          RefFrameId[i] < (1 << idLen) + state.current_frame_id - (1 << diffLen),
      )
    ) {
      RefValid[i] = state.derive(124, 0, i);
    }
  }
}

/**
 * 5.9.5. Frame size syntax
 * https://aomediacodec.github.io/av1-spec/#frame-size-syntax
 */
export function frame_size(state: State): void {
  if (state.intercepts(41)) return state.intercept(41, frame_size);
  if (state.branch(111, state.frame_size_override_flag)) {
    let n = state.frame_width_bits_minus_1 + 1;
    state.frame_width_minus_1 = state.begin(159).end(f(state, n));
    if (state.checking && !(state.frame_width_minus_1 <= state.max_frame_width_minus_1))
      state.violate(43, state.frame_width_minus_1, state.max_frame_width_minus_1);
    n = state.frame_height_bits_minus_1 + 1;
    state.frame_height_minus_1 = state.begin(160).end(f(state, n));
    if (state.checking && !(state.frame_height_minus_1 <= state.max_frame_height_minus_1))
      state.violate(44, state.frame_height_minus_1, state.max_frame_height_minus_1);
    state.FrameWidth = state.derive(125, state.frame_width_minus_1 + 1);
    state.FrameHeight = state.derive(126, state.frame_height_minus_1 + 1);
  } else {
    state.FrameWidth = state.derive(127, state.max_frame_width_minus_1 + 1);
    state.FrameHeight = state.derive(128, state.max_frame_height_minus_1 + 1);
  }
  superres_params(state);
  compute_image_size(state);
}

/**
 * 5.9.6. Render size syntax
 * https://aomediacodec.github.io/av1-spec/#render-size-syntax
 */
export function render_size(state: State): void {
  if (state.intercepts(42)) return state.intercept(42, render_size);
  state.render_and_frame_size_different = state.begin(161).end(f(state, 1));
  if (state.branch(112, state.render_and_frame_size_different === 1)) {
    state.render_width_minus_1 = state.begin(162).end(f(state, 16));
    state.render_height_minus_1 = state.begin(163).end(f(state, 16));
    state.RenderWidth = state.derive(129, state.render_width_minus_1 + 1);
    state.RenderHeight = state.derive(130, state.render_height_minus_1 + 1);
  } else {
    state.RenderWidth = state.derive(131, state.UpscaledWidth);
    state.RenderHeight = state.derive(132, state.FrameHeight);
  }
}

/**
 * 5.9.7. Frame size with refs syntax
 * https://aomediacodec.github.io/av1-spec/#frame-size-with-refs-syntax
 */
export function frame_size_with_refs(state: State): void {
  if (state.intercepts(43)) return state.intercept(43, frame_size_with_refs);
  const { SlotFormat, ref_frame_idx, RefUpscaledWidth, RefFrameHeight, RefRenderWidth, RefRenderHeight } = state.arrays;
  for (let i = 0; i < REFS_PER_FRAME; i++) {
    state.found_ref = state.begin(164).end(f(state, 1));
    if (!(!state.found_ref || SlotFormat[ref_frame_idx[i]] > 0)) state.fail(45, ref_frame_idx[i]);
    if (state.branch(113, state.found_ref === 1)) {
      state.UpscaledWidth = state.derive(133, RefUpscaledWidth[ref_frame_idx[i] + 1]);
      state.FrameWidth = state.derive(134, state.UpscaledWidth);
      state.FrameHeight = state.derive(135, RefFrameHeight[ref_frame_idx[i] + 1]);
      state.RenderWidth = state.derive(136, RefRenderWidth[ref_frame_idx[i]]);
      state.RenderHeight = state.derive(137, RefRenderHeight[ref_frame_idx[i]]);
      break;
    }
  }
  if (state.branch(114, state.found_ref === 0)) {
    frame_size(state);
    render_size(state);
  } else {
    superres_params(state);
    compute_image_size(state);
  }
}

/**
 * 5.9.8. Superres params syntax
 * https://aomediacodec.github.io/av1-spec/#superres-params-syntax
 */
export function superres_params(state: State): void {
  if (state.intercepts(44)) return state.intercept(44, superres_params);
  if (state.branch(115, state.enable_superres)) {
    state.use_superres = state.begin(165).end(f(state, 1));
  } else {
    state.use_superres = state.derive(138, 0);
  }
  if (state.branch(116, state.use_superres)) {
    state.coded_denom = state.begin(166).end(f(state, SUPERRES_DENOM_BITS));
    state.SuperresDenom = state.derive(139, state.coded_denom + SUPERRES_DENOM_MIN);
  } else {
    state.SuperresDenom = state.derive(140, SUPERRES_NUM);
  }
  state.UpscaledWidth = state.derive(141, state.FrameWidth);
  state.FrameWidth = state.derive(
    142,
    ((state.UpscaledWidth * SUPERRES_NUM + ((state.SuperresDenom / 2) | 0)) / state.SuperresDenom) | 0,
  );
}

/**
 * 5.9.9. Compute image size function
 * https://aomediacodec.github.io/av1-spec/#compute-image-size-function
 */
export function compute_image_size(state: State): void {
  if (state.intercepts(45)) return state.intercept(45, compute_image_size);
  const {
    YModes,
    UVModes,
    RefFrames,
    CompGroupIdxs,
    CompoundIdxs,
    InterpFilters,
    Mvs,
    IsInters,
    SkipModes,
    Skips,
    TxSizes,
    InterTxSizes,
    TxTypes,
    MiSizes,
    SegmentIds,
    PrevSegmentIds,
    PaletteSizes,
    PaletteColors,
    DeltaLFs,
    LoopfilterTxSizes,
    cdef_idx,
    MfRefFrames,
    MfMvs,
    MotionFieldMvs,
    LrType,
    LrWiener,
    LrSgrSet,
    LrSgrXqd,
    CurrFrame,
  } = state.arrays;
  const limit = state.host.picture_size_limit();
  if (!(state.UpscaledWidth * state.FrameHeight <= limit))
    state.fail(46, state.UpscaledWidth, state.FrameHeight, limit);
  state.MiCols = state.derive(143, 2 * ((state.FrameWidth + 7) >> 3));
  state.MiRows = state.derive(144, 2 * ((state.FrameHeight + 7) >> 3));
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
  for (let grid = 0; grid < 2; grid++) {
    PaletteSizes[grid].allocate(state.MiRows, state.MiCols, 32, 32);
  }
  for (let grid = 0; grid < 2; grid++) {
    PaletteColors[grid].allocate(state.MiRows, state.MiCols * 8, 32, 256);
  }
  DeltaLFs.allocate(state.MiRows, state.MiCols * 4, 32, 128);
  for (let grid = 0; grid < 3; grid++) {
    LoopfilterTxSizes[grid].allocate(state.MiRows, state.MiCols, 32, 32);
  }
  cdef_idx.allocate(state.MiRows, state.MiCols, 32, 32);
  MfRefFrames.allocate(state.MiRows, state.MiCols, 32, 32);
  MfMvs.allocate(state.MiRows, state.MiCols * 2, 32, 64);
  for (let grid = 0; grid < 8; grid++) {
    MotionFieldMvs[grid].allocate(state.MiRows >> 1, (state.MiCols >> 1) * 2, 16, 32);
  }
  for (let grid = 0; grid < 3; grid++) {
    LrType[grid].allocate((state.FrameHeight >> 5) + 1, (state.UpscaledWidth >> 5) + 1, 1, 1);
  }
  for (let grid = 0; grid < 3; grid++) {
    LrWiener[grid].allocate((state.FrameHeight >> 5) + 1, ((state.UpscaledWidth >> 5) + 1) * 6, 1, 6);
  }
  for (let grid = 0; grid < 3; grid++) {
    LrSgrSet[grid].allocate((state.FrameHeight >> 5) + 1, (state.UpscaledWidth >> 5) + 1, 1, 1);
  }
  for (let grid = 0; grid < 3; grid++) {
    LrSgrXqd[grid].allocate((state.FrameHeight >> 5) + 1, ((state.UpscaledWidth >> 5) + 1) * 2, 1, 2);
  }
  for (let grid = 0; grid < 3; grid++) {
    CurrFrame[grid].allocate(
      grid ? Round2(state, state.FrameHeight, state.subsampling_y) : state.FrameHeight,
      grid ? Round2(state, state.FrameWidth, state.subsampling_x) : state.FrameWidth,
      128,
      128,
    );
  }
}

/**
 * 5.9.10. Interpolation filter syntax
 * https://aomediacodec.github.io/av1-spec/#interpolation-filter-syntax
 */
export function read_interpolation_filter(state: State): void {
  if (state.intercepts(46)) return state.intercept(46, read_interpolation_filter);
  state.is_filter_switchable = state.begin(167).end(f(state, 1));
  if (state.branch(117, state.is_filter_switchable === 1)) {
    state.interpolation_filter = state.derive(145, SWITCHABLE);
  } else {
    state.interpolation_filter = state.begin(168).end(f(state, 2));
  }
}

/**
 * 5.9.11. Loop filter params syntax
 * https://aomediacodec.github.io/av1-spec/#loop-filter-params-syntax
 */
export function loop_filter_params(state: State): void {
  if (state.intercepts(47)) return state.intercept(47, loop_filter_params);
  const { loop_filter_level, loop_filter_ref_deltas, loop_filter_mode_deltas } = state.arrays;
  if (state.branch(118, state.CodedLossless || state.allow_intrabc)) {
    loop_filter_level[0] = state.derive(146, 0, 0);
    loop_filter_level[1] = state.derive(147, 0, 1);
    loop_filter_ref_deltas[INTRA_FRAME] = state.derive(148, 1, INTRA_FRAME);
    loop_filter_ref_deltas[LAST_FRAME] = state.derive(149, 0, LAST_FRAME);
    loop_filter_ref_deltas[LAST2_FRAME] = state.derive(150, 0, LAST2_FRAME);
    loop_filter_ref_deltas[LAST3_FRAME] = state.derive(151, 0, LAST3_FRAME);
    loop_filter_ref_deltas[BWDREF_FRAME] = state.derive(152, 0, BWDREF_FRAME);
    loop_filter_ref_deltas[GOLDEN_FRAME] = state.derive(153, -1, GOLDEN_FRAME);
    loop_filter_ref_deltas[ALTREF_FRAME] = state.derive(154, -1, ALTREF_FRAME);
    loop_filter_ref_deltas[ALTREF2_FRAME] = state.derive(155, -1, ALTREF2_FRAME);
    for (let i = 0; i < 2; i++) {
      loop_filter_mode_deltas[i] = state.derive(156, 0, i);
    }
    return;
  }
  loop_filter_level[0] = state.begin(169, 0).end(f(state, 6));
  loop_filter_level[1] = state.begin(170, 1).end(f(state, 6));
  if (state.branch(119, state.NumPlanes > 1)) {
    if (state.branch(120, loop_filter_level[0] || loop_filter_level[1])) {
      loop_filter_level[2] = state.begin(171, 2).end(f(state, 6));
      loop_filter_level[3] = state.begin(172, 3).end(f(state, 6));
    }
  }
  state.loop_filter_sharpness = state.begin(173).end(f(state, 3));
  state.loop_filter_delta_enabled = state.begin(174).end(f(state, 1));
  if (state.branch(121, state.loop_filter_delta_enabled === 1)) {
    state.loop_filter_delta_update = state.begin(175).end(f(state, 1));
    if (state.branch(122, state.loop_filter_delta_update === 1)) {
      for (let i = 0; i < TOTAL_REFS_PER_FRAME; i++) {
        state.update_ref_delta = state.begin(176).end(f(state, 1));
        if (state.branch(123, state.update_ref_delta === 1)) {
          loop_filter_ref_deltas[i] = state.begin(177, i).end(su(state, 1 + 6));
        }
      }
      for (let i = 0; i < 2; i++) {
        state.update_mode_delta = state.begin(178).end(f(state, 1));
        if (state.branch(124, state.update_mode_delta === 1)) {
          loop_filter_mode_deltas[i] = state.begin(179, i).end(su(state, 1 + 6));
        }
      }
    }
  }
}

/**
 * 5.9.12. Quantization params syntax
 * https://aomediacodec.github.io/av1-spec/#quantization-params-syntax
 */
export function quantization_params(state: State): void {
  if (state.intercepts(48)) return state.intercept(48, quantization_params);
  state.base_q_idx = state.begin(180).end(f(state, 8));
  state.DeltaQYDc = state.derive(157, read_delta_q(state));
  if (state.branch(125, state.NumPlanes > 1)) {
    if (state.branch(126, state.separate_uv_delta_q)) {
      state.diff_uv_delta = state.begin(181).end(f(state, 1));
    } else {
      state.diff_uv_delta = state.derive(158, 0);
    }
    state.DeltaQUDc = state.derive(159, read_delta_q(state));
    state.DeltaQUAc = state.derive(160, read_delta_q(state));
    if (state.branch(127, state.diff_uv_delta)) {
      state.DeltaQVDc = state.derive(161, read_delta_q(state));
      state.DeltaQVAc = state.derive(162, read_delta_q(state));
    } else {
      state.DeltaQVDc = state.derive(163, state.DeltaQUDc);
      state.DeltaQVAc = state.derive(164, state.DeltaQUAc);
    }
  } else {
    state.DeltaQUDc = state.derive(165, 0);
    state.DeltaQUAc = state.derive(166, 0);
    state.DeltaQVDc = state.derive(167, 0);
    state.DeltaQVAc = state.derive(168, 0);
  }
  state.using_qmatrix = state.begin(182).end(f(state, 1));
  if (state.branch(128, state.using_qmatrix)) {
    state.qm_y = state.begin(183).end(f(state, 4));
    state.qm_u = state.begin(184).end(f(state, 4));
    if (state.branch(129, !state.separate_uv_delta_q)) {
      state.qm_v = state.derive(169, state.qm_u);
    } else {
      state.qm_v = state.begin(185).end(f(state, 4));
    }
  }
}

/**
 * 5.9.13. Delta quantizer syntax
 * https://aomediacodec.github.io/av1-spec/#delta-quantizer-syntax
 */
export function read_delta_q(state: State): number {
  if (state.intercepts(49)) return state.intercept(49, read_delta_q);
  state.delta_coded = state.begin(186).end(f(state, 1));
  if (state.branch(130, state.delta_coded)) {
    state.delta_q = state.begin(187).end(su(state, 1 + 6));
  } else {
    state.delta_q = state.derive(170, 0);
  }
  return state.delta_q;
}

/**
 * 5.9.14. Segmentation params syntax
 * https://aomediacodec.github.io/av1-spec/#segmentation-params-syntax
 */
export function segmentation_params(state: State): void {
  if (state.intercepts(50)) return state.intercept(50, segmentation_params);
  const { FeatureEnabled, FeatureData } = state.arrays;
  state.segmentation_enabled = state.begin(188).end(f(state, 1));
  if (state.branch(131, state.segmentation_enabled === 1)) {
    if (state.branch(132, state.primary_ref_frame === PRIMARY_REF_NONE)) {
      state.segmentation_update_map = state.derive(171, 1);
      state.segmentation_temporal_update = state.derive(172, 0);
      state.segmentation_update_data = state.derive(173, 1);
    } else {
      state.segmentation_update_map = state.begin(189).end(f(state, 1));
      if (state.branch(133, state.segmentation_update_map === 1)) {
        state.segmentation_temporal_update = state.begin(190).end(f(state, 1));
      }
      state.segmentation_update_data = state.begin(191).end(f(state, 1));
    }
    if (state.branch(134, state.segmentation_update_data === 1)) {
      for (let i = 0; i < MAX_SEGMENTS; i++) {
        for (let j = 0; j < SEG_LVL_MAX; j++) {
          state.feature_enabled = state.begin(192).end(f(state, 1));
          FeatureEnabled[i * 8 + j] = state.derive(174, state.feature_enabled, i, j);
          let clippedValue = 0;
          if (state.branch(135, state.feature_enabled === 1)) {
            const bitsToRead = Segmentation_Feature_Bits[j];
            const limit = Segmentation_Feature_Max[j];
            if (state.branch(136, Segmentation_Feature_Signed[j] === 1)) {
              state.feature_value = state.begin(193).end(su(state, 1 + bitsToRead));
              clippedValue = Clip3(state, 0 - limit, limit, state.feature_value);
            } else {
              state.feature_value = state.begin(194).end(f(state, bitsToRead));
              clippedValue = Clip3(state, 0, limit, state.feature_value);
            }
          }
          FeatureData[i * 8 + j] = state.derive(175, clippedValue, i, j);
        }
      }
    }
  } else {
    for (let i = 0; i < MAX_SEGMENTS; i++) {
      for (let j = 0; j < SEG_LVL_MAX; j++) {
        FeatureEnabled[i * 8 + j] = state.derive(176, 0, i, j);
        FeatureData[i * 8 + j] = state.derive(177, 0, i, j);
      }
    }
  }
  state.SegIdPreSkip = state.derive(178, 0);
  state.LastActiveSegId = state.derive(179, 0);
  for (let i = 0; i < MAX_SEGMENTS; i++) {
    for (let j = 0; j < SEG_LVL_MAX; j++) {
      if (state.branch(137, FeatureEnabled[i * 8 + j])) {
        state.LastActiveSegId = state.derive(180, i);
        if (state.branch(138, j >= SEG_LVL_REF_FRAME)) {
          state.SegIdPreSkip = state.derive(181, 1);
        }
      }
    }
  }
}

/**
 * 5.9.15. Tile info syntax
 * https://aomediacodec.github.io/av1-spec/#tile-info-syntax
 */
export function tile_info(state: State): void {
  if (state.intercepts(51)) return state.intercept(51, tile_info);
  const { MiColStarts, MiRowStarts } = state.arrays;
  let i = 0;
  let startSb = 0;
  const sbCols = state.branch(139, state.use_128x128_superblock) ? (state.MiCols + 31) >> 5 : (state.MiCols + 15) >> 4;
  const sbRows = state.branch(140, state.use_128x128_superblock) ? (state.MiRows + 31) >> 5 : (state.MiRows + 15) >> 4;
  const sbShift = state.branch(141, state.use_128x128_superblock) ? 5 : 4;
  const sbSize = sbShift + 2;
  const maxTileWidthSb = MAX_TILE_WIDTH >> sbSize;
  let maxTileAreaSb = MAX_TILE_AREA >> (2 * sbSize);
  const minLog2TileCols = tile_log2(state, maxTileWidthSb, sbCols);
  const maxLog2TileCols = tile_log2(state, 1, Min(state, sbCols, MAX_TILE_COLS));
  const maxLog2TileRows = tile_log2(state, 1, Min(state, sbRows, MAX_TILE_ROWS));
  const minLog2Tiles = Max(state, minLog2TileCols, tile_log2(state, maxTileAreaSb, sbRows * sbCols));
  state.uniform_tile_spacing_flag = state.begin(195).end(f(state, 1));
  if (state.branch(142, state.uniform_tile_spacing_flag)) {
    state.TileColsLog2 = state.derive(182, minLog2TileCols);
    while (state.TileColsLog2 < maxLog2TileCols) {
      state.increment_tile_cols_log2 = state.begin(196).end(f(state, 1));
      if (state.branch(143, state.increment_tile_cols_log2 === 1)) {
        state.TileColsLog2 = state.derive(183, state.TileColsLog2 + 1);
      } else {
        break;
      }
    }
    const tileWidthSb = (sbCols + (1 << state.TileColsLog2) - 1) >> state.TileColsLog2;
    if (state.checking && !(tileWidthSb <= maxTileWidthSb)) state.violate(47, tileWidthSb, maxTileWidthSb);
    i = 0;
    for (startSb = 0; startSb < sbCols; startSb += tileWidthSb) {
      MiColStarts[i] = startSb << sbShift;
      i++;
    }
    if (state.checking && !(!(state.uniform_tile_spacing_flag === 0) || startSb === sbCols))
      state.violate(48, startSb, sbCols);
    MiColStarts[i] = state.MiCols;
    state.TileCols = state.derive(184, i);
    const minLog2TileRows = Max(state, minLog2Tiles - state.TileColsLog2, 0);
    state.TileRowsLog2 = state.derive(185, minLog2TileRows);
    while (state.TileRowsLog2 < maxLog2TileRows) {
      state.increment_tile_rows_log2 = state.begin(197).end(f(state, 1));
      if (state.branch(144, state.increment_tile_rows_log2 === 1)) {
        state.TileRowsLog2 = state.derive(186, state.TileRowsLog2 + 1);
      } else {
        break;
      }
    }
    const tileHeightSb = (sbRows + (1 << state.TileRowsLog2) - 1) >> state.TileRowsLog2;
    if (state.checking && !(tileWidthSb * tileHeightSb <= maxTileAreaSb))
      state.violate(49, tileWidthSb, tileHeightSb, maxTileAreaSb);
    i = 0;
    for (startSb = 0; startSb < sbRows; startSb += tileHeightSb) {
      MiRowStarts[i] = startSb << sbShift;
      i++;
    }
    if (state.checking && !(!(state.uniform_tile_spacing_flag === 0) || startSb === sbRows))
      state.violate(50, startSb, sbRows);
    MiRowStarts[i] = state.MiRows;
    state.TileRows = state.derive(187, i);
  } else {
    let widestTileSb = 0;
    startSb = 0;
    for (i = 0; startSb < sbCols; i++) {
      MiColStarts[i] = startSb << sbShift;
      const maxWidth = Min(state, sbCols - startSb, maxTileWidthSb);
      state.width_in_sbs_minus_1 = state.begin(198).end(ns(state, maxWidth));
      const sizeSb = state.width_in_sbs_minus_1 + 1;
      widestTileSb = Max(state, sizeSb, widestTileSb);
      startSb += sizeSb;
    }
    if (state.checking && !(!(state.uniform_tile_spacing_flag === 0) || startSb === sbCols))
      state.violate(48, startSb, sbCols);
    MiColStarts[i] = state.MiCols;
    state.TileCols = state.derive(188, i);
    state.TileColsLog2 = state.derive(189, tile_log2(state, 1, state.TileCols));
    if (state.branch(145, minLog2Tiles > 0)) {
      maxTileAreaSb = (sbRows * sbCols) >> (minLog2Tiles + 1);
    } else {
      maxTileAreaSb = sbRows * sbCols;
    }
    const maxTileHeightSb = Max(state, (maxTileAreaSb / widestTileSb) | 0, 1);
    startSb = 0;
    for (i = 0; startSb < sbRows; i++) {
      MiRowStarts[i] = startSb << sbShift;
      const maxHeight = Min(state, sbRows - startSb, maxTileHeightSb);
      state.height_in_sbs_minus_1 = state.begin(199).end(ns(state, maxHeight));
      const sizeSb = state.height_in_sbs_minus_1 + 1;
      startSb += sizeSb;
    }
    if (state.checking && !(!(state.uniform_tile_spacing_flag === 0) || startSb === sbRows))
      state.violate(50, startSb, sbRows);
    MiRowStarts[i] = state.MiRows;
    state.TileRows = state.derive(190, i);
    state.TileRowsLog2 = state.derive(191, tile_log2(state, 1, state.TileRows));
  }
  if (!(state.TileRows <= MAX_TILE_ROWS)) state.fail(51, state.TileRows);
  if (!(state.TileCols <= MAX_TILE_COLS)) state.fail(52, state.TileCols);
  if (state.branch(146, state.TileColsLog2 > 0 || state.TileRowsLog2 > 0)) {
    state.context_update_tile_id = state.begin(200).end(f(state, state.TileRowsLog2 + state.TileColsLog2));
    state.tile_size_bytes_minus_1 = state.begin(201).end(f(state, 2));
    state.TileSizeBytes = state.derive(192, state.tile_size_bytes_minus_1 + 1);
  } else {
    state.context_update_tile_id = state.derive(193, 0);
  }
  if (!(state.context_update_tile_id < state.TileCols * state.TileRows))
    state.fail(53, state.context_update_tile_id, state.TileCols, state.TileRows);
}

/**
 * 5.9.16. Tile size calculation function
 * https://aomediacodec.github.io/av1-spec/#tile-size-calculation-function
 */
export function tile_log2(state: State, blkSize: number, target: number): number {
  if (state.intercepts(52)) return state.intercept(52, tile_log2, blkSize, target);
  let k = 0;
  for (k = 0; shiftLeft(blkSize, k) < target; k++) {}
  return k;
}

/**
 * 5.9.17. Quantizer index delta parameters syntax
 * https://aomediacodec.github.io/av1-spec/#quantizer-index-delta-parameters-syntax
 */
export function delta_q_params(state: State): void {
  if (state.intercepts(53)) return state.intercept(53, delta_q_params);
  state.delta_q_res = state.derive(194, 0);
  state.delta_q_present = state.derive(195, 0);
  if (state.branch(147, state.base_q_idx > 0)) {
    state.delta_q_present = state.begin(202).end(f(state, 1));
  }
  if (state.branch(148, state.delta_q_present)) {
    state.delta_q_res = state.begin(203).end(f(state, 2));
  }
}

/**
 * 5.9.18. Loop filter delta parameters syntax
 * https://aomediacodec.github.io/av1-spec/#loop-filter-delta-parameters-syntax
 */
export function delta_lf_params(state: State): void {
  if (state.intercepts(54)) return state.intercept(54, delta_lf_params);
  state.delta_lf_present = state.derive(196, 0);
  state.delta_lf_res = state.derive(197, 0);
  state.delta_lf_multi = state.derive(198, 0);
  if (state.branch(149, state.delta_q_present)) {
    if (state.branch(150, !state.allow_intrabc)) {
      state.delta_lf_present = state.begin(204).end(f(state, 1));
    }
    if (state.branch(151, state.delta_lf_present)) {
      state.delta_lf_res = state.begin(205).end(f(state, 2));
      state.delta_lf_multi = state.begin(206).end(f(state, 1));
    }
  }
}

/**
 * 5.9.19. CDEF params syntax
 * https://aomediacodec.github.io/av1-spec/#cdef-params-syntax
 */
export function cdef_params(state: State): void {
  if (state.intercepts(55)) return state.intercept(55, cdef_params);
  const { cdef_y_pri_strength, cdef_y_sec_strength, cdef_uv_pri_strength, cdef_uv_sec_strength } = state.arrays;
  if (state.branch(152, state.CodedLossless || state.allow_intrabc || !state.enable_cdef)) {
    state.cdef_bits = state.derive(199, 0);
    cdef_y_pri_strength[0] = state.derive(200, 0, 0);
    cdef_y_sec_strength[0] = state.derive(201, 0, 0);
    cdef_uv_pri_strength[0] = state.derive(202, 0, 0);
    cdef_uv_sec_strength[0] = state.derive(203, 0, 0);
    state.CdefDamping = state.derive(204, 3);
    return;
  }
  state.cdef_damping_minus_3 = state.begin(207).end(f(state, 2));
  state.CdefDamping = state.derive(205, state.cdef_damping_minus_3 + 3);
  state.cdef_bits = state.begin(208).end(f(state, 2));
  for (let i = 0; i < 1 << state.cdef_bits; i++) {
    cdef_y_pri_strength[i] = state.begin(209, i).end(f(state, 4));
    cdef_y_sec_strength[i] = state.begin(210, i).end(f(state, 2));
    if (state.branch(153, cdef_y_sec_strength[i] === 3)) {
      cdef_y_sec_strength[i] = state.derive(206, cdef_y_sec_strength[i] + 1, i);
    }
    if (state.branch(154, state.NumPlanes > 1)) {
      cdef_uv_pri_strength[i] = state.begin(211, i).end(f(state, 4));
      cdef_uv_sec_strength[i] = state.begin(212, i).end(f(state, 2));
      if (state.branch(155, cdef_uv_sec_strength[i] === 3)) {
        cdef_uv_sec_strength[i] = state.derive(207, cdef_uv_sec_strength[i] + 1, i);
      }
    }
  }
}

/**
 * 5.9.20. Loop restoration params syntax
 * https://aomediacodec.github.io/av1-spec/#loop-restoration-params-syntax
 */
export function lr_params(state: State): void {
  if (state.intercepts(56)) return state.intercept(56, lr_params);
  const { FrameRestorationType, LoopRestorationSize } = state.arrays;
  if (state.branch(156, state.AllLossless || state.allow_intrabc || !state.enable_restoration)) {
    FrameRestorationType[0] = state.derive(208, RESTORE_NONE, 0);
    FrameRestorationType[1] = state.derive(209, RESTORE_NONE, 1);
    FrameRestorationType[2] = state.derive(210, RESTORE_NONE, 2);
    state.UsesLr = state.derive(211, 0);
    return;
  }
  state.UsesLr = state.derive(212, 0);
  let usesChromaLr = 0;
  for (let i = 0; i < state.NumPlanes; i++) {
    state.lr_type = state.begin(213).end(f(state, 2));
    FrameRestorationType[i] = state.derive(213, Remap_Lr_Type[state.lr_type], i);
    if (state.branch(157, FrameRestorationType[i] !== RESTORE_NONE)) {
      state.UsesLr = state.derive(214, 1);
      if (state.branch(158, i > 0)) {
        usesChromaLr = 1;
      }
    }
  }
  if (state.branch(159, state.UsesLr)) {
    if (state.branch(160, state.use_128x128_superblock)) {
      state.lr_unit_shift = state.begin(214).end(f(state, 1));
      state.lr_unit_shift = state.derive(215, state.lr_unit_shift + 1);
    } else {
      state.lr_unit_shift = state.begin(215).end(f(state, 1));
      if (state.branch(161, state.lr_unit_shift)) {
        state.lr_unit_extra_shift = state.begin(216).end(f(state, 1));
        state.lr_unit_shift = state.derive(216, state.lr_unit_shift + state.lr_unit_extra_shift);
      }
    }
    LoopRestorationSize[0] = state.derive(217, RESTORATION_TILESIZE_MAX >> (2 - state.lr_unit_shift), 0);
    if (state.branch(162, state.subsampling_x && state.subsampling_y && usesChromaLr)) {
      state.lr_uv_shift = state.begin(217).end(f(state, 1));
    } else {
      state.lr_uv_shift = state.derive(218, 0);
    }
    LoopRestorationSize[1] = state.derive(219, LoopRestorationSize[0] >> state.lr_uv_shift, 1);
    LoopRestorationSize[2] = state.derive(220, LoopRestorationSize[0] >> state.lr_uv_shift, 2);
  }
}

/**
 * 5.9.21. TX mode syntax
 * https://aomediacodec.github.io/av1-spec/#tx-mode-syntax
 */
export function read_tx_mode(state: State): void {
  if (state.intercepts(57)) return state.intercept(57, read_tx_mode);
  if (state.branch(163, state.CodedLossless === 1)) {
    state.TxMode = state.derive(221, ONLY_4X4);
  } else {
    state.tx_mode_select = state.begin(218).end(f(state, 1));
    if (state.branch(164, state.tx_mode_select)) {
      state.TxMode = state.derive(222, TX_MODE_SELECT);
    } else {
      state.TxMode = state.derive(223, TX_MODE_LARGEST);
    }
  }
}

/**
 * 5.9.22. Skip mode params syntax
 * https://aomediacodec.github.io/av1-spec/#skip-mode-params-syntax
 */
export function skip_mode_params(state: State): void {
  if (state.intercepts(58)) return state.intercept(58, skip_mode_params);
  const { RefOrderHint, ref_frame_idx, SkipModeFrame } = state.arrays;
  let skipModeAllowed = 0;
  let forwardHint = 0;
  let backwardHint = 0;
  let secondForwardHint = 0;
  if (state.branch(165, state.FrameIsIntra || !state.reference_select || !state.enable_order_hint)) {
    skipModeAllowed = 0;
  } else {
    let forwardIdx = -1;
    let backwardIdx = -1;
    for (let i = 0; i < REFS_PER_FRAME; i++) {
      const refHint = RefOrderHint[ref_frame_idx[i]];
      if (state.branch(166, get_relative_dist(state, refHint, state.OrderHint) < 0)) {
        if (state.branch(167, forwardIdx < 0 || get_relative_dist(state, refHint, forwardHint) > 0)) {
          forwardIdx = i;
          forwardHint = refHint;
        }
      } else if (state.branch(168, get_relative_dist(state, refHint, state.OrderHint) > 0)) {
        if (state.branch(169, backwardIdx < 0 || get_relative_dist(state, refHint, backwardHint) < 0)) {
          backwardIdx = i;
          backwardHint = refHint;
        }
      }
    }
    if (state.branch(170, forwardIdx < 0)) {
      skipModeAllowed = 0;
    } else if (state.branch(171, backwardIdx >= 0)) {
      skipModeAllowed = 1;
      SkipModeFrame[0] = state.derive(224, LAST_FRAME + Min(state, forwardIdx, backwardIdx), 0);
      SkipModeFrame[1] = state.derive(225, LAST_FRAME + Max(state, forwardIdx, backwardIdx), 1);
    } else {
      let secondForwardIdx = -1;
      for (let i = 0; i < REFS_PER_FRAME; i++) {
        const refHint = RefOrderHint[ref_frame_idx[i]];
        if (state.branch(172, get_relative_dist(state, refHint, forwardHint) < 0)) {
          if (state.branch(173, secondForwardIdx < 0 || get_relative_dist(state, refHint, secondForwardHint) > 0)) {
            secondForwardIdx = i;
            secondForwardHint = refHint;
          }
        }
      }
      if (state.branch(174, secondForwardIdx < 0)) {
        skipModeAllowed = 0;
      } else {
        skipModeAllowed = 1;
        SkipModeFrame[0] = state.derive(226, LAST_FRAME + Min(state, forwardIdx, secondForwardIdx), 0);
        SkipModeFrame[1] = state.derive(227, LAST_FRAME + Max(state, forwardIdx, secondForwardIdx), 1);
      }
    }
  }
  if (state.branch(175, skipModeAllowed)) {
    state.skip_mode_present = state.begin(219).end(f(state, 1));
  } else {
    state.skip_mode_present = state.derive(228, 0);
  }
}

/**
 * 5.9.23. Frame reference mode syntax
 * https://aomediacodec.github.io/av1-spec/#frame-reference-mode-syntax
 */
export function frame_reference_mode(state: State): void {
  if (state.intercepts(59)) return state.intercept(59, frame_reference_mode);
  if (state.branch(176, state.FrameIsIntra)) {
    state.reference_select = state.derive(229, 0);
  } else {
    state.reference_select = state.begin(220).end(f(state, 1));
  }
}

/**
 * 5.9.24. Global motion params syntax
 * https://aomediacodec.github.io/av1-spec/#global-motion-params-syntax
 */
export function global_motion_params(state: State): void {
  if (state.intercepts(60)) return state.intercept(60, global_motion_params);
  const { GmType, gm_params } = state.arrays;
  let type_ = 0;
  for (let ref = LAST_FRAME; ref <= ALTREF_FRAME; ref++) {
    GmType[ref] = state.derive(230, IDENTITY, ref);
    for (let i = 0; i < 6; i++) {
      gm_params[ref * 6 + i] = state.derive(
        231,
        state.branch(177, i % 3 === 2) ? 1 << WARPEDMODEL_PREC_BITS : 0,
        ref,
        i,
      );
    }
  }
  if (state.branch(178, state.FrameIsIntra)) {
    return;
  }
  for (let ref = LAST_FRAME; ref <= ALTREF_FRAME; ref++) {
    state.is_global = state.begin(221).end(f(state, 1));
    if (state.branch(179, state.is_global)) {
      state.is_rot_zoom = state.begin(222).end(f(state, 1));
      if (state.branch(180, state.is_rot_zoom)) {
        type_ = ROTZOOM;
      } else {
        state.is_translation = state.begin(223).end(f(state, 1));
        type_ = state.branch(181, state.is_translation) ? TRANSLATION : AFFINE;
      }
    } else {
      type_ = IDENTITY;
    }
    GmType[ref] = state.derive(232, type_, ref);
    if (state.branch(182, type_ >= ROTZOOM)) {
      read_global_param(state, type_, ref, 2);
      read_global_param(state, type_, ref, 3);
      if (state.branch(183, type_ === AFFINE)) {
        read_global_param(state, type_, ref, 4);
        read_global_param(state, type_, ref, 5);
      } else {
        gm_params[ref * 6 + 4] = state.derive(233, 0 - gm_params[ref * 6 + 3], ref, 4);
        gm_params[ref * 6 + 5] = state.derive(234, gm_params[ref * 6 + 2], ref, 5);
      }
    }
    if (state.branch(184, type_ >= TRANSLATION)) {
      read_global_param(state, type_, ref, 0);
      read_global_param(state, type_, ref, 1);
    }
  }
}

/**
 * 5.9.25. Global param syntax
 * https://aomediacodec.github.io/av1-spec/#global-param-syntax
 */
export function read_global_param(state: State, type_: number, ref: number, idx: number): void {
  if (state.intercepts(61)) return state.intercept(61, read_global_param, type_, ref, idx);
  const { PrevGmParams, gm_params } = state.arrays;
  let absBits = GM_ABS_ALPHA_BITS;
  let precBits = GM_ALPHA_PREC_BITS;
  if (state.branch(185, idx < 2)) {
    if (state.branch(186, type_ === TRANSLATION)) {
      absBits = GM_ABS_TRANS_ONLY_BITS - (!state.allow_high_precision_mv ? 1 : 0);
      precBits = GM_TRANS_ONLY_PREC_BITS - (!state.allow_high_precision_mv ? 1 : 0);
    } else {
      absBits = GM_ABS_TRANS_BITS;
      precBits = GM_TRANS_PREC_BITS;
    }
  }
  const precDiff = WARPEDMODEL_PREC_BITS - precBits;
  const round = state.branch(187, idx % 3 === 2) ? 1 << WARPEDMODEL_PREC_BITS : 0;
  const sub = state.branch(188, idx % 3 === 2) ? 1 << precBits : 0;
  const mx = 1 << absBits;
  const r = (PrevGmParams[ref * 6 + idx] >> precDiff) - sub;
  gm_params[ref * 6 + idx] = state.derive(
    235,
    (shiftLeft(decode_signed_subexp_with_ref(state, -mx, mx + 1, r), precDiff) + round) | 0,
    ref,
    idx,
  );
}

/**
 * 5.9.26. Decode signed subexp with ref syntax
 * https://aomediacodec.github.io/av1-spec/#decode-signed-subexp-with-ref-syntax
 */
export function decode_signed_subexp_with_ref(state: State, low: number, high: number, r: number): number {
  if (state.intercepts(62)) return state.intercept(62, decode_signed_subexp_with_ref, low, high, r);
  const x = decode_unsigned_subexp_with_ref(state, high - low, r - low);
  return x + low;
}

/**
 * 5.9.27. Decode unsigned subexp with ref syntax
 * https://aomediacodec.github.io/av1-spec/#decode-unsigned-subexp-with-ref-syntax
 */
export function decode_unsigned_subexp_with_ref(state: State, mx: number, r: number): number {
  if (state.intercepts(63)) return state.intercept(63, decode_unsigned_subexp_with_ref, mx, r);
  const v = decode_subexp(state, mx);
  if (state.branch(189, r << 1 <= mx)) {
    return inverse_recenter(state, r, v);
  } else {
    return mx - 1 - inverse_recenter(state, mx - 1 - r, v);
  }
}

/**
 * 5.9.28. Decode subexp syntax
 * https://aomediacodec.github.io/av1-spec/#decode-subexp-syntax
 */
export function decode_subexp(state: State, numSyms: number): number {
  if (state.intercepts(64)) return state.intercept(64, decode_subexp, numSyms);
  let i = 0;
  let mk = 0;
  const k = 3;
  while (true) {
    const b2 = state.branch(190, i) ? k + i - 1 : k;
    const a = 1 << b2;
    if (state.branch(191, numSyms <= mk + 3 * a)) {
      state.subexp_final_bits = state.begin(224).end(ns(state, numSyms - mk));
      return state.subexp_final_bits + mk;
    } else {
      state.subexp_more_bits = state.begin(225).end(f(state, 1));
      if (state.branch(192, state.subexp_more_bits)) {
        i++;
        mk += a;
      } else {
        state.subexp_bits = state.begin(226).end(f(state, b2));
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
export function inverse_recenter(state: State, r: number, v: number): number {
  if (state.intercepts(65)) return state.intercept(65, inverse_recenter, r, v);
  if (state.branch(193, v > 2 * r)) {
    return v;
  } else if (state.branch(194, v & 1)) {
    return r - ((v + 1) >> 1);
  } else {
    return r + (v >> 1);
  }
}

/**
 * 5.9.30. Film grain params syntax
 * https://aomediacodec.github.io/av1-spec/#film-grain-params-syntax
 */
export function film_grain_params(state: State): void {
  if (state.intercepts(66)) return state.intercept(66, film_grain_params);
  const {
    ref_frame_idx,
    SlotFormat,
    point_y_value,
    point_y_scaling,
    point_cb_value,
    point_cb_scaling,
    point_cr_value,
    point_cr_scaling,
    ar_coeffs_y_plus_128,
    ar_coeffs_cb_plus_128,
    ar_coeffs_cr_plus_128,
  } = state.arrays;
  let numPosChroma = 0;
  if (state.branch(195, !state.film_grain_params_present || (!state.show_frame && !state.showable_frame))) {
    reset_grain_params(state);
    return;
  }
  state.apply_grain = state.begin(227).end(f(state, 1));
  if (state.branch(196, !state.apply_grain)) {
    reset_grain_params(state);
    return;
  }
  state.grain_seed = state.begin(228).end(f(state, 16));
  if (state.branch(197, state.frame_type === INTER_FRAME)) {
    state.update_grain = state.begin(229).end(f(state, 1));
  } else {
    state.update_grain = state.derive(236, 1);
  }
  if (state.branch(198, !state.update_grain)) {
    state.film_grain_params_ref_idx = state.begin(230).end(f(state, 3));
    let isMet = 0;
    for (let j = 0; j < REFS_PER_FRAME; j++) {
      isMet |= state.film_grain_params_ref_idx === ref_frame_idx[j] ? 1 : 0;
    }
    if (state.checking && !isMet) state.violate(54, state.film_grain_params_ref_idx);
    if (!(SlotFormat[state.film_grain_params_ref_idx] > 0)) state.fail(55, state.film_grain_params_ref_idx);
    const tempGrainSeed = state.grain_seed;
    load_grain_params(state, state.film_grain_params_ref_idx);
    state.grain_seed = state.derive(237, tempGrainSeed);
    return;
  }
  state.num_y_points = state.begin(231).end(f(state, 4));
  if (!(state.num_y_points <= 14)) state.fail(56, state.num_y_points);
  for (let i = 0; i < state.num_y_points; i++) {
    point_y_value[i] = state.begin(232, i).end(f(state, 8));
    if (i > 0) {
      if (!(point_y_value[i] > point_y_value[i - 1])) state.fail(57, point_y_value[i], point_y_value[i - 1]);
    }
    point_y_scaling[i] = state.begin(233, i).end(f(state, 8));
  }
  if (state.branch(199, state.mono_chrome)) {
    state.chroma_scaling_from_luma = state.derive(238, 0);
  } else {
    state.chroma_scaling_from_luma = state.begin(234).end(f(state, 1));
  }
  if (
    state.branch(
      200,
      state.mono_chrome ||
        state.chroma_scaling_from_luma ||
        (state.subsampling_x === 1 && state.subsampling_y === 1 && state.num_y_points === 0),
    )
  ) {
    state.num_cb_points = state.derive(239, 0);
    state.num_cr_points = state.derive(240, 0);
  } else {
    state.num_cb_points = state.begin(235).end(f(state, 4));
    for (let i = 0; i < state.num_cb_points; i++) {
      point_cb_value[i] = state.begin(236, i).end(f(state, 8));
      if (i > 0) {
        if (!(point_cb_value[i] > point_cb_value[i - 1])) state.fail(58, point_cb_value[i], point_cb_value[i - 1]);
      }
      point_cb_scaling[i] = state.begin(237, i).end(f(state, 8));
    }
    state.num_cr_points = state.begin(238).end(f(state, 4));
    for (let i = 0; i < state.num_cr_points; i++) {
      point_cr_value[i] = state.begin(239, i).end(f(state, 8));
      if (i > 0) {
        if (!(point_cr_value[i] > point_cr_value[i - 1])) state.fail(59, point_cr_value[i], point_cr_value[i - 1]);
      }
      point_cr_scaling[i] = state.begin(240, i).end(f(state, 8));
    }
  }
  if (
    state.checking &&
    !(
      !(state.subsampling_x === 1 && state.subsampling_y === 1 && state.num_cb_points !== 0) ||
      state.num_cr_points !== 0
    )
  )
    state.violate(60, state.num_cr_points);
  if (
    state.checking &&
    !(
      !(state.subsampling_x === 1 && state.subsampling_y === 1 && state.num_cb_points === 0) ||
      state.num_cr_points === 0
    )
  )
    state.violate(61, state.num_cr_points);
  if (!(state.num_cr_points <= 10)) state.fail(62, state.num_cr_points);
  if (!(state.num_cb_points <= 10)) state.fail(63, state.num_cb_points);
  state.grain_scaling_minus_8 = state.begin(241).end(f(state, 2));
  state.ar_coeff_lag = state.begin(242).end(f(state, 2));
  const numPosLuma = 2 * state.ar_coeff_lag * (state.ar_coeff_lag + 1);
  if (state.branch(201, state.num_y_points)) {
    numPosChroma = numPosLuma + 1;
    for (let i = 0; i < numPosLuma; i++) {
      ar_coeffs_y_plus_128[i] = state.begin(243, i).end(f(state, 8));
    }
  } else {
    numPosChroma = numPosLuma;
  }
  if (state.branch(202, state.chroma_scaling_from_luma || state.num_cb_points)) {
    for (let i = 0; i < numPosChroma; i++) {
      ar_coeffs_cb_plus_128[i] = state.begin(244, i).end(f(state, 8));
    }
  }
  if (state.branch(203, state.chroma_scaling_from_luma || state.num_cr_points)) {
    for (let i = 0; i < numPosChroma; i++) {
      ar_coeffs_cr_plus_128[i] = state.begin(245, i).end(f(state, 8));
    }
  }
  state.ar_coeff_shift_minus_6 = state.begin(246).end(f(state, 2));
  state.grain_scale_shift = state.begin(247).end(f(state, 2));
  if (state.branch(204, state.num_cb_points)) {
    state.cb_mult = state.begin(248).end(f(state, 8));
    state.cb_luma_mult = state.begin(249).end(f(state, 8));
    state.cb_offset = state.begin(250).end(f(state, 9));
  }
  if (state.branch(205, state.num_cr_points)) {
    state.cr_mult = state.begin(251).end(f(state, 8));
    state.cr_luma_mult = state.begin(252).end(f(state, 8));
    state.cr_offset = state.begin(253).end(f(state, 9));
  }
  state.overlap_flag = state.begin(254).end(f(state, 1));
  state.clip_to_restricted_range = state.begin(255).end(f(state, 1));
}

/**
 * 5.9.31. Temporal point info syntax
 * https://aomediacodec.github.io/av1-spec/#temporal-point-info-syntax
 */
export function temporal_point_info(state: State): void {
  if (state.intercepts(67)) return state.intercept(67, temporal_point_info);
  const n = state.frame_presentation_time_length_minus_1 + 1;
  state.frame_presentation_time = state.begin(256).end(f_wide(state, n));
}
