import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { seededRandom } from "../../../support/random.js";
import { twins } from "../residual/twins.js";
import {
  blockSizes,
  cellsOf,
  FORMATS,
  HARSHEST,
  placeBlock,
  randomFrame,
  SCALED,
  setMotion,
  UNSCALED,
} from "./scene.js";

const ROUNDS = Number(process.env.AV1SPEC_ROUNDS ?? 2);

describe.each(FORMATS)("inter prediction at $depth bits, $layout", (format) => {
  const random = seededRandom(FORMATS.indexOf(format) + 1);
  let pair, frame, named;
  beforeAll(async () => {
    pair = await twins();
    named = pair.constants;
    frame = randomFrame(pair, random, format, random.integer(185, 215), random.integer(150, 170));
  });
  // So that one tool's fault does not fail the tests after it.
  beforeEach(() => {
    for (const cells of [0, 1, 2].map((plane) => cellsOf("CurrFrame", plane)))
      cells(pair.kernel).set(cells(pair.generated));
  });

  const anyReference = () => random.pick([...UNSCALED, ...UNSCALED, ...SCALED]);
  const oneReference = () => [anyReference()];
  const twoReferences = () => [anyReference(), anyReference()];
  const atLeast8 = ({ w, h }) => Math.min(w, h) >= 8;
  const hasWedges = ({ size }) => pair.kernel.get("Wedge_Bits", size) > 0;
  const pictureDifference = (plane) => pair.difference(cellsOf("CurrFrame", plane));

  /** Runs `check` on random blocks of each size that `fits`. */
  function forBlocks({ fits = () => true, references, repeats = 3 }, check) {
    for (const size of blockSizes(pair, format).filter(fits)) {
      for (let round = 0; round < ROUNDS * repeats; round++) {
        check(placeBlock(pair, random, frame, size, references()), `${size.w}x${size.h}, round ${round}`);
      }
    }
  }

  /** Predicts each plane of blocks that `prepare` has given a coding tool. */
  function compareBlocks(options, prepare = () => undefined) {
    forBlocks(options, (block, label) => {
      prepare(block);
      for (let plane = 0; plane < 3; plane++) {
        const [subX, subY] = plane ? [format.subX, format.subY] : [0, 0];
        const { row, column, w, h } = block;
        pair.call("predict_inter", plane, (column * 4) >> subX, (row * 4) >> subY, w >> subX, h >> subY, row, column);
        expect(pictureDifference(plane), `${label}, plane ${plane}`).toBeUndefined();
      }
    });
  }

  test("one reference", () => compareBlocks({ references: () => [random.pick(UNSCALED)], repeats: 8 }));

  test("a scaled reference", () => compareBlocks({ references: () => [random.pick(SCALED)] }));

  test("the average of two", () => compareBlocks({ fits: atLeast8, references: twoReferences, repeats: 6 }));

  test("weights by distance", () =>
    compareBlocks({ fits: atLeast8, references: twoReferences }, () => {
      pair.assign({ compound_type: named.COMPOUND_DISTANCE });
      for (let reference = 1; reference < 8; reference++) pair.set("OrderHints", [reference], random.integer(50, 70));
    }));

  test("weights by difference", () =>
    compareBlocks({ fits: atLeast8, references: twoReferences }, () =>
      pair.assign({ compound_type: named.COMPOUND_DIFFWTD, mask_type: random.integer(0, 1) }),
    ));

  test("halves that overshoot as far as they can", () =>
    compareBlocks({ fits: atLeast8, references: () => [HARSHEST, HARSHEST], repeats: 2 }, ({ row, column }) => {
      pair.assign({
        compound_type: random.pick([named.COMPOUND_AVERAGE, named.COMPOUND_DISTANCE, named.COMPOUND_DIFFWTD]),
      });
      for (const axis of [0, 1]) {
        pair.set("InterpFilters", [row, column, axis], named.EIGHTTAP_SHARP);
        for (const list of [0, 1]) pair.set("Mvs", [row, column, list, axis], 4 + 8 * random.integer(0, 3));
      }
    }));

  const randomWedge = () => ({ wedge_index: random.integer(0, 15), wedge_sign: random.integer(0, 1) });

  test("wedges", () =>
    compareBlocks({ fits: hasWedges, references: twoReferences }, () =>
      pair.assign({ compound_type: named.COMPOUND_WEDGE, ...randomWedge() }),
    ));

  test("inter-intra", () =>
    compareBlocks({ fits: hasWedges, references: () => [anyReference(), 0], repeats: 8 }, () => {
      const wedge_interintra = random.pick([0, 0, 1]);
      const compound_type = wedge_interintra ? named.COMPOUND_WEDGE : named.COMPOUND_INTRA;
      pair.assign({ IsInterIntra: 1, interintra: 1, wedge_interintra, compound_type, ...randomWedge() });
      pair.assign({ interintra_mode: random.integer(0, 3) });
    }));

  test("global warps, valid or not", () =>
    compareBlocks({ references: () => random.pick([oneReference, twoReferences])(), fits: atLeast8 }, () => {
      pair.assign({
        YMode: random.pick([named.GLOBALMV, named.GLOBAL_GLOBALMV]),
        force_integer_mv: random.pick([0, 0, 0, 1]),
      });
      for (let reference = 1; reference < 8; reference++) {
        pair.set("GmType", [reference], random.pick([named.TRANSLATION, named.ROTZOOM, named.AFFINE, named.AFFINE]));
        const reaches = [random.pick([1 << 18, 1 << 22]), random.pick([300, 6000, 8192])];
        for (const [index, centre] of [0, 0, 1 << 16, 0, 0, 1 << 16].entries()) {
          const reach = reaches[index < 2 ? 0 : 1];
          pair.set("gm_params", [reference, index], centre + random.integer(-reach, reach));
        }
      }
    }));

  test("local warps, valid or not", () =>
    compareBlocks({ fits: atLeast8, references: () => [random.pick(UNSCALED)] }, ({ row, column, w, h }) => {
      const NumSamples = random.integer(1, 8);
      const spread = random.pick([4, 30, 300]);
      pair.assign({ motion_mode: named.LOCALWARP, NumSamples });
      for (const [axis, start, length] of [
        [0, row * 4, h],
        [1, column * 4, w],
      ]) {
        const mv = pair.kernel.get("Mvs", row, column, 0, axis);
        pair.set("Mv", [0, axis], mv);
        for (let sample = 0; sample < NumSamples; sample++) {
          const position = 8 * (start + random.integer(-16, length));
          pair.set("CandList", [sample, axis], position);
          pair.set("CandList", [sample, axis + 2], position + mv + random.integer(-spread, spread));
        }
      }
    }));

  test("intra block copy", () =>
    compareBlocks({ fits: ({ w }) => w <= 64, references: () => [0] }, ({ row, column, w, h }) => {
      // From beside the block, out to the far edge of the frame. Subsampled chroma lands on half samples.
      const sideways = (column * 4 + w / 2 < frame.MiCols * 2 ? 1 : -1) * (w + random.integer(8, 100));
      pair.assign({ use_intrabc: 1 });
      pair.set("Mvs", [row, column, 0, 0], 8 * random.integer(-h - 60, h + 60));
      pair.set("Mvs", [row, column, 0, 1], 8 * sideways);
      for (const axis of [0, 1]) pair.set("InterpFilters", [row, column, axis], named.BILINEAR);
    }));

  test("a neighbour's share of an overlapped block", () => {
    const { parameters } = pair.kernel.model.processes.find(({ name }) => name === "predict_overlap");
    const is12Bit = format.depth === 12;
    pair.assign({ InterRound0: is12Bit ? 5 : 3, InterRound1: is12Bit ? 9 : 11 });
    forBlocks(
      { fits: ({ w, h }) => atLeast8({ w, h }) && w <= 64 && h <= 64, references: oneReference, repeats: 6 },
      (block, label) => {
        const [plane, pass] = [random.integer(0, 2), random.integer(0, 1)];
        const [subX, subY] = plane ? [format.subX, format.subY] : [0, 0];
        const [predW, predH] = [block.w >> (subX + pass), block.h >> (subY + 1 - pass)];
        const mask = pair.kernel.address(`Obmc_Mask_${pass ? predW : predH}`);
        const { row, column } = block;
        const values = {
          plane,
          pass,
          subX,
          subY,
          predW,
          predH,
          mask,
          x4: column,
          y4: row,
          candRow: row,
          candCol: column,
        };
        pair.call("predict_overlap", ...parameters.map((name) => values[name]));
        expect(pictureDifference(plane), `${label}, plane ${plane}, pass ${pass}`).toBeUndefined();
      },
    );
  });

  test("whole blocks, with the chroma that small ones share", () =>
    forBlocks({ references: oneReference, repeats: 2 }, ({ row, column, w, h }, label) => {
      const lacksChroma = (h === 4 && format.subY && !(row & 1)) || (w === 4 && format.subX && !(column & 1));
      pair.assign({ is_inter: random.pick([0, 1, 1, 1]), HasChroma: lacksChroma ? 0 : 1 });
      for (let r = row & ~1; r < row + h / 4; r++) {
        for (let c = column & ~1; c < column + w / 4; c++) {
          const isOwn = r >= row && c >= column;
          if (isOwn) pair.set("RefFrames", [r, c, 0], pair.kernel.get("RefFrame", 0));
          else setMotion(pair, random, r, c, [random.pick([0, 1, 2, 3])]);
        }
      }
      pair.call("compute_prediction");
      for (let plane = 0; plane < 3; plane++) expect(pictureDifference(plane), label).toBeUndefined();
    }));
});
