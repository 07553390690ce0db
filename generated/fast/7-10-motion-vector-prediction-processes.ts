// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { Cells } from "../../runtime/core/wasm/index";
import { Abs, Clip3, Max, Min, Round2Signed_wide } from "./4-07-mathematical-functions";
import { clamp_mv_col, clamp_mv_row, is_inside } from "./5-11-tile-group-obu-syntax";
import {
  BLOCK_64X64,
  BLOCK_8X8,
  GLOBALMV,
  GLOBAL_GLOBALMV,
  IDENTITY,
  INTRA_FRAME,
  LEAST_SQUARES_SAMPLES_MAX,
  MAX_REF_MV_STACK_SIZE,
  MI_SIZE,
  MV_BORDER,
  NEAREST_NEWMV,
  NEAR_NEWMV,
  NEWMV,
  NEW_NEARESTMV,
  NEW_NEARMV,
  NEW_NEWMV,
  NONE,
  REF_CAT_LEVEL,
  TRANSLATION,
  WARPEDMODEL_PREC_BITS,
} from "./constants";
import {
  Block_Height,
  Block_Width,
  CandList,
  DrlCtxStack,
  GlobalMvs,
  GmType,
  IsInters,
  MiSizes,
  MotionFieldMvs,
  Mv,
  Mvs,
  Num_4x4_Blocks_High,
  Num_4x4_Blocks_Wide,
  RefDiffCount,
  RefDiffMvs,
  RefFrame,
  RefFrameSignBias,
  RefFrames,
  RefIdCount,
  RefIdMvs,
  RefStackMv,
  WeightStack,
  YModes,
  add_extra_mv_candidate_candMv,
  add_sample_cand,
  add_tpl_ref_mv_candMv,
  add_tpl_ref_mv_candMv0,
  add_tpl_ref_mv_candMv1,
  compound_search_stack_process_candMvs,
  context_and_clamping_process_refMv,
  extra_search_process_combinedMvs,
  gm_params,
  search_stack_process_candMv,
  state,
  temporal_scan_process_tplSamplePos,
} from "./state";

/**
 * 7.10.2. Find MV stack process
 * https://aomediacodec.github.io/av1-spec/#find-mv-stack-process
 */
export function find_mv_stack(isCompound: i32): void {
  const bw4: i32 = Num_4x4_Blocks_Wide[state.MiSize];
  const bh4: i32 = Num_4x4_Blocks_High[state.MiSize];
  // Step 1
  state.NumMvFound = 0;
  // Step 2
  state.NewMvCount = 0;
  // Step 3
  setup_global_mv_process(0, GlobalMvs.from(0));
  // Step 4
  if (isCompound === 1) {
    setup_global_mv_process(1, GlobalMvs.from(2));
  }
  // Step 5
  state.FoundMatch = 0;
  // Step 6
  scan_row_process(-1, isCompound);
  // Step 7
  let foundAboveMatch: i32 = state.FoundMatch;
  state.FoundMatch = 0;
  // Step 8
  scan_col_process(-1, isCompound);
  // Step 9
  let foundLeftMatch: i32 = state.FoundMatch;
  state.FoundMatch = 0;
  // Step 10
  if (Max(bw4, bh4) <= 16) {
    scan_point_process(-1, bw4, isCompound);
  }
  // Step 11
  if (state.FoundMatch === 1) {
    foundAboveMatch = 1;
  }
  // Step 12
  state.CloseMatches = foundAboveMatch + foundLeftMatch;
  // Step 13
  const numNearest: i32 = state.NumMvFound;
  // Step 14
  const numNew: i32 = state.NewMvCount;
  // Step 15
  if (numNearest > 0) {
    for (let idx: i32 = 0; idx < numNearest; idx++) {
      WeightStack[idx] = WeightStack[idx] + REF_CAT_LEVEL;
    }
  }
  // Step 16
  state.ZeroMvContext = 0;
  // Step 17
  if (state.use_ref_frame_mvs === 1) {
    temporal_scan_process(isCompound);
  }
  // Step 18
  scan_point_process(-1, -1, isCompound);
  // Step 19
  if (state.FoundMatch === 1) {
    foundAboveMatch = 1;
  }
  // Step 20
  state.FoundMatch = 0;
  // Step 21
  scan_row_process(-3, isCompound);
  // Step 22
  if (state.FoundMatch === 1) {
    foundAboveMatch = 1;
  }
  // Step 23
  state.FoundMatch = 0;
  // Step 24
  scan_col_process(-3, isCompound);
  // Step 25
  if (state.FoundMatch === 1) {
    foundLeftMatch = 1;
  }
  // Step 26
  state.FoundMatch = 0;
  // Step 27
  if (bh4 > 1) {
    scan_row_process(-5, isCompound);
  }
  // Step 28
  if (state.FoundMatch === 1) {
    foundAboveMatch = 1;
  }
  // Step 29
  state.FoundMatch = 0;
  // Step 30
  if (bw4 > 1) {
    scan_col_process(-5, isCompound);
  }
  // Step 31
  if (state.FoundMatch === 1) {
    foundLeftMatch = 1;
  }
  // Step 32
  state.TotalMatches = foundAboveMatch + foundLeftMatch;
  // Step 33
  sorting_process(0, numNearest, isCompound);
  // Step 34
  sorting_process(numNearest, state.NumMvFound, isCompound);
  // Step 35
  if (state.NumMvFound < 2) {
    extra_search_process(isCompound);
  }
  // Step 36
  context_and_clamping_process(isCompound, numNew);
}

