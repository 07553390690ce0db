import { expect, test } from "vitest";
import { seededRandom } from "../../../support/random.js";
import { ROUNDS, twins } from "./twins.js";

// Any array large enough will do to hold a CDF, and what follows it.
const HOLDER = "TileCoeffBaseCdf";
const held = (bench) => bench.array(HOLDER).subarray(0, 32);

function randomCdf(random, symbols) {
  const entry = random.pick([
    () => random.integer(0, 32768),
    () => random.pick([0, 1, 63, 64, 32704, 32767, 32768]),
    () => 32768 - random.integer(0, 300),
  ]);
  const entries = Array.from({ length: symbols - 1 }, entry).sort((a, b) => a - b);
  return [...entries, 32768, random.pick([0, 14, 15, 16, 30, 31, 32])];
}

/** Starts a tile of `size` bytes, with other bytes after it. */
function startTile(pair, random, size) {
  const byte = random.pick([() => random.integer(0, 255), () => random.pick([0, 0, 0, 255]), () => 255]);
  const bytes = Uint8Array.from({ length: size + random.integer(0, 9) }, byte);
  pair.both((bench) => bench.load(bytes));
  pair.call("init_symbol", BigInt(size));
}

function readSymbol(pair, cdf) {
  return pair.call("read_symbol", pair.kernel.address(HOLDER), cdf.length);
}

test.each([0, 1])("symbols and CDFs are those of the text, with disable_cdf_update %i", async (disabled) => {
  const pair = await twins();
  pair.assign({ disable_cdf_update: disabled });
  for (let seed = 0; seed < 300 * ROUNDS; seed++) {
    const random = seededRandom(seed);
    // The shorter tiles run far into their padding.
    startTile(pair, random, seed % 70);
    for (let symbols = 2; symbols <= 16; symbols++) {
      const cdf = randomCdf(random, symbols);
      pair.fill(held, (index) => cdf[index] ?? random.integer(0, 65535));
      for (let use = 0; use < 4; use++) {
        const [actual, expected] = readSymbol(pair, cdf);
        if (actual !== expected) expect(actual, `seed ${seed}, ${symbols} symbols`).toBe(expected);
      }
      expect(pair.difference(held), `seed ${seed}, ${symbols} symbols`).toBeUndefined();
      const [left, expectedLeft] = pair.call("symbol_bits_left");
      expect(left).toBe(expectedLeft);
    }
  }
});

test("literals are symbols of even odds", async () => {
  const pair = await twins();
  const { kernel, generated } = pair;
  const evenSymbol = () => {
    held(generated).set([1 << 14, 1 << 15, 0]);
    return generated.call("generated_read_symbol", generated.address(HOLDER), 3);
  };
  for (let seed = 0; seed < 50; seed++) {
    startTile(pair, seededRandom(seed), seed);
    for (let bits = 0; bits <= 20; bits++) {
      const expected = Array.from({ length: bits }, evenSymbol).reduce((value, bit) => 2 * value + bit, 0);
      expect(kernel.call("read_literal", bits)).toBe(expected);
      expect(kernel.call("read_bool")).toBe(evenSymbol());
    }
  }
});

test("a tile ends where the text ends it, and is refused when the text refuses it", async () => {
  const pair = await twins();
  const outcome = (bench, name) => {
    try {
      bench.call(name);
      return { position: bench.engine.position, left: bench.get("SymbolMaxBits") };
    } catch (error) {
      return { refusal: error.message };
    }
  };
  const refused = new Set();
  for (let size = 1; size < 12; size++) {
    for (let symbols = 0; symbols < 8 * size + 4; symbols++) {
      for (let trailingBit = 0; trailingBit < 8; trailingBit++) {
        const bytes = [...Array(size - 1).fill(0x5a), 1 << trailingBit];
        pair.both((bench) => bench.load(Uint8Array.from([...bytes, 0xff])));
        pair.call("init_symbol", BigInt(size));
        for (let count = 0; count < symbols; count++) {
          pair.both((bench) => held(bench).set([1 << 14, 1 << 15, 0]));
          readSymbol(pair, { length: 3 });
        }
        const expected = outcome(pair.generated, "generated_exit_symbol");
        expect(outcome(pair.kernel, "exit_symbol")).toEqual(expected);
        refused.add("refusal" in expected);
      }
    }
  }
  expect(refused).toEqual(new Set([true, false]));
});

test("a tile that claims more bytes than the OBU has is refused at once", async () => {
  const { kernel } = await twins();
  kernel.load(new Uint8Array(10));
  expect(() => kernel.call("init_symbol", 11n)).toThrow(/end/);
  expect(() => kernel.call("init_symbol", 10n)).not.toThrow();
});
