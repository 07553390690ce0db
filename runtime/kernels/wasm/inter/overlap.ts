// One neighbour's share of an overlapped block. The generated process finds the neighbours.
import { Cells } from "../../../core/wasm/cells";
import { CurrFrame, LAST_FRAME, MI_SIZE, RefFrames, ref_frame_idx } from "../../../../generated/fast";
import { predictMoved } from "./block-prediction";
import { blendFromAbove, blendFromLeft } from "./sample-blend";
import { firstPrediction, target, waitingStride } from "./target";

/** The last quarter of each mask leaves the frame as it is, so need not be predicted. @inline */
function blendedLength(length: i32, multiple: i32): i32 {
  return length - ((length >> 2) & -multiple);
}

export function predict_overlap(
  candRow: i32,
  candCol: i32,
  x4: i32,
  subX: i32,
  y4: i32,
  subY: i32,
  plane: i32,
  predW: i32,
  predH: i32,
  pass: i32,
  mask: Cells<u8>,
): void {
  const x = (x4 * MI_SIZE) >> subX;
  const y = (y4 * MI_SIZE) >> subY;
  const w = pass == 0 ? predW : blendedLength(predW, 8);
  const h = pass == 0 ? blendedLength(predH, 2) : predH;
  target.aim(firstPrediction, waitingStride(w), w, h, false);
  predictMoved(plane, x, y, ref_frame_idx[RefFrames.get(candRow, candCol * 2) - LAST_FRAME], candRow, candCol, 0);
  const frame = CurrFrame[plane];
  target.aim(frame.at(y, x), <usize>frame.stride * 2, w, h, false);
  if (pass == 0) blendFromAbove(mask.at(0));
  else blendFromLeft(mask.at(0));
}
