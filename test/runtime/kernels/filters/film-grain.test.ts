import { describe, test } from "vitest";
import { compareOnScenes, FORMATS } from "./scenes.js";

const OUTPUTS = ["OutY", "OutU", "OutV"];
const TEMPLATES = ["LumaGrain", "CbGrain", "CrGrain"];

function chooseGrain(scene) {
  const { bench, random, format } = scene;
  const seed = scene.extreme(0, 0xffff);
  const fromLuma = format.planes > 1 && random.integer(0, 2) === 0;
  const points = [true, !fromLuma, !fromLuma].map((may, plane) =>
    Number(may && plane < format.planes && random.integer(0, 4) > 0),
  );
  bench.assign({
    grain_seed: seed,
    RandomRegister: seed,
    GrainMin: -(1 << (format.depth - 1)),
    GrainMax: (1 << (format.depth - 1)) - 1,
    chroma_scaling_from_luma: Number(fromLuma),
    num_y_points: points[0],
    num_cb_points: points[1],
    num_cr_points: points[2],
  });
  const bits = {
    ...{ grain_scale_shift: 2, ar_coeff_lag: 2, ar_coeff_shift_minus_6: 2, grain_scaling_minus_8: 2 },
    ...{ overlap_flag: 1, clip_to_restricted_range: 1, matrix_coefficients: 1 },
    ...{ cb_mult: 8, cb_luma_mult: 8, cb_offset: 9, cr_mult: 8, cr_luma_mult: 8, cr_offset: 9 },
  };
  for (const [name, count] of Object.entries(bits)) bench.set(name, [], scene.extreme(0, (1 << count) - 1));
  // Large coefficients saturate the grain, so small ones are needed too.
  const reach = random.pick([4, 20, 128]);
  for (const plane of ["y", "cb", "cr"]) {
    const coefficients = bench.array(`ar_coeffs_${plane}_plus_128`);
    coefficients.set(coefficients.map(() => 128 + scene.extreme(-reach, reach - 1)));
  }
  scene.planesWithGrain = scene.planes.filter((plane) => points[plane] || (plane > 0 && fromLuma));
}

describe.each(FORMATS.map((format) => [`${format.depth}-bit ${format.layout}`, format]))("%s", (_, format) => {
  test("the grain templates are those of the text", () =>
    compareOnScenes(format, {
      build: chooseGrain,
      kernel: (bench) => bench.call("generate_grain_process"),
      generated: (bench) => bench.call("generated_generate_grain_process"),
      result: (scene) =>
        scene.planesWithGrain.map((plane) => {
          const size = [plane && format.subX ? 44 : 82, plane && format.subY ? 38 : 73];
          return scene.read({ cells: scene.bench.array(TEMPLATES[plane]), stride: 82 }, size);
        }),
    }));

  const addNoise = (process) => (bench, scene) =>
    bench.call(process, scene.width, scene.height, format.subX, format.subY);
  const sizeOf = (scene, plane) => scene.planeSize(plane, [scene.width, scene.height]);

  test("adding noise gives what the text does", () =>
    compareOnScenes(format, {
      build(scene) {
        const { bench } = scene;
        chooseGrain(scene);
        const [lowest, highest] = [bench.get("GrainMin"), bench.get("GrainMax")];
        for (const name of TEMPLATES)
          bench.array(name).set(bench.array(name).map(() => scene.extreme(lowest, highest)));
        bench.array("ScalingLut").set(bench.array("ScalingLut").map(() => scene.extreme(0, 255)));
        for (const [plane, name] of OUTPUTS.entries()) {
          const [width, height] = sizeOf(scene, plane);
          scene.paint(bench.allocate(name, [], height, width), [width, height]);
        }
      },
      kernel: addNoise("add_noise_synthesis_process"),
      generated: addNoise("generated_add_noise_synthesis_process"),
      result: (scene) =>
        scene.planes.map((plane) => scene.read(scene.bench.grid(OUTPUTS[plane]), sizeOf(scene, plane))),
    }));
});
