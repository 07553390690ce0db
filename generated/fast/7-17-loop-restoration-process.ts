// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { Cells, quotient } from "../../runtime/core/wasm/index";
import { Clip1, Clip3, Max, Max_wide, Min, Round2, Round2_wide } from "./4-07-mathematical-functions";
import { count_units_in_frame } from "./5-11-tile-group-obu-syntax";
import { rounding_variables_derivation_process } from "./7-11-prediction-processes";
import {
  FILTER_BITS,
  MI_SIZE,
  MI_SIZE_LOG2,
  RESTORE_NONE,
  RESTORE_SGRPROJ,
  RESTORE_WIENER,
  SGRPROJ_MTABLE_BITS,
  SGRPROJ_PRJ_BITS,
  SGRPROJ_RECIP_BITS,
  SGRPROJ_RST_BITS,
  SGRPROJ_SGR_BITS,
} from "./constants";
import {
  FrameRestorationType,
  LoopRestorationSize,
  LrFrame,
  LrSgrSet,
  LrSgrXqd,
  LrType,
  LrWiener,
  Sgr_Params,
  UpscaledCdefFrame,
  UpscaledCurrFrame,
  box_filter_process_A,
  box_filter_process_B,
  self_guided_filter_process_flt0,
  self_guided_filter_process_flt1,
  state,
  wiener_filter_process_coeffCopy,
  wiener_filter_process_hfilter,
  wiener_filter_process_intermediate,
  wiener_filter_process_vfilter,
} from "./state";

/**
 * 7.17. Loop restoration process
 * https://aomediacodec.github.io/av1-spec/#loop-restoration-process
 */
export function loop_restoration_process(): void {
  for (let entry3: i32 = 0; entry3 < 3; entry3++) {
    LrFrame[entry3].share(UpscaledCdefFrame[entry3]);
  }
  if (state.UsesLr === 0) {
    return;
  } else {
    for (let each = 0; each < 3; each++) LrFrame[each].own();
    for (let y: i32 = 0; y < state.FrameHeight; y += MI_SIZE) {
      for (let x: i32 = 0; x < state.UpscaledWidth; x += MI_SIZE) {
        for (let plane: i32 = 0; plane < state.NumPlanes; plane++) {
          if (FrameRestorationType[plane] !== RESTORE_NONE) {
            const row: i32 = y >> MI_SIZE_LOG2;
            const col: i32 = x >> MI_SIZE_LOG2;
            loop_restore_block(plane, row, col);
          }
        }
      }
    }
  }
}

/**
 * 7.17.1. Loop restore block process
 * https://aomediacodec.github.io/av1-spec/#loop-restore-block-process
 */
export function loop_restore_block(plane: i32, row: i32, col: i32): void {
  let subX: i32 = 0;
  let subY: i32 = 0;
  const lumaY: i32 = row * MI_SIZE;
  const stripeNum: i32 = (lumaY + 8) / 64;
  if (plane === 0) {
    subX = 0;
    subY = 0;
  } else {
    subX = state.subsampling_x;
    subY = state.subsampling_y;
  }
  state.StripeStartY = (-8 + stripeNum * 64) >> subY;
  state.StripeEndY = state.StripeStartY + (64 >> subY) - 1;
  const unitSize: i32 = LoopRestorationSize[plane];
  const unitRows: i32 = count_units_in_frame(unitSize, Round2(state.FrameHeight, subY));
  const unitCols: i32 = count_units_in_frame(unitSize, Round2(state.UpscaledWidth, subX));
  const unitRow: i32 = Min(unitRows - 1, quotient<i32>((row * MI_SIZE + 8) >> subY, unitSize));
  const unitCol: i32 = Min(unitCols - 1, quotient<i32>((col * MI_SIZE) >> subX, unitSize));
  state.PlaneEndX = Round2(state.UpscaledWidth, subX) - 1;
  state.PlaneEndY = Round2(state.FrameHeight, subY) - 1;
  const x: i32 = (col * MI_SIZE) >> subX;
  const y: i32 = (row * MI_SIZE) >> subY;
  const w: i32 = Min(MI_SIZE >> subX, state.PlaneEndX - x + 1);
  const h: i32 = Min(MI_SIZE >> subY, state.PlaneEndY - y + 1);
  const rType: i32 = LrType[plane].get(unitRow, unitCol);
  if (rType === RESTORE_WIENER) {
    wiener_filter_process(plane, unitRow, unitCol, x, y, w, h);
  } else if (rType === RESTORE_SGRPROJ) {
    self_guided_filter_process(plane, unitRow, unitCol, x, y, w, h);
  } else {
    // rType == RESTORE_NONE
  }
}

