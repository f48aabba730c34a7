// The interior-point method on the whole problem; predictor-corrector.ts has the steps.
// Schölkopf and Smola, "Learning with Kernels", 2002, section 10.3. An iteration is one factorisation.
import type { Solver } from '../../../core/problem.ts';
import type { Dual } from '../../dual/dual.ts';
import { optimiseSubset, variablesOf } from '../decomposition/subset.ts';

export const interiorPoint: Solver<Dual> = {
  name: 'interior-point',
  about: 'Predictor-corrector interior-point method on the dense kernel matrix',
  monotone: false,
  solve(dual, run, input) {
    optimiseSubset(dual, variablesOf(dual), run, input, () => run.next());
    return dual.multipliers();
  },
};
