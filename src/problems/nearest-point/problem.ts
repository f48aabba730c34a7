// The SVM as a nearest-point problem (Bennett and Bredensteiner 2000). hulls.ts states its three forms.

import { withArena } from '../../engine/wasm/heap.ts';
import { Deadline } from '../core/deadline.ts';
import { CLASSIFICATION_METRICS, KERNEL_METRICS } from '../core/metrics.ts';
import type { Problem } from '../core/problem.ts';
import type { Settings } from '../core/settings.ts';
import { WORK_METRICS } from '../core/work.ts';
import { kernelCounts, openKernel, orderedRows } from '../kernel/kernel-settings.ts';
import { HULL_BOUND, HULL_PARAMETERS, type HullProblem, Hulls } from './hulls.ts';
import { infeasibility, judgeHulls } from './judge.ts';
import { muForPenalty } from './reduction.ts';

/** Below 1 / (its class's size), a reduced hull is empty. The mu of an SVM can miss that only by rounding. */
function reduction(y: Float64Array, settings: Settings, fromPenalty: () => number): number {
  const smallerClass = Math.min(...[1, -1].map((sign) => y.filter((label) => label === sign).length));
  const { mu } = settings.of(HULL_BOUND);
  if (mu === undefined) return Math.max(1 / smallerClass, fromPenalty());
  if (mu >= 1 / smallerClass) return mu;
  throw new Error(`mu = ${mu} leaves nothing of a class of ${smallerClass} rows; make it at least 1/${smallerClass}`);
}

export const nearestPoint: Problem<Hulls> = {
  name: 'nearest-point',
  about: 'Two-class classification by the nearest points of convex hulls',
  labels: 'binary',
  parameters: HULL_PARAMETERS,
  metrics: {
    ...KERNEL_METRICS,
    ...WORK_METRICS,
    ...CLASSIFICATION_METRICS,
    'hull-bound': { kind: 'loss', isNeutral: true, about: 'mu: the upper bound of the multipliers in reduced hulls' },
  },
  variablesPerRow: 1,
  pose(input, settings, arena, clock) {
    const points = orderedRows(input, settings);
    const y = new Float64Array(points).map((row) => input.dataset.labels[row]);
    const { geometry, C } = settings.of(HULL_PARAMETERS);
    const isReduced = geometry === 'reduced-hulls';
    const fromPenalty = (): number =>
      clock.offClock(() =>
        withArena((own) => muForPenalty(openKernel(input, points, settings, own), y, settings, own)),
      );
    const problem: HullProblem = {
      geometry,
      y,
      mu: isReduced ? reduction(y, settings, fromPenalty) : Number.POSITIVE_INFINITY,
      ridge: isReduced ? 0 : 1 / C,
      constant: geometry === 'minimum-norm' ? 1 : 0,
      kernel: openKernel(input, points, settings, arena),
    };
    const hulls = new Hulls(problem, settings, arena, new Deadline(clock));
    return {
      task: hulls,
      kernel: problem.kernel,
      statement: { constants: isReduced ? { mu: problem.mu } : undefined },
      counts: () => kernelCounts(problem.kernel),
      observe: () => ({
        objective: hulls.steps.objective,
        'kkt-gap': Math.max(0, hulls.select().violation),
        'kernel-evaluations': problem.kernel.counts.evaluations,
      }),
      infeasibility: () => infeasibility(problem, hulls.steps.multipliers()),
      judge: (solution) => judgeHulls(problem, solution, settings, input),
    };
  },
};
