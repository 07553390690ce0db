import { run } from "../support/index.js";

/** A line of ffmpeg's trace_headers. Its position counts from the start of the OBU's payload, or is negative. */
export interface FfmpegField {
  name: string;
  indices: number[];
  bit: number;
  /** Absent for a value that ffmpeg puts together from the lines before. */
  bits?: number;
  value: number;
}

/** The fields of each OBU, as far as ffmpeg can read the stream. */
export function ffmpegHeaders(path: string): { obus: FfmpegField[][]; complete: boolean } {
  const copy = ["-c", "copy", "-copyinkf", "-bsf:v", "trace_headers", "-f", "null", "-"];
  // Only the parser is wanted, so the search for stream parameters is cut short.
  const { stderr, status } = run("ffmpeg", ["-hide_banner", "-nostats", "-probesize", 32, "-i", path, ...copy]);
  const obus: FfmpegField[][] = [];
  const packets = stderr.slice(stderr.indexOf("] Packet: "));
  for (const [, line] of packets.matchAll(/^\[trace_headers @ \w+\] (.*)$/gm)) {
    if (line === "OBU header") obus.push([]);
    const field = /^(\d+) +([\w.]+)((?:\[\d+\])*) +([01]*) = (-?\d+)$/.exec(line);
    if (!field) continue;
    const indices = [...field[3].matchAll(/\d+/g)].map(Number);
    obus
      .at(-1)
      ?.push({ name: field[2], indices, bit: +field[1], bits: field[4].length || undefined, value: +field[5] });
  }
  return { obus, complete: status === 0 && !/Failed|Invalid|Error/.test(stderr) };
}
