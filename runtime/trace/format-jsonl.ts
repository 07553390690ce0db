import type { Area, SymbolFacts, TraceEvent } from "./events.js";

export const TRACE_FORMAT = "av1spec-trace";
export const TRACE_VERSION = 1;

/** The first line of a trace. */
export function jsonlHeader(options: { headers: boolean; derived: boolean; symbols: boolean }): string {
  return `${JSON.stringify({ kind: "header", format: TRACE_FORMAT, version: TRACE_VERSION, ...options })}\n`;
}

/** The members of an object, without its braces. */
function members(object: object): string {
  return JSON.stringify(object).slice(1, -1);
}

/** The two parts of a line that depend only on the place in the specification. */
interface Fixed {
  section: string;
  descriptor: string | undefined;
  head: string;
  tail: string;
}

function fixedPartsOf({ kind, name, descriptor, section, semantics, link }: TraceEvent): Fixed {
  const head = kind === "gap" ? members({ kind, process: name }) : `${members({ kind, name })},"value":`;
  return {
    section,
    descriptor,
    head: `{${head}`,
    tail: `,${members({ descriptor, section, semantics, link })},"bit":`,
  };
}

function symbolText({ cdf, context, probabilities, range, value }: SymbolFacts): string {
  const named = cdf === undefined ? "" : `"cdf":"${cdf}","context":[${context.join()}],`;
  return `,"symbol":{${named}"probabilities":[${probabilities.join()}],"range":${range},"value":${value}}`;
}

/** Gives a function that turns an event into one line. It reuses what lines share, as JSON.stringify is too slow. */
export function jsonlFormatter(): (event: TraceEvent) => string {
  const fixedParts = new Map<string, Fixed>();
  const pathEndings = new Map<string, string>();
  let place = "";
  let last: { obu: number; tile: number | undefined; block: Area | undefined } | undefined;

  return (event) => {
    let fixed = fixedParts.get(event.name);
    if (fixed?.section !== event.section || fixed.descriptor !== event.descriptor) {
      fixedParts.set(event.name, (fixed = fixedPartsOf(event)));
    }
    const { obu, frame, tile, block } = event;
    if (last?.obu !== obu || last.block !== block || last.tile !== tile) {
      last = { obu, tile, block };
      place = `,${members({ obu, frame, tile, block })}`;
    }
    const { path } = event.scope;
    let ending = pathEndings.get(path);
    if (ending === undefined) pathEndings.set(path, (ending = [',"path":"', path, '"}\n'].join("")));

    let line = event.kind === "gap" ? fixed.head : `${fixed.head}${event.value}`;
    if (event.valueName !== undefined) line += `,"valueName":"${event.valueName}"`;
    if (event.indices.length > 0) line += `,"indices":[${event.indices.join()}]`;
    line += `${fixed.tail}${event.bit},"bits":${event.bits}${place}`;
    if (event.symbol) line += symbolText(event.symbol);
    return line + ending;
  };
}
