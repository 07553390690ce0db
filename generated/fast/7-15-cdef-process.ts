// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { Abs, Clip3, FloorLog2, Max, Min, Round2 } from "./4-07-mathematical-functions";
import { is_inside_filter_region } from "./5-11-tile-group-obu-syntax";
import { BLOCK_64X64, BLOCK_8X8, MI_SIZE, MI_SIZE_LOG2 } from "./constants";
import {
  CdefFrame,
  Cdef_Directions,
  Cdef_Pri_Taps,
  Cdef_Sec_Taps,
  Cdef_Uv_Dir,
  CurrFrame,
  Div_Table,
  Num_4x4_Blocks_Wide,
  Skips,
  cdef_direction_process_cost,
  cdef_direction_process_partial,
  cdef_idx,
  cdef_uv_pri_strength,
  cdef_uv_sec_strength,
  cdef_y_pri_strength,
  cdef_y_sec_strength,
  state,
} from "./state";

/**
 * 7.15. CDEF process
 * https://aomediacodec.github.io/av1-spec/#cdef-process
 */
export function cdef_process(): void {
  for (let grid: i32 = 0; grid < 3; grid++) {
    CdefFrame[grid].allocate(
      grid !== 0 ? Round2(state.FrameHeight, state.subsampling_y) : state.FrameHeight,
      grid !== 0 ? Round2(state.FrameWidth, state.subsampling_x) : state.FrameWidth,
      128,
      128,
    );
  }
  const step4: i32 = Num_4x4_Blocks_Wide[BLOCK_8X8];
  const cdefSize4: i32 = Num_4x4_Blocks_Wide[BLOCK_64X64];
  const cdefMask4: i32 = ~(cdefSize4 - 1);
  for (let each = 0; each < 3; each++) CdefFrame[each].own();
  for (let r: i32 = 0; r < state.MiRows; r += step4) {
    for (let c: i32 = 0; c < state.MiCols; c += step4) {
      const baseR: i32 = r & cdefMask4;
      const baseC: i32 = c & cdefMask4;
      const idx: i32 = cdef_idx.get(baseR, baseC);
      cdef_block(r, c, idx);
    }
  }
}

/**
 * 7.15.1. CDEF block process
 * https://aomediacodec.github.io/av1-spec/#cdef-block-process
 */
export function cdef_block(r: i32, c: i32, idx: i32): void {
  let yDir: i32 = 0;
  let var_: i32 = 0;
  let startY: i32 = r * MI_SIZE;
  let endY: i32 = startY + MI_SIZE * 2;
  let startX: i32 = c * MI_SIZE;
  let endX: i32 = startX + MI_SIZE * 2;
  for (let y: i32 = startY; y < endY; y++) {
    for (let x: i32 = startX; x < endX; x++) {
      CdefFrame[0].set(y, x, CurrFrame[0].get(y, x));
    }
  }
  if (state.NumPlanes > 1) {
    startY >>= state.subsampling_y;
    endY >>= state.subsampling_y;
    startX >>= state.subsampling_x;
    endX >>= state.subsampling_x;
    for (let y: i32 = startY; y < endY; y++) {
      for (let x: i32 = startX; x < endX; x++) {
        CdefFrame[1].set(y, x, CurrFrame[1].get(y, x));
        CdefFrame[2].set(y, x, CurrFrame[2].get(y, x));
      }
    }
  }
  if (idx === -1) {
    return;
  }
  const coeffShift: i32 = state.BitDepth - 8;
  state.skip =
    Skips.get(r, c) !== 0 && Skips.get(r + 1, c) !== 0 && Skips.get(r, c + 1) !== 0 && Skips.get(r + 1, c + 1) !== 0
      ? 1
      : 0;
  if (state.skip === 0) {
    cdef_direction_process(r, c);
    yDir = state.cdef_direction_process_yDir;
    var_ = state.cdef_direction_process_var;
  }
  if (state.skip === 0) {
    // Step 1
    let priStr: i32 = cdef_y_pri_strength[idx] << coeffShift;
    // Step 2
    let secStr: i32 = cdef_y_sec_strength[idx] << coeffShift;
    // Step 3
    let dir: i32 = priStr === 0 ? 0 : yDir;
    // Step 4
    const varStr: i32 = var_ >> 6 !== 0 ? Min(FloorLog2(var_ >> 6), 12) : 0;
    // Step 5
    priStr = var_ !== 0 ? (priStr * (4 + varStr) + 8) >> 4 : 0;
    // Step 6
    let damping: i32 = state.CdefDamping + coeffShift;
    // Step 7
    cdef_filter_process(0, r, c, priStr, secStr, damping, dir);
    // Step 8
    if (state.NumPlanes === 1) {
      return;
    }
    // Step 9
    priStr = cdef_uv_pri_strength[idx] << coeffShift;
    // Step 10
    secStr = cdef_uv_sec_strength[idx] << coeffShift;
    // Step 11
    dir = priStr === 0 ? 0 : Cdef_Uv_Dir[state.subsampling_x * 16 + state.subsampling_y * 8 + yDir];
    // Step 12
    damping = state.CdefDamping + coeffShift - 1;
    // Step 13
    cdef_filter_process(1, r, c, priStr, secStr, damping, dir);
    // Step 14
    cdef_filter_process(2, r, c, priStr, secStr, damping, dir);
  }
}

