# Steps that the text gives by their result, or leaves to the application.
version: 1

supplements:
  - id: literal-descriptor
    reason: The descriptor has no table, and the sentence does not name what it defines.
    sentences: [wyuzrusizg]
    code: |
      L( n ) {
        return read_literal( n )
      }

  - id: sort
    reason: The text gives the result of sorting and no method.
    sentences: [kbwccpflpy, cahljvemfq]
    code: |
      sort( arr, i1, i2 ) {
        for ( i = i1 + 1; i <= i2; i++ ) {
          entry = arr[ i ]
          for ( j = i; j > i1 && arr[ j - 1 ] > entry; j-- )
            arr[ j ] = arr[ j - 1 ]
          arr[ j ] = entry
        }
      }

  - id: wedge-masks
    reason: The text defines the function that fills the table, and never calls it.
    process: wedge_mask_process
    place: start
    code: |
      if ( !WedgeMasksReady ) {
        initialise_wedge_mask_table( )
        WedgeMasksReady = 1
      }

  - id: cdef-tile-bounds
    reason: The step restores variables from an earlier time. Nothing that the filter calls reads them, so it is dropped.
    sentences: [uystbuoupq]
    code: ""

  - id: output-choice
    reason: The application chooses the frames to output. It is asked about every frame, with or without layers.
    sentences: [ykegjbojwh, fvnrlwsfgs]
    code: |
      if ( !wants_frame( ) )
        return

  - id: optional-film-grain
    reason: An application may ask for the frames before film grain, which the text also counts as output.
    process: output_process
    place: instead
    statement: film_grain_synthesis_process( w, h, subX, subY )
    code: |
      if ( wants_film_grain( ) )
        film_grain_synthesis_process( w, h, subX, subY )

  - id: output-frame
    reason: The text says what the output is, and leaves its delivery to the application.
    sentences: [tlmjkklrqg]
    code: |
      output_frame( w, h, subX, subY )

  - id: chroma-grain-condition
    reason: The condition governs the rest of the section, which no sentence says.
    sentences: [kwubaqbvho]
    code: |
      if ( mono_chrome )
        return
