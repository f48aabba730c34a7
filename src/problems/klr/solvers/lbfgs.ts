// Limited-memory BFGS (Liu and Nocedal 1989) on the primal in (a, bias): the baseline of Keerthi, Duan, Shevade and
// Poo, 2005, section 6. An iteration costs two products with K, since K d serves the whole line search.
// Departures: the paper stops at the primal value that SMO reached. To stand alone, this stops at the duality gap
// that SMO's stopping rule guarantees. The line search, which the paper does not describe, is Newton's.

import { addScaled, inner, kernelTimes } from '../../../engine/kernel/kernel-algebra.ts';
import type { Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import { MATRIX_PRODUCTS } from '../../core/work.ts';
import { evenStart, impliedMultiplier, type Logistic } from '../logistic.ts';
import { findRoot } from '../root.ts';
import type { LogisticTask } from '../task.ts';

interface Pair {
  readonly step: Float64Array;
  readonly change: Float64Array;
  readonly curvature: number;
}

/** The line search ends when the slope has shrunk to this share. */
const FLATNESS = 0.01;
const LONGEST_STEP = 1e12;

/** yy'K times the coefficients of a model. */
function marginsOf({ kernel, y }: Logistic, model: Float64Array): Float64Array {
  return kernelTimes(
    kernel,
    y.map((label, t) => label * model[t]),
  ).map((value, t) => y[t] * value);
}

/** The two-loop recursion. `pairs` has the oldest first. */
function direction(gradient: Float64Array, pairs: readonly Pair[]): Float64Array {
  const d = gradient.map((value) => -value);
  const weights = pairs.toReversed().map(({ step, change, curvature }) => {
    const weight = inner(step, d) / curvature;
    addScaled(d, -weight, change);
    return weight;
  });
  const last = pairs.at(-1);
  const scale = last ? last.curvature / inner(last.change, last.change) : 1;
  for (let t = 0; t < d.length; t++) d[t] *= scale;
  for (const { step, change, curvature } of pairs)
    addScaled(d, Number(weights.pop()) - inner(change, d) / curvature, step);
  return d;
}

function differentiate(problem: Logistic, x: Float64Array, Qa: Float64Array): { g: Float64Array; isClose: boolean } {
  const { y, C, tol } = problem;
  const n = y.length;
  const implied = y.map((label, t) => impliedMultiplier(problem, Qa[t] + label * x[n]));
  const residual = implied.map((value, t) => x[t] - value);
  const g = new Float64Array(n + 1);
  g.set(marginsOf(problem, residual));
  g[n] = -inner(y, implied);
  // Twice the gap to the implied multipliers, against twice the gap that violations of tol / 2 everywhere leave.
  const weight = implied.reduce((sum, a) => sum + (a * (C - a)) / C, 0);
  return { g, isClose: inner(residual, g) + (g[n] * g[n]) / weight <= (weight * tol * tol) / 4 };
}

function lineSearch(
  problem: Logistic,
  x: Float64Array,
  Qa: Float64Array,
  d: Float64Array,
  Qd: Float64Array,
  tol: number,
): number {
  const { y, C } = problem;
  const n = y.length;
  const [aQd, dQd] = [inner(Qd, x), inner(Qd, d)];
  return findRoot(0, LONGEST_STEP, tol, (length) => {
    let [slope, curvature] = [aQd + length * dQd, dQd];
    for (let t = 0; t < n; t++) {
      const rate = Qd[t] + y[t] * d[n];
      const a = impliedMultiplier(problem, Qa[t] + y[t] * x[n] + length * rate);
      slope -= a * rate;
      curvature += (rate * rate * a * (C - a)) / C;
    }
    return { slope, curvature };
  });
}

const PARAMETERS = {
  history: { about: 'Steps that BFGS remembers', default: 5, least: 1, integer: true },
} as const satisfies Parameters;

export const lbfgs: Solver<LogisticTask> = {
  name: 'klr-lbfgs',
  about: 'Limited-memory BFGS on the primal',
  source: import.meta.url,
  iterationCost: MATRIX_PRODUCTS,
  monotone: false,
  parameters: PARAMETERS,
  solve({ problem, model: x }, run) {
    const { history } = run.settings.of(PARAMETERS);
    x.set(evenStart(problem, problem.C));
    const Qa = marginsOf(problem, x);
    const pairs: Pair[] = [];
    let { g, isClose } = differentiate(problem, x, Qa);
    while (!isClose && run.next()) {
      const d = direction(g, pairs);
      const Qd = marginsOf(problem, d);
      const length = lineSearch(problem, x, Qa, d, Qd, FLATNESS * Math.abs(inner(g, d)));
      addScaled(x, length, d);
      addScaled(Qa, length, Qd);
      const before = g;
      ({ g, isClose } = differentiate(problem, x, Qa));
      const [step, change] = [d.map((value) => length * value), g.map((value, t) => value - before[t])];
      const curvature = inner(step, change);
      if (curvature > 0) pairs.push({ step, change, curvature });
      else if (pairs.splice(0).length === 0) run.end('stalled');
      if (pairs.length > history) pairs.shift();
    }
    run.end('stopped');
    return x;
  },
};
