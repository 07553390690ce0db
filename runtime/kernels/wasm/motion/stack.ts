// The stack of motion vector candidates. An entry's one or two vectors are handled as one 64-bit word.
import { MAX_REF_MV_STACK_SIZE, RefStackMv, WeightStack, state } from "../../../../generated/fast";

/** @inline */
export function entryAt(index: i32): usize {
  return RefStackMv.at(index * 4);
}

/** Adds a new entry, or weight to an equal one. With one reference, the second vector is of no meaning. @inline */
export function addToStack(vectors: i64, weight: i32, isCompound: i32): void {
  const compared: i64 = isCompound ? -1 : 0xffffffff;
  const found = state.NumMvFound;
  // As a sentinel, the new entry ends the search. The array has room beyond a full stack.
  store<i64>(entryAt(found), vectors);
  WeightStack[found] = 0;
  let index = 0;
  while (((load<i64>(entryAt(index)) ^ vectors) & compared) != 0) index++;
  WeightStack[index] += weight;
  state.NumMvFound = min(found + <i32>(index == found), MAX_REF_MV_STACK_SIZE);
}

/** A stable sort, heaviest first. */
export function sortStack(start: i32, end: i32): void {
  for (let next = start + 1; next < end; next++) {
    const weight = WeightStack[next];
    const vectors = load<i64>(entryAt(next));
    let index = next;
    for (; index > start && WeightStack[index - 1] < weight; index--) {
      WeightStack[index] = WeightStack[index - 1];
      store<i64>(entryAt(index), load<i64>(entryAt(index - 1)));
    }
    WeightStack[index] = weight;
    store<i64>(entryAt(index), vectors);
  }
}