/**
 * 7.17.2. Self guided filter process
 * https://aomediacodec.github.io/av1-spec/#self-guided-filter-process
 */
export function self_guided_filter_process(
  plane: i32,
  unitRow: i32,
  unitCol: i32,
  x: i32,
  y: i32,
  w: i32,
  h: i32,
): void {
  const flt0 = self_guided_filter_process_flt0;
  const flt1 = self_guided_filter_process_flt1;
  // Step 1
  const set_: i32 = LrSgrSet[plane].get(unitRow, unitCol);
  // Step 2
  let pass: i32 = 0;
  // Step 3
  box_filter_process(plane, x, y, w, h, set_, pass, flt0);
  // Step 4
  pass = 1;
  // Step 5
  box_filter_process(plane, x, y, w, h, set_, pass, flt1);
  const w0: i32 = LrSgrXqd[plane].get(unitRow, unitCol * 2);
  const w1: i32 = LrSgrXqd[plane].get(unitRow, unitCol * 2 + 1);
  const w2: i32 = (1 << SGRPROJ_PRJ_BITS) - w0 - w1;
  const r0: i32 = Sgr_Params[set_ * 4];
  const r1: i32 = Sgr_Params[set_ * 4 + 2];
  for (let i: i32 = 0; i < h; i++) {
    for (let j: i32 = 0; j < w; j++) {
      const u: i32 = UpscaledCdefFrame[plane].get(y + i, x + j) << SGRPROJ_RST_BITS;
      let v: i32 = w1 * u;
      if (r0 !== 0) {
        v += w0 * flt0[i * 4 + j];
      } else {
        v += w0 * u;
      }
      if (r1 !== 0) {
        v += w2 * flt1[i * 4 + j];
      } else {
        v += w2 * u;
      }
      const s: i32 = Round2(v, SGRPROJ_RST_BITS + SGRPROJ_PRJ_BITS);
      LrFrame[plane].set(y + i, x + j, Clip1(s));
    }
  }
}

/**
 * 7.17.3. Box filter process
 * https://aomediacodec.github.io/av1-spec/#box-filter-process
 */
export function box_filter_process(
  plane: i32,
  x: i32,
  y: i32,
  w: i32,
  h: i32,
  set_: i32,
  pass: i32,
  F: Cells<i32>,
): void {
  const A = box_filter_process_A;
  const B = box_filter_process_B;
  let a2: i32 = 0;
  let weight: i32 = 0;
  const r: i32 = Sgr_Params[set_ * 4 + (pass * 2 + 0)];
  if (r === 0) {
    return;
  }
  const eps: i32 = Sgr_Params[set_ * 4 + (pass * 2 + 1)];
  const n: i32 = (2 * r + 1) * (2 * r + 1);
  const n2e: i32 = n * n * eps;
  const s: i32 = quotient<i32>((1 << SGRPROJ_MTABLE_BITS) + n2e / 2, n2e);
  for (let i: i32 = -1; i < h + 1; i++) {
    for (let j: i32 = -1; j < w + 1; j++) {
      let a: i32 = 0;
      let b: i32 = 0;
      for (let dy: i32 = -r; dy <= r; dy++) {
        for (let dx: i32 = -r; dx <= r; dx++) {
          const c: i32 = get_source_sample(plane, x + j + dx, y + i + dy);
          a += c * c;
          b += c;
        }
      }
      a = Round2(a, 2 * (state.BitDepth - 8));
      const d: i32 = Round2(b, state.BitDepth - 8);
      const p: i64 = Max_wide(i64(0), i64(a) * i64(n) - i64(d) * i64(d));
      const z: i32 = i32(Round2_wide(p * i64(s), i64(SGRPROJ_MTABLE_BITS)));
      if (z >= 255) {
        a2 = 256;
      } else if (z === 0) {
        a2 = 1;
      } else {
        a2 = ((z << SGRPROJ_SGR_BITS) + z / 2) / (z + 1);
      }
      const oneOverN: i32 = ((1 << SGRPROJ_RECIP_BITS) + n / 2) / n;
      const b2: i64 = i64(((1 << SGRPROJ_SGR_BITS) - a2) * b) * i64(oneOverN);
      A[i * 8 + j + 9] = a2;
      B[i * 8 + j + 9] = i32(Round2_wide(b2, i64(SGRPROJ_RECIP_BITS)));
    }
  }
  for (let i: i32 = 0; i < h; i++) {
    let shift: i32 = 5;
    if (pass === 0 && (i & 1) !== 0) {
      shift = 4;
    }
    for (let j: i32 = 0; j < w; j++) {
      let a: i32 = 0;
      let b: i32 = 0;
      for (let dy: i32 = -1; dy <= 1; dy++) {
        for (let dx: i32 = -1; dx <= 1; dx++) {
          if (pass === 0) {
            if (((i + dy) & 1) !== 0) {
              weight = dx === 0 ? 6 : 5;
            } else {
              weight = 0;
            }
          } else {
            weight = dx === 0 || dy === 0 ? 4 : 3;
          }
          a += weight * A[(i + dy) * 8 + (j + dx) + 9];
          b += weight * B[(i + dy) * 8 + (j + dx) + 9];
        }
      }
      const v: i32 = a * UpscaledCdefFrame[plane].get(y + i, x + j) + b;
      F[i * 4 + j] = Round2(v, SGRPROJ_SGR_BITS + shift - SGRPROJ_RST_BITS);
    }
  }
}

