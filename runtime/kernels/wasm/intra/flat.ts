// The modes that only copy or average: DC, vertical and horizontal.
import { splat16 } from "../lanes";
import { block, laneSum, storeSamples } from "./block";
import { ABOVE, LEFT, gatherAbove, gatherLeft, midGrey } from "./edges";

/** Repeats one vector down the block. @inline */
function repeatRow(samples: v128, target: usize, stride: i32, width: i32, height: i32): void {
  do {
    storeSamples(target, samples, width);
    storeSamples(target + stride, samples, width);
    storeSamples(target + 2 * stride, samples, width);
    storeSamples(target + 3 * stride, samples, width);
    target += 4 * stride;
  } while ((height -= 4) > 0);
}

/** Sums of an edge's first `count` samples, in 32-bit lanes. @inline */
function edgeSums(edge: usize, count: i32): v128 {
  let sums = count == 4 ? v128.load64_zero(edge) : v128.load(edge);
  for (let i = 8; i < count; i += 8) sums = i16x8.add(sums, v128.load(edge + 2 * i));
  return i32x4.dot_i16x8_s(sums, i16x8.splat(1));
}

export function predictDc(): void {
  const width = block.width;
  const height = block.height;
  let sums = i32x4.splat(0);
  let count: u32 = 0;
  if (block.aboveCount) {
    let above = block.target - block.stride;
    if (block.aboveCount < width) {
      gatherAbove(width);
      above = ABOVE;
    }
    sums = edgeSums(above, width);
    count = width;
  }
  let sum = laneSum(sums);
  if (block.leftCount) {
    let left = block.target - 2;
    let step = block.stride;
    if (block.leftCount < height) {
      gatherLeft(height);
      left = LEFT;
      step = 2;
    }
    for (let i = 0; i < height; i += 4, left += 4 * step) {
      sum += <i32>load<u16>(left) + load<u16>(left + step) + load<u16>(left + 2 * step) + load<u16>(left + 3 * step);
    }
    count += height;
  }
  const samples = splat16(count ? (<u32>sum + (count >> 1)) / count : midGrey());
  for (let j = 0; j < width; j += 8) repeatRow(samples, block.target + 2 * j, block.stride, width, height);
}

export function predictVertical(): void {
  const width = block.width;
  gatherAbove(width);
  for (let j = 0; j < width; j += 8) {
    repeatRow(v128.load(2 * j, ABOVE), block.target + 2 * j, block.stride, width, block.height);
  }
}

export function predictHorizontal(): void {
  const width = block.width;
  const height = block.height;
  const stride = block.stride;
  gatherLeft(height);
  for (let j = 0; j < width; j += 8) {
    for (let i = 0, at = block.target + 2 * j; i < height; i += 2, at += 2 * stride) {
      storeSamples(at, v128.load16_splat(2 * i, LEFT), width);
      storeSamples(at + stride, v128.load16_splat(2 * i, LEFT + 2), width);
    }
  }
}
