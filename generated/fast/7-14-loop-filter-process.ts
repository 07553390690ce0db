// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { Abs, Clip3, Max, Min, Round2 } from "./4-07-mathematical-functions";
import { get_plane_residual_size, seg_feature_active_idx } from "./5-11-tile-group-obu-syntax";
import {
  GLOBALMV,
  GLOBAL_GLOBALMV,
  INTRA_FRAME,
  MAX_LOOP_FILTER,
  MI_SIZE,
  NEARESTMV,
  SEG_LVL_ALT_LF_Y_V,
} from "./constants";
import {
  Block_Height,
  Block_Width,
  CurrFrame,
  DeltaLFs,
  FeatureData,
  LoopfilterTxSizes,
  MiSizes,
  RefFrames,
  SegmentIds,
  Skips,
  Tx_Height,
  Tx_Width,
  YModes,
  loop_filter_level,
  loop_filter_mode_deltas,
  loop_filter_ref_deltas,
  state,
  wide_filter_process_F,
} from "./state";

/**
 * 7.14.1. General
 * https://aomediacodec.github.io/av1-spec/#general-15
 */
export function loop_filter_process(): void {
  for (let plane: i32 = 0; plane < state.NumPlanes; plane++) {
    if (plane === 0 || loop_filter_level[1 + plane] !== 0) {
      for (let pass: i32 = 0; pass < 2; pass++) {
        const rowStep: i32 = plane === 0 ? 1 : 1 << state.subsampling_y;
        const colStep: i32 = plane === 0 ? 1 : 1 << state.subsampling_x;
        for (let row: i32 = 0; row < state.MiRows; row += rowStep) {
          for (let col: i32 = 0; col < state.MiCols; col += colStep) {
            loop_filter_edge(plane, pass, row, col);
          }
        }
      }
    }
  }
}

/**
 * 7.14.2. Edge loop filter process
 * https://aomediacodec.github.io/av1-spec/#edge-loop-filter-process
 */
export function loop_filter_edge(plane: i32, pass: i32, row: i32, col: i32): void {
  let subX: i32 = 0;
  let subY: i32 = 0;
  let dx: i32 = 0;
  let dy: i32 = 0;
  let onScreen: i32 = 0;
  let isBlockEdge: i32 = 0;
  let isTxEdge: i32 = 0;
  let applyFilter: i32 = 0;
  if (plane === 0) {
    subX = 0;
    subY = 0;
  } else {
    // plane != 0
    subX = state.subsampling_x;
    subY = state.subsampling_y;
  }
  if (pass === 0) {
    dx = 1;
    dy = 0;
  } else {
    // pass == 1
    dy = 1;
    dx = 0;
  }
  const x: i32 = col * MI_SIZE;
  const y: i32 = row * MI_SIZE;
  row = row | subY;
  col = col | subX;
  if (x >= state.FrameWidth) {
    onScreen = 0;
  } else if (y >= state.FrameHeight) {
    onScreen = 0;
  } else if (pass === 0 && x === 0) {
    onScreen = 0;
  } else if (pass === 1 && y === 0) {
    onScreen = 0;
  } else {
    onScreen = 1;
  }
  if (onScreen === 0) {
    return;
  }
  const xP: i32 = x >> subX;
  const yP: i32 = y >> subY;
  const prevRow: i32 = row - (dy << subY);
  const prevCol: i32 = col - (dx << subX);
  state.MiSize = MiSizes.get(row, col);
  const txSz: i32 = LoopfilterTxSizes[plane].get(row >> subY, col >> subX);
  const planeSize: i32 = get_plane_residual_size(state.MiSize, plane);
  state.skip = Skips.get(row, col);
  const isIntra: i32 = RefFrames.get(row, col * 2) <= INTRA_FRAME ? 1 : 0;
  const prevTxSz: i32 = LoopfilterTxSizes[plane].get(prevRow >> subY, prevCol >> subX);
  if (pass === 0 && xP % Block_Width[planeSize] === 0) {
    isBlockEdge = 1;
  } else if (pass === 1 && yP % Block_Height[planeSize] === 0) {
    isBlockEdge = 1;
  } else {
    isBlockEdge = 0;
  }
  if (pass === 0 && xP % Tx_Width[txSz] === 0) {
    isTxEdge = 1;
  } else if (pass === 1 && yP % Tx_Height[txSz] === 0) {
    isTxEdge = 1;
  } else {
    isTxEdge = 0;
  }
  if (isTxEdge === 0) {
    applyFilter = 0;
  } else if (isBlockEdge === 1 || state.skip === 0 || isIntra === 1) {
    applyFilter = 1;
  } else {
    applyFilter = 0;
  }
  const filterSize: i32 = filter_size_process(txSz, prevTxSz, pass, plane);
  adaptive_filter_strength_process(row, col, plane, pass);
  let lvl: i32 = state.adaptive_filter_strength_process_lvl;
  let limit: i32 = state.adaptive_filter_strength_process_limit;
  let blimit: i32 = state.adaptive_filter_strength_process_blimit;
  let thresh: i32 = state.adaptive_filter_strength_process_thresh;
  if (lvl === 0) {
    adaptive_filter_strength_process(prevRow, prevCol, plane, pass);
    lvl = state.adaptive_filter_strength_process_lvl;
    limit = state.adaptive_filter_strength_process_limit;
    blimit = state.adaptive_filter_strength_process_blimit;
    thresh = state.adaptive_filter_strength_process_thresh;
  }
  for (let i: i32 = 0; i < MI_SIZE; i++) {
    if (applyFilter === 1 && lvl > 0) {
      sample_filtering_process(xP + dy * i, yP + dx * i, plane, limit, blimit, thresh, dx, dy, filterSize);
    }
  }
}

