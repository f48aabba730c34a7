import type { KernelMatrix, Row } from '../kernel/kernel-matrix.ts';
import { Gradient } from '../vectors/gradient.ts';
import { isInHeap, padded, withArena } from '../wasm/heap.ts';
import { checkCount, checkIndex } from './indices.ts';
import { staged } from './staging.ts';

/** The gradient of a user's solver, whose vectors may lie anywhere. Its rows are checked by the loops that it is given. */
export class CheckedGradient extends Gradient {
  override secondOrder(kernel: Pick<KernelMatrix, 'hasConstantDiagonal' | 'diagonal'>, row: Row, kii: number): number {
    const { hasConstantDiagonal, diagonal } = kernel;
    if (hasConstantDiagonal || (diagonal.length >= this.stride && isInHeap(diagonal)))
      return super.secondOrder(kernel, row, kii);
    // A diagonal of the solver's own needs no padding, which is never selected.
    if (padded(diagonal.length) < this.stride) checkCount('diagonal', diagonal, this.stride);
    return withArena((arena) => {
      const copy = arena.floats(padded(diagonal.length));
      copy.set(diagonal);
      return super.secondOrder({ hasConstantDiagonal, diagonal: copy }, row, kii);
    });
  }

  override setSides(t: number, up: boolean, low: boolean): void {
    super.setSides(checkIndex('variable', t, this.values.length), up, low);
  }

  override setBoxSides(multipliers: Float64Array, signs: Float64Array, upper: number): void {
    staged(this.stride * this.copies, ['multipliers', 'signs'], [multipliers, signs], 'reads', (ready) =>
      super.setBoxSides(ready[0], ready[1], upper),
    );
  }

  override setStride(stride: number): void {
    const most = this.values.length / this.copies;
    if (stride !== padded(stride) || stride > most)
      throw new RangeError(`the stride is ${stride}; give a multiple of 16 up to ${most}`);
    super.setStride(stride);
  }

  override subtractConjugate(step: number, q: Float64Array, sigma: number, rowI: Row, rowJ: Row): void {
    staged(this.stride * this.copies, ['q'], [q], 'writes', (ready) =>
      super.subtractConjugate(step, ready[0], sigma, rowI, rowJ),
    );
  }
}
