// The original SMO: Platt, "Fast training of support vector machines using sequential minimal optimization", 1999,
// section 12.3. The output is the expansion minus b. It stops when every point is within `tol` of its condition, which
// allows a gap of 2 tol. Departures from the pseudo-code:
// - eps, which is never given, is 1e-12. The prose uses one symbol for it and tol, but at 1e-3 too many steps fail.
// - Both multipliers are snapped to a bound, and only across rounding error. The printed 1e-8 breaks y'a = 0.
import { seededRandom } from '../../../../data/random.ts';
import { Deadline } from '../../../core/deadline.ts';
import type { Solver } from '../../../core/problem.ts';
import type { Dual } from '../../dual/dual.ts';
import { Coefficients, endWithoutSteps, watchMultipliers } from './coefficients.ts';
import { entriesOf, errorCache, freshOutputs, STORAGE_PARAMETERS } from './error-cache.ts';
import { leastOf, SEED_PARAMETERS, sweep, tryEach } from './sweeps.ts';

export const EPS = 1e-12;

/** (12.2), for a point whose error is E. */
export function violates({ a, y, C, problem }: Dual, t: number, E: number): boolean {
  const r = y[t] * E;
  return (r < -problem.tol && a[t] < C) || (r > problem.tol && a[t] > 0);
}

/** Where in [L, H] the gain slope (x - alpha) + eta (x - alpha)^2 / 2 is largest. Normally eta is negative. */
export function bestOnSegment(alpha: number, L: number, H: number, slope: number, eta: number): number {
  if (eta < 0) return Math.min(H, Math.max(L, alpha - slope / eta));
  const gain = (x: number): number => (x - alpha) * (slope + (eta * (x - alpha)) / 2);
  if (Math.abs(gain(L) - gain(H)) <= EPS) return alpha;
  return gain(L) > gain(H) ? L : H;
}

export const plattSmo: Solver<Dual> = {
  name: 'platt-smo',
  about: "Platt's original SMO, with his sweeps, one threshold and an error cache",
  iterationCost: {
    each: 0,
    source: 'the algorithm: no pass over all variables; each product comes with a kernel evaluation',
  },
  monotone: true,
  parameters: { ...SEED_PARAMETERS, ...STORAGE_PARAMETERS },
  metrics: {
    'free-support-vectors': { kind: 'support-vectors', about: 'Support vectors whose multiplier is below C' },
  },
  solve(dual, run, input) {
    const { a, y, C } = dual;
    const random = seededRandom(run.settings.of(SEED_PARAMETERS).seed);
    const entries = entriesOf(dual, run, input);
    const coefficients = new Coefficients(dual);
    const { free, scope } = coefficients;
    const outputs = errorCache(coefficients, entries, freshOutputs(coefficients, entries));
    const deadline = new Deadline(run);
    let b = 0;
    const error = (t: number): number => outputs.at(t) - b - y[t];

    /** Also true at a limit, so that the search ends. */
    function takeStep(i: number, j: number, Ej: number): boolean {
      const s = y[i] * y[j];
      const L = Math.max(0, s < 0 ? a[j] - a[i] : a[i] + a[j] - C);
      const H = Math.min(C, s < 0 ? C + a[j] - a[i] : a[i] + a[j]);
      if (i === j || L >= H) return false;
      if (deadline.hasPassed()) return true;
      const Ei = error(i);
      const [Kii, Kij, Kjj] = [dual.diagonal(i), entries.at(j, i), dual.diagonal(j)];
      const aj = coefficients.snap(bestOnSegment(a[j], L, H, y[j] * (Ei - Ej), 2 * Kij - Kii - Kjj), a[i] + a[j]);
      if (Math.abs(aj - a[j]) < EPS * (aj + a[j] + EPS)) return false;
      if (!run.next()) return true;
      const ai = coefficients.snap(Math.max(0, a[i] + s * (a[j] - aj)), a[i] + a[j]);
      const [p, q] = [y[i] * (ai - a[i]), y[j] * (aj - a[j])];
      coefficients.set(i, y[i] * ai);
      coefficients.set(j, y[j] * aj);
      outputs.changed(i, p);
      outputs.changed(j, q);
      const [b1, b2] = [Ei + p * Kii + q * Kij + b, Ej + p * Kij + q * Kjj + b];
      b = free.has(i) ? b1 : free.has(j) ? b2 : (b1 + b2) / 2;
      return true;
    }

    watchMultipliers(dual, run);
    sweep(coefficients, run, (j) => {
      const Ej = error(j);
      if (!violates(dual, j, Ej)) return false;
      const step = (i: number): boolean => takeStep(i, j, Ej);
      const farthest = free.size > 1 ? leastOf(free, (i) => (Ej > 0 ? error(i) : -error(i))) : -1;
      return (farthest >= 0 && step(farthest)) || tryEach(free, random, step) || tryEach(scope, random, step);
    });
    run.report('free-support-vectors', free.size);
    endWithoutSteps(dual, run);
    return dual.multipliers();
  },
};
