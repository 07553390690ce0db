import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { cliPath } from "../../support/index.js";

/** Starts `av1spec inspect` for the length of a test, and gives its address. */
export async function inspect(args: string[], env = {}) {
  const server = spawn(process.execPath, [cliPath, "inspect", ...args], {
    env: { ...process.env, AV1SPEC_SPEC_DIR: undefined, ...env },
    stdio: ["ignore", "pipe", "ignore"],
  });
  onTestFinished(() => void server.kill());
  const [first] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  return new URL(String(first).trim());
}
