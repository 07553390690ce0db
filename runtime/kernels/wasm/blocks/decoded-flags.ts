import { BlockDecoded, state } from "../../../../generated/fast";

/** The layout of BlockDecoded: 64 rows of 64 for each plane, with a border row and column before the superblock. */
const SIDE: i32 = 64;

/** Clears whole rows at once and then marks the border, instead of choosing for each flag. */
export function clear_block_decoded_flags(r: i32, c: i32, sbSize4: i32): void {
  for (let plane = 0; plane < state.NumPlanes; plane++) {
    const subX = plane > 0 ? state.subsampling_x : 0;
    const subY = plane > 0 ? state.subsampling_y : 0;
    const columns = (sbSize4 >> subX) + 2;
    const rows = (sbSize4 >> subY) + 2;
    const corner = plane * SIDE * SIDE;
    const validLeft = min((state.MiRowEnd - r) >> subY, rows - 2);
    for (let row = 0; row < rows; row++) {
      const start = corner + row * SIDE;
      BlockDecoded.fill(0, start, start + columns - 2);
      store<u16>(BlockDecoded.at(start + columns - 2), 0);
      BlockDecoded[start] = <i32>(row <= validLeft);
    }
    BlockDecoded.fill(1, corner, corner + min(((state.MiColEnd - c) >> subX) + 1, columns));
  }
}
