// A division by zero gives 0, as it does in the spec engine, instead of a trap.

/** @inline */
export function quotient<T extends number>(dividend: T, divisor: T): T {
  return divisor == 0 ? <T>0 : <T>(dividend / divisor);
}

/** @inline */
export function remainder<T extends number>(dividend: T, divisor: T): T {
  return divisor == 0 ? <T>0 : <T>(dividend % divisor);
}
