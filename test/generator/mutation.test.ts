import fc from "fast-check";
import { expect } from "vitest";
import { readSourceFiles } from "../../generator/document/source-files.js";
import { needing, specDirectory, specText } from "../support/index.js";
import { allMutants, type Mutant } from "./mutation-sites.js";
import { Trial, type Verdict } from "./mutation-trial.js";

// For a longer run: MUTATION_ROUNDS=20 MUTATION_SEED=2 npx vitest run mutation. MUTATION_DEPTH=ast stops at the AST.
const rounds = Number(process.env.MUTATION_ROUNDS ?? 1);
const seed = Number(process.env.MUTATION_SEED ?? 1);
const generates = process.env.MUTATION_DEPTH !== "ast";
const share = generates
  ? { requirement: 2, English: 50, table: 5, code: 25 }
  : { requirement: 4, English: 999, table: 999, code: 999 };

function shuffled<Item>(items: Item[]): Item[] {
  const keys = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: items.length });
  return items
    .map((item, index) => ({ item, key: keys[index] }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

needing(specText).test(
  "every mutant of sections 5 to 9 changes the generated code or is refused",
  () => {
    const files = readSourceFiles(specDirectory);
    const trial = new Trial(files, generates);
    // The constant tables have forty times more numbers than all the rest, so only some of theirs are candidates.
    const all = allMutants(files).filter(({ at }, index) => !at.file.startsWith("10") || index % 50 === 0);
    const waiting = new Set(shuffled(all));
    const verdicts = new Map<Mutant, Verdict>();
    for (let round = 0; round < rounds; round++) {
      const batch = new Map<string, Mutant>();
      for (const kind of ["requirement", "English", "table", "code"] as const) {
        const limit = batch.size + share[kind];
        for (const mutant of waiting) {
          if (batch.size === limit) break;
          if (mutant.kind !== kind || batch.has(trial.regionOf(mutant.at))) continue;
          batch.set(trial.regionOf(mutant.at), mutant);
          waiting.delete(mutant);
        }
      }
      trial.judge([...batch.values()], verdicts);
    }

    const having = (verdict: Verdict) => [...verdicts].flatMap(([mutant, own]) => (own === verdict ? mutant : []));
    const english = [...verdicts.keys()].filter(({ kind }) => kind === "English" || kind === "requirement").length;
    console.log(
      `${verdicts.size} mutants, ${english} in English: ${having("changed").length} changed, ${having("refused").length} refused`,
    );
    expect(
      having("ignored").map(({ at, was, becomes }) => `${at.file}:${at.line}:${at.column}: ${was} -> ${becomes}`),
    ).toEqual([]);
    expect(having("changed").length).toBeGreaterThan(verdicts.size / 2);
  },
  rounds * 600_000,
);
