import { existsSync, linkSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { av1spec, cliPath, expectedMd5, fixture, fixtureBytes, ivfFrames, ivfOf, md5 } from "../../support/index.js";
import { mustRun, needing, run, temporaryFolder, tool } from "../../support/index.js";

const cwd = temporaryFolder();
const decode = (...args) => av1spec(["decode", ...args], { cwd });
const written = (name) => readFileSync(join(cwd, name));
const tiny = fixture("tiny.ivf");
const TINY_FRAME_BYTES = 32 * 32 * 1.5;

describe("output", () => {
  test("is raw planes, and --md5 is their digest", () => {
    expect(decode(tiny, "-o", "a.yuv", "--md5")).toMatchObject({
      status: 0,
      stdout: `${expectedMd5("tiny.ivf")}  -\n`,
    });
    expect(md5(written("a.yuv"))).toBe(expectedMd5("tiny.ivf"));
  });

  test("--frame-md5 lists the frames that --limit lets through", () => {
    const { bytes } = decode(tiny, "-o", "-");
    const lines = [0, 1].map(
      (n) => `${md5(bytes.subarray(n * TINY_FRAME_BYTES, (n + 1) * TINY_FRAME_BYTES))}  ${n} 32x32\n`,
    );
    expect(decode(tiny, "--frame-md5", "--limit", 2).stdout).toBe(lines.join(""));
  });

  needing(tool("ffmpeg")).test.each(["odd-size.ivf", "8bit-mono.ivf", "10bit-422.ivf", "12bit-444.ivf"])(
    "Y4M of %s gives ffmpeg the same planes",
    (name) => {
      const input = decode(fixture(name), "--format", "y4m", "-o", "-").bytes;
      expect(md5(mustRun("ffmpeg", ["-i", "-", "-f", "rawvideo", "-"], { input }).bytes)).toBe(expectedMd5(name));
    },
  );

  needing(tool("ffmpeg")).test.each([
    ["vertical", "pc", "30000/1001", "pc,left,30000/1001"],
    ["colocated", "tv", "25/2", "tv,topleft,25/2"],
  ])("Y4M carries %s chroma, %s range and a rate of %s", (position, range, rate, probed) => {
    const filter = `av1_metadata=chroma_sample_position=${position}:color_range=${range}`;
    const [numerator, denominator] = rate.split("/").map(Number);
    const plain = ivfOf(ivfFrames(fixtureBytes("tiny.ivf")), { rate: numerator, scale: denominator });
    const input = mustRun("ffmpeg", ["-i", "-", "-c", "copy", "-bsf", filter, "-f", "ivf", "-"], {
      input: plain,
    }).bytes;
    av1spec(["decode", "-", "-o", "a.y4m"], { cwd, input });
    const fields = ["-show_entries", "stream=color_range,chroma_location,r_frame_rate", "-of", "csv=p=0"];
    expect(mustRun("ffprobe", [...fields, "a.y4m"], { cwd }).stdout.trim()).toBe(probed);
  });

  test("Y4M stops with an explanation where the size changes, and a file a frame does not", () => {
    const units = ["tiny.ivf", "odd-size.ivf"].flatMap((name) => ivfFrames(fixtureBytes(name)));
    writeFileSync(join(cwd, "two.ivf"), ivfOf(units));
    const { status, stderr } = decode("two.ivf", "-o", "two.y4m");
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/changes at frame 3, from 32x32 .* to 67x35 .*frame-%d.y4m\n$/),
    ]);
    expect(
      written("two.y4m")
        .toString("latin1")
        .match(/FRAME\n/g),
    ).toHaveLength(3);
    expect(decode("two.ivf", "-o", "part-%02d.y4m").status).toBe(0);
    expect(written("part-08.y4m").toString("latin1")).toMatch(/^YUV4MPEG2 W67 H35 /);
  });

  test("PNG files are numbered from 0, and one name takes one frame", () => {
    const folder = temporaryFolder();
    decode(tiny, "-o", join(folder, "f-%d.png"));
    expect(readdirSync(folder)).toEqual(["f-0.png", "f-1.png", "f-2.png"]);
    expect(decode(tiny, "-o", "one.png")).toMatchObject({ status: 2, stderr: expect.stringContaining("frame-%d.png") });
    expect(written("one.png")).toEqual(readFileSync(join(folder, "f-0.png")));
  });

  needing(tool("ffmpeg")).test.each([
    ["8bit-444.ivf", 8, "170m"],
    ["10bit-420.ivf", 16, "2020_ncl"],
  ])("PNG of %s has ffmpeg's colours", (name, depth, matrix) => {
    const png = PNG.sync.read(decode(fixture(name), "--limit", 1, "--format", "png", "-o", "-").bytes);
    const scaling = ["-vf", `zscale=chromalin=center:matrixin=${matrix},format=gbrp,format=rgba`];
    const { bytes } = mustRun("ffmpeg", ["-i", fixture(name), "-frames", 1, ...scaling, "-f", "rawvideo", "-"]);
    const meanError = bytes.reduce((total, value, at) => total + Math.abs(value - png.data[at]), 0) / bytes.length;
    expect([png.depth, png.data.length]).toEqual([depth, bytes.length]);
    expect(meanError).toBeLessThan(0.05);
  });
});

