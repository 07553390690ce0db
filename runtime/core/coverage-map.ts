/** A line of the specification's sources, or of a supplement in spec/. */
export interface Place {
  section: string;
  file: string;
  line: number;
}

/** A test with two outcomes. `state.branch( i, test )` sets probe 2i when it is false, and 2i + 1 when it is true. */
export interface Decision extends Place {
  process: string;
  /** In the specification's notation. */
  test: string;
  /** A loop's test tells which steps ran, but is not counted as a branch. */
  loop?: true;
  /** For an outcome that no valid stream can have, the reason. */
  never?: { true?: string; false?: string };
}

/** A line that holds a statement: a sentence of English, a row of a syntax table or a line of pseudocode. */
export interface Step extends Place {
  /** It ran if any of these probes is set. */
  probes: number[];
}

/** Where the probes of generated/spec lie in the text. After the decisions' probes comes one for each process. */
export interface CoverageMap {
  decisions: Decision[];
  steps: Step[];
  tables: (Place & { name: string })[];
}