/**
 * 7.15.2. CDEF direction process
 * https://aomediacodec.github.io/av1-spec/#cdef-direction-process
 */
export function cdef_direction_process(r: i32, c: i32): void {
  const cost = cdef_direction_process_cost;
  const partial = cdef_direction_process_partial;
  for (let i: i32 = 0; i < 8; i++) {
    cost[i] = 0;
    partial.fill(0, i * 15, i * 15 + 15);
  }
  let bestCost: i32 = 0;
  let yDir: i32 = 0;
  const x0: i32 = c << MI_SIZE_LOG2;
  const y0: i32 = r << MI_SIZE_LOG2;
  for (let i: i32 = 0; i < 8; i++) {
    for (let j: i32 = 0; j < 8; j++) {
      const x: i32 = (CurrFrame[0].get(y0 + i, x0 + j) >> (state.BitDepth - 8)) - 128;
      partial[i + j] = partial[i + j] + x;
      partial[i + j / 2 + 15] = partial[i + j / 2 + 15] + x;
      partial[i + 30] = partial[i + 30] + x;
      partial[3 + i - j / 2 + 45] = partial[3 + i - j / 2 + 45] + x;
      partial[7 + i - j + 60] = partial[7 + i - j + 60] + x;
      partial[3 - i / 2 + j + 75] = partial[3 - i / 2 + j + 75] + x;
      partial[j + 90] = partial[j + 90] + x;
      partial[i / 2 + j + 105] = partial[i / 2 + j + 105] + x;
    }
  }
  for (let i: i32 = 0; i < 8; i++) {
    cost[2] = cost[2] + partial[i + 30] * partial[i + 30];
    cost[6] = cost[6] + partial[i + 90] * partial[i + 90];
  }
  cost[2] = i32(i64(cost[2]) * i64(Div_Table[8]));
  cost[6] = i32(i64(cost[6]) * i64(Div_Table[8]));
  for (let i: i32 = 0; i < 7; i++) {
    cost[0] = i32(i64(cost[0]) + i64((partial[i] * partial[i] + partial[14 - i] * partial[14 - i]) * Div_Table[i + 1]));
    cost[4] = i32(
      i64(cost[4]) +
        i64((partial[i + 60] * partial[i + 60] + partial[14 - i + 60] * partial[14 - i + 60]) * Div_Table[i + 1]),
    );
  }
  cost[0] = cost[0] + partial[7] * partial[7] * Div_Table[8];
  cost[4] = cost[4] + partial[67] * partial[67] * Div_Table[8];
  for (let i: i32 = 1; i < 8; i += 2) {
    for (let j: i32 = 0; j < 4 + 1; j++) {
      cost[i] = cost[i] + partial[i * 15 + (3 + j)] * partial[i * 15 + (3 + j)];
    }
    cost[i] = i32(i64(cost[i]) * i64(Div_Table[8]));
    for (let j: i32 = 0; j < 4 - 1; j++) {
      cost[i] =
        cost[i] +
        (partial[i * 15 + j] * partial[i * 15 + j] + partial[i * 15 + (10 - j)] * partial[i * 15 + (10 - j)]) *
          Div_Table[2 * j + 2];
    }
  }
  for (let i: i32 = 0; i < 8; i++) {
    if (cost[i] > bestCost) {
      bestCost = cost[i];
      yDir = i;
    }
  }
  const var_: i32 = (bestCost - cost[(yDir + 4) & 7]) >> 10;
  state.cdef_direction_process_yDir = yDir;
  state.cdef_direction_process_var = var_;
}

