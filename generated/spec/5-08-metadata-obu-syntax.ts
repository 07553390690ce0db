// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { leb128_wide } from "./4-10-descriptors.js";
import { skip_to_trailing_bit } from "./5-04-reserved-obu-syntax.js";
import { f, f_wide } from "./8-01-parsing-process-for-f-n.js";
import {
  METADATA_TYPE_HDR_CLL,
  METADATA_TYPE_HDR_MDCV,
  METADATA_TYPE_ITUT_T35,
  METADATA_TYPE_SCALABILITY,
  METADATA_TYPE_TIMECODE,
  SCALABILITY_SS,
} from "./constants.js";
import { State } from "./state.js";

/**
 * 5.8.1. General metadata OBU syntax
 * https://aomediacodec.github.io/av1-spec/#general-metadata-obu-syntax
 */
export function metadata_obu(state: State): void {
  if (state.intercepts(30)) return state.intercept(30, metadata_obu);
  state.metadata_type = state.begin(86).end(leb128_wide(state));
  if (state.checking && !(state.metadata_type > 0 && state.metadata_type < 32)) state.violate(21, state.metadata_type);
  if (
    state.checking &&
    !(
      !state.obu_extension_flag ||
      (state.metadata_type !== METADATA_TYPE_HDR_CLL &&
        state.metadata_type !== METADATA_TYPE_HDR_MDCV &&
        state.metadata_type !== METADATA_TYPE_SCALABILITY &&
        state.metadata_type !== METADATA_TYPE_TIMECODE)
    )
  )
    state.violate(22, state.obu_type);
  if (state.branch(45, state.metadata_type === METADATA_TYPE_ITUT_T35)) {
    metadata_itut_t35(state);
  } else if (state.branch(46, state.metadata_type === METADATA_TYPE_HDR_CLL)) {
    metadata_hdr_cll(state);
  } else if (state.branch(47, state.metadata_type === METADATA_TYPE_HDR_MDCV)) {
    metadata_hdr_mdcv(state);
  } else if (state.branch(48, state.metadata_type === METADATA_TYPE_SCALABILITY)) {
    metadata_scalability(state);
  } else if (state.branch(49, state.metadata_type === METADATA_TYPE_TIMECODE)) {
    metadata_timecode(state);
  } else {
    skip_to_trailing_bit(state);
  }
}

/**
 * 5.8.2. Metadata ITUT T35 syntax
 * https://aomediacodec.github.io/av1-spec/#metadata-itut-t35-syntax
 */
export function metadata_itut_t35(state: State): void {
  if (state.intercepts(31)) return state.intercept(31, metadata_itut_t35);
  state.itu_t_t35_country_code = state.begin(87).end(f(state, 8));
  if (state.branch(50, state.itu_t_t35_country_code === 255)) {
    state.itu_t_t35_country_code_extension_byte = state.begin(88).end(f(state, 8));
  }
  const payloadEnd = state.reader.lastSetBitPosition();
  while (state.source.position + 8 <= payloadEnd) {
    state.itu_t_t35_payload_bytes = state.begin(89).end(f(state, 8));
  }
  skip_to_trailing_bit(state);
}

/**
 * 5.8.3. Metadata high dynamic range content light level syntax
 * https://aomediacodec.github.io/av1-spec/#metadata-high-dynamic-range-content-light-level-syntax
 */
export function metadata_hdr_cll(state: State): void {
  if (state.intercepts(32)) return state.intercept(32, metadata_hdr_cll);
  state.max_cll = state.begin(90).end(f(state, 16));
  state.max_fall = state.begin(91).end(f(state, 16));
}

/**
 * 5.8.4. Metadata high dynamic range mastering display color volume syntax
 * https://aomediacodec.github.io/av1-spec/#metadata-high-dynamic-range-mastering-display-color-volume-syntax
 */
export function metadata_hdr_mdcv(state: State): void {
  if (state.intercepts(33)) return state.intercept(33, metadata_hdr_mdcv);
  const { primary_chromaticity_x, primary_chromaticity_y } = state.arrays;
  for (let i = 0; i < 3; i++) {
    primary_chromaticity_x[i] = state.begin(92, i).end(f(state, 16));
    primary_chromaticity_y[i] = state.begin(93, i).end(f(state, 16));
  }
  state.white_point_chromaticity_x = state.begin(94).end(f(state, 16));
  state.white_point_chromaticity_y = state.begin(95).end(f(state, 16));
  state.luminance_max = state.begin(96).end(f_wide(state, 32));
  state.luminance_min = state.begin(97).end(f_wide(state, 32));
}

/**
 * 5.8.5. Metadata scalability syntax
 * https://aomediacodec.github.io/av1-spec/#metadata-scalability-syntax
 */
export function metadata_scalability(state: State): void {
  if (state.intercepts(34)) return state.intercept(34, metadata_scalability);
  state.scalability_mode_idc = state.begin(98).end(f(state, 8));
  if (state.checking && !(state.scalability_mode_idc <= 28)) state.violate(23, state.scalability_mode_idc);
  if (state.branch(51, state.scalability_mode_idc === SCALABILITY_SS)) {
    scalability_structure(state);
  }
}

/**
 * 5.8.6. Scalability structure syntax
 * https://aomediacodec.github.io/av1-spec/#scalability-structure-syntax
 */
