// Most fills cover one small block, so the width is looked at once and each row then takes a store or two.

/** Longer rows of one repeated byte go to the host's memset. */
const LONGEST_VECTOR_FILL: i32 = 512;

function fillRow(address: usize, pattern: u64, bytes: i32): void {
  if (bytes > LONGEST_VECTOR_FILL && rotl<u64>(pattern, 8) == pattern) {
    memory.fill(address, <u8>pattern, bytes);
  } else if (bytes >= 16) {
    const lanes = i64x2.splat(pattern);
    const last = address + bytes - 16;
    for (; address < last; address += 16) v128.store(address, lanes);
    v128.store(last, lanes);
  } else {
    for (let at = 0; at < bytes; at++) store<u8>(address + at, pattern >> (8 * <u64>(at & 7)));
  }
}

/** @inline */
function storeDown<T>(address: usize, end: usize, stride: i32, pattern: T): void {
  do {
    store<T>(address, pattern);
    address += stride;
  } while (address < end);
}

/** Sets `bytes` bytes, a multiple of the pattern's period, in each of one or more rows. @inline */
function fillBytes(address: usize, pattern: u64, bytes: i32, rows: i32, stride: i32): void {
  const end = address + rows * stride;
  if (bytes == 2) storeDown<u16>(address, end, stride, <u16>pattern);
  else if (bytes == 4) storeDown<u32>(address, end, stride, <u32>pattern);
  else if (bytes == 1) storeDown<u8>(address, end, stride, <u8>pattern);
  else if (bytes == 8) storeDown<u64>(address, end, stride, pattern);
  else if (bytes == 16) storeDown<v128>(address, end, stride, i64x2.splat(pattern));
  else for (; address < end; address += stride) fillRow(address, pattern, bytes);
}

/** Repeats the low `bytes` bytes of a value through a word. @inline */
function patternOf(value: u32, bytes: i32): u64 {
  if (bytes == 1) return <u64>(value & 0xff) * 0x0101010101010101;
  return bytes == 2 ? <u64>(value & 0xffff) * 0x0001000100010001 : <u64>value * 0x0000000100000001;
}

/** `stride` is in bytes. @inline */
export function fillCells<T>(address: usize, value: i32, count: i32, rows: i32 = 1, stride: i32 = 1): void {
  fillBytes(address, patternOf(value, <i32>sizeof<T>()), count << (<i32>alignof<T>()), rows, stride);
}

/** Copies the bytes at `address` to every `step`th place of a rectangle, `count` places wide. @inline */
export function repeatBytes(address: usize, bytes: i32, step: i32, count: i32, rows: i32, stride: i32): void {
  const value = load<u32>(address);
  if (bytes == step && (bytes == 2 || bytes == 4)) {
    fillBytes(address, patternOf(value, bytes), count * bytes, rows, stride);
    return;
  }
  for (let row = address, bottom = address + rows * stride; row < bottom; row += stride) {
    for (let place = row, end = row + count * step; place < end; place += step) {
      if (bytes == 4) store<u32>(place, value);
      else if (bytes == 2) store<u16>(place, value);
      else memory.copy(place, address, bytes);
    }
  }
}
