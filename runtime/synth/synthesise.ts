import { builtInEngines, type SpecBundle } from "../decoder/engine-set.js";
import { HIGHEST_LIMITS } from "../decoder/limits.js";
import { SpecEngine } from "../decoder/spec-engine.js";
import type { TemporalUnit } from "../decoder/temporal-unit.js";
import { Rejection } from "./choice.js";
import { checkOptions, SynthError, type SynthOptions } from "./options.js";
import { fileOf, temporalUnitOf } from "./packaging.js";
import { Random } from "./random.js";
import { Scene } from "./scene.js";
import { StreamWriter } from "./stream-writer.js";

export interface SynthesisedStream {
  /** The file, in the format that was asked for. */
  bytes: Uint8Array;
  units: TemporalUnit[];
  operatingPoints: number;
  /** Why each earlier attempt was thrown away. */
  rejections: string[];
}

const ATTEMPTS = 60;

function createScene(bundle: SpecBundle, options: SynthOptions, attempt: number): Scene {
  const engine = new SpecEngine(bundle, {
    // The writer has to see every layer.
    chooseOperatingPoint: () => Math.max(0, scene.plan.operatingPoints.indexOf(scene.plan.topLayer)),
    wantsFrame: () => false,
    wantsFilmGrain: () => false,
    outputFrame: () => undefined,
    limits: HIGHEST_LIMITS,
    concealsMissingReferences: false,
  });
  const scene: Scene = new Scene(engine, new Random(options.seed, attempt), options);
  engine.observe({
    violation(index) {
      const rule = engine.model.rules[index];
      if (!options.tolerate?.(rule)) throw new Rejection(`section ${rule.section}: ${rule.message}`);
    },
  });
  return scene;
}

function writeStream(scene: Scene): Omit<SynthesisedStream, "rejections"> {
  const { format = "ivf", pins = {} } = scene.options;
  const { width, height, operatingPoints } = scene.plan;
  const unmet = new Map(Object.entries(pins));
  scene.engine.observe({
    endElement(site, value) {
      const { name } = scene.engine.model.elements[site];
      if (unmet.get(name) === value) unmet.delete(name);
    },
  });
  const units = new StreamWriter(scene).write().map((frameUnits) => temporalUnitOf(frameUnits, format));
  for (const [name, value] of unmet) throw new Rejection(`${name} was never ${value}`);
  return { bytes: fileOf(units, format, width, height), units, operatingPoints: Math.max(1, operatingPoints.length) };
}

function commonest(reasons: string[]): string {
  const count = (reason: string): number => reasons.filter((other) => other === reason).length;
  return reasons.reduce((best, reason) => (count(reason) > count(best) ? reason : best));
}

/** Makes a stream by running the specification's parser backwards. The same options always give the same bytes. */
export async function synthesise(options: SynthOptions): Promise<SynthesisedStream> {
  const bundle = await (options.engines ?? builtInEngines).observed();
  checkOptions(options, bundle.model);
  const rejections: string[] = [];
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    try {
      return { ...writeStream(createScene(bundle, options, attempt)), rejections };
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      rejections.push(error.reason);
    }
  }
  throw new SynthError(`found no valid stream with these options in ${ATTEMPTS} attempts: ${commonest(rejections)}`);
}
