// The papers' ways of counting kernel evaluations. None of them has a row cache, so each is a function of the rows
// that the engine was asked for, and of how many of those made up matrix-vector products.
import type { KernelMatrix } from '../../engine/kernel/kernel-matrix.ts';
import type { Measurements, Metrics } from '../core/metrics.ts';

export const COUNTING_METRICS: Metrics = {
  products: { kind: 'count', about: 'Products of Q with a vector' },
  'uncached-evaluations': {
    kind: 'count',
    about: 'Entries of every requested row, as López and Shao count: 2n for a pair, n for one variable',
  },
  'zeng-evaluations': {
    kind: 'count',
    about: 'As Zeng and Chen count: n for an update, n^2 / 2 for a product, nothing for removing a point',
  },
};

export const CHU_METRICS: Metrics = {
  'chu-evaluations': {
    kind: 'count',
    about:
      'As Chu, Ong and Keerthi count: 2n + 1 for a pair, a triangle for a product, and what is cached at the start',
  },
};

export class Ledger {
  private readonly kernel: KernelMatrix;
  private products = 0;
  private settledRows = 0;
  private settledEntries = 0;
  /** The entries that Zeng and Chen do not charge. */
  private waived = 0;

  constructor(kernel: KernelMatrix) {
    this.kernel = kernel;
  }

  get uncached(): number {
    const { rowsRequested, active } = this.kernel;
    return this.settledEntries + (rowsRequested - this.settledRows) * active.length;
  }

  get zeng(): number {
    return this.uncached - this.waived;
  }

  /** Call before the rows get shorter. */
  settle(): void {
    this.settledEntries = this.uncached;
    this.settledRows = this.kernel.rowsRequested;
  }

  noteProduct(): void {
    const n = this.kernel.active.length;
    this.products++;
    this.waived += (n * n) / 2;
  }

  noteRemoval(): void {
    this.waived += this.kernel.active.length;
  }

  /** The paper prints no formula. Whole numbers of iterations or products give its counts with these. */
  chu(method: 'pairs' | 'full-products' | 'reduced-products'): number {
    const n = this.kernel.points.length;
    if (method === 'pairs') return 2 * n + (this.kernel.rowsRequested / 2) * (2 * n + 1);
    if (method === 'full-products') return n + (this.products * n * (n - 1)) / 2;
    return 2 * n - 1 + (this.products * (n - 1) * (n - 2)) / 2;
  }

  measurements(): Measurements {
    return { products: this.products, 'uncached-evaluations': this.uncached, 'zeng-evaluations': this.zeng };
  }
}
