// Random frames and filter parameters. A seed gives the same scene on any bench.
import { expect } from "vitest";
import { startHelpers } from "../../../support/helper-threads.js";
import { kernelBench } from "../../../support/kernel-bench.js";
import { seededRandom } from "../../../support/random.js";

const LAYOUTS = [
  { layout: "4:2:0", subX: 1, subY: 1, planes: 3 },
  { layout: "4:2:2", subX: 1, subY: 0, planes: 3 },
  { layout: "4:4:4", subX: 0, subY: 0, planes: 3 },
  { layout: "4:0:0", subX: 1, subY: 1, planes: 1 },
];
export const FORMATS = [8, 10, 12].flatMap((depth) => LAYOUTS.map((layout) => ({ depth, ...layout })));

/** From one sample up, on and around the multiples of 8, 64 and 128, and wider than any kernel's tile. */
export const SIZES = [
  [1, 1],
  [8, 8],
  [9, 7],
  [17, 57],
  [33, 34],
  [64, 56],
  [66, 59],
  [63, 121],
  [130, 66],
  [197, 130],
  [391, 70],
  [70, 201],
];

/** Builds each scene on two benches, runs the kernel on one and the generated process on the other, and compares. */
export async function compareOnScenes(format, { build, kernel, generated, result, sizes = SIZES, threads = 1 }) {
  const benches = [await kernelBench(threads), await kernelBench()];
  await startHelpers(benches[0].engine, threads - 1);
  for (let round = 0; round < Number(process.env.AV1SPEC_ROUNDS ?? 2); round++) {
    for (const [index, [width, height]] of sizes.entries()) {
      const seed = (round * 100 + index) * 100 + FORMATS.indexOf(format);
      const [actual, expected] = [kernel, generated].map((run, side) => {
        const scene = new Scene(benches[side], seededRandom(seed), format, width, height);
        build(scene);
        run(scene.bench, scene);
        return result(scene);
      });
      expect(firstDifference(actual, expected), `seed ${seed}, ${width}x${height}`).toBeUndefined();
    }
  }
  benches[0].engine.close();
}

function firstDifference(actual, expected) {
  for (const [plane, rows] of expected.entries()) {
    for (const [y, row] of rows.entries()) {
      const x = row.findIndex((value, column) => value !== actual[plane][y][column]);
      if (x >= 0) return { plane, x, y, actual: actual[plane][y][x], expected: row[x] };
    }
  }
  return undefined;
}

export class Scene {
  constructor(bench, random, format, width, height) {
    Object.assign(this, { bench, random, format, width, height });
    bench.assign({
      BitDepth: format.depth,
      subsampling_x: format.subX,
      subsampling_y: format.subY,
      NumPlanes: format.planes,
      mono_chrome: Number(format.planes === 1),
      FrameWidth: width,
      UpscaledWidth: width,
      FrameHeight: height,
      use_superres: 0,
    });
    bench.call("compute_image_size");
    this.planes = [0, 1, 2].slice(0, format.planes);
    /** The size in whole 8x8 blocks, all of which are decoded. */
    this.coded = [bench.get("MiCols") * 4, bench.get("MiRows") * 4];
  }

  /** Any value of a range, but often one of its ends. */
  extreme(low, high) {
    return this.random.pick([low, high, this.random.integer(low, high), this.random.integer(low, high)]);
  }

  planeSize(plane, [width, height]) {
    const { subX, subY } = plane > 0 ? this.format : { subX: 0, subY: 0 };
    return [(width + subX) >> subX, (height + subY) >> subY];
  }

  /** Patches from flat to violent, so that every branch of a filter is taken. Outside `size` lies rubbish. */
  paint({ cells, stride }, [width, height]) {
    const { random } = this;
    const top = (1 << this.format.depth) - 1;
    const unit = 1 << (this.format.depth - 8);
    cells.fill(random.pick([-32768, -1, 32767, 12345]));
    let base = this.extreme(0, top);
    for (let patchY = 0; patchY < height; patchY += 24) {
      for (let patchX = 0; patchX < width; patchX += 12) {
        base = random.integer(0, 7)
          ? Math.max(0, Math.min(top, base + random.integer(-4 * unit, 4 * unit)))
          : this.extreme(0, top);
        const swing = random.pick([0, 1, unit, unit, unit + 1, 3 * unit, 8 * unit, 40 * unit, top, 100 * top]);
        const below = swing >> 1;
        for (let y = patchY; y < Math.min(patchY + 24, height); y++) {
          for (let x = patchX; x < Math.min(patchX + 12, width); x++) {
            cells[y * stride + x] = Math.max(0, Math.min(top, base + random.integer(-below, swing - below)));
          }
        }
      }
    }
  }

  paintFrame(name, size) {
    for (const plane of this.planes) {
      const [width, height] = this.planeSize(plane, size);
      this.paint(
        name === "CurrFrame" ? this.bench.grid(name, plane) : this.bench.allocate(name, [plane], height, width),
        [width, height],
      );
    }
  }

  /** Fills a grid of mode info with runs of values. */
  scatter({ cells }, next) {
    for (let at = 0; at < cells.length;) cells.fill(next(), at, (at += this.random.integer(1, 6)));
  }

  read({ cells, stride }, [width, height]) {
    return Array.from({ length: height }, (_, y) => cells.slice(y * stride, y * stride + width));
  }

  readFrame(name, size = [this.width, this.height]) {
    return this.planes.map((plane) => this.read(this.bench.grid(name, plane), this.planeSize(plane, size)));
  }
}
