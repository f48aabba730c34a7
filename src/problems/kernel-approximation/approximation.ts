import type { KernelMatrix } from '../../engine/kernel/kernel-matrix.ts';
import type { Arena } from '../../engine/wasm/heap.ts';
import type { Run } from '../core/solver-run.ts';

/** K is approximated by Z Z', and Z grows by one column in each iteration. */
export class Approximation {
  readonly kernel: KernelMatrix;
  readonly arena: Arena;
  /** tr K */
  readonly total: number;
  /** Padded, and in the loops' memory. */
  readonly columns: Float64Array[] = [];
  /** The diagonal of K - Z Z'. */
  readonly diagonal: Float64Array;

  constructor(kernel: KernelMatrix, arena: Arena) {
    this.kernel = kernel;
    this.arena = arena;
    this.diagonal = kernel.diagonal.slice(0, kernel.points.length);
    this.total = this.residual;
  }

  /** tr(K - Z Z') */
  get residual(): number {
    return this.diagonal.reduce((sum, value) => sum + value, 0);
  }

  /** Whether another column is wanted and allowed; if so, it is counted. */
  mayGrow(run: Run): boolean {
    if (this.residual <= run.settings.number('tol') * this.total) return false;
    if (this.columns.length >= run.settings.number('rank', this.diagonal.length)) run.end('stopped');
    return run.next();
  }

  append(direction: ArrayLike<number>, scale: number): void {
    const column = this.arena.floats(this.kernel.diagonal.length);
    for (let t = 0; t < this.diagonal.length; t++) {
      column[t] = scale * direction[t];
      this.diagonal[t] -= column[t] * column[t];
    }
    this.columns.push(column);
  }

  /** Z, column after column. */
  solution(): Float64Array {
    const m = this.diagonal.length;
    const Z = new Float64Array(m * this.columns.length);
    for (const [k, column] of this.columns.entries()) Z.set(column.subarray(0, m), k * m);
    return Z;
  }
}
