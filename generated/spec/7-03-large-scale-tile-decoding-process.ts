// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { clear_block_decoded_flags, clear_cdef, decode_partition } from "./5-11-tile-group-obu-syntax.js";
import { clear_above_context, clear_left_context } from "./6-10-tile-group-obu-semantics.js";
import { exit_symbol, init_symbol } from "./8-02-parsing-process-for-symbol-decoder.js";
import { make_grey_reference } from "./c-05-decoder-consequences-of-processable-frames.js";
import { BLOCK_128X128, BLOCK_64X64, INTER_FRAME, LAST_FRAME, MI_SIZE, NONE } from "./constants.js";
import { State } from "./state.js";
import { Num_4x4_Blocks_Wide } from "./tables.js";

/**
 * 7.3. Large scale tile decoding process
 * https://aomediacodec.github.io/av1-spec/#large-scale-tile-decoding-process
 */
export function check_camera_references(state: State): void {
  if (state.intercepts(417)) return state.intercept(417, check_camera_references);
  const { RefFrame } = state.arrays;
  if (!(RefFrame[0] === LAST_FRAME)) state.fail(117, RefFrame[0]);
  if (!(RefFrame[1] === NONE)) state.fail(118, RefFrame[1]);
}

/**
 * 7.3. Large scale tile decoding process
 * https://aomediacodec.github.io/av1-spec/#large-scale-tile-decoding-process
 */
export function check_tile_list_entry(state: State): void {
  if (state.intercepts(418)) return state.intercept(418, check_tile_list_entry);
  if (!(state.anchor_tile_col < state.TileCols)) state.fail(119, state.anchor_tile_col, state.TileCols);
  if (!(state.anchor_tile_row < state.TileRows)) state.fail(120, state.anchor_tile_row, state.TileRows);
  if (!(8 * (state.tile_data_size_minus_1 + 1) <= state.reader.end - state.source.position))
    state.fail(121, state.tile_data_size_minus_1);
}

/**
 * 7.3. Large scale tile decoding process
 * https://aomediacodec.github.io/av1-spec/#large-scale-tile-decoding-process
 */
