// First-order SMO: the maximal violating pair.
// Keerthi and Shevade, "SMO algorithm for least-squares SVM formulations", 2003, as López and Suykens (2011) give it.
import type { Solver } from '../../core/problem.ts';
import { CHU_METRICS } from '../counting.ts';
import { stopRules } from '../forms.ts';
import { pairStep } from '../steps.ts';
import type { System } from '../system.ts';
import { isSolved, untilHalted } from './stopping.ts';

export const smo1: Solver<System> = {
  name: 'smo1',
  about: 'First-order SMO',
  iterationCost: { each: 1, source: '3n operations, as for second-order SMO (Yu, Ma and Li 2022)' },
  monotone: true,
  parameters: stopRules('pair', 'duality-gap'),
  metrics: CHU_METRICS,
  solve(system, run) {
    const { v, kernel } = system;
    const next = untilHalted(system, run);
    while (!isSolved(system, run) && next()) pairStep(system, v.top, kernel.row(v.top), v.bottom());
    run.report('chu-evaluations', system.ledger.chu('pairs'));
    return system.multipliers();
  },
};
