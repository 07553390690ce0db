// The inter prediction of one region of a plane: forms one or two predictions and joins them in the frame.
import { Cells } from "../../../core/wasm/cells";
import {
  COMPOUND_AVERAGE,
  COMPOUND_DIFFWTD,
  COMPOUND_DISTANCE,
  COMPOUND_WEDGE,
  CurrFrame,
  GLOBALMV,
  GLOBAL_GLOBALMV,
  GmType,
  INTRA_FRAME,
  LAST_FRAME,
  LOCALWARP,
  LocalWarpParams,
  OBMC,
  RefFrames,
  TRANSLATION,
  distance_weights_process,
  gm_params,
  is_scaled,
  overlapped_motion_compensation_process,
  ref_frame_idx,
  setup_shear_process,
  state,
  warp_estimation_process,
} from "../../../../generated/fast";
import { predictMoved } from "./block-prediction";
import { blendByDistance, blendByMask, blendEvenly } from "./compound";
import { useDifferenceMask, useIntraMask, useWedgeMask } from "./masks";
import { reference } from "./reference-window";
import { blendWithIntra } from "./sample-blend";
import { firstPrediction, secondPrediction, target, waitingStride } from "./target";
import { Shear, predictWarped } from "./warp";

const localShear = changetype<Shear>(memory.data(16, 16));
const globalShear = changetype<Shear>(memory.data(16, 16));

/** Returns whether the shear is valid. */
function findShear(params: Cells<i32>, shear: Shear): bool {
  setup_shear_process(params);
  shear.alpha = state.setup_shear_process_alpha;
  shear.beta = state.setup_shear_process_beta;
  shear.gamma = state.setup_shear_process_gamma;
  shear.delta = state.setup_shear_process_delta;
  return state.setup_shear_process_warpValid != 0;
}

/** Predicts the target by the block's local or global warp, unless neither applies. */
function tryWarp(plane: i32, x: i32, y: i32, refFrame: i32): bool {
  if (target.w < 8 || target.h < 8 || state.force_integer_mv) return false;
  const isLocal = state.motion_mode == LOCALWARP && state.LocalValid != 0;
  const params = isLocal ? LocalWarpParams : gm_params.from(refFrame * 6);
  if (!isLocal && (!hasGlobalWarp(refFrame) || is_scaled(refFrame) || !findShear(params, globalShear))) return false;
  const subX = plane ? state.subsampling_x : 0;
  const subY = plane ? state.subsampling_y : 0;
  reference.select(ref_frame_idx[refFrame - LAST_FRAME], plane, subX, subY);
  predictWarped(x, y, subX, subY, params, isLocal ? localShear : globalShear);
  return true;
}

/** @inline */
function hasGlobalWarp(refFrame: i32): bool {
  return GmType[refFrame] > TRANSLATION && (state.YMode == GLOBALMV || state.YMode == GLOBAL_GLOBALMV);
}

/** @inline */
function predictTarget(plane: i32, x: i32, y: i32, candRow: i32, candCol: i32, list: i32): void {
  const refFrame = RefFrames.get(candRow, candCol * 2 + list);
  if ((state.motion_mode == LOCALWARP || hasGlobalWarp(refFrame)) && tryWarp(plane, x, y, refFrame)) return;
  predictMoved(plane, x, y, state.use_intrabc ? -1 : ref_frame_idx[refFrame - LAST_FRAME], candRow, candCol, list);
}

function blendUnevenly(plane: i32, candRow: i32, candCol: i32): void {
  const type = state.compound_type;
  const subX = plane ? state.subsampling_x : 0;
  const subY = plane ? state.subsampling_y : 0;
  if (type == COMPOUND_DISTANCE) {
    distance_weights_process(candRow, candCol);
    blendByDistance(state.FwdWeight, state.BckWeight);
  } else if (type == COMPOUND_DIFFWTD) {
    if (plane == 0) useDifferenceMask(target.w, target.h);
    blendByMask(subX, subY);
  } else if (type == COMPOUND_WEDGE) {
    useWedgeMask();
    if (state.IsInterIntra) blendWithIntra(subX, subY);
    else blendByMask(subX, subY);
  } else {
    useIntraMask(target.w, target.h);
    blendWithIntra(0, 0);
  }
}

export function predict_inter(plane: i32, x: i32, y: i32, w: i32, h: i32, candRow: i32, candCol: i32): void {
  if (state.motion_mode == LOCALWARP && plane == 0) {
    warp_estimation_process();
    if (state.LocalValid) state.LocalValid = <i32>findShear(LocalWarpParams, localShear);
  }
  const frame = CurrFrame[plane];
  const address = frame.at(y, x);
  const stride = <usize>frame.stride * 2;
  const isCompound = RefFrames.get(candRow, candCol * 2 + 1) > INTRA_FRAME;
  if (!isCompound && !state.IsInterIntra) {
    target.aim(address, stride, w, h, false);
    predictTarget(plane, x, y, candRow, candCol, 0);
    if (state.motion_mode == OBMC) overlapped_motion_compensation_process(plane, w, h);
    return;
  }
  for (let list = 0; list <= <i32>isCompound; list++) {
    target.aim(list ? secondPrediction : firstPrediction, waitingStride(w), w, h, isCompound);
    predictTarget(plane, x, y, candRow, candCol, list);
  }
  target.aim(address, stride, w, h, false);
  if (state.compound_type == COMPOUND_AVERAGE) blendEvenly();
  else blendUnevenly(plane, candRow, candCol);
}
