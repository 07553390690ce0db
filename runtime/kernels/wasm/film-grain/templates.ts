import { CbGrain, CrGrain, LumaGrain } from "../../../../generated/fast";
import { Cells } from "../../../core/wasm/cells";

/** The shape of LumaGrain, CbGrain and CrGrain. Subsampled planes use the top left. */
export const TEMPLATE_WIDTH: i32 = 82;
export const TEMPLATE_HEIGHT: i32 = 73;

/** @inline */
export function templateOf(plane: i32): Cells<i16> {
  return plane == 0 ? LumaGrain : plane == 1 ? CbGrain : CrGrain;
}
