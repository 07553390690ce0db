// Inverse DCTs. Each reads vectors `stride` bytes apart and writes them side by side. With `sparse`, the upper half of the
// input is taken as 0 and is not read. A DCT is the DCT of its even inputs, merged with a network on the odd ones.
import { VECTOR, minus, plus, rotated, scaled } from "./butterflies";

/** Outputs `index` and `size - 1 - index`, from an output of the even half and one of the odd half. @inline */
export function merge<T>(output: usize, size: i32, index: i32, odd: v128): void {
  const even = v128.load(output + index * VECTOR);
  v128.store(output + index * VECTOR, plus<T>(even, odd));
  v128.store(output + (size - 1 - index) * VECTOR, minus<T>(even, odd));
}

/** @inline */
function storeDct4<T>(output: usize, t0: v128, t1: v128, t2: v128, t3: v128): void {
  v128.store(output, plus<T>(t0, t3));
  v128.store(output, plus<T>(t1, t2), 16);
  v128.store(output, minus<T>(t1, t2), 32);
  v128.store(output, minus<T>(t0, t3), 48);
}

/** @inline */
export function dct4<T>(input: usize, stride: i32, output: usize): void {
  const x0 = v128.load(input);
  const x1 = v128.load(input + stride);
  const x2 = v128.load(input + 2 * stride);
  const x3 = v128.load(input + 3 * stride);
  const t0 = rotated<T>(x0, x2, -32);
  storeDct4<T>(output, t0, rotated<T>(x0, x2, 32), rotated<T>(x1, x3, 48), rotated<T>(x1, x3, -16));
}

export function dct8<T>(input: usize, stride: i32, output: usize, sparse: bool): void {
  const x1 = v128.load(input + stride);
  const x3 = v128.load(input + 3 * stride);
  let t4: v128, t5: v128, t6: v128, t7: v128;
  if (sparse) {
    const dc = scaled<T>(v128.load(input), 32);
    const x2 = v128.load(input + 2 * stride);
    storeDct4<T>(output, dc, dc, scaled<T>(x2, 48), scaled<T>(x2, -16));
    t4 = scaled<T>(x1, 56);
    t7 = scaled<T>(x1, -8);
    t5 = scaled<T>(x3, 88);
    t6 = scaled<T>(x3, 24);
  } else {
    dct4<T>(input, 2 * stride, output);
    const x5 = v128.load(input + 5 * stride);
    const x7 = v128.load(input + 7 * stride);
    t4 = rotated<T>(x1, x7, 56);
    t7 = rotated<T>(x1, x7, -8);
    t5 = rotated<T>(x5, x3, 24);
    t6 = rotated<T>(x5, x3, -40);
  }
  merge<T>(output, 8, 0, plus<T>(t7, t6));
  merge<T>(output, 8, 3, plus<T>(t4, t5));
  mergeRotated<T>(output, 8, 1, 2, minus<T>(t7, t6), minus<T>(t4, t5));
}

/** The last rotation of an odd half, merged. @inline */
export function mergeRotated<T>(output: usize, size: i32, first: i32, second: i32, a: v128, b: v128): void {
  merge<T>(output, size, first, rotated<T>(a, b, -32));
  merge<T>(output, size, second, rotated<T>(a, b, 32));
}

export function dct16<T>(input: usize, stride: i32, output: usize, sparse: bool): void {
  dct8<T>(input, 2 * stride, output, sparse);
  const x1 = v128.load(input + stride);
  const x3 = v128.load(input + 3 * stride);
  const x5 = v128.load(input + 5 * stride);
  const x7 = v128.load(input + 7 * stride);
  let t8: v128, t9: v128, t10: v128, t11: v128, t12: v128, t13: v128, t14: v128, t15: v128;
  if (sparse) {
    t8 = scaled<T>(x1, 60);
    t15 = scaled<T>(x1, -4);
    t9 = scaled<T>(x7, 92);
    t14 = scaled<T>(x7, 28);
    t10 = scaled<T>(x5, 44);
    t13 = scaled<T>(x5, -20);
    t11 = scaled<T>(x3, 76);
    t12 = scaled<T>(x3, 12);
  } else {
    const x15 = v128.load(input + 15 * stride);
    t8 = rotated<T>(x1, x15, 60);
    t15 = rotated<T>(x1, x15, -4);
    const x9 = v128.load(input + 9 * stride);
    t9 = rotated<T>(x9, x7, 28);
    t14 = rotated<T>(x9, x7, -36);
    const x11 = v128.load(input + 11 * stride);
    t10 = rotated<T>(x5, x11, 44);
    t13 = rotated<T>(x5, x11, -20);
    const x13 = v128.load(input + 13 * stride);
    t11 = rotated<T>(x13, x3, 12);
    t12 = rotated<T>(x13, x3, -52);
  }
  const v9 = rotated<T>(minus<T>(t15, t14), minus<T>(t8, t9), 48);
  const v14 = rotated<T>(minus<T>(t15, t14), minus<T>(t8, t9), -16);
  const v10 = rotated<T>(minus<T>(t12, t13), minus<T>(t11, t10), 112);
  const v13 = rotated<T>(minus<T>(t12, t13), minus<T>(t11, t10), 48);
  const v8 = plus<T>(t8, t9);
  const v11 = plus<T>(t11, t10);
  const v12 = plus<T>(t12, t13);
  const v15 = plus<T>(t15, t14);
  merge<T>(output, 16, 0, plus<T>(v15, v12));
  merge<T>(output, 16, 7, plus<T>(v8, v11));
  mergeRotated<T>(output, 16, 3, 4, minus<T>(v15, v12), minus<T>(v8, v11));
  merge<T>(output, 16, 1, plus<T>(v14, v13));
  merge<T>(output, 16, 6, plus<T>(v9, v10));
  mergeRotated<T>(output, 16, 2, 5, minus<T>(v14, v13), minus<T>(v9, v10));
}
