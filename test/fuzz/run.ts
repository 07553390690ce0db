// npm run fuzz -- [--runs N] [--seed N] [--out DIR] [FILE...]
// Decodes damaged files with both engines, in a child process so that a hang or a crash is a finding like any other.
import { fork } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual, parseArgs } from "node:util";
import fc from "fast-check";
import { type Mutant, mutants } from "./mutations.js";
import { bothEngines, checked, type Mode, seedsFor } from "./trial.js";

const BATCH = 500;
const SYNTHESISED_SEEDS = 150;
const PATIENCE_MS = 60_000;
/** Six decoders keep their storage, and a frame of 65536x1 is within the limit but is stored as whole superblocks. */
const MOST_MEGABYTES = 1000;

const { values: options, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "100000" },
    seed: { type: "string", default: "1" },
    out: { type: "string", default: join(tmpdir(), "av1spec-fuzz") },
  },
});

function modeOf(batch: number): Mode {
  return batch % 100 === 3 ? "tile lists" : batch % 4 === 1 ? "keep going" : "strict";
}

function save(name: string, { bytes, description }: Mutant, problem: string): void {
  mkdirSync(options.out, { recursive: true });
  writeFileSync(join(options.out, name), bytes);
  console.log(`${join(options.out, name)}: ${problem}\n  ${description}`);
}

async function work(): Promise<void> {
  const seeds = await seedsFor(files, SYNTHESISED_SEEDS);
  const decoders = new Map<Mode, Awaited<ReturnType<typeof bothEngines>>>();
  const totals = { runs: 0, refused: 0, findings: 0, megabytes: 0 };
  for (let batch = 0; totals.runs < Number(options.runs); batch++) {
    const mode = modeOf(batch);
    if (!decoders.has(mode)) decoders.set(mode, await bothEngines(mode));
    const numRuns = Math.min(BATCH, Number(options.runs) - totals.runs);
    for (const mutant of fc.sample(mutants(seeds[mode]), { seed: Number(options.seed) * 1e6 + batch, numRuns })) {
      const name = `${options.seed}-${totals.runs++}`;
      await new Promise((sent) => process.send!({ name, mutant }, sent));
      try {
        const { fast, spec } = await decoders.get(mode)!(mutant.bytes);
        if (!isDeepStrictEqual(fast, spec))
          throw new Error(`the engines differ\n  ${fast.join(" ")}\n  ${spec.join(" ")}`);
        if (totals.runs % 100 === 0) await checked(mutant.bytes);
        totals.refused += Number(spec.some((event) => event.includes("section")));
      } catch (error) {
        totals.findings++;
        save(name, mutant, `${mode}: ${(error as Error).stack}`);
        decoders.set(mode, await bothEngines(mode));
      }
    }
    totals.megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
    if (batch % 10 === 9) console.error(JSON.stringify(totals));
  }
  console.log(
    `${totals.runs} damaged files, ${totals.refused} with a fault; ${totals.findings} findings; at most ${totals.megabytes} MB`,
  );
  process.exit(Number(totals.findings > 0 || totals.megabytes > MOST_MEGABYTES));
}

function supervise(): void {
  const child = fork(process.argv[1], process.argv.slice(2), { serialization: "advanced" });
  let current: { name: string; mutant: Mutant } | undefined;
  let watchdog: NodeJS.Timeout | undefined;
  child.on("message", (message: typeof current) => {
    current = message;
    clearTimeout(watchdog);
    watchdog = setTimeout(() => child.kill("SIGKILL"), PATIENCE_MS);
  });
  child.on("exit", (status, signal) => {
    if (signal && current) save(current.name, current.mutant, signal === "SIGKILL" ? "hang" : `crash (${signal})`);
    process.exit(status ?? 1);
  });
}

if (process.send) await work();
else supervise();
