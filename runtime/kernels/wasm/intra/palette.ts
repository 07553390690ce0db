import {
  ColorMapUV,
  ColorMapY,
  CurrFrame,
  Tx_Height,
  Tx_Width,
  palette_colors_u,
  palette_colors_v,
  palette_colors_y,
} from "../../../../generated/fast";
import { storeSamples } from "./block";

/** A row of a colour map, as spec/storage.yaml declares it. */
const MAP_STRIDE = 64;

export function predict_palette(plane: i32, startX: i32, startY: i32, x: i32, y: i32, txSz: i32): void {
  const width = Tx_Width[txSz];
  const height = Tx_Height[txSz];
  const palette = v128.load((plane == 0 ? palette_colors_y : plane == 1 ? palette_colors_u : palette_colors_v).at(0));
  const frame = CurrFrame[plane];
  let indices = (plane == 0 ? ColorMapY : ColorMapUV).at(4 * (y * MAP_STRIDE + x));
  for (let i = 0; i < height; i++, indices += MAP_STRIDE) {
    for (let j = 0; j < width; j += 8) {
      // Colour k is bytes 2k and 2k + 1 of the palette.
      const bytes = i16x8.add(i16x8.mul(v128.load8x8_u(indices + j), i16x8.splat(0x0202)), i16x8.splat(0x0100));
      storeSamples(frame.at(startY + i, startX + j), i8x16.swizzle(palette, bytes), width);
    }
  }
}
