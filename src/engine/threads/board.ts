// Where the threads of a fit meet. A job is several calls of one loop, and whichever thread claims a call makes it.
import type { Loops, Precision } from '../wasm/loops.ts';

const SHARED_LOOPS = [
  'kernelRow',
  'kernelSums',
  'scan',
  'subtractDifference',
  'subtractPair',
  'subtractConjugate',
  'secondOrderConstant',
  'secondOrderVarying',
] as const satisfies readonly (keyof Loops)[];
export type SharedLoop = (typeof SHARED_LOOPS)[number];

export const PRECISIONS: readonly Precision[] = ['float32', 'float64'];

/** What a helper thread is started with. */
export interface Invitation {
  readonly board: SharedArrayBuffer;
  readonly memory: WebAssembly.Memory;
  /** In the order of `PRECISIONS`. */
  readonly modules: readonly WebAssembly.Module[];
  /** The address of 64 KB for its own use. */
  readonly page: number;
  /** Its number among the `threads`, of which the fit's own is 0. */
  readonly thread: number;
  readonly threads: number;
}

// 32-bit words of the board's head.
export const [JOB, LOOP, CALLS, HEAP_GROWTHS, SLEEPERS] = [0, 1, 2, 3, 16];
/** The head and each call have 128 bytes, so that no two threads write to one line of a processor's cache. */
export const SLOT_WORDS = 32;
/** In a call's slot, the words of its state and result, and then its arguments as float64. */
const [STATE, RESULT, ARGUMENTS] = [0, 1, 1];
/** Before these, a call's state is the number of its job. */
export const [CLAIMED, DONE, FAILED] = [-1, -2, -3];

type Loop = (...given: number[]) => number;

export class Board {
  readonly words: Int32Array;
  private readonly floats: Float64Array;
  private readonly loops: Loop[] = [];
  private readonly loopsFor: (precision: Precision) => Loops;

  constructor(buffer: SharedArrayBuffer, loopsFor: (precision: Precision) => Loops) {
    this.words = new Int32Array(buffer);
    this.floats = new Float64Array(buffer);
    this.loopsFor = loopsFor;
  }

  /** The word that holds a call's state. */
  stateOf(call: number): number {
    return (call + 1) * SLOT_WORDS + STATE;
  }

  resultOf(call: number): number {
    return this.words[(call + 1) * SLOT_WORDS + RESULT];
  }

  post(job: number, call: number, given: readonly number[]): void {
    const first = ((call + 1) * SLOT_WORDS) / 2 + ARGUMENTS;
    for (let k = 0; k < given.length; k++) this.floats[first + k] = given[k];
    Atomics.store(this.words, this.stateOf(call), job);
  }

  /**
   * Makes the thread's own calls, so that the same data stays in its caches, and then any that are still unclaimed.
   * Returns how many it made.
   */
  work(job: number, thread: number, threads: number): number {
    const { words, floats } = this;
    const calls = words[CALLS];
    const first = Math.floor((thread * calls) / threads);
    let made = 0;
    for (let turn = 0; turn < calls; turn++) {
      const call = (first + turn) % calls;
      const state = this.stateOf(call);
      if (words[state] !== job || Atomics.compareExchange(words, state, job, CLAIMED) !== job) continue;
      const k = (state >> 1) + ARGUMENTS;
      let ending = FAILED;
      try {
        const loop = this.loopAt(words[LOOP]);
        words[state + RESULT] = loop(
          floats[k],
          floats[k + 1],
          floats[k + 2],
          floats[k + 3],
          floats[k + 4],
          floats[k + 5],
          floats[k + 6],
        );
        ending = DONE;
        made++;
      } finally {
        Atomics.store(words, state, ending);
      }
    }
    return made;
  }

  private loopAt(code: number): Loop {
    this.loops[code] ??= this.loopsFor(PRECISIONS[code & 1])[SHARED_LOOPS[code >> 1]] as Loop;
    return this.loops[code];
  }
}

export function loopCode(precision: Precision, loop: SharedLoop): number {
  return 2 * SHARED_LOOPS.indexOf(loop) + PRECISIONS.indexOf(precision);
}
