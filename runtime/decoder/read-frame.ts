import type { Engine, Loan } from "./engine.js";
import type { ColorDescription, Frame, Plane } from "./frame.js";

type Format = Pick<Frame, "width" | "height" | "subsamplingX" | "subsamplingY" | "bitDepth">;
type Samples = Pick<Frame, "planes" | "data">;

const OUTPUT_PLANES = ["OutY", "OutU", "OutV"];

/**
 * The picture that the output process has left in OutY, OutU and OutV. It is a copy, unless there is a list of `loans`
 * for the engine to add to.
 */
export function readFrame(engine: Engine, shape: Omit<Format, "bitDepth">, loans?: Loan[]): Frame {
  const format = { ...shape, bitDepth: engine.get("BitDepth") };
  const planeCount = engine.get("NumPlanes");
  const regions = planeSizes(format, planeCount).map((size, index) => ({
    ...size,
    name: OUTPUT_PLANES[index],
    outer: [],
  }));
  const loan = engine.lendPlanes?.(regions, samplesOf(format).BYTES_PER_ELEMENT);
  if (!loan) {
    return readPicture(engine, format, (index, { width, height, samples }) =>
      engine.readPlane(OUTPUT_PLANES[index], [], width, height, samples),
    );
  }
  const data = loans ? loan.bytes : new Uint8Array(loan.bytes);
  if (loans) loans.push(loan);
  else loan.end();
  return describe(engine, format, planesIn(data, format, planeCount));
}

function samplesOf({ bitDepth }: Format): typeof Uint8Array | typeof Uint16Array {
  return bitDepth > 8 ? Uint16Array : Uint8Array;
}

function planeSizes(
  { width, height, subsamplingX, subsamplingY }: Format,
  planeCount: number,
): Omit<Plane, "samples">[] {
  const chroma = { width: (width + subsamplingX) >> subsamplingX, height: (height + subsamplingY) >> subsamplingY };
  return planeCount === 1 ? [{ width, height }] : [{ width, height }, chroma, chroma];
}

function planesIn(data: Uint8Array, format: Format, planeCount: number): Samples {
  let at = data.byteOffset;
  const planes = planeSizes(format, planeCount).map((size): Plane => {
    const samples = new (samplesOf(format))(data.buffer as ArrayBuffer, at, size.width * size.height);
    at += samples.byteLength;
    return { ...size, samples };
  });
  return { planes, data };
}

export function allocatePlanes(format: Format, planeCount: number): Samples {
  const sampleCount = planeSizes(format, planeCount).reduce((total, size) => total + size.width * size.height, 0);
  return planesIn(new Uint8Array(sampleCount * samplesOf(format).BYTES_PER_ELEMENT), format, planeCount);
}

/** A picture of the current frame, whose samples `fill` supplies. */
export function readPicture(engine: Engine, format: Format, fill: (index: number, plane: Plane) => void): Frame {
  const samples = allocatePlanes(format, engine.get("NumPlanes"));
  samples.planes.forEach((plane, index) => fill(index, plane));
  return describe(engine, format, samples);
}

function describe(engine: Engine, format: Format, { planes, data }: Samples): Frame {
  const { width, height, subsamplingX, subsamplingY, bitDepth } = format;
  const shownValue = (name: string): number =>
    engine.get("show_existing_frame")
      ? engine.get(`Ref${name}`, engine.get("frame_to_show_map_idx"))
      : engine.get(name);
  return {
    width,
    height,
    renderWidth: shownValue("RenderWidth"),
    renderHeight: shownValue("RenderHeight"),
    bitDepth,
    subsamplingX,
    subsamplingY,
    color: readColor(engine),
    spatialId: engine.get("spatial_id"),
    temporalId: engine.get("temporal_id"),
    planes,
    data,
  };
}

export function readColor(engine: Engine): ColorDescription {
  const is420 = engine.get("subsampling_x") && engine.get("subsampling_y");
  return {
    primaries: engine.get("color_primaries"),
    transfer: engine.get("transfer_characteristics"),
    matrix: engine.get("matrix_coefficients"),
    fullRange: engine.get("color_range") === 1,
    chromaSamplePosition: is420 ? engine.get("chroma_sample_position") : 0,
  };
}
