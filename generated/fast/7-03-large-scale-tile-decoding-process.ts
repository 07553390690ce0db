// Written by `av1spec generate` from the AV1 specification. Do not edit.

import {
  end_position,
  fatalViolation,
  get_position,
  load_anchor_frame,
  output_frame,
  picture_size_limit,
  tile_list_limit,
} from "../../runtime/core/wasm/index";
import { clear_block_decoded_flags, clear_cdef, decode_partition } from "./5-11-tile-group-obu-syntax";
import { clear_above_context, clear_left_context } from "./6-10-tile-group-obu-semantics";
import { exit_symbol, init_symbol } from "./8-02-parsing-process-for-symbol-decoder";
import { make_grey_reference } from "./c-05-decoder-consequences-of-processable-frames";
import { BLOCK_128X128, BLOCK_64X64, LAST_FRAME, MI_SIZE, NONE } from "./constants";
import {
  CurrFrame,
  MiColStarts,
  MiRowStarts,
  Num_4x4_Blocks_Wide,
  OutU,
  OutV,
  OutY,
  RefBitDepth,
  RefFrame,
  RefFrameHeight,
  RefFrameWidth,
  RefFrames,
  RefMiCols,
  RefMiRows,
  RefSubsamplingX,
  RefSubsamplingY,
  RefUpscaledWidth,
  RefValid,
  SlotFormat,
  ref_frame_idx,
  state,
} from "./state";

/**
 * 7.3. Large scale tile decoding process
 * https://aomediacodec.github.io/av1-spec/#large-scale-tile-decoding-process
 */
export function check_camera_references(): void {
  if (!(RefFrame[0] === LAST_FRAME)) fatalViolation(117, f64(RefFrame[0]), 0, 0, 0);
  if (!(RefFrame[1] === NONE)) fatalViolation(118, f64(RefFrame[1]), 0, 0, 0);
}

/**
 * 7.3. Large scale tile decoding process
 * https://aomediacodec.github.io/av1-spec/#large-scale-tile-decoding-process
 */
export function check_tile_list_entry(): void {
  if (!(state.anchor_tile_col < state.TileCols))
    fatalViolation(119, f64(state.anchor_tile_col), f64(state.TileCols), 0, 0);
  if (!(state.anchor_tile_row < state.TileRows))
    fatalViolation(120, f64(state.anchor_tile_row), f64(state.TileRows), 0, 0);
  if (!(8 * (state.tile_data_size_minus_1 + 1) <= end_position() - get_position()))
    fatalViolation(121, f64(state.tile_data_size_minus_1), 0, 0, 0);
}

/**
 * 7.3. Large scale tile decoding process
 * https://aomediacodec.github.io/av1-spec/#large-scale-tile-decoding-process
 */
export function check_tile_list(): void {
  let limit: i32 = tile_list_limit();
  if (!(state.tile_count_minus_1 < limit)) fatalViolation(148, f64(state.tile_count_minus_1), f64(limit), 0, 0);
  if (!(
    state.show_existing_frame === 0 &&
    state.FrameIsIntra === 0 &&
    state.FrameFormat === state.SequenceFormat * 2 + state.use_128x128_superblock
  ))
    fatalViolation(149, 0, 0, 0, 0);
  const sbSize4: i32 = state.use_128x128_superblock !== 0 ? 32 : 16;
  for (let row: i32 = 0; row < state.TileRows; row++) {
    if (!(MiRowStarts[row + 1] - MiRowStarts[row] === sbSize4)) fatalViolation(150, f64(row), 0, 0, 0);
  }
  for (let col: i32 = 0; col < state.TileCols; col++) {
    if (!(MiColStarts[col + 1] - MiColStarts[col] === MiColStarts[1] && MiColStarts[1] % sbSize4 === 0))
      fatalViolation(151, f64(col), 0, 0, 0);
  }
  const outputW: i32 = (state.output_frame_width_in_tiles_minus_1 + 1) * MiColStarts[1] * MI_SIZE;
  const outputH: i32 = (state.output_frame_height_in_tiles_minus_1 + 1) * sbSize4 * MI_SIZE;
  limit = picture_size_limit();
  if (!(i64(outputW) * i64(outputH) <= i64(limit))) fatalViolation(152, f64(outputW), f64(outputH), f64(limit), 0);
  if (
    !(
      state.tile_count_minus_1 + 1 <=
      (state.output_frame_width_in_tiles_minus_1 + 1) * (state.output_frame_height_in_tiles_minus_1 + 1)
    )
  )
    fatalViolation(
      153,
      f64(state.tile_count_minus_1),
      f64(state.output_frame_width_in_tiles_minus_1),
      f64(state.output_frame_height_in_tiles_minus_1),
      0,
    );
}

