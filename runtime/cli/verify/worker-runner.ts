import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { reasonOf } from "../failure.js";
import type { EngineOptions } from "../stream-options.js";
import type { Case } from "./manifest.js";
import type { Decoded, Runner } from "./runner.js";

export interface WorkerSettings extends EngineOptions {
  spec?: string;
}

/** Runs our decoder on a thread of its own, which is replaced if a case overruns or brings it down. */
export class WorkerRunner implements Runner {
  private worker?: Worker;

  constructor(
    private readonly settings: WorkerSettings,
    private readonly timeoutSeconds?: number,
  ) {}

  async decode(testCase: Case): Promise<Decoded> {
    const { engine, threads, spec } = this.settings;
    this.worker ??= new Worker(new URL("./worker.js", import.meta.url), { workerData: { engine, threads, spec } });
    const signal = this.timeoutSeconds ? AbortSignal.timeout(this.timeoutSeconds * 1000) : undefined;
    this.worker.postMessage(testCase);
    try {
      return ((await once(this.worker, "message", { signal })) as [Decoded])[0];
    } catch (error) {
      await this.close();
      return { error: signal?.aborted ? `not finished after ${String(this.timeoutSeconds)} s` : reasonOf(error) };
    }
  }

  async close(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }
}
