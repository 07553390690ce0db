/** A process's argument: a number, a flat array, or frame-sized storage. */
export type Argument = number | object;

/** Runs in place of a process. `run` is the process itself, and may be called with other arguments or not at all. */
export type Interceptor = (args: Argument[], run: (...args: Argument[]) => unknown) => unknown;

/** What the spec engine tells an observer. Sites and rules are indices into the lists of its model. */
export interface Hooks {
  /** A syntax element is about to be read. Indices that it does not have are 0. */
  beginElement?(site: number, index0: number, index1: number): void;
  endElement?(site: number, value: number): void;
  /** A symbol is about to be decoded with this CDF, which has not adapted yet. */
  symbol?(cdf: Uint16Array): void;
  derived?(site: number, value: number, indices: number[]): void;
  /** With this hook every rule is tested; without it only the fatal ones. A fatal one throws when the hook returns. */
  violation?(rule: number, values: number[]): void;
}
