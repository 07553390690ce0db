import type { Command } from "commander";

interface CommandModule {
  /** Adds the command's arguments, options and action. */
  define(command: Command): void;
}

/** Every command, in the order of the help. Only the one that runs is loaded, which keeps start-up short. */
export const commands: [name: string, summary: string, load: () => Promise<CommandModule>][] = [
  // Decoding

  // Looking inside a stream

  // Conformance

  // The specification
  ["generate", "compile the specification into the decoder's sources", () => import("./commands/generate.js")],

  // Test suites
];
