/** Functions that the runtime supplies, with the number of arguments of each. All others come from the text. */
export const builtins: ReadonlyMap<string, number> = new Map([
  ["read_bit", 0],
  ["get_position", 0],
  // Moves the position indicator on by a number of bits.
  ["advance_position", 1],
  // The bit at a position, read without moving.
  ["bit_at", 1],
  // The position of the last bit of the OBU that is 1, and the position just past the OBU.
  ["last_set_bit_position", 0],
  ["end_position", 0],
  ["choose_operating_point", 0],
  // Hands OutY, OutU and OutV to the application: w, h, subX, subY.
  ["output_frame", 4],
  // The application's choices: 1 to output this frame, and 1 to add its film grain.
  ["wants_frame", 0],
  ["wants_film_grain", 0],
  // The application's limits: samples in a picture, and entries in a tile list.
  ["picture_size_limit", 0],
  ["tile_list_limit", 0],
  // 1 if a missing reference frame is to be taken as grey (Annex C).
  ["conceals_missing_references", 0],
  // 1 in large scale tile decoding.
  ["decodes_tile_lists", 0],
  // Copies an anchor frame into a slot of FrameStore: anchor, slot. Gives 0 if there is none that fits.
  ["load_anchor_frame", 2],
  // The number of entries in a one-dimensional array.
  ["length_of", 1],
  // Sets the last entry of each innermost row of an array to 0.
  ["clear_last_entries", 1],
  // 1 if this entry of a frame-sized array has been stored during the current frame.
  ["is_written", 1],
  // Makes is_written false again for this entry.
  ["forget", 1],
  // Gives one frame-sized array new storage: array, rows, columns.
  ["allocate", 3],
]);
