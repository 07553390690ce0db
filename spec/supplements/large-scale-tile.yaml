# The steps that tie a tile list to the decoding of its tiles, and the grey frame of Annex C.
version: 1

supplements:
  - id: general-decoding-mode
    reason: The text has two modes of operation, and leaves the choice to the application.
    process: open_bitstream_unit
    place: start
    code: |
      DecodesTileList = 0

  - id: camera-header-in-frame-obu
    reason: The text does not say how a camera frame's header arrives. libaom leaves it in an OBU_FRAME without tiles.
    process: frame_obu
    place: before
    statement: tile_group_obu( sz )
    code: |
      if ( sz == 0 && decodes_tile_lists( ) )
        return

  - id: tile-list-mode
    reason: The anchor frames come from outside, so the slot that stands for them needs storage.
    process: tile_list_obu
    place: start
    code: |
      DecodesTileList = decodes_tile_lists( )
      HasAnchorStorage = 0

  - id: tile-list-entries
    reason: The steps move back to data that has been read. Instead the syntax table runs them when it gets there.
    sentences: [lkolixpzre, vpymfkixnq, duyoslakxp]
    process: tile_list_entry
    place: instead
    statement: "@@coded_tile_data f( N )"
    code: |
      if ( DecodesTileList )
        large_scale_tile_decoding_process( )
      else
        advance_position( N )

  - id: anchor-frame
    reason: The application holds the array of anchor frames.
    sentences: [fntxwbprzz]
    code: |
      load_anchor( last )

      load_anchor( last ) {
        if ( !HasAnchorStorage )
          make_grey_reference( last )
        HasAnchorStorage = 1
        isLoaded = load_anchor_frame( anchor_frame_idx, last )
      }

  - id: tile-list-output
    reason: The output frame is the application's, so it puts each tile in its place.
    sentences: [fghtzfbdol, zxrbnmvivx, ktjppxqbkp, ehulsobrgk]
    code: |
      decode_camera_tile_process( )

  - id: camera-tile-fixed-cdfs
    reason: A conforming header has this already. libaom never adapts CDFs here, whatever its header says.
    process: decode_camera_tile_process
    place: start
    code: |
      disable_cdf_update = 1

  - id: camera-tile-afresh
    reason: A list may hold the same tile twice, and the second must not see the blocks of the first.
    process: decode_camera_tile_process
    place: before
    statement: clear_left_context( )
    code: |
      for ( c = MiColStart; c < MiColEnd; c += sbSize4 )
        clear_cdef( r, c )
      for ( row = r; row < r + sbSize4; row++ )
        for ( col = MiColStart; col < MiColEnd; col++ )
          forget( RefFrames[ row ][ col ][ 0 ] )

  - id: camera-tile-storage
    reason: The output arrays are otherwise only ever whole frames.
    process: decode_camera_tile_process
    place: after
    statement: subY = subsampling_y
    code: |
      allocate( OutY, h, w )
      allocate( OutU, h >> subY, w >> subX )
      allocate( OutV, h >> subY, w >> subX )

  - id: camera-tile-output
    reason: The application puts the tiles together, since the output frame is its own.
    process: decode_camera_tile_process
    place: end
    code: |
      output_frame( w, h, subX, subY )

  - id: grey-reference
    reason: Annex C says in prose what to predict from a missing frame.
    section: Decoder consequences of processable frames
    code: |
      make_grey_reference( slot ) {
        RefUpscaledWidth[ slot ] = FrameWidth
        RefFrameWidth[ slot ] = FrameWidth
        RefFrameHeight[ slot ] = FrameHeight
        for ( plane = 0; plane < NumPlanes; plane++ ) {
          allocate( FrameStore[ slot ][ plane ], FrameHeight, Max( FrameWidth, UpscaledWidth ) )
          FrameStore[ slot ][ plane ] = 1 << ( BitDepth - 1 )
        }
      }
