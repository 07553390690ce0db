import { DecodeError } from "../decoder/decode-error.js";
import { FramingFault, obusOf, type TemporalUnit } from "../decoder/temporal-unit.js";
import type { ByteSource } from "./byte-source.js";
import { ContainerFault, type Container, type ContainerOptions } from "./container.js";
import { detectFamily, DETECTION_BYTES } from "./detect.js";
import { openIvf } from "./ivf.js";
import { annexBUnits, section5Units } from "./raw-obus.js";

/** The sections that say how OBUs are delimited, with and without Annex B's sizes. */
const framingSection = { annexb: "B.2", other: "5.2" };

async function openByContent(source: ByteSource, options: ContainerOptions): Promise<Container> {
  const family = detectFamily(await source.read(0, DETECTION_BYTES), options.annexB);
  switch (family) {
    case "ivf":
      return openIvf(source, options);
    case "section5":
      return { format: family, units: section5Units(source, options) };
    case "annexb":
      return { format: family, units: annexBUnits(source, options) };
    default:
      throw new ContainerFault(0, "MP4, WebM and AVIF cannot be read yet");
  }
}

function located(error: unknown, section: string, obu: number): unknown {
  return error instanceof ContainerFault ? new DecodeError(error.message, section, obu, error.offset) : error;
}

function countObus(unit: TemporalUnit): number {
  let count = 0;
  try {
    for (const obus = obusOf(unit); !obus.next().done;) count++;
  } catch (error) {
    // The decoder has met this fault already, and its caller chose to go on.
    if (!(error instanceof FramingFault)) throw error;
  }
  return count;
}

async function* guardedUnits(container: Container, source: ByteSource): AsyncGenerator<TemporalUnit> {
  let obus = 0;
  let units = 0;
  try {
    for await (const unit of container.units) {
      units++;
      yield unit;
      obus += countObus(unit);
    }
    if (units === 0) throw new ContainerFault(source.size ?? 0, "the file holds no frames");
  } catch (error) {
    throw located(error, framingSection[container.format === "annexb" ? "annexb" : "other"], obus);
  } finally {
    await source.close?.();
  }
}

/**
 * Finds the AV1 stream in a file, whose format is told from its content. Faults in the file are `DecodeError`s, here
 * and while iterating. The source is closed when the iteration ends.
 */
export async function openContainer(source: ByteSource, options: ContainerOptions = {}): Promise<Container> {
  try {
    const container = await openByContent(source, options);
    return { ...container, units: guardedUnits(container, source) };
  } catch (error) {
    await source.close?.();
    throw located(error, framingSection.other, 0);
  }
}
