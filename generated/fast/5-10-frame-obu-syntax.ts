// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { decodes_tile_lists, get_position } from "../../runtime/core/wasm/index";
import { byte_alignment } from "./5-03-obu-syntax";
import { frame_header_obu } from "./5-09-frame-header-obu-syntax";
import { tile_group_obu } from "./5-11-tile-group-obu-syntax";

/**
 * 5.10. Frame OBU syntax
 * https://aomediacodec.github.io/av1-spec/#frame-obu-syntax
 */
export function frame_obu(sz: i64): void {
  const startBitPos: i32 = get_position();
  frame_header_obu();
  byte_alignment();
  const endBitPos: i32 = get_position();
  const headerBytes: i32 = (endBitPos - startBitPos) / 8;
  sz -= i64(headerBytes);
  if (sz === i64(0) && decodes_tile_lists() !== 0) {
    return;
  }
  tile_group_obu(sz);
}
