// A block is filtered from a window: a copy with a margin of two samples, in lines of 32 bytes, arranged so that one
// load fills a vector with the same tap of as many samples as fit.
// - Paired: for blocks four samples wide, the U and V samples alternate.
// - Folded: 8-bit samples from the block's lower half lie in the upper byte of those from its upper half.
import { zipHigh16, zipLow16 } from "../filtering/lanes";
import { ROW_LIST_BYTES } from "../filtering/stripes";

export const LINE_BYTES: i32 = 32;
export const MARGIN: i32 = 2;

/** The sides of a block that lie on the frame's edge. */
export const LEFT: i32 = 1;
export const RIGHT: i32 = 2;
export const TOP: i32 = 4;
export const BOTTOM: i32 = 8;

/** Too far from any sample to pull it, and ignored by both a signed maximum and an unsigned minimum. */
const UNAVAILABLE: i16 = -0x8000;

/** A filtered block, which waits until its neighbours have read the samples that it replaces. */
@unmanaged
export class Result {
  target: usize;
  /** The V block's address if paired, else 0. */
  partner: usize;
  stride: usize;
  lines: u16;
  folded: bool;
}

export const RESULT_HEADER_BYTES: i32 = 16;

/** @inline */
function fetch(rowEntry: usize, offset: usize, foldBytes: usize): v128 {
  const samples = v128.load(load<usize>(rowEntry) + offset);
  return foldBytes ? v128.or(samples, i16x8.shl(v128.load(load<usize>(rowEntry + foldBytes) + offset), 8)) : samples;
}

/** `rows` is the block's first entry in its plane's row list. For a pair, V's list follows U's. @inline */
export function fillWindow(window: usize, rows: usize, x: i32, lines: i32, paired: bool, folded: bool): void {
  const offset = <usize>(x - MARGIN) * 2;
  const foldBytes = folded ? lines * 4 : 0;
  const end = rows + (lines + MARGIN) * 4;
  let entry = rows - MARGIN * 4;
  do {
    const first = fetch(entry, offset, foldBytes);
    if (paired) {
      const second = fetch(entry + ROW_LIST_BYTES, offset, foldBytes);
      v128.store(window, zipLow16(first, second));
      v128.store(window, zipHigh16(first, second), 16);
    } else {
      v128.store(window, first);
      v128.store(window, fetch(entry, offset + 16, foldBytes), 16);
    }
    window += LINE_BYTES;
  } while ((entry += 4) < end);
}

/** Marks the margins that lie outside the frame, in a window that is not folded. */
export function hideMargins(window: usize, lines: i32, paired: bool, sides: i32): void {
  const marginBytes: usize = paired ? 4 * MARGIN : 2 * MARGIN;
  for (let line = -MARGIN; line < lines + MARGIN; line++, window += LINE_BYTES) {
    if (sides & (line < 0 ? TOP : line >= lines ? BOTTOM : 0)) {
      v128.store(window, i16x8.splat(UNAVAILABLE));
      v128.store(window, i16x8.splat(UNAVAILABLE), 16);
    }
    for (let offset: usize = 0; offset < marginBytes; offset += 2) {
      if (sides & LEFT) store<i16>(window + offset, UNAVAILABLE);
      if (sides & RIGHT) store<i16>(window + marginBytes + 16 + offset, UNAVAILABLE);
    }
  }
}

/** @inline */
function putLine(target: usize, partner: usize, offset: usize, line: v128): void {
  if (partner) {
    const halves = v128.shuffle<i16>(line, line, 0, 2, 1, 3, 4, 6, 5, 7);
    const planes = v128.shuffle<i32>(halves, halves, 0, 2, 1, 3);
    v128.store64_lane(target + offset, planes, 0);
    v128.store64_lane(partner + offset, planes, 1);
  } else {
    v128.store(target + offset, line);
  }
}

/** Writes the results queued between two addresses into the frame. */
export function writeResults(start: usize, end: usize): void {
  const lowBytes = i16x8.splat(255);
  while (start < end) {
    const result = changetype<Result>(start);
    const target = result.target;
    const partner = result.partner;
    const stride = result.stride;
    const height = stride * result.lines;
    const folded = result.folded;
    start += RESULT_HEADER_BYTES;
    for (let offset: usize = 0; offset < height; offset += stride, start += 16) {
      const line = v128.load(start);
      if (folded) {
        putLine(target, partner, offset, v128.and(line, lowBytes));
        putLine(target, partner, offset + height, i16x8.shr_u(line, 8));
      } else {
        putLine(target, partner, offset, line);
      }
    }
  }
}
