// node examples/quantisers.js FILE: one header element of every frame, with the section that explains it.

import { createReadStream } from "node:fs";
import { traceSyntax } from "av1spec";

const options = { headers: true, filter: { names: ["base_q_idx"] } };
for await (const { frame, name, value, link } of traceSyntax(createReadStream(process.argv[2]), options)) {
  console.log(`frame ${frame}: ${name} = ${value}  ${link}`);
}
