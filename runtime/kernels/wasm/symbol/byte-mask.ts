/** Read from byte 16 - n, this is a mask of the first n bytes. */
const FIRST_BYTES = memory.data<i64>([-1, -1, 0, 0], 16);

/** @inline */
export function firstBytes(count: i32): v128 {
  return v128.load(FIRST_BYTES + 16 - count);
}

/** Sets the bytes that `mask` marks, without a branch on their number. @inline */
export function setBytes(address: usize, mask: v128, value: v128): void {
  v128.store(address, v128.bitselect(value, v128.load(address), mask));
}