export function check_tile_list(state: State): void {
  if (state.intercepts(419)) return state.intercept(419, check_tile_list);
  const { loop_filter_level, MiRowStarts, MiColStarts } = state.arrays;
  if (state.checking && !(loop_filter_level[0] === 0 && loop_filter_level[1] === 0))
    state.violate(122, loop_filter_level[0], loop_filter_level[1]);
  if (state.checking && !(state.reference_select === 0)) state.violate(123, state.reference_select);
  if (state.checking && !(state.segmentation_temporal_update === 0))
    state.violate(124, state.segmentation_temporal_update);
  if (state.checking && !(state.use_ref_frame_mvs === 0)) state.violate(125, state.use_ref_frame_mvs);
  if (state.checking && !(state.refresh_frame_flags === 0)) state.violate(126, state.refresh_frame_flags);
  if (state.checking && !(state.frame_size_override_flag === 0)) state.violate(127, state.frame_size_override_flag);
  if (state.checking && !(state.delta_q_present === 0)) state.violate(128, state.delta_q_present);
  if (state.checking && !(state.delta_lf_present === 0)) state.violate(129, state.delta_lf_present);
  if (state.checking && !(state.disable_frame_end_update_cdf === 1))
    state.violate(130, state.disable_frame_end_update_cdf);
  if (state.checking && !(state.disable_cdf_update === 1)) state.violate(131, state.disable_cdf_update);
  if (state.checking && !(state.error_resilient_mode === 0)) state.violate(132, state.error_resilient_mode);
  if (state.checking && !(state.show_frame === 1)) state.violate(133, state.show_frame);
  if (state.checking && !(state.frame_type === INTER_FRAME)) state.violate(134, state.frame_type);
  if (state.checking && !(state.show_existing_frame === 0)) state.violate(135, state.show_existing_frame);
  if (state.checking && !(state.FrameHeight === state.MiRows * MI_SIZE))
    state.violate(136, state.FrameHeight, state.MiRows);
  if (state.checking && !(state.FrameWidth === state.MiCols * MI_SIZE))
    state.violate(137, state.FrameWidth, state.MiCols);
  if (state.checking && !(state.mono_chrome === 0)) state.violate(138, state.mono_chrome);
  if (state.checking && !(state.enable_cdef === 0)) state.violate(139, state.enable_cdef);
  if (state.checking && !(state.enable_restoration === 0)) state.violate(140, state.enable_restoration);
  if (state.checking && !(state.initial_display_delay_present_flag === 0))
    state.violate(141, state.initial_display_delay_present_flag);
  if (state.checking && !(state.decoder_model_info_present_flag === 0))
    state.violate(142, state.decoder_model_info_present_flag);
  if (state.checking && !(state.timing_info_present_flag === 0)) state.violate(143, state.timing_info_present_flag);
  if (state.checking && !(state.film_grain_params_present === 0)) state.violate(144, state.film_grain_params_present);
  if (state.checking && !(state.still_picture === 0)) state.violate(145, state.still_picture);
  if (state.checking && !(state.enable_order_hint === 0)) state.violate(146, state.enable_order_hint);
  if (state.checking && !(state.enable_superres === 0)) state.violate(147, state.enable_superres);
  let limit = state.host.tile_list_limit();
  if (!(state.tile_count_minus_1 < limit)) state.fail(148, state.tile_count_minus_1, limit);
  if (!(
    !state.show_existing_frame &&
    !state.FrameIsIntra &&
    state.FrameFormat === state.SequenceFormat * 2 + state.use_128x128_superblock
  ))
    state.fail(149);
  const sbSize4 = state.use_128x128_superblock ? 32 : 16;
  for (let row = 0; row < state.TileRows; row++) {
    if (!(MiRowStarts[row + 1] - MiRowStarts[row] === sbSize4)) state.fail(150, row);
  }
  for (let col = 0; col < state.TileCols; col++) {
    if (!(MiColStarts[col + 1] - MiColStarts[col] === MiColStarts[1] && MiColStarts[1] % sbSize4 === 0))
      state.fail(151, col);
  }
  const outputW = (state.output_frame_width_in_tiles_minus_1 + 1) * MiColStarts[1] * MI_SIZE;
  const outputH = (state.output_frame_height_in_tiles_minus_1 + 1) * sbSize4 * MI_SIZE;
  limit = state.host.picture_size_limit();
  if (!(outputW * outputH <= limit)) state.fail(152, outputW, outputH, limit);
  if (
    !(
      state.tile_count_minus_1 + 1 <=
      (state.output_frame_width_in_tiles_minus_1 + 1) * (state.output_frame_height_in_tiles_minus_1 + 1)
    )
  )
    state.fail(
      153,
      state.tile_count_minus_1,
      state.output_frame_width_in_tiles_minus_1,
      state.output_frame_height_in_tiles_minus_1,
    );
}

/**
 * 7.3.1. General
 * https://aomediacodec.github.io/av1-spec/#general-5
 */
export function large_scale_tile_decoding_process(state: State): void {
  if (state.intercepts(159)) return state.intercept(159, large_scale_tile_decoding_process);
  const {
    ref_frame_idx,
    RefValid,
    RefUpscaledWidth,
    RefFrameWidth,
    RefFrameHeight,
    RefMiCols,
    RefMiRows,
    RefSubsamplingX,
    RefSubsamplingY,
    RefBitDepth,
  } = state.arrays;
  // Step 3
  const last = ref_frame_idx[0];
  // Step 4
  load_anchor(state, last);
  // Step 5
  RefValid[last] = state.derive(515, 1, last);
  // Step 6
  RefUpscaledWidth[last + 1] = state.derive(516, state.UpscaledWidth, last);
  // Step 7
  RefFrameWidth[last + 1] = state.FrameWidth;
  // Step 8
  RefFrameHeight[last + 1] = state.derive(517, state.FrameHeight, last);
  // Step 9
  RefMiCols[last] = state.MiCols;
  // Step 10
  RefMiRows[last] = state.MiRows;
  // Step 11
  RefSubsamplingX[last] = state.subsampling_x;
  // Step 12
  RefSubsamplingY[last] = state.subsampling_y;
  // Step 13
  RefBitDepth[last] = state.BitDepth;
  // Step 14
  decode_camera_tile_process(state);
}

