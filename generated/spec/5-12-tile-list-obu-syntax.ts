// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { f, f_wide } from "./8-01-parsing-process-for-f-n.js";
import { State } from "./state.js";

/**
 * 5.12.1. General tile list OBU syntax
 * https://aomediacodec.github.io/av1-spec/#general-tile-list-obu-syntax
 */
export function tile_list_obu(state: State): void {
  if (state.intercepts(144)) return state.intercept(144, tile_list_obu);
  state.output_frame_width_in_tiles_minus_1 = state.begin(384).end(f(state, 8));
  state.output_frame_height_in_tiles_minus_1 = state.begin(385).end(f(state, 8));
  state.tile_count_minus_1 = state.begin(386).end(f(state, 16));
  for (let tile = 0; tile <= state.tile_count_minus_1; tile++) {
    tile_list_entry(state);
  }
}

/**
 * 5.12.2. Tile list entry syntax
 * https://aomediacodec.github.io/av1-spec/#tile-list-entry-syntax
 */
export function tile_list_entry(state: State): void {
  if (state.intercepts(145)) return state.intercept(145, tile_list_entry);
  state.anchor_frame_idx = state.begin(387).end(f(state, 8));
  state.anchor_tile_row = state.begin(388).end(f(state, 8));
  state.anchor_tile_col = state.begin(389).end(f(state, 8));
  state.tile_data_size_minus_1 = state.begin(390).end(f(state, 16));
  const N = 8 * (state.tile_data_size_minus_1 + 1);
  state.coded_tile_data = state.begin(391).end(f_wide(state, N));
}
