// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { choose_operating_point, fatalViolation } from "../../runtime/core/wasm/index";
import { uvlc_wide } from "./4-10-descriptors";
import { f, f_wide } from "./8-01-parsing-process-for-f-n";
import {
  BUFFER_POOL_MAX_SIZE,
  CP_BT_709,
  CP_UNSPECIFIED,
  CSP_UNKNOWN,
  MC_IDENTITY,
  MC_UNSPECIFIED,
  SELECT_INTEGER_MV,
  SELECT_SCREEN_CONTENT_TOOLS,
  TC_SRGB,
  TC_UNSPECIFIED,
} from "./constants";
import {
  decoder_buffer_delay,
  decoder_model_present_for_this_op,
  encoder_buffer_delay,
  initial_display_delay_minus_1,
  initial_display_delay_present_for_this_op,
  low_delay_mode_flag,
  operating_point_idc,
  seq_level_idx,
  seq_tier,
  state,
} from "./state";

/**
 * 5.5.1. General sequence header OBU syntax
 * https://aomediacodec.github.io/av1-spec/#general-sequence-header-obu-syntax
 */
export function sequence_header_obu(): void {
  state.SequenceFormat = 0;
  state.seq_profile = f(3);
  if (!(state.seq_profile <= 2)) fatalViolation(11, f64(state.seq_profile), 0, 0, 0);
  state.still_picture = f(1);
  state.reduced_still_picture_header = f(1);
  if (state.reduced_still_picture_header !== 0) {
    state.timing_info_present_flag = 0;
    state.decoder_model_info_present_flag = 0;
    state.initial_display_delay_present_flag = 0;
    state.operating_points_cnt_minus_1 = 0;
    operating_point_idc[0] = 0;
    seq_level_idx[0] = f(5);
    seq_tier[0] = 0;
    decoder_model_present_for_this_op[0] = 0;
    initial_display_delay_present_for_this_op[0] = 0;
  } else {
    state.timing_info_present_flag = f(1);
    if (state.timing_info_present_flag !== 0) {
      timing_info();
      state.decoder_model_info_present_flag = f(1);
      if (state.decoder_model_info_present_flag !== 0) {
        decoder_model_info();
      }
    } else {
      state.decoder_model_info_present_flag = 0;
    }
    state.initial_display_delay_present_flag = f(1);
    state.operating_points_cnt_minus_1 = f(5);
    for (let i: i32 = 0; i <= state.operating_points_cnt_minus_1; i++) {
      operating_point_idc[i] = f(12);
      for (let j: i32 = 0; j < i; j++) {}
      seq_level_idx[i] = f(5);
      if (seq_level_idx[i] > 7) {
        seq_tier[i] = f(1);
      } else {
        seq_tier[i] = 0;
      }
      if (state.decoder_model_info_present_flag !== 0) {
        decoder_model_present_for_this_op[i] = f(1);
        if (decoder_model_present_for_this_op[i] !== 0) {
          operating_parameters_info(i);
        }
      } else {
        decoder_model_present_for_this_op[i] = 0;
      }
      initial_display_delay_minus_1[i] = BUFFER_POOL_MAX_SIZE - 1;
      if (state.initial_display_delay_present_flag !== 0) {
        initial_display_delay_present_for_this_op[i] = f(1);
        if (initial_display_delay_present_for_this_op[i] !== 0) {
          initial_display_delay_minus_1[i] = f(4);
        }
      }
    }
  }
  const operatingPoint: i32 = choose_operating_point();
  state.OperatingPointIdc = operating_point_idc[operatingPoint];
  state.frame_width_bits_minus_1 = f(4);
  state.frame_height_bits_minus_1 = f(4);
  let n: i32 = state.frame_width_bits_minus_1 + 1;
  state.max_frame_width_minus_1 = f(n);
  n = state.frame_height_bits_minus_1 + 1;
  state.max_frame_height_minus_1 = f(n);
  if (state.reduced_still_picture_header !== 0) {
    state.frame_id_numbers_present_flag = 0;
  } else {
    state.frame_id_numbers_present_flag = f(1);
  }
  if (state.frame_id_numbers_present_flag !== 0) {
    state.delta_frame_id_length_minus_2 = f(4);
    state.additional_frame_id_length_minus_1 = f(3);
  }
  state.use_128x128_superblock = f(1);
  state.enable_filter_intra = f(1);
  state.enable_intra_edge_filter = f(1);
  if (state.reduced_still_picture_header !== 0) {
    state.enable_interintra_compound = 0;
    state.enable_masked_compound = 0;
    state.enable_warped_motion = 0;
    state.enable_dual_filter = 0;
    state.enable_order_hint = 0;
    state.enable_jnt_comp = 0;
    state.enable_ref_frame_mvs = 0;
    state.seq_force_screen_content_tools = SELECT_SCREEN_CONTENT_TOOLS;
    state.seq_force_integer_mv = SELECT_INTEGER_MV;
    state.OrderHintBits = 0;
  } else {
    state.enable_interintra_compound = f(1);
    state.enable_masked_compound = f(1);
    state.enable_warped_motion = f(1);
    state.enable_dual_filter = f(1);
    state.enable_order_hint = f(1);
    if (state.enable_order_hint !== 0) {
      state.enable_jnt_comp = f(1);
      state.enable_ref_frame_mvs = f(1);
    } else {
      state.enable_jnt_comp = 0;
      state.enable_ref_frame_mvs = 0;
    }
    state.seq_choose_screen_content_tools = f(1);
    if (state.seq_choose_screen_content_tools !== 0) {
      state.seq_force_screen_content_tools = SELECT_SCREEN_CONTENT_TOOLS;
    } else {
      state.seq_force_screen_content_tools = f(1);
    }
    if (state.seq_force_screen_content_tools > 0) {
      state.seq_choose_integer_mv = f(1);
      if (state.seq_choose_integer_mv !== 0) {
        state.seq_force_integer_mv = SELECT_INTEGER_MV;
      } else {
        state.seq_force_integer_mv = f(1);
      }
    } else {
      state.seq_force_integer_mv = SELECT_INTEGER_MV;
    }
    if (state.enable_order_hint !== 0) {
      state.order_hint_bits_minus_1 = f(3);
      state.OrderHintBits = state.order_hint_bits_minus_1 + 1;
    } else {
      state.OrderHintBits = 0;
    }
  }
  state.enable_superres = f(1);
  state.enable_cdef = f(1);
  state.enable_restoration = f(1);
  color_config();
  state.film_grain_params_present = f(1);
  state.SequenceFormat = state.BitDepth * 1000 + state.NumPlanes * 100 + state.subsampling_x * 10 + state.subsampling_y;
}

