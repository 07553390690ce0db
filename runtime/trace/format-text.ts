import type { Scope, SymbolFacts, TraceEvent } from "./events.js";

const POSITION_WIDTH = 8;
const DESCRIPTOR_COLUMN = 72;
const SECTION_COLUMN = 88;

/** An element or variable as the specification writes it, such as `ref_frame_idx[2]`. */
export function indexedName(name: string, indices: readonly number[]): string {
  return indices.length === 0 ? name : `${name}[${indices.join("][")}]`;
}

function row(position: string, depth: number, body: string, descriptor: string, section: string): string {
  const indented = `${position.padStart(POSITION_WIDTH)}  ${" ".repeat(depth)}${body}`;
  const described = descriptor ? `${indented.padEnd(DESCRIPTOR_COLUMN - 1)} ${descriptor}` : indented;
  return `${described.padEnd(SECTION_COLUMN - 1)} ${section}`;
}

function scopeRow(scope: Scope, { tile, block }: TraceEvent): string {
  const numbers = scope.arguments.flatMap((value, index) =>
    typeof value === "number" ? [`${scope.parameters[index]}=${value}`] : [],
  );
  let body = `${scope.name}(${numbers.join(", ")})`;
  if (scope.name === "decode_tile") body += ` tile ${tile}`;
  if (scope.name === "decode_block" && block) body += ` ${block.width}x${block.height} at ${block.x},${block.y}`;
  return `${row("", scope.depth - 1, body, "", scope.section)}\n`;
}

function bodyOf({ kind, name, indices, value, valueName, bits }: TraceEvent): string {
  if (kind === "gap") return `(${bits} bits)`;
  const assignment = `${indexedName(name, indices)} ${kind === "derived" ? ":=" : "="} ${value}`;
  return valueName === undefined ? assignment : `${assignment} (${valueName})`;
}

function symbolText({ cdf, context, probabilities, range, value }: SymbolFacts): string {
  const name = cdf === undefined ? "cdf" : indexedName(cdf, context);
  return `  range ${range} value ${value} ${name} {${probabilities.join(" ")}}`;
}

/** Gives a function that turns an event into lines for people: its own, after a heading for each scope that it opens. */
export function textFormatter({ links = false } = {}): (event: TraceEvent) => string {
  const open: Scope[] = [];

  const headings = (scope: Scope | undefined, event: TraceEvent): string => {
    if (!scope || open[scope.depth] === scope) return "";
    const outer = headings(scope.parent, event);
    open[scope.depth] = scope;
    return scope.parent ? outer + scopeRow(scope, event) : `OBU ${event.obu}, frame ${event.frame}\n`;
  };

  return (event) => {
    const position = event.kind === "derived" ? "" : String(event.bit);
    let text = headings(event.scope, event);
    text += row(position, event.scope.depth, bodyOf(event), event.descriptor ?? "", event.semantics ?? event.section);
    if (event.symbol) text += symbolText(event.symbol);
    return links ? `${text}  ${event.link}\n` : `${text}\n`;
  };
}
