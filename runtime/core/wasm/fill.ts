// Most fills are one row of a small block, so short ones take two overlapping stores and no loop.

const LONGEST_VECTOR_FILL: i32 = 512;

function fillLong(address: usize, pattern: u64, bytes: i32): void {
  if (bytes > LONGEST_VECTOR_FILL && rotl<u64>(pattern, 8) == pattern) {
    memory.fill(address, <u8>pattern, bytes);
    return;
  }
  const lanes = i64x2.splat(pattern);
  const last = address + bytes - 16;
  for (; address < last; address += 16) v128.store(address, lanes);
  v128.store(last, lanes);
}

/** `bytes` is a multiple of the pattern's period. @inline */
function fillBytes(address: usize, pattern: u64, bytes: i32): void {
  const end = address + bytes;
  if (bytes <= 4) {
    if (bytes >= 2) {
      store<u16>(address, pattern);
      store<u16>(end - 2, bytes == 4 ? pattern >> 16 : pattern);
    } else if (bytes == 1) store<u8>(address, pattern);
  } else if (bytes <= 16) {
    if (bytes >= 8) {
      store<u64>(address, pattern);
      store<u64>(end - 8, pattern);
    } else {
      store<u32>(address, pattern);
      store<u32>(end - 4, pattern);
    }
  } else fillLong(address, pattern, bytes);
}

/** Repeats the low `bytes` bytes of a value through a word. @inline */
function patternOf(value: u32, bytes: i32): u64 {
  if (bytes == 1) return <u64>(value & 0xff) * 0x0101010101010101;
  return bytes == 2 ? <u64>(value & 0xffff) * 0x0001000100010001 : <u64>value * 0x0000000100000001;
}

/** @inline */
export function fillCells<T>(address: usize, value: i32, count: i32): void {
  fillBytes(address, patternOf(value, <i32>sizeof<T>()), count << (<i32>alignof<T>()));
}

/** Copies the bytes at `address` to every `step`th place after it, until they stand `count` times. @inline */
export function repeatBytes(address: usize, bytes: i32, step: i32, count: i32): void {
  if (bytes == step && (bytes == 2 || bytes == 4)) {
    fillBytes(address, patternOf(bytes == 2 ? <u32>load<u16>(address) : load<u32>(address), bytes), count * bytes);
    return;
  }
  for (let place = address + step, end = address + count * step; place < end; place += step) {
    if (bytes == 4) store<u32>(place, load<u32>(address));
    else if (bytes == 2) store<u16>(place, load<u16>(address));
    else memory.copy(place, address, bytes);
  }
}
