import { expect, test } from "vitest";
import { seededRandom } from "../../../support/random.js";
import { blockSizes, cellsOf, setFrameSize } from "../inter/scene.js";
import { twins } from "../residual/twins.js";
import { randomPrecision, stackOf } from "./stack.js";

const SEEDS = Array.from({ length: 30 * Number(process.env.AV1SPEC_ROUNDS ?? 2) }, (_, seed) => seed);
const UNDECODED = -128;

/** Neighbours that often share references and vectors, so that entries both merge and overflow the stack. */
function randomNeighbours(pair, random, sizes) {
  const { NEARESTMV, NEW_NEWMV } = pair.constants;
  const components = random.pick([
    [0, 8],
    [0, 1, -3, 4, -12],
    [-32000, -900, 0, 901, 32000],
  ]);
  pair.fill(cellsOf("MiSizes"), () => random.pick(sizes).size);
  pair.fill(cellsOf("YModes"), () => random.integer(NEARESTMV, NEW_NEWMV));
  pair.fill(cellsOf("Mvs"), () => random.pick(components));
  pair.fill(cellsOf("RefFrames"), (index) => random.pick(index & 1 ? [-1, 0, 2, 2, 5] : [0, 1, 1, 1, 2]));
  const { stride, cells } = pair.kernel.grid("RefFrames");
  const isInters = pair.kernel.grid("IsInters");
  pair.fill(cellsOf("IsInters"), (index) => {
    const at = Math.floor(index / isInters.stride) * stride + (index % isInters.stride) * 2;
    return cells[at] > 0 || cells[at + 1] > 0 ? 1 : random.integer(0, 1);
  });
  for (let reference = 1; reference < 8; reference++) {
    pair.set("RefFrameSignBias", [reference], random.integer(0, 1));
    pair.set("GmType", [reference], random.pick([0, 0, 0, 1, 2, 3]));
    for (const [index, centre] of [0, 0, 1 << 16, 0, 0, 1 << 16].entries()) {
      pair.set("gm_params", [reference, index], centre + random.integer(-4000, 4000) * (index < 2 ? 64 : 1));
    }
  }
}

test("the stack and its contexts are the same for every size, place and precision", async () => {
  const pair = await twins();
  const sizes = blockSizes(pair, { subX: 0, subY: 0 });
  const lengths = new Set();
  for (const seed of SEEDS) {
    const random = seededRandom(seed);
    const { MiRows, MiCols } = setFrameSize(
      pair,
      random.pick([random.integer(1, 400), 9000]),
      random.integer(1, seed % 8 ? 100 : 300),
    );
    randomNeighbours(pair, random, sizes);
    for (let round = 0; round < 150; round++) {
      const { size, w, h } = random.pick(sizes);
      const MiRow = random.integer(0, MiRows - 1) & -(h >> 2);
      const MiCol = random.integer(0, MiCols - 1) & -(w >> 2);
      pair.assign({ MiRow, MiCol, MiSize: size, use_ref_frame_mvs: 0, ...randomPrecision(random) });
      pair.assign({ MiRowStart: random.pick([0, MiRow & ~31]), MiColStart: random.pick([0, MiCol & ~31]) });
      pair.assign({ MiRowEnd: MiRows, MiColEnd: Math.min(MiCols, random.pick([MiCols, (MiCol | 31) + 1])) });
      const references = random.pick([
        [1, -1],
        [2, -1],
        [5, -1],
        [0, -1],
        [1, 2],
        [1, 2],
        [2, 5],
        [3, 7],
      ]);
      references.forEach((reference, list) => pair.set("RefFrame", [list], reference));
      const corner = [Math.max(MiRow - 1, 0), MiCol + (w >> 2)];
      if (random.integer(0, 3) === 0 && corner[1] < MiCols) {
        for (const list of [0, 1]) pair.set("RefFrames", [...corner, list], UNDECODED);
      }
      const isCompound = Number(references[1] > 0);
      pair.call("find_mv_stack", isCompound);
      const label = `seed ${seed}, round ${round}`;
      const length = pair.generated.get("NumMvFound");
      expect(
        pair.difference(stackOf(isCompound, ["NewMvContext", "RefMvContext", "ZeroMvContext"], 2)),
        label,
      ).toBeUndefined();
      expect(
        pair.difference((bench) => bench.array("DrlCtxStack").subarray(0, length)),
        label,
      ).toBeUndefined();
      expect(
        pair.difference((bench) => bench.array("GlobalMvs")),
        label,
      ).toBeUndefined();
      lengths.add(length);
    }
  }
  expect(lengths.size).toBe(pair.constants.MAX_REF_MV_STACK_SIZE + 1);
});
