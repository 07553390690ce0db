/** Statements that passes add to the tree and only the emitter knows. No name in the text can look like them. */
export const Intrinsic = {
  /** Before writing to grids that may share their storage: the grid variable. */
  own: "%own",
  /** Target grid, source grid, rows, columns. */
  copyGrid: "%copyGrid",
  /** First entry, value, count, rows: a run of entries along the last index, in a grid for several rows. */
  fill: "%fill",
  /** A part of one column of a grid, columns, rows: copies it to the same part of each column of that area. */
  repeat: "%repeat",
} as const;

/** What a frame-sized array holds where the current frame has not written, if the text asks. */
export const UNWRITTEN = -128;
