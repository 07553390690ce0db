// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { shiftLeft } from "../../runtime/core/index.js";
import { uvlc_wide } from "./4-10-descriptors.js";
import { f, f_wide } from "./8-01-parsing-process-for-f-n.js";
import {
  BUFFER_POOL_MAX_SIZE,
  CP_BT_709,
  CP_UNSPECIFIED,
  CSP_RESERVED,
  CSP_UNKNOWN,
  MC_IDENTITY,
  MC_UNSPECIFIED,
  SELECT_INTEGER_MV,
  SELECT_SCREEN_CONTENT_TOOLS,
  TC_SRGB,
  TC_UNSPECIFIED,
} from "./constants.js";
import { State } from "./state.js";

/**
 * 5.5.1. General sequence header OBU syntax
 * https://aomediacodec.github.io/av1-spec/#general-sequence-header-obu-syntax
 */
export function sequence_header_obu(state: State): void {
  if (state.intercepts(23)) return state.intercept(23, sequence_header_obu);
  const {
    operating_point_idc,
    seq_level_idx,
    seq_tier,
    decoder_model_present_for_this_op,
    initial_display_delay_present_for_this_op,
    initial_display_delay_minus_1,
  } = state.arrays;
  state.SequenceFormat = state.derive(6, 0);
  state.seq_profile = state.begin(21).end(f(state, 3));
  if (!(state.seq_profile <= 2)) state.fail(11, state.seq_profile);
  state.still_picture = state.begin(22).end(f(state, 1));
  state.reduced_still_picture_header = state.begin(23).end(f(state, 1));
  if (state.checking && !(!(state.reduced_still_picture_header === 1) || state.still_picture === 1))
    state.violate(12, state.still_picture);
  if (state.branch(14, state.reduced_still_picture_header)) {
    state.timing_info_present_flag = state.derive(7, 0);
    state.decoder_model_info_present_flag = state.derive(8, 0);
    state.initial_display_delay_present_flag = state.derive(9, 0);
    state.operating_points_cnt_minus_1 = state.derive(10, 0);
    operating_point_idc[0] = state.derive(11, 0, 0);
    seq_level_idx[0] = state.begin(24, 0).end(f(state, 5));
    seq_tier[0] = state.derive(12, 0, 0);
    decoder_model_present_for_this_op[0] = state.derive(13, 0, 0);
    initial_display_delay_present_for_this_op[0] = state.derive(14, 0, 0);
  } else {
    state.timing_info_present_flag = state.begin(25).end(f(state, 1));
    if (state.branch(15, state.timing_info_present_flag)) {
      timing_info(state);
      state.decoder_model_info_present_flag = state.begin(26).end(f(state, 1));
      if (state.branch(16, state.decoder_model_info_present_flag)) {
        decoder_model_info(state);
      }
    } else {
      state.decoder_model_info_present_flag = state.derive(15, 0);
    }
    state.initial_display_delay_present_flag = state.begin(27).end(f(state, 1));
    state.operating_points_cnt_minus_1 = state.begin(28).end(f(state, 5));
    for (let i = 0; i <= state.operating_points_cnt_minus_1; i++) {
      operating_point_idc[i] = state.begin(29, i).end(f(state, 12));
      for (let j = 0; j < i; j++) {
        if (state.checking && !(operating_point_idc[i] !== operating_point_idc[j]))
          state.violate(13, operating_point_idc[i], operating_point_idc[j]);
      }
      seq_level_idx[i] = state.begin(30, i).end(f(state, 5));
      if (state.branch(17, seq_level_idx[i] > 7)) {
        seq_tier[i] = state.begin(31, i).end(f(state, 1));
      } else {
        seq_tier[i] = state.derive(16, 0, i);
      }
      if (state.branch(18, state.decoder_model_info_present_flag)) {
        decoder_model_present_for_this_op[i] = state.begin(32, i).end(f(state, 1));
        if (state.branch(19, decoder_model_present_for_this_op[i])) {
          operating_parameters_info(state, i);
        }
      } else {
        decoder_model_present_for_this_op[i] = state.derive(17, 0, i);
      }
      initial_display_delay_minus_1[i] = state.derive(18, BUFFER_POOL_MAX_SIZE - 1, i);
      if (state.branch(20, state.initial_display_delay_present_flag)) {
        initial_display_delay_present_for_this_op[i] = state.begin(33, i).end(f(state, 1));
        if (state.branch(21, initial_display_delay_present_for_this_op[i])) {
          initial_display_delay_minus_1[i] = state.begin(34, i).end(f(state, 4));
        }
      }
    }
  }
  const operatingPoint = state.host.choose_operating_point();
  state.OperatingPointIdc = state.derive(19, operating_point_idc[operatingPoint]);
  state.frame_width_bits_minus_1 = state.begin(35).end(f(state, 4));
  state.frame_height_bits_minus_1 = state.begin(36).end(f(state, 4));
  let n = state.frame_width_bits_minus_1 + 1;
  state.max_frame_width_minus_1 = state.begin(37).end(f(state, n));
  n = state.frame_height_bits_minus_1 + 1;
  state.max_frame_height_minus_1 = state.begin(38).end(f(state, n));
  if (state.branch(22, state.reduced_still_picture_header)) {
    state.frame_id_numbers_present_flag = state.derive(20, 0);
  } else {
    state.frame_id_numbers_present_flag = state.begin(39).end(f(state, 1));
  }
  if (state.branch(23, state.frame_id_numbers_present_flag)) {
    state.delta_frame_id_length_minus_2 = state.begin(40).end(f(state, 4));
    state.additional_frame_id_length_minus_1 = state.begin(41).end(f(state, 3));
  }
  state.use_128x128_superblock = state.begin(42).end(f(state, 1));
  state.enable_filter_intra = state.begin(43).end(f(state, 1));
  state.enable_intra_edge_filter = state.begin(44).end(f(state, 1));
  if (state.branch(24, state.reduced_still_picture_header)) {
    state.enable_interintra_compound = state.derive(21, 0);
    state.enable_masked_compound = state.derive(22, 0);
    state.enable_warped_motion = state.derive(23, 0);
    state.enable_dual_filter = state.derive(24, 0);
    state.enable_order_hint = state.derive(25, 0);
    state.enable_jnt_comp = state.derive(26, 0);
    state.enable_ref_frame_mvs = state.derive(27, 0);
    state.seq_force_screen_content_tools = state.derive(28, SELECT_SCREEN_CONTENT_TOOLS);
    state.seq_force_integer_mv = state.derive(29, SELECT_INTEGER_MV);
    state.OrderHintBits = state.derive(30, 0);
  } else {
    state.enable_interintra_compound = state.begin(45).end(f(state, 1));
    state.enable_masked_compound = state.begin(46).end(f(state, 1));
    state.enable_warped_motion = state.begin(47).end(f(state, 1));
    state.enable_dual_filter = state.begin(48).end(f(state, 1));
    state.enable_order_hint = state.begin(49).end(f(state, 1));
    if (state.branch(25, state.enable_order_hint)) {
      state.enable_jnt_comp = state.begin(50).end(f(state, 1));
      state.enable_ref_frame_mvs = state.begin(51).end(f(state, 1));
    } else {
      state.enable_jnt_comp = state.derive(31, 0);
      state.enable_ref_frame_mvs = state.derive(32, 0);
    }
    state.seq_choose_screen_content_tools = state.begin(52).end(f(state, 1));
    if (state.branch(26, state.seq_choose_screen_content_tools)) {
      state.seq_force_screen_content_tools = state.derive(33, SELECT_SCREEN_CONTENT_TOOLS);
    } else {
      state.seq_force_screen_content_tools = state.begin(53).end(f(state, 1));
    }
    if (state.branch(27, state.seq_force_screen_content_tools > 0)) {
      state.seq_choose_integer_mv = state.begin(54).end(f(state, 1));
      if (state.branch(28, state.seq_choose_integer_mv)) {
        state.seq_force_integer_mv = state.derive(34, SELECT_INTEGER_MV);
      } else {
        state.seq_force_integer_mv = state.begin(55).end(f(state, 1));
      }
    } else {
      state.seq_force_integer_mv = state.derive(35, SELECT_INTEGER_MV);
    }
    if (state.branch(29, state.enable_order_hint)) {
      state.order_hint_bits_minus_1 = state.begin(56).end(f(state, 3));
      state.OrderHintBits = state.derive(36, state.order_hint_bits_minus_1 + 1);
    } else {
      state.OrderHintBits = state.derive(37, 0);
    }
  }
  state.enable_superres = state.begin(57).end(f(state, 1));
  state.enable_cdef = state.begin(58).end(f(state, 1));
  state.enable_restoration = state.begin(59).end(f(state, 1));
  color_config(state);
  state.film_grain_params_present = state.begin(60).end(f(state, 1));
  state.SequenceFormat = state.derive(
    38,
    state.BitDepth * 1000 + state.NumPlanes * 100 + state.subsampling_x * 10 + state.subsampling_y,
  );
}

