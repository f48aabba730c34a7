// Limited-memory BFGS (Liu and Nocedal 1989) on the primal in (a, bias): the baseline of Keerthi, Duan, Shevade and
// Poo, 2005, section 6. An iteration costs two products with K, since K d serves the whole line search.
// Departures: the paper stops at the primal value that SMO reached. To stand alone, this stops at the duality gap
// that SMO's stopping rule guarantees. The line search, which the paper does not describe, is Newton's.

import { addScaled, inner, kernelTimes } from '../../../engine/kernel/kernel-algebra.ts';
import type { Check } from '../../../engine/vectors/check.ts';
import { Deadline } from '../../core/deadline.ts';
import type { Solver } from '../../core/problem.ts';
import { Progress } from '../../core/progress.ts';
import type { Parameters } from '../../core/settings.ts';
import type { Run } from '../../core/solver-run.ts';
import { MATRIX_PRODUCTS } from '../../core/work.ts';
import { primalValue } from '../judge.ts';
import { evenStart, impliedMultiplier, type Logistic } from '../logistic.ts';
import { findRoot } from '../root.ts';
import type { LogisticTask } from '../task.ts';

interface Pair {
  readonly step: Float64Array;
  readonly change: Float64Array;
  readonly curvature: number;
}

interface Slope {
  readonly g: Float64Array;
  /** Twice the gap to the implied multipliers. Only rounding or an indefinite kernel makes it negative. */
  readonly gap: number;
  /** Twice the gap that violations of tol / 2 everywhere leave. */
  readonly enough: number;
}

/** The line search ends when the slope has shrunk to this share. */
const FLATNESS = 0.01;
const LONGEST_STEP = 1e12;
const PATIENCE = 200;

/** yy'K times the coefficients of a model. */
function marginsOf({ kernel, y }: Logistic, model: Float64Array, check: Check): Float64Array {
  return kernelTimes(
    kernel,
    y.map((label, t) => label * model[t]),
    check,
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

function differentiate(problem: Logistic, x: Float64Array, Qa: Float64Array, check: Check): Slope {
  const { y, C, tol } = problem;
  const n = y.length;
  const implied = y.map((label, t) => impliedMultiplier(problem, Qa[t] + label * x[n]));
  const residual = implied.map((value, t) => x[t] - value);
  const g = new Float64Array(n + 1);
  g.set(marginsOf(problem, residual, check));
  g[n] = -inner(y, implied);
  const weight = implied.reduce((sum, a) => sum + (a * (C - a)) / C, 0);
  return { g, gap: inner(residual, g) + (g[n] * g[n]) / weight, enough: (weight * tol * tol) / 4 };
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

function descend(problem: Logistic, x: Float64Array, run: Run, { check }: Deadline): void {
  const { y } = problem;
  const { history } = run.settings.of(PARAMETERS);
  const Qa = marginsOf(problem, x, check);
  const signed = (values: Float64Array): Float64Array => y.map((label, t) => label * values[t]);
  const objective = (): number => primalValue(problem, signed(x), signed(Qa), x[y.length]);
  const progress = new Progress(run, { objective, patience: PATIENCE });
  const pairs: Pair[] = [];
  let slope = differentiate(problem, x, Qa, check);
  while (!(slope.gap <= slope.enough) && progress.next(slope.gap)) {
    const { g } = slope;
    const d = direction(g, pairs);
    const Qd = marginsOf(problem, d, check);
    const length = lineSearch(problem, x, Qa, d, Qd, FLATNESS * Math.abs(inner(g, d)));
    addScaled(x, length, d);
    addScaled(Qa, length, Qd);
    slope = differentiate(problem, x, Qa, check);
    const [step, change] = [d.map((value) => length * value), slope.g.map((value, t) => value - g[t])];
    const curvature = inner(step, change);
    if (curvature > 0) pairs.push({ step, change, curvature });
    else if (pairs.splice(0).length === 0) run.end('stalled');
    if (pairs.length > history) pairs.shift();
  }
  run.end(slope.gap < -slope.enough ? 'stalled' : 'stopped');
}

export const lbfgs: Solver<LogisticTask> = {
  name: 'klr-lbfgs',
  about: 'Limited-memory BFGS on the primal',
  iterationCost: MATRIX_PRODUCTS,
  monotone: false,
  parameters: PARAMETERS,
  solve({ problem, model }, run) {
    model.set(evenStart(problem, problem.C));
    const deadline = new Deadline(run);
    deadline.attempt(() => descend(problem, model, run, deadline));
    return model;
  },
};
