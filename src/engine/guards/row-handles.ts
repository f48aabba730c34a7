// A built-in solver's row is an address, whose content changes when the row gives way to another. A user's solver gets
// a handle instead. It names the row, which is looked up at each use and computed again if it has gone, so what the
// solver reads does not depend on what is physically kept.
import { memory } from '../wasm/heap.ts';
import type { Loops } from '../wasm/loops.ts';

/** Handles lie above every index and fit an Int32Array. They are odd, so that none passes for an address. */
const [FIRST_HANDLE, LAST_START] = [2 ** 26 + 1, 2 ** 30];

/** Runs on from fit to fit, so that a handle kept from an earlier one is refused. */
let nextStart: number = FIRST_HANDLE;

function refusal(handle: number): RangeError {
  return new RangeError(
    handle >= FIRST_HANDLE && handle % 2 === 1
      ? 'this kernel row is from before shrinking renumbered the variables, or from another fit; request it again when dual.numbering changes'
      : `${handle} is not a kernel row; give what row() returned`,
  );
}

export class RowHandles {
  private readonly locate: (i: number) => number;
  private start = 0;
  private count = 0;

  /** `locate` gives the address of row i, and leaves those of the three rows before it valid. */
  constructor(locate: (i: number) => number) {
    this.locate = locate;
  }

  /** Voids all handles. There are `count` rows from now on. */
  renumber(count: number): void {
    this.start = nextStart > LAST_START ? FIRST_HANDLE : nextStart;
    this.count = count;
    nextStart = this.start + 2 * count;
  }

  handleOf(i: number): number {
    return this.start + 2 * i;
  }

  addressOf(handle: number): number {
    const i = (handle - this.start) >>> 1;
    if (i < this.count && this.handleOf(i) === handle) return this.locate(i);
    throw refusal(handle);
  }

  /** The same loops, taking handles for rows. */
  adapt(loops: Loops): Loops {
    const at = (handle: number): number => this.addressOf(handle);
    // Added to the loops themselves, these would make an object too large for V8 to look up quickly.
    const adapted: Partial<Loops> = {
      entry: (row, t) => loops.entry(at(row), t),
      addRow: (sums, row, count, factor) => loops.addRow(sums, at(row), count, factor),
      addRows(sums, rows, factors, terms, count) {
        const weights = new Float64Array(memory.buffer, factors, terms);
        for (const [k, row] of new Int32Array(memory.buffer, rows, terms).entries())
          loops.addRow(sums, at(row), count, weights[k]);
      },
      gather: (out, row, positions, count) => loops.gather(out, at(row), positions, count),
      largestGain: (v, row, ...rest) => loops.largestGain(v, at(row), ...rest),
      longestPairMove: (v, a, row, ...rest) => loops.longestPairMove(v, a, at(row), ...rest),
      rankPartners: (header, scores, variables, most, row, ...rest) =>
        loops.rankPartners(header, scores, variables, most, at(row), ...rest),
      subtractDifference: (header, rowI, rowJ, step) => loops.subtractDifference(header, at(rowI), at(rowJ), step),
      subtractPair: (header, rowI, rowJ, stepI, stepJ) => loops.subtractPair(header, at(rowI), at(rowJ), stepI, stepJ),
      subtractConjugate: (header, rowI, rowJ, q, step, sigma) =>
        loops.subtractConjugate(header, at(rowI), at(rowJ), q, step, sigma),
      secondOrderConstant: (header, row, kii) => loops.secondOrderConstant(header, at(row), kii),
      secondOrderVarying: (header, row, diagonal, kii) => loops.secondOrderVarying(header, at(row), diagonal, kii),
    };
    return Object.setPrototypeOf(adapted, loops);
  }
}