/**
 * 5.5.2. Color config syntax
 * https://aomediacodec.github.io/av1-spec/#color-config-syntax
 */
export function color_config(state: State): void {
  if (state.intercepts(24)) return state.intercept(24, color_config);
  state.high_bitdepth = state.begin(61).end(f(state, 1));
  if (state.branch(30, state.seq_profile === 2 && state.high_bitdepth)) {
    state.twelve_bit = state.begin(62).end(f(state, 1));
    state.BitDepth = state.derive(39, state.branch(31, state.twelve_bit) ? 12 : 10);
  } else if (state.branch(32, state.seq_profile <= 2)) {
    state.BitDepth = state.derive(40, state.branch(33, state.high_bitdepth) ? 10 : 8);
  }
  if (state.branch(34, state.seq_profile === 1)) {
    state.mono_chrome = state.derive(41, 0);
  } else {
    state.mono_chrome = state.begin(63).end(f(state, 1));
  }
  state.NumPlanes = state.derive(42, state.branch(35, state.mono_chrome) ? 1 : 3);
  state.color_description_present_flag = state.begin(64).end(f(state, 1));
  if (state.branch(36, state.color_description_present_flag)) {
    state.color_primaries = state.begin(65).end(f(state, 8));
    state.transfer_characteristics = state.begin(66).end(f(state, 8));
    state.matrix_coefficients = state.begin(67).end(f(state, 8));
  } else {
    state.color_primaries = state.derive(43, CP_UNSPECIFIED);
    state.transfer_characteristics = state.derive(44, TC_UNSPECIFIED);
    state.matrix_coefficients = state.derive(45, MC_UNSPECIFIED);
  }
  if (state.branch(37, state.mono_chrome)) {
    state.color_range = state.begin(68).end(f(state, 1));
    state.subsampling_x = state.derive(46, 1);
    state.subsampling_y = state.derive(47, 1);
    state.chroma_sample_position = state.derive(48, CSP_UNKNOWN);
    state.separate_uv_delta_q = state.derive(49, 0);
    if (state.checking && !(!state.subsampling_y || state.chroma_sample_position !== CSP_RESERVED)) state.violate(14);
    if (
      state.checking &&
      !(!(state.matrix_coefficients === MC_IDENTITY) || (state.subsampling_x === 0 && state.subsampling_y === 0))
    )
      state.violate(15, state.subsampling_x, state.subsampling_y);
    return;
  } else if (
    state.branch(
      38,
      state.color_primaries === CP_BT_709 &&
        state.transfer_characteristics === TC_SRGB &&
        state.matrix_coefficients === MC_IDENTITY,
    )
  ) {
    state.color_range = state.derive(50, 1);
    state.subsampling_x = state.derive(51, 0);
    state.subsampling_y = state.derive(52, 0);
  } else {
    state.color_range = state.begin(69).end(f(state, 1));
    if (state.branch(39, state.seq_profile === 0)) {
      state.subsampling_x = state.derive(53, 1);
      state.subsampling_y = state.derive(54, 1);
    } else if (state.branch(40, state.seq_profile === 1)) {
      state.subsampling_x = state.derive(55, 0);
      state.subsampling_y = state.derive(56, 0);
    } else if (state.branch(41, state.BitDepth === 12)) {
      state.subsampling_x = state.begin(70).end(f(state, 1));
      if (state.branch(42, state.subsampling_x)) {
        state.subsampling_y = state.begin(71).end(f(state, 1));
      } else {
        state.subsampling_y = state.derive(57, 0);
      }
    } else {
      state.subsampling_x = state.derive(58, 1);
      state.subsampling_y = state.derive(59, 0);
    }
    if (state.branch(43, state.subsampling_x && state.subsampling_y)) {
      state.chroma_sample_position = state.begin(72).end(f(state, 2));
    }
  }
  if (
    state.checking &&
    !(!(state.matrix_coefficients === MC_IDENTITY) || (state.subsampling_x === 0 && state.subsampling_y === 0))
  )
    state.violate(15, state.subsampling_x, state.subsampling_y);
  state.separate_uv_delta_q = state.begin(73).end(f(state, 1));
  if (state.checking && !(!state.subsampling_y || state.chroma_sample_position !== CSP_RESERVED)) state.violate(14);
}

