import type { Decision } from "../core/coverage-map.js";

/** Outcomes that no valid stream can have: the process, the test, the outcome and why. */
export const UNREACHABLE: [process: string, test: string, outcome: boolean, reason: string][] = [];

export function whyUnreachable(decision: Decision, wanted: boolean): string | undefined {
  return UNREACHABLE.find(
    ([process, test, outcome]) => process === decision.process && test === decision.test && outcome === wanted,
  )?.[3];
}
