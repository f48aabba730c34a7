// Cycle breaking: when a pair is selected again, the sum of the steps since it was last used replaces it.
// Barbero, López and Dorronsoro, "Cycle-breaking acceleration of SVM training", 2009, Algorithm 2 and section 3.3.
//
// Departures from the printed algorithm:
// - The ordinary branches update the multipliers too, and the queue holds the clipped steps that were taken.
// - A cycle's direction that a bound blocks at once counts as no descent. The paper does not discuss it.

import type { Metrics } from '../../core/metrics.ts';
import { Progress } from '../../core/progress.ts';
import type { Parameters } from '../../core/settings.ts';
import type { Run } from '../../core/solver-run.ts';
import type { IterationCost } from '../../core/work.ts';
import type { Direction, LineSteps, Pair } from './line-steps.ts';

export const CYCLE_PARAMETERS = {
  queueSize: { about: 'Pair steps kept to find cycles in; 0 finds none', default: 100, least: 0, integer: true },
  keepResidue: {
    about: "Leave a multiplier that limits a cycle's step where rounding puts it, which can be just off its bound",
    default: false,
  },
} as const satisfies Parameters;

export const CYCLE_COST: IterationCost = {
  each: 1 / 3,
  plus: { 'cycle-patterns': 1 / 3 },
  source: 'the algorithm: n products to update the gradient, and n more for each point of a cycle',
};

export const CYCLE_METRICS: Metrics = {
  'cycle-patterns': { kind: 'count', about: 'Distinct points, summed over the cycles that were stepped along' },
  'accelerated-iterations': { kind: 'count', about: 'Iterations that stepped along a cycle' },
  'mean-queue-length': { kind: 'count', about: 'Pair steps in the queue when an iteration searches it' },
  'mean-cycle-patterns': { kind: 'count', about: 'Distinct points in a cycle that was stepped along; 0 with none' },
  'mean-cycle-steps': { kind: 'count', about: 'Pair steps in a cycle that was stepped along; 0 with none' },
};

interface PairStep {
  readonly pair: Pair;
  readonly rho: number;
}

function sumOf(cycle: readonly PairStep[]): Direction {
  const mu = new Map<number, number>();
  for (const { pair, rho } of cycle) {
    mu.set(pair.i, (mu.get(pair.i) ?? 0) + rho * pair.di);
    mu.set(pair.j, (mu.get(pair.j) ?? 0) + rho * pair.dj);
  }
  return mu;
}

export function descendBreakingCycles(steps: LineSteps, select: () => Pair, run: Run): void {
  const { tol } = steps;
  const { queueSize, keepResidue } = run.settings.of(CYCLE_PARAMETERS);
  const queue: PairStep[] = [];
  const totals = { queued: 0, cycles: 0, patterns: 0, steps: 0 };

  /** Steps along the cycle that `pair` closes, if there is one and it leads downhill. */
  const breakCycle = ({ i, j }: Pair): boolean => {
    const first = queue.findIndex(({ pair }) => pair.i === i && pair.j === j);
    if (first < 0) return false;
    const mu = sumOf(queue.slice(first));
    if (!steps.line(mu, keepResidue)) {
      queue.splice(0, first + 1);
      return false;
    }
    totals.cycles++;
    totals.patterns += mu.size;
    totals.steps += queue.length - first;
    queue.length = 0;
    return true;
  };

  const progress = new Progress(run, { objective: () => steps.objective });
  for (let pair = select(); pair.violation >= tol && progress.next(pair.violation); pair = select()) {
    totals.queued += queue.length;
    if (breakCycle(pair)) continue;
    const rho = steps.pair(pair);
    if (!steps.moved) run.end('stalled');
    if (queueSize > 0 && queue.push({ pair, rho }) > queueSize) queue.shift();
  }
  run.report('accelerated-iterations', totals.cycles);
  run.report('mean-queue-length', totals.queued / Math.max(1, run.iterations));
  run.report('mean-cycle-patterns', totals.patterns / Math.max(1, totals.cycles));
  run.report('cycle-patterns', totals.patterns);
  run.report('mean-cycle-steps', totals.steps / Math.max(1, totals.cycles));
}
