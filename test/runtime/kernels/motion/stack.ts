/** The entries of the stack that can be read, with their weights, then the values of `names`. */
export const stackOf =
  (isCompound, names, least = 0) =>
  (bench) => {
    const values = ["NumMvFound", ...names].map((name) => bench.get(name));
    const vectors = bench.array("RefStackMv");
    for (let index = 0; index < Math.max(values[0], least); index++) {
      values.push(...vectors.subarray(index * 4, index * 4 + (isCompound ? 4 : 2)));
    }
    return Int32Array.of(...values, ...bench.array("WeightStack").subarray(0, values[0]));
  };

export function randomPrecision(random) {
  const [allow_high_precision_mv, force_integer_mv] = random.pick([
    [1, 0],
    [0, 0],
    [0, 1],
  ]);
  return { allow_high_precision_mv, force_integer_mv };
}
