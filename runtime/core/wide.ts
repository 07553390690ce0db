// The text's integers are unbounded, and JavaScript's bit operators cut to 32 bits. These are exact to 53.

const POWERS_OF_TWO = Float64Array.from({ length: 1024 }, (_, exponent) => 2 ** exponent);
const WORD = 2 ** 32;

export function shiftLeft(value: number, bits: number): number {
  return value * POWERS_OF_TWO[bits & 1023];
}

export function shiftRight(value: number, bits: number): number {
  return Math.floor(value / POWERS_OF_TWO[bits & 1023]);
}

function join(high: number, low: number): number {
  return high * WORD + (low >>> 0);
}

export function bitAnd(a: number, b: number): number {
  return join(shiftRight(a, 32) & shiftRight(b, 32), a & b);
}

export function bitOr(a: number, b: number): number {
  return join(shiftRight(a, 32) | shiftRight(b, 32), a | b);
}

export function bitXor(a: number, b: number): number {
  return join(shiftRight(a, 32) ^ shiftRight(b, 32), a ^ b);
}

/**
 * A product that is about to be rounded to far fewer bits. Beyond 53 bits it is cut toward zero instead of being
 * rounded to nearest, so it never crosses a rounding boundary that the exact product lies below in magnitude.
 */
export function longProduct(a: number, b: number): number {
  const product = a * b;
  if (Math.abs(product) <= Number.MAX_SAFE_INTEGER || !Number.isFinite(product)) return product;
  const dropped = 2n ** BigInt(Math.ceil(Math.log2(Math.abs(product))) - 51);
  return Number(((BigInt(a) * BigInt(b)) / dropped) * dropped);
}
