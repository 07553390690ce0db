import { expect, test } from "vitest";
import { seededRandom } from "../../support/random.js";
import { analysed, compile, programOf } from "./compile.js";
import { differences, interpret } from "./reference.js";

const INPUTS = { big: 32, signed: 20, byte: 8, bit: 1 };
const EXACT_BITS = 52;

/** A random expression, with a bound on its bits that keeps it exact in a double. */
function expression(random, depth) {
  if (depth === 0) return random.pick([...Object.entries(INPUTS), [`${random.integer(0, 1000)}`, 10]]);
  const [left, leftBits] = expression(random, depth - 1);
  const [right, rightBits] = expression(random, random.integer(0, depth - 1));
  const widest = Math.max(leftBits, rightBits) + 1;
  const forms = [
    ...["+", "-", "&", "|", "^"].map((operator) => [`(${left} ${operator} ${right})`, widest]),
    [`(${left} * ${right})`, leftBits + rightBits],
    [`(${left} / (${right} | 1))`, leftBits],
    [`(${left} % (byte + 1))`, 9],
    [`(${left} << (byte & 15))`, leftBits + 15],
    [`(${left} >> (byte & 63))`, leftBits],
    [`(${left} ${random.pick(["<", "==", ">=", "&&", "||"])} ${right})`, 1],
    [`(${random.pick(["-", "~", "!"])}${left})`, leftBits + 1],
    [`(bit ? ${left} : ${right})`, widest],
    [`Larger(${left}, ${right})`, widest],
  ];
  return random.pick(forms.filter(([, bits]) => bits <= EXACT_BITS).concat([[left, leftBits]]));
}

test("both engines compute random expressions as unbounded integers do", async () => {
  const random = seededRandom(1);
  const code = `
    open_bitstream_unit( sz ) {
      big = take( 32 )
      signed = take( 20 ) - ( 1 << 19 )
      byte = take( 8 )
      bit = take( 1 )
      ${Array.from({ length: 300 }, (_, index) => `Result${index} = ${expression(random, 1 + (index % 4))[0]}`).join("\n")}
      sum = 0
      for ( i = 0; i < byte; i++ )
        sum += signed * 4000
      Sum = sum
    }
    Larger( a, b ) {
      if ( a >= b )
        return a
      return b
    }`;
  const { engines } = await compile(code);
  const program = programOf(code);
  for (let trial = 0; trial < 60; trial++) {
    const bytes = Uint8Array.from({ length: 8 }, () => random.pick([0, 255, 128, random.integer(0, 255)]));
    const expected = interpret(program, bytes);
    expect(expected.size).toBe(301);
    for (const [name, engine] of Object.entries(engines)) {
      engine.decodeObu(bytes);
      expect(differences(engine, expected), `${name} on ${bytes}`).toEqual([]);
    }
  }
});

test("a variable is wide only if its values may need it", () => {
  const { variables } = analysed(
    `
    open_bitstream_unit( sz ) {
      Fits = take( 31 )
      Spills = take( 32 )
      Masked = Spills & 0xFFFF
      Capped = Spills
      Counter++
      short = 0
      long = 0
      for ( i = 0; i < 8; i++ )
        short += take( 27 )
      for ( i = 0; i < 32; i++ )
        long += take( 27 )
      ShortSum = short
      LongSum = long
    }`,
    "ranges: { Capped: 0..100 }",
  );
  const wide = variables.all.filter(({ owner, type }) => !owner && type === "wide").map(({ name }) => name);
  expect(wide.sort()).toEqual(["Counter", "LongSum", "Spills"]);
});
