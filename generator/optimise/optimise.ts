import type { Analysis } from "../analysis/analyse.js";
import { expandWholeArrays } from "../analysis/whole-arrays.js";
import type { Process, Statement } from "../grammar/ast.js";
import { FillPass } from "./fills.js";

/** The body that one engine runs. Every pass keeps what the process computes, for any revision of the text. */
export function optimisedBody(analysis: Analysis, process: Process, engine: "spec" | "fast"): Statement[] {
  const filled = new FillPass(analysis, process, engine).run(process.body);
  return expandWholeArrays(process, filled, analysis.variables);
}