needing(tool("aomdec")).test.each([
  ["8bit-mono.ivf", "--i420"],
  ["8bit-mono.ivf", "--rawvideo"],
  ["film-grain-10bit.ivf", "--i420 --skip-film-grain"],
  ["annexb.obu", "--rawvideo --annexb --all-layers --oppoint=0"],
  ["12bit-444.ivf", "--rawvideo --limit=2"],
])("stands in for aomdec on %s %s", (name, options) => {
  mustRun("aomdec", [...options.split(" "), fixture(name), "-o", "theirs.yuv"], { cwd });
  expect(av1spec([...options.split(" "), fixture(name), "-o", "ours.yuv"], { cwd }).status).toBe(0);
  expect(md5(written("ours.yuv"))).toBe(md5(written("theirs.yuv")));
});

describe("failure", () => {
  test("of the stream is one line with its place, after the frames before it", () => {
    const { status, stderr, bytes } = av1spec(["decode", "-", "-o", "-"], {
      input: fixtureBytes("tiny.ivf").subarray(0, -2),
    });
    expect([status, bytes.length]).toEqual([1, 2 * TINY_FRAME_BYTES]);
    expect(stderr).toMatch(/^av1spec: OBU \d+ at byte \d+: .+ \(section [\d.]+\)\n$/);
  });

  test("on a file that is not AV1 leaves the output as it was", () => {
    writeFileSync(join(cwd, "kept.yuv"), "precious");
    expect(decode(cliPath, "-o", "kept.yuv")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/not an AV1 stream/),
    });
    expect(written("kept.yuv").toString()).toBe("precious");
  });

  test.each([
    [["missing\x1b[2J.ivf"], "cannot read missing\\x1b[2J.ivf: no such file or directory"],
    [["."], "it is a folder"],
    [[tiny, "-o", "no/such/folder.yuv"], "cannot write no/such/folder.yuv"],
    [[tiny, "--limit", "many"], "must be a whole number"],
    [[tiny, "--track", "2"], "no tracks or items"],
    [[tiny, "--md5", "-o", "-"], "cannot share standard output"],
    [[tiny, "--no-such-option"], "unknown option"],
    [[fixture("8bit-444.ivf"), "--i420", "--md5"], "does not convert"],
  ])("of usage or I/O has status 2: %j", (args, message) => {
    expect(decode(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });

  test("to tell the output from the input loses nothing", () => {
    writeFileSync(join(cwd, "own.ivf"), fixtureBytes("tiny.ivf"));
    linkSync(join(cwd, "own.ivf"), join(cwd, "alias.yuv"));
    expect(decode("own.ivf", "-o", "alias.yuv")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/it is the input/),
    });
    expect(written("own.ivf")).toEqual(fixtureBytes("tiny.ivf"));
  });

  needing({ name: "/dev/full", present: existsSync("/dev/full") }).test("of a full disk is plain", () => {
    const stderr = "av1spec: cannot write /dev/full: no space left on device\n";
    expect(decode(tiny, "-o", "/dev/full")).toMatchObject({ status: 2, stderr });
  });

  needing(tool("bash")).test("of the reader is plain for pictures, and quiet for a listing", () => {
    const intoHead = (...args) =>
      run("bash", ["-o", "pipefail", "-c", '"$@" | head -c 1', "-", process.execPath, cliPath, ...args]);
    const stderr = "av1spec: the reader closed standard output at frame 0\n";
    expect(intoHead("decode", fixture("sample.ivf"), "-o", "-")).toMatchObject({ status: 2, stderr });
    expect(intoHead("trace", fixture("sample.ivf"))).toMatchObject({ status: 0, stderr: "" });
  });
});
