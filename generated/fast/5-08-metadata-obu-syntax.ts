// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { get_position, last_set_bit_position } from "../../runtime/core/wasm/index";
import { leb128_wide } from "./4-10-descriptors";
import { skip_to_trailing_bit } from "./5-04-reserved-obu-syntax";
import { f, f_wide } from "./8-01-parsing-process-for-f-n";
import {
  METADATA_TYPE_HDR_CLL,
  METADATA_TYPE_HDR_MDCV,
  METADATA_TYPE_ITUT_T35,
  METADATA_TYPE_SCALABILITY,
  METADATA_TYPE_TIMECODE,
  SCALABILITY_SS,
} from "./constants";
import {
  primary_chromaticity_x,
  primary_chromaticity_y,
  spatial_layer_max_height,
  spatial_layer_max_width,
  spatial_layer_ref_id,
  state,
  temporal_group_ref_cnt,
  temporal_group_ref_pic_diff,
  temporal_group_spatial_switching_up_point_flag,
  temporal_group_temporal_id,
  temporal_group_temporal_switching_up_point_flag,
} from "./state";

/**
 * 5.8.1. General metadata OBU syntax
 * https://aomediacodec.github.io/av1-spec/#general-metadata-obu-syntax
 */
export function metadata_obu(): void {
  state.metadata_type = leb128_wide();
  if (state.metadata_type === i64(METADATA_TYPE_ITUT_T35)) {
    metadata_itut_t35();
  } else if (state.metadata_type === i64(METADATA_TYPE_HDR_CLL)) {
    metadata_hdr_cll();
  } else if (state.metadata_type === i64(METADATA_TYPE_HDR_MDCV)) {
    metadata_hdr_mdcv();
  } else if (state.metadata_type === i64(METADATA_TYPE_SCALABILITY)) {
    metadata_scalability();
  } else if (state.metadata_type === i64(METADATA_TYPE_TIMECODE)) {
    metadata_timecode();
  } else {
    skip_to_trailing_bit();
  }
}

/**
 * 5.8.2. Metadata ITUT T35 syntax
 * https://aomediacodec.github.io/av1-spec/#metadata-itut-t35-syntax
 */
export function metadata_itut_t35(): void {
  state.itu_t_t35_country_code = f(8);
  if (state.itu_t_t35_country_code === 255) {
    state.itu_t_t35_country_code_extension_byte = f(8);
  }
  const payloadEnd: i32 = last_set_bit_position();
  while (i64(get_position()) + i64(8) <= i64(payloadEnd)) {
    state.itu_t_t35_payload_bytes = f(8);
  }
  skip_to_trailing_bit();
}

/**
 * 5.8.3. Metadata high dynamic range content light level syntax
 * https://aomediacodec.github.io/av1-spec/#metadata-high-dynamic-range-content-light-level-syntax
 */
export function metadata_hdr_cll(): void {
  state.max_cll = f(16);
  state.max_fall = f(16);
}

/**
 * 5.8.4. Metadata high dynamic range mastering display color volume syntax
 * https://aomediacodec.github.io/av1-spec/#metadata-high-dynamic-range-mastering-display-color-volume-syntax
 */
export function metadata_hdr_mdcv(): void {
  for (let i: i32 = 0; i < 3; i++) {
    primary_chromaticity_x[i] = f(16);
    primary_chromaticity_y[i] = f(16);
  }
  state.white_point_chromaticity_x = f(16);
  state.white_point_chromaticity_y = f(16);
  state.luminance_max = f_wide(i64(32));
  state.luminance_min = f_wide(i64(32));
}

/**
 * 5.8.5. Metadata scalability syntax
 * https://aomediacodec.github.io/av1-spec/#metadata-scalability-syntax
 */
export function metadata_scalability(): void {
  state.scalability_mode_idc = f(8);
  if (state.scalability_mode_idc === SCALABILITY_SS) {
    scalability_structure();
  }
}

/**
 * 5.8.6. Scalability structure syntax
 * https://aomediacodec.github.io/av1-spec/#scalability-structure-syntax
 */
export function scalability_structure(): void {
  state.spatial_layers_cnt_minus_1 = f(2);
  state.spatial_layer_dimensions_present_flag = f(1);
  state.spatial_layer_description_present_flag = f(1);
  state.temporal_group_description_present_flag = f(1);
  state.scalability_structure_reserved_3bits = f(3);
  if (state.spatial_layer_dimensions_present_flag !== 0) {
    for (let i: i32 = 0; i <= state.spatial_layers_cnt_minus_1; i++) {
      spatial_layer_max_width[i] = f(16);
      spatial_layer_max_height[i] = f(16);
    }
  }
  if (state.spatial_layer_description_present_flag !== 0) {
    for (let i: i32 = 0; i <= state.spatial_layers_cnt_minus_1; i++) {
      spatial_layer_ref_id[i] = f(8);
    }
  }
  if (state.temporal_group_description_present_flag !== 0) {
    state.temporal_group_size = f(8);
    for (let i: i32 = 0; i < state.temporal_group_size; i++) {
      temporal_group_temporal_id[i] = f(3);
      temporal_group_temporal_switching_up_point_flag[i] = f(1);
      temporal_group_spatial_switching_up_point_flag[i] = f(1);
      temporal_group_ref_cnt[i] = f(3);
      for (let j: i32 = 0; j < temporal_group_ref_cnt[i]; j++) {
        temporal_group_ref_pic_diff[i * 7 + j] = f(8);
      }
    }
  }
}

/**
 * 5.8.7. Metadata timecode syntax
 * https://aomediacodec.github.io/av1-spec/#metadata-timecode-syntax
 */
export function metadata_timecode(): void {
  state.counting_type = f(5);
  state.full_timestamp_flag = f(1);
  state.discontinuity_flag = f(1);
  state.cnt_dropped_flag = f(1);
  state.n_frames = f(9);
  if (state.full_timestamp_flag !== 0) {
    state.seconds_value = f(6);
    state.minutes_value = f(6);
    state.hours_value = f(5);
  } else {
    state.seconds_flag = f(1);
    if (state.seconds_flag !== 0) {
      state.seconds_value = f(6);
      state.minutes_flag = f(1);
      if (state.minutes_flag !== 0) {
        state.minutes_value = f(6);
        state.hours_flag = f(1);
        if (state.hours_flag !== 0) {
          state.hours_value = f(5);
        }
      }
    }
  }
  state.time_offset_length = f(5);
  state.time_offset_value = 0;
  if (state.time_offset_length > 0) {
    state.time_offset_value = f(state.time_offset_length);
  }
}
