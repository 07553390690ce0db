import type { Model, ProcessInfo } from "../core/model.js";
import type { ObservedEngine } from "../decoder/engine.js";
import { dimensionsOf, indicesOf } from "./cells.js";
import { isSmallVariable } from "./origins.js";

/** The processes outside the syntax tables that set state which later parsing or output depends on. */
export const STATE_PROCESSES = [
  "set_frame_refs",
  "setup_past_independence",
  "load_previous",
  "load_grain_params",
  "reset_grain_params",
  "reference_frame_update_process",
  "reference_frame_loading_process",
  "find_mv_stack",
];

/** The lasting variables that a process writes, itself or through any that it calls but the `excluded`. */
function variablesWritten(model: Model, process: string, excluded: readonly string[]): Set<string> {
  const written = new Set<string>();
  const reached = new Set([process]);
  for (const name of reached) {
    const info = model.processes.find((candidate) => candidate.name === name);
    for (const variable of info?.writes ?? []) written.add(variable);
    for (const callee of info?.calls ?? []) if (!excluded.includes(callee)) reached.add(callee);
  }
  return written;
}

/**
 * Reports what a process leaves behind, since only syntax tables have hooks on their assignments: every scalar that it
 * can write, and each cell of a small array that it has changed.
 */
export function watchState(
  engine: ObservedEngine,
  process: ProcessInfo,
  wanted: () => boolean,
  reporterFor: (name: string) => (value: number, indices: number[]) => void,
): void {
  const { model } = engine;
  const variables = [...variablesWritten(model, process.name, STATE_PROCESSES)]
    .filter((name) => isSmallVariable(model, name) && !/Cdf|_Cdf/.test(name))
    .map((name) => ({ name, dimensions: dimensionsOf(model, name), report: reporterFor(name) }));
  engine.intercept(process.name, (args, run) => {
    if (!wanted()) return run(...args);
    const earlier = variables.map(({ name, dimensions }) => (dimensions.length ? Array.from(engine.array(name)) : []));
    const result = run(...args);
    variables.forEach(({ name, dimensions, report }, index) => {
      if (dimensions.length === 0) {
        report(engine.get(name), []);
        return;
      }
      const cells = engine.array(name);
      earlier[index].forEach((value, cell) => {
        if (cells[cell] !== value) report(cells[cell], indicesOf(dimensions, cell));
      });
    });
    return result;
  });
}
