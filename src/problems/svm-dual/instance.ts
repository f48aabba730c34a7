import type { Arena } from '../../engine/heap.ts';
import { range } from '../../support/collections.ts';
import { withBias } from '../expansion.ts';
import { KERNEL_PARAMETERS, kernelCounts, openKernel, tiesOf, usesLibsvmNumerics } from '../kernel-settings.ts';
import { KERNEL_METRICS, type Measurements, type Metrics } from '../metrics.ts';
import type { FitInput, Instance } from '../problem.ts';
import type { Predictions } from '../scores.ts';
import type { Parameters, Settings } from '../settings.ts';
import { coefficientsOf, Dual, type DualProblem } from './dual.ts';
import { infeasibility, judgeDual } from './judge.ts';
import { Shrinking } from './shrinking.ts';

export const DUAL_PARAMETERS: Parameters = {
  C: { about: 'Penalty: the upper bound of each multiplier', default: 1, above: 0 },
  ...KERNEL_PARAMETERS,
  tol: { about: 'Stop when the maximal violation is below this', default: 0.001, above: 0 },
  warmStart: { about: "Start from the solution at the grid's next smaller C", default: false },
};

export const DUAL_METRICS: Metrics = {
  ...KERNEL_METRICS,
  'bounded-support-vectors': { kind: 'support-vectors', about: 'Support vectors whose multiplier is C' },
};

/** What tells classification from regression. */
export interface DualForm {
  readonly points: Int32Array;
  readonly y: Float64Array;
  readonly z: Float64Array;
  scores(labels: Float64Array, train: Predictions, test: Predictions): Measurements;
}

/** Scales the earlier multipliers to the new box (DeCoste and Wagstaff 2000), unless none of them touched the old one. */
function startFrom(dual: Dual, earlier: Float64Array, earlierC: number): void {
  const { problem, kernel, C } = dual;
  const bounded = earlier.some((value) => value >= Math.min(C, earlierC));
  const a = bounded ? earlier.map((value) => (value / earlierC) * C) : earlier;
  const coefficients = coefficientsOf(problem, a);
  const all = range(coefficients.length);
  const support = all.filter((t) => coefficients[t] !== 0);
  const sums = kernel.product(
    support,
    Float64Array.from(support, (t) => coefficients[t]),
    all,
  );
  const v = problem.z.map((z, t) => z - sums[t % sums.length]);
  dual.load(
    a,
    v,
    a.reduce((sum, value, t) => sum - (problem.y[t] * value * (v[t] + problem.z[t])) / 2, 0),
  );
}

export function poseDual(
  { points, y, z, scores }: DualForm,
  input: FitInput,
  settings: Settings,
  arena: Arena,
): Instance<Dual> {
  const kernel = openKernel(input, points, settings, arena);
  const [C, tol] = [settings.number('C'), settings.number('tol')];
  const problem: DualProblem = {
    kernel,
    y,
    z,
    C,
    tol,
    ties: tiesOf(settings),
    libsvmSteps: usesLibsvmNumerics(settings),
    arena,
  };
  const dual = new Dual(problem);
  if (input.warmStart) startFrom(dual, input.warmStart.solution, input.warmStart.C);
  if (settings.flag('shrinking')) dual.activeSet = new Shrinking(dual);
  return {
    task: dual,
    counts: () => kernelCounts(kernel),
    observe: () => ({
      objective: dual.objective,
      'kkt-gap': Math.max(0, dual.gap),
      'kernel-evaluations': kernel.counts.evaluations,
    }),
    infeasibility: () => infeasibility(problem, dual.multipliers()),
    judge(solution) {
      const { optimal, bias, expansion, measurements } = judgeDual(problem, solution, input.test);
      const scored = scores(input.dataset.labels, withBias(expansion.train, bias), withBias(expansion.test, bias));
      return { optimal, measurements: { ...measurements, ...scored } };
    },
  };
}
