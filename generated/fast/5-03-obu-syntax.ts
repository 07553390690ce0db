// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { get_position } from "../../runtime/core/wasm/index";
import { leb128_wide } from "./4-10-descriptors";
import { reserved_obu } from "./5-04-reserved-obu-syntax";
import { sequence_header_obu } from "./5-05-sequence-header-obu-syntax";
import { temporal_delimiter_obu } from "./5-06-temporal-delimiter-obu-syntax";
import { padding_obu } from "./5-07-padding-obu-syntax";
import { metadata_obu } from "./5-08-metadata-obu-syntax";
import { frame_header_obu } from "./5-09-frame-header-obu-syntax";
import { frame_obu } from "./5-10-frame-obu-syntax";
import { tile_group_obu } from "./5-11-tile-group-obu-syntax";
import { tile_list_obu } from "./5-12-tile-list-obu-syntax";
import { drop_obu } from "./6-02-obu-semantics";
import { f } from "./8-01-parsing-process-for-f-n";
import {
  OBU_FRAME,
  OBU_FRAME_HEADER,
  OBU_METADATA,
  OBU_PADDING,
  OBU_REDUNDANT_FRAME_HEADER,
  OBU_SEQUENCE_HEADER,
  OBU_TEMPORAL_DELIMITER,
  OBU_TILE_GROUP,
  OBU_TILE_LIST,
} from "./constants";
import { CurrFrame, SegmentIds, state } from "./state";

/**
 * 5.3.1. General OBU syntax
 * https://aomediacodec.github.io/av1-spec/#general-obu-syntax
 */
export function open_bitstream_unit(sz: i64): void {
  state.DecodesTileList = 0;
  obu_header();
  if (state.obu_has_size_field !== 0) {
    state.obu_size = leb128_wide();
  } else {
    state.obu_size = sz - i64(1) - i64(state.obu_extension_flag);
  }
  const startPosition: i32 = get_position();
  if (
    state.obu_type !== OBU_SEQUENCE_HEADER &&
    state.obu_type !== OBU_TEMPORAL_DELIMITER &&
    state.OperatingPointIdc !== 0 &&
    state.obu_extension_flag === 1
  ) {
    const inTemporalLayer: i32 = (state.OperatingPointIdc >> state.temporal_id) & 1;
    const inSpatialLayer: i32 = (state.OperatingPointIdc >> (state.spatial_id + 8)) & 1;
    if (inTemporalLayer === 0 || inSpatialLayer === 0) {
      drop_obu();
      return;
    }
  }
  if (state.obu_type === OBU_SEQUENCE_HEADER) {
    sequence_header_obu();
  } else if (state.obu_type === OBU_TEMPORAL_DELIMITER) {
    temporal_delimiter_obu();
  } else if (state.obu_type === OBU_FRAME_HEADER) {
    frame_header_obu();
  } else if (state.obu_type === OBU_REDUNDANT_FRAME_HEADER) {
    frame_header_obu();
  } else if (state.obu_type === OBU_TILE_GROUP) {
    tile_group_obu(state.obu_size);
  } else if (state.obu_type === OBU_METADATA) {
    metadata_obu();
  } else if (state.obu_type === OBU_FRAME) {
    frame_obu(state.obu_size);
  } else if (state.obu_type === OBU_TILE_LIST) {
    SegmentIds.own();
    for (let each = 0; each < 3; each++) CurrFrame[each].own();
    tile_list_obu();
  } else if (state.obu_type === OBU_PADDING) {
    padding_obu();
  } else {
    reserved_obu();
  }
  const currentPosition: i32 = get_position();
  const payloadBits: i32 = currentPosition - startPosition;
  if (
    state.obu_size > i64(0) &&
    state.obu_type !== OBU_TILE_GROUP &&
    state.obu_type !== OBU_TILE_LIST &&
    state.obu_type !== OBU_FRAME
  ) {
    trailing_bits(state.obu_size * i64(8) - i64(payloadBits));
  }
}

/**
 * 5.3.2. OBU header syntax
 * https://aomediacodec.github.io/av1-spec/#obu-header-syntax
 */
export function obu_header(): void {
  state.obu_forbidden_bit = f(1);
  state.obu_type = f(4);
  state.obu_extension_flag = f(1);
  state.obu_has_size_field = f(1);
  state.obu_reserved_1bit = f(1);
  state.temporal_id = 0;
  state.spatial_id = 0;
  if (state.obu_extension_flag === 1) {
    obu_extension_header();
  }
}

/**
 * 5.3.3. OBU extension header syntax
 * https://aomediacodec.github.io/av1-spec/#obu-extension-header-syntax
 */
export function obu_extension_header(): void {
  state.temporal_id = f(3);
  state.spatial_id = f(2);
  state.extension_header_reserved_3bits = f(3);
}

/**
 * 5.3.4. Trailing bits syntax
 * https://aomediacodec.github.io/av1-spec/#trailing-bits-syntax
 */
export function trailing_bits(nbBits: i64): void {
  state.trailing_one_bit = f(1);
  nbBits--;
  while (nbBits > i64(0)) {
    state.trailing_zero_bit = f(1);
    nbBits--;
  }
}

/**
 * 5.3.5. Byte alignment syntax
 * https://aomediacodec.github.io/av1-spec/#byte-alignment-syntax
 */
export function byte_alignment(): void {
  while ((get_position() & 7) !== 0) {
    state.zero_bit = f(1);
  }
}
