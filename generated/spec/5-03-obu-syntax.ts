// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { longProduct } from "../../runtime/core/index.js";
import { leb128_wide } from "./4-10-descriptors.js";
import { reserved_obu } from "./5-04-reserved-obu-syntax.js";
import { sequence_header_obu } from "./5-05-sequence-header-obu-syntax.js";
import { temporal_delimiter_obu } from "./5-06-temporal-delimiter-obu-syntax.js";
import { padding_obu } from "./5-07-padding-obu-syntax.js";
import { metadata_obu } from "./5-08-metadata-obu-syntax.js";
import { frame_header_obu } from "./5-09-frame-header-obu-syntax.js";
import { frame_obu } from "./5-10-frame-obu-syntax.js";
import { tile_group_obu } from "./5-11-tile-group-obu-syntax.js";
import { tile_list_obu } from "./5-12-tile-list-obu-syntax.js";
import { drop_obu } from "./6-02-obu-semantics.js";
import { f } from "./8-01-parsing-process-for-f-n.js";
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
} from "./constants.js";
import { State } from "./state.js";

/**
 * 5.3.1. General OBU syntax
 * https://aomediacodec.github.io/av1-spec/#general-obu-syntax
 */
export function open_bitstream_unit(state: State, sz: number): void {
  if (state.intercepts(16)) return state.intercept(16, open_bitstream_unit, sz);
  const { SegmentIds, CurrFrame } = state.arrays;
  state.DecodesTileList = state.derive(2, 0);
  obu_header(state);
  if (state.branch(0, state.obu_has_size_field)) {
    state.obu_size = state.begin(9).end(leb128_wide(state));
  } else {
    state.obu_size = state.derive(3, sz - 1 - state.obu_extension_flag);
  }
  const startPosition = state.source.position;
  if (
    state.branch(
      1,
      state.obu_type !== OBU_SEQUENCE_HEADER &&
        state.obu_type !== OBU_TEMPORAL_DELIMITER &&
        state.OperatingPointIdc !== 0 &&
        state.obu_extension_flag === 1,
    )
  ) {
    const inTemporalLayer = (state.OperatingPointIdc >> state.temporal_id) & 1;
    const inSpatialLayer = (state.OperatingPointIdc >> (state.spatial_id + 8)) & 1;
    if (state.branch(2, !inTemporalLayer || !inSpatialLayer)) {
      drop_obu(state);
      return;
    }
  }
  if (state.branch(3, state.obu_type === OBU_SEQUENCE_HEADER)) {
    sequence_header_obu(state);
  } else if (state.branch(4, state.obu_type === OBU_TEMPORAL_DELIMITER)) {
    temporal_delimiter_obu(state);
  } else if (state.branch(5, state.obu_type === OBU_FRAME_HEADER)) {
    frame_header_obu(state);
  } else if (state.branch(6, state.obu_type === OBU_REDUNDANT_FRAME_HEADER)) {
    frame_header_obu(state);
  } else if (state.branch(7, state.obu_type === OBU_TILE_GROUP)) {
    tile_group_obu(state, state.obu_size);
  } else if (state.branch(8, state.obu_type === OBU_METADATA)) {
    metadata_obu(state);
  } else if (state.branch(9, state.obu_type === OBU_FRAME)) {
    frame_obu(state, state.obu_size);
  } else if (state.branch(10, state.obu_type === OBU_TILE_LIST)) {
    SegmentIds.own();
    for (let each = 0; each < 3; each++) CurrFrame[each].own();
    tile_list_obu(state);
  } else if (state.branch(11, state.obu_type === OBU_PADDING)) {
    padding_obu(state);
  } else {
    reserved_obu(state);
  }
  const currentPosition = state.source.position;
  const payloadBits = currentPosition - startPosition;
  if (
    state.branch(
      12,
      state.obu_size > 0 &&
        state.obu_type !== OBU_TILE_GROUP &&
        state.obu_type !== OBU_TILE_LIST &&
        state.obu_type !== OBU_FRAME,
    )
  ) {
    trailing_bits(state, longProduct(state.obu_size, 8) - payloadBits);
  }
}

/**
 * 5.3.2. OBU header syntax
 * https://aomediacodec.github.io/av1-spec/#obu-header-syntax
 */
export function obu_header(state: State): void {
  if (state.intercepts(17)) return state.intercept(17, obu_header);
  state.obu_forbidden_bit = state.begin(10).end(f(state, 1));
  if (state.checking && !(state.obu_forbidden_bit === 0)) state.violate(2, state.obu_forbidden_bit);
  state.obu_type = state.begin(11).end(f(state, 4));
  state.obu_extension_flag = state.begin(12).end(f(state, 1));
  state.obu_has_size_field = state.begin(13).end(f(state, 1));
  state.obu_reserved_1bit = state.begin(14).end(f(state, 1));
  if (state.checking && !(state.obu_reserved_1bit === 0)) state.violate(3, state.obu_reserved_1bit);
  state.temporal_id = state.derive(4, 0);
  state.spatial_id = state.derive(5, 0);
  if (state.branch(13, state.obu_extension_flag === 1)) {
    obu_extension_header(state);
  }
  if (state.checking && !(state.obu_type === OBU_PADDING || (state.obu_type > 0 && state.obu_type <= OBU_TILE_LIST)))
    state.violate(4, state.obu_type);
  if (
    state.checking &&
    !(
      !state.obu_extension_flag ||
      (state.obu_type !== OBU_SEQUENCE_HEADER &&
        state.obu_type !== OBU_TEMPORAL_DELIMITER &&
        state.obu_type !== OBU_TILE_LIST)
    )
  )
    state.violate(5, state.obu_type);
}

/**
 * 5.3.3. OBU extension header syntax
 * https://aomediacodec.github.io/av1-spec/#obu-extension-header-syntax
 */
export function obu_extension_header(state: State): void {
  if (state.intercepts(18)) return state.intercept(18, obu_extension_header);
  state.temporal_id = state.begin(15).end(f(state, 3));
  state.spatial_id = state.begin(16).end(f(state, 2));
  state.extension_header_reserved_3bits = state.begin(17).end(f(state, 3));
  if (state.checking && !(state.extension_header_reserved_3bits === 0))
    state.violate(6, state.extension_header_reserved_3bits);
}

/**
 * 5.3.4. Trailing bits syntax
 * https://aomediacodec.github.io/av1-spec/#trailing-bits-syntax
 */
export function trailing_bits(state: State, nbBits: number): void {
  if (state.intercepts(19)) return state.intercept(19, trailing_bits, nbBits);
  if (state.checking && !(nbBits > 0)) state.violate(7, nbBits);
  state.trailing_one_bit = state.begin(18).end(f(state, 1));
  if (state.checking && !(state.trailing_one_bit === 1)) state.violate(8, state.trailing_one_bit);
  nbBits--;
  while (nbBits > 0) {
    state.trailing_zero_bit = state.begin(19).end(f(state, 1));
    if (state.checking && !(state.trailing_zero_bit === 0)) state.violate(9, state.trailing_zero_bit);
    nbBits--;
  }
}

/**
 * 5.3.5. Byte alignment syntax
 * https://aomediacodec.github.io/av1-spec/#byte-alignment-syntax
 */
export function byte_alignment(state: State): void {
  if (state.intercepts(20)) return state.intercept(20, byte_alignment);
  while (state.source.position & 7) {
    state.zero_bit = state.begin(20).end(f(state, 1));
    if (state.checking && !(state.zero_bit === 0)) state.violate(10, state.zero_bit);
  }
}
