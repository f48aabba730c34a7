import type { KernelMatrix } from '../../engine/kernel/kernel-matrix.ts';
import type { Arena } from '../../engine/wasm/heap.ts';
import type { Parameters, Settings } from '../core/settings.ts';
import type { Run } from '../core/solver-run.ts';

export const STOPPING_PARAMETERS = {
  rank: { about: 'Stop at this many columns', least: 1, integer: true },
  tol: { about: 'Stop when the residual trace is this share of tr K', default: 0.001, least: 1e-9 },
} as const satisfies Parameters;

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
  readonly tol: number;
  private readonly rank: number;

  constructor(kernel: KernelMatrix, settings: Settings, arena: Arena) {
    const { tol, rank = kernel.points.length } = settings.of(STOPPING_PARAMETERS);
    this.tol = tol;
    this.rank = rank;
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
    if (this.residual <= this.tol * this.total) return false;
    if (this.columns.length >= this.rank) run.end('stopped');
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
