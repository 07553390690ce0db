// One task at a time is split into numbered jobs, which the parsing thread offers and any thread takes, in order.
// A job may read the decoder's state, but writes only its own rows and its thread's scratch, and never allocates.
import { takeBlock } from "../../../core/wasm/pool";

/** Runs the job of the given number. */
export type Task = (job: i32) => void;

/** Tickets count the jobs of all tasks, so that a thread that wakes late cannot take one twice. */
@unmanaged
class Board {
  // The host reads and writes the first three: see runtime/decoder/helper-threads.ts.
  offered: i32;
  dismissed: i32;
  helpers: i32;
  taken: i32;
  /** Helpers that may be inside a job. */
  working: i32;
  /** Set when a job will never finish, so that nobody waits for it. */
  failed: i32;
  firstTicket: i32;
  task: usize;
}

const BOARD = memory.data(64, 64);
const board = changetype<Board>(BOARD);
const OFFERED = BOARD + offsetof<Board>("offered");
const TAKEN = BOARD + offsetof<Board>("taken");
const WORKING = BOARD + offsetof<Board>("working");
const HELPERS = BOARD + offsetof<Board>("helpers");
const FAILED = BOARD + offsetof<Board>("failed");
const DISMISSED = BOARD + offsetof<Board>("dismissed");

/** Most waits are shorter than going to sleep and being woken. */
const SPINS: i32 = 20000;
/** Bounds the delay when a failure or a dismissal is announced between a check and a sleep. */
const NAP_NANOSECONDS: i64 = 250_000_000;

const SCRATCH_BYTES: i32 = 96 * 1024;
/** Globals belong to an instance, and so to a thread. */
export let scratch: usize = memory.data(SCRATCH_BYTES, 64);
let maySleep = false;

/** A browser's main thread may only spin, so the host says whether this one can sleep. */
export function allowSleeping(): void {
  maySleep = true;
}

function pauseWhile(address: usize, value: i32): void {
  for (let spin = 0; spin < SPINS; spin++) if (atomic.load<i32>(address) != value) return;
  if (maySleep) atomic.wait<i32>(address, value, NAP_NANOSECONDS);
}

/** Sets a counter that other jobs may be waiting on. */
export function announce(counter: usize, value: i32): void {
  atomic.store<i32>(counter, value);
  if (atomic.load<i32>(HELPERS) != 0) atomic.notify(counter, -1);
}

/** Waits until an earlier job has announced at least `wanted`. */
export function waitFor(counter: usize, wanted: i32): void {
  for (let value = atomic.load<i32>(counter); value < wanted; value = atomic.load<i32>(counter)) {
    if (atomic.load<i32>(FAILED) != 0) unreachable();
    pauseWhile(counter, value);
  }
}

function takeJobs(): void {
  while (atomic.load<i32>(FAILED) == 0) {
    const ticket = atomic.load<i32>(TAKEN);
    if (ticket == atomic.load<i32>(OFFERED)) return;
    if (atomic.cmpxchg<i32>(TAKEN, ticket, ticket + 1) != ticket) continue;
    changetype<Task>(board.task)(ticket - board.firstTicket);
  }
}

function waitForHelpers(): void {
  for (let count = atomic.load<i32>(WORKING); count != 0; count = atomic.load<i32>(WORKING)) pauseWhile(WORKING, count);
}

function leaveJobs(): void {
  atomic.sub<i32>(WORKING, 1);
  atomic.notify(WORKING, -1);
}

export function beginTask(task: Task): void {
  board.task = changetype<usize>(task);
  board.firstTicket = board.offered;
}

export function isUnderWay(task: Task): bool {
  return board.task == changetype<usize>(task);
}

/** Lets the task's first `count` jobs run. Without a helper they run at once, while their rows are in the cache. */
export function offerJobs(count: i32): void {
  if (board.firstTicket + count - board.offered <= 0) return;
  announce(OFFERED, board.firstTicket + count);
  if (atomic.load<i32>(HELPERS) == 0) takeJobs();
}

/** Returns when all `count` jobs of the task are done. */
export function finishTask(count: i32): void {
  offerJobs(count);
  takeJobs();
  waitForHelpers();
  if (atomic.load<i32>(FAILED) != 0) unreachable();
  board.task = 0;
}

export function runTask(task: Task, count: i32): void {
  beginTask(task);
  finishTask(count);
}

/** After a fault on the parsing thread: drops the jobs that have not started, and waits for the others. */
export function abandonTask(): void {
  atomic.store<i32>(FAILED, 1);
  waitForHelpers();
  atomic.store<i32>(TAKEN, board.offered);
  board.task = 0;
  atomic.store<i32>(FAILED, 0);
}

/** A helper thread's life, until the host dismisses it. */
export function help(ownScratch: usize): void {
  scratch = ownScratch;
  maySleep = true;
  atomic.add<i32>(HELPERS, 1);
  while (atomic.load<i32>(DISMISSED) == 0) {
    const ticket = atomic.load<i32>(TAKEN);
    if (ticket == atomic.load<i32>(OFFERED)) {
      pauseWhile(OFFERED, ticket);
    } else {
      atomic.add<i32>(WORKING, 1);
      takeJobs();
      leaveJobs();
    }
  }
  atomic.sub<i32>(HELPERS, 1);
}

/** Called by a helper whose job trapped, so that the parsing thread traps too instead of waiting. */
export function reportFailedJob(): void {
  atomic.store<i32>(FAILED, 1);
  atomic.sub<i32>(HELPERS, 1);
  leaveJobs();
}

export function jobBoard(): usize {
  return BOARD;
}

export function takeScratch(): usize {
  return takeBlock(SCRATCH_BYTES);
}
