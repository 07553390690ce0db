// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { state } from "./state";

/**
 * 5.6. Temporal delimiter obu syntax
 * https://aomediacodec.github.io/av1-spec/#temporal-delimiter-obu-syntax
 */
export function temporal_delimiter_obu(): void {
  state.SeenFrameHeader = 0;
}
