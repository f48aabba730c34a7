// A gradient's passes, cut into parts that each look like a whole gradient to the loops.
import type { KernelMatrix, Row } from '../kernel/kernel-matrix.ts';
import { HEADER, HEADER_WORDS } from '../vectors/header.ts';
import type { Arena } from '../wasm/heap.ts';
import { ENTRY_BYTES, type Precision } from '../wasm/loops.ts';
import type { SharedLoop } from './board.ts';
import { boundary, type Team } from './team.ts';

/** Rough nanoseconds per variable. */
const PASS_COST = 0.5;

interface Part {
  readonly header: number;
  /** Its first variable, and the byte at which that begins in a kernel row and in the diagonal. */
  readonly first: number;
  readonly inRow: number;
  readonly inDiagonal: number;
  readonly floats: Float64Array;
}

export class SharedPasses {
  private readonly team: Team;
  private readonly precision: Precision;
  private readonly whole: Int32Array;
  private readonly extremes: Float64Array;
  private readonly arena: Arena;
  private readonly headers: Int32Array[] = [];
  /** By thread, so that each has the same points here as in the kernel rows that it writes. */
  private parts: Part[] = [];
  private cutFor = { threads: 0, blocks: 0 };

  /** `whole` is the gradient's header. */
  constructor(team: Team, precision: Precision, whole: Int32Array, arena: Arena) {
    this.team = team;
    this.precision = precision;
    this.whole = whole;
    this.extremes = new Float64Array(whole.buffer, whole.byteOffset, 2);
    this.arena = arena;
  }

  /** Whether the next pass is worth sharing. */
  begin(): boolean {
    const blocks = this.whole[HEADER.rowBlocks];
    const threads = this.team.threadsFor(16 * blocks * this.whole[HEADER.copies] * PASS_COST);
    if (threads > 1 && (threads !== this.cutFor.threads || blocks !== this.cutFor.blocks)) this.cut(threads, blocks);
    return threads > 1;
  }

  // These four are the loops of their names.

  scan(): number {
    return this.sweep('scan', ({ header }) => [header]);
  }

  subtract(loop: 'subtractDifference' | 'subtractPair', rowI: Row, rowJ: Row, a: number, b: number): number {
    return this.sweep(loop, ({ header, inRow }) => [header, rowI + inRow, rowJ + inRow, a, b]);
  }

  subtractConjugate(rowI: Row, rowJ: Row, q: number, step: number, sigma: number): number {
    return this.sweep('subtractConjugate', ({ header, inRow, first }) => [
      header,
      rowI + inRow,
      rowJ + inRow,
      q + 8 * first,
      step,
      sigma,
    ]);
  }

  secondOrder(
    { hasConstantDiagonal, diagonal }: Pick<KernelMatrix, 'hasConstantDiagonal' | 'diagonal'>,
    row: Row,
    kii: number,
  ): number {
    const calls = this.parts.map(({ header, inRow, inDiagonal, floats }) => {
      floats[0] = this.extremes[0];
      return hasConstantDiagonal
        ? [header, row + inRow, kii]
        : [header, row + inRow, diagonal.byteOffset + inDiagonal, kii];
    });
    this.team.run(this.precision, hasConstantDiagonal ? 'secondOrderConstant' : 'secondOrderVarying', calls);
    return this.best(HEADER.lastGain / 2);
  }

  /** Updates the values, leaves their extremes in the whole header, and returns the top variable. */
  private sweep(loop: SharedLoop, argumentsOf: (part: Part) => number[]): number {
    const { parts, extremes } = this;
    this.team.run(this.precision, loop, parts.map(argumentsOf));
    extremes[0] = Number.NEGATIVE_INFINITY;
    extremes[1] = Number.POSITIVE_INFINITY;
    for (const { floats } of parts) {
      if (floats[0] > extremes[0]) extremes[0] = floats[0];
      if (floats[1] < extremes[1]) extremes[1] = floats[1];
    }
    return this.best(0);
  }

  /** Of the variables that the parts returned, the one whose part has the most in this float64 field. */
  private best(field: number): number {
    const takesLast = this.whole[HEADER.lastIndexTies] !== 0;
    let best = -1;
    let most = Number.NEGATIVE_INFINITY;
    for (let k = 0; k < this.parts.length; k++) {
      const { first, floats } = this.parts[k];
      const found = this.team.resultOf(k);
      if (found < 0 || floats[field] < most || (floats[field] === most && takesLast !== first + found > best)) continue;
      best = first + found;
      most = floats[field];
    }
    return best;
  }

  private cut(threads: number, blocks: number): void {
    const { whole, headers } = this;
    const [stride, copies] = [16 * blocks, whole[HEADER.copies]];
    this.cutFor = { threads, blocks };
    this.parts = Array.from({ length: threads * copies }, (_, k) => {
      const thread = Math.floor(k / copies);
      const point = boundary(stride, thread, threads);
      const first = (k % copies) * stride + point;
      headers[k] ??= this.arena.integers(HEADER_WORDS);
      const header = headers[k];
      header[HEADER.values] = whole[HEADER.values] + 8 * first;
      header[HEADER.sides] = whole[HEADER.sides] + first / 2;
      header[HEADER.extremes] = whole[HEADER.extremes] + 2 * first;
      header[HEADER.rowBlocks] = (boundary(stride, thread + 1, threads) - point) / 16;
      header[HEADER.copies] = 1;
      header[HEADER.lastIndexTies] = whole[HEADER.lastIndexTies];
      const floats = new Float64Array(header.buffer, header.byteOffset, HEADER_WORDS / 2);
      return {
        header: header.byteOffset,
        first,
        inRow: point * ENTRY_BYTES[this.precision],
        inDiagonal: 8 * point,
        floats,
      };
    });
  }
}