/**
 * 7.17.4. Wiener filter process
 * https://aomediacodec.github.io/av1-spec/#wiener-filter-process
 */
export function wiener_filter_process(plane: i32, unitRow: i32, unitCol: i32, x: i32, y: i32, w: i32, h: i32): void {
  const coeffCopy = wiener_filter_process_coeffCopy;
  const vfilter = wiener_filter_process_vfilter;
  const hfilter = wiener_filter_process_hfilter;
  const intermediate = wiener_filter_process_intermediate;
  rounding_variables_derivation_process(0);
  coeffCopy[0] = LrWiener[plane].get(unitRow, unitCol * 6);
  coeffCopy[1] = LrWiener[plane].get(unitRow, unitCol * 6 + 1);
  coeffCopy[2] = LrWiener[plane].get(unitRow, unitCol * 6 + 2);
  wiener_coefficient_process(coeffCopy, vfilter);
  coeffCopy[0] = LrWiener[plane].get(unitRow, unitCol * 6 + 3);
  coeffCopy[1] = LrWiener[plane].get(unitRow, unitCol * 6 + 4);
  coeffCopy[2] = LrWiener[plane].get(unitRow, unitCol * 6 + 5);
  wiener_coefficient_process(coeffCopy, hfilter);
  const offset: i32 = 1 << (state.BitDepth + FILTER_BITS - state.InterRound0 - 1);
  const limit: i32 = (1 << (state.BitDepth + 1 + FILTER_BITS - state.InterRound0)) - 1;
  for (let r: i32 = 0; r < h + 6; r++) {
    for (let c: i32 = 0; c < w; c++) {
      let s: i32 = 0;
      for (let t: i32 = 0; t < 7; t++) {
        s += hfilter[t] * get_source_sample(plane, x + c + t - 3, y + r - 3);
      }
      const v: i32 = Round2(s, state.InterRound0);
      intermediate[r * 4 + c] = Clip3(-offset, limit - offset, v);
    }
  }
  for (let r: i32 = 0; r < h; r++) {
    for (let c: i32 = 0; c < w; c++) {
      let s: i32 = 0;
      for (let t: i32 = 0; t < 7; t++) {
        s += vfilter[t] * intermediate[(r + t) * 4 + c];
      }
      const v: i32 = Round2(s, state.InterRound1);
      LrFrame[plane].set(y + r, x + c, Clip1(v));
    }
  }
}

/**
 * 7.17.5. Wiener coefficient process
 * https://aomediacodec.github.io/av1-spec/#wiener-coefficient-process
 */
export function wiener_coefficient_process(coeff: Cells<i8>, filter: Cells<i32>): void {
  filter[3] = 128;
  for (let i: i32 = 0; i < 3; i++) {
    const c: i32 = coeff[i];
    filter[i] = c;
    filter[6 - i] = c;
    filter[3] = filter[3] - 2 * c;
  }
}

/**
 * 7.17.6. Get source sample process
 * https://aomediacodec.github.io/av1-spec/#get-source-sample-process
 */
export function get_source_sample(plane: i32, x: i32, y: i32): i32 {
  x = Min(state.PlaneEndX, x);
  x = Max(0, x);
  y = Min(state.PlaneEndY, y);
  y = Max(0, y);
  if (y < state.StripeStartY) {
    y = Max(state.StripeStartY - 2, y);
    return UpscaledCurrFrame[plane].get(y, x);
  } else if (y > state.StripeEndY) {
    y = Min(state.StripeEndY + 2, y);
    return UpscaledCurrFrame[plane].get(y, x);
  } else {
    return UpscaledCdefFrame[plane].get(y, x);
  }
}