/**
 * 7.10.2.1. Setup global MV process
 * https://aomediacodec.github.io/av1-spec/#setup-global-mv-process
 */
export function setup_global_mv_process(refList: i32, mv: Cells<i16>): void {
  let typ: i32 = 0;
  const ref: i32 = RefFrame[refList];
  if (ref !== INTRA_FRAME) {
    typ = GmType[ref];
  }
  const bw: i32 = Block_Width[state.MiSize];
  const bh: i32 = Block_Height[state.MiSize];
  if (ref === INTRA_FRAME || typ === IDENTITY) {
    mv[0] = 0;
    mv[1] = 0;
  } else if (typ === TRANSLATION) {
    mv[0] = gm_params[ref * 6] >> (WARPEDMODEL_PREC_BITS - 3);
    mv[1] = gm_params[ref * 6 + 1] >> (WARPEDMODEL_PREC_BITS - 3);
  } else {
    const x: i32 = state.MiCol * MI_SIZE + bw / 2 - 1;
    const y: i32 = state.MiRow * MI_SIZE + bh / 2 - 1;
    const xc: i64 =
      i64(gm_params[ref * 6 + 2] - (1 << WARPEDMODEL_PREC_BITS)) * i64(x) +
      i64(gm_params[ref * 6 + 3]) * i64(y) +
      i64(gm_params[ref * 6]);
    const yc: i64 =
      i64(gm_params[ref * 6 + 4]) * i64(x) +
      i64(gm_params[ref * 6 + 5] - (1 << WARPEDMODEL_PREC_BITS)) * i64(y) +
      i64(gm_params[ref * 6 + 1]);
    if (state.allow_high_precision_mv !== 0) {
      mv[0] = i32(Round2Signed_wide(yc, i64(WARPEDMODEL_PREC_BITS - 3)));
      mv[1] = i32(Round2Signed_wide(xc, i64(WARPEDMODEL_PREC_BITS - 3)));
    } else {
      mv[0] = i32(Round2Signed_wide(yc, i64(WARPEDMODEL_PREC_BITS - 2))) * 2;
      mv[1] = i32(Round2Signed_wide(xc, i64(WARPEDMODEL_PREC_BITS - 2))) * 2;
    }
  }
  lower_mv_precision(mv);
}

/**
 * 7.10.2.2. Scan row process
 * https://aomediacodec.github.io/av1-spec/#scan-row-process
 */
export function scan_row_process(deltaRow: i32, isCompound: i32): void {
  const bw4: i32 = Num_4x4_Blocks_Wide[state.MiSize];
  const end4: i32 = Min(Min(bw4, state.MiCols - state.MiCol), 16);
  let deltaCol: i32 = 0;
  const useStep16: i32 = bw4 >= 16 ? 1 : 0;
  if (Abs(deltaRow) > 1) {
    deltaRow += state.MiRow & 1;
    deltaCol = 1 - (state.MiCol & 1);
  }
  let i: i32 = 0;
  while (i < end4) {
    const mvRow: i32 = state.MiRow + deltaRow;
    const mvCol: i32 = state.MiCol + deltaCol + i;
    if (is_inside(mvRow, mvCol) === 0) {
      break;
    }
    let len: i32 = Min(bw4, Num_4x4_Blocks_Wide[MiSizes.get(mvRow, mvCol)]);
    if (Abs(deltaRow) > 1) {
      len = Max(2, len);
    }
    if (useStep16 !== 0) {
      len = Max(4, len);
    }
    const weight: i32 = len * 2;
    add_ref_mv_candidate(mvRow, mvCol, isCompound, weight);
    i += len;
  }
}

/**
 * 7.10.2.3. Scan col process
 * https://aomediacodec.github.io/av1-spec/#scan-col-process
 */
export function scan_col_process(deltaCol: i32, isCompound: i32): void {
  const bh4: i32 = Num_4x4_Blocks_High[state.MiSize];
  const end4: i32 = Min(Min(bh4, state.MiRows - state.MiRow), 16);
  let deltaRow: i32 = 0;
  const useStep16: i32 = bh4 >= 16 ? 1 : 0;
  if (Abs(deltaCol) > 1) {
    deltaRow = 1 - (state.MiRow & 1);
    deltaCol += state.MiCol & 1;
  }
  let i: i32 = 0;
  while (i < end4) {
    const mvRow: i32 = state.MiRow + deltaRow + i;
    const mvCol: i32 = state.MiCol + deltaCol;
    if (is_inside(mvRow, mvCol) === 0) {
      break;
    }
    let len: i32 = Min(bh4, Num_4x4_Blocks_High[MiSizes.get(mvRow, mvCol)]);
    if (Abs(deltaCol) > 1) {
      len = Max(2, len);
    }
    if (useStep16 !== 0) {
      len = Max(4, len);
    }
    const weight: i32 = len * 2;
    add_ref_mv_candidate(mvRow, mvCol, isCompound, weight);
    i += len;
  }
}

