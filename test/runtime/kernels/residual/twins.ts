import { kernelBench } from "../../../support/kernel-bench.js";

export const DEPTHS = [8, 10, 12];
export const ROUNDS = Number(process.env.AV1SPEC_ROUNDS ?? 1);

/** Two engines kept in the same state: the first runs a kernel, and the second the generated process. */
export async function twins() {
  const benches = [await kernelBench(), await kernelBench()];
  const [kernel, generated] = benches;
  const both = (act) => benches.forEach(act);
  return {
    kernel,
    generated,
    both,
    constants: kernel.constants,
    assign: (values) => both((bench) => bench.assign(values)),
    set: (name, indices, value) => both((bench) => bench.set(name, indices, value)),
    /** Sets a whole array, or a grid's storage, to what `valueAt` gives. */
    fill(cellsOf, valueAt) {
      cellsOf(generated).set(cellsOf(kernel).map((_, index) => valueAt(index)));
      cellsOf(kernel).set(cellsOf(generated));
    },
    /** The results of the kernel and of the generated process. */
    call: (name, ...args) => [kernel.call(name, ...args), generated.call(`generated_${name}`, ...args)],
    /** Says where the two engines' cells first differ, if they do. */
    difference(cellsOf) {
      const [actual, expected] = benches.map(cellsOf);
      const bytes = (cells) => Buffer.from(cells.buffer, cells.byteOffset, cells.byteLength);
      if (bytes(actual).equals(bytes(expected))) return undefined;
      const index = actual.findIndex((value, at) => value !== expected[at]);
      return `cell ${index} is ${actual[index]}, not ${expected[index]}`;
    },
  };
}

/** Each transform size, with its dimensions. */
export function transformSizes(bench) {
  return [...bench.array("Tx_Width")].map((width, txSz) => ({ txSz, width, height: bench.array("Tx_Height")[txSz] }));
}

/** Samples that are any value, only black and white, or close together, as the seed has it. */
export function sampleSource(random, depth) {
  const top = (1 << depth) - 1;
  const middle = random.integer(8, top - 8);
  return random.pick([
    () => random.integer(0, top),
    () => random.integer(0, 1) * top,
    () => middle + random.integer(-8, 8),
  ]);
}
