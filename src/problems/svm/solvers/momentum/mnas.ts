// Monotone Nesterov's accelerated SMO. Torres-Barrán's thesis, Algorithm 15: Algorithm 14 with a second try
// whenever a step raises f.
//
// Departures from the printed algorithm, beyond those of nesterov-naive:
// - Lines 14-15 apply the line-search value along the momentum, which leaves the box. It belongs to the segment
//   from a to the trial point, as section 6.1.2 derives it. The minimum there is no worse than a, so one retry is enough.
// - The thesis does not say whether a retry is an iteration. It is counted as one, which is nearer the printed counts.
import { signedChange } from '../../../../engine/vectors/vectors.ts';
import type { Solver } from '../../../core/problem.ts';
import type { Dual } from '../../dual/dual.ts';
import { accelerate, stepFrom } from './nesterov-naive.ts';

export const mnas: Solver<Dual> = {
  name: 'mnas',
  about: "Monotone Nesterov's accelerated SMO",
  iterationCost: {
    each: 2,
    plus: { retries: 1 / 3 },
    source: '6n products, and 7n for a retry (Torres-Barrán 2017, section 6.1.2)',
  },
  monotone: true,
  metrics: { retries: { kind: 'count', about: 'Iterations that repeat a step which raised the objective' } },
  solve(dual, run) {
    run.count('retries', 0);
    return accelerate(dual, run, (trial) => {
      // How fast f falls at the two ends of the segment. Their mean is f(a) - f(trial), free of cancellation.
      const fallHere = signedChange(dual.size, dual.y, dual.a, trial.a, dual.v.values);
      const fallThere = signedChange(dual.size, dual.y, dual.a, trial.a, trial.v.values);
      if (fallHere + fallThere >= 0) return true;
      if (!run.next()) return false;
      run.count('retries');
      const theta = fallHere > fallThere ? Math.min(1, Math.max(0, fallHere / (fallHere - fallThere))) : 0;
      stepFrom(trial, dual, theta, dual, trial);
      return true;
    });
  },
};
