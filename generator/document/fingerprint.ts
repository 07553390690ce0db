import { createHash } from "node:crypto";
import type { SourceText } from "./source-text.js";

/** Ten letters that identify some text, whatever its layout and the numbers of the sections it refers to. */
export function fingerprintOf(...texts: SourceText[]): string {
  const tokens = texts.flatMap(({ text }) => text.replace(/\bsection [A-Z\d][\d.]*/gi, "section").match(/\w+|\S/g));
  const digest = createHash("sha256").update(tokens.join(" ")).digest();
  return String.fromCharCode(...digest.subarray(0, 10).map((byte) => 97 + (byte % 26)));
}
