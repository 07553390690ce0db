// Written by `av1spec generate` from the AV1 specification. Do not edit.

import { read_bit } from "../../runtime/core/wasm/index";

/**
 * 8.1. Parsing process for f(n)
 * https://aomediacodec.github.io/av1-spec/#parsing-process-for-fn
 */
export function f(n: i32): i32 {
  let x: i32 = 0;
  for (let i: i32 = 0; i < n; i++) {
    x = 2 * x + read_bit();
  }
  return x;
}

/**
 * 8.1. Parsing process for f(n)
 * https://aomediacodec.github.io/av1-spec/#parsing-process-for-fn
 */
export function f_wide(n: i64): i64 {
  let x: i64 = i64(0);
  for (let i: i64 = i64(0); i < n; i++) {
    x = i64(2) * x + i64(read_bit());
  }
  return x;
}
