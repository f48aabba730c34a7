import type { KernelMatrix, Row } from '../kernel/kernel-matrix.ts';
import type { Arena } from '../wasm/heap.ts';
import type { Gradient } from './gradient.ts';

/** The leading candidates of each half of second-order selection. Each call overwrites the last one's list. */
export class Ranking {
  /** Best first; ties go as the gradient's do. */
  readonly variables: Int32Array;
  private readonly scores: number;
  private readonly v: Gradient;
  private readonly kernel: KernelMatrix;

  constructor(v: Gradient, kernel: KernelMatrix, arena: Arena) {
    this.v = v;
    this.kernel = kernel;
    this.variables = arena.integers(v.values.length);
    this.scores = arena.reserve(v.values.length * 8);
  }

  /** Lists up to `most` variables of Up by their value, and returns how many there are. */
  up(most: number): number {
    const { v, kernel, scores, variables } = this;
    return kernel.loops.rankUp(v.header, scores, variables.byteOffset, Math.min(most, variables.length));
  }

  /** Lists up to `most` violating partners of variable i by their unclipped gain, and returns how many there are. */
  partners(most: number, i: number, row: Row, kii: number): number {
    const { v, kernel, scores, variables } = this;
    const length = Math.min(most, variables.length);
    const diagonal = kernel.diagonal.byteOffset;
    return kernel.loops.rankPartners(v.header, scores, variables.byteOffset, length, row, diagonal, kii, v.values[i]);
  }
}
