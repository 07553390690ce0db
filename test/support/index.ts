export * from "./fixtures.js";
export * from "./needs.js";
export * from "./paths.js";
export * from "./run.js";
