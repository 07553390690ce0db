# Frame headers, and how tile groups make up a frame.
version: 1

rules:
  - id: limit.picture-size
    section: Frame size semantics
    severity: fatal
    message: the picture has more samples than this decoder's limit allows
  - id: frame.same-copy
    section: General frame header OBU semantics
    message: a redundant frame header differs from the first
  - id: frame.id-length
    text: [nmddswihkg]
    message: frame ids are longer than 16 bits
  - id: frame.id-changes
    text: [yjpqahmuii]
    message: the frame has the same id as the one before
  - id: frame.id-step
    text: [xwocotarqk]
    message: the frame's id is half its range or more ahead of the one before
  - id: missing.frame-header
    section: Ordering of OBUs
    severity: fatal
    message: a tile group comes without a frame header
  - id: frame.sequence-unchanged
    section: Ordering of OBUs
    severity: fatal
    message: the sequence header changes in the middle of a frame
  - id: frame.all-tiles
    text: [hcpgccswji]
    severity: fatal
    message: the frame ends before its last tile
  - id: frame.tile-exists
    text: [hcpgccswji]
    severity: fatal
    message: a tile group goes past the frame's last tile
  - id: frame.tile-fits
    section: General tile group OBU semantics
    severity: fatal
    message: a tile does not fit in what is left of its OBU

compiled:
  - ids: [frame_header_obu.SeenFrameHeader]
    at: start
    severity: fatal
    explanation: a frame begins before the one before it has all its tiles
  - ids: [frame_header_obu.SeenFrameHeader.2]
    at: start
  - ids: [uncompressed_header.show_existing_frame]
    severity: fatal
    explanation: a header that only shows a frame comes with tiles
  - ids: [tile_info.TileCols, tile_info.TileRows]
    severity: fatal
    explanation: the frame has too many tiles
  - ids: [tile_info.context_update_tile_id]
    optional: true
    severity: fatal
    explanation: the CDFs are to come from a tile that does not exist
  - ids: [film_grain_params.num_y_points, film_grain_params.num_cb_points, film_grain_params.num_cr_points]
    severity: fatal
    explanation: a film grain curve has too many points
  - ids: [film_grain_params.point_*]
    severity: fatal
    explanation: the points of a film grain curve are out of order
  - ids: [tile_group_obu.tg_start, tile_group_obu.tg_end]
    severity: fatal
    explanation: tiles are missing or out of order

code:
  # The frame's arrays are allocated when this process ends.
  - in: compute_image_size
    at: start
    code: |
      limit = picture_size_limit( )
      require( limit_picture_size, UpscaledWidth * FrameHeight <= limit, UpscaledWidth, FrameHeight, limit )
  # FrameFormat is what the tiles take from the sequence header. It is 0 until the frame header has been read whole.
  - in: uncompressed_header
    at: start
    code: |
      FrameFormat = 0
  - in: frame_header_obu
    after: uncompressed_header
    code: |
      FrameFormat = SequenceFormat * 2 + use_128x128_superblock
  - in: uncompressed_header
    after: idLen
    code: |
      require( frame_id_length, idLen <= 16, idLen )
  # There is no id to compare with at the start of a stream, or after a loss.
  - in: uncompressed_header
    before: mark_ref_frames
    code: |
      if ( FollowsFrame && ( frame_type != KEY_FRAME || !show_frame ) ) {
        require( frame_id_changes, current_frame_id != PrevFrameID, current_frame_id )
        require( frame_id_step, ( ( current_frame_id - PrevFrameID ) & ( 1 << ( idLen - 1 ) ) ) == 0,
                 current_frame_id, PrevFrameID, idLen )
      }
      FollowsFrame = 1
  - in: temporal_delimiter_obu
    at: start
    code: |
      require( frame_all_tiles, !SeenFrameHeader, TileNum )
  - in: tile_group_obu
    at: start
    code: |
      require( missing_frame_header, SeenFrameHeader && FrameFormat != 0 )
      require( frame_sequence_unchanged, FrameFormat == SequenceFormat * 2 + use_128x128_superblock )
  - in: tile_group_obu
    before: byte_alignment
    code: |
      require( frame_tile_exists, tg_end < NumTiles, tg_end, NumTiles )
  - in: tile_group_obu
    before: init_symbol
    code: |
      require( frame_tile_fits, tileSize > 0 && sz >= 0, TileNum, tileSize )
