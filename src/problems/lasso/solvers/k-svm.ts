// nu-svm with a kernel that knows its own structure: the row of -x_k is minus that of x_k, and so is the second half
// of any row. The iterates are the same. Torres-Barrán 2017, section 5.4.1.
//
// Departure from the thesis: an entry that a cached row holds by symmetry is counted as saved, but computed again
// with the rest of its row, which is one pass over the data either way.

import type { Solver } from '../../core/problem.ts';
import { SECOND_ORDER_STEP } from '../../core/work.ts';
import type { Lasso } from '../task.ts';
import { MirroredKernel } from './mirrored-kernel.ts';
import { secondOrderSmo } from './nu-svm.ts';
import { ON_SIMPLEX, solveOnSimplex } from './on-simplex.ts';

export const kSvm: Solver<Lasso> = {
  ...ON_SIMPLEX,
  name: 'k-svm',
  about: 'nu-svm that computes and caches only the distinct dot products',
  iterationCost: SECOND_ORDER_STEP,
  solve: (lasso, run) => solveOnSimplex(lasso, run, secondOrderSmo(run), MirroredKernel),
};
