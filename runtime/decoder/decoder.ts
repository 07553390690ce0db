import { DecodeError, Fault } from "./decode-error.js";
import { builtInEngines, type EngineSet } from "./engine-set.js";
import type { Application, Engine, Loan, ObservedEngine } from "./engine.js";
import { FastEngine } from "./fast-engine.js";
import type { Frame } from "./frame.js";
import { readFrame } from "./read-frame.js";
import { SpecEngine } from "./spec-engine.js";
import { FramingFault, obusOf, type TemporalUnit } from "./temporal-unit.js";

export interface DecoderOptions {
  /** "fast", the default, has tuned kernels; "spec" runs every process as the text has it. */
  engine?: "fast" | "spec";
  /** Whether to add film grain. The default is true. */
  filmGrain?: boolean;
  /** The index of the operating point to decode. The default is 0. */
  operatingPoint?: number;
  /** Whether to output every spatial layer, not only the highest of each temporal unit. The default is false. */
  allLayers?: boolean;
  /** How many threads the fast engine may use. The default is 1. */
  threads?: number;
  /** The engines of another revision of the specification. */
  engines?: EngineSet;
}

/** Turns temporal units into frames. */
export class Decoder<Kind extends Engine = Engine> {
  /** The OBU being decoded, or the last one. */
  readonly obu: { index: number; offset: number; bytes: Uint8Array } = {
    index: -1,
    offset: 0,
    bytes: new Uint8Array(),
  };
  private running!: Kind;
  private frames: Frame[] = [];
  private loans?: Loan[];

  private constructor(private readonly options: DecoderOptions) {}

  static async create(options: DecoderOptions = {}): Promise<Decoder> {
    const engines = options.engines ?? builtInEngines;
    const decoder = new Decoder(options);
    decoder.running =
      options.engine === "spec"
        ? new SpecEngine(await engines.spec(), decoder.application())
        : await FastEngine.create(await engines.fast(), decoder.application(), options.threads);
    return decoder;
  }

  /** A decoder on the spec engine with its hooks. */
  static async observed(options: DecoderOptions = {}): Promise<Decoder<ObservedEngine>> {
    const decoder = new Decoder<ObservedEngine>(options);
    decoder.running = new SpecEngine(await (options.engines ?? builtInEngines).observed(), decoder.application());
    return decoder;
  }

  get engine(): Kind {
    return this.running;
  }

  /** Saves a copy of each frame, for a caller that has done with its samples by the next call of `decode`. */
  lendFrames(): void {
    this.loans ??= [];
  }

  /** Decodes one temporal unit and returns the frames that it shows. Bare bytes are in the low-overhead format. */
  decode(unit: TemporalUnit | Uint8Array): Frame[] {
    this.frames = [];
    for (const loan of this.loans?.splice(0) ?? []) loan.end();
    if (!(unit instanceof Uint8Array) && unit.firstObu !== undefined) this.obu.index = unit.firstObu - 1;
    try {
      for (const obu of obusOf(unit instanceof Uint8Array ? { data: unit, format: "section5", offset: 0 } : unit)) {
        Object.assign(this.obu, obu, { index: this.obu.index + 1 });
        this.engine.decodeObu(obu.bytes);
      }
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      if (error instanceof FramingFault) Object.assign(this.obu, { index: this.obu.index + 1, offset: error.offset });
      const located = new DecodeError(error.message, error.section, this.obu.index, this.obu.offset);
      located.frames = this.frames;
      throw located;
    }
    return this.frames;
  }

  /** Forgets the frame in progress and all reference frames, so that decoding can start again at a key frame. */
  reset(): void {
    this.engine.set("SeenFrameHeader", [], 0);
    this.engine.set("OperatingPointIdc", [], 0);
    for (let slot = 0; slot < this.engine.model.constants.NUM_REF_FRAMES; slot++)
      this.engine.set("RefValid", [slot], 0);
    this.obu.index = -1;
  }

  close(): void {
    this.engine.close();
  }

  private application(): Application {
    return {
      chooseOperatingPoint: () => this.chooseOperatingPoint(),
      wantsFrame: () => true,
      wantsFilmGrain: () => this.options.filmGrain ?? true,
      outputFrame: (width, height, subsamplingX, subsamplingY) =>
        this.output(readFrame(this.engine, { width, height, subsamplingX, subsamplingY }, this.loans)),
    };
  }

  private chooseOperatingPoint(): number {
    const chosen = this.options.operatingPoint ?? 0;
    const last = this.engine.get("operating_points_cnt_minus_1");
    if (Number.isInteger(chosen) && chosen >= 0 && chosen <= last) return chosen;
    const { section } = this.engine.model.semantics.operating_points_cnt_minus_1;
    throw new Fault(section, `there is no operating point ${chosen}: the stream has 0 to ${last}`);
  }

  private output(frame: Frame): void {
    const previous = this.frames.at(-1);
    if (!this.options.allLayers && previous && previous.spatialId < frame.spatialId) this.frames.pop();
    this.frames.push(frame);
  }
}
