import { Fault } from "./decode-error.js";

/** The OBUs of one moment in time, as a container holds them. */
export interface TemporalUnit {
  data: Uint8Array;
  /** For "annexb", `data` is the `temporal_unit` syntax structure, without the size before it. */
  format: "section5" | "annexb";
  /** Where `data` starts in its file, for error messages. */
  offset: number;
  /** In seconds. */
  timestamp?: number;
  /** The index of its first OBU in the stream. The default follows on from the unit before. */
  firstObu?: number;
}

export interface Obu {
  bytes: Uint8Array;
  offset: number;
}

/** The OBUs of a unit cannot be told apart from `offset` on. */
export class FramingFault extends Fault {
  constructor(
    section: string,
    message: string,
    readonly offset: number,
  ) {
    super(section, message);
  }
}

const LONGEST_LEB128 = 8;
const EXTENSION_FLAG = 4;
const HAS_SIZE_FIELD = 2;

/** Reads the size at `at` and gives the bounds of what it measures, which must end by `end`. */
function sizedSpan(unit: TemporalUnit, at: number, end: number, name: string, start = at): [number, number] {
  const fault = (problem: string): FramingFault =>
    new FramingFault(unit.format === "annexb" ? "B.2" : "5.3.1", `${name} ${problem}`, unit.offset + start);
  let size = 0;
  for (let i = 0; i < LONGEST_LEB128; i++) {
    if (at >= end) throw fault("is cut short");
    const byte = unit.data[at++];
    size += (byte & 0x7f) * 2 ** (7 * i);
    if (byte < 0x80) break;
  }
  if (size > end - at) throw fault(`is ${size}, but only ${end - at} bytes are left`);
  return [at, at + size];
}

/** Splits a temporal unit. It throws a `FramingFault` only on reaching the OBU whose size is wrong. */
export function* obusOf(unit: TemporalUnit): Generator<Obu> {
  const { data, offset } = unit;
  let at = 0;
  while (at < data.length) {
    if (unit.format === "annexb") {
      const [frameStart, frameEnd] = sizedSpan(unit, at, data.length, "frame_unit_size");
      for (at = frameStart; at < frameEnd;) {
        const [start, end] = sizedSpan(unit, at, frameEnd, "obu_length");
        yield { bytes: data.subarray(start, end), offset: offset + start };
        at = end;
      }
      continue;
    }
    const header = data[at];
    // Some muxers pad a unit with zeros, and other decoders let that pass.
    if (header === 0 && at > 0 && data.subarray(at).every((byte) => byte === 0)) return;
    const sizeAt = at + (header & EXTENSION_FLAG ? 2 : 1);
    const end = header & HAS_SIZE_FIELD ? sizedSpan(unit, sizeAt, data.length, "obu_size", at)[1] : data.length;
    yield { bytes: data.subarray(at, end), offset: offset + at };
    at = end;
  }
}
