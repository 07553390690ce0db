// Random reference frames and blocks, set up alike on a kernel's engine and on the generated process's.
import { sampleSource } from "../residual/twins.js";

const LAYOUTS = [
  { layout: "4:2:0", subX: 1, subY: 1 },
  { layout: "4:2:2", subX: 1, subY: 0 },
  { layout: "4:4:4", subX: 0, subY: 0 },
];
export const FORMATS = [8, 10, 12].flatMap((depth) => LAYOUTS.map((layout) => ({ depth, ...layout })));

/** Reference frames 1 to 4 have the frame's size. The rest are scaled: as far as is allowed, and unevenly. */
export const UNSCALED = [1, 2, 3, 4];
export const SCALED = [5, 6, 7];
/** Black and white in the signs of the sharp half-sample filter, which it drives to the end of its range. */
export const HARSHEST = 1;

export const cellsOf =
  (name, ...outer) =>
  (bench) =>
    bench.grid(name, ...outer).cells;

export function setFrameSize(pair, width, height) {
  const MiCols = 2 * ((width + 7) >> 3);
  const MiRows = 2 * ((height + 7) >> 3);
  pair.assign({ FrameWidth: width, UpscaledWidth: width, FrameHeight: height });
  pair.both((bench) => bench.call("compute_image_size"));
  return { MiCols, MiRows };
}

/** A frame whose current picture and seven references hold random samples. */
export function randomFrame(pair, random, { depth, subX, subY }, width, height) {
  pair.assign({ BitDepth: depth, subsampling_x: subX, subsampling_y: subY, NumPlanes: 3 });
  pair.assign({ enable_order_hint: 1, OrderHintBits: 7, OrderHint: 60 });
  const size = setFrameSize(pair, width, height);
  const scaledSizes = [
    [2 * width, 2 * height],
    [Math.ceil(width / 16), Math.ceil(height / 16)],
    [random.integer(width >> 1, 2 * width), random.integer(height >> 1, 2 * height)],
  ];
  const isPositive = Array.from(
    { length: 8 },
    (_, tap) => pair.kernel.get("Subpel_Filters", pair.constants.EIGHTTAP_SHARP, 8, tap) > 0,
  );
  for (let slot = 0; slot < 7; slot++) {
    const [w, h] = scaledSizes[slot - UNSCALED.length] ?? [width, height];
    pair.set("ref_frame_idx", [slot], slot);
    pair.set("RefUpscaledWidth", [slot], w);
    pair.set("RefFrameHeight", [slot], h);
    for (let plane = 0; plane < 3; plane++) {
      const [x, y] = plane ? [subX, subY] : [0, 0];
      pair.both((bench) => bench.allocate("FrameStore", [slot, plane], (h + y) >> y, (w + x) >> x));
      const { stride } = pair.kernel.grid("FrameStore", slot, plane);
      const white = (1 << depth) - 1;
      const harshest = (index) =>
        isPositive[(index % stride) & 7] === isPositive[Math.floor(index / stride) & 7] ? white : 0;
      const source = [harshest, () => random.integer(0, 1) * white][slot] ?? sampleSource(random, depth);
      pair.fill(cellsOf("FrameStore", slot, plane), source);
    }
  }
  for (let plane = 0; plane < 3; plane++) pair.fill(cellsOf("CurrFrame", plane), sampleSource(random, depth));
  return { ...size, subX, subY };
}

/** Every block size that the layout allows. */
export function blockSizes(pair, { subX, subY }) {
  const { kernel, constants } = pair;
  return [...kernel.array("Block_Width")]
    .map((w, size) => ({ size, w, h: kernel.array("Block_Height")[size] }))
    .filter(({ size }) => kernel.get("Subsampled_Size", size, subX, subY) !== constants.BLOCK_INVALID);
}

/** Whole or fractional, and from nearby to far outside the frame. */
export function randomComponent(random) {
  const reach = random.pick([8, 40, 40, 400, 2000, 16383]);
  return random.integer(-reach, reach) & random.pick([-1, -1, -16]);
}

/** Records a block's motion at one 4x4. */
export function setMotion(pair, random, row, column, references, component = randomComponent) {
  for (const list of [0, 1]) {
    pair.set("RefFrames", [row, column, list], references[list] ?? -1);
    pair.set("InterpFilters", [row, column, list], random.integer(0, 3));
    for (const axis of [0, 1]) pair.set("Mvs", [row, column, list, axis], component(random));
  }
}

/** Places a block with plain motion somewhere in the frame. */
export function placeBlock(pair, random, frame, { size, w, h }, references) {
  const row = random.integer(0, frame.MiRows - 1) & -(h >> 2);
  const column = random.integer(0, frame.MiCols - 1) & -(w >> 2);
  const { NEWMV, SIMPLE, COMPOUND_AVERAGE } = pair.constants;
  pair.assign({ MiRow: row, MiCol: column, MiSize: size, YMode: NEWMV, motion_mode: SIMPLE, use_intrabc: 0 });
  pair.assign({ compound_type: COMPOUND_AVERAGE, IsInterIntra: 0, interintra: 0, force_integer_mv: 0 });
  for (const list of [0, 1]) pair.set("RefFrame", [list], references[list] ?? -1);
  setMotion(pair, random, row, column, references);
  return { row, column, w, h };
}
