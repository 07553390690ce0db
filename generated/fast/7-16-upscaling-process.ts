// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { Grids, quotient } from "../../runtime/core/wasm/index";
import { Clip1, Clip3, Round2 } from "./4-07-mathematical-functions";
import {
  FILTER_BITS,
  MI_SIZE,
  SUPERRES_EXTRA_BITS,
  SUPERRES_FILTER_OFFSET,
  SUPERRES_FILTER_TAPS,
  SUPERRES_SCALE_BITS,
  SUPERRES_SCALE_MASK,
} from "./constants";
import { Upscale_Filter, state, upscaling_process_outputFrame } from "./state";

/**
 * 7.16. Upscaling process
 * https://aomediacodec.github.io/av1-spec/#upscaling-process
 */
export function upscaling_process(inputFrame: Grids<i16>, outputFrameResult: Grids<i16>): void {
  const outputFrame = upscaling_process_outputFrame;
  let subX: i32 = 0;
  let subY: i32 = 0;
  for (let grid: i32 = 0; grid < 3; grid++) {
    outputFrame[grid].allocate(
      grid !== 0 ? Round2(state.FrameHeight, state.subsampling_y) : state.FrameHeight,
      grid !== 0 ? Round2(state.UpscaledWidth, state.subsampling_x) : state.UpscaledWidth,
      128,
      128,
    );
  }
  if (state.use_superres === 0) {
    for (let entry3: i32 = 0; entry3 < 3; entry3++) {
      outputFrame[entry3].share(inputFrame[entry3]);
    }
    for (let entry3: i32 = 0; entry3 < 3; entry3++) {
      outputFrameResult[entry3].share(outputFrame[entry3]);
    }
    return;
  }
  for (let each = 0; each < 3; each++) outputFrame[each].own();
  for (let plane: i32 = 0; plane < state.NumPlanes; plane++) {
    if (plane > 0) {
      subX = state.subsampling_x;
      subY = state.subsampling_y;
    } else {
      subX = 0;
      subY = 0;
    }
    const downscaledPlaneW: i32 = Round2(state.FrameWidth, subX);
    const upscaledPlaneW: i32 = Round2(state.UpscaledWidth, subX);
    const planeH: i32 = Round2(state.FrameHeight, subY);
    const stepX: i32 = quotient<i32>((downscaledPlaneW << SUPERRES_SCALE_BITS) + upscaledPlaneW / 2, upscaledPlaneW);
    const err: i32 = upscaledPlaneW * stepX - (downscaledPlaneW << SUPERRES_SCALE_BITS);
    let initialSubpelX: i32 =
      quotient<i32>(
        0 - ((upscaledPlaneW - downscaledPlaneW) << (SUPERRES_SCALE_BITS - 1)) + upscaledPlaneW / 2,
        upscaledPlaneW,
      ) +
      (1 << (SUPERRES_EXTRA_BITS - 1)) -
      err / 2;
    initialSubpelX &= SUPERRES_SCALE_MASK;
    const miW: i32 = state.MiCols >> subX;
    const minX: i32 = 0;
    const maxX: i32 = miW * MI_SIZE - 1;
    for (let y: i32 = 0; y < planeH; y++) {
      for (let x: i32 = 0; x < upscaledPlaneW; x++) {
        const srcX: i32 = -(1 << SUPERRES_SCALE_BITS) + initialSubpelX + x * stepX;
        const srcXPx: i32 = srcX >> SUPERRES_SCALE_BITS;
        const srcXSubpel: i32 = (srcX & SUPERRES_SCALE_MASK) >> SUPERRES_EXTRA_BITS;
        let sum: i32 = 0;
        for (let k: i32 = 0; k < SUPERRES_FILTER_TAPS; k++) {
          const sampleX: i32 = Clip3(minX, maxX, srcXPx + (k - SUPERRES_FILTER_OFFSET));
          const px: i32 = inputFrame[plane].get(y, sampleX);
          sum += px * Upscale_Filter[srcXSubpel * 8 + k];
        }
        outputFrame[plane].set(y, x, Clip1(Round2(sum, FILTER_BITS)));
      }
    }
  }
  for (let entry3: i32 = 0; entry3 < 3; entry3++) {
    outputFrameResult[entry3].share(outputFrame[entry3]);
  }
}
