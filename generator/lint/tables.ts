import { Constants } from "../analysis/constants.js";
import type { Rows } from "../grammar/parser.js";
import type { Specification } from "../read-specification.js";
import { SpecificationError } from "../specification-error.js";
import type { Finding } from "./finding.js";

/** A CDF row ends with this, the probability 1, and then a count of 0. */
const certainty = 1 << 15;

function checkRows(name: string, rows: Rows, counts: number[], constants: Constants): Finding[] {
  const { entries, at } = rows;
  const inner = entries.filter((entry): entry is Rows => typeof entry === "object" && "entries" in entry);
  // As in C, inner braces may be left out.
  const room = inner.length > 0 ? counts[0] : counts.reduce((product, count) => product * count, 1);
  if (entries.length !== room || (inner.length > 0 && (inner.length < entries.length || counts.length === 1))) {
    return [
      {
        rule: "table-size",
        at,
        message: `${name} has ${entries.length} entries here, where its size calls for ${room}`,
      },
    ];
  }
  if (inner.length > 0) return inner.flatMap((row) => checkRows(name, row, counts.slice(1), constants));
  if (!name.endsWith("_Cdf") || counts.length > 1) return [];
  const values = entries.map((entry) =>
    typeof entry === "number" ? entry : "kind" in entry ? (constants.tryEvaluate(entry) ?? NaN) : NaN,
  );
  const rises = values.slice(1, -1).every((value, index) => value >= values[index]);
  if (rises && values.at(-2) === certainty && values.at(-1) === 0) return [];
  return [{ rule: "cdf-values", at, message: `this row of ${name} must rise to ${certainty} and end with 0` }];
}

/** Tables whose contents do not fit their declared size, and rows that are no distribution. */
export function faultyTables({ program, library }: Specification): Finding[] {
  let constants: Constants;
  try {
    constants = new Constants({ constants: program.constants, tables: [] });
  } catch (error) {
    if (!(error instanceof SpecificationError)) throw error;
    return [{ rule: "undefined-name", at: error.at, message: error.message }];
  }
  return library.shapes.flatMap(({ name, dimensions, rows }) => {
    const counts = dimensions.map((dimension) => constants.tryEvaluate(dimension));
    return counts.every((count) => count !== undefined) ? checkRows(name, rows, counts, constants) : [];
  });
}
