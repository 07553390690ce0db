import { expect, test } from "vitest";
import { obusOf } from "../../../runtime/decoder/temporal-unit.js";

const split = (format, ...bytes) =>
  [...obusOf({ data: Uint8Array.from(bytes), format, offset: 100 })].map((obu) => [obu.offset, [...obu.bytes]]);

test("low-overhead OBUs are split by their sizes, and the last may have none", () => {
  expect(split("section5", 0x12, 0, 0x7e, 0x08, 0x81, 0x00, 7, 0x78, 1, 2)).toEqual([
    [100, [0x12, 0]],
    [102, [0x7e, 0x08, 0x81, 0x00, 7]],
    [107, [0x78, 1, 2]],
  ]);
});

test("zeros after a frame are padding", () => {
  expect(split("section5", 0x32, 1, 9, 0, 0, 0)).toEqual([[100, [0x32, 1, 9]]]);
});

test("Annex B OBUs are split by their lengths, across frame units", () => {
  expect(split("annexb", 2, 1, 0x10, 3, 2, 0x78, 0x80)).toEqual([
    [102, [0x10]],
    [105, [0x78, 0x80]],
  ]);
});

test.each([
  ["section5", [0x12, 0, 0x32, 9, 1], "obu_size is 9, but only 1 bytes are left", 102],
  ["section5", [0x32, 0x80], "obu_size is cut short", 100],
  ["annexb", [2, 5, 0x10, 0, 0, 0, 0], "obu_length is 5, but only 1 bytes are left", 101],
])("a wrong size in %s is a fault at its place", (format, bytes, message, offset) => {
  expect(() => split(format, ...bytes)).toThrow(expect.objectContaining({ message, offset }));
});
