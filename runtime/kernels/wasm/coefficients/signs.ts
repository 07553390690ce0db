import { check_golomb_length, Quant } from "../../../../generated/fast";
import { read_literal } from "../symbol/symbol-decoder";
import { VALUE_SHIFT, advanced, coder, evenBoundary, shiftFor } from "../symbol/window";
import { CODED_ITEMS, codedList, positionOf } from "./coded-list";
import { TOP_LEVEL, forgetLevel, levelOf } from "./levels";

const LONGEST_GOLOMB = 20;

/** The magnitude of a coefficient at the top level. */
function readGolomb(): u32 {
  let length = 1;
  while (!read_literal(1)) {
    if (length == LONGEST_GOLOMB) {
      // This throws, so the map must be left clear for the next stream.
      for (let at = CODED_ITEMS; at < codedList.end; at += 4) forgetLevel(load<u32>(at));
      check_golomb_length(length, 0);
    }
    length++;
  }
  return ((1 << (length - 1)) + read_literal(length - 1) + TOP_LEVEL - 1) & 0xfffff;
}

/** Stores the DC, whose sign has been read, and returns its magnitude. @inline */
export function finishDc(item: u32, sign: i32): u32 {
  const magnitude = levelOf(item) == TOP_LEVEL ? readGolomb() : levelOf(item);
  forgetLevel(item);
  Quant[0] = (magnitude ^ -sign) + sign;
  return magnitude;
}

/** Reads the signs of the items before `end`, in scan order, into Quant. Returns the sum of the magnitudes. */
export function readSigns(end: usize): u32 {
  let window = coder.window;
  let range = coder.range;
  let sum: u32 = 0;
  while (end != CODED_ITEMS) {
    end -= 4;
    const split = evenBoundary(range);
    const negative = <u32>((<i32>(window >> VALUE_SHIFT) - <i32>split) >> 31);
    range += (negative & (2 * split - range)) - split;
    const shift = shiftFor(range);
    range <<= shift;
    window = advanced(window - ((<u64>(split & ~negative)) << VALUE_SHIFT), shift);

    const item = load<u32>(end);
    let magnitude = levelOf(item);
    if (magnitude == TOP_LEVEL) {
      coder.window = window;
      coder.range = range;
      magnitude = readGolomb();
      window = coder.window;
      range = coder.range;
    }
    forgetLevel(item);
    sum += magnitude;
    Quant[positionOf(item)] = (magnitude ^ negative) - negative;
  }
  coder.window = window;
  coder.range = range;
  return sum;
}
