import { closeSync, createReadStream, fstatSync, openSync, readSync } from "node:fs";
import { isatty } from "node:tty";
import { seekableSource, type ByteSource } from "../containers/byte-source.js";
import type { Container, ContainerOptions } from "../containers/container.js";
import { openContainer } from "../containers/open-container.js";
import { PipeSource } from "../containers/pipe-source.js";
import { attempt, UsageError } from "./failure.js";
import { say } from "./terminal.js";

function fileSource(descriptor: number, size: number, name: string): ByteSource {
  const source = seekableSource(size, (offset, length) => {
    const bytes = new Uint8Array(length);
    let filled = 0;
    for (let count = -1; filled < length && count !== 0; filled += count) {
      count = attempt(`read ${name}`, () => readSync(descriptor, bytes, filled, length - filled, offset + filled));
    }
    return Promise.resolve(bytes.subarray(0, filled));
  });
  return { ...source, close: () => closeSync(descriptor) };
}

/** The bytes of a file, a named pipe, or standard input for `-`. */
export function openBytes(path: string): ByteSource {
  if (path === "-") {
    if (isatty(0)) throw new UsageError("standard input is a terminal: give a file, or pipe a stream in");
    return new PipeSource(process.stdin);
  }
  const descriptor = attempt(`read ${path}`, () => openSync(path, "r"));
  const stats = fstatSync(descriptor);
  if (stats.isFile()) return fileSource(descriptor, stats.size, path);
  if (!stats.isDirectory()) return new PipeSource(createReadStream(path, { fd: descriptor }));
  closeSync(descriptor);
  throw new UsageError(`cannot read ${path}: it is a folder`);
}

/** Opens a command's IN: `for await (const unit of (await openInput(path, options)).units)`. */
export function openInput(path: string, options: ContainerOptions = {}): Promise<Container> {
  return openContainer(openBytes(path), { onNotice: (message) => say(`av1spec: ${message}`), ...options });
}
