import { isLow, isUp } from '../../core/box.ts';
import type { Measurements } from '../../core/metrics.ts';
import { kernelModel, type Model } from '../../core/model.ts';
import { allowedGap, FEASIBILITY_SLACK, rowSlack } from '../../core/tolerance.ts';
import { type Expansion, expand } from '../../kernel/expansion.ts';
import { coefficientsOf, type DualProblem } from './dual.ts';

export interface DualJudgement {
  readonly optimal: boolean;
  readonly bias: number;
  readonly expansion: Expansion;
  readonly measurements: Measurements;
  readonly model: Model;
}

/** The larger of the box violation relative to C, and |y'a| relative to the sum of a. */
export function infeasibility({ y, C }: DualProblem, a: Float64Array): number {
  let outside = 0;
  let balance = 0;
  let total = 0;
  for (let t = 0; t < a.length; t++) {
    outside = Math.max(outside, -a[t], a[t] - C);
    balance += y[t] * a[t];
    total += Math.abs(a[t]);
  }
  return Math.max(outside / C, balance === 0 ? 0 : Math.abs(balance) / total);
}

/** How far rounding can carry a solver's running v from the recomputed one. */
export function roundingSlack({ kernel }: DualProblem, coefficients: Float64Array): number {
  const length = Math.sqrt(coefficients.reduce((sum, value) => sum + value * value, 0));
  return rowSlack(kernel.precision) * length * kernel.largestDiagonal;
}

/** Recomputes everything from the multipliers, with kernel values in the declared precision. */
export function judgeDual(problem: DualProblem, a: Float64Array, test: Int32Array): DualJudgement {
  const { kernel, y, z, C, tol } = problem;
  if (a.length !== y.length) throw new Error(`the solver returned ${a.length} multipliers for ${y.length} variables`);
  const violation = infeasibility(problem, a);
  if (violation > FEASIBILITY_SLACK)
    throw new Error(`the multipliers break a constraint by a relative ${violation.toPrecision(2)}`);
  const coefficients = coefficientsOf(problem, a);
  const expansion = expand(kernel, coefficients, test);
  let [objective, freeSum, free] = [0, 0, 0];
  let [maxUp, minLow] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (let t = 0; t < a.length; t++) {
    const v = z[t] - expansion.train.values[t % coefficients.length];
    objective -= (y[t] * a[t] * (v + z[t])) / 2;
    if (isUp(y[t], a[t], C)) maxUp = Math.max(maxUp, v);
    if (isLow(y[t], a[t], C)) minLow = Math.min(minLow, v);
    if (a[t] > 0 && a[t] < C) [freeSum, free] = [freeSum + v, free + 1];
  }
  const ends = [maxUp, minLow].filter(Number.isFinite);
  const bias = free > 0 ? freeSum / free : (ends[0] + ends[ends.length - 1]) / 2;
  const gap = Math.max(0, maxUp - minLow);
  const measurements = {
    objective,
    'kkt-gap': gap,
    'support-vectors': coefficients.reduce(
      (count, _, t) => count + (a[t] > 0 || a[t + coefficients.length] > 0 ? 1 : 0),
      0,
    ),
    'bounded-support-vectors': coefficients.reduce((count, value) => count + (Math.abs(value) >= C ? 1 : 0), 0),
    bias,
  };
  const optimal = gap < allowedGap(tol, roundingSlack(problem, coefficients));
  return { optimal, bias, expansion, measurements, model: kernelModel(kernel, coefficients, bias) };
}
