# OBU headers, sizes and trailing bits. See docs/writing-rules.md for the format.
version: 1

rules:
  - id: size.fits-in-word
    text: [pfqsktbbpb]
    message: a leb128 value does not fit in 32 bits
  - id: size.ends
    text: [gypireapzb]
    message: the eighth byte of a leb128 value announces a ninth
  - id: obu.size-field
    text: [ecvvlcnhon]
    message: an OBU of the low-overhead format has no size field
  - id: obu.no-layer
    text: [hpknlstiwa]
    optional: true
    message: an OBU that belongs to no layer has an extension header
  - id: obu.layer-needed
    text: [bsddwxvtio, ntxjundjma]
    message: an OBU has no extension header, although the sequence has layered operating points
  - id: obu.layer-unwanted
    text: [iwlrruzxkk]
    message: an OBU has an extension header, although the operating point has no layers
  - id: obu.blank-payload
    section: General OBU semantics
    message: the payload is all zeros, so it lacks its trailing bit
  - id: obu.reserved-type
    section: OBU header semantics
    severity: notice
    message: the OBU's type is reserved, so it is ignored
  - id: framing.delimiter
    text: [wnsdbzimxz]
    message: a temporal delimiter is not the first OBU of its temporal_unit, or that OBU is not one
  - id: framing.frame-unit
    text: [mmdkolxulo]
    message: a frame_unit holds part of a frame, or the headers of two
  - id: framing.sizes-agree
    section: Length delimited bitstream semantics
    message: obu_size and obu_length disagree

code:
  - in: leb128
    after: leb128_byte
    code: |
      require( size_ends, i < 7 || leb128_byte < 128, leb128_byte )
  - in: leb128
    at: end
    code: |
      require( size_fits_in_word, ( value >> 32 ) == 0, value )
  - in: obu_header
    at: end
    code: |
      require( obu_reserved_type, obu_type == OBU_PADDING || ( obu_type > 0 && obu_type <= OBU_TILE_LIST ), obu_type )
      require( obu_no_layer, !obu_extension_flag || ( obu_type != OBU_SEQUENCE_HEADER &&
               obu_type != OBU_TEMPORAL_DELIMITER && obu_type != OBU_TILE_LIST ), obu_type )
  - in: metadata_obu
    after: metadata_type
    code: |
      require( obu_no_layer, !obu_extension_flag || ( metadata_type != METADATA_TYPE_HDR_CLL &&
               metadata_type != METADATA_TYPE_HDR_MDCV && metadata_type != METADATA_TYPE_SCALABILITY &&
               metadata_type != METADATA_TYPE_TIMECODE ), obu_type )
