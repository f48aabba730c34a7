// Low-rank approximation of a kernel matrix: minimise tr(K - Z Z') while K - Z Z' stays positive semidefinite.
// Schölkopf and Smola, "Learning with Kernels", 2002, section 10.2. The labels play no part.

import { addScaled } from '../../engine/kernel/kernel-algebra.ts';
import { cholesky } from '../../engine/vectors/cholesky.ts';
import { omit } from '../../support/collections.ts';
import { KERNEL_METRICS } from '../core/metrics.ts';
import type { Problem } from '../core/problem.ts';
import { KERNEL_PARAMETERS, kernelCounts, openKernel } from '../kernel/kernel-settings.ts';
import { Approximation, STOPPING_PARAMETERS } from './approximation.ts';

const ROUNDING = 1e-13;

/** The shift, relative to tr K, that makes K - Z Z' definite. It is found to a factor of 100. */
function indefiniteness({ kernel, columns, total }: Approximation): number {
  const { points } = kernel;
  const rows = Array.from(points, (point, s) => {
    const row = kernel.uncountedProduct(Int32Array.of(point), Float64Array.of(1), points);
    for (const column of columns) addScaled(row, -column[s], column);
    return row;
  });
  return total > 0 ? cholesky(rows, ROUNDING * total).ridge / total : 0;
}

export const kernelApproximation: Problem<Approximation> = {
  name: 'kernel-approximation',
  about: 'Low-rank approximation of the kernel matrix',
  labels: 'classes',
  parameters: {
    rank: STOPPING_PARAMETERS.rank,
    ...omit(KERNEL_PARAMETERS, ['numerics', 'ties']),
    kernel: { ...KERNEL_PARAMETERS.kernel, choices: ['rbf', 'linear', 'polynomial'] },
    numerics: { about: 'Row precision', choices: ['float64'], default: 'float64' },
    tol: STOPPING_PARAMETERS.tol,
  },
  metrics: {
    ...omit(KERNEL_METRICS, ['support-vectors', 'bias']),
    'trace-gap': { kind: 'loss', about: "tr(K - Z Z') as a share of tr K" },
  },
  pose(input, settings, arena) {
    const kernel = openKernel(input, input.train, settings, arena);
    const task = new Approximation(kernel, settings, arena);
    const m = input.train.length;
    const share = (residual: number): number => (task.total > 0 ? Math.max(0, residual) / task.total : 0);
    return {
      task,
      kernel,
      counts: () => kernelCounts(kernel),
      observe: () => ({ objective: task.residual, 'trace-gap': share(task.residual) }),
      infeasibility: () => indefiniteness(task),
      judge(Z) {
        if (Z.length % m !== 0) throw new Error(`the solver returned ${Z.length} values, which are no columns of ${m}`);
        const diagonal = kernel.diagonal.slice(0, m);
        for (let k = 0; k < Z.length; k++) diagonal[k % m] -= Z[k] * Z[k];
        if (diagonal.some((value) => value < -1e-9 * task.total))
          throw new Error('the approximation exceeds the kernel on the diagonal');
        const objective = diagonal.reduce((sum, value) => sum + value, 0);
        return {
          optimal: share(objective) <= task.tol,
          measurements: { objective, 'trace-gap': share(objective) },
        };
      },
    };
  },
};
