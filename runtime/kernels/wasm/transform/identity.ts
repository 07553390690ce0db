import { weightPair, zipHigh16, zipLow16 } from "../lanes";
import { VECTOR, round12 } from "./butterflies";

/** The gain of the identity transform of 4, 8, 16 and 32 points, with 12 bits of fraction. @inline */
export function identityGain(log2Size: i32): i32 {
  return (log2Size & 1 ? 4096 : 5793) << ((log2Size - 1) >> 1);
}

/** In 16-bit lanes the result fits only after Round2( , shift ), so that is done here. */
export function narrowIdentity(log2Size: i32, input: usize, stride: i32, output: usize, shift: i32): void {
  const factors = weightPair(identityGain(log2Size), 2048 + (((1 << shift) >> 1) << 12));
  const ones = i16x8.splat(1);
  for (const end = output + (VECTOR << log2Size); output < end; input += stride, output += VECTOR) {
    const x = v128.load(input);
    const low = i32x4.shr_s(i32x4.dot_i16x8_s(zipLow16(x, ones), factors), 12 + shift);
    const high = i32x4.shr_s(i32x4.dot_i16x8_s(zipHigh16(x, ones), factors), 12 + shift);
    v128.store(output, i16x8.narrow_i32x4_s(low, high));
  }
}

/** The product needs more than 32 bits, so the gain's whole part is applied apart. */
export function wideIdentity(log2Size: i32, input: usize, stride: i32, output: usize): void {
  const whole = i32x4.splat(identityGain(log2Size) >> 12);
  const fraction = i32x4.splat(identityGain(log2Size) & 4095);
  for (const end = output + (VECTOR << log2Size); output < end; input += stride, output += VECTOR) {
    const x = v128.load(input);
    v128.store(output, i32x4.add(i32x4.mul(x, whole), round12(i32x4.mul(x, fraction))));
  }
}