/**
 * 7.15.3. CDEF filter process
 * https://aomediacodec.github.io/av1-spec/#cdef-filter-process
 */
export function cdef_filter_process(
  plane: i32,
  r: i32,
  c: i32,
  priStr: i32,
  secStr: i32,
  damping: i32,
  dir: i32,
): void {
  const coeffShift: i32 = state.BitDepth - 8;
  const subX: i32 = plane > 0 ? state.subsampling_x : 0;
  const subY: i32 = plane > 0 ? state.subsampling_y : 0;
  const x0: i32 = (c * MI_SIZE) >> subX;
  const y0: i32 = (r * MI_SIZE) >> subY;
  const w: i32 = 8 >> subX;
  const h: i32 = 8 >> subY;
  for (let i: i32 = 0; i < h; i++) {
    for (let j: i32 = 0; j < w; j++) {
      let sum: i32 = 0;
      const x: i32 = CurrFrame[plane].get(y0 + i, x0 + j);
      let max: i32 = x;
      let min: i32 = x;
      for (let k: i32 = 0; k < 2; k++) {
        for (let sign: i32 = -1; sign <= 1; sign += 2) {
          const p: i32 = cdef_get_at(plane, x0, y0, i, j, dir, k, sign, subX, subY);
          if (state.CdefAvailable !== 0) {
            sum += Cdef_Pri_Taps[((priStr >> coeffShift) & 1) * 2 + k] * constrain(p - x, priStr, damping);
            max = Max(p, max);
            min = Min(p, min);
          }
          for (let dirOff: i32 = -2; dirOff <= 2; dirOff += 4) {
            const s: i32 = cdef_get_at(plane, x0, y0, i, j, (dir + dirOff) & 7, k, sign, subX, subY);
            if (state.CdefAvailable !== 0) {
              sum += Cdef_Sec_Taps[((priStr >> coeffShift) & 1) * 2 + k] * constrain(s - x, secStr, damping);
              max = Max(s, max);
              min = Min(s, min);
            }
          }
        }
      }
      CdefFrame[plane].set(y0 + i, x0 + j, Clip3(min, max, x + ((8 + sum - (sum < 0 ? 1 : 0)) >> 4)));
    }
  }
}

/**
 * 7.15.3. CDEF filter process
 * https://aomediacodec.github.io/av1-spec/#cdef-filter-process
 */
export function constrain(diff: i32, threshold: i32, damping: i32): i32 {
  if (threshold === 0) {
    return 0;
  }
  const dampingAdj: i32 = Max(0, damping - FloorLog2(threshold));
  const sign: i32 = diff < 0 ? -1 : 1;
  return sign * Clip3(0, Abs(diff), threshold - (Abs(diff) >> dampingAdj));
}

/**
 * 7.15.3. CDEF filter process
 * https://aomediacodec.github.io/av1-spec/#cdef-filter-process
 */
export function cdef_get_at(
  plane: i32,
  x0: i32,
  y0: i32,
  i: i32,
  j: i32,
  dir: i32,
  k: i32,
  sign: i32,
  subX: i32,
  subY: i32,
): i32 {
  const y: i32 = y0 + i + sign * Cdef_Directions[dir * 4 + k * 2];
  const x: i32 = x0 + j + sign * Cdef_Directions[dir * 4 + k * 2 + 1];
  const candidateR: i32 = (y << subY) >> MI_SIZE_LOG2;
  const candidateC: i32 = (x << subX) >> MI_SIZE_LOG2;
  if (is_inside_filter_region(candidateR, candidateC) !== 0) {
    state.CdefAvailable = 1;
    return CurrFrame[plane].get(y, x);
  } else {
    state.CdefAvailable = 0;
    return 0;
  }
}