/**
 * 7.14.3. Filter size process
 * https://aomediacodec.github.io/av1-spec/#filter-size-process
 */
export function filter_size_process(txSz: i32, prevTxSz: i32, pass: i32, plane: i32): i32 {
  let baseSize: i32 = 0;
  let filterSize: i32 = 0;
  if (pass === 0) {
    baseSize = Min(Tx_Width[prevTxSz], Tx_Width[txSz]);
  } else {
    // pass == 1
    baseSize = Min(Tx_Height[prevTxSz], Tx_Height[txSz]);
  }
  if (plane === 0) {
    filterSize = Min(16, baseSize);
  } else {
    // plane > 0
    filterSize = Min(8, baseSize);
  }
  return filterSize;
}

/**
 * 7.14.4. Adaptive filter strength process
 * https://aomediacodec.github.io/av1-spec/#adaptive-filter-strength-process
 */
export function adaptive_filter_strength_process(row: i32, col: i32, plane: i32, pass: i32): void {
  let modeType: i32 = 0;
  let deltaLF: i32 = 0;
  let shift: i32 = 0;
  let limit: i32 = 0;
  const segment: i32 = SegmentIds.get(row, col);
  const ref: i32 = RefFrames.get(row, col * 2);
  const mode: i32 = YModes.get(row, col);
  // Step 1
  if (mode >= NEARESTMV && mode !== GLOBALMV && mode !== GLOBAL_GLOBALMV) {
    modeType = 1;
  } else {
    // Step 2
    modeType = 0;
  }
  // Step 1
  if (state.delta_lf_multi === 0) {
    deltaLF = DeltaLFs.get(row, col * 4);
  } else {
    // delta_lf_multi == 1
    // Step 2
    deltaLF = DeltaLFs.get(row, col * 4 + (plane === 0 ? pass : plane + 1));
  }
  const lvl: i32 = adaptive_filter_strength_selection_process(segment, ref, modeType, deltaLF, plane, pass);
  if (state.loop_filter_sharpness > 4) {
    shift = 2;
  } else if (state.loop_filter_sharpness > 0) {
    shift = 1;
  } else {
    shift = 0;
  }
  if (state.loop_filter_sharpness > 0) {
    limit = Clip3(1, 9 - state.loop_filter_sharpness, lvl >> shift);
  } else {
    limit = Max(1, lvl >> shift);
  }
  const blimit: i32 = 2 * (lvl + 2) + limit;
  const thresh: i32 = lvl >> 4;
  state.adaptive_filter_strength_process_lvl = lvl;
  state.adaptive_filter_strength_process_limit = limit;
  state.adaptive_filter_strength_process_blimit = blimit;
  state.adaptive_filter_strength_process_thresh = thresh;
}

