/** A shared WebAssembly memory has to declare how far it may grow: to 2 GiB. */
export const MOST_PAGES = 32768;
