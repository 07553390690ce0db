// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { advance_position, get_position, last_set_bit_position } from "../../runtime/core/wasm/index";
import { Max } from "./4-07-mathematical-functions";

/**
 * 5.4. Reserved OBU syntax
 * https://aomediacodec.github.io/av1-spec/#reserved-obu-syntax
 */
export function reserved_obu(): void {
  skip_to_trailing_bit();
}

/**
 * 5.4. Reserved OBU syntax
 * https://aomediacodec.github.io/av1-spec/#reserved-obu-syntax
 */
export function skip_to_trailing_bit(): void {
  advance_position(i64(Max(0, last_set_bit_position() - get_position())));
}
