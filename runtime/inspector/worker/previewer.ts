import { Decoder } from "../../decoder/decoder.js";
import type { Frame } from "../../decoder/frame.js";
import type { FrameRequest, FrameView, ObuView, OpenedFile } from "../protocol.js";
import { LatestOnly } from "./latest-only.js";
import { isSequenceHeader, obusIn, obusUpTo, openStream, pacer, type Stream } from "./stream.js";

interface Position {
  stream: Stream;
  decoder: Decoder;
  obus: AsyncIterator<ObuView>;
  /** The frame that comes next. */
  next: number;
}

/** Gives a shown frame's picture from the fast engine, to look at while the spec engine works on the rest. */
export class Previewer {
  private position?: Position;
  private readonly requests = new LatestOnly(() => (this.position = undefined));

  constructor(private readonly file: OpenedFile) {}

  /** Gives nothing for a hidden frame, or where there is damage, which the full view explains. */
  preview(request: FrameRequest): Promise<FrameView | undefined> {
    return this.requests.run(request, () => this.decodeUpTo(request)).catch(() => undefined);
  }

  private async restart(): Promise<Position> {
    const stream = await openStream(this.file);
    const decoder = await Decoder.create({ ...stream.options, allLayers: true });
    return { stream, decoder, obus: obusIn(stream.container), next: 0 };
  }

  private async decodeUpTo(request: FrameRequest): Promise<FrameView | undefined> {
    const { frame, source, start, lastObus } = request;
    if (this.requests.latest !== request) return undefined;
    if (!this.position || this.position.next > frame) this.position = await this.restart();
    const { position } = this;
    const pace = pacer();
    let shown: Frame | undefined;
    for (; position.next <= frame; position.next++) {
      await pace();
      if (this.requests.latest !== request) return undefined;
      for await (const obu of obusUpTo(position.obus, lastObus[position.next])) {
        if (position.next >= start || isSequenceHeader(obu)) shown = position.decoder.decode(obu.bytes).at(0);
      }
    }
    if (!shown) return undefined;
    const color = { ...shown.color, ...position.stream.container.color };
    const picture = { ...shown, color, stage: "film-grain", frame, signed: false } as const;
    return { frame, source, isPreview: true, obus: [], rows: [], blocks: [], pictures: { "film-grain": picture } };
  }
}
