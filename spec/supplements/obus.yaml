# Parts of an OBU that the text leaves to the reader.
version: 1

supplements:
  - id: padding-length
    reason: obu_padding_length is explained only in a note.
    process: padding_obu
    place: start
    code: |
      obu_padding_length = Max( 0, last_set_bit_position( ) - get_position( ) ) / 8

  - id: reserved-obu-payload
    reason: Only a note says that the payload is to be passed over.
    process: reserved_obu
    place: end
    code: |
      skip_to_trailing_bit( )

      skip_to_trailing_bit( ) {
        advance_position( Max( 0, last_set_bit_position( ) - get_position( ) ) )
      }

  - id: unknown-metadata-payload
    reason: Only a note says that metadata of an unknown type is to be passed over.
    process: metadata_obu
    place: otherwise
    statement: if ( metadata_type == METADATA_TYPE_ITUT_T35 )
    code: |
      skip_to_trailing_bit( )

  - id: t35-payload
    reason: The element has no descriptor, and only a note gives its length.
    process: metadata_itut_t35
    place: instead
    statement: "@@itu_t_t35_payload_bytes"
    code: |
      payloadEnd = last_set_bit_position( )
      while ( get_position( ) + 8 <= payloadEnd )
        @@itu_t_t35_payload_bytes f(8)
      skip_to_trailing_bit( )

  - id: frame-header-length
    reason: The text never measures the frame header, whose copies have the same length.
    process: frame_header_obu
    place: instead
    statement: uncompressed_header( )
    code: |
      headerStart = get_position( )
      uncompressed_header( )
      FrameHeaderBits = get_position( ) - headerStart

  - id: frame-header-copy
    reason: The sentence speaks of what an encoder inserts, not of what a decoder reads.
    sentences: [umjyddwxlz]
    code: |
      frame_header_copy( ) {
        for ( i = 0; i < FrameHeaderBits; i++ )
          @@frame_header_copy_bit f(1)
      }

  - id: more-data
    reason: The text leaves the end of the bitstream to the system.
    sentences: [pyvysfrcsm]
    code: |
      more_data_in_bitstream( ) {
        return get_position( ) < end_position( )
      }
