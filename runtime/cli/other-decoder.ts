import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync } from "node:fs";
import { resolve } from "node:path";
import type { DecoderOptions } from "../decoder/decoder.js";
import { beforeExit } from "./before-exit.js";
import { UsageError } from "./failure.js";

/** The other decoder failed, or wrote nothing. */
export class DecoderFailure extends Error {
  override readonly name = "FaultError";
}

export const PLACEHOLDER_HELP = "{in}, {out}, {filmGrain}, {allLayers} and {operatingPoint} are filled in";

export const DEFAULT_TIMEOUT_SECONDS = 600;
const KEPT_CHARACTERS = 300;

/** The statuses with which a shell says that it could not start a command. */
const NOT_STARTED = [126, 127];

/**
 * Turns each placeholder into a reference to a variable, quoted to suit the quotes around it. The shell never reads a
 * file's name as part of the command.
 */
export function scriptOf(template: string, names: readonly string[]): string {
  let quote = "";
  return template.replace(/\\[\\"']|["']|\{(\w+)\}/g, (token, name: string | undefined) => {
    if (name === undefined) {
      // A backslash escapes nothing between single quotes.
      const mark = quote === "'" ? token.slice(-1) : token;
      if (mark === quote) quote = "";
      else if (!quote && (mark === '"' || mark === "'")) quote = mark;
      return token;
    }
    if (!names.includes(name)) return token;
    const reference = `\${AV1SPEC_${name}}`;
    return quote === '"' ? reference : `${quote}"${reference}"${quote}`;
  });
}

interface Ending {
  status: number | null;
  signal: string | null;
  timedOut: boolean;
  /** The last line of its standard error. */
  lastWords: string;
}

/** The script runs in a process group of its own, so that all of it can be ended when it overruns or we exit. */
async function runScript(
  script: string,
  env: NodeJS.ProcessEnv,
  stdout: number | "ignore",
  timeout: number,
): Promise<Ending> {
  const child = spawn("sh", ["-c", script], { env, stdio: ["ignore", stdout, "pipe"], detached: true });
  let errorText = "";
  let timedOut = false;
  child.stderr?.on("data", (chunk: Buffer) => (errorText = (errorText + chunk.toString()).slice(-KEPT_CHARACTERS)));
  const end = (): void => {
    try {
      if (child.pid !== undefined) process.kill(-child.pid, "SIGKILL");
    } catch {
      // It has ended by itself.
    }
  };
  const timer = setTimeout(() => {
    timedOut = true;
    end();
  }, 1000 * timeout);
  const forget = beforeExit(end);
  try {
    const [status, signal] = (await once(child, "close")) as [number | null, string | null];
    return { status, signal, timedOut, lastWords: errorText.trim().replace(/^.*[\r\n]/s, "") };
  } finally {
    clearTimeout(timer);
    forget();
  }
}

export function checkCommand(template: string): void {
  if (!template.includes("{in}"))
    throw new UsageError("the decoder's command needs {in}, where the stream's name goes");
}

/** Runs a shell command that decodes `input` to `output`. Without `{out}`, its standard output is taken. */
export async function runOtherDecoder(
  template: string,
  { input, output, timeout = DEFAULT_TIMEOUT_SECONDS }: { input: string; output: string; timeout?: number },
  { filmGrain = true, allLayers = false, operatingPoint = 0 }: DecoderOptions,
): Promise<void> {
  const values = {
    in: resolve(input),
    out: output,
    filmGrain: Number(filmGrain),
    allLayers: Number(allLayers),
    operatingPoint,
  };
  const variables = Object.entries(values).map(([name, value]): [string, string] => [`AV1SPEC_${name}`, String(value)]);
  const env = { ...process.env, ...Object.fromEntries(variables) };
  const stdout = template.includes("{out}") ? "ignore" : openSync(output, "w");
  const { status, signal, timedOut, lastWords } = await runScript(
    scriptOf(template, Object.keys(values)),
    env,
    stdout,
    timeout,
  );
  if (stdout !== "ignore") closeSync(stdout);

  if (timedOut) throw new DecoderFailure(`the other decoder did not finish in ${timeout} s`);
  if (NOT_STARTED.includes(status ?? 0)) throw new UsageError(`cannot run the other decoder: ${lastWords}`);
  if (status !== 0) {
    const ending = signal ? `was ended by ${signal}` : `exited with status ${status}`;
    throw new DecoderFailure(`the other decoder ${ending}${lastWords ? `: ${lastWords}` : ""}`);
  }
  if (!existsSync(output)) throw new DecoderFailure("the other decoder wrote no file at {out}");
}
