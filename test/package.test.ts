import { cpSync, existsSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import {
  expectedMd5,
  fixture,
  mustRun,
  needing,
  root,
  specDirectory,
  specText,
  temporaryFolder,
  tool,
} from "./support/index.js";

const LONG = 600_000;
const user = `
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { decodeFrames, type Frame } from "av1spec";
const hash = createHash("md5");
const add = (frame: Frame) => hash.update(frame.data);
for await (const frame of decodeFrames(readFileSync(process.argv[2]))) add(frame);
// @ts-expect-error There is no such engine.
void (() => decodeFrames(new Uint8Array(), { engine: "quick" }));
console.log(hash.digest("hex"));`;

/** Installs the package in an empty folder, and decodes there with the command and with the typed library. */
function installAndUse(location: string) {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  mustRun("npm", ["install", "--engine-strict", "--prefer-offline", "--no-audit", "--no-fund", location], {
    cwd,
    timeout: LONG,
  });
  const command = (...args) =>
    mustRun(join(cwd, "node_modules/.bin/av1spec"), args, {
      cwd,
      timeout: LONG,
      env: { AV1SPEC_CACHE_DIR: join(cwd, "cache") },
    }).stdout;
  expect(command("decode", fixture("tiny.ivf"), "--md5")).toContain(expectedMd5("tiny.ivf"));
  expect(command("inspect", "--export", "-")).toContain("<title>av1spec inspector");

  writeFileSync(join(cwd, "user.ts"), user);
  const types = ["--types", "node", "--typeRoots", join(root, "node_modules/@types")];
  mustRun(join(root, "node_modules/.bin/tsc"), ["user.ts", "--strict", "--module", "nodenext", ...types], { cwd });
  expect(mustRun(process.execPath, ["user.js", fixture("tiny.ivf")], { cwd }).stdout).toBe(
    `${expectedMd5("tiny.ivf")}\n`,
  );
  return command;
}

// These build the package afresh and fetch its dependencies, which takes minutes.
const wanted = { name: "AV1SPEC_TEST_PACKAGE=1", present: Boolean(process.env.AV1SPEC_TEST_PACKAGE) };

/** A copy of the working tree as git sees it. Building there leaves dist/ alone, which other tests are running. */
function copyOfSources() {
  const folder = temporaryFolder();
  const files = mustRun("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: root }).stdout;
  for (const file of files.split("\0").filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(folder, file));
  }
  return folder;
}

needing(wanted, tool("git"), specText).describe("the package", () => {
  test("works when installed from a git URL", { timeout: LONG }, () => {
    const cwd = copyOfSources();
    const identity = ["-c", "user.name=test", "-c", "user.email=test@example.org"];
    for (const args of [["init"], ["add", "."], ["commit", "-m", "Sources"]])
      mustRun("git", [...identity, ...args], { cwd });
    installAndUse(`git+${pathToFileURL(cwd).href}`);
  });

  test("works when installed from its tarball, with another copy of the specification too", { timeout: LONG }, () => {
    const cwd = copyOfSources();
    symlinkSync(join(root, "node_modules"), join(cwd, "node_modules"));
    const tarball = mustRun("npm", ["pack", "--silent"], { cwd, timeout: LONG }).stdout.trim().split("\n").at(-1);
    const command = installAndUse(join(cwd, tarball));
    const options = ["--md5", "--spec", specDirectory];
    expect(command("decode", fixture("tiny.ivf"), ...options)).toContain(expectedMd5("tiny.ivf"));
  });
});
