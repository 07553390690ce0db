// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { leb128_wide } from "./4-10-descriptors";
import { open_bitstream_unit } from "./5-03-obu-syntax";
import { more_data_in_bitstream } from "./b-03-length-delimited-bitstream-semantics";
import { state } from "./state";

/**
 * B.2. Length delimited bitstream syntax
 * https://aomediacodec.github.io/av1-spec/#length-delimited-bitstream-syntax
 */
export function bitstream(): void {
  while (more_data_in_bitstream() !== 0) {
    state.temporal_unit_size = leb128_wide();
    temporal_unit(state.temporal_unit_size);
  }
}

/**
 * B.2. Length delimited bitstream syntax
 * https://aomediacodec.github.io/av1-spec/#length-delimited-bitstream-syntax
 */
export function temporal_unit(sz: i64): void {
  while (sz > i64(0)) {
    state.frame_unit_size = leb128_wide();
    sz -= i64(state.Leb128Bytes);
    frame_unit(state.frame_unit_size);
    sz -= state.frame_unit_size;
  }
}

/**
 * B.2. Length delimited bitstream syntax
 * https://aomediacodec.github.io/av1-spec/#length-delimited-bitstream-syntax
 */
export function frame_unit(sz: i64): void {
  while (sz > i64(0)) {
    state.obu_length = leb128_wide();
    sz -= i64(state.Leb128Bytes);
    open_bitstream_unit(state.obu_length);
    sz -= state.obu_length;
  }
}
