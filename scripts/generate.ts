// `av1spec generate`, from the sources: the command itself cannot be built before generated/ exists.
import { Command } from "commander";
import { define } from "../runtime/cli/commands/generate.js";
import { reportFailure } from "../runtime/cli/failure.js";
import { standardOutput } from "../runtime/cli/output.js";
import "./text-beside-repository.js";

const command = new Command("generate").exitOverride();
define(command);
try {
  await command.parseAsync().finally(() => standardOutput.flush());
} catch (error) {
  process.exitCode = reportFailure(error);
}
