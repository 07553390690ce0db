// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { f, f_wide } from "./8-01-parsing-process-for-f-n";
import { state } from "./state";

/**
 * 5.12.1. General tile list OBU syntax
 * https://aomediacodec.github.io/av1-spec/#general-tile-list-obu-syntax
 */
export function tile_list_obu(): void {
  state.output_frame_width_in_tiles_minus_1 = f(8);
  state.output_frame_height_in_tiles_minus_1 = f(8);
  state.tile_count_minus_1 = f(16);
  for (let tile: i32 = 0; tile <= state.tile_count_minus_1; tile++) {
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
  const N: i32 = 8 * (state.tile_data_size_minus_1 + 1);
  state.coded_tile_data = f_wide(i64(N));
}