/**
 * 5.5.3. Timing info syntax
 * https://aomediacodec.github.io/av1-spec/#timing-info-syntax
 */
export function timing_info(state: State): void {
  if (state.intercepts(25)) return state.intercept(25, timing_info);
  state.num_units_in_display_tick = state.begin(74).end(f_wide(state, 32));
  if (state.checking && !(state.num_units_in_display_tick > 0)) state.violate(16, state.num_units_in_display_tick);
  state.time_scale = state.begin(75).end(f_wide(state, 32));
  if (state.checking && !(state.time_scale > 0)) state.violate(17, state.time_scale);
  state.equal_picture_interval = state.begin(76).end(f(state, 1));
  if (state.branch(44, state.equal_picture_interval)) {
    state.num_ticks_per_picture_minus_1 = state.begin(77).end(uvlc_wide(state));
    if (
      state.checking &&
      !(state.num_ticks_per_picture_minus_1 >= 0 && state.num_ticks_per_picture_minus_1 <= shiftLeft(1, 32) - 2)
    )
      state.violate(18, state.num_ticks_per_picture_minus_1);
  }
}

/**
 * 5.5.4. Decoder model info syntax
 * https://aomediacodec.github.io/av1-spec/#decoder-model-info-syntax
 */
export function decoder_model_info(state: State): void {
  if (state.intercepts(26)) return state.intercept(26, decoder_model_info);
  state.buffer_delay_length_minus_1 = state.begin(78).end(f(state, 5));
  state.num_units_in_decoding_tick = state.begin(79).end(f_wide(state, 32));
  if (state.checking && !(state.num_units_in_decoding_tick > 0)) state.violate(19, state.num_units_in_decoding_tick);
  state.buffer_removal_time_length_minus_1 = state.begin(80).end(f(state, 5));
  state.frame_presentation_time_length_minus_1 = state.begin(81).end(f(state, 5));
}

/**
 * 5.5.5. Operating parameters info syntax
 * https://aomediacodec.github.io/av1-spec/#operating-parameters-info-syntax
 */
export function operating_parameters_info(state: State, op: number): void {
  if (state.intercepts(27)) return state.intercept(27, operating_parameters_info, op);
  const { decoder_buffer_delay, encoder_buffer_delay, low_delay_mode_flag } = state.arrays;
  const n = state.buffer_delay_length_minus_1 + 1;
  decoder_buffer_delay[op] = state.begin(82, op).end(f_wide(state, n));
  encoder_buffer_delay[op] = state.begin(83, op).end(f_wide(state, n));
  low_delay_mode_flag[op] = state.begin(84, op).end(f(state, 1));
}
