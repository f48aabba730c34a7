import type { Arena } from '../wasm/heap.ts';
import type { Loops } from '../wasm/loops.ts';

/** A search direction p over multipliers in a box [0, upper]. Each operation costs only p's non-zeros. */
export class SparseDirection {
  private readonly loops: Loops;
  private readonly upper: number;
  private readonly p: Float64Array;
  /** Byte offsets of the pairs of variables in use, and of those among them that the last turn found near a bound. */
  private readonly pairs: Int32Array;
  private readonly near: Int32Array;
  private readonly isListed: Uint8Array;
  private readonly at: Readonly<Record<'x' | 'p' | 'pairs' | 'near', number>>;
  private count = 0;
  private nearCount = 0;

  constructor(loops: Loops, multipliers: Float64Array, upper: number, arena: Arena) {
    this.loops = loops;
    this.upper = upper;
    this.p = arena.floats(multipliers.length);
    this.pairs = arena.integers(multipliers.length / 2);
    this.near = arena.integers(multipliers.length / 2 + 2);
    this.isListed = new Uint8Array(multipliers.length / 2);
    this.at = {
      x: multipliers.byteOffset,
      p: this.p.byteOffset,
      pairs: this.pairs.byteOffset,
      near: this.near.byteOffset,
    };
  }

  clear(): void {
    for (let k = 0; k < this.count; k++) {
      const first = this.pairs[k] >> 3;
      this.p[first] = 0;
      this.p[first + 1] = 0;
      this.isListed[first >> 1] = 0;
    }
    this.count = 0;
  }

  /** p = factor p + first e_i + second e_j. Returns the longest step, up to `limit`, that stays in the box. */
  turn(factor: number, i: number, first: number, j: number, second: number, limit: number): number {
    const { x, p, pairs, near } = this.at;
    this.nearCount = this.loops.scaleDirection(near, x, p, pairs, this.count, factor, this.upper, limit);
    this.add(i, first);
    this.add(j, second);
    return this.loops.clipDirection(x, p, near, this.nearCount, this.upper, limit);
  }

  /** multipliers += step p, for the step that `turn` gave. Tells `box` of each variable that may have left or reached a bound. */
  move(step: number, box: { refreshSides(variable: number): void }): void {
    this.loops.stepDirection(this.at.x, this.at.p, this.at.pairs, this.count, step);
    for (let k = 0; k < 2 * this.nearCount; k++) {
      const variable = (this.near[k >> 1] >> 3) + (k & 1);
      if (this.p[variable] !== 0) box.refreshSides(variable);
    }
  }

  private add(variable: number, amount: number): void {
    const pair = variable >> 1;
    if (!this.isListed[pair]) this.pairs[this.count++] = pair * 16;
    this.isListed[pair] = 1;
    this.p[variable] += amount;
    this.near[this.nearCount++] = pair * 16;
  }
}
