// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { State } from "./state.js";

/**
 * 5.6. Temporal delimiter obu syntax
 * https://aomediacodec.github.io/av1-spec/#temporal-delimiter-obu-syntax
 */
export function temporal_delimiter_obu(state: State): void {
  if (state.intercepts(28)) return state.intercept(28, temporal_delimiter_obu);
  if (state.SeenFrameHeader) state.fail(20, state.TileNum);
  state.SeenFrameHeader = state.derive(60, 0);
}