/**
 * 5.5.2. Color config syntax
 * https://aomediacodec.github.io/av1-spec/#color-config-syntax
 */
export function color_config(): void {
  state.high_bitdepth = f(1);
  if (state.seq_profile === 2 && state.high_bitdepth !== 0) {
    state.twelve_bit = f(1);
    state.BitDepth = state.twelve_bit !== 0 ? 12 : 10;
  } else if (state.seq_profile <= 2) {
    state.BitDepth = state.high_bitdepth !== 0 ? 10 : 8;
  }
  if (state.seq_profile === 1) {
    state.mono_chrome = 0;
  } else {
    state.mono_chrome = f(1);
  }
  state.NumPlanes = state.mono_chrome !== 0 ? 1 : 3;
  state.color_description_present_flag = f(1);
  if (state.color_description_present_flag !== 0) {
    state.color_primaries = f(8);
    state.transfer_characteristics = f(8);
    state.matrix_coefficients = f(8);
  } else {
    state.color_primaries = CP_UNSPECIFIED;
    state.transfer_characteristics = TC_UNSPECIFIED;
    state.matrix_coefficients = MC_UNSPECIFIED;
  }
  if (state.mono_chrome !== 0) {
    state.color_range = f(1);
    state.subsampling_x = 1;
    state.subsampling_y = 1;
    state.chroma_sample_position = CSP_UNKNOWN;
    state.separate_uv_delta_q = 0;
    return;
  } else if (
    state.color_primaries === CP_BT_709 &&
    state.transfer_characteristics === TC_SRGB &&
    state.matrix_coefficients === MC_IDENTITY
  ) {
    state.color_range = 1;
    state.subsampling_x = 0;
    state.subsampling_y = 0;
  } else {
    state.color_range = f(1);
    if (state.seq_profile === 0) {
      state.subsampling_x = 1;
      state.subsampling_y = 1;
    } else if (state.seq_profile === 1) {
      state.subsampling_x = 0;
      state.subsampling_y = 0;
    } else if (state.BitDepth === 12) {
      state.subsampling_x = f(1);
      if (state.subsampling_x !== 0) {
        state.subsampling_y = f(1);
      } else {
        state.subsampling_y = 0;
      }
    } else {
      state.subsampling_x = 1;
      state.subsampling_y = 0;
    }
    if (state.subsampling_x !== 0 && state.subsampling_y !== 0) {
      state.chroma_sample_position = f(2);
    }
  }
  state.separate_uv_delta_q = f(1);
}

/**
 * 5.5.3. Timing info syntax
 * https://aomediacodec.github.io/av1-spec/#timing-info-syntax
 */
export function timing_info(): void {
  state.num_units_in_display_tick = f_wide(i64(32));
  state.time_scale = f_wide(i64(32));
  state.equal_picture_interval = f(1);
  if (state.equal_picture_interval !== 0) {
    state.num_ticks_per_picture_minus_1 = uvlc_wide();
  }
}

/**
 * 5.5.4. Decoder model info syntax
 * https://aomediacodec.github.io/av1-spec/#decoder-model-info-syntax
 */
export function decoder_model_info(): void {
  state.buffer_delay_length_minus_1 = f(5);
  state.num_units_in_decoding_tick = f_wide(i64(32));
  state.buffer_removal_time_length_minus_1 = f(5);
  state.frame_presentation_time_length_minus_1 = f(5);
}

/**
 * 5.5.5. Operating parameters info syntax
 * https://aomediacodec.github.io/av1-spec/#operating-parameters-info-syntax
 */
export function operating_parameters_info(op: i32): void {
  const n: i32 = state.buffer_delay_length_minus_1 + 1;
  decoder_buffer_delay[op] = f_wide(i64(n));
  encoder_buffer_delay[op] = f_wide(i64(n));
  low_delay_mode_flag[op] = f(1);
}
