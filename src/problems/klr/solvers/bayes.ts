// The yardstick of Table 3 in Keerthi, Duan, Shevade and Poo, 2005: the true log-odds of the two-gaussians generator.
// It learns nothing. The log-odds are quadratic, so an expansion in the quadratic kernel gives them exactly.
import { twoGaussiansLogOdds } from '../../../data/generators/two-gaussians.ts';
import { denseKernel } from '../../../engine/kernel/kernel-algebra.ts';
import { cholesky } from '../../../engine/vectors/cholesky.ts';
import { range } from '../../../support/collections.ts';
import { InputError } from '../../../support/errors.ts';
import type { Solver } from '../../core/problem.ts';
import { kernelOf } from '../../kernel/kernel-settings.ts';
import type { LogisticTask } from '../task.ts';

/** Six points in general position would span the quadratics of two features. More serve further features too. */
const MOST_POINTS = 100;
const RIDGE = 1e-8;

export const bayes: Solver<LogisticTask> = {
  name: 'two-gaussians-bayes',
  about: 'The Bayes rule of the two-gaussians generator, which means nothing on other data',
  monotone: false,
  mayNotConverge: true,
  hasOtherObjective: true,
  solve({ problem: { kernel, y }, model }, run, { dataset }) {
    const { name, degree, coef0 } = kernelOf(run.settings, dataset);
    if (name !== 'polynomial' || degree !== 2 || coef0 <= 0)
      throw new InputError('the Bayes rule is quadratic; use the polynomial kernel with degree 2 and coef0 1');
    const { starts, indices, values } = dataset.matrix;
    const basis = range(Math.min(MOST_POINTS, y.length));
    const logOdds = Array.from(kernel.points.subarray(0, basis.length), (row) => {
      const point = [0, 0];
      for (let k = starts[row]; k < starts[row + 1]; k++) point[indices[k]] = values[k];
      return twoGaussiansLogOdds(point[0], point[1]);
    });
    const weights = cholesky(denseKernel(kernel, undefined, basis), RIDGE).solve(logOdds);
    model.set(weights.map((weight, t) => y[t] * weight));
    run.end('stopped');
    return model;
  },
};
