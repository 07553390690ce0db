import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { analyse } from "../../../generator/analysis/analyse.js";
import { SourceText } from "../../../generator/document/source-text.js";
import { emit } from "../../../generator/emit/emit.js";
import { bundle } from "../../../generator/engines/bundle.js";
import { compileWasm, STATIC_PAGES } from "../../../generator/engines/compile-wasm.js";
import { Sources } from "../../../generator/engines/sources.js";
import { attemptCode } from "../../../generator/grammar/parser.js";
import { MOST_PAGES } from "../../../runtime/core/memory-limit.js";
import { SpecEngine } from "../../../runtime/decoder/spec-engine.js";
import { WasmMemory } from "../../../runtime/decoder/wasm-memory.js";
import { temporaryFolder } from "../../support/index.js";

/** Reads bits, so that analysis knows no more of an input than its width. */
const TAKE = `
  take( n ) {
    x = 0
    for ( i = 0; i < n; i++ )
      x = 2 * x + read_bit( )
    return x
  }`;

/** A program of these pseudocode functions. It starts at `open_bitstream_unit`. */
export function programOf(code) {
  const at = { file: "trial.md", line: 1, column: 1 };
  const attempt = attemptCode(SourceText.of(code + TAKE, at));
  if ("error" in attempt) throw attempt.error;
  const processes = attempt.result.map((item) => ({
    ...item,
    kind: item.name === "take" ? "descriptor" : "function",
    section: "1.1",
    outputs: [],
  }));
  const sections = [{ number: "1.1", title: "Trial", anchor: "trial", at }];
  return { sections, constants: [], tables: [], processes, semantics: [], rules: [] };
}

export function analysed(code, storage = "") {
  const file = join(temporaryFolder(), "storage.yaml");
  writeFileSync(file, `version: 1\n${storage}`);
  return analyse(programOf(code), file);
}

async function specEngine(sources, model) {
  const text = await bundle(`export * from "./generated/spec/index.js";`, sources);
  const definitions = await import(/* @vite-ignore */ `data:text/javascript;base64,${btoa(text)}`);
  return new SpecEngine({ model, State: definitions.State, definitions }, {});
}

async function fastEngine(sources, model) {
  const { addresses, end } = JSON.parse(sources.generated.get("fast/layout.json"));
  const entry = `
    export { open_bitstream_unit } from "./generated/fast/index";
    export { beginObu } from "./runtime/core/wasm/bit-reader";`;
  const memory = new WebAssembly.Memory({ initial: STATIC_PAGES, maximum: MOST_PAGES, shared: true });
  const fail = () => {
    throw new Error("the program faulted");
  };
  const imports = { env: { memory }, host: { pastEnd: fail, outOfMemory: fail } };
  const { exports } = (await WebAssembly.instantiate(await compileWasm(sources, [], end, entry), imports)).instance;
  const variables = new WasmMemory(memory, model, addresses);
  return {
    decodeObu(bytes) {
      variables.view("u8", exports.beginObu(bytes.length), bytes.length).set(bytes);
      exports.open_bitstream_unit(bytes.length);
    },
    get: (name, ...indices) => variables.get(name, indices),
  };
}

/** The program in both engines, and their source. */
export async function compile(code, storage) {
  const files = emit(analysed(code, storage));
  const sources = new Sources(files);
  const model = await sources.model();
  return { files, engines: { spec: await specEngine(sources, model), fast: await fastEngine(sources, model) } };
}
