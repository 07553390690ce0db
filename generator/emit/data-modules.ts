import { type StatementStructures, StructureKind, VariableDeclarationKind } from "ts-morph";
import type { Analysis } from "../analysis/analyse.js";
import type { TableValues } from "../analysis/constants.js";
import { isWide } from "../analysis/ranges/interval.js";
import { type Dialect, TYPED_ARRAYS } from "./dialect.js";

const VALUES_PER_LINE = 16;

export function exportedConstant(
  name: string,
  initializer: string,
  type?: string,
  comment?: string,
): StatementStructures {
  return {
    kind: StructureKind.VariableStatement,
    isExported: true,
    declarationKind: VariableDeclarationKind.Const,
    declarations: [{ name, initializer, type }],
    leadingTrivia: comment && `${comment}\n`,
  };
}

export function writeConstants({ constants }: Analysis, dialect: Dialect): StatementStructures[] {
  return [...constants.values].map(([name, value]) =>
    exportedConstant(name, `${value}`, dialect.numberType(isWide({ low: value, high: value }))),
  );
}

/** Both engines take their table values from here. */
export function writeTables({ constants, variables }: Analysis): StatementStructures[] {
  return [...constants.tables.values()].map((table) => {
    const type = TYPED_ARRAYS[variables.byKey.get(table.name)?.type ?? "i32"];
    const comment = `\n// Section ${table.section}: ${table.counts.map((count) => `[${count}]`).join("")}\n// prettier-ignore`;
    return exportedConstant(table.name, `new ${type}([\n${rowsOf(table).join("\n")}\n])`, undefined, comment);
  });
}

/** One innermost row to a line where that fits, so that a change shows as a small difference. */
function rowsOf({ counts, values }: TableValues): string[] {
  const rowLength = counts.at(-1) ?? 1;
  const lines: string[] = [];
  const perLine = rowLength <= VALUES_PER_LINE + 1 ? rowLength : VALUES_PER_LINE;
  for (let row = 0; row < values.length; row += rowLength) {
    for (let at = row; at < row + rowLength; at += perLine) {
      lines.push(`  ${values.slice(at, Math.min(at + perLine, row + rowLength)).join(", ")},`);
    }
  }
  return lines;
}
