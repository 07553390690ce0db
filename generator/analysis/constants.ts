import type { BinaryOperator, Expression, Position, Program } from "../grammar/ast.js";
import { accessPath } from "../grammar/walk.js";
import { SpecificationError } from "../specification-error.js";

export interface TableValues {
  name: string;
  section: string;
  at: Position;
  counts: number[];
  values: number[];
}

const OPERATIONS: Record<BinaryOperator, (a: bigint, b: bigint) => bigint | boolean> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "&&": (a, b) => a !== 0n && b !== 0n,
  "||": (a, b) => a !== 0n || b !== 0n,
};

/** The values of a revision's constants and tables. */
export class Constants {
  readonly values = new Map<string, number>();
  readonly tables = new Map<string, TableValues>();
  private readonly pending: Map<string, () => void>;

  constructor({ constants, tables }: Pick<Program, "constants" | "tables">) {
    this.pending = new Map();
    for (const { name, value } of constants) {
      this.pending.set(name, () => this.values.set(name, this.evaluate(value)));
    }
    for (const { name, section, at, dimensions, values } of tables) {
      this.pending.set(name, () => {
        const counts = dimensions.map((dimension) => this.evaluate(dimension));
        const size = counts.reduce((product, count) => product * count, 1);
        if (size !== values.length) {
          throw new SpecificationError("constants", at, `${name} has ${values.length} values but room for ${size}`);
        }
        const numbers = values.map((value) => (typeof value === "number" ? value : this.evaluate(value)));
        this.tables.set(name, { name, section, at, counts, values: numbers });
      });
    }
    for (const name of this.pending.keys()) this.settle(name);
  }

  evaluate(expression: Expression): number {
    const value = this.tryEvaluate(expression);
    if (value === undefined) throw new SpecificationError("constants", expression.at, "this has no constant value");
    return value;
  }

  /** Undefined if the value depends on a variable. */
  tryEvaluate(expression: Expression): number | undefined {
    switch (expression.kind) {
      case "number":
        return expression.value;
      case "name":
        this.settle(expression.name);
        return this.values.get(expression.name);
      case "index":
        return this.entry(expression);
      case "unary": {
        const operand = this.tryEvaluate(expression.operand);
        if (operand === undefined) return undefined;
        return { "-": 0 - operand, "!": Number(operand === 0), "~": -1 - operand }[expression.operator];
      }
      case "binary": {
        const left = this.tryEvaluate(expression.left);
        const right = left === undefined ? undefined : this.tryEvaluate(expression.right);
        if (left === undefined || right === undefined) return undefined;
        if (right === 0 && "/%".includes(expression.operator)) return undefined;
        if (Math.abs(right) > 1023 && ["<<", ">>"].includes(expression.operator)) return undefined;
        return Number(OPERATIONS[expression.operator](BigInt(left), BigInt(right)));
      }
      default:
        return undefined;
    }
  }

  private entry(expression: Expression): number | undefined {
    const { name = "", indices } = accessPath(expression);
    this.settle(name);
    const table = this.tables.get(name);
    if (table?.counts.length !== indices.length) return undefined;
    const flat = indices.reduce((sum, index, axis) => sum * table.counts[axis] + (this.tryEvaluate(index) ?? NaN), 0);
    return table.values[flat];
  }

  /** Definitions may use later ones. One that uses itself finds no value. */
  private settle(name: string): void {
    const define = this.pending.get(name);
    this.pending.delete(name);
    define?.();
  }
}
