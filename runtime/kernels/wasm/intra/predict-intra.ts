import {
  ANGLE_STEP,
  CurrFrame,
  DC_PRED,
  MI_SIZE,
  Mode_To_Angle,
  PAETH_PRED,
  is_directional_mode,
  state,
} from "../../../../generated/fast";
import { block } from "./block";
import { predictDirectional } from "./directional";
import { predictDc, predictHorizontal, predictVertical } from "./flat";
import { predictPaeth } from "./paeth";
import { predictRecursive } from "./recursive";
import { predictSmooth } from "./smooth";

export { predict_chroma_from_luma } from "./chroma-from-luma";
export { predict_palette } from "./palette";

/** Leaves AboveRow and LeftCol alone: no other process reads them. */
export function predict_intra(
  plane: i32,
  x: i32,
  y: i32,
  haveLeft: i32,
  haveAbove: i32,
  haveAboveRight: i32,
  haveBelowLeft: i32,
  mode: i32,
  log2W: i32,
  log2H: i32,
): void {
  const isChroma = <i32>(plane > 0);
  const columns = (state.MiCols * MI_SIZE) >> (state.subsampling_x & isChroma);
  const rows = (state.MiRows * MI_SIZE) >> (state.subsampling_y & isChroma);
  const frame = CurrFrame[plane];
  block.target = frame.at(y, x);
  block.stride = frame.stride << 1;
  block.width = 1 << log2W;
  block.height = 1 << log2H;
  block.aboveCount = select(min(columns - x, 1 << (log2W + <i32>(haveAboveRight != 0))), 0, haveAbove);
  block.leftCount = select(min(rows - y, 1 << (log2H + <i32>(haveBelowLeft != 0))), 0, haveLeft);

  if (plane == 0 && state.use_filter_intra) predictRecursive();
  else if (mode == DC_PRED) predictDc();
  else if (is_directional_mode(mode)) {
    const angle = Mode_To_Angle[mode] + select(state.AngleDeltaUV, state.AngleDeltaY, plane) * ANGLE_STEP;
    if (angle == 90) predictVertical();
    else if (angle == 180) predictHorizontal();
    else predictDirectional(plane, angle);
  } else if (mode == PAETH_PRED) predictPaeth();
  else predictSmooth(mode);
}
