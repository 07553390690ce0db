# Tile data.
version: 1

rules:
  - id: tile.cut-short
    section: Exit process for symbol decoder
    severity: fatal
    message: the tile's data runs out before its last superblock, so it is damaged or cut short
  - id: block.lossless-residual
    text: [jmucvcgvrv]
    message: a lossless residual needs more than BitDepth + 1 bits

compiled:
  # Arithmetic coding turns any bytes into symbols, so the end of the tile is where damage shows.
  - ids: [exit_symbol.*]
    severity: fatal
    explanation: the tile's data does not end where its symbols do, so it is damaged
  - ids: [decode_partition.subSize]
    severity: fatal
    explanation: a block's shape is impossible with this chroma subsampling
  - ids: [read_segment_id.segment_id]
    after: neg_deinterleave
    severity: fatal
    explanation: a block is in a segment that is not in use
  - ids: [assign_mv.isCompound]
    severity: fatal
    explanation: a motion vector is too long, or an intra block copy reaches outside the area that it may use
    shown: ["Mv[ 0 ][ 0 ]", "Mv[ 0 ][ 1 ]", use_intrabc, isCompound]
  - ids: [coeffs.golomb_length_bit]
    in: check_golomb_length
    at: end
    severity: fatal
    explanation: a coefficient is too large
    shown: [length]

code:
  - in: decode_tile
    before: decode_partition
    code: |
      require( tile_cut_short, symbol_bits_left( ) >= -14, TileNum )
  - in: coeffs
    after: golomb_length_bit
    code: |
      check_golomb_length( length, golomb_length_bit )
  - in: reconstruct
    after: inverse_transform_2d_process
    code: |
      if ( Lossless )
        check_lossless_residual( w, h )
  # A kernel calls or replaces these, and so needs no copy of the rules.
  - section: Coefficients semantics
    code: |
      check_golomb_length( length, golomb_length_bit ) {
      }
  - section: Exit process for symbol decoder
    code: |
      symbol_bits_left( ) {
        return SymbolMaxBits
      }

      // For tools that read headers only, in place of exit_symbol.
      pass_over_tile( ) {
        advance_position( Max( 0, SymbolMaxBits ) )
      }
  - section: Reconstruct process
    code: |
      check_lossless_residual( w, h ) {
        for ( i = 0; i < h; i++ )
          for ( j = 0; j < w; j++ )
            require( block_lossless_residual, Residual[ i ][ j ] >= -( 1 << BitDepth ) &&
                     Residual[ i ][ j ] < ( 1 << BitDepth ), Residual[ i ][ j ], BitDepth )
      }
