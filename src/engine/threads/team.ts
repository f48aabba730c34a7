// Shares the loops of one large fit between cores. No value depends on which thread computes it, or on how many there are.
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../support/package.ts';
import { Arena, heapGrowths, memory, PAGE_BYTES } from '../wasm/heap.ts';
import { loopsFor, moduleFor, type Precision } from '../wasm/loops.ts';
import {
  Board,
  CALLS,
  CLAIMED,
  FAILED,
  HEAP_GROWTHS,
  type Invitation,
  JOB,
  LOOP,
  loopCode,
  PRECISIONS,
  type SharedLoop,
  SLEEPERS,
  SLOT_WORDS,
} from './board.ts';

/** The least work for which a further thread is worth the handing over, in rough nanoseconds. */
const LEAST_SHARE = 1500;
/** Helpers are started once this much could have been shared. Until then V8 needs the other cores, to compile. */
const WORK_BEFORE_HELPERS = 3e8;
/** Jobs this large are the sign of a long fit, and lose the least by being shared. */
const [LARGE_JOB, LARGE_JOB_WEIGHT] = [1e5, 4];
/** A range is cut into parts of about this cost, so that a slow thread holds up no other. */
const [PART_COST, MOST_CALLS_PER_THREAD] = [20_000, 8];
const LAST_JOB: number = 2 ** 30;
/** A helper that takes longer has lost its core, perhaps to this thread, which then naps. */
const [SPINS, NAP_MILLISECONDS] = [200_000, 0.05];

export class Team {
  /** Calls that a helper has made. */
  helpedCalls = 0;
  private readonly size: number;
  private readonly buffer: SharedArrayBuffer;
  private readonly board: Board;
  private readonly arena = new Arena();
  private workBeforeHelpers: number;
  private job = 0;
  private hasHelpers = false;

  constructor(size: number, workBeforeHelpers: number) {
    this.workBeforeHelpers = workBeforeHelpers;
    this.size = size;
    this.buffer = new SharedArrayBuffer(4 * SLOT_WORDS * (1 + MOST_CALLS_PER_THREAD * size));
    this.board = new Board(this.buffer, loopsFor);
  }

  /** How many threads should share work of this many nanoseconds. */
  threadsFor(cost: number): number {
    const threads = Math.min(this.size, Math.floor(cost / LEAST_SHARE));
    if (threads < 2) return 1;
    this.workBeforeHelpers -= cost > LARGE_JOB ? LARGE_JOB_WEIGHT * cost : cost;
    if (this.workBeforeHelpers > 0) return 1;
    if (!this.hasHelpers) this.startHelpers();
    return threads;
  }

  /** Makes each call once. Those that no helper has claimed fall to this thread. */
  run(precision: Precision, loop: SharedLoop, calls: readonly (readonly number[])[]): void {
    const { board } = this;
    const { words } = board;
    this.job = (this.job % LAST_JOB) + 1;
    words[LOOP] = loopCode(precision, loop);
    words[CALLS] = calls.length;
    words[HEAP_GROWTHS] = heapGrowths();
    for (let call = 0; call < calls.length; call++) board.post(this.job, call, calls[call]);
    this.announce(this.job);
    this.helpedCalls += calls.length - board.work(this.job, 0, this.size);
    for (let call = 0; call < calls.length; call++) {
      const state = board.stateOf(call);
      for (let spin = 0; Atomics.load(words, state) === CLAIMED; spin++)
        if (spin > SPINS) Atomics.wait(words, state, CLAIMED, NAP_MILLISECONDS);
      if (words[state] === FAILED) throw new Error('a thread of the fit failed; try --threads 1');
    }
  }

  /** Of a call of the last job. */
  resultOf(call: number): number {
    return this.board.resultOf(call);
  }

  /** A helper writes to its page only within a job, so the pages are free at once. */
  dismiss(): void {
    this.announce(-1);
    this.arena.release();
  }

  private announce(job: number): void {
    const { words } = this.board;
    Atomics.store(words, JOB, job);
    if (Atomics.load(words, SLEEPERS) > 0) Atomics.notify(words, JOB);
  }

  private startHelpers(): void {
    this.hasHelpers = true;
    const common = {
      board: this.buffer,
      memory: memory.instance,
      modules: PRECISIONS.map(moduleFor),
      threads: this.size,
    };
    for (let thread = 1; thread < this.size; thread++) {
      const workerData: Invitation = { ...common, thread, page: this.arena.reserve(PAGE_BYTES) };
      // One that never arrives claims nothing, and the fit ends without it.
      new Worker(packagePath('dist/engine/threads/helper.js'), { workerData, execArgv: [] })
        .on('error', () => {})
        .unref();
    }
  }
}

let current: Team | undefined;

/** That of the fit which is running on this thread, if it has one. */
export function team(): Team | undefined {
  return current;
}

/** Lets the loops of `work` use up to `threads` cores. */
export function withThreads<Result>(
  threads: number,
  work: () => Result,
  workBeforeHelpers: number = WORK_BEFORE_HELPERS,
): Result {
  if (threads < 2) return work();
  current = new Team(threads, workBeforeHelpers);
  try {
    return work();
  } finally {
    current.dismiss();
    current = undefined;
  }
}

/** Where part `part` of `parts` begins among `count` elements: on a multiple of 16. */
export function boundary(count: number, part: number, parts: number): number {
  return 16 * Math.floor(((count / 16) * part) / parts);
}

/** Runs a loop whose last two arguments are the first and the end of a range, over `count` elements of `cost` each. */
export function shareRange(
  precision: Precision,
  loop: 'kernelRow' | 'kernelSums',
  given: readonly number[],
  count: number,
  cost: number,
): void {
  const threads = current?.threadsFor(count * cost) ?? 1;
  if (!current || threads === 1) {
    (loopsFor(precision)[loop] as (...all: number[]) => void)(...given, 0, count);
    return;
  }
  const parts = threads * Math.min(MOST_CALLS_PER_THREAD, Math.ceil((count * cost) / threads / PART_COST));
  const calls: number[][] = [];
  for (let part = 0; part < parts; part++)
    calls.push([...given, boundary(count, part, parts), boundary(count, part + 1, parts)]);
  current.run(precision, loop, calls);
}
