// The leading eigenvectors, which give the least residual at every rank, and need all of K.
// Schölkopf and Smola, "Learning with Kernels", 2002, Problem 10.7.

import { denseKernel } from '../../../engine/kernel/kernel-algebra.ts';
import { eigenpairs } from '../../../engine/vectors/eigenpairs.ts';
import { Deadline } from '../../core/deadline.ts';
import { requireMatrices } from '../../core/memory.ts';
import type { Solver } from '../../core/problem.ts';
import type { Approximation } from '../approximation.ts';

/** The kernel's rows, K, the library's copy of it, and the eigenvectors in its form and in ours. */
const MATRICES = 5;

export const pca: Solver<Approximation> = {
  name: 'pca',
  about: 'Principal components of the dense kernel matrix',
  monotone: true,
  solve(task, run, { memory }) {
    requireMatrices(memory, MATRICES, task.diagonal.length);
    const deadline = new Deadline(run);
    const K = deadline.attempt(() => denseKernel(task.kernel, deadline.check));
    const pairs = K ? eigenpairs(K, (decompose) => deadline.interrupt(decompose)) : [];
    for (const { value, vector } of pairs) {
      if (value <= 0 || !task.mayGrow(run)) break;
      task.append(vector, Math.sqrt(value));
    }
    return task.solution();
  },
};
