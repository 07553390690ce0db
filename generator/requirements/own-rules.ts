import type { Section } from "../document/blocks.js";
import type { Position, Statement } from "../grammar/ast.js";
import { printExpression } from "../grammar/print.js";
import { rewriteStatements } from "../grammar/walk.js";
import { SpecificationError } from "../specification-error.js";
import type { Entries } from "./entries.js";
import type { Requirement } from "./find-requirements.js";
import { type RuleBook, stale } from "./rule-book.js";

function sectionTitled(sections: Section[], title: string | undefined, at: Position): string {
  const section = sections.find((each) => each.title === title);
  if (!section) throw stale(at, `no section is titled "${title}"`);
  return section.number;
}

/** Lists the rules that spec/requirements words itself, and those that it says cannot be tested. */
export function listOwnRules(book: RuleBook, entries: Entries, found: Requirement[], sections: Section[]): void {
  for (const { id, text, section: title, message, severity, optional, position } of entries.rules) {
    const sentence = text.flatMap((wanted) => found.filter(({ fingerprint }) => fingerprint === wanted)).at(0);
    if (text.length > 0 && !sentence) {
      if (optional) continue;
      throw stale(position, `the sentence that ${id} stands for has changed or gone`);
    }
    const section = sentence && !title ? sentence.section.number : sectionTitled(sections, title, position);
    book.list({ id, section, message, severity, testedBy: "checker" }, sentence?.text.at() ?? position);
  }
  for (const { text, reason, optional, position } of entries.untested) {
    for (const fingerprint of text) {
      const sentence = found.find((each) => each.fingerprint === fingerprint);
      if (sentence) listUntested(book, sentence, reason);
      else if (!optional) throw stale(position, `the sentence ${fingerprint} has changed or gone`);
    }
  }
}

export function listUntested(book: RuleBook, { fingerprint, section, text }: Requirement, reason: string): void {
  const id = book.freshId(`untested.${fingerprint}`);
  book.list({ id, section: section.number, message: reason, severity: "notice", testedBy: "nothing" }, text.at());
}

/**
 * Turns each `require( rule, test, shown... )` into its statement. The rule's id is spelled with underscores, to
 * make it a name. A test goes if this revision lacks its rule.
 */
function withRequires(body: Statement[], book: RuleBook, entries: Entries): Statement[] {
  return rewriteStatements(body, (statement) => {
    if (statement.kind !== "invoke" || statement.name !== "require") return statement;
    const { args, at } = statement;
    const [first, test, ...shown] = args;
    const rule =
      args.length > 1 && entries.rules.find(({ id }) => id.replace(/\W/g, "_") === printExpression(first))?.id;
    if (!rule) throw new SpecificationError("requirements", at, 'require takes the id of one of "rules", and a test');
    return book.has(rule) ? { kind: "require", rule, test, shown, at } : [];
  });
}

/** Adds the functions of spec/requirements, and the pseudocode that it has for places in the text's own processes. */
export function addOwnCode(book: RuleBook, entries: Entries, sections: Section[]): void {
  for (const entry of entries.code) {
    const { items } = entry;
    for (const item of items) {
      if (item.kind !== "function") continue;
      const { name, parameters, at } = item;
      const section = sectionTitled(sections, entry.section, entry.position);
      const body = withRequires(item.body, book, entries);
      if (book.processes.has(name)) throw stale(at, `the specification now has its own ${name}`);
      book.processes.set(name, { name, kind: "function", section, at, parameters, outputs: [], body });
    }
    const statements = items.flatMap((item) => (item.kind === "statement" ? [item.statement] : []));
    if (statements.length > 0 && !book.insert(entry, () => withRequires(statements, book, entries))) {
      throw stale(entry.position, `${entry.in ?? "the entry"} has no such place for this code`);
    }
  }
}