/**
 * 7.10.2.4. Scan point process
 * https://aomediacodec.github.io/av1-spec/#scan-point-process
 */
export function scan_point_process(deltaRow: i32, deltaCol: i32, isCompound: i32): void {
  const mvRow: i32 = state.MiRow + deltaRow;
  const mvCol: i32 = state.MiCol + deltaCol;
  const weight: i32 = 4;
  if (is_inside(mvRow, mvCol) === 1 && RefFrames.get(mvRow, mvCol * 2) !== -128) {
    add_ref_mv_candidate(mvRow, mvCol, isCompound, weight);
  }
}

/**
 * 7.10.2.5. Temporal scan process
 * https://aomediacodec.github.io/av1-spec/#temporal-scan-process
 */
export function temporal_scan_process(isCompound: i32): void {
  const tplSamplePos = temporal_scan_process_tplSamplePos;
  const bw4: i32 = Num_4x4_Blocks_Wide[state.MiSize];
  const bh4: i32 = Num_4x4_Blocks_High[state.MiSize];
  const stepW4: i32 = bw4 >= 16 ? 4 : 2;
  const stepH4: i32 = bh4 >= 16 ? 4 : 2;
  for (let deltaRow: i32 = 0; deltaRow < Min(bh4, 16); deltaRow += stepH4) {
    for (let deltaCol: i32 = 0; deltaCol < Min(bw4, 16); deltaCol += stepW4) {
      add_tpl_ref_mv(deltaRow, deltaCol, isCompound);
    }
  }
  tplSamplePos[0] = bh4;
  tplSamplePos[1] = -2;
  tplSamplePos[2] = bh4;
  tplSamplePos[3] = bw4;
  tplSamplePos[4] = bh4 - 2;
  tplSamplePos[5] = bw4;
  const allowExtension: i32 =
    bh4 >= Num_4x4_Blocks_High[BLOCK_8X8] &&
    bh4 < Num_4x4_Blocks_High[BLOCK_64X64] &&
    bw4 >= Num_4x4_Blocks_Wide[BLOCK_8X8] &&
    bw4 < Num_4x4_Blocks_Wide[BLOCK_64X64]
      ? 1
      : 0;
  if (allowExtension !== 0) {
    for (let i: i32 = 0; i < 3; i++) {
      const deltaRow: i32 = tplSamplePos[i * 2];
      const deltaCol: i32 = tplSamplePos[i * 2 + 1];
      if (check_sb_border(deltaRow, deltaCol) !== 0) {
        add_tpl_ref_mv(deltaRow, deltaCol, isCompound);
      }
    }
  }
}

/**
 * 7.10.2.5. Temporal scan process
 * https://aomediacodec.github.io/av1-spec/#temporal-scan-process
 */
export function check_sb_border(deltaRow: i32, deltaCol: i32): i32 {
  const row: i32 = (state.MiRow & 15) + deltaRow;
  const col: i32 = (state.MiCol & 15) + deltaCol;
  return row >= 0 && row < 16 && col >= 0 && col < 16 ? 1 : 0;
}

/**
 * 7.10.2.6. Temporal sample process
 * https://aomediacodec.github.io/av1-spec/#temporal-sample-process
 */
