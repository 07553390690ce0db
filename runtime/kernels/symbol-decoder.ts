import { EC_MIN_PROB, EC_PROB_SHIFT } from "../../generated/spec/constants.js";
import type { State } from "../../generated/spec/state.js";
import { adaptCdf } from "../core/adapt-cdf.js";

/** Decodes a symbol for the spec engine. Its variables and the position stay as the text has them, for traces. */
export function read_symbol(state: State, cdf: Uint16Array): number {
  const value = state.SymbolValue;
  const scale = state.SymbolRange >> 8;
  let floor = EC_MIN_PROB * (cdf.length - 1);
  let lower = state.SymbolRange;
  let upper: number;
  let symbol = -1;
  do {
    upper = lower;
    floor -= EC_MIN_PROB;
    lower = ((scale * ((32768 - cdf[++symbol]) >> EC_PROB_SHIFT)) >> (7 - EC_PROB_SHIFT)) + floor;
  } while (value < lower);

  const bits = Math.clz32(upper - lower) - 16;
  const available = Math.min(bits, state.SymbolMaxBits);
  const fresh = available > 0 ? state.reader.readBits(available) << (bits - available) : 0;
  state.SymbolRange = (upper - lower) << bits;
  state.SymbolValue = fresh ^ (((value - lower + 1) << bits) - 1);
  state.SymbolMaxBits -= bits;
  if (!state.disable_cdf_update) adaptCdf(cdf, symbol);
  return symbol;
}
