import type { Engine } from "./engine.js";
import type { ColorDescription, Frame, Plane } from "./frame.js";

type Format = Pick<Frame, "width" | "height" | "subsamplingX" | "subsamplingY" | "bitDepth">;

/** Copies the picture that the output process has left in OutY, OutU and OutV. */
export function readFrame(
  engine: Engine,
  width: number,
  height: number,
  subsamplingX: number,
  subsamplingY: number,
): Frame {
  const format = { width, height, subsamplingX, subsamplingY, bitDepth: engine.get("BitDepth") };
  return readPicture(engine, format, (index, plane) =>
    engine.readPlane(["OutY", "OutU", "OutV"][index], [], plane.width, plane.height, plane.samples),
  );
}

export function allocatePlanes(format: Format, planeCount: number): Pick<Frame, "planes" | "data"> {
  const { width, height, subsamplingX, subsamplingY, bitDepth } = format;
  const chroma = { width: (width + subsamplingX) >> subsamplingX, height: (height + subsamplingY) >> subsamplingY };
  const sizes = planeCount === 1 ? [{ width, height }] : [{ width, height }, chroma, chroma];
  const Samples = bitDepth > 8 ? Uint16Array : Uint8Array;
  const sampleCount = sizes.reduce((total, size) => total + size.width * size.height, 0);
  const data = new Uint8Array(sampleCount * Samples.BYTES_PER_ELEMENT);
  let at = 0;
  const planes = sizes.map((size): Plane => {
    const plane = { ...size, samples: new Samples(data.buffer, at, size.width * size.height) };
    at += plane.samples.byteLength;
    return plane;
  });
  return { planes, data };
}

/** A picture of the current frame, whose samples `fill` supplies. */
export function readPicture(engine: Engine, format: Format, fill: (index: number, plane: Plane) => void): Frame {
  const { width, height, subsamplingX, subsamplingY, bitDepth } = format;
  const { planes, data } = allocatePlanes(format, engine.get("NumPlanes"));
  planes.forEach((plane, index) => fill(index, plane));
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
