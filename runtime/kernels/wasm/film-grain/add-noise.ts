import { OutU, OutV, OutY, state } from "../../../../generated/fast";
import { Grid } from "../../../core/wasm/grid";
import { runTask, scratch } from "../threads/jobs";
import { BLOCKS_PER_RUN, BLOCK_SIZE, NOISE_STRIDE, blendWithAbove, cutBlocks, stripeSeed } from "./noise";
import { nextRandom } from "./random";
import { addScaledNoise, findEntries, halveLuma, mixWithLuma, prepareScaling } from "./scaling";

@unmanaged
class Picture {
  width: i32;
  height: i32;
  subX: i32;
  subY: i32;
}

const picture = changetype<Picture>(memory.data(16, 16));

// The scratch.
const INDICES: i32 = 0;
const ABOVE: i32 = NOISE_STRIDE;
const NOISE: i32 = 3 * NOISE_STRIDE;

/** @inline */
function outputOf(plane: i32): Grid<i16> {
  return plane == 0 ? OutY : plane == 1 ? OutU : OutV;
}

function hasGrain(plane: i32): bool {
  if (plane == 0) return state.num_y_points > 0;
  const points = plane == 1 ? state.num_cb_points : state.num_cr_points;
  return state.NumPlanes > 1 && (points | state.chroma_scaling_from_luma) != 0;
}

/** @inline */
function chromaIndices(plane: i32, source: usize, y: i32, lumaX: i32, lumaWidth: i32): usize {
  const indices = scratch + INDICES;
  let luma = OutY.at(y << picture.subY, lumaX);
  if (picture.subX) {
    halveLuma(indices, luma, lumaWidth);
    luma = indices;
  }
  if (state.chroma_scaling_from_luma) return luma;
  mixWithLuma(indices, luma, source, (lumaWidth + picture.subX) >> picture.subX, plane);
  return indices;
}

function addNoiseToPlane(plane: i32, stripe: i32): void {
  const subX = plane > 0 ? picture.subX : 0;
  const subY = plane > 0 ? picture.subY : 0;
  const blockRows = BLOCK_SIZE >> subY;
  const top = stripe * blockRows;
  const rows = min(blockRows, ((picture.height + subY) >> subY) - top);
  const noise = scratch + NOISE;
  let register = stripeSeed(stripe);
  let registerAbove = stripeSeed(stripe - 1);
  for (let lumaX = 0; lumaX < picture.width; lumaX += BLOCKS_PER_RUN * BLOCK_SIZE) {
    const lumaWidth = min(BLOCKS_PER_RUN * BLOCK_SIZE, picture.width - lumaX);
    const width = (lumaWidth + subX) >> subX;
    const blocks = (lumaWidth + BLOCK_SIZE - 1) / BLOCK_SIZE;
    cutBlocks(noise, plane, subX, subY, register, lumaX == 0, blocks, 0, rows);
    if (state.overlap_flag && stripe > 0) {
      cutBlocks(scratch + ABOVE, plane, subX, subY, registerAbove, lumaX == 0, blocks, blockRows, 2 - subY);
      blendWithAbove(noise, scratch + ABOVE, width, subY);
    }
    for (let row = 0; row < rows; row++) {
      const samples = outputOf(plane).at(top + row, lumaX >> subX);
      const indices = plane == 0 ? samples : chromaIndices(plane, samples, top + row, lumaX, lumaWidth);
      findEntries(scratch + INDICES, indices, width, plane);
      addScaledNoise(samples, scratch + INDICES, noise + row * NOISE_STRIDE, width, plane);
    }
    for (let block = 0; block < blocks; block++) {
      register = nextRandom(register);
      registerAbove = nextRandom(registerAbove);
    }
  }
}

function addNoiseToStripe(stripe: i32): void {
  // Luma is last, since chroma is scaled by luma without grain.
  for (let plane = 2; plane >= 0; plane--) if (hasGrain(plane)) addNoiseToPlane(plane, stripe);
}

export function add_noise_synthesis_process(w: i32, h: i32, subX: i32, subY: i32): void {
  picture.width = w;
  picture.height = h;
  picture.subX = subX;
  picture.subY = subY;
  state.ScalingShift = state.grain_scaling_minus_8 + 8;
  for (let plane = 0; plane < 3; plane++) if (hasGrain(plane)) prepareScaling(plane);
  runTask(addNoiseToStripe, (h + BLOCK_SIZE - 1) / BLOCK_SIZE);
}
