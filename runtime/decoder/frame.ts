/** One plane of a frame, row after row without padding. */
export interface Plane {
  readonly width: number;
  readonly height: number;
  /** Bytes at a bit depth of 8, and 16-bit words above. */
  readonly samples: Uint8Array | Uint16Array;
}

/** The sequence header's colour description, in the code points of ITU-T H.273. */
export interface ColorDescription {
  readonly primaries: number;
  readonly transfer: number;
  readonly matrix: number;
  readonly fullRange: boolean;
  /** `chroma_sample_position`: 0 unknown, 1 vertical, 2 co-located. */
  readonly chromaSamplePosition: number;
}

/** A decoded frame. It owns its samples, so it stays valid while decoding goes on. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  /** The size at which the stream suggests showing it. */
  readonly renderWidth: number;
  readonly renderHeight: number;
  readonly bitDepth: number;
  /** 1 where chroma has half the resolution of luma, else 0. */
  readonly subsamplingX: number;
  readonly subsamplingY: number;
  readonly color: ColorDescription;
  readonly spatialId: number;
  readonly temporalId: number;
  /** When to show it, in seconds, if it comes from a file that says. */
  readonly timestamp?: number;
  /** Y, U and V, or Y alone for monochrome. They are views of `data`. */
  readonly planes: readonly Plane[];
  /** All planes in order, little-endian above 8 bits: the bytes of a raw YUV file. */
  readonly data: Uint8Array;
}
