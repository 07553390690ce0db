import type { Host } from "./host.js";

/** Where the generated parser gets its bits. A writer can stand in, by choosing each one. */
export interface BitSource {
  readBit(): number;
  /** In bits from the start of the OBU. */
  readonly position: number;
}

/** Reads one OBU, most significant bit first. */
export class BitReader implements BitSource {
  bytes: Uint8Array = new Uint8Array(0);
  position = 0;
  end = 0;

  constructor(private readonly host: Host) {}

  begin(obu: Uint8Array): void {
    this.bytes = obu;
    this.position = 0;
    this.end = obu.length * 8;
  }

  bitAt(position: number): number {
    if (position < 0 || position >= this.end) this.host.pastEnd();
    return (this.bytes[position >> 3] >> (7 - (position & 7))) & 1;
  }

  readBit(): number {
    const bit = this.bitAt(this.position);
    this.position++;
    return bit;
  }

  /** Reads from 1 to 16 bits at once. */
  readBits(count: number): number {
    const { bytes, position } = this;
    if (position + count > this.end) this.host.pastEnd();
    const first = position >> 3;
    const last = bytes.length - 1;
    const window = (bytes[first] << 16) | (bytes[Math.min(first + 1, last)] << 8) | bytes[Math.min(first + 2, last)];
    this.position = position + count;
    return (window >> (24 - (position & 7) - count)) & ((1 << count) - 1);
  }

  advance(bits: number): void {
    if (bits < 0 || bits > this.end - this.position) this.host.pastEnd();
    this.position += bits | 0;
  }

  lastSetBitPosition(): number {
    let byte = this.bytes.length - 1;
    while (byte > 0 && this.bytes[byte] === 0) byte--;
    const lowestBit = this.bytes[byte] & -this.bytes[byte];
    return byte * 8 + (lowestBit === 0 ? 0 : Math.clz32(lowestBit) - 24);
  }
}