export function add_tpl_ref_mv(deltaRow: i32, deltaCol: i32, isCompound: i32): void {
  const candMv = add_tpl_ref_mv_candMv;
  const candMv0 = add_tpl_ref_mv_candMv0;
  const candMv1 = add_tpl_ref_mv_candMv1;
  let idx: i32 = 0;
  const mvRow: i32 = (state.MiRow + deltaRow) | 1;
  const mvCol: i32 = (state.MiCol + deltaCol) | 1;
  if (is_inside(mvRow, mvCol) === 0) {
    return;
  }
  const x8: i32 = mvCol >> 1;
  const y8: i32 = mvRow >> 1;
  if (deltaRow === 0 && deltaCol === 0) {
    state.ZeroMvContext = 1;
  }
  if (isCompound === 0) {
    candMv[0] = MotionFieldMvs[RefFrame[0]].get(y8, x8 * 2);
    candMv[1] = MotionFieldMvs[RefFrame[0]].get(y8, x8 * 2 + 1);
    if (candMv[0] === -1 << 15) {
      return;
    }
    lower_mv_precision(candMv);
    if (deltaRow === 0 && deltaCol === 0) {
      if (Abs(candMv[0] - GlobalMvs[0]) >= 16 || Abs(candMv[1] - GlobalMvs[1]) >= 16) {
        state.ZeroMvContext = 1;
      } else {
        state.ZeroMvContext = 0;
      }
    }
    for (idx = 0; idx < state.NumMvFound; idx++) {
      if (candMv[0] === RefStackMv[idx * 4] && candMv[1] === RefStackMv[idx * 4 + 1]) {
        break;
      }
    }
    if (idx < state.NumMvFound) {
      WeightStack[idx] = WeightStack[idx] + 2;
    } else if (state.NumMvFound < MAX_REF_MV_STACK_SIZE) {
      RefStackMv[state.NumMvFound * 4] = candMv[0];
      RefStackMv[state.NumMvFound * 4 + 1] = candMv[1];
      WeightStack[state.NumMvFound] = 2;
      state.NumMvFound++;
    }
  } else {
    candMv0[0] = MotionFieldMvs[RefFrame[0]].get(y8, x8 * 2);
    candMv0[1] = MotionFieldMvs[RefFrame[0]].get(y8, x8 * 2 + 1);
    if (candMv0[0] === -1 << 15) {
      return;
    }
    candMv1[0] = MotionFieldMvs[RefFrame[1]].get(y8, x8 * 2);
    candMv1[1] = MotionFieldMvs[RefFrame[1]].get(y8, x8 * 2 + 1);
    if (candMv1[0] === -1 << 15) {
      return;
    }
    lower_mv_precision(candMv0);
    lower_mv_precision(candMv1);
    if (deltaRow === 0 && deltaCol === 0) {
      if (
        Abs(candMv0[0] - GlobalMvs[0]) >= 16 ||
        Abs(candMv0[1] - GlobalMvs[1]) >= 16 ||
        Abs(candMv1[0] - GlobalMvs[2]) >= 16 ||
        Abs(candMv1[1] - GlobalMvs[3]) >= 16
      ) {
        state.ZeroMvContext = 1;
      } else {
        state.ZeroMvContext = 0;
      }
    }
    for (idx = 0; idx < state.NumMvFound; idx++) {
      if (
        candMv0[0] === RefStackMv[idx * 4] &&
        candMv0[1] === RefStackMv[idx * 4 + 1] &&
        candMv1[0] === RefStackMv[idx * 4 + 2] &&
        candMv1[1] === RefStackMv[idx * 4 + 3]
      ) {
        break;
      }
    }
    if (idx < state.NumMvFound) {
      WeightStack[idx] = WeightStack[idx] + 2;
    } else if (state.NumMvFound < MAX_REF_MV_STACK_SIZE) {
      RefStackMv[state.NumMvFound * 4] = candMv0[0];
      RefStackMv[state.NumMvFound * 4 + 1] = candMv0[1];
      RefStackMv[state.NumMvFound * 4 + 2] = candMv1[0];
      RefStackMv[state.NumMvFound * 4 + 3] = candMv1[1];
      WeightStack[state.NumMvFound] = 2;
      state.NumMvFound++;
    }
  }
}

/**
 * 7.10.2.7. Add reference motion vector process
 * https://aomediacodec.github.io/av1-spec/#add-reference-motion-vector-process
 */
export function add_ref_mv_candidate(mvRow: i32, mvCol: i32, isCompound: i32, weight: i32): void {
  if (IsInters.get(mvRow, mvCol) === 0) {
    return;
  }
  if (isCompound === 0) {
    for (let candList: i32 = 0; candList <= 1; candList++) {
      // Step 1
      if (RefFrames.get(mvRow, mvCol * 2 + candList) === RefFrame[0]) {
        search_stack_process(mvRow, mvCol, candList, weight);
      }
    }
  } else {
    // isCompound == 1
    // Step 1
    if (RefFrames.get(mvRow, mvCol * 2) === RefFrame[0] && RefFrames.get(mvRow, mvCol * 2 + 1) === RefFrame[1]) {
      compound_search_stack_process(mvRow, mvCol, weight);
    }
  }
}

/**
 * 7.10.2.8. Search stack process
 * https://aomediacodec.github.io/av1-spec/#search-stack-process
 */
export function search_stack_process(mvRow: i32, mvCol: i32, candList: i32, weight: i32): void {
  const candMv = search_stack_process_candMv;
  let idx: i32 = 0;
  const candMode: i32 = YModes.get(mvRow, mvCol);
  const candSize: i32 = MiSizes.get(mvRow, mvCol);
  const large: i32 = Min(Block_Width[candSize], Block_Height[candSize]) >= 8 ? 1 : 0;
  if ((candMode === GLOBALMV || candMode === GLOBAL_GLOBALMV) && GmType[RefFrame[0]] > TRANSLATION && large === 1) {
    candMv[0] = GlobalMvs[0];
    candMv[1] = GlobalMvs[1];
  } else {
    candMv[0] = Mvs.get(mvRow, mvCol * 4 + candList * 2);
    candMv[1] = Mvs.get(mvRow, mvCol * 4 + candList * 2 + 1);
  }
  lower_mv_precision(candMv);
  if (has_newmv(candMode) === 1) {
    state.NewMvCount = state.NewMvCount + 1;
  }
  state.FoundMatch = 1;
  for (idx = 0; idx < state.NumMvFound; idx++) {
    if (candMv[0] === RefStackMv[idx * 4] && candMv[1] === RefStackMv[idx * 4 + 1]) {
      break;
    }
  }
  if (idx < state.NumMvFound) {
    WeightStack[idx] = WeightStack[idx] + weight;
  } else if (state.NumMvFound < MAX_REF_MV_STACK_SIZE) {
    // Step a
    RefStackMv[state.NumMvFound * 4] = candMv[0];
    RefStackMv[state.NumMvFound * 4 + 1] = candMv[1];
    // Step b
    WeightStack[state.NumMvFound] = weight;
    // Step c
    state.NumMvFound = state.NumMvFound + 1;
  } else {
    // NumMvFound >= MAX_REF_MV_STACK_SIZE
  }
}

