import { isatty } from "node:tty";
import { writeError } from "./terminal.js";

const CELLS = 30;
const CLEAR_LINE = "\r\x1b[K";

/** One line on standard error that redraws itself. It prints nothing unless that is a terminal. */
export class ProgressBar {
  private readonly visible = isatty(2) && process.env.TERM !== "dumb";
  private readonly start = performance.now();

  /** `share` runs from 0 to 1. */
  show(share: number, label: string): void {
    if (!this.visible) return;
    const filled = Math.round(share * CELLS);
    const seconds = Math.round((performance.now() - this.start) / 1000);
    const line = `${"█".repeat(filled)}${"░".repeat(CELLS - filled)} ${label}, ${seconds} s`;
    writeError(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
  }

  clear(): void {
    if (this.visible) writeError(CLEAR_LINE);
  }
}
