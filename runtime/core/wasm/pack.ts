import { Grid } from "./grid";
import { releaseBlock, takeBlock } from "./pool";

/** Narrows a plane to bytes without padding. The result lasts until the next block is taken. */
export function packBytes(plane: Grid<i16>, width: i32, height: i32): usize {
  const packed = takeBlock(<u64>width * <u64>height + 16);
  for (let y = 0; y < height; y++) {
    const source = plane.at(y, 0);
    const target = packed + <usize>(y * width);
    for (let x: usize = 0; x < <usize>width; x += 16) {
      v128.store(target + x, i8x16.narrow_i16x8_u(v128.load(source + 2 * x), v128.load(source + 2 * x, 16)));
    }
  }
  releaseBlock(packed);
  return packed;
}
