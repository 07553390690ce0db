import type { CoverageMap } from "../core/coverage-map.js";
import type { Host } from "../core/host.js";
import type { Machine } from "../core/machine.js";
import type { Model } from "../core/model.js";
import type { Probes } from "../core/probes.js";

/** generated/spec, bundled. */
export interface SpecBundle {
  model: Model;
  State: new (host: Host) => Machine & { arrays: object };
  /** The processes and tables, by name. */
  definitions: Record<string, unknown>;
}

/** generated/spec with its hooks and with probes. */
export interface CoverageBundle extends SpecBundle {
  coverageMap: CoverageMap;
  probes: Probes;
}

/** generated/fast and the kernels, compiled. */
export interface FastBundle {
  model: Model;
  binary: Uint8Array<ArrayBuffer>;
  /** The tables and the module's static data, kept out of it so that only the first instance on a memory writes it. */
  segments: { address: number; bytes: Uint8Array }[];
  /** Where each variable and table lives in memory, and the pages that they take. */
  addresses: Record<string, number>;
  pages: number;
}

/** The engines of one revision of the specification. Each is loaded when it is first wanted. */
export interface EngineSet {
  fast(): Promise<FastBundle>;
  /** The spec engine with its hooks stripped. */
  spec(): Promise<SpecBundle>;
  observed(): Promise<SpecBundle>;
  coverage(): Promise<CoverageBundle>;
}

export const builtInEngines: EngineSet = {
  fast: async () => (await import("#engines/fast")).default as FastBundle,
  spec: async () => (await import("#engines/spec")).default as SpecBundle,
  observed: async () => (await import("#engines/observed")).default as SpecBundle,
  coverage: async () => (await import("#engines/coverage")).default as CoverageBundle,
};
