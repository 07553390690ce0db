import { CurrFrame, Tx_Height_Log2, Tx_Width_Log2, state } from "../../../../generated/fast";
import { splat16 } from "../lanes";
import { brightest, clipped } from "../transform/add-residual";
import { laneSum, storeSamples } from "./block";
import { extended } from "./edges";

/** The text's L, in strips of eight columns, a vector for each row. */
const LUMA = memory.data(2 * 64 * 64, 16);

/** Eight sums of the luma samples at `at` and those `below` bytes on, and of their neighbours if subsampled. @inline */
function lumaSums(at: usize, below: i32, subX: i32): v128 {
  const first = i16x8.add(v128.load(at), v128.load(at + below));
  if (!subX) return i16x8.shl(first, 2);
  const second = i16x8.add(v128.load(at, 16), v128.load(at + below, 16));
  const twos = i16x8.splat(2);
  return i16x8.narrow_i32x4_s(i32x4.dot_i16x8_s(first, twos), i32x4.dot_i16x8_s(second, twos));
}

/** Fills LUMA and returns the sum of its entries. @inline */
function subsampleLuma(startX: i32, startY: i32, width: i32, height: i32): i32 {
  const subX = state.subsampling_x;
  const subY = state.subsampling_y;
  const luma = CurrFrame[0];
  // Without vertical subsampling, a row is added to itself.
  const below = (luma.stride * subY) << 1;
  const origin = luma.data;
  const rowStep = luma.stride << (subY + 1);
  const lastX = (state.MaxLumaW >> subX) - 1;
  const lastY = (state.MaxLumaH >> subY) - 1;
  const counted = width == 4 ? i64x2(0x0001000100010001, 0) : i16x8.splat(1);
  let sums = i32x4.splat(0);
  let out = LUMA;
  for (let x = startX; x < startX + width; x += 8) {
    const isCut = min(x + 8, startX + width) - 1 > lastX;
    let y = startY;
    do {
      const row = origin + min(y, lastY) * rowStep;
      let values = lumaSums(row + (min(x, lastX) << (subX + 1)), below, subX);
      if (isCut) {
        const last = i16x8.extract_lane_s(lumaSums(row + (lastX << (subX + 1)), below, subX), 0);
        values = extended(values, i16x8.splat(last), lastX + 1 - x);
      }
      v128.store(out, values);
      sums = i32x4.add(sums, i32x4.dot_i16x8_s(values, counted));
      out += 16;
    } while (++y < startY + height);
  }
  return laneSum(sums);
}

export function predict_chroma_from_luma(plane: i32, startX: i32, startY: i32, txSz: i32): void {
  const width = 1 << Tx_Width_Log2[txSz];
  const height = 1 << Tx_Height_Log2[txSz];
  const alpha = plane == 1 ? state.CflAlphaU : state.CflAlphaV;
  if (alpha == 0) return;
  const log2Area = Tx_Width_Log2[txSz] + Tx_Height_Log2[txSz];
  const sum = subsampleLuma(startX, startY, width, height);
  const average = splat16((sum + (1 << (log2Area - 1))) >> log2Area);
  const gain = splat16(abs(alpha) << 9);
  const alphas = splat16(alpha);
  const limit = brightest();
  const frame = CurrFrame[plane];
  const stride = frame.stride << 1;
  let source = LUMA;
  for (let j = 0; j < width; j += 8) {
    let at = frame.at(startY, startX + j);
    const end = source + 16 * height;
    do {
      const detail = i16x8.sub(v128.load(source), average);
      const sign = i16x8.shr_s(v128.xor(detail, alphas), 15);
      const change = i16x8.sub(v128.xor(i16x8.q15mulr_sat_s(i16x8.abs(detail), gain), sign), sign);
      const dc = width == 4 ? v128.load64_zero(at) : v128.load(at);
      storeSamples(at, clipped(i16x8.add(dc, change), limit), width);
      at += stride;
    } while ((source += 16) < end);
  }
}
