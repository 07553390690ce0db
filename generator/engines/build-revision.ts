import { describingErrors } from "../describe-error.js";
import { generateFiles } from "../generate.js";
import { readSpecification } from "../read-specification.js";
import { buildEngine, type EngineName, writeAtomically } from "./build-engines.js";
import { chooseKernels, noticesFor, readKernels } from "./kernels.js";
import { Sources } from "./sources.js";

/** Builds one engine from a copy of the specification into `file`, which also exports the `notices` for its user. */
export async function buildRevision(
  specDirectory: string,
  name: EngineName,
  file: string,
  cache: string,
  lenient: boolean,
): Promise<void> {
  const { program, warnings } = describingErrors(specDirectory, () => readSpecification(specDirectory, { lenient }));
  const sources = new Sources(describingErrors(specDirectory, () => generateFiles(program)));
  const model = await sources.model();
  const choice = chooseKernels(readKernels(), model);
  const engine = await buildEngine(name, { sources, model, kernels: choice.active, cache });
  const notices = [
    ...warnings.map(({ at, message }) => `${at.file}:${at.line}: warning: ${message}`),
    ...noticesFor(choice, name === "fast" ? "fast" : "spec"),
  ];
  writeAtomically(file, `${engine}\nexport const notices = ${JSON.stringify(notices)};\n`);
}
