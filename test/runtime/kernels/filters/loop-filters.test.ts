import { describe, expect, test } from "vitest";
import { kernelBench } from "../../../support/kernel-bench.js";
import { seededRandom } from "../../../support/random.js";
import { chooseCdef, chooseDeblocking, chooseRestoration } from "./filter-parameters.js";
import { compareOnScenes, FORMATS, Scene, SIZES } from "./scenes.js";

/** The two ways to run one process. */
function twins(process, argumentsOf = () => []) {
  return {
    kernel: (bench) => bench.call(process, ...argumentsOf(bench)),
    generated: (bench) => bench.call(`generated_${process}`, ...argumentsOf(bench)),
  };
}

const upscale = (bench, from, to) => bench.call("generated_upscaling_process", bench.address(from), bench.address(to));

const pipeline = {
  build(scene) {
    scene.paintFrame("CurrFrame", scene.coded);
    chooseDeblocking(scene);
    chooseCdef(scene);
    chooseRestoration(scene);
    const { assign, constants, get } = scene.bench;
    assign({ obu_type: constants.OBU_FRAME, NumTiles: 1, tg_end: 0, MiColStart: 0, MiColEnd: get("MiCols") });
  },
  kernel(bench) {
    for (let row = 0; row < bench.get("MiRows"); row += 16) {
      const chosen = bench.get("cdef_idx", row, 0);
      bench.call("clear_cdef", row, 0);
      bench.set("cdef_idx", [row, 0], chosen);
    }
    bench.call("decode_frame_wrapup");
  },
  generated(bench) {
    if (bench.get("loop_filter_level", 0) || bench.get("loop_filter_level", 1))
      bench.call("generated_loop_filter_process");
    bench.call("generated_cdef_process");
    upscale(bench, "CdefFrame", "UpscaledCdefFrame");
    upscale(bench, "CurrFrame", "UpscaledCurrFrame");
    bench.call("generated_loop_restoration_process");
  },
  result: (scene) => scene.readFrame("LrFrame"),
};

describe.each(FORMATS.map((format) => [`${format.depth}-bit ${format.layout}`, format]))("%s", (_, format) => {
  test("deblocking gives what the text does", () =>
    compareOnScenes(format, {
      ...twins("loop_filter_process"),
      build(scene) {
        scene.paintFrame("CurrFrame", scene.coded);
        chooseDeblocking(scene);
      },
      result: (scene) => scene.readFrame("CurrFrame", scene.coded),
    }));

  test("CDEF gives what the text does, and leaves its input alone", () =>
    compareOnScenes(format, {
      ...twins("cdef_process"),
      build(scene) {
        scene.paintFrame("CurrFrame", scene.coded);
        chooseCdef(scene);
      },
      result: (scene) => ["CdefFrame", "CurrFrame"].flatMap((name) => scene.readFrame(name, scene.coded)),
    }));

  test("upscaling gives what the text does", () =>
    compareOnScenes(format, {
      ...twins("upscaling_process", (bench) => [bench.address("CurrFrame"), bench.address("UpscaledCurrFrame")]),
      sizes: SIZES.filter(([width]) => width >= 16),
      build(scene) {
        scene.paintFrame("CurrFrame", scene.coded);
        scene.width = Math.round((scene.width * scene.extreme(9, 16)) / 8);
        scene.bench.assign({ use_superres: 1, UpscaledWidth: scene.width });
      },
      result: (scene) => scene.readFrame("UpscaledCurrFrame"),
    }));

  test("loop restoration gives what the text does, and leaves its input alone", () =>
    compareOnScenes(format, {
      ...twins("loop_restoration_process"),
      build(scene) {
        for (const name of ["UpscaledCurrFrame", "UpscaledCdefFrame"])
          scene.paintFrame(name, [scene.width, scene.height]);
        chooseRestoration(scene);
      },
      result: (scene) => ["LrFrame", "UpscaledCdefFrame"].flatMap((name) => scene.readFrame(name)),
    }));

  test("the pipeline gives what the filters do one after another", () => compareOnScenes(format, pipeline));
});

test("the pipeline gives the same with helper threads", () =>
  compareOnScenes(FORMATS[0], {
    ...pipeline,
    sizes: [
      [200, 700],
      [640, 330],
    ],
    threads: 3,
  }));

test("a tile list starts no filters, since no wrapup follows to wait for them", async () => {
  const scene = new Scene(await kernelBench(), seededRandom(1), FORMATS[0], 64, 400);
  pipeline.build(scene);
  const frameAfterTile = (type) => {
    scene.bench.assign({ obu_type: scene.bench.constants[type] });
    scene.bench.call("clear_cdef", 80, 0);
    return scene.readFrame("CurrFrame");
  };
  const unfiltered = scene.readFrame("CurrFrame");
  expect(frameAfterTile("OBU_TILE_LIST")).toEqual(unfiltered);
  expect(frameAfterTile("OBU_TILE_GROUP")).not.toEqual(unfiltered);
});
