import type { Statement } from "../grammar/ast.js";
import type { ClauseOf } from "../grammar/clause.js";
import { name, number } from "../grammar/nodes.js";
import type { Library } from "./library.js";

/**
 * Turns a step which repeats the steps just before it into a loop of at most two rounds.
 * `starts` has the index in `body` of each step of the list so far, the repeating one last.
 */
export function repeatSteps(library: Library, clause: ClauseOf<"repeat">, body: Statement[], starts: number[]): void {
  const { first, last, at } = clause;
  if (first < 1 || first > last || last !== starts.length - 1) {
    const advice = `This is step ${starts.length}, so the repeated steps must end with step ${starts.length - 1}.`;
    library.fail(at, `cannot repeat steps ${first} to ${last}`, advice);
    return;
  }
  const repeating = body.splice(starts[last]);
  const [guard] = repeating;
  if (repeating.length === 1 && guard.kind === "if") guard.alternate.push({ kind: "break", at });
  const once: Statement = {
    kind: "if",
    test: name("repeated", at),
    consequent: [{ kind: "break", at }],
    alternate: [],
    at,
  };
  const steps = [...body.splice(starts[first - 1]), once, ...repeating];
  body.push({ kind: "range", variable: "repeated", from: number(0, at), to: number(1, at), body: steps, at });
}
