/** The widest piece of a stripe that a filter takes at a call. */
export const TILE_WIDTH: i32 = 128;
/** The bytes from one row of a filtered tile to the next. */
export const TILE_STRIDE: i32 = TILE_WIDTH * 2;
