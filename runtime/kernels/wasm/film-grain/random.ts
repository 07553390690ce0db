/** The random number generator's next state. A number of n bits is its top n of 16. @inline */
export function nextRandom(register: i32): i32 {
  const bit = (register ^ (register >> 1) ^ (register >> 3) ^ (register >> 12)) & 1;
  return (register >> 1) | (bit << 15);
}
