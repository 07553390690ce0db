import { getSystemErrorMap } from "node:util";
import { CommanderError } from "commander";
import { printable, say } from "./terminal.js";

export const ExitStatus = {
  success: 0,
  /** The stream or the specification is at fault, or a comparison differs. */
  fault: 1,
  /** Wrong usage, or an I/O error. */
  usage: 2,
} as const;

/** Ends the command with one line on standard error and exit status 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** Ends the command with one line on standard error and exit status 1. */
export class FaultError extends Error {
  override readonly name = "FaultError";
}

/** The reader of our output has gone, as `head` does. It ends the command quietly. */
export class ClosedPipe extends Error {
  override readonly name = "ClosedPipe";
}

function isSystemError(error: unknown): error is NodeJS.ErrnoException & { errno: number } {
  return error instanceof Error && "syscall" in error && "errno" in error;
}

/** What went wrong, without the code and system call that Node puts around it. */
export function reasonOf(error: unknown): string {
  if (isSystemError(error)) return getSystemErrorMap().get(error.errno)?.[1] ?? error.message;
  return error instanceof Error ? error.message : String(error);
}

/** Runs a file operation, and words its failure as "cannot read FILE: reason". */
export function attempt<T>(action: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw isSystemError(error) ? new UsageError(`cannot ${action}: ${reasonOf(error)}`, { cause: error }) : error;
  }
}

/** Errors are told apart by name, so that reporting one loads neither the decoder nor the generator. */
const faults = ["FaultError", "DecodeError", "SpecificationError"];
const misuses = ["UsageError", "ChoiceError"];

/** Tells the user why the command stopped, and returns its exit status. */
export function reportFailure(error: unknown): number {
  if (error instanceof ClosedPipe) return Number(process.exitCode ?? ExitStatus.success);
  // Commander has already printed its help or its complaint.
  if (error instanceof CommanderError) return error.exitCode === 0 ? ExitStatus.success : ExitStatus.usage;

  if (process.env.AV1SPEC_DEBUG) console.error(error);
  if (error instanceof Error && faults.includes(error.name)) {
    // A message about the specification has further lines, with a caret.
    const lines = error.name === "SpecificationError" ? error.message.split("\n") : [error.message];
    lines.forEach((line, index) => say(index === 0 ? `av1spec: ${line}` : line));
    return ExitStatus.fault;
  }
  if (error instanceof Error && misuses.includes(error.name)) say(`av1spec: ${error.message}`);
  else if (isSystemError(error)) say(`av1spec: ${printable(error.path ?? error.syscall ?? "")}: ${reasonOf(error)}`);
  else say(`av1spec: internal error: ${reasonOf(error)} (set AV1SPEC_DEBUG=1 for the details, and please report it)`);
  return ExitStatus.usage;
}
