// node examples/frame-md5.js FILE: the MD5 of each frame, and where a damaged stream goes wrong.

import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { DecodeError, decodeFrames } from "av1spec";

try {
  for await (const frame of decodeFrames(createReadStream(process.argv[2]))) {
    console.log(createHash("md5").update(frame.data).digest("hex"), `${frame.width}x${frame.height}`);
  }
} catch (error) {
  if (!(error instanceof DecodeError)) throw error;
  console.error(`OBU ${error.obu} breaks section ${error.section}: ${error.reason}`);
  process.exitCode = 1;
}
