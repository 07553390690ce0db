// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { advance_position, decodes_tile_lists } from "../../runtime/core/wasm/index";
import {
  check_tile_list,
  check_tile_list_entry,
  large_scale_tile_decoding_process,
} from "./7-03-large-scale-tile-decoding-process";
import { f } from "./8-01-parsing-process-for-f-n";
import { state } from "./state";

/**
 * 5.12.1. General tile list OBU syntax
 * https://aomediacodec.github.io/av1-spec/#general-tile-list-obu-syntax
 */
export function tile_list_obu(): void {
  state.DecodesTileList = decodes_tile_lists();
  state.HasAnchorStorage = 0;
  state.output_frame_width_in_tiles_minus_1 = f(8);
  state.output_frame_height_in_tiles_minus_1 = f(8);
  state.tile_count_minus_1 = f(16);
  for (let tile: i32 = 0; tile <= state.tile_count_minus_1; tile++) {
    if (state.DecodesTileList !== 0 && tile === 0) {
      check_tile_list();
    }
    tile_list_entry();
  }
}

/**
 * 5.12.2. Tile list entry syntax
 * https://aomediacodec.github.io/av1-spec/#tile-list-entry-syntax
 */
export function tile_list_entry(): void {
  state.anchor_frame_idx = f(8);
  state.anchor_tile_row = f(8);
  state.anchor_tile_col = f(8);
  state.tile_data_size_minus_1 = f(16);
  if (state.DecodesTileList !== 0) {
    check_tile_list_entry();
  }
  const N: i32 = 8 * (state.tile_data_size_minus_1 + 1);
  if (state.DecodesTileList !== 0) {
    large_scale_tile_decoding_process();
  } else {
    advance_position(i64(N));
  }
}
