import fc from "fast-check";
import { expect, test } from "vitest";
import { longProduct, shiftRight } from "../../../runtime/core/wide.js";

const rounded = (magnitude, bits) => shiftRight(magnitude + 2 ** (bits - 1), bits);

test("a product beyond 53 bits rounds as the exact one does, even beside a tie", () => {
  const factors = fc.integer({ min: 8192, max: 16383 });
  fc.assert(
    fc.property(
      factors,
      fc.integer({ min: 40, max: 46 }),
      fc.integer({ min: 1 << 14, max: 1 << 16 }),
      fc.integer({ min: -1, max: 1 }),
      (factor, bits, quotient, nudge) => {
        const tie = (2n * BigInt(quotient) + 1n) << BigInt(bits - 1);
        const value = tie / BigInt(factor) + BigInt(nudge);
        const exact = Number((value * BigInt(factor) + (1n << BigInt(bits - 1))) >> BigInt(bits));
        expect(rounded(longProduct(Number(value), factor), bits)).toBe(exact);
        expect(rounded(-longProduct(-Number(value), factor), bits)).toBe(exact);
      },
    ),
    { seed: 1, numRuns: 3000 },
  );
});
