// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { end_position, get_position } from "../../runtime/core/wasm/index";

/**
 * B.3. Length delimited bitstream semantics
 * https://aomediacodec.github.io/av1-spec/#length-delimited-bitstream-semantics
 */
export function more_data_in_bitstream(): i32 {
  return get_position() < end_position() ? 1 : 0;
}
