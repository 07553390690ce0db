// Each of these shuffles is one instruction on x86 and on Arm.

/** @inline */
export function zip16Low(a: v128, b: v128): v128 {
  return v128.shuffle<i16>(a, b, 0, 8, 1, 9, 2, 10, 3, 11);
}

/** @inline */
export function zip16High(a: v128, b: v128): v128 {
  return v128.shuffle<i16>(a, b, 4, 12, 5, 13, 6, 14, 7, 15);
}

/** @inline */
export function zip32Low(a: v128, b: v128): v128 {
  return v128.shuffle<i32>(a, b, 0, 4, 1, 5);
}

/** @inline */
export function zip32High(a: v128, b: v128): v128 {
  return v128.shuffle<i32>(a, b, 2, 6, 3, 7);
}

/** @inline */
export function zip64Low(a: v128, b: v128): v128 {
  return v128.shuffle<i64>(a, b, 0, 2);
}

/** @inline */
export function zip64High(a: v128, b: v128): v128 {
  return v128.shuffle<i64>(a, b, 1, 3);
}

/** Stores the two halves of `rows` as two rows of four 16-bit cells. @inline */
export function storeTwoRows(target: usize, stride: i32, rows: v128): void {
  v128.store64_lane(target, rows, 0);
  v128.store64_lane(target + stride, rows, 1);
}

/** Four rows of four 16-bit cells, from two pairs of zipped columns. @inline */
export function storeNarrowRows(target: usize, stride: i32, ab: v128, cd: v128): void {
  storeTwoRows(target, stride, zip32Low(ab, cd));
  storeTwoRows(target + 2 * stride, stride, zip32High(ab, cd));
}

/** Transposes four vectors of 32-bit cells, such as zipped pairs of 16-bit columns. @inline */
export function storeRows(target: usize, stride: i32, ab: v128, cd: v128, ef: v128, gh: v128): void {
  v128.store(target, zip64Low(zip32Low(ab, cd), zip32Low(ef, gh)));
  v128.store(target + stride, zip64High(zip32Low(ab, cd), zip32Low(ef, gh)));
  v128.store(target + 2 * stride, zip64Low(zip32High(ab, cd), zip32High(ef, gh)));
  v128.store(target + 3 * stride, zip64High(zip32High(ab, cd), zip32High(ef, gh)));
}

/**
 * Turns `width` vectors of 16-bit cells, `step` bytes apart, into columns of `target`.
 * `height` is 4 or more, and no more than 8 rows are written.
 */
export function transposeStrip(source: usize, step: i32, target: usize, stride: i32, width: i32, height: i32): void {
  do {
    const a = v128.load(source);
    const b = v128.load((source += step));
    const c = v128.load((source += step));
    const d = v128.load((source += step));
    if (width == 4) {
      storeNarrowRows(target, stride, zip16Low(a, b), zip16Low(c, d));
      if (height > 4) storeNarrowRows(target + 4 * stride, stride, zip16High(a, b), zip16High(c, d));
      return;
    }
    const e = v128.load((source += step));
    const f = v128.load((source += step));
    const g = v128.load((source += step));
    const h = v128.load((source += step));
    storeRows(target, stride, zip16Low(a, b), zip16Low(c, d), zip16Low(e, f), zip16Low(g, h));
    if (height > 4) {
      storeRows(target + 4 * stride, stride, zip16High(a, b), zip16High(c, d), zip16High(e, f), zip16High(g, h));
    }
    source += step;
    target += 16;
    width -= 8;
  } while (width > 0);
}

/** The same for 32-bit cells, which gives four rows. */
export function transposeWideStrip(source: usize, step: i32, target: usize, stride: i32, width: i32): void {
  for (; width > 0; width -= 4, source += step, target += 16) {
    const a = v128.load(source);
    const b = v128.load((source += step));
    const c = v128.load((source += step));
    const d = v128.load((source += step));
    storeRows(target, stride, a, b, c, d);
  }
}