/**
 * 7.14.5. Adaptive filter strength selection process
 * https://aomediacodec.github.io/av1-spec/#adaptive-filter-strength-selection-process
 */
export function adaptive_filter_strength_selection_process(
  segment: i32,
  ref: i32,
  modeType: i32,
  deltaLF: i32,
  plane: i32,
  pass: i32,
): i32 {
  const i: i32 = plane === 0 ? pass : plane + 1;
  const baseFilterLevel: i32 = Clip3(0, MAX_LOOP_FILTER, deltaLF + loop_filter_level[i]);
  // Step 1
  let lvlSeg: i32 = baseFilterLevel;
  // Step 2
  const feature: i32 = SEG_LVL_ALT_LF_Y_V + i;
  // Step 3
  if (seg_feature_active_idx(segment, feature) === 1) {
    // Step 3.a
    lvlSeg = FeatureData[segment * 8 + feature] + lvlSeg;
    // Step 3.b
    lvlSeg = Clip3(0, MAX_LOOP_FILTER, lvlSeg);
  }
  // Step 4
  if (state.loop_filter_delta_enabled === 1) {
    // Step 4.a
    const nShift: i32 = lvlSeg >> 5;
    // Step 4.b
    if (ref === INTRA_FRAME) {
      lvlSeg = lvlSeg + (loop_filter_ref_deltas[INTRA_FRAME] << nShift);
    } else if (ref !== INTRA_FRAME) {
      lvlSeg = lvlSeg + (loop_filter_ref_deltas[ref] << nShift) + (loop_filter_mode_deltas[modeType] << nShift);
    }
    // Step 4.d
    lvlSeg = Clip3(0, MAX_LOOP_FILTER, lvlSeg);
  }
  // Step 5
  return lvlSeg;
}

/**
 * 7.14.6.1. General
 * https://aomediacodec.github.io/av1-spec/#general-16
 */
export function sample_filtering_process(
  x: i32,
  y: i32,
  plane: i32,
  limit: i32,
  blimit: i32,
  thresh: i32,
  dx: i32,
  dy: i32,
  filterSize: i32,
): void {
  filter_mask_process(x, y, plane, limit, blimit, thresh, dx, dy, filterSize);
  const hevMask: i32 = state.filter_mask_process_hevMask;
  const filterMask: i32 = state.filter_mask_process_filterMask;
  const flatMask: i32 = state.filter_mask_process_flatMask;
  const flatMask2: i32 = state.filter_mask_process_flatMask2;
  if (filterMask === 0) {
  } else if (filterSize === 4 || flatMask === 0) {
    narrow_filter_process(hevMask, x, y, plane, dx, dy);
  } else if (filterSize === 8 || flatMask2 === 0) {
    wide_filter_process(x, y, plane, dx, dy, 3);
  } else {
    wide_filter_process(x, y, plane, dx, dy, 4);
  }
}

/**
 * 7.14.6.2. Filter mask process
 * https://aomediacodec.github.io/av1-spec/#filter-mask-process
 */
