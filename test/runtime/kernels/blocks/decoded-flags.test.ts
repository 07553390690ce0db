import { expect, test } from "vitest";
import { kernelBench } from "../../../support/kernel-bench.js";
import { seededRandom } from "../../../support/random.js";

test("the decoded flags are cleared as the generated process clears them", async () => {
  const bench = await kernelBench();
  const random = seededRandom(1);
  for (let trial = 0; trial < 300; trial++) {
    const [subsampling_x, subsampling_y] = random.pick([
      [0, 0],
      [1, 0],
      [1, 1],
    ]);
    const size = random.pick([16, 32]);
    const [MiRowEnd, MiColEnd] = [64 + 2 * random.integer(1, 20), 96 + 2 * random.integer(1, 20)];
    bench.assign({ NumPlanes: random.pick([1, 3]), subsampling_x, subsampling_y, MiRowEnd, MiColEnd });
    const [kernel, generated] = ["", "generated_"].map((prefix) => {
      bench.array("BlockDecoded").fill(7);
      bench.call(`${prefix}clear_block_decoded_flags`, 64, 96, size);
      return Buffer.from(bench.array("BlockDecoded"));
    });
    expect(kernel.equals(generated), `trial ${trial}`).toBe(true);
  }
});