/**
 * 7.10.2.9. Compound search stack process
 * https://aomediacodec.github.io/av1-spec/#compound-search-stack-process
 */
export function compound_search_stack_process(mvRow: i32, mvCol: i32, weight: i32): void {
  const candMvs = compound_search_stack_process_candMvs;
  let idx: i32 = 0;
  candMvs[0] = Mvs.get(mvRow, mvCol * 4);
  candMvs[1] = Mvs.get(mvRow, mvCol * 4 + 1);
  candMvs[2] = Mvs.get(mvRow, mvCol * 4 + 2);
  candMvs[3] = Mvs.get(mvRow, mvCol * 4 + 3);
  const candMode: i32 = YModes.get(mvRow, mvCol);
  const candSize: i32 = MiSizes.get(mvRow, mvCol);
  if (candMode === GLOBAL_GLOBALMV) {
    for (let refList: i32 = 0; refList <= 1; refList++) {
      if (GmType[RefFrame[refList]] > TRANSLATION) {
        candMvs[refList * 2] = GlobalMvs[refList * 2];
        candMvs[refList * 2 + 1] = GlobalMvs[refList * 2 + 1];
      }
    }
  }
  for (let i: i32 = 0; i <= 1; i++) {
    lower_mv_precision(candMvs.from(i * 2));
  }
  state.FoundMatch = 1;
  for (idx = 0; idx < state.NumMvFound; idx++) {
    if (
      candMvs[0] === RefStackMv[idx * 4] &&
      candMvs[1] === RefStackMv[idx * 4 + 1] &&
      candMvs[2] === RefStackMv[idx * 4 + 2] &&
      candMvs[3] === RefStackMv[idx * 4 + 3]
    ) {
      break;
    }
  }
  if (idx < state.NumMvFound) {
    WeightStack[idx] = WeightStack[idx] + weight;
  } else if (state.NumMvFound < MAX_REF_MV_STACK_SIZE) {
    // Step a
    for (let i: i32 = 0; i <= 1; i++) {
      RefStackMv[state.NumMvFound * 4 + i * 2] = candMvs[i * 2];
      RefStackMv[state.NumMvFound * 4 + i * 2 + 1] = candMvs[i * 2 + 1];
    }
    // Step b
    WeightStack[state.NumMvFound] = weight;
    // Step c
    state.NumMvFound = state.NumMvFound + 1;
  } else {
    // NumMvFound >= MAX_REF_MV_STACK_SIZE
  }
  if (has_newmv(candMode) === 1) {
    state.NewMvCount = state.NewMvCount + 1;
  }
}

/**
 * 7.10.2.9. Compound search stack process
 * https://aomediacodec.github.io/av1-spec/#compound-search-stack-process
 */
export function has_newmv(mode: i32): i32 {
  return mode === NEWMV ||
    mode === NEW_NEWMV ||
    mode === NEAR_NEWMV ||
    mode === NEW_NEARMV ||
    mode === NEAREST_NEWMV ||
    mode === NEW_NEARESTMV
    ? 1
    : 0;
}

/**
 * 7.10.2.10. Lower precision process
 * https://aomediacodec.github.io/av1-spec/#lower-precision-process
 */
export function lower_mv_precision(candMv: Cells<i16>): void {
  if (state.allow_high_precision_mv === 1) {
    return;
  }
  for (let i: i32 = 0; i <= 1; i++) {
    if (state.force_integer_mv !== 0) {
      const a: i32 = Abs(candMv[i]);
      const aInt: i32 = (a + 3) >> 3;
      if (candMv[i] > 0) {
        candMv[i] = aInt << 3;
      } else {
        candMv[i] = 0 - (aInt << 3);
      }
    } else if ((candMv[i] & 1) !== 0) {
      if (candMv[i] > 0) {
        candMv[i] = candMv[i] - 1;
      } else {
        candMv[i] = candMv[i] + 1;
      }
    }
  }
}

/**
 * 7.10.2.11. Sorting process
 * https://aomediacodec.github.io/av1-spec/#sorting-process
 */
export function sorting_process(start: i32, end: i32, isCompound: i32): void {
  while (end > start) {
    let newEnd: i32 = start;
    for (let idx: i32 = start + 1; idx < end; idx++) {
      if (WeightStack[idx - 1] < WeightStack[idx]) {
        swap_stack(idx - 1, idx, isCompound);
        newEnd = idx;
      }
    }
    end = newEnd;
  }
}

/**
 * 7.10.2.11. Sorting process
 * https://aomediacodec.github.io/av1-spec/#sorting-process
 */
export function swap_stack(i: i32, j: i32, isCompound: i32): void {
  let temp: i32 = WeightStack[i];
  WeightStack[i] = WeightStack[j];
  WeightStack[j] = temp;
  for (let list: i32 = 0; list < 1 + isCompound; list++) {
    for (let comp: i32 = 0; comp < 2; comp++) {
      temp = RefStackMv[i * 4 + list * 2 + comp];
      RefStackMv[i * 4 + list * 2 + comp] = RefStackMv[j * 4 + list * 2 + comp];
      RefStackMv[j * 4 + list * 2 + comp] = temp;
    }
  }
}