export function filter_mask_process(
  x: i32,
  y: i32,
  plane: i32,
  limit: i32,
  blimit: i32,
  thresh: i32,
  dx: i32,
  dy: i32,
  filterSize: i32,
): void {
  let filterLen: i32 = 0;
  let flatMask: i32 = 0;
  let flatMask2: i32 = 0;
  const q0: i32 = CurrFrame[plane].get(y, x);
  const q1: i32 = CurrFrame[plane].get(y + dy, x + dx);
  const q2: i32 = CurrFrame[plane].get(y + dy * 2, x + dx * 2);
  const q3: i32 = CurrFrame[plane].get(y + dy * 3, x + dx * 3);
  const q4: i32 = CurrFrame[plane].get(y + dy * 4, x + dx * 4);
  const q5: i32 = CurrFrame[plane].get(y + dy * 5, x + dx * 5);
  const q6: i32 = CurrFrame[plane].get(y + dy * 6, x + dx * 6);
  const p0: i32 = CurrFrame[plane].get(y - dy, x - dx);
  const p1: i32 = CurrFrame[plane].get(y - dy * 2, x - dx * 2);
  const p2: i32 = CurrFrame[plane].get(y - dy * 3, x - dx * 3);
  const p3: i32 = CurrFrame[plane].get(y - dy * 4, x - dx * 4);
  const p4: i32 = CurrFrame[plane].get(y - dy * 5, x - dx * 5);
  const p5: i32 = CurrFrame[plane].get(y - dy * 6, x - dx * 6);
  const p6: i32 = CurrFrame[plane].get(y - dy * 7, x - dx * 7);
  let hevMask: i32 = 0;
  const threshBd: i32 = thresh << (state.BitDepth - 8);
  hevMask |= Abs(p1 - p0) > threshBd ? 1 : 0;
  hevMask |= Abs(q1 - q0) > threshBd ? 1 : 0;
  if (filterSize === 4) {
    filterLen = 4;
  } else if (plane !== 0) {
    filterLen = 6;
  } else if (filterSize === 8) {
    filterLen = 8;
  } else {
    filterLen = 16;
  }
  const limitBd: i32 = limit << (state.BitDepth - 8);
  const blimitBd: i32 = blimit << (state.BitDepth - 8);
  let mask: i32 = 0;
  mask |= Abs(p1 - p0) > limitBd ? 1 : 0;
  mask |= Abs(q1 - q0) > limitBd ? 1 : 0;
  mask |= Abs(p0 - q0) * 2 + Abs(p1 - q1) / 2 > blimitBd ? 1 : 0;
  if (filterLen >= 6) {
    mask |= Abs(p2 - p1) > limitBd ? 1 : 0;
    mask |= Abs(q2 - q1) > limitBd ? 1 : 0;
  }
  if (filterLen >= 8) {
    mask |= Abs(p3 - p2) > limitBd ? 1 : 0;
    mask |= Abs(q3 - q2) > limitBd ? 1 : 0;
  }
  const filterMask: i32 = mask === 0 ? 1 : 0;
  let thresholdBd: i32 = 1 << (state.BitDepth - 8);
  if (filterSize >= 8) {
    mask = 0;
    mask |= Abs(p1 - p0) > thresholdBd ? 1 : 0;
    mask |= Abs(q1 - q0) > thresholdBd ? 1 : 0;
    mask |= Abs(p2 - p0) > thresholdBd ? 1 : 0;
    mask |= Abs(q2 - q0) > thresholdBd ? 1 : 0;
    if (filterLen >= 8) {
      mask |= Abs(p3 - p0) > thresholdBd ? 1 : 0;
      mask |= Abs(q3 - q0) > thresholdBd ? 1 : 0;
    }
    flatMask = mask === 0 ? 1 : 0;
  }
  thresholdBd = 1 << (state.BitDepth - 8);
  if (filterSize >= 16) {
    mask = 0;
    mask |= Abs(p6 - p0) > thresholdBd ? 1 : 0;
    mask |= Abs(q6 - q0) > thresholdBd ? 1 : 0;
    mask |= Abs(p5 - p0) > thresholdBd ? 1 : 0;
    mask |= Abs(q5 - q0) > thresholdBd ? 1 : 0;
    mask |= Abs(p4 - p0) > thresholdBd ? 1 : 0;
    mask |= Abs(q4 - q0) > thresholdBd ? 1 : 0;
    flatMask2 = mask === 0 ? 1 : 0;
  }
  state.filter_mask_process_hevMask = hevMask;
  state.filter_mask_process_filterMask = filterMask;
  state.filter_mask_process_flatMask = flatMask;
  state.filter_mask_process_flatMask2 = flatMask2;
}

