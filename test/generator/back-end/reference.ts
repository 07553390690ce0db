import { accessPath } from "../../../generator/grammar/walk.js";

/** The specification's own arithmetic: unbounded integers, and arrays with no shape. */
const BINARY = {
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

/** Runs a program directly. It gives each lasting value that was set, under a key such as "Name 2 3". */
export function interpret(program, bytes) {
  const lasting = new Map();
  let position = 0;

  function call(name, args) {
    if (name === "read_bit") return BigInt((bytes[position >> 3] >> (7 - (position++ & 7))) & 1);
    const { parameters, body } = program.processes.find((process) => process.name === name);
    const locals = new Map(parameters.map((parameter, index) => [parameter, args[index]]));
    const place = (node) => {
      const { name: variable, indices } = accessPath(node);
      return [/^[A-Z]/.test(variable) ? lasting : locals, [variable, ...indices.map(value)].join(" ")];
    };
    const value = (node) => {
      if (node.kind === "number") return BigInt(node.value);
      if (node.kind === "call") return call(node.name, node.args.map(value));
      if (node.kind === "binary") return BigInt(BINARY[node.operator](value(node.left), value(node.right)));
      if (node.kind === "conditional") return value(value(node.test) ? node.consequent : node.alternate);
      if (node.kind === "unary") {
        const operand = value(node.operand);
        return { "-": -operand, "~": ~operand, "!": BigInt(!operand) }[node.operator];
      }
      const [store, key] = place(node);
      return store.get(key) ?? 0n;
    };
    const run = (statements) => {
      for (const statement of statements) {
        const { kind } = statement;
        if (kind === "return") return value(statement.value);
        if (kind === "invoke") call(statement.name, statement.args.map(value));
        if (kind === "assign") {
          const [store, key] = place(statement.target);
          const result = value(statement.value);
          store.set(key, statement.operator ? BINARY[statement.operator](value(statement.target), result) : result);
        }
        if (kind === "for")
          for (run([statement.init]); value(statement.test); run([statement.update])) run(statement.body);
        const result =
          kind === "if" ? run(value(statement.test) ? statement.consequent : statement.alternate) : undefined;
        if (result !== undefined) return result;
      }
    };
    return run(body);
  }

  call("open_bitstream_unit", [BigInt(bytes.length)]);
  return lasting;
}

/** The entries in which an engine differs from the reference. */
export function differences(engine, expected) {
  return [...expected].flatMap(([key, value]) => {
    const [name, ...indices] = key.split(" ");
    const actual = engine.get(name, ...indices.map(Number));
    return actual === Number(value) ? [] : [`${key} is ${actual}, not ${value}`];
  });
}
