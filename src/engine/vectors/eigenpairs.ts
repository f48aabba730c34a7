import { createRequire } from 'node:module';
import type * as Library from 'ml-matrix';
import { InputError } from '../../support/errors.ts';

export interface Eigenpair {
  readonly value: number;
  readonly vector: number[];
}

/** The library squares entries, and reads outside its arrays once that overflows. */
const LARGEST_ENTRY = 1e150;

/**
 * Of a symmetric matrix, the largest eigenvalue first. ml-matrix is loaded here, so that other solvers need not wait.
 * `supervise` runs the decomposition, and may give it up; there are then no pairs.
 */
export function eigenpairs(
  rows: readonly Float64Array[],
  supervise: (decompose: () => Eigenpair[]) => Eigenpair[] | undefined,
): Eigenpair[] {
  if (rows.some((row) => row.some((value) => Math.abs(value) > LARGEST_ENTRY)))
    throw new InputError(`kernel overflow: eigenvectors need values below ${LARGEST_ENTRY}; scale the data`);
  const { EigenvalueDecomposition, Matrix } = createRequire(import.meta.url)('ml-matrix') as typeof Library;
  const decompose = (): Eigenpair[] => {
    const found = new EigenvalueDecomposition(new Matrix([...rows]), { assumeSymmetric: true });
    return found.realEigenvalues
      .map((value, k) => ({ value, vector: found.eigenvectorMatrix.getColumn(k) }))
      .sort((a, b) => b.value - a.value);
  };
  return supervise(decompose) ?? [];
}
