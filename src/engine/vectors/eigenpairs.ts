import { createRequire } from 'node:module';
import type * as Library from 'ml-matrix';

/** Of a symmetric matrix, the largest eigenvalue first. ml-matrix is loaded here, so that other solvers need not wait. */
export function eigenpairs(rows: readonly Float64Array[]): { value: number; vector: number[] }[] {
  const { EigenvalueDecomposition, Matrix } = createRequire(import.meta.url)('ml-matrix') as typeof Library;
  const found = new EigenvalueDecomposition(new Matrix([...rows]), { assumeSymmetric: true });
  return found.realEigenvalues
    .map((value, k) => ({ value, vector: found.eigenvectorMatrix.getColumn(k) }))
    .sort((a, b) => b.value - a.value);
}
