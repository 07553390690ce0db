import { spawnSync } from "node:child_process";

export interface Measurement {
  seconds: number;
  megabytes: number;
}

export interface Invocation {
  command: string[];
  directory?: string;
}

/** Runs a whole process under GNU time, which knows its peak memory. */
export function measure({ command, directory }: Invocation): Measurement {
  const start = performance.now();
  const { status, stderr, error } = spawnSync("time", ["--format", "%M", ...command], {
    cwd: directory,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  if (error) throw new Error("the benchmark needs GNU time (Debian's package `time`)");
  if (status !== 0) throw new Error(`${command.join(" ")} failed: ${stderr}`);
  return { seconds, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024 };
}

export function median(runs: Measurement[]): Measurement {
  const middle = (values: number[]): number => values.sort((a, b) => a - b)[Math.floor(values.length / 2)];
  return { seconds: middle(runs.map((run) => run.seconds)), megabytes: middle(runs.map((run) => run.megabytes)) };
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