/**
 * 7.10.2.12. Extra search process
 * https://aomediacodec.github.io/av1-spec/#extra-search-process
 */
export function extra_search_process(isCompound: i32): void {
  const combinedMvs = extra_search_process_combinedMvs;
  let mvRow: i32 = 0;
  let mvCol: i32 = 0;
  RefIdCount.fill(0, 0, 2);
  RefDiffCount.fill(0, 0, 2);
  let w4: i32 = Min(16, Num_4x4_Blocks_Wide[state.MiSize]);
  let h4: i32 = Min(16, Num_4x4_Blocks_High[state.MiSize]);
  w4 = Min(w4, state.MiCols - state.MiCol);
  h4 = Min(h4, state.MiRows - state.MiRow);
  const num4x4: i32 = Min(w4, h4);
  for (let pass: i32 = 0; pass < 2; pass++) {
    let idx: i32 = 0;
    while (idx < num4x4 && state.NumMvFound < 2) {
      if (pass === 0) {
        mvRow = state.MiRow - 1;
        mvCol = state.MiCol + idx;
      } else {
        mvRow = state.MiRow + idx;
        mvCol = state.MiCol - 1;
      }
      if (is_inside(mvRow, mvCol) === 0) {
        break;
      }
      add_extra_mv_candidate(mvRow, mvCol, isCompound);
      if (pass === 0) {
        idx += Num_4x4_Blocks_Wide[MiSizes.get(mvRow, mvCol)];
      } else {
        idx += Num_4x4_Blocks_High[MiSizes.get(mvRow, mvCol)];
      }
    }
  }
  if (isCompound === 1) {
    for (let list: i32 = 0; list < 2; list++) {
      let compCount: i32 = 0;
      for (let idx: i32 = 0; idx < RefIdCount[list]; idx++) {
        combinedMvs[compCount * 4 + list * 2] = RefIdMvs[list * 4 + idx * 2];
        combinedMvs[compCount * 4 + list * 2 + 1] = RefIdMvs[list * 4 + idx * 2 + 1];
        compCount++;
      }
      for (let idx: i32 = 0; idx < RefDiffCount[list] && compCount < 2; idx++) {
        combinedMvs[compCount * 4 + list * 2] = RefDiffMvs[list * 4 + idx * 2];
        combinedMvs[compCount * 4 + list * 2 + 1] = RefDiffMvs[list * 4 + idx * 2 + 1];
        compCount++;
      }
      while (compCount < 2) {
        combinedMvs[compCount * 4 + list * 2] = GlobalMvs[list * 2];
        combinedMvs[compCount * 4 + list * 2 + 1] = GlobalMvs[list * 2 + 1];
        compCount++;
      }
    }
    if (state.NumMvFound === 1) {
      if (
        combinedMvs[0] === RefStackMv[0] &&
        combinedMvs[1] === RefStackMv[1] &&
        combinedMvs[2] === RefStackMv[2] &&
        combinedMvs[3] === RefStackMv[3]
      ) {
        RefStackMv[state.NumMvFound * 4] = combinedMvs[4];
        RefStackMv[state.NumMvFound * 4 + 1] = combinedMvs[5];
        RefStackMv[state.NumMvFound * 4 + 2] = combinedMvs[6];
        RefStackMv[state.NumMvFound * 4 + 3] = combinedMvs[7];
      } else {
        RefStackMv[state.NumMvFound * 4] = combinedMvs[0];
        RefStackMv[state.NumMvFound * 4 + 1] = combinedMvs[1];
        RefStackMv[state.NumMvFound * 4 + 2] = combinedMvs[2];
        RefStackMv[state.NumMvFound * 4 + 3] = combinedMvs[3];
      }
      WeightStack[state.NumMvFound] = 2;
      state.NumMvFound++;
    } else {
      for (let idx: i32 = 0; idx < 2; idx++) {
        RefStackMv[state.NumMvFound * 4] = combinedMvs[idx * 4];
        RefStackMv[state.NumMvFound * 4 + 1] = combinedMvs[idx * 4 + 1];
        RefStackMv[state.NumMvFound * 4 + 2] = combinedMvs[idx * 4 + 2];
        RefStackMv[state.NumMvFound * 4 + 3] = combinedMvs[idx * 4 + 3];
        WeightStack[state.NumMvFound] = 2;
        state.NumMvFound++;
      }
    }
  }
  if (isCompound === 0) {
    for (let idx: i32 = state.NumMvFound; idx < 2; idx++) {
      RefStackMv[idx * 4] = GlobalMvs[0];
      RefStackMv[idx * 4 + 1] = GlobalMvs[1];
    }
  }
}

/**
 * 7.10.2.13. Add extra MV candidate process
 * https://aomediacodec.github.io/av1-spec/#add-extra-mv-candidate-process
 */
