import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { commands } from "../../../runtime/cli/command-list.js";
import { printable } from "../../../runtime/cli/terminal.js";
import { av1spec, fixture, fixtureBytes, ivfFrames, ivfOf, root } from "../../support/index.js";

test("--version names the specification's commit", () => {
  const { commit } = JSON.parse(readFileSync(join(root, "spec/lock.json"), "utf8")).revisions[0];
  expect(av1spec(["--version"]).stdout).toMatch(new RegExp(`^av1spec \\d+\\.\\d+\\.\\d+ .*${commit}`));
});

test("--help and the manual list every command, and a command's help has examples", () => {
  const { status, stdout } = av1spec(["--help"]);
  const manual = readFileSync(join(root, "docs/command-line.md"), "utf8");
  expect(status).toBe(0);
  expect(commands.filter(([name]) => !stdout.includes(`\n  ${name} `) || !manual.includes(`| \`${name}`))).toEqual([]);
  expect(av1spec(["help", "decode"]).stdout).toMatch(/--frame-md5[^]*Examples:\n {2}av1spec decode/);
});

test.each([[[]], [["decoed"]], [["decode"]]])("%j is wrong usage", (args) => {
  expect(av1spec(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(/Usage:|error:/) });
});

test("text cannot drive the terminal", () => {
  expect(printable("a\x1b]0;b\x07\n\x9b\u202eé")).toBe("a\\x1b]0;b\\x07\\x0a\\x9b\\u202eé");
  expect(av1spec(["decode", "--\x1b[2J"]).stderr).not.toContain("\x1b");
});

// The codec strings follow from the options that the fixtures were encoded with.
test.each([
  ["tiny.ivf", "av01.0.00M.08"],
  ["8bit-mono.ivf", "av01.0.00M.08.1.110.01.01.01.0"],
  ["10bit-420.ivf", "av01.0.00M.10.0.110.09.02.09.0"],
  ["12bit-444.ivf", "av01.2.00M.12.0.000.01.01.01.0"],
])("info gives %s the codec string %s", (name, codec) => {
  expect(JSON.parse(av1spec(["info", fixture(name), "--json"]).stdout)).toMatchObject({
    version: 1,
    format: "ivf",
    codec,
  });
});

test("info tells of a second sequence, and of a cut", () => {
  const input = ivfOf(["tiny.ivf", "odd-size.ivf"].flatMap((name) => ivfFrames(fixtureBytes(name)))).subarray(0, -1);
  const { status, stdout, stderr } = av1spec(["info", "-"], { input });
  expect(stdout).toMatch(
    /Picture +32x32, 8-bit 4:2:0\n[^]*Frame rate +30\nLength +9 temporal units.*\nChanges to +67x35/,
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining("the file ends after")]);
});
