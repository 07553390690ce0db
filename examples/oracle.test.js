// av1spec as the oracle in another decoder's vitest suite. Here the decoder under test is dav1d: put yours in `decode`.

import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { stagePictures } from "av1spec";
import { expect, test } from "vitest";

const stream = "test/fixtures/intra.ivf";

/** The first frame, with only some of the loop filters. */
function decode(filters) {
  const options = ["--quiet", "--limit", "1", "--inloopfilters", filters, "--muxer", "yuv"];
  return execFileSync("dav1d", [...options, "--input", stream, "--output", "-"]);
}

/** Names the first sample that differs, which says more than two buffers that are not equal. */
function firstDifference(picture, bytes) {
  let at = 0;
  for (const [plane, { width, samples }] of picture.planes.entries()) {
    const wrong = samples.findIndex((sample, index) => sample !== bytes[at + index]);
    if (wrong >= 0) return { plane, x: wrong % width, y: Math.floor(wrong / width), expected: samples[wrong] };
    at += samples.length;
  }
}

test.skipIf(spawnSync("dav1d").error && !process.env.AV1SPEC_NO_SKIPS).each([
  ["reconstruction", "none"],
  ["deblock", "deblock"],
  ["cdef", "norestoration"],
  ["restoration", "all"],
])("the picture after %s is the specification's", async (stage, filters) => {
  const { value: picture } = await stagePictures(readFileSync(stream), { stages: [stage] }).next();
  expect(firstDifference(picture, decode(filters))).toBeUndefined();
});
