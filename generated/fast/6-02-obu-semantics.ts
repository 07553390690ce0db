// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { advance_position } from "../../runtime/core/wasm/index";
import { state } from "./state";

/**
 * 6.2.1. General OBU semantics
 * https://aomediacodec.github.io/av1-spec/#general-obu-semantics
 */
export function drop_obu(): void {
  advance_position(state.obu_size * i64(8));
}
