import { describe, expect, test } from "vitest";
import { Decoder } from "../../../../runtime/decoder/decoder.js";
import { seededRandom } from "../../../support/random.js";
import { DEPTHS, ROUNDS, sampleSource, transformSizes, twins } from "./twins.js";

const samplesOf = (plane) => (bench) => bench.grid("CurrFrame", plane).cells;

/** The transform types that a size can have. */
function typesOf({ DCT_DCT, IDTX, TX_TYPES }, { width, height }) {
  const side = Math.max(width, height);
  return side === 64 ? [DCT_DCT] : side === 32 ? [DCT_DCT, IDTX] : [...Array(TX_TYPES).keys()];
}

/** Tells whether the block in a bench's Dequant keeps the text's rotations within their range, as streams must. */
async function rangeChecker() {
  const { engine } = await Decoder.observed();
  const T = engine.array("T");
  let fits;
  const watch = (name, entries) =>
    engine.intercept(name, (args, run) => {
      run(...args);
      const limit = 2 ** (args.at(-1) - 1);
      if (entries(args).some((index) => T[index] < -limit || T[index] >= limit)) fits = false;
    });
  watch("B", ([a, b]) => [a, b]);
  watch("inverse_adst4_process", () => [0, 1, 2, 3]);
  return (bench, txSz) => {
    for (const name of ["BitDepth", "Lossless", "PlaneTxType"]) engine.set(name, [], bench.get(name));
    engine.array("Dequant").set(bench.array("Dequant"));
    fits = true;
    engine.call("inverse_transform_2d_process", txSz);
    return fits;
  };
}

/** Coefficients within -1..1: a DC, a few, or many, in a corner of the block or all over it. */
function chooseShape(random, { width, height }) {
  const [columns, rows] = [Math.min(width, 32), Math.min(height, 32)];
  const reach = (size) => random.pick([1, size / 2, size / 2 + 1, size, random.integer(1, size)]);
  const [across, down] = [reach(columns), reach(rows)];
  const shape = new Float64Array(1024);
  for (let count = random.pick([1, 2, 5, across * down]); count > 0; count--) {
    const position = random.integer(0, down - 1) * columns + random.integer(0, across - 1);
    shape[position] = random.pick([-1, 1, random.integer(-999, 999) / 999]);
  }
  return shape;
}

function chooseQuantizer(pair, random) {
  const deltas = ["YDc", "UDc", "VDc", "UAc", "VAc"].map((name) => [`DeltaQ${name}`, random.integer(-64, 63)]);
  pair.assign({
    ...Object.fromEntries(deltas),
    ...{ base_q_idx: random.pick([0, 255, random.integer(0, 255)]), using_qmatrix: random.integer(0, 1) },
    segment_id: random.integer(0, 7),
  });
  const level = () => random.integer(0, 15);
  pair.fill((bench) => bench.array("SegQMLevel"), level);
}

describe.each(DEPTHS)("at %i bits", (depth) => {
  async function prepare() {
    const pair = await twins();
    pair.assign({ BitDepth: depth });
    pair.both((bench) => [0, 1, 2].forEach((plane) => bench.allocate("CurrFrame", [plane], 72, 72, 8)));
    const setLevels = (bench, shape, amplitude) => bench.array("Quant").set(shape.map((value) => value * amplitude));
    const compare = (random, plane, txSz, shape, amplitude) => {
      const noise = Array.from({ length: 101 }, sampleSource(random, depth));
      pair.fill(samplesOf(plane), (index) => noise[index % noise.length]);
      pair.both((bench) => setLevels(bench, shape, amplitude));
      pair.call("reconstruct", plane, 4, 4, txSz);
      return pair.difference(samplesOf(plane));
    };
    return { pair, setLevels, compare };
  }

  test("every size and type is reconstructed as in the text, up to the largest values that conform", async () => {
    const { pair, setLevels, compare } = await prepare();
    const fits = await rangeChecker();
    let compared = 0;
    for (const size of transformSizes(pair.kernel)) {
      const types = typesOf(pair.constants, size);
      for (let round = 0; round < ROUNDS * Math.max(12, 3 * types.length); round++) {
        const random = seededRandom((round * 32 + size.txSz) * 16 + depth);
        const plane = random.integer(0, 2);
        const shape = chooseShape(random, size);
        chooseQuantizer(pair, random);
        pair.assign({ PlaneTxType: types[round % types.length] });
        const conforms = (amplitude) => {
          setLevels(pair.generated, shape, amplitude);
          pair.generated.call("generated_reconstruct", plane, 4, 4, size.txSz);
          return fits(pair.generated, size.txSz);
        };
        let [low, high] = [0, 20];
        for (let step = 0; step < 7; step++) {
          const middle = (low + high) / 2;
          if (conforms(2 ** middle)) low = middle;
          else high = middle;
        }
        // Two bits below the limit is where a 10-bit block stops fitting in 16-bit lanes.
        const exponents = [low, low - 1.8, low - 2.1, low / 3];
        for (const amplitude of exponents.map((exponent) => 2 ** exponent).filter(conforms)) {
          compared++;
          const difference = compare(random, plane, size.txSz, shape, amplitude);
          expect(difference, `size ${size.txSz}, round ${round}, amplitude ${amplitude}`).toBeUndefined();
        }
      }
    }
    expect(compared).toBeGreaterThan(1000);
  });

  test("lossless blocks are reconstructed as in the text", async () => {
    const { pair, compare } = await prepare();
    pair.assign({ Lossless: 1 });
    for (let seed = 0; seed < 200; seed++) {
      const random = seededRandom(seed);
      const shape = chooseShape(random, { width: 4, height: 4 });
      const amplitude = 2 ** random.integer(0, 19);
      expect(compare(random, seed % 3, pair.constants.TX_4X4, shape, amplitude), `seed ${seed}`).toBeUndefined();
    }
  });

  test("values that do not conform leave the samples in range, and nothing behind for the next block", async () => {
    const { pair, compare } = await prepare();
    for (const size of transformSizes(pair.kernel)) {
      const random = seededRandom(size.txSz);
      pair.assign({ PlaneTxType: random.pick(typesOf(pair.constants, size)), base_q_idx: 20 });
      const noise = new Float64Array(1024).map(() => random.integer(-9, 9) / 9);
      compare(random, 0, size.txSz, noise, 0xfffff);
      expect(samplesOf(0)(pair.kernel).every((sample) => sample >= 0 && sample < 1 << depth)).toBe(true);
      expect(compare(random, 0, size.txSz, chooseShape(random, size), 3)).toBeUndefined();
    }
  });
});