export function add_extra_mv_candidate(mvRow: i32, mvCol: i32, isCompound: i32): void {
  const candMv = add_extra_mv_candidate_candMv;
  let idx: i32 = 0;
  if (isCompound !== 0) {
    for (let candList: i32 = 0; candList < 2; candList++) {
      const candRef: i32 = RefFrames.get(mvRow, mvCol * 2 + candList);
      if (candRef > INTRA_FRAME) {
        for (let list: i32 = 0; list < 2; list++) {
          candMv[0] = Mvs.get(mvRow, mvCol * 4 + candList * 2);
          candMv[1] = Mvs.get(mvRow, mvCol * 4 + candList * 2 + 1);
          if (candRef === RefFrame[list] && RefIdCount[list] < 2) {
            RefIdMvs[list * 4 + RefIdCount[list] * 2] = candMv[0];
            RefIdMvs[list * 4 + RefIdCount[list] * 2 + 1] = candMv[1];
            RefIdCount[list] = RefIdCount[list] + 1;
          } else if (RefDiffCount[list] < 2) {
            if (RefFrameSignBias[candRef] !== RefFrameSignBias[RefFrame[list]]) {
              candMv[0] = candMv[0] * -1;
              candMv[1] = candMv[1] * -1;
            }
            RefDiffMvs[list * 4 + RefDiffCount[list] * 2] = candMv[0];
            RefDiffMvs[list * 4 + RefDiffCount[list] * 2 + 1] = candMv[1];
            RefDiffCount[list] = RefDiffCount[list] + 1;
          }
        }
      }
    }
  } else {
    for (let candList: i32 = 0; candList < 2; candList++) {
      const candRef: i32 = RefFrames.get(mvRow, mvCol * 2 + candList);
      if (candRef > INTRA_FRAME) {
        candMv[0] = Mvs.get(mvRow, mvCol * 4 + candList * 2);
        candMv[1] = Mvs.get(mvRow, mvCol * 4 + candList * 2 + 1);
        if (RefFrameSignBias[candRef] !== RefFrameSignBias[RefFrame[0]]) {
          candMv[0] = candMv[0] * -1;
          candMv[1] = candMv[1] * -1;
        }
        for (idx = 0; idx < state.NumMvFound; idx++) {
          if (candMv[0] === RefStackMv[idx * 4] && candMv[1] === RefStackMv[idx * 4 + 1]) {
            break;
          }
        }
        if (idx === state.NumMvFound) {
          RefStackMv[idx * 4] = candMv[0];
          RefStackMv[idx * 4 + 1] = candMv[1];
          WeightStack[idx] = 2;
          state.NumMvFound++;
        }
      }
    }
  }
}

/**
 * 7.10.2.14. Context and clamping process
 * https://aomediacodec.github.io/av1-spec/#context-and-clamping-process
 */
export function context_and_clamping_process(isCompound: i32, numNew: i32): void {
  const refMv = context_and_clamping_process_refMv;
  const bw: i32 = Block_Width[state.MiSize];
  const bh: i32 = Block_Height[state.MiSize];
  const numLists: i32 = isCompound !== 0 ? 2 : 1;
  for (let idx: i32 = 0; idx < state.NumMvFound; idx++) {
    let z: i32 = 0;
    if (idx + 1 < state.NumMvFound) {
      const w0: i32 = WeightStack[idx];
      const w1: i32 = WeightStack[idx + 1];
      if (w0 >= REF_CAT_LEVEL) {
        if (w1 < REF_CAT_LEVEL) {
          z = 1;
        }
      } else {
        z = 2;
      }
    }
    DrlCtxStack[idx] = z;
  }
  for (let list: i32 = 0; list < numLists; list++) {
    for (let idx: i32 = 0; idx < state.NumMvFound; idx++) {
      refMv[0] = RefStackMv[idx * 4 + list * 2];
      refMv[1] = RefStackMv[idx * 4 + list * 2 + 1];
      refMv[0] = clamp_mv_row(refMv[0], MV_BORDER + bh * 8);
      refMv[1] = clamp_mv_col(refMv[1], MV_BORDER + bw * 8);
      RefStackMv[idx * 4 + list * 2] = refMv[0];
      RefStackMv[idx * 4 + list * 2 + 1] = refMv[1];
    }
  }
  if (state.CloseMatches === 0) {
    state.NewMvContext = Min(state.TotalMatches, 1);
    state.RefMvContext = state.TotalMatches;
  } else if (state.CloseMatches === 1) {
    state.NewMvContext = 3 - Min(numNew, 1);
    state.RefMvContext = 2 + state.TotalMatches;
  } else {
    state.NewMvContext = 5 - Min(numNew, 1);
    state.RefMvContext = 5;
  }
}

/**
 * 7.10.3. Has overlappable candidates process
 * https://aomediacodec.github.io/av1-spec/#has-overlappable-candidates-process
 */
export function has_overlappable_candidates(): i32 {
  if (state.AvailU !== 0) {
    const w4: i32 = Num_4x4_Blocks_Wide[state.MiSize];
    for (let x4: i32 = state.MiCol; x4 < Min(state.MiCols, state.MiCol + w4); x4 += 2) {
      if (RefFrames.get(state.MiRow - 1, (x4 | 1) * 2) > INTRA_FRAME) {
        return 1;
      }
    }
  }
  if (state.AvailL !== 0) {
    const h4: i32 = Num_4x4_Blocks_High[state.MiSize];
    for (let y4: i32 = state.MiRow; y4 < Min(state.MiRows, state.MiRow + h4); y4 += 2) {
      if (RefFrames.get(y4 | 1, (state.MiCol - 1) * 2) > INTRA_FRAME) {
        return 1;
      }
    }
  }
  return 0;
}

