import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { mutants, type Seed } from "./mutations.js";
import { bothEngines, checked, type Mode, seedsFor } from "./trial.js";

const RUNS = { strict: 500, "keep going": 300, "tile lists": 60 };

let seeds: Record<Mode, Seed[]>;
beforeAll(async () => {
  seeds = await seedsFor([], 12);
});

test.each(Object.entries(RUNS))("both engines do the same with damaged files: %s", async (mode, numRuns) => {
  const decode = await bothEngines(mode as Mode);
  const faults = new Set<boolean>();
  const property = fc.asyncProperty(mutants(seeds[mode]), async ({ bytes }) => {
    const { fast, spec } = await decode(bytes);
    expect(fast).toEqual(spec);
    faults.add(spec.some((event) => event.includes("section")));
  });
  await fc.assert(property, { seed: 6, numRuns, endOnFailure: true });
  expect([...faults].sort()).toEqual([false, true]);
});

test("check gives a report for any damaged file, with a violation whenever decoding stops", async () => {
  const decode = await bothEngines("strict");
  const property = fc.asyncProperty(mutants(seeds.strict), async ({ bytes }) => {
    const { violations } = await checked(bytes);
    const { fast } = await decode(bytes);
    if (fast.at(-1)?.includes("section")) expect(violations).not.toEqual([]);
  });
  await fc.assert(property, { seed: 7, numRuns: 150, endOnFailure: true });
});
