/** A quick generator for tests that need millions of numbers, where fast-check's would be too slow. */
export function seededRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  /** From `low` to `high`, inclusive. */
  const integer = (low, high) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return low + Math.floor(((state >>> 0) / 2 ** 32) * (high - low + 1));
  };
  return { integer, pick: (choices) => choices[integer(0, choices.length - 1)] };
}
