import { expect, vi } from "vitest";

export function helpersReach(engine, count) {
  return vi.waitFor(() => expect(engine.helpers.running).toBe(count), { timeout: 60_000, interval: 10 });
}

/** A fast engine starts its helpers only for a long stream, and never waits for them. This does both. */
export function startHelpers(engine, count) {
  engine.helpers.start();
  return helpersReach(engine, count);
}
