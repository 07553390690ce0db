import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { join } from "node:path";
import { root } from "./paths.js";

export const cliPath = join(root, "dist/runtime/cli/main.js");

export interface RunOptions {
  input?: Uint8Array | string;
  cwd?: string;
  timeout?: number;
  env?: Record<string, string | undefined>;
}

/** Runs a program to its end, without a shell. `bytes` is its standard output, and `stdout` the same as text. */
export function run(program: string, args: (string | number)[], options: RunOptions = {}) {
  const result = spawnSync(program, args.map(String), {
    timeout: 170_000,
    ...options,
    env: { ...process.env, ...options.env },
    maxBuffer: 1 << 30,
  });
  // A program may stop reading its input early.
  if (result.error && (result.error as NodeJS.ErrnoException).code !== "EPIPE") throw result.error;
  return {
    status: result.status,
    bytes: result.stdout,
    get stdout() {
      return result.stdout.toString();
    },
    stderr: result.stderr.toString(),
  };
}

/** Runs a program that has to succeed, such as an encoder or a peer decoder. */
export function mustRun(program: string, args: (string | number)[], options: RunOptions = {}) {
  const result = run(program, args, options);
  if (result.status !== 0) throw new Error(`${program} ${args.join(" ")} gave ${result.status}:\n${result.stderr}`);
  return result;
}

/** Runs the built command. */
export function av1spec(args: (string | number)[], options: RunOptions = {}) {
  return run(process.execPath, [cliPath, ...args], options);
}

export function md5(data: Uint8Array | string): string {
  return createHash("md5").update(data).digest("hex");
}
