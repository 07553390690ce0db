import { Grid } from "../../../core/wasm/grid";
import { CurrFrame, FrameStore, MI_SIZE, RefFrameHeight, RefUpscaledWidth, state } from "../../../../generated/fast";

/** A block of 128 from a reference of twice the size, with the filter's taps, in whole vectors. */
const LARGEST_WINDOW = 272;
const extended: usize = memory.data(LARGEST_WINDOW * LARGEST_WINDOW * 2, 16);

/** The plane that a block is predicted from. Every read of a reference frame goes through `window`. */
@unmanaged
export class Reference {
  samples: Grid<i16>;
  lastX: i32;
  lastY: i32;
  /** The bytes between the rows of the latest window. */
  stride: usize;

  /** A `refIdx` of -1 is the current frame, for intra block copy. */
  @inline
  select(refIdx: i32, plane: i32, subX: i32, subY: i32): void {
    const isCurrent = refIdx < 0;
    this.samples = isCurrent ? CurrFrame[plane] : FrameStore[refIdx * 3 + plane];
    this.lastX = (((isCurrent ? state.MiCols * MI_SIZE : RefUpscaledWidth[refIdx + 1]) + subX) >> subX) - 1;
    this.lastY = (((isCurrent ? state.MiRows * MI_SIZE : RefFrameHeight[refIdx + 1]) + subY) >> subY) - 1;
  }

  /** The address of a rectangle of samples: in the plane itself, or in a copy with the edges repeated. */
  @inline
  window(x: i32, y: i32, w: i32, h: i32): usize {
    if ((x | y | (this.lastX + 1 - x - w) | (this.lastY + 1 - y - h)) < 0) return this.extend(x, y, w, h);
    this.stride = <usize>this.samples.stride * 2;
    return this.samples.at(y, x);
  }

  private extend(x: i32, y: i32, w: i32, h: i32): usize {
    const lastX = this.lastX;
    const lastY = this.lastY;
    const stride = <usize>((w + 7) & ~7) * 2;
    const insideStart = <usize>min(max(-x, 0), w) * 2;
    const insideEnd = <usize>min(max(lastX + 1 - x, 0), w) * 2;
    const end = <usize>w * 2;
    // Each run may overshoot by part of a vector, which the next run or row overwrites.
    for (let row = 0, to = extended; row < h; row++, to += stride) {
      const line = this.samples.at(min(max(y + row, 0), lastY), 0);
      const from = line + <usize>x * 2;
      for (let at: usize = 0; at < insideStart; at += 16) v128.store(to + at, v128.load16_splat(line));
      for (let at = insideStart; at < insideEnd; at += 16) v128.store(to + at, v128.load(from + at));
      for (let at = insideEnd; at < end; at += 16) v128.store(to + at, v128.load16_splat(line + <usize>lastX * 2));
    }
    this.stride = stride;
    return extended;
  }
}

export const reference = changetype<Reference>(memory.data(16, 16));
