import { closeSync, fstatSync, openSync, statSync, type Stats } from "node:fs";
import { attempt, ClosedPipe, UsageError } from "./failure.js";
import { writeAll } from "./terminal.js";

const BUFFERED_CHARACTERS = 1 << 16;

/**
 * A file or standard output. Writing blocks until the reader has taken the data, so memory stays flat even inside the
 * decoder's synchronous hooks. A closed pipe throws `ClosedPipe`; a full disk throws `UsageError`.
 */
export class Output {
  private pendingText = "";

  constructor(
    private readonly descriptor: number,
    readonly name: string,
  ) {}

  /** Text is gathered until there is enough of it, or until `flush` or `close`. */
  write(data: string | Uint8Array): void {
    if (typeof data === "string") {
      this.pendingText += data;
      if (this.pendingText.length >= BUFFERED_CHARACTERS) this.flush();
    } else {
      this.flush();
      this.send(data);
    }
  }

  line(text = ""): void {
    this.write(`${text}\n`);
  }

  flush(): void {
    const text = this.pendingText;
    this.pendingText = "";
    if (text) this.send(Buffer.from(text));
  }

  close(): void {
    this.flush();
    if (this !== standardOutput) attempt(`write ${this.name}`, () => closeSync(this.descriptor));
  }

  private send(bytes: Uint8Array): void {
    attempt(`write ${this.name}`, () => {
      try {
        writeAll(this.descriptor, bytes);
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        throw code === "EPIPE" || code === "ECONNRESET" ? new ClosedPipe(`the reader closed ${this.name}`) : error;
      }
    });
  }
}

/** Where results go. It is flushed when the command ends, however it ends. */
export const standardOutput = new Output(1, "standard output");

function statOf(path: string, standardDescriptor: number): Stats | undefined {
  try {
    return path === "-" ? fstatSync(standardDescriptor) : statSync(path);
  } catch {
    return undefined;
  }
}

/** Opens `path` (or `-`) for writing, unless it is one of `inputs` under any name. */
export function openOutput(path: string, inputs: readonly string[]): Output {
  const target = statOf(path, 1);
  for (const input of target?.isFile() ? inputs : []) {
    const source = statOf(input, 0);
    if (source && source.dev === target?.dev && source.ino === target.ino) {
      throw new UsageError(`will not write to ${path === "-" ? "standard output" : path}: it is the input`);
    }
  }
  if (path === "-") return standardOutput;
  return new Output(
    attempt(`write ${path}`, () => openSync(path, "w")),
    path,
  );
}

/** Writes a whole file, with the care of `openOutput`. */
export function writeOutput(path: string, data: string | Uint8Array, inputs: readonly string[]): void {
  const output = openOutput(path, inputs);
  output.write(data);
  output.close();
}
