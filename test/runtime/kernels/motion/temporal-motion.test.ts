import { expect, test } from "vitest";
import { seededRandom } from "../../../support/random.js";
import { twins } from "../residual/twins.js";
import { blockSizes, cellsOf, setFrameSize } from "../inter/scene.js";
import { randomPrecision, stackOf } from "./stack.js";

const SEEDS = Array.from({ length: 20 * Number(process.env.AV1SPEC_ROUNDS ?? 2) }, (_, seed) => seed);

/** A frame of any small size, whose references are near or far in either direction. */
function orderedFrame(pair, random) {
  const size = setFrameSize(
    pair,
    random.pick([1, 64, random.integer(2, 300)]),
    random.pick([1, 64, random.integer(2, 200)]),
  );
  const OrderHint = random.integer(0, 127);
  const reach = random.pick([2, 8, 40]);
  const nearbyHint = () => (OrderHint + random.integer(-reach, reach)) & 127;
  pair.assign({ enable_order_hint: 1, OrderHintBits: 7, OrderHint });
  for (let slot = 0; slot < 8; slot++) {
    pair.set("RefOrderHint", [slot], nearbyHint());
    for (let reference = 1; reference < 8; reference++) pair.set("SavedOrderHints", [slot, reference], nearbyHint());
  }
  for (let reference = 1; reference < 8; reference++) {
    const slot = random.integer(0, 7);
    pair.set("ref_frame_idx", [reference - 1], slot);
    pair.set("OrderHints", [reference], pair.kernel.get("RefOrderHint", slot));
  }
  return size;
}

/** Stores a frame's random motion, and saves it in a slot. */
function saveRandomMotion(pair, random, slot, { MiRows, MiCols }) {
  const { INTER_FRAME, KEY_FRAME, INTRA_ONLY_FRAME } = pair.constants;
  pair.set("RefMiRows", [slot], MiRows + (random.integer(0, 15) ? 0 : 2));
  pair.set("RefMiCols", [slot], MiCols + (random.integer(0, 15) ? 0 : 2));
  pair.set("RefFrameType", [slot], random.integer(0, 7) ? INTER_FRAME : random.pick([KEY_FRAME, INTRA_ONLY_FRAME]));
  // Values come in runs, as a block's do. From 4096, a vector is too long to be kept.
  const reach = random.pick([3, 60, 700, 4095, 4096, 32768]);
  const [references, vectors] = [
    [-1, -1],
    [0, 0, 0, 0],
  ];
  pair.fill(cellsOf("RefFrames"), (index) => {
    if (random.integer(0, 5) === 0) references[index & 1] = random.integer(-1, 7);
    return references[index & 1];
  });
  pair.fill(cellsOf("Mvs"), (index) => {
    if (random.integer(0, 9) === 0) vectors[index & 3] = random.pick([0, reach, -reach, random.integer(-reach, reach)]);
    return vectors[index & 3];
  });
  pair.call("motion_field_motion_vector_storage_process");
  pair.both((bench) => {
    bench.allocate("SavedRefFrames", [slot], MiRows, MiCols, 32);
    bench.allocate("SavedMvs", [slot], MiRows, ((MiCols + 31) & ~31) * 2, 32);
    bench.grid("SavedRefFrames", slot).cells.set(bench.grid("MfRefFrames").cells);
    bench.grid("SavedMvs", slot).cells.set(bench.grid("MfMvs").cells);
  });
}

// The kernel keeps motion in a form of its own, so the two are compared by what the temporal scan finds.
test("stored and projected motion gives the same temporal candidates", async () => {
  const pair = await twins();
  const sizes = blockSizes(pair, { subX: 0, subY: 0 });
  let found = 0;
  for (const seed of SEEDS) {
    const random = seededRandom(seed);
    const frame = orderedFrame(pair, random);
    for (let slot = 0; slot < 8; slot++) saveRandomMotion(pair, random, slot, frame);
    pair.call("motion_field_estimation");
    for (let round = 0; round < 100; round++) {
      const { size, w, h } = random.pick(sizes);
      const MiRow = random.integer(0, frame.MiRows - 1) & -(h >> 2);
      const MiCol = random.integer(0, frame.MiCols - 1) & -(w >> 2);
      pair.assign({ MiRow, MiCol, MiSize: size, ...randomPrecision(random), ZeroMvContext: 0 });
      pair.assign({ MiRowStart: MiRow & ~15, MiRowEnd: frame.MiRows, MiColStart: MiCol & ~15, MiColEnd: frame.MiCols });
      const before = random.integer(0, 8);
      pair.assign({ NumMvFound: before });
      pair.fill(
        (bench) => bench.array("WeightStack"),
        () => random.integer(2, 700),
      );
      pair.fill(
        (bench) => bench.array("RefStackMv"),
        () => random.pick([0, 0, 0, 2, -8]),
      );
      pair.fill(
        (bench) => bench.array("GlobalMvs"),
        () => random.pick([0, 0, 15, -16, 32767]),
      );
      for (const list of [0, 1]) pair.set("RefFrame", [list], random.integer(1, 7));
      const isCompound = random.integer(0, 1);
      pair.call("temporal_scan_process", isCompound);
      const stack = stackOf(isCompound, ["ZeroMvContext"]);
      expect(pair.difference(stack), `seed ${seed}, round ${round}`).toBeUndefined();
      found += pair.generated.get("NumMvFound") - before;
    }
  }
  expect(found).toBeGreaterThan(1000);
});
