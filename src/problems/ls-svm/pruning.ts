// Sparse LS-SVM without a bias: train, then remove a few points and retrain from the remaining multipliers, in turns.
// Zeng and Chen, "SMO-based pruning methods for sparse least squares support vector machines", 2005.
// The paper does not say what happens if the step does not divide the points to prune; the last round is shorter.
import { range } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import { Deadline } from '../core/deadline.ts';
import type { Metrics } from '../core/metrics.ts';
import type { Parameters, Settings } from '../core/settings.ts';
import type { Run } from '../core/solver-run.ts';
import { notDefinite } from '../kernel/not-definite.ts';
import { forms, stopRules } from './forms.ts';
import { coordinateStep } from './steps.ts';
import type { System } from './system.ts';

const DEFAULT_STEP_PERCENT = 5;

export const PRUNING_PARAMETERS = {
  ...forms('bias-free'),
  ...stopRules('duality-gap', 'absolute-duality-gap'),
  pruned: { about: 'Points to remove; none if not given', least: 0, integer: true, group: 'pruned' },
  prunedPct: { about: 'Points to remove, in percent of the training set', least: 0, most: 100, group: 'pruned' },
  step: { about: 'Points removed between two trainings', least: 1, integer: true, group: 'step' },
  stepPct: {
    about: `The step in percent of the training set; ${DEFAULT_STEP_PERCENT} if no step is given`,
    above: 0,
    most: 100,
    group: 'step',
  },
} as const satisfies Parameters;

export const PRUNING_METRICS: Metrics = {
  'pruning-evaluations': { kind: 'count', about: 'The part of zeng-evaluations that follows the first training' },
  'last-tenth-evaluations': {
    kind: 'count',
    about: 'The part of pruning-evaluations spent on the last tenth of the training set that was removed',
  },
};

export function prunedCount(settings: Settings, n: number): number {
  const { prunedPct = 0, pruned = Math.round((n * prunedPct) / 100) } = settings.of(PRUNING_PARAMETERS);
  if (pruned < n) return pruned;
  throw new InputError(`pruning ${pruned} of ${n} points leaves none; lower pruned or prunedPct`);
}

/** The point for which this is least is removed next. */
export type Importance = (system: System, k: number) => number;

export const magnitude: Importance = ({ alpha }, k) => Math.abs(alpha[k]);

/** G is updated after each removal, so the next choice sees it. */
function removePoints(system: System, count: number, importance: Importance, deadline: Deadline): void {
  const isKept = new Uint8Array(system.y.length).fill(1);
  const takesLast = system.problem.ties === 'last';
  for (let removed = 0; removed < count && !deadline.hasPassed(); removed++) {
    let [k, least] = [-1, Number.POSITIVE_INFINITY];
    for (let t = 0; t < isKept.length; t++) {
      if (!isKept[t]) continue;
      const value = importance(system, t);
      if (value < least || (takesLast && value === least)) [k, least] = [t, value];
    }
    if (k < 0) throw notDefinite();
    isKept[k] = 0;
    coordinateStep(system, k, -system.alpha[k]);
    system.ledger.noteRemoval();
  }
  system.keepOnly(range(isKept.length).filter((t) => isKept[t]));
}

export function prune(
  system: System,
  run: Run,
  importance: Importance,
  train: (system: System, run: Run) => void,
): Float64Array {
  const { ledger, problem } = system;
  const n = problem.y.length;
  const { stepPct = DEFAULT_STEP_PERCENT, step = Math.max(1, Math.round(n * (stepPct / 100))) } =
    run.settings.of(PRUNING_PARAMETERS);
  const deadline = new Deadline(run);
  train(system, run);
  const afterTraining = ledger.zeng;
  let beforeLastTenth = afterTraining;
  for (let left = problem.pruned; left > 0 && !run.ending; left -= step) {
    if (10 * left >= n) beforeLastTenth = ledger.zeng;
    removePoints(system, Math.min(step, left), importance, deadline);
    train(system, run);
  }
  run.report('pruning-evaluations', ledger.zeng - afterTraining);
  run.report('last-tenth-evaluations', ledger.zeng - beforeLastTenth);
  return system.multipliers();
}
