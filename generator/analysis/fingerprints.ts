import { createHash } from "node:crypto";
import type { Process, Rule } from "../grammar/ast.js";
import { expressionsIn, rewriteStatements } from "../grammar/walk.js";
import { CallGraph } from "./calls.js";
import type { Constants } from "./constants.js";

/** Where a node stands, and how it is labelled or reported, is no part of its meaning. */
const INCIDENTAL = new Set(["at", "step", "section", "rule", "otherwiseTest", "decision"]);

function digest(value: unknown): string {
  const canonical = JSON.stringify(value, (key, inner: unknown) => {
    if (INCIDENTAL.has(key)) return undefined;
    if (typeof inner !== "object" || inner === null || Array.isArray(inner)) return inner;
    return Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
  return createHash("sha256").update(canonical).digest("hex").slice(0, 16);
}

/**
 * A hash for each process of all that decides what it computes: its statements, the constants and tables that it
 * uses, and the same of all that it calls. Left out are the rules that do not stop decoding, and the values of the
 * default CDFs, which kernels only ever copy.
 */
export function fingerprintsOf(processes: Process[], constants: Constants, rules: Rule[]): Map<string, string> {
  const fatal = new Set(rules.filter((rule) => rule.fatal).map((rule) => rule.id));
  const essentials = processes.map((process) => ({
    ...process,
    body: rewriteStatements(process.body, (statement) =>
      statement.kind === "require" && !fatal.has(statement.rule) ? [] : statement,
    ),
  }));
  const tables = new Map(
    [...constants.tables].map(([name, { counts, values }]) => [
      name,
      digest(name.endsWith("_Cdf") ? counts : [counts, values.join()]),
    ]),
  );
  const own = new Map(
    essentials.map((process) => {
      const names = [...expressionsIn(process.body)].flatMap((node) => (node.kind === "name" ? node.name : []));
      return [process.name, digest([process, names.map((name) => constants.values.get(name) ?? tables.get(name))])];
    }),
  );
  const graph = new CallGraph(essentials);
  return new Map(
    essentials.map(({ name }) => [
      name,
      digest([name, [...graph.reachedFrom(name)].sort().map((callee) => own.get(callee))]),
    ]),
  );
}