/**
 * 7.3.1. General
 * https://aomediacodec.github.io/av1-spec/#general-5
 */
export function load_anchor(state: State, last: number): void {
  if (state.intercepts(160)) return state.intercept(160, load_anchor, last);
  const { SlotFormat } = state.arrays;
  if (state.branch(592, !state.HasAnchorStorage)) {
    make_grey_reference(state, last);
  }
  state.HasAnchorStorage = state.derive(518, 1);
  const isLoaded = state.host.load_anchor_frame(state.anchor_frame_idx, last);
  if (!isLoaded) state.fail(77, state.anchor_frame_idx, state.FrameWidth, state.FrameHeight, state.BitDepth);
  SlotFormat[last] = state.derive(519, state.SequenceFormat, last);
}

/**
 * 7.3.2. Decode camera tile process
 * https://aomediacodec.github.io/av1-spec/#decode-camera-tile-process
 */
export function decode_camera_tile_process(state: State): void {
  if (state.intercepts(161)) return state.intercept(161, decode_camera_tile_process);
  const { MiRowStarts, MiColStarts, RefFrames, OutY, OutU, OutV, CurrFrame } = state.arrays;
  state.disable_cdf_update = state.derive(520, 1);
  state.CurrentQIndex = state.derive(521, state.base_q_idx);
  init_symbol(state, state.tile_data_size_minus_1 + 1);
  clear_above_context(state);
  const sbSize = state.branch(593, state.use_128x128_superblock) ? BLOCK_128X128 : BLOCK_64X64;
  const sbSize4 = Num_4x4_Blocks_Wide[sbSize];
  state.MiRowStart = state.derive(522, MiRowStarts[state.anchor_tile_row]);
  state.MiRowEnd = state.derive(523, MiRowStarts[state.anchor_tile_row + 1]);
  state.MiColStart = state.derive(524, MiColStarts[state.anchor_tile_col]);
  state.MiColEnd = state.derive(525, MiColStarts[state.anchor_tile_col + 1]);
  for (let r = state.MiRowStart; r < state.MiRowEnd; r += sbSize4) {
    for (let c = state.MiColStart; c < state.MiColEnd; c += sbSize4) {
      clear_cdef(state, r, c);
    }
    for (let row = r; row < r + sbSize4; row++) {
      for (let col = state.MiColStart; col < state.MiColEnd; col++) {
        RefFrames.set(row, col * 2, -128);
      }
    }
    clear_left_context(state);
    for (let c = state.MiColStart; c < state.MiColEnd; c += sbSize4) {
      state.ReadDeltas = state.derive(526, state.delta_q_present);
      clear_block_decoded_flags(state, r, c, sbSize4);
      decode_partition(state, r, c, sbSize);
    }
  }
  exit_symbol(state);
  const w = (state.MiColEnd - state.MiColStart) * MI_SIZE;
  const h = (state.MiRowEnd - state.MiRowStart) * MI_SIZE;
  const x0 = state.MiColStart * MI_SIZE;
  const y0 = state.MiRowStart * MI_SIZE;
  const subX = state.subsampling_x;
  const subY = state.subsampling_y;
  OutY.allocate(h, w, 128, 128);
  OutU.allocate(h >> subY, w >> subX, 128, 128);
  OutV.allocate(h >> subY, w >> subX, 128, 128);
  const xC0 = (state.MiColStart * MI_SIZE) >> subX;
  const yC0 = (state.MiRowStart * MI_SIZE) >> subY;
  OutY.own();
  for (let x = 0; x < w; x++) {
    for (let y = 0; y < h; y++) {
      OutY.set(y, x, CurrFrame[0].get(y0 + y, x0 + x));
    }
  }
  OutU.own();
  for (let x = 0; x < w >> subX; x++) {
    for (let y = 0; y < h >> subY; y++) {
      OutU.set(y, x, CurrFrame[1].get(yC0 + y, xC0 + x));
    }
  }
  OutV.own();
  for (let x = 0; x < w >> subX; x++) {
    for (let y = 0; y < h >> subY; y++) {
      OutV.set(y, x, CurrFrame[2].get(yC0 + y, xC0 + x));
    }
  }
  state.host.output_frame(w, h, subX, subY);
}
