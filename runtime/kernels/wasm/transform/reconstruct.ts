import {
  CurrFrame,
  DCT_DCT,
  TX_4X4,
  Transform_Row_Shift,
  Tx_Height_Log2,
  Tx_Width_Log2,
  cos128,
  state,
} from "../../../../generated/fast";
import { codedList, listCoded } from "../coefficients/coded-list";
import { addConstant } from "./add-residual";
import { COEFFICIENTS, dequantize, summary, widenCoefficients } from "./dequantize";
import { transform2d } from "./transform-2d";
import { transform4x4 } from "./transform-4x4";
import { walshHadamard } from "./walsh-hadamard";

/**
 * No butterfly amplifies an input twofold, so below this sum of magnitudes the row transforms stay within 16 bits.
 * That serves most 10-bit blocks, whose column transforms have a 16-bit range anyway.
 */
const NARROW_WEIGHT = 1 << 14;
const DC_GAIN = cos128(32);

/** Leaves Quant cleared, and Dequant and Residual untouched: no other process reads them. */
export function reconstruct(plane: i32, x: i32, y: i32, txSz: i32): void {
  const log2W = Tx_Width_Log2[txSz];
  const log2H = Tx_Height_Log2[txSz];
  if (codedList.end == 0) listCoded(1 << (min(log2W, 5) + min(log2H, 5)));
  dequantize(plane, txSz, log2W, log2H);

  const frame = CurrFrame[plane];
  const target = frame.at(y, x);
  const stride = frame.stride << 1;
  const isNarrow = state.BitDepth == 8 || (state.BitDepth == 10 && summary.weight < NARROW_WEIGHT);
  if (state.Lossless || !isNarrow) {
    widenCoefficients(log2W);
    if (state.Lossless) walshHadamard(target, stride);
    else transform2d<i32>(txSz, target, stride);
  } else if (txSz == TX_4X4) transform4x4(target, stride);
  else if ((summary.positions | (state.PlaneTxType ^ DCT_DCT)) != 0) transform2d<i16>(txSz, target, stride);
  else addConstant(takeFlatResidual(Transform_Row_Shift[txSz]), target, stride, 1 << log2W, 1 << log2H);
  codedList.end = 0;
}

/** The residual of a DCT block that has only a DC. @inline */
function takeFlatResidual(rowShift: i32): i32 {
  const row = (load<i16>(COEFFICIENTS) * DC_GAIN + 2048) >> 12;
  store<i16>(COEFFICIENTS, 0);
  const column = (((row + ((1 << rowShift) >> 1)) >> rowShift) * DC_GAIN + 2048) >> 12;
  return (column + 8) >> 4;
}
