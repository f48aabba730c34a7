// The leading eigenvectors, which give the least residual at every rank, and need all of K.
// Schölkopf and Smola, "Learning with Kernels", 2002, Problem 10.7.

import { denseKernel } from '../../../engine/kernel/kernel-algebra.ts';
import { eigenpairs } from '../../../engine/vectors/eigenpairs.ts';
import type { Solver } from '../../core/problem.ts';
import type { Approximation } from '../approximation.ts';

export const pca: Solver<Approximation> = {
  name: 'pca',
  about: 'Principal components of the dense kernel matrix',
  source: import.meta.url,
  monotone: true,
  solve(task, run) {
    for (const { value, vector } of eigenpairs(denseKernel(task.kernel))) {
      if (value <= 0 || !task.mayGrow(run)) break;
      task.append(vector, Math.sqrt(value));
    }
    return task.solution();
  },
};
