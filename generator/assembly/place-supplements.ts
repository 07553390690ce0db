import { withSupplement } from "../amendments/supplements.js";
import type { SpecificationDocument } from "../document/blocks.js";
import type { Library } from "./library.js";
import { fileDefinitions } from "./read-code.js";

/** Adds the supplements that go into a named process or section, and reports those whose place has gone. */
export function placeSupplements(library: Library, document: SpecificationDocument): void {
  for (const supplement of library.supplements) {
    const stale = (what: string): unknown =>
      library.fail(
        supplement.at,
        `supplement ${supplement.id} is stale: ${what}`,
        "Bring it up to date, or remove it.",
      );
    const lost = supplement.sentences.find((fingerprint) => !library.seen.has(fingerprint));
    if (lost) stale(`its sentence ${lost} has changed or gone`);
    if (!supplement.process && !supplement.section) continue;

    const process = library.processes.find(({ name }) => name === supplement.process);
    const section = document.sections.find(
      ({ number, title }) => number === process?.section || title === supplement.section,
    );
    if (!section) {
      stale(`there is no ${supplement.process ?? `section "${supplement.section}"`}`);
      continue;
    }
    const statements = fileDefinitions(library, section, supplement.items);
    library.supplemented.set(supplement, process);
    if (!process) continue;
    const body = withSupplement(process.body, supplement, statements);
    if (body) process.body = body;
    else stale(`${process.name} does not have exactly one statement "${supplement.statement}"`);
  }
}
