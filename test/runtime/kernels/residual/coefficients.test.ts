import { expect, test } from "vitest";
import { seededRandom } from "../../../support/random.js";
import { transformSizes, twins } from "./twins.js";

const CONTEXTS = ["AboveLevelContext", "LeftLevelContext", "AboveDcContext", "LeftDcContext"];
const SIDE = 64;

/** Fills a CDF array with rows in which the last symbol has a chance of about `lastShare`. */
function chooseCdfs(pair, random, name, lastShare) {
  const length = pair.kernel.model.variables[name].dimensions.at(-1).count;
  let row;
  pair.fill(
    (bench) => bench.array(name),
    (index) => {
      if (index % length === 0) {
        const entries = Array.from({ length: length - 2 }, () => random.integer(1, 32768 * (1 - lastShare)));
        row = [...entries.sort((a, b) => a - b), 32768, random.integer(0, 32)];
      }
      return row[index % length];
    },
  );
}

async function coefficientTwins() {
  const pair = await twins();
  pair.both((bench) => bench.allocate("TxTypes", [], SIDE, SIDE));
  const cdfs = Object.keys(pair.kernel.model.variables).filter((name) =>
    /^Tile(TxbSkip|Eob|DcSign|Coeff|Int(er|ra)TxType)\w*Cdf$/.test(name),
  );
  const start = (bytes) =>
    pair.both((bench) => {
      // The generated process, too, reads its symbols through the symbol kernel.
      bench.load(bytes);
      bench.call("init_symbol", BigInt(bytes.length));
    });
  return { pair, cdfs, start };
}

function chooseBlock(pair, random, { width, height }) {
  const { BLOCK_SIZES, INTRA_MODES, TX_TYPES } = pair.constants;
  const plane = random.integer(0, 2);
  const subX = random.integer(0, 1);
  const subY = subX && random.integer(0, 1);
  const [MiCols, MiRows] = [random.integer(1, 16) * 2, random.integer(1, 16) * 2];
  const sizes = pair.kernel.array("Subsampled_Size");
  const holds = (size) =>
    pair.kernel.get("Block_Width", size) >= width && pair.kernel.get("Block_Height", size) >= height;
  let MiSize;
  do MiSize = random.integer(0, BLOCK_SIZES - 1);
  while (sizes[MiSize * 4 + subX * 2 + subY] >= BLOCK_SIZES || !holds(MiSize));
  pair.assign({
    ...{ MiCols, MiRows, MiSize, subsampling_x: subX, subsampling_y: subY },
    ...{ is_inter: random.integer(0, 1), reduced_tx_set: random.pick([0, 0, 1]), base_q_idx: random.pick([0, 9, 9]) },
    ...{ YMode: random.integer(0, INTRA_MODES - 1), UVMode: random.integer(0, INTRA_MODES) },
  });
  const txType = random.integer(0, TX_TYPES - 1);
  pair.both((bench) => bench.grid("TxTypes").cells.fill(txType));
  const place = (units, size) => Math.floor((4 * random.integer(0, units - 1)) / size) * size;
  return [plane, place(MiCols >> (plane && subX), width), place(MiRows >> (plane && subY), height)];
}

test("coefficients, contexts and CDFs are those of the text, at every size", async () => {
  const { pair, cdfs, start } = await coefficientTwins();
  const classes = new Set();
  let largest = 0;
  for (let seed = 0; seed < 40; seed++) {
    const random = seededRandom(seed);
    // In random data one Golomb code in a million is too long; these seeds meet none.
    start(Uint8Array.from({ length: 40_000 }, () => random.integer(0, 255)));
    pair.assign({ disable_cdf_update: Number(seed % 8 === 7) });
    for (const name of cdfs) chooseCdfs(pair, random, name, /Coeff/.test(name) ? random.pick([0, 0, 0.75]) : 0);
    for (const name of CONTEXTS) {
      const values = /Dc/.test(name) ? [0, 0, 1, 2] : [0, 0, 0, 0, 0, 1, 3, 4, 63];
      for (const plane of [0, 1, 2]) {
        const first = (plane * pair.kernel.array(name).length) / 3;
        const cellsOf = (bench) => bench.array(name).subarray(first, first + SIDE);
        pair.fill(cellsOf, () => random.pick(values));
      }
    }
    for (const size of Array(4).fill(transformSizes(pair.kernel)).flat()) {
      const block = chooseBlock(pair, random, size);
      const [eob, expectedEob] = pair.call("coeffs", ...block, size.txSz);
      const count = Math.min(size.width, 32) * Math.min(size.height, 32);
      const differences = {
        Quant: pair.difference((bench) => bench.array("Quant").subarray(0, count)),
        TxTypes: pair.difference((bench) => bench.grid("TxTypes").cells),
      };
      for (const name of [...CONTEXTS, ...cdfs]) differences[name] = pair.difference((bench) => bench.array(name));
      expect({ eob, type: pair.kernel.get("PlaneTxType"), ...differences }, `seed ${seed}, size ${size.txSz}`).toEqual({
        eob: expectedEob,
        type: pair.generated.get("PlaneTxType"),
      });
      classes.add(pair.generated.get("PlaneTxType"));
      largest = Math.max(largest, ...pair.generated.array("Quant"));
    }
  }
  expect(classes.size).toBe(pair.constants.TX_TYPES);
  expect(largest).toBeGreaterThan(1000);
});

test("an endless Golomb code stops decoding as the text does, and leaves nothing behind", async () => {
  const { pair, start } = await coefficientTwins();
  const outcome = (bench, name) => {
    try {
      return [bench.call(name, 0, 0, 0, pair.constants.TX_4X4), ...bench.array("Quant").subarray(0, 16)];
    } catch (error) {
      return error.message;
    }
  };
  // These make two coefficients at the top level all but certain.
  const rows = {
    TileTxbSkipCdf: [32767],
    TileEobPt16Cdf: [1, 32767, 32767, 32767],
    TileCoeffBaseEobCdf: [1, 1],
    TileCoeffBaseCdf: [1, 1, 1],
    TileCoeffBrCdf: [1, 1, 1],
    TileDcSignCdf: [16384],
  };
  pair.assign({ MiCols: 2, MiRows: 2, disable_cdf_update: 1 });
  // The nearer the data comes to where the DC's sign changes, the more zeros follow that sign.
  let [positive, negative] = [0x2345n << 48n, 0xd678n << 48n];
  let refusals = 0;
  for (let step = 0; step < 60; step++) {
    const middle = (positive + negative) / 2n;
    start(Buffer.from(middle.toString(16), "hex"));
    for (const [name, entries] of Object.entries(rows)) {
      const row = [...entries, 32768, 0];
      const entry = (index) => row[index % row.length];
      pair.fill((bench) => bench.array(name), entry);
    }
    const expected = outcome(pair.generated, "generated_coeffs");
    expect(outcome(pair.kernel, "coeffs"), `step ${step}`).toEqual(expected);
    if (typeof expected === "string") refusals++;
    if (typeof expected === "string" || expected[1] < 0) negative = middle;
    else positive = middle;
  }
  expect(refusals).toBeGreaterThan(0);
});
