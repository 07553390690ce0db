# Large scale tile decoding. The rules on its frame header bind only when a tile list is decoded.
version: 1

rules:
  - id: limit.tile-list
    section: General tile list OBU semantics
    severity: fatal
    message: the tile list has more entries than this decoder's limit allows
  - id: limit.output-size
    section: General tile list OBU semantics
    severity: fatal
    message: the output frame has more samples than this decoder's limit allows
  - id: missing.camera-frame-header
    section: Large scale tile decoding process
    severity: fatal
    message: a tile list comes without the header of an inter frame
  - id: tile-list.anchor-exists
    section: Tile list entry semantics
    severity: fatal
    message: there is no such anchor frame of the camera frame's size and format
  - id: tile-list.tile-fits
    section: Tile list entry semantics
    severity: fatal
    message: a tile does not fit in what is left of its tile list
  - id: tile-list.one-superblock-high
    text: [fbwwridrse]
    severity: fatal
    message: a tile is not exactly one superblock high
  - id: tile-list.equal-widths
    text: [hchgskuudv]
    severity: fatal
    message: the tiles are not all the same whole number of superblocks wide

compiled:
  - ids: [tile_list_entry.anchor_tile_row, tile_list_entry.anchor_tile_col]
    in: check_tile_list_entry
    at: start
    severity: fatal
    explanation: there is no such tile
  - ids: [large_scale_tile_decoding_process.tile_count_minus_1]
    in: check_tile_list
    at: end
    severity: fatal
    explanation: the tiles do not fit in the output frame
  - ids: [large_scale_tile_decoding_process.*]
    in: check_tile_list
    at: start
  - ids: [decode_camera_tile_process.*]
    in: check_camera_references
    at: end
    severity: fatal
    explanation: a block of a camera tile is not predicted from its anchor alone

code:
  - in: tile_list_obu
    before: tile_list_entry
    code: |
      if ( DecodesTileList && tile == 0 )
        check_tile_list( )
  - in: tile_list_entry
    after: tile_data_size_minus_1
    code: |
      if ( DecodesTileList )
        check_tile_list_entry( )
  - in: load_anchor
    after: isLoaded
    code: |
      require( tile_list_anchor_exists, isLoaded, anchor_frame_idx, FrameWidth, FrameHeight, BitDepth )
      SlotFormat[ last ] = SequenceFormat
  - in: read_ref_frames
    at: end
    code: |
      if ( DecodesTileList )
        check_camera_references( )
  - section: Large scale tile decoding process
    code: |
      check_camera_references( ) {
      }

      check_tile_list_entry( ) {
        require( tile_list_tile_fits, 8 * ( tile_data_size_minus_1 + 1 ) <= end_position( ) - get_position( ),
                 tile_data_size_minus_1 )
      }

      check_tile_list( ) {
        limit = tile_list_limit( )
        require( limit_tile_list, tile_count_minus_1 < limit, tile_count_minus_1, limit )
        require( missing_camera_frame_header, !show_existing_frame && !FrameIsIntra &&
                 FrameFormat == SequenceFormat * 2 + use_128x128_superblock )
        sbSize4 = use_128x128_superblock ? 32 : 16
        for ( row = 0; row < TileRows; row++ )
          require( tile_list_one_superblock_high, MiRowStarts[ row + 1 ] - MiRowStarts[ row ] == sbSize4, row )
        for ( col = 0; col < TileCols; col++ )
          require( tile_list_equal_widths, MiColStarts[ col + 1 ] - MiColStarts[ col ] == MiColStarts[ 1 ] &&
                   MiColStarts[ 1 ] % sbSize4 == 0, col )
        outputW = ( output_frame_width_in_tiles_minus_1 + 1 ) * MiColStarts[ 1 ] * MI_SIZE
        outputH = ( output_frame_height_in_tiles_minus_1 + 1 ) * sbSize4 * MI_SIZE
        limit = picture_size_limit( )
        require( limit_output_size, outputW * outputH <= limit, outputW, outputH, limit )
      }
