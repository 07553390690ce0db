import { md5 } from "@noble/hashes/legacy.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import type { BlockDetail, FrameRequest, FrameView, OpenedFile } from "../protocol.js";
import { FrameWalker, type Recording } from "./frame-walker.js";
import { LatestOnly } from "./latest-only.js";
import { openStream, pacer } from "./stream.js";

const KEPT_BYTES = 512 << 20;
const BYTES_PER_ROW = 80;
const BYTES_PER_BLOCK = 1000;

function sizeOf({ pictures, blockRows, outerRows, blocks }: Recording): number {
  const pictureBytes = Object.values(pictures).reduce((total, picture) => total + picture.data.length, 0);
  return pictureBytes + (blockRows.length + outerRows.length) * BYTES_PER_ROW + blocks.length * BYTES_PER_BLOCK;
}

/** Answers the page's questions about frames, and keeps the recent ones so that stepping back is quick. */
export class Analyser {
  /** The most recently used last. */
  private readonly kept = new Map<number, Recording>();
  private walker?: FrameWalker;
  private readonly requests = new LatestOnly(() => (this.walker = undefined));

  constructor(private readonly file: OpenedFile) {}

  /** Gives nothing if another frame is asked for in the meantime. */
  view(request: FrameRequest, onProgress: (frame: number) => void): Promise<FrameView | undefined> {
    return this.requests.run(request, () => this.compose(request, onProgress));
  }

  block(frame: number, index: number): BlockDetail | undefined {
    const recording = this.kept.get(frame);
    if (!recording || index >= recording.blocks.length) return undefined;
    const { facts, rowsEnd } = recording.blocks[index];
    const rowsStart = index > 0 ? recording.blocks[index - 1].rowsEnd : 0;
    return { rows: recording.blockRows.rows(rowsStart, rowsEnd), transforms: facts.transforms };
  }

  private async compose(request: FrameRequest, onProgress: (frame: number) => void): Promise<FrameView | undefined> {
    const source = await this.recordingOf(request.source, request, onProgress);
    const own = await this.recordingOf(request.frame, request, onProgress);
    if (!source || !own) return undefined;
    const pictures = { ...source.pictures, ...own.pictures };
    const output = pictures["film-grain"];
    // A fault leaves the rows of a block that was never finished, and they are the ones to look at.
    const unfinished = own.blockRows.rows(own.blocks.at(-1)?.rowsEnd ?? 0);
    return {
      frame: request.frame,
      source: request.source,
      obus: source === own ? own.obus : [...own.obus, ...source.obus],
      rows: [...own.outerRows.rows(), ...unfinished],
      blocks: source.blocks.map(({ facts }) => ({
        ...facts,
        transforms: facts.transforms.map(({ coefficients, ...transform }) => transform),
      })),
      pictures,
      md5: output && bytesToHex(md5(output.data)),
      trouble: own.trouble ?? source.trouble,
    };
  }

  private async recordingOf(
    frame: number,
    request: FrameRequest,
    onProgress: (frame: number) => void,
  ): Promise<Recording | undefined> {
    let recording = this.kept.get(frame);
    if (!recording && this.requests.latest === request) {
      if (!this.walker || this.walker.next > frame) this.walker = await FrameWalker.create(await openStream(this.file));
      const { walker } = this;
      const pace = pacer();
      while (walker.next < frame) {
        await walker[walker.next < request.start ? "skip" : "advance"](request.lastObus[walker.next]);
        await pace(() => onProgress(walker.next));
        if (this.requests.latest !== request) return undefined;
      }
      onProgress(frame);
      recording = await walker.record(request.lastObus[frame]);
    }
    if (recording) this.keep(frame, recording);
    return recording;
  }

  private keep(frame: number, recording: Recording): void {
    this.kept.delete(frame);
    this.kept.set(frame, recording);
    let bytes = [...this.kept.values()].reduce((total, kept) => total + sizeOf(kept), 0);
    for (const [oldest, kept] of this.kept) {
      if (bytes <= KEPT_BYTES || this.kept.size <= 2) break;
      bytes -= sizeOf(kept);
      this.kept.delete(oldest);
    }
  }
}
