// Lays planes end to end without padding, as a raw YUV file has them.
import { Grid } from "../../../core/wasm/grid";
import { takeBlock } from "../../../core/wasm/pool";
import { runTask } from "../threads/jobs";

const ROWS_PER_JOB: i32 = 64;

@unmanaged
class Part {
  samples: Grid<i16>;
  width: i32;
  height: i32;
  target: usize;
}

@unmanaged
class Packing {
  parts: i32;
  sampleBytes: i32;
  jobs: i32;
}

const PARTS = memory.data(3 * 16, 16);
const packing = changetype<Packing>(memory.data(16, 16));

/** @inline */
function partAt(index: i32): Part {
  return changetype<Part>(PARTS + index * 16);
}

/** @inline */
function packVector<T>(target: usize, source: usize, offset: usize): void {
  if (sizeof<T>() == 2) v128.store(target + offset, v128.load(source + offset));
  else
    v128.store(
      target + offset,
      i8x16.narrow_i16x8_u(v128.load(source + 2 * offset), v128.load(source + 2 * offset, 16)),
    );
}

/** Stores nothing past a row's end, since the next row may be another thread's. */
function packRows<T>(part: Part, top: i32, bottom: i32): void {
  const rowBytes = <usize>part.width * sizeof<T>();
  for (let y = top; y < bottom; y++) {
    const source = part.samples.at(y, 0);
    const target = part.target + <usize>y * rowBytes;
    if (rowBytes < 16) {
      for (let x: usize = 0; x < <usize>part.width; x++) store<T>(target + x * sizeof<T>(), load<u16>(source + x * 2));
    } else {
      for (let offset: usize = 0; offset < rowBytes - 16; offset += 16) packVector<T>(target, source, offset);
      packVector<T>(target, source, rowBytes - 16);
    }
  }
}

function packJob(job: i32): void {
  for (let index = 0; index < packing.parts; index++) {
    const part = partAt(index);
    const top = (part.height * job) / packing.jobs;
    const bottom = (part.height * (job + 1)) / packing.jobs;
    if (packing.sampleBytes == 1) packRows<u8>(part, top, bottom);
    else packRows<u16>(part, top, bottom);
  }
}

/** Names one of up to three planes, and the size of its top left that is wanted. */
export function choosePart(index: i32, samples: Grid<i16>, width: i32, height: i32): void {
  const part = partAt(index);
  part.samples = samples;
  part.width = width;
  part.height = height;
}

/** Packs the chosen parts into a new block, which the caller releases. */
export function packParts(parts: i32, sampleBytes: i32, totalBytes: f64): usize {
  const block = takeBlock(<u64>totalBytes);
  let target = block;
  for (let index = 0; index < parts; index++) {
    const part = partAt(index);
    part.target = target;
    target += part.width * part.height * sampleBytes;
  }
  packing.parts = parts;
  packing.sampleBytes = sampleBytes;
  packing.jobs = (partAt(0).height + ROWS_PER_JOB - 1) / ROWS_PER_JOB;
  runTask(packJob, packing.jobs);
  return block;
}
