// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { fatalViolation } from "../../runtime/core/wasm/index";
import { state } from "./state";

/**
 * 5.6. Temporal delimiter obu syntax
 * https://aomediacodec.github.io/av1-spec/#temporal-delimiter-obu-syntax
 */
export function temporal_delimiter_obu(): void {
  if (state.SeenFrameHeader !== 0) fatalViolation(20, f64(state.TileNum), 0, 0, 0);
  state.SeenFrameHeader = 0;
}
