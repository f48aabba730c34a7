// Fixed-threshold SMO, equation (12.18) of Platt 1999: his sweeps, with one multiplier per step. The paper does not
// measure it. A point with k(x, x) = 0, for which (12.18) is undefined, goes to the better bound.
import type { Solver } from '../../../core/problem.ts';
import type { Dual } from '../../dual/dual.ts';
import { Coefficients } from './coefficients.ts';
import { entriesOf, errorCache, freshOutputs, STORAGE_PARAMETERS } from './error-cache.ts';
import { bestOnSegment, EPS, violates } from './platt-smo.ts';
import { sweep } from './sweeps.ts';

export const plattSmoFixedB: Solver<Dual> = {
  name: 'platt-smo-fixed-b',
  about: "Platt's SMO for a fixed threshold: one multiplier at a time",
  monotone: true,
  parameters: STORAGE_PARAMETERS,
  solve(dual, run, input) {
    const { a, y, C } = dual;
    const entries = entriesOf(dual, run, input);
    const coefficients = new Coefficients(dual);
    const outputs = errorCache(coefficients, entries, freshOutputs(coefficients, entries));
    sweep(coefficients, run, (t) => {
      const E = outputs.at(t) - y[t];
      if (!violates(dual, t, E)) return false;
      const alpha = bestOnSegment(a[t], 0, C, -y[t] * E, -dual.diagonal(t));
      const change = y[t] * (alpha - a[t]);
      if (Math.abs(change) <= EPS * (alpha + a[t]) || !run.next()) return false;
      coefficients.set(t, y[t] * alpha);
      outputs.changed(t, change);
      return true;
    });
    return dual.multipliers();
  },
};
