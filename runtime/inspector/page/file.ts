import { batch, computed, effect, signal } from "@preact/signals";
import { proxy, wrap, type Remote } from "comlink";
import type { FrameEntry, FrameRequest, OpenedFile, Session, SpecificationText } from "../protocol.js";
import type { FileWorker } from "../worker/main.js";
import * as state from "./state.js";

/** The worker's bundle. It is inside the page, since a page opened from a disk may load no other script. */
declare const WORKER_SOURCE: string;

/** For this many milliseconds a preview is held back, since it would only flash by if the full view is quick. */
const PATIENCE = 200;

const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
let workers: Worker[] = [];
let enginesUrl: string | undefined;
const analyser = signal<{ remote: Remote<FileWorker>; quick: Remote<FileWorker> }>();

function showFault(error: unknown): void {
  state.activity.value = undefined;
  state.fileFault.value ??= error instanceof Error ? error.message : String(error);
}

async function startWorker(file: OpenedFile): Promise<Remote<FileWorker>> {
  const worker = new Worker(workerUrl);
  worker.addEventListener("error", (event) => showFault(event.message || "The decoder could not be started."));
  workers.push(worker);
  return await new (wrap<typeof FileWorker>(worker))(file);
}

async function load(name: string, file: OpenedFile): Promise<void> {
  for (const worker of workers) worker.terminate();
  workers = [];
  batch(() => {
    analyser.value = state.view.value = state.report.value = state.fileFault.value = undefined;
    state.row.value = state.activity.value = undefined;
    state.entries.value = [];
    state.summary.value = [];
    state.isSurveyed.value = false;
    state.fileName.value = name;
  });
  document.title = `${name} · av1spec`;

  const [whole, remote, quick] = await Promise.all([file, file, file].map(startWorker));
  analyser.value = { remote, quick };
  state.sections.value = await whole.sections();
  const append = (more: FrameEntry[]): void => void (state.entries.value = state.entries.value.concat(more));
  await whole.survey(proxy(append)).catch(showFault);
  state.isSurveyed.value = true;
  state.goToFrame(state.frame.value);
  state.summary.value = await whole.summary().catch(() => []);
  const showProgress = (units: number): void => {
    if (typeof state.report.value !== "object") state.report.value = `Checked ${units} temporal units so far.`;
  };
  state.report.value = await whole.check(proxy(showProgress));
}

export function openFile(content: File): void {
  // The address may already name a frame and a block of the first file.
  if (state.fileName.value !== undefined) [state.frame.value, state.point.value] = [0, undefined];
  load(content.name, { content, choices: {}, enginesUrl }).catch(showFault);
}

async function fetchJson(path: string): Promise<unknown> {
  return (await fetch(path)).json();
}

/** Opens the file that `av1spec inspect` serves, if that is where the page came from. */
export async function openServedFile(): Promise<void> {
  if (document.documentElement.dataset.served === undefined) return;
  const { name, size, choices, hasEngines, hasText } = (await fetchJson("session.json")) as Session;
  enginesUrl = hasEngines ? new URL("engines/", location.href).href : undefined;
  load(name, { content: { url: new URL("file", location.href).href, size }, choices, enginesUrl }).catch(showFault);
  if (hasText) state.specificationText.value = (await fetchJson("specification.json")) as SpecificationText;
}

function requestFor(frame: number, entries: FrameEntry[]): FrameRequest {
  const source = entries[frame].facts?.picture ?? frame;
  const start = entries.findLastIndex(
    ({ facts }, index) => index <= source && facts?.type === "KEY_FRAME" && facts.shown && !facts.showExisting,
  );
  return {
    frame,
    source,
    start: Math.max(start, 0),
    lastObus: entries.slice(0, frame + 1).map((entry) => entry.lastObu),
  };
}

/** Keeps the frame and the block on show in step with the user's choice. */
export function followChoices(): void {
  const isListed = computed(() => state.frame.value < state.entries.value.length);
  effect(() => {
    const frame = state.frame.value;
    if (!analyser.value || !isListed.value) return;
    const { remote, quick } = analyser.value;
    const request = requestFor(frame, state.entries.peek());
    let isWanted = true;
    const report = (reached: number): void => {
      if (isWanted)
        state.activity.value = `Analysing frame ${reached}${reached < frame ? `, on the way to ${frame}` : ""}`;
    };
    report(frame);
    const patience = new Promise((resolve) => setTimeout(resolve, state.view.peek()?.isPreview ? 0 : PATIENCE));
    void Promise.all([quick.preview(request), patience]).then(([preview]) => {
      if (isWanted && preview) state.view.value = preview;
    });
    remote
      .view(request, proxy(report))
      .then((view) => {
        if (!isWanted) return;
        isWanted = false;
        batch(() => {
          state.view.value = view;
          state.activity.value = undefined;
        });
      })
      .catch(showFault);
    return () => void (isWanted = false);
  });

  effect(() => {
    const [view, block] = [state.view.value, state.block.value];
    state.blockDetail.value = undefined;
    if (!view || !block) return;
    let isWanted = true;
    analyser
      .peek()
      ?.remote.block(view.source, view.blocks.indexOf(block))
      .then((detail) => isWanted && (state.blockDetail.value = detail), showFault);
    return () => void (isWanted = false);
  });
}
