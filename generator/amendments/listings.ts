import { z } from "zod";
import { lineageOf, type Section } from "../document/blocks.js";
import type { Position } from "../grammar/ast.js";
import { readAmendmentFile } from "./amendment-files.js";

/**
 * In "processes" every section is a process. In "definitions" only functions, tables and constants are compiled.
 * "prose" is not compiled at all.
 */
const role = z.enum(["processes", "definitions", "prose"]);
export type Role = z.infer<typeof role>;

/** A section has the role of its nearest listed ancestor. A chapter that is not listed holds definitions. */
export function readRoles(directory: string): (section: Section) => Role {
  const schema = z.strictObject({ version: z.literal(1), sections: z.record(z.string(), role) });
  const roles = new Map(Object.entries(readAmendmentFile(directory, "sections.yaml", schema).content.sections));
  const roleOf = ({ title }: Section): Role | undefined =>
    /\(informative\)/i.test(title) ? "prose" : (roles.get(title) ?? roles.get(title.split(":")[0]));
  return (section) => lineageOf(section).map(roleOf).find(Boolean) ?? "definitions";
}

export interface Description {
  at: Position;
  revisions?: string[];
}

/** The text that only describes although no rule can tell, by fingerprint. */
export function readDescriptions(directory: string): Map<string, Description> {
  const group = z.strictObject({
    section: z.string(),
    reason: z.string().optional(),
    revisions: z.array(z.string()).optional(),
    fingerprints: z.array(z.string()),
  });
  const schema = z.strictObject({ version: z.literal(1), descriptions: z.array(group) });
  const { content, at } = readAmendmentFile(directory, "descriptions.yaml", schema);
  return new Map(
    content.descriptions.flatMap(({ fingerprints, revisions }, index) =>
      fingerprints.map((fingerprint, place): [string, Description] => [
        fingerprint,
        { at: at("descriptions", index, "fingerprints", place), revisions },
      ]),
    ),
  );
}
