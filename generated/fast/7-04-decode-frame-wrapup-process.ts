// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { loop_filter_process } from "./7-14-loop-filter-process";
import { cdef_process } from "./7-15-cdef-process";
import { upscaling_process } from "./7-16-upscaling-process";
import { loop_restoration_process } from "./7-17-loop-restoration-process";
import { output_process } from "./7-18-output-process";
import { motion_field_motion_vector_storage_process } from "./7-19-motion-field-motion-vector-storage-process";
import { reference_frame_update_process } from "./7-20-reference-frame-update-process";
import { reference_frame_loading_process } from "./7-21-reference-frame-loading-process";
import { KEY_FRAME } from "./constants";
import {
  CdefFrame,
  CurrFrame,
  MfMvs,
  MfRefFrames,
  PrevSegmentIds,
  SegmentIds,
  UpscaledCdefFrame,
  UpscaledCurrFrame,
  loop_filter_level,
  state,
} from "./state";

/**
 * 7.4. Decode frame wrapup process
 * https://aomediacodec.github.io/av1-spec/#decode-frame-wrapup-process
 */
export function decode_frame_wrapup(): void {
  if (state.show_existing_frame === 0) {
    // Step 1
    if (loop_filter_level[0] !== 0 || loop_filter_level[1] !== 0) {
      for (let each = 0; each < 3; each++) CurrFrame[each].own();
      loop_filter_process();
    }
    // Step 2
    cdef_process();
    // Step 3
    upscaling_process(CdefFrame, UpscaledCdefFrame);
    // Step 4
    upscaling_process(CurrFrame, UpscaledCurrFrame);
    // Step 5
    loop_restoration_process();
    MfRefFrames.own();
    MfMvs.own();
    // Step 6
    motion_field_motion_vector_storage_process();
    // Step 7
    if (state.segmentation_enabled === 1 && state.segmentation_update_map === 0) {
      SegmentIds.copyFrom(PrevSegmentIds, state.MiRows, state.MiCols);
    }
  } else {
    // show_existing_frame == 1
    if (state.frame_type === KEY_FRAME) {
      reference_frame_loading_process();
    }
  }
  // Step 1
  reference_frame_update_process();
  // Step 2
  if (state.show_frame === 1 || state.show_existing_frame === 1) {
    output_process();
  }
}
