import {
  Ac_Qlookup,
  Dc_Qlookup,
  IDTX,
  MAX_SEGMENTS,
  QM_TOTAL_SIZE,
  Qm_Offset,
  Quant,
  Quantizer_Matrix,
  SegQMLevel,
  get_qindex,
  state,
} from "../../../../generated/fast";
import { CODED_ITEMS, codedList, positionOf } from "../coefficients/coded-list";

/** The input of the row transforms, a column after another, in 16-bit or 32-bit cells. All 0 between blocks. */
export const COEFFICIENTS = memory.data(32 * 32 * 4, 16);

/** The bytes from one column of COEFFICIENTS to the next. @inline */
export function columnBytes<T>(): i32 {
  return 32 * <i32>sizeof<T>();
}

/** What the dequantization learned about a block. */
@unmanaged
export class Summary {
  /** All the positions, ORed: bounds the columns in use. */
  positions: i32;
  lastPosition: i32;
  /** The sum of the magnitudes. */
  weight: i32;
}

export const summary = changetype<Summary>(memory.data(12, 4));
/** The dequantized value of each item of the list. */
export const VALUES = memory.data(4 * 1024, 16);

/** @inline */
function quantizerIndex(qindex: i32, delta: i32): i32 {
  return ((state.BitDepth - 8) << 7) + min(max(qindex + delta, 0), 255);
}

/** The weights of the block's quantizer matrix, or 0. @inline */
function matrixOf(plane: i32, txSz: i32): usize {
  if (!state.using_qmatrix || state.PlaneTxType >= IDTX) return 0;
  const level = SegQMLevel[plane * MAX_SEGMENTS + state.segment_id];
  return level < 15 ? Quantizer_Matrix.at((level * 2 + <i32>(plane > 0)) * QM_TOTAL_SIZE + Qm_Offset[txSz]) : 0;
}

/** @inline */
function cellOf<T>(position: i32, log2Columns: i32): usize {
  const row = position >> log2Columns;
  return COEFFICIENTS + (position - (row << log2Columns)) * columnBytes<T>() + row * <i32>sizeof<T>();
}

/**
 * Moves the listed coefficients from Quant to COEFFICIENTS, in 16 bits, and to VALUES. Scales them too, as the row
 * transforms of a 2:1 block begin by doing.
 * @inline
 */
export function dequantize(plane: i32, txSz: i32, log2W: i32, log2H: i32): void {
  const qindex = get_qindex(0, state.segment_id);
  const dcDelta = plane == 0 ? state.DeltaQYDc : plane == 1 ? state.DeltaQUDc : state.DeltaQVDc;
  const acDelta = plane == 0 ? 0 : plane == 1 ? state.DeltaQUAc : state.DeltaQVAc;
  const dc = Dc_Qlookup[quantizerIndex(qindex, dcDelta)];
  const ac = Ac_Qlookup[quantizerIndex(qindex, acDelta)];
  const matrix = matrixOf(plane, txSz);
  const log2Denominator = <i32>(log2W + log2H > 8) + <i32>(log2W + log2H > 10);
  const greatest = (1 << (7 + state.BitDepth)) - 1;
  const scale = select(2896, 4096, (log2W + log2H) & 1);
  const log2Columns = min(log2W, 5);

  let positions = 0;
  let weight = 0;
  let lastPosition = 0;
  const end = codedList.end;
  for (let at = CODED_ITEMS; at < end; at += 4) {
    const position = positionOf(load<u32>(at));
    const level = Quant[position];
    Quant[position] = 0;
    let q = select(ac, dc, position);
    if (matrix) q = (q * load<u8>(matrix + position) + 16) >> 5;
    const sign = level >> 31;
    const magnitude = min(((((level ^ sign) - sign) * q) & 0xffffff) >> log2Denominator, greatest - sign);
    const value = (((magnitude ^ sign) - sign) * scale + 2048) >> 12;
    store<i16>(cellOf<i16>(position, log2Columns), value);
    store<i32>(at + (VALUES - CODED_ITEMS), value);
    positions |= position;
    lastPosition = max(lastPosition, position);
    weight += magnitude;
  }
  summary.positions = positions;
  summary.lastPosition = lastPosition;
  summary.weight = weight;
}

/** Lays COEFFICIENTS out again in 32-bit cells. */
export function widenCoefficients(log2W: i32): void {
  const log2Columns = min(log2W, 5);
  for (let at = CODED_ITEMS; at < codedList.end; at += 4) {
    store<i16>(cellOf<i16>(positionOf(load<u32>(at)), log2Columns), 0);
  }
  for (let at = CODED_ITEMS; at < codedList.end; at += 4) {
    store<i32>(cellOf<i32>(positionOf(load<u32>(at)), log2Columns), load<i32>(at + (VALUES - CODED_ITEMS)));
  }
}

/** Reads a column of four coefficients, or of a whole vector, and leaves 0 in its place. @inline */
export function takeColumn<T>(column: i32): v128 {
  const values = v128.load(COEFFICIENTS + column * columnBytes<T>());
  v128.store(COEFFICIENTS + column * columnBytes<T>(), i32x4.splat(0));
  return values;
}
