// CDEF and loop restoration work in place, a stripe at a time. All that either reads outside its stripe is two
// deblocked rows above and two below, so with those saved the stripes of a frame do not depend on each other.
import { MI_SIZE, state } from "../../../../generated/fast";
import { GRID_BYTES, Grid, Grids } from "../../../core/wasm/grid";
import { copyVectors } from "../lanes";

export const STRIPE_HEIGHT: i32 = 64;
/** The first stripe is shorter by this many luma rows. */
export const STRIPE_OFFSET: i32 = 8;
/** The rows beyond each end of a stripe that a row list covers. */
export const LIST_MARGIN: i32 = 3;
export const ROW_LIST_BYTES: i32 = 320;

/** Four rows for each boundary between stripes. */
const boundaryRows = changetype<Grids<i16>>(memory.data(3 * <i32>GRID_BYTES, 16));

/** @inline */
export function subsamplingX(plane: i32): i32 {
  return plane > 0 ? state.subsampling_x : 0;
}

/** @inline */
export function subsamplingY(plane: i32): i32 {
  return plane > 0 ? state.subsampling_y : 0;
}

export function stripeCount(): i32 {
  return (state.MiRows * MI_SIZE + STRIPE_OFFSET + STRIPE_HEIGHT - 1) / STRIPE_HEIGHT;
}

/** The stripe's first row in a plane. @inline */
export function stripeTop(stripe: i32, plane: i32): i32 {
  return max(0, stripe * STRIPE_HEIGHT - STRIPE_OFFSET) >> subsamplingY(plane);
}

export function allocateBoundaries(frame: Grids<i16>): void {
  for (let plane = 0; plane < state.NumPlanes; plane++) {
    boundaryRows[plane].allocate(4 * stripeCount(), frame[plane].columns, 1, 8);
  }
}

/** Saves the rows on both sides of the boundary below a stripe. */
export function saveBoundary(frame: Grids<i16>, stripe: i32): void {
  if (stripe + 1 >= stripeCount()) return;
  for (let plane = 0; plane < state.NumPlanes; plane++) {
    const saved = boundaryRows[plane];
    const firstRow = stripeTop(stripe + 1, plane) - 2;
    const bytes = saved.columns * 2;
    for (let row = 0; row < 4; row++)
      copyVectors(saved.at(4 * stripe + row, 0), frame[plane].at(firstRow + row, 0), bytes);
  }
}

export function saveAllBoundaries(frame: Grids<i16>): void {
  allocateBoundaries(frame);
  for (let stripe = 0; stripe < stripeCount(); stripe++) saveBoundary(frame, stripe);
}

/** Lists the address of each row of a stripe, from `LIST_MARGIN` rows above it to as many below, clamped to the plane. */
export function listRows(list: usize, samples: Grid<i16>, plane: i32, stripe: i32, planeHeight: i32): void {
  const saved = boundaryRows[plane];
  const top = stripeTop(stripe, plane);
  const bottom = stripeTop(stripe + 1, plane);
  for (let row = top - LIST_MARGIN; row < bottom + LIST_MARGIN; row++, list += 4) {
    const y = max(0, min(row, planeHeight - 1));
    if (y < top) store<usize>(list, saved.at(4 * stripe - 2 + max(y - top, -2), 0));
    else if (y >= bottom) store<usize>(list, saved.at(4 * stripe + 2 + min(y - bottom, 1), 0));
    else store<usize>(list, samples.at(y, 0));
  }
}