export function scalability_structure(state: State): void {
  if (state.intercepts(35)) return state.intercept(35, scalability_structure);
  const {
    spatial_layer_max_width,
    spatial_layer_max_height,
    spatial_layer_ref_id,
    temporal_group_temporal_id,
    temporal_group_temporal_switching_up_point_flag,
    temporal_group_spatial_switching_up_point_flag,
    temporal_group_ref_cnt,
    temporal_group_ref_pic_diff,
  } = state.arrays;
  state.spatial_layers_cnt_minus_1 = state.begin(99).end(f(state, 2));
  state.spatial_layer_dimensions_present_flag = state.begin(100).end(f(state, 1));
  state.spatial_layer_description_present_flag = state.begin(101).end(f(state, 1));
  state.temporal_group_description_present_flag = state.begin(102).end(f(state, 1));
  state.scalability_structure_reserved_3bits = state.begin(103).end(f(state, 3));
  if (state.checking && !(state.scalability_structure_reserved_3bits === 0))
    state.violate(24, state.scalability_structure_reserved_3bits);
  if (state.branch(52, state.spatial_layer_dimensions_present_flag)) {
    for (let i = 0; i <= state.spatial_layers_cnt_minus_1; i++) {
      spatial_layer_max_width[i] = state.begin(104, i).end(f(state, 16));
      if (state.checking && !(spatial_layer_max_width[i] <= state.max_frame_width_minus_1 + 1))
        state.violate(25, spatial_layer_max_width[i], state.max_frame_width_minus_1);
      spatial_layer_max_height[i] = state.begin(105, i).end(f(state, 16));
      if (state.checking && !(spatial_layer_max_height[i] <= state.max_frame_height_minus_1 + 1))
        state.violate(26, spatial_layer_max_height[i], state.max_frame_height_minus_1);
    }
  }
  if (state.branch(53, state.spatial_layer_description_present_flag)) {
    for (let i = 0; i <= state.spatial_layers_cnt_minus_1; i++) {
      spatial_layer_ref_id[i] = state.begin(106, i).end(f(state, 8));
    }
  }
  if (state.branch(54, state.temporal_group_description_present_flag)) {
    state.temporal_group_size = state.begin(107).end(f(state, 8));
    for (let i = 0; i < state.temporal_group_size; i++) {
      temporal_group_temporal_id[i] = state.begin(108, i).end(f(state, 3));
      if (state.checking && !(i > 0 || temporal_group_temporal_id[0] === 0))
        state.violate(27, temporal_group_temporal_id[0]);
      temporal_group_temporal_switching_up_point_flag[i] = state.begin(109, i).end(f(state, 1));
      temporal_group_spatial_switching_up_point_flag[i] = state.begin(110, i).end(f(state, 1));
      temporal_group_ref_cnt[i] = state.begin(111, i).end(f(state, 3));
      for (let j = 0; j < temporal_group_ref_cnt[i]; j++) {
        temporal_group_ref_pic_diff[i * 7 + j] = state.begin(112, i, j).end(f(state, 8));
      }
    }
  }
}

/**
 * 5.8.7. Metadata timecode syntax
 * https://aomediacodec.github.io/av1-spec/#metadata-timecode-syntax
 */
export function metadata_timecode(state: State): void {
  if (state.intercepts(36)) return state.intercept(36, metadata_timecode);
  state.counting_type = state.begin(113).end(f(state, 5));
  if (state.checking && !(state.counting_type <= 6)) state.violate(28, state.counting_type);
  state.full_timestamp_flag = state.begin(114).end(f(state, 1));
  state.discontinuity_flag = state.begin(115).end(f(state, 1));
  state.cnt_dropped_flag = state.begin(116).end(f(state, 1));
  state.n_frames = state.begin(117).end(f(state, 9));
  if (state.branch(55, state.full_timestamp_flag)) {
    state.seconds_value = state.begin(118).end(f(state, 6));
    if (state.checking && !(state.seconds_value >= 0 && state.seconds_value <= 59))
      state.violate(29, state.seconds_value);
    state.minutes_value = state.begin(119).end(f(state, 6));
    if (state.checking && !(state.minutes_value >= 0 && state.minutes_value <= 59))
      state.violate(30, state.minutes_value);
    state.hours_value = state.begin(120).end(f(state, 5));
    if (state.checking && !(state.hours_value >= 0 && state.hours_value <= 23)) state.violate(31, state.hours_value);
  } else {
    state.seconds_flag = state.begin(121).end(f(state, 1));
    if (state.branch(56, state.seconds_flag)) {
      state.seconds_value = state.begin(122).end(f(state, 6));
      if (state.checking && !(state.seconds_value >= 0 && state.seconds_value <= 59))
        state.violate(29, state.seconds_value);
      state.minutes_flag = state.begin(123).end(f(state, 1));
      if (state.branch(57, state.minutes_flag)) {
        state.minutes_value = state.begin(124).end(f(state, 6));
        if (state.checking && !(state.minutes_value >= 0 && state.minutes_value <= 59))
          state.violate(30, state.minutes_value);
        state.hours_flag = state.begin(125).end(f(state, 1));
        if (state.branch(58, state.hours_flag)) {
          state.hours_value = state.begin(126).end(f(state, 5));
          if (state.checking && !(state.hours_value >= 0 && state.hours_value <= 23))
            state.violate(31, state.hours_value);
        }
      }
    }
  }
  state.time_offset_length = state.begin(127).end(f(state, 5));
  state.time_offset_value = state.derive(62, 0);
  if (state.branch(59, state.time_offset_length > 0)) {
    state.time_offset_value = state.begin(128).end(f(state, state.time_offset_length));
  }
}
