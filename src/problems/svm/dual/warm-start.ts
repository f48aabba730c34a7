// While no multiplier leaves or reaches a bound, the solution is linear in C (Hastie, Rosset, Tibshirani and Zhu
// 2004). So the start is on the line through the last two solutions. Through the last and the origin, that line is
// the rescaling of DeCoste and Wagstaff (2000).
import { picked, range } from '../../../support/collections.ts';
import type { EarlierSolution } from '../../core/problem.ts';
import { coefficientsOf, type Dual, type DualProblem } from './dual.ts';

/** Restores y'a = 0 by scaling down the heavier side: its free multipliers if they suffice, otherwise all. */
function balance({ y, C }: DualProblem, a: Float64Array): void {
  let excess = 0;
  for (let t = 0; t < a.length; t++) excess += y[t] * a[t];
  const heavier = range(a.length).filter((t) => y[t] * excess > 0);
  const sumOf = (variables: Int32Array): number => variables.reduce((sum, t) => sum + a[t], 0);
  // What is left of a balanced solution by rounding must not move any multiplier off its bound.
  if (Math.abs(excess) <= 1e-13 * sumOf(heavier)) return;
  const free = heavier.filter((t) => a[t] < C);
  const giving = sumOf(free) >= Math.abs(excess) ? free : heavier;
  const factor = 1 - Math.abs(excess) / sumOf(giving);
  for (const t of giving) a[t] *= factor;
}

function extrapolate(problem: DualProblem, last: EarlierSolution, before: EarlierSolution | undefined): Float64Array {
  const { C } = problem;
  const reach = (C - last.C) / (last.C - (before?.C ?? 0));
  const a = last.solution.slice();
  for (let t = 0; t < a.length; t++) {
    if (a[t] >= last.C) a[t] = C;
    else a[t] = a[t] <= 0 ? 0 : Math.min(C, Math.max(0, a[t] + reach * (a[t] - (before?.solution[t] ?? 0))));
  }
  balance(problem, a);
  return a;
}

function evaluate(problem: DualProblem, a: Float64Array): { a: Float64Array; v: Float64Array; objective: number } {
  const { kernel, y, z } = problem;
  const coefficients = coefficientsOf(problem, a);
  const all = range(coefficients.length);
  const support = all.filter((t) => coefficients[t] !== 0);
  const sums = kernel.product(support, picked(coefficients, support), all);
  const v = z.map((value, t) => value - sums[t % sums.length]);
  return { a, v, objective: a.reduce((sum, value, t) => sum - (y[t] * value * (v[t] + z[t])) / 2, 0) };
}

/** `earlier` holds one or two solutions, the latest first. Computing the gradient there is counted. */
export function startFrom(dual: Dual, [last, before]: readonly EarlierSolution[]): void {
  const scaled = evaluate(dual.problem, extrapolate(dual.problem, last, undefined));
  const extended = before ? evaluate(dual.problem, extrapolate(dual.problem, last, before)) : scaled;
  const { a, v, objective } = extended.objective < scaled.objective ? extended : scaled;
  dual.load(a, v, objective);
}
