// Second-order SMO along falling values of C, each run starting from the last solution scaled down.
// Schölkopf and Smola, "Learning with Kernels", 2002, section 10.1.2. The counts are those of the whole path.

import type { Solver } from '../../../core/problem.ts';
import type { Parameters } from '../../../core/settings.ts';
import { SECOND_ORDER_STEP } from '../../../core/work.ts';
import { Dual } from '../../dual/dual.ts';
import { smo2 } from '../pairs/smo2.ts';

/** v is affine in a, so scaling needs no kernel values. */
function startScaled(dual: Dual, from: Dual): void {
  const { y, z } = dual.problem;
  const ratio = dual.C / from.C;
  const a = from.multipliers().map((value) => (value >= from.C ? dual.C : ratio * value));
  const v = from.unload(from.v.values, new Float64Array(z.length)).map((value, t) => z[t] - ratio * (z[t] - value));
  dual.load(
    a,
    v,
    a.reduce((sum, value, t) => sum - (y[t] * value * (v[t] + z[t])) / 2, 0),
  );
}

const PARAMETERS = {
  restarts: { about: 'Larger values of C that are solved first', default: 3, least: 0, most: 60, integer: true },
  restartFactor: { about: 'Ratio between neighbouring values of C', default: 2, above: 1, most: 1000 },
} as const satisfies Parameters;

export const restarts: Solver<Dual> = {
  name: 'smo-restarts',
  about: 'Second-order SMO that walks down to C from larger values',
  iterationCost: SECOND_ORDER_STEP,
  monotone: false,
  parameters: PARAMETERS,
  solve(dual, run, input) {
    const { restarts: rungs, restartFactor } = run.settings.of(PARAMETERS);
    const path = [dual];
    while (path.length <= rungs) path.unshift(new Dual({ ...dual.problem, C: path[0].C * restartFactor }));
    for (const [rung, current] of path.entries()) {
      if (rung > 0) startScaled(current, path[rung - 1]);
      smo2.solve(current, run, input);
    }
    return dual.multipliers();
  },
};
