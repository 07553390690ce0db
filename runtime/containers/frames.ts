import { DecodeError } from "../decoder/decode-error.js";
import type { Decoder, DecoderOptions } from "../decoder/decoder.js";
import type { Frame } from "../decoder/frame.js";
import type { Container } from "./container.js";

/** The caller's options, with what the file asks for where the caller has no wish. */
export function optionsFor(container: Container, options: DecoderOptions): DecoderOptions {
  return {
    ...options,
    operatingPoint: options.operatingPoint ?? container.operatingPoint,
    allLayers: container.spatialId === undefined ? options.allLayers : true,
  };
}

/** Decodes a file to its frames. Those finished before a fault come before its `DecodeError`. */
export async function* framesOf(container: Container, decoder: Decoder): AsyncGenerator<Frame> {
  for await (const unit of container.units) {
    try {
      yield* decoder.decode(unit);
    } catch (error) {
      if (error instanceof DecodeError) yield* error.frames;
      throw error;
    }
  }
}
