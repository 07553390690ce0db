import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { av1spec, expectedMd5, fixture, fixtureCases, temporaryFolder } from "../../support/index.js";

const cwd = temporaryFolder();
const good = { file: fixture("tiny.ivf"), md5: expectedMd5("tiny.ivf") };

function verify(manifest, ...args) {
  writeFileSync(join(cwd, "manifest.json"), Array.isArray(manifest) ? JSON.stringify(manifest) : manifest);
  return av1spec(["verify", "manifest.json", ...args], { cwd });
}

test.each([["--engine fast --threads 1"], ["--engine fast --threads 2"], ["--engine spec --smaller-than 1000000"]])(
  "the fixtures give aomdec's MD5s with %s",
  (options) => {
    const count = fixtureCases.length - Number(options.includes("spec"));
    const result = av1spec(["verify", fixture("manifest.json"), "--jobs", 1, ...options.split(" ")]);
    expect(result).toMatchObject({ status: 0, stdout: `${count} passed, 0 failed\n`, stderr: "" });
  },
);

test("each kind of failure is listed, and stays text in the JUnit report", () => {
  writeFileSync(join(cwd, 'a<"&>.ivf'), "not a stream");
  const cases = [good, { ...good, md5: "0".repeat(32) }, { ...good, outputBytes: 1 }, { ...good, file: 'a<"&>.ivf' }];
  const { status, stdout } = verify(
    [...cases, { ...good, file: "gone\x1b.ivf" }],
    "--junit",
    "report.xml",
    "--jobs",
    2,
  );
  expect(status).toBe(1);
  for (const part of [
    `the MD5 is ${good.md5}, not 000`,
    "4608 bytes, not 1",
    "not an AV1 stream",
    "gone\\x1b.ivf: cannot read",
  ]) {
    expect(stdout).toContain(part);
  }
  expect(stdout).toMatch(/\n1 passed, 4 failed\n$/);
  const report = readFileSync(join(cwd, "report.xml"), "utf8");
  expect(report).toContain('tests="5" failures="3" errors="1"');
  expect(report).toContain('name="a&#60;&#34;&#38;&#62;.ivf"');
});

test("the shards together hold each selected case once", () => {
  const names = ["1/3", "2/3", "3/3"].flatMap((shard) => {
    const { stdout } = av1spec([
      "verify",
      fixture("manifest.json"),
      "--filter",
      "8bit-",
      "--shard",
      shard,
      "--verbose",
      "-j1",
    ]);
    return stdout.match(/8bit-\w+/g);
  });
  expect(names.sort()).toEqual(["8bit-420", "8bit-422", "8bit-444", "8bit-mono"]);
});

test("a case that overruns is stopped, and fails", () => {
  const long = Buffer.concat([
    readFileSync(fixture("sample.ivf")),
    ...Array(200).fill(readFileSync(fixture("sample.ivf")).subarray(32)),
  ]);
  writeFileSync(join(cwd, "long.ivf"), long);
  const { stdout } = verify([{ ...good, file: "long.ivf" }], "--engine", "spec", "--timeout", 1);
  expect(stdout).toBe("FAIL long.ivf: not finished after 1 s\n0 passed, 1 failed\n");
});

test.each(["utf8", "utf16le"] as const)("a manifest may be %s with a byte-order mark, in capitals", (encoding) => {
  const text = `\ufeff${JSON.stringify([{ ...good, md5: good.md5.toUpperCase() }])}\r\n`;
  expect(verify(Buffer.from(text, encoding)).status).toBe(0);
});

test.each([
  ["[{", [], "is not JSON"],
  [[], [], "at least one case"],
  [[good, { ...good, md5: "abc" }], [], 'case 2: "md5": expected 32 hexadecimal digits'],
  [[{ ...good, filmGrain: "no" }], [], 'case 1: "filmGrain"'],
  [[good], ["--filter", "absent"], "none of the 1 cases"],
  [[good], ["--shard", "0/2"], "from 1 to N"],
  [[good], ["--junit", "manifest.json"], "it is the input"],
])("%j %j is wrong usage", (manifest, args, message) => {
  expect(verify(manifest, ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
