// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { get_position, last_set_bit_position } from "../../runtime/core/wasm/index";
import { Max } from "./4-07-mathematical-functions";
import { f } from "./8-01-parsing-process-for-f-n";
import { state } from "./state";

/**
 * 5.7. Padding OBU syntax
 * https://aomediacodec.github.io/av1-spec/#padding-obu-syntax
 */
export function padding_obu(): void {
  state.obu_padding_length = Max(0, last_set_bit_position() - get_position()) / 8;
  for (let i: i32 = 0; i < state.obu_padding_length; i++) {
    state.obu_padding_byte = f(8);
  }
}