/**
 * 7.3.1. General
 * https://aomediacodec.github.io/av1-spec/#general-5
 */
export function large_scale_tile_decoding_process(): void {
  // Step 3
  const last: i32 = ref_frame_idx[0];
  // Step 4
  load_anchor(last);
  // Step 5
  RefValid[last] = 1;
  // Step 6
  RefUpscaledWidth[last + 1] = state.UpscaledWidth;
  // Step 7
  RefFrameWidth[last + 1] = state.FrameWidth;
  // Step 8
  RefFrameHeight[last + 1] = state.FrameHeight;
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
  decode_camera_tile_process();
}

/**
 * 7.3.1. General
 * https://aomediacodec.github.io/av1-spec/#general-5
 */
export function load_anchor(last: i32): void {
  if (state.HasAnchorStorage === 0) {
    make_grey_reference(last);
  }
  state.HasAnchorStorage = 1;
  const isLoaded: i32 = load_anchor_frame(state.anchor_frame_idx, last);
  if (isLoaded === 0)
    fatalViolation(77, f64(state.anchor_frame_idx), f64(state.FrameWidth), f64(state.FrameHeight), f64(state.BitDepth));
  SlotFormat[last] = state.SequenceFormat;
}

/**
 * 7.3.2. Decode camera tile process
 * https://aomediacodec.github.io/av1-spec/#decode-camera-tile-process
 */
export function decode_camera_tile_process(): void {
  state.disable_cdf_update = 1;
  state.CurrentQIndex = state.base_q_idx;
  init_symbol(i64(state.tile_data_size_minus_1 + 1));
  clear_above_context();
  const sbSize: i32 = state.use_128x128_superblock !== 0 ? BLOCK_128X128 : BLOCK_64X64;
  const sbSize4: i32 = Num_4x4_Blocks_Wide[sbSize];
  state.MiRowStart = MiRowStarts[state.anchor_tile_row];
  state.MiRowEnd = MiRowStarts[state.anchor_tile_row + 1];
  state.MiColStart = MiColStarts[state.anchor_tile_col];
  state.MiColEnd = MiColStarts[state.anchor_tile_col + 1];
  for (let r: i32 = state.MiRowStart; r < state.MiRowEnd; r += sbSize4) {
    for (let c: i32 = state.MiColStart; c < state.MiColEnd; c += sbSize4) {
      clear_cdef(r, c);
    }
    if (r < r + sbSize4) {
      if (state.MiColStart < state.MiColEnd) {
        RefFrames.set(r, state.MiColStart * 2, -128);
        RefFrames.repeat(r, state.MiColStart * 2, 1, 2, state.MiColEnd - state.MiColStart, sbSize4);
      }
    }
    clear_left_context();
    for (let c: i32 = state.MiColStart; c < state.MiColEnd; c += sbSize4) {
      state.ReadDeltas = state.delta_q_present;
      clear_block_decoded_flags(r, c, sbSize4);
      decode_partition(r, c, sbSize);
    }
  }
  exit_symbol();
  const w: i32 = (state.MiColEnd - state.MiColStart) * MI_SIZE;
  const h: i32 = (state.MiRowEnd - state.MiRowStart) * MI_SIZE;
  const x0: i32 = state.MiColStart * MI_SIZE;
  const y0: i32 = state.MiRowStart * MI_SIZE;
  const subX: i32 = state.subsampling_x;
  const subY: i32 = state.subsampling_y;
  OutY.allocate(h, w, 128, 128);
  OutU.allocate(h >> subY, w >> subX, 128, 128);
  OutV.allocate(h >> subY, w >> subX, 128, 128);
  const xC0: i32 = (state.MiColStart * MI_SIZE) >> subX;
  const yC0: i32 = (state.MiRowStart * MI_SIZE) >> subY;
  OutY.own();
  for (let x: i32 = 0; x < w; x++) {
    for (let y: i32 = 0; y < h; y++) {
      OutY.set(y, x, CurrFrame[0].get(y0 + y, x0 + x));
    }
  }
  OutU.own();
  for (let x: i32 = 0; x < w >> subX; x++) {
    for (let y: i32 = 0; y < h >> subY; y++) {
      OutU.set(y, x, CurrFrame[1].get(yC0 + y, xC0 + x));
    }
  }
  OutV.own();
  for (let x: i32 = 0; x < w >> subX; x++) {
    for (let y: i32 = 0; y < h >> subY; y++) {
      OutV.set(y, x, CurrFrame[2].get(yC0 + y, xC0 + x));
    }
  }
  output_frame(w, h, subX, subY);
}
