import { MB } from '../../data/memory-budget.ts';
import type { RowMemory } from '../../engine/cache/shared-rows.ts';
import { checkDenseSize } from '../../engine/kernel/kernel-algebra.ts';
import { InputError } from '../../support/errors.ts';

/** Refuses a fit that would keep `values` float64 numbers for `purpose`, if they are more than its thread may hold. */
export function requireRoom(memory: RowMemory, values: number, purpose: string): void {
  const [needed, budget] = [values * Float64Array.BYTES_PER_ELEMENT, memory.totalBytes];
  if (needed <= budget) return;
  throw new InputError(
    `this solver needs ${Math.ceil(needed / MB)} MB for ${purpose}, and a worker has ${Math.floor(budget / MB)} MB; ` +
      'raise --memory or lower --jobs, or use less data or another solver',
  );
}

/** For `copies` dense matrices of this many rows and columns, among which the kernel's own rows count as one. */
export function requireMatrices(memory: RowMemory, copies: number, rows: number): void {
  checkDenseSize(rows);
  requireRoom(memory, copies * rows * rows, `${copies} matrices of ${rows} x ${rows}`);
}

/** The matrix, its factor, the factor's copy outside the loops' memory, and the kernel's rows. */
export const FACTORISATION_MATRICES = 4;
