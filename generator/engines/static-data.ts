const HEADER_BYTES = 8;
const DATA_SECTION = 11;
const DATA_COUNT_SECTION = 12;

/** Bytes that a module puts in memory when it starts. */
export interface Segment {
  address: number;
  bytes: Uint8Array;
}

class Reader {
  position = 0;

  constructor(readonly bytes: Uint8Array) {}

  /** An LEB128 number. Signed ones read the same while they are not negative. */
  number(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.bytes[this.position++];
      value += (byte & 127) * scale;
      if (!(byte & 128)) return value;
    }
  }

  /** A length, then that many bytes. */
  run(): Uint8Array {
    const length = this.number();
    return this.bytes.subarray(this.position, (this.position += length));
  }
}

function segmentsOf(section: Uint8Array): Segment[] {
  const reader = new Reader(section);
  return Array.from({ length: reader.number() }, () => {
    const [mode, opcode, address, end] = [reader.number(), reader.number(), reader.number(), reader.number()];
    if (mode !== 0 || opcode !== 0x41 || end !== 0x0b) throw new Error("a data segment has no fixed address");
    return { address, bytes: reader.run() };
  });
}

/**
 * Takes the data out of a WebAssembly module. Every instance would write it again, and a helper thread's instance
 * starts while the memory is in use.
 */
export function splitStaticData(binary: Uint8Array): { code: Uint8Array; segments: Segment[] } {
  const reader = new Reader(binary);
  const kept = [binary.subarray(0, HEADER_BYTES)];
  let segments: Segment[] = [];
  for (reader.position = HEADER_BYTES; reader.position < binary.length;) {
    const start = reader.position;
    const id = reader.number();
    const contents = reader.run();
    if (id === DATA_SECTION) segments = segmentsOf(contents);
    else if (id !== DATA_COUNT_SECTION) kept.push(binary.subarray(start, reader.position));
  }
  return { code: Buffer.concat(kept), segments };
}
