import {
  Ac_Qlookup,
  Dc_Qlookup,
  IDTX,
  MAX_SEGMENTS,
  QM_TOTAL_SIZE,
  Qm_Offset,
  Quantizer_Matrix,
  SegQMLevel,
  state,
} from "../../../../generated/fast";

/** @inline */
function lookupIndex(qindex: i32): i32 {
  return ((state.BitDepth - 8) << 7) + min(max(qindex, 0), 255);
}

/** @inline */
export function dcQuantizer(plane: i32, qindex: i32): i32 {
  return Dc_Qlookup[
    lookupIndex(qindex + select(select(state.DeltaQUDc, state.DeltaQVDc, plane & 1), state.DeltaQYDc, plane))
  ];
}

/** @inline */
export function acQuantizer(plane: i32, qindex: i32): i32 {
  return Ac_Qlookup[lookupIndex(qindex + select(select(state.DeltaQUAc, state.DeltaQVAc, plane & 1), 0, plane))];
}

/** The weights of the block's quantizer matrix, or 0. @inline */
export function quantizerMatrix(plane: i32, txSz: i32): usize {
  if (!state.using_qmatrix || state.PlaneTxType >= IDTX) return 0;
  const level = SegQMLevel[plane * MAX_SEGMENTS + state.segment_id];
  return level < 15 ? Quantizer_Matrix.at((level * 2 + <i32>(plane > 0)) * QM_TOTAL_SIZE + Qm_Offset[txSz]) : 0;
}