/**
 * 7.10.4.1. General
 * https://aomediacodec.github.io/av1-spec/#general-9
 */
export function find_warp_samples(): void {
  let miStep: i32 = 0;
  state.NumSamples = 0;
  state.NumSamplesScanned = 0;
  const w4: i32 = Num_4x4_Blocks_Wide[state.MiSize];
  const h4: i32 = Num_4x4_Blocks_High[state.MiSize];
  let doTopLeft: i32 = 1;
  let doTopRight: i32 = 1;
  if (state.AvailU !== 0) {
    let srcSize: i32 = MiSizes.get(state.MiRow - 1, state.MiCol);
    let srcW: i32 = Num_4x4_Blocks_Wide[srcSize];
    if (w4 <= srcW) {
      const colOffset: i32 = 0 - (state.MiCol & (srcW - 1));
      if (colOffset < 0) {
        doTopLeft = 0;
      }
      if (colOffset + srcW > w4) {
        doTopRight = 0;
      }
      add_sample(-1, 0);
    } else {
      for (let i: i32 = 0; i < Min(w4, state.MiCols - state.MiCol); i += miStep) {
        srcSize = MiSizes.get(state.MiRow - 1, state.MiCol + i);
        srcW = Num_4x4_Blocks_Wide[srcSize];
        miStep = Min(w4, srcW);
        add_sample(-1, i);
      }
    }
  }
  if (state.AvailL !== 0) {
    let srcSize: i32 = MiSizes.get(state.MiRow, state.MiCol - 1);
    let srcH: i32 = Num_4x4_Blocks_High[srcSize];
    if (h4 <= srcH) {
      const rowOffset: i32 = 0 - (state.MiRow & (srcH - 1));
      if (rowOffset < 0) {
        doTopLeft = 0;
      }
      add_sample(0, -1);
    } else {
      for (let i: i32 = 0; i < Min(h4, state.MiRows - state.MiRow); i += miStep) {
        srcSize = MiSizes.get(state.MiRow + i, state.MiCol - 1);
        srcH = Num_4x4_Blocks_High[srcSize];
        miStep = Min(h4, srcH);
        add_sample(i, -1);
      }
    }
  }
  if (doTopLeft !== 0) {
    add_sample(-1, -1);
  }
  if (doTopRight !== 0) {
    if (Max(w4, h4) <= 16) {
      add_sample(-1, w4);
    }
  }
  if (state.NumSamples === 0 && state.NumSamplesScanned > 0) {
    state.NumSamples = 1;
  }
}

/**
 * 7.10.4.2. Add sample process
 * https://aomediacodec.github.io/av1-spec/#add-sample-process
 */
export function add_sample(deltaRow: i32, deltaCol: i32): void {
  const cand = add_sample_cand;
  if (state.NumSamplesScanned >= LEAST_SQUARES_SAMPLES_MAX) {
    return;
  }
  const mvRow: i32 = state.MiRow + deltaRow;
  const mvCol: i32 = state.MiCol + deltaCol;
  if (is_inside(mvRow, mvCol) === 0) {
    return;
  }
  if (!(RefFrames.get(mvRow, mvCol * 2) !== -128)) {
    return;
  }
  if (RefFrames.get(mvRow, mvCol * 2) !== RefFrame[0]) {
    return;
  }
  if (RefFrames.get(mvRow, mvCol * 2 + 1) !== NONE) {
    return;
  }
  const candSz: i32 = MiSizes.get(mvRow, mvCol);
  const candW4: i32 = Num_4x4_Blocks_Wide[candSz];
  const candH4: i32 = Num_4x4_Blocks_High[candSz];
  const candRow: i32 = mvRow & ~(candH4 - 1);
  const candCol: i32 = mvCol & ~(candW4 - 1);
  const midY: i32 = candRow * 4 + candH4 * 2 - 1;
  const midX: i32 = candCol * 4 + candW4 * 2 - 1;
  const threshold: i32 = Clip3(16, 112, Max(Block_Width[state.MiSize], Block_Height[state.MiSize]));
  const mvDiffRow: i32 = Abs(Mvs.get(candRow, candCol * 4) - Mv[0]);
  const mvDiffCol: i32 = Abs(Mvs.get(candRow, candCol * 4 + 1) - Mv[1]);
  const valid: i32 = mvDiffRow + mvDiffCol <= threshold ? 1 : 0;
  cand[0] = midY * 8;
  cand[1] = midX * 8;
  cand[2] = midY * 8 + Mvs.get(candRow, candCol * 4);
  cand[3] = midX * 8 + Mvs.get(candRow, candCol * 4 + 1);
  // Step 1
  state.NumSamplesScanned++;
  // Step 2
  if (valid === 0 && state.NumSamplesScanned > 1) {
    return;
  }
  // Step 3
  for (let j: i32 = 0; j <= 3; j++) {
    CandList[state.NumSamples * 4 + j] = cand[j];
  }
  // Step 4
  if (valid === 1) {
    state.NumSamples++;
  }
}
