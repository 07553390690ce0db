// Runs deblocking, CDEF and loop restoration in place, a little behind the parser, so that other threads can do it
// and no frame is copied. CurrFrame and CdefFrame end up with restored samples, which nothing reads afterwards.
import {
  CurrFrame,
  MI_SIZE,
  OBU_FRAME,
  OBU_TILE_GROUP,
  generated_clear_cdef,
  generated_decode_frame_wrapup,
  loop_filter_level,
  state,
} from "../../../../generated/fast";
import { deringStripe, prepareCdef } from "../cdef/cdef";
import { deblockBand, prepareDeblocking } from "../deblock/deblock";
import { restoreStripe } from "../restoration/restoration";
import { announce, beginTask, finishTask, isUnderWay, offerJobs, waitFor } from "../threads/jobs";
import { progress } from "./progress";
import { STRIPE_HEIGHT, allocateBoundaries, saveBoundary, stripeCount } from "./stripes";

const JOBS_PER_STRIPE: i32 = 2;
const deblockedBands = memory.data(64, 64);

/** @inline */
function frameIsDeblocked(): bool {
  return (loop_filter_level[0] | loop_filter_level[1]) != 0;
}

/** A band is 64 rows from a multiple of 64. Once it is deblocked, the stripe that ends within it is ready. */
function filterJob(job: i32): void {
  const stripe = job / JOBS_PER_STRIPE;
  if (job % JOBS_PER_STRIPE == 0) {
    waitFor(deblockedBands, stripe);
    if (frameIsDeblocked()) for (let plane = 0; plane < state.NumPlanes; plane++) deblockBand(plane, stripe);
    saveBoundary(CurrFrame, stripe);
    announce(deblockedBands, stripe + 1);
  } else {
    waitFor(deblockedBands, stripe + 1);
    deringStripe(CurrFrame, stripe);
    for (let plane = 0; plane < state.NumPlanes; plane++) restoreStripe(CurrFrame[plane], plane, stripe);
  }
}

function beginFiltering(): void {
  if (isUnderWay(filterJob)) return;
  if (frameIsDeblocked()) prepareDeblocking();
  prepareCdef();
  allocateBoundaries(CurrFrame);
  store<i32>(deblockedBands, 0);
  beginTask(filterJob);
}

/** The text calls this as each superblock starts, which is how the pipeline learns of the parser's progress. */
export function clear_cdef(r: i32, c: i32): void {
  generated_clear_cdef(r, c);
  if (c != state.MiColStart || state.MiColEnd != state.MiCols || state.use_superres) return;
  // Only the last tile group is sure to end with the frame's wrapup, before anything else can change the state.
  const isTileGroup = state.obu_type == OBU_FRAME || state.obu_type == OBU_TILE_GROUP;
  if (!isTileGroup || state.tg_end != state.NumTiles - 1) return;
  // The band just above stays as it is: intra prediction still reads its last row.
  const bands = (r * MI_SIZE) / STRIPE_HEIGHT - 1;
  if (bands <= 0) return;
  beginFiltering();
  offerJobs(bands * JOBS_PER_STRIPE);
}

export function decode_frame_wrapup(): void {
  progress.frameIsFiltered = !state.show_existing_frame && !state.use_superres;
  if (progress.frameIsFiltered) {
    beginFiltering();
    finishTask(stripeCount() * JOBS_PER_STRIPE);
  }
  generated_decode_frame_wrapup();
  progress.frameIsFiltered = false;
}
