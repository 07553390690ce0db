import type { Process, Statement } from "../grammar/ast.js";
import type { ClauseOf } from "../grammar/clause.js";
import { assign } from "../grammar/nodes.js";
import { accessPath, statementsIn } from "../grammar/walk.js";

type Wanted = (statement: Statement) => boolean;

/** The outermost "if" around the wanted statement that has no loop between the two. */
function guardIn(body: Statement[], isWanted: Wanted): { body: Statement[]; index: number } | undefined {
  const index = body.findIndex((statement) => [...statementsIn([statement])].some(isWanted));
  const holder = body[index] as Statement | undefined;
  if (!holder) return undefined;
  const loop = [...statementsIn([holder])].findLast(
    (each) => "body" in each && [...statementsIn(each.body)].some(isWanted),
  );
  if (loop && "body" in loop) return guardIn(loop.body, isWanted);
  return holder.kind === "if" ? { body, index } : undefined;
}

function insertBeforeGuard(processes: Process[], isWanted: Wanted, inference: Statement, depth: number): boolean {
  const holders = processes.filter(({ body }) => [...statementsIn(body)].some(isWanted));
  const insertIn = (process: Process): boolean => {
    const guard = guardIn(process.body, isWanted);
    guard?.body.splice(guard.index, 0, inference);
    const isCall: Wanted = (statement) => statement.kind === "invoke" && statement.name === process.name;
    return guard !== undefined || (depth > 0 && insertBeforeGuard(processes, isCall, inference, depth - 1));
  };
  return holders.length > 0 && holders.every(insertIn);
}

/** Gives an element its inferred value just before the test that decides whether it is read, here or in the caller. */
export function inferValue(processes: Process[], { target, value, at }: ClauseOf<"inferred">): boolean {
  const element = accessPath(target).name;
  const isRead: Wanted = (statement) => statement.kind === "read" && accessPath(statement.target).name === element;
  return insertBeforeGuard(processes, isRead, assign(target, value, at), 1);
}