/**
 * 7.14.6.3. Narrow filter process
 * https://aomediacodec.github.io/av1-spec/#narrow-filter-process
 */
export function narrow_filter_process(hevMask: i32, x: i32, y: i32, plane: i32, dx: i32, dy: i32): void {
  const q0: i32 = CurrFrame[plane].get(y, x);
  const q1: i32 = CurrFrame[plane].get(y + dy, x + dx);
  const p0: i32 = CurrFrame[plane].get(y - dy, x - dx);
  const p1: i32 = CurrFrame[plane].get(y - dy * 2, x - dx * 2);
  const ps1: i32 = p1 - (128 << (state.BitDepth - 8));
  const ps0: i32 = p0 - (128 << (state.BitDepth - 8));
  const qs0: i32 = q0 - (128 << (state.BitDepth - 8));
  const qs1: i32 = q1 - (128 << (state.BitDepth - 8));
  let filter: i32 = hevMask !== 0 ? filter4_clamp(ps1 - qs1) : 0;
  filter = filter4_clamp(filter + 3 * (qs0 - ps0));
  const filter1: i32 = filter4_clamp(filter + 4) >> 3;
  const filter2: i32 = filter4_clamp(filter + 3) >> 3;
  const oq0: i32 = filter4_clamp(qs0 - filter1) + (128 << (state.BitDepth - 8));
  const op0: i32 = filter4_clamp(ps0 + filter2) + (128 << (state.BitDepth - 8));
  CurrFrame[plane].set(y, x, oq0);
  CurrFrame[plane].set(y - dy, x - dx, op0);
  if (hevMask === 0) {
    filter = Round2(filter1, 1);
    const oq1: i32 = filter4_clamp(qs1 - filter) + (128 << (state.BitDepth - 8));
    const op1: i32 = filter4_clamp(ps1 + filter) + (128 << (state.BitDepth - 8));
    CurrFrame[plane].set(y + dy, x + dx, oq1);
    CurrFrame[plane].set(y - dy * 2, x - dx * 2, op1);
  }
}

/**
 * 7.14.6.3. Narrow filter process
 * https://aomediacodec.github.io/av1-spec/#narrow-filter-process
 */
export function filter4_clamp(value: i32): i32 {
  return Clip3(-(1 << (state.BitDepth - 1)), (1 << (state.BitDepth - 1)) - 1, value);
}

/**
 * 7.14.6.4. Wide filter process
 * https://aomediacodec.github.io/av1-spec/#wide-filter-process
 */
export function wide_filter_process(x: i32, y: i32, plane: i32, dx: i32, dy: i32, log2Size: i32): void {
  const F = wide_filter_process_F;
  let n: i32 = 0;
  let n2: i32 = 0;
  if (log2Size === 4) {
    n = 6;
  } else if (plane === 0) {
    n = 3;
  } else {
    // (log2Size == 3) && (plane > 0)
    n = 2;
  }
  if (log2Size === 3 && plane === 0) {
    n2 = 0;
  } else {
    // (log2Size == 4) || (plane > 0)
    n2 = 1;
  }
  for (let i: i32 = -n; i < n; i++) {
    let t: i32 = 0;
    for (let j: i32 = -n; j <= n; j++) {
      const p: i32 = Clip3(-(n + 1), n, i + j);
      const tap: i32 = Abs(j) <= n2 ? 2 : 1;
      t += CurrFrame[plane].get(y + p * dy, x + p * dx) * tap;
    }
    F[i + 6] = Round2(t, log2Size);
  }
  for (let i: i32 = -n; i < n; i++) {
    CurrFrame[plane].set(y + i * dy, x + i * dx, F[i + 6]);
  }
}
