// `av1spec generate`, from the sources: the command itself cannot be built before generated/ exists.
import { existsSync } from "node:fs";
import { Command } from "commander";
import { packagePath } from "../generator/package-root.js";
import { define } from "../runtime/cli/commands/generate.js";
import { reportFailure } from "../runtime/cli/failure.js";
import { standardOutput } from "../runtime/cli/output.js";

const besideRepository = packagePath("..", "shared", "av1-spec", "master");
if (!existsSync(packagePath("spec", "upstream")) && existsSync(besideRepository)) {
  process.env.AV1SPEC_SPEC_DIR ??= besideRepository;
}

const command = new Command("generate").exitOverride();
define(command);
try {
  await command.parseAsync().finally(() => standardOutput.flush());
} catch (error) {
  process.exitCode = reportFailure(error);
}
