import { expect, test } from "vitest";
import { lint, newFindings } from "../../generator/lint/lint.js";
import { amendments, type Edit, miniature } from "./miniature.js";

const linted = (...edits: Edit[]) => lint(miniature(...edits), { amendments });
const baseline = linted();
const shown = (findings: typeof baseline) =>
  findings.map(({ at, rule, message }) => `${at.file}:${at.line}: ${message} [${rule}]`);

test("the miniature has only its known fault", () => {
  expect(
    shown(baseline).filter((line) => !line.includes("open_bitstream_unit is never used") && !line.includes("Total")),
  ).toEqual(["semantics.md:12: flicker-full-stop: A full stop follows the name. [erratum]"]);
  expect(shown(lint(miniature(), { amendments, withoutErrata: true }))).toContain(
    'semantics.md:12: "FLICKER." is not the name of a constant [unreadable]',
  );
});

test.each<[string, ...Edit[]]>([
  ["decoding.md:40: levle is never defined or set [undefined-name]", ["level * 3", "levle * 3"]],
  [
    "syntax.md:17: dim_lamps is called but never defined [undefined-name]",
    ["light_lamps( lamp_count_minus_1 + 1 )", "light_lamps( 1 )\n| dim_lamps( )"],
  ],
  [
    "symbols.md:9: SPARE is never used [unused-name]",
    ["Highest brightness", "Highest brightness\n| `SPARE` | 1 | Nothing"],
  ],
  [
    "decoding.md:11: spare is given a value in light_lamps but never read [unused-name]",
    ["The variable Total", "Set spare to 1. The variable Total"],
  ],
  [
    "decoding.md:11: light is read before it is set [read-before-set]",
    ["set equal to 0.\n\nThe following", "set equal to light.\n\nThe following"],
  ],
  [
    "decoding.md:11: start is not set on every path to here [maybe-unset]",
    ["The variable Total", "If count is 1, set start to 1. Set Total to start. The variable Total"],
  ],
  ["syntax.md:16: light_lamps takes 1 arguments but is given 2 [arguments]", ["+ 1 )", "+ 1, 0 )"]],
  ["decoding.md:15: dimming_process takes 2 inputs but is given 1 [arguments]", ["[ i ] and i", "[ i ]"]],
  ["decoding.md:53: Flicker_Gain has 3 entries here, where its size calls for 4 [table-size]", ["4, 7 }", "4 }"]],
  [
    "parsing.md:38: Glow_Cdf has 3 entries here, where its size calls for 4 [table-size]",
    ["32768, 0 },\n  { 4096", "32768 },\n  { 0, 4096"],
  ],
  [
    "parsing.md:38: this row of Glow_Cdf must rise to 32768 and end with 0 [cdf-values]",
    ["8192, 16384", "16384, 8192"],
  ],
  ["syntax.md:10: lamp_level has no semantics [no-semantics]", ["**lamp_level[ i ]**", "The level"]],
  ["syntax.md:8: lamp_style has no entry in CDF selection [no-cdf]", [/(@@lamp_style +\|) f\(2\)/, "$1 S()"]],
  ["decoding.md:15: section 4.2 links to #dimmer, which no heading has [broken-link]", ["#dimming-process", "#dimmer"]],
  [
    "decoding.md:42: section 7 is not in section.links.md [broken-link]",
    ["neighbours.", "neighbours, see [section 7][]."],
  ],
  [
    "symbols.md:9: MAX_LAMPS is already defined at symbols.md:7 [duplicate]",
    ["Highest brightness", "Highest brightness\n| `MAX_LAMPS` | 1 \\<\\< 2 |"],
  ],
  ['decoding.md:45: lamp_style == STEADY cannot hold after "Otherwise" [contradiction]', ["to FLICKER)", "to STEADY)"]],
])("%s", (finding, ...edits) => {
  expect(shown(newFindings(linted(...edits), baseline))).toContain(finding);
});

test("findings that have only moved are not new", () => {
  expect(newFindings(linted(["### Row semantics", "### Row semantics\n\nRows are straight."]), baseline)).toEqual([]);
});
