import { isRebinding } from "../analysis/effects.js";
import { isNumber } from "../analysis/loops.js";
import { type Access, isGrid, rankOf } from "../analysis/variables.js";
import type { Expression, Statement, StatementOf } from "../grammar/ast.js";
import { SpecificationError } from "../specification-error.js";
import { ArrayStatementWriter } from "./array-statements.js";
import type { FunctionContext } from "./context.js";
import type { Declarations } from "./declarations.js";
import { ExpressionWriter } from "./expressions.js";
import { notation } from "./notation.js";

/** What the fast engine can pass to the host with a fatal violation. */
const SHOWN_VALUES = 4;

export class StatementWriter {
  private readonly expressions: ExpressionWriter;
  private readonly arrays: ArrayStatementWriter;

  constructor(
    private readonly context: FunctionContext,
    private readonly declarations: Declarations,
  ) {
    this.expressions = new ExpressionWriter(context);
    this.arrays = new ArrayStatementWriter(context, this.expressions);
  }

  block(body: Statement[]): string {
    const lines = body.flatMap((statement) => {
      const code = this.statement(statement);
      return code === "" ? [] : [...(statement.step ? [`// Step ${statement.step}`] : []), code];
    });
    return lines.join("\n");
  }

  private statement(statement: Statement): string {
    const { context, expressions } = this;
    const braced = (body: Statement[]): string => `{\n${this.block(body)}\n}`;
    switch (statement.kind) {
      case "assign":
        return this.assignment(statement);
      case "read":
        return this.read(statement);
      case "invoke":
        return (
          this.arrays.invocation(statement) ?? `${expressions.call(statement, statement.name, statement.args).text};`
        );
      case "if": {
        const { test, consequent, alternate } = statement;
        const head = `if (${expressions.decision(test, statement.decision)}) ${braced(consequent)}`;
        if (statement.otherwiseTest)
          return `${head} else {\n// ${notation(statement.otherwiseTest)}\n${this.block(alternate)}\n}`;
        if (alternate.length === 0) return head;
        const chains = alternate.length === 1 && alternate[0].kind === "if";
        return `${head} else ${chains ? this.statement(alternate[0]) : braced(alternate)}`;
      }
      case "for": {
        const [init, update] = [statement.init, statement.update].map((part) => this.statement(part));
        return `for (${init} ${expressions.test(statement.test)}; ${update.slice(0, -1)}) ${braced(statement.body)}`;
      }
      case "while":
        return `while (${expressions.test(statement.test)}) ${braced(statement.body)}`;
      case "doWhile":
        return `do ${braced(statement.body)} while (${expressions.test(statement.test)});`;
      case "break":
        return "break;";
      case "return": {
        const { value } = statement;
        if (!value) return "return;";
        return `return ${context.result.rank > 0 ? expressions.reference(value) : expressions.number(value, context.isWide(context.result))};`;
      }
      case "require":
        return this.requirement(statement);
      case "range":
        throw new Error("ranges are loops by now");
    }
  }

  private target(target: Expression): Access {
    const access = this.context.access(target);
    if (access && !access.variable.isTable) return access;
    throw new SpecificationError("emit", target.at, `${notation(target)} is a constant and cannot be set`);
  }

  private assignment(statement: StatementOf<"assign">): string {
    const { context, expressions } = this;
    const { operator, value } = statement;
    const target = this.target(statement.target);
    if (isRebinding(context.process, statement.target, context.analysis.variables)) {
      return this.store(statement, { ...target }, expressions.reference(value));
    }
    if (rankOf(target) > 0) return this.arrays.assignment(target, value);

    const code = operator
      ? expressions.arithmetic(statement, statement.target, operator, value)
      : expressions.code(value);
    const text = context.dialect.convert(code, context.isWide(target.variable));
    if (context.hasHooks && context.registry.traced.has(target.variable)) {
      const site = context.registry.derivations.indexOf(statement, this.site(target));
      return this.store(statement, target, `state.derive(${[site, text, ...this.indices(target)].join(", ")})`);
    }
    const place = expressions.places.load(target);
    const isCompound = !isGrid(target.variable) && (target.variable.rank === 0 || context.dialect.engine === "spec");
    if (!operator || !isCompound || text !== code.text || !text.startsWith(`(${place} ${operator} `)) {
      return this.store(statement, target, text);
    }
    if (isNumber(value, 1) && (operator === "+" || operator === "-")) return `${place}${operator}${operator};`;
    return `${place} ${operator}= ${text.slice(`(${place} ${operator} `.length, -1)};`;
  }

  private store(statement: Statement, target: Access, value: string): string {
    const { context } = this;
    const keyword = this.declarations.inPlace.get(statement);
    if (target.indices.length > 0) return `${this.expressions.places.store(target, value)};`;
    const name = context.nameOf(target.variable);
    if (!keyword) return `${name} = ${value};`;
    const isAnnotated = context.dialect.engine === "fast" || target.variable.rank > 0;
    return `${keyword} ${name}${isAnnotated ? `: ${context.typeOf(target.variable)}` : ""} = ${value};`;
  }

  private read(statement: StatementOf<"read">): string {
    const { context, expressions } = this;
    const { descriptor, args } = statement;
    const target = this.target(statement.target);
    const value = context.dialect.convert(
      expressions.call(statement, descriptor, args),
      context.isWide(target.variable),
    );
    if (!context.hasHooks) return this.store(statement, target, value);
    const isSymbol = context.analysis.graph.processes.get(descriptor)?.kind === "cdf";
    const site = context.registry.elements.indexOf(statement, {
      ...this.site(target),
      descriptor: isSymbol ? "S()" : `${descriptor}(${args.map(notation).join()})`.replaceAll(" ", ""),
      inner: context.process.kind === "descriptor" || context.process.kind === "process",
    });
    return this.store(
      statement,
      target,
      `state.begin(${[site, ...this.indices(target).slice(0, 2)].join(", ")}).end(${value})`,
    );
  }

  private requirement(statement: StatementOf<"require">): string {
    const { context, expressions } = this;
    const rule = context.analysis.program.rules.find(({ id }) => id === statement.rule);
    if (!rule) throw new SpecificationError("emit", statement.at, `there is no rule ${statement.rule}`);
    const { id, section, message, fatal } = rule;
    const index = context.registry.rules.indexOf(statement, {
      id,
      section,
      message,
      fatal,
      shown: statement.shown.map(notation),
    });
    if (!fatal && !context.hasHooks) return "";
    const broken = expressions.test({ kind: "unary", operator: "!", operand: statement.test, at: statement.at });
    const values = statement.shown.map((shown) => expressions.code(shown).text);
    if (context.hasHooks) {
      const args = [index, ...values].join(", ");
      return fatal ? `if (${broken}) state.fail(${args});` : `if (state.checking && ${broken}) state.violate(${args});`;
    }
    const padded = Array.from({ length: SHOWN_VALUES }, (_, position) =>
      values[position] ? `f64(${values[position]})` : "0",
    );
    return `if (${broken}) fatalViolation(${[index, ...padded].join(", ")});`;
  }

  private indices({ indices }: Access): string[] {
    return indices.map((index) => this.expressions.number(index, false));
  }

  private site({ variable, indices }: Access): { name: string; process: string; section: string; indexCount: number } {
    const { name: process, section } = this.context.process;
    return { name: variable.name, process, section, indexCount: indices.length };
  }
}
