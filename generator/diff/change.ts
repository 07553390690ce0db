import { diffArrays } from "diff";
import type { Position } from "../grammar/ast.js";

export const changeKinds = ["element", "constant", "table", "process", "requirement", "uncompiled"] as const;

/** One difference in meaning. Its place is in the new revision, or for something removed in the old. */
export interface Change {
  kind: (typeof changeKinds)[number];
  name: string;
  change: "added" | "removed" | "changed";
  section: string;
  at: Position;
  /** Lines that start with "-" or "+", and short remarks. */
  details: string[];
}

/** Something that both revisions may have, with its meaning spelt out in lines. */
export interface Described {
  name: string;
  section: string;
  at: Position;
  lines: string[];
}

export function changedLines(older: string[], newer: string[]): string[] {
  return diffArrays(older, newer, { comparator: (a, b) => a.trim() === b.trim() }).flatMap(
    ({ added, removed, value }) => (added || removed ? value.map((line) => `${added ? "+" : "-"} ${line}`) : []),
  );
}

/** Pairs things by name. `explain` may word a difference better than its lines do. */
export function compareByName<Thing extends Described>(
  kind: Change["kind"],
  older: Thing[],
  newer: Thing[],
  explain = (before: Thing, after: Thing): string[] => changedLines(before.lines, after.lines),
): Change[] {
  const [before, after] = [older, newer].map((things) => new Map(things.map((thing) => [thing.name, thing])));
  const changeTo = ({ name, section, at }: Thing, change: Change["change"], details: string[]): Change => ({
    kind,
    name,
    change,
    section,
    at,
    details,
  });
  const alone = (thing: Thing, sign: string): string[] =>
    kind === "table" ? [] : thing.lines.map((line) => `${sign} ${line}`);
  return [
    ...[...after.values()].flatMap((thing) => {
      const earlier = before.get(thing.name);
      if (!earlier) return changeTo(thing, "added", alone(thing, "+"));
      return earlier.lines.join("\n") === thing.lines.join("\n")
        ? []
        : changeTo(thing, "changed", explain(earlier, thing));
    }),
    ...[...before.values()]
      .filter(({ name }) => !after.has(name))
      .map((thing) => changeTo(thing, "removed", alone(thing, "-"))),
  ];
}
