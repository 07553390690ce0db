import type { Position } from "./grammar/ast.js";

/** A fault in the specification's text or in spec/, found by one of the generator's passes. */
export class SpecificationError extends Error {
  override readonly name = "SpecificationError";

  constructor(
    readonly pass: string,
    readonly at: Position,
    message: string,
    /** What the editor can do about it. */
    readonly advice?: string,
  ) {
    super(message);
  }
}
