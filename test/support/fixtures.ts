import { readFileSync } from "node:fs";
import { fixture } from "./paths.js";

export const fixtureCases = JSON.parse(readFileSync(fixture("manifest.json"), "utf8"));

/** aomdec's MD5 of a fixture. */
export function expectedMd5(file: string, filmGrain = true): string {
  return fixtureCases.find((entry) => entry.file === file && entry.filmGrain === filmGrain).md5;
}

export function fixtureBytes(file: string): Buffer {
  return readFileSync(fixture(file));
}

/** The temporal units of an IVF file. */
export function ivfFrames(file: Buffer): Buffer[] {
  const frames = [];
  for (let at = 32; at < file.length; at += 12 + file.readUInt32LE(at)) {
    frames.push(file.subarray(at + 12, at + 12 + file.readUInt32LE(at)));
  }
  return frames;
}

/** An IVF file of these temporal units. Its header gives no size and no frame count. */
export function ivfOf(frames: Uint8Array[], { rate = 30, scale = 1, ticks = (index: number) => index } = {}): Buffer {
  const header = Buffer.alloc(32);
  header.write("DKIF\0\0\x20\0AV01", "latin1");
  header.writeUInt32LE(rate, 16);
  header.writeUInt32LE(scale, 20);
  const parts = frames.flatMap((frame, index) => {
    const frameHeader = Buffer.alloc(12);
    frameHeader.writeUInt32LE(frame.length);
    frameHeader.writeUInt32LE(ticks(index), 4);
    return [frameHeader, frame];
  });
  return Buffer.concat([header, ...parts]);
}
