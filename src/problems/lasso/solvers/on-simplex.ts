// The Lasso as a nearest-point problem (Jaggi 2014). With r the 1-norm of the solution and Z = (X | -X),
//   minimise 1/2 |Za - y/r|^2 over the simplex,   and then   w_k = r (a_k - a_(k+d)).
// That is the SVM dual with a linear kernel on the columns of Z, every label +1, and z = Z'y/r. As in the equivalent
// nu-SVC, y is one more point of the kernel. Its multiplier is fixed, so its label here is 0.
import { Evaluator } from '../../../engine/kernel/evaluator.ts';
import { KernelMatrix, type KernelMatrixOptions } from '../../../engine/kernel/kernel-matrix.ts';
import { range } from '../../../support/collections.ts';
import { KERNEL_METRICS } from '../../core/metrics.ts';
import type { Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import type { Run } from '../../core/solver-run.ts';
import { KERNEL_PARAMETERS, kernelCounts } from '../../kernel/kernel-settings.ts';
import type { Dual } from '../../svm/dual/dual.ts';
import { openDual } from '../../svm/dual/open-dual.ts';
import { SHRINKING, Shrinking } from '../../svm/dual/shrinking.ts';
import { untilHalted } from '../../svm/dual/until-halted.ts';
import { optimumOf } from '../optimum.ts';
import { LASSO_PARAMETERS, type Lasso, stepCounter, toleranceOf } from '../task.ts';

export const SIMPLEX_PARAMETERS = {
  start: {
    about: 'The vertex to start from: k for feature k, d + k for its negative',
    default: 1,
    least: 1,
    integer: true,
  },
  cacheMB: KERNEL_PARAMETERS.cacheMB,
  numerics: { about: 'Row precision', choices: ['float64'], default: 'float64' },
  ties: KERNEL_PARAMETERS.ties,
} as const satisfies Parameters;

/** What every solver on the simplex declares. */
export const ON_SIMPLEX: Pick<Solver, 'monotone' | 'parameters' | 'metrics'> = {
  monotone: true,
  parameters: SIMPLEX_PARAMETERS,
  metrics: { 'kernel-rows': KERNEL_METRICS['kernel-rows'], 'cache-hits': KERNEL_METRICS['cache-hits'] },
};

/** Moves `dual` until its gap is below `tol`, or `next` is false. */
export type Descent = (dual: Dual, tol: number, next: () => boolean) => void;

function dualAtVertex(kernel: KernelMatrix, radius: number, { arena }: Lasso, { settings }: Run): Dual {
  const vertices = kernel.points.length - 1;
  const start = settings.of(SIMPLEX_PARAMETERS).start - 1;
  if (start >= vertices)
    throw new Error(`start is ${start + 1}, and there are ${vertices} vertices; choose one of them`);
  const [target, first] = [kernel.row(vertices), kernel.row(start)];
  const y = new Float64Array(vertices + 1).fill(1, 0, vertices);
  const z = y.map((_, t) => kernel.at(target, t) / radius);
  const dual = openDual({ kernel, y, z, C: 1, tol: settings.of(LASSO_PARAMETERS).tol }, settings, arena);
  dual.load(
    new Float64Array(y.length).fill(1, start, start + 1),
    z.map((value, t) => value - kernel.at(first, t)),
    kernel.diagonal[start] / 2 - z[start],
  );
  if (settings.of(SHRINKING).shrinking) dual.activeSet = new Shrinking(dual);
  return dual;
}

export function solveOnSimplex(
  lasso: Lasso,
  run: Run,
  descend: Descent,
  Kernel: new (options: KernelMatrixOptions) => KernelMatrix = KernelMatrix,
): Float64Array {
  const { design, lambda, memory, arena } = lasso;
  const { n, d, nullObjective } = design;
  const radius = optimumOf(design, lambda, run)?.radius ?? 0;
  if (radius === 0) return new Float64Array(d);
  const linear = { name: 'linear', gamma: 1, coef0: 0, degree: 1 } as const;
  const evaluator = run.offClock(() => new Evaluator(design.points, linear, 'float64'));
  const kernel = new Kernel({
    evaluator,
    points: range(2 * d + 1),
    cacheMB: run.settings.of(SIMPLEX_PARAMETERS).cacheMB,
    memory,
    arena,
  });
  const dual = dualAtVertex(kernel, radius, lasso, run);
  lasso.iterate = {
    objective: () => nullObjective + (radius * radius * dual.objective) / n + lambda * radius,
    variables: () => kernel.active.length,
    counts: () => kernelCounts(kernel),
    infeasibility() {
      const a = dual.multipliers();
      const total = a.reduce((sum, value) => sum + value, 0);
      return a.reduce((most, value) => Math.max(most, -value), Math.abs(total - 1));
    },
  };
  descend(dual, toleranceOf(run, (n * lambda) / radius), stepCounter(lasso, run, untilHalted(dual, run)));
  // The gap on the simplex is on another scale than the problem's, so meeting tol there is the solver's own rule.
  const { tol, objTol } = run.settings.of(LASSO_PARAMETERS);
  run.end(objTol === undefined && dual.gap >= tol ? 'stalled' : 'stopped');
  const a = dual.multipliers();
  return new Float64Array(d).map((_, k) => radius * (a[k] - a[k + d]));
}
