import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import type { DecoderOptions } from "../decoder/decoder.js";
import { UsageError } from "./failure.js";

/** The other decoder failed, or wrote nothing. */
export class DecoderFailure extends Error {
  override readonly name = "FaultError";
}

export const PLACEHOLDER_HELP = "{in}, {out}, {filmGrain}, {allLayers} and {operatingPoint} are filled in";

export const DEFAULT_TIMEOUT_SECONDS = 600;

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

/** Runs a shell command that decodes `input` to `output`. Without `{out}`, its standard output is taken. */
export function runOtherDecoder(
  template: string,
  { input, output, timeout }: { input: string; output: string; timeout: number },
  { filmGrain = true, allLayers = false, operatingPoint = 0 }: DecoderOptions,
): void {
  if (!template.includes("{in}")) throw new UsageError("the decoder's command needs {in}, where the stream's name goes");
  const values = { in: resolve(input), out: output, filmGrain: Number(filmGrain), allLayers: Number(allLayers), operatingPoint };
  const variables = Object.entries(values).map(([name, value]): [string, string] => [`AV1SPEC_${name}`, String(value)]);
  rmSync(output, { force: true });
  const captured = template.includes("{out}") ? "ignore" : openSync(output, "w");
  const { status, signal, stderr, error } = spawnSync("sh", ["-c", scriptOf(template, Object.keys(values))], {
    env: { ...process.env, ...Object.fromEntries(variables) },
    stdio: ["ignore", captured, "pipe"],
    timeout: 1000 * timeout,
    killSignal: "SIGKILL",
    maxBuffer: 1 << 28,
  });
  if (captured !== "ignore") closeSync(captured);

  if ((error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT") {
    throw new DecoderFailure(`the other decoder did not finish in ${timeout} s`);
  }
  if (error) throw error;
  const lastWords = stderr.toString().trim().split(/[\r\n]+/).at(-1)?.slice(0, 200);
  if (NOT_STARTED.includes(status ?? 0)) throw new UsageError(`cannot run the other decoder: ${lastWords}`);
  if (status !== 0) {
    const ending = signal ? `was ended by ${signal}` : `exited with status ${status}`;
    throw new DecoderFailure(`the other decoder ${ending}${lastWords ? `: ${lastWords}` : ""}`);
  }
  if (!existsSync(output)) throw new DecoderFailure("the other decoder wrote no file at {out}");
}
