import { inner } from '../../engine/kernel/kernel-algebra.ts';
import { log, softplus } from '../../engine/wasm/elementary.ts';
import { range } from '../../support/collections.ts';
import { isLow, isUp } from '../core/box.ts';
import type { Measurements } from '../core/metrics.ts';
import { kernelModel } from '../core/model.ts';
import type { FitInput, Judgement } from '../core/problem.ts';
import { allowedGap, FEASIBILITY_SLACK, ROUNDING_SLACK } from '../core/tolerance.ts';
import { expand, withBias } from '../kernel/expansion.ts';
import { classificationScores } from '../kernel/scores.ts';
import { bestBias, entropyTerm, impliedMultiplier, type Logistic } from './logistic.ts';

/** The larger of the box violation relative to C, and |y'a| relative to the sum of a. */
export function infeasibility({ y, C, floor }: Logistic, a: Float64Array): number {
  const outside = a.reduce((most, value) => Math.max(most, floor - value, value - (C - floor)), 0);
  return Math.max(outside / C, Math.abs(inner(y, a)) / a.reduce((sum, value) => sum + Math.abs(value), 0));
}

function signed({ y }: Logistic, a: Float64Array): Float64Array {
  return y.map((label, t) => label * a[t]);
}

function trainingSums(problem: Logistic, a: Float64Array): Float64Array {
  return expand(problem.kernel, signed(problem, a), range(0)).train.values;
}

interface DualView {
  readonly objective: number;
  readonly gap: number;
  readonly optimal: boolean;
  readonly bias: number;
}

function viewDual(problem: Logistic, a: Float64Array, F: Float64Array): DualView {
  const { kernel, y, C, lambda, floor, tol } = problem;
  let objective = 0;
  let [maxUp, minLow] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (let t = 0; t < a.length; t++) {
    const rest = Math.max(floor, C - a[t]);
    const v = y[t] * (lambda - log(a[t] / rest)) - F[t];
    // Near C, a multiplier's last bit is a large share of C - a, so v is known only this well.
    const blur = (Number.EPSILON * C) / rest;
    objective += (y[t] * a[t] * F[t]) / 2 + entropyTerm(problem, a[t], rest);
    if (isUp(y[t], a[t], C - floor, floor)) maxUp = Math.max(maxUp, v - blur);
    if (isLow(y[t], a[t], C - floor, floor)) minLow = Math.min(minLow, v + blur);
  }
  const ends = [maxUp, minLow].filter(Number.isFinite);
  const gap = Math.max(0, maxUp - minLow);
  const slack = ROUNDING_SLACK * (1 + lambda + Math.sqrt(inner(a, a)) * kernel.largestDiagonal);
  return { objective, gap, optimal: gap <= allowedGap(tol, slack), bias: (ends[0] + ends[ends.length - 1]) / 2 };
}

/** A model is judged at the feasible multipliers that its margins imply. */
export function viewModel(problem: Logistic, model: Float64Array, F = trainingSums(problem, model)): DualView {
  const bias = bestBias(problem, F);
  const a = problem.y.map((label, t) => impliedMultiplier(problem, label * (F[t] + bias)));
  return { ...viewDual(problem, a, trainingSums(problem, a)), bias: model[a.length] };
}

/** Each loss is written as its conjugate, which makes E the exact primal of the dual with a floor. */
export function primalValue(problem: Logistic, w: Float64Array, F: Float64Array, bias: number): number {
  return problem.y.reduce((sum, label, t) => {
    const margin = label * (F[t] + bias);
    const a = impliedMultiplier(problem, margin);
    return sum - a * margin - entropyTerm(problem, a, Math.max(problem.floor, problem.C - a));
  }, inner(w, F) / 2);
}

export function judgeLogistic(problem: Logistic, solution: Float64Array, { dataset, test }: FitInput): Judgement {
  const { kernel, y, floor } = problem;
  const isModel = solution.length === y.length + 1;
  if (!isModel && solution.length !== y.length)
    throw new Error(`the solver returned ${solution.length} values for ${y.length} points`);
  if (!isModel && infeasibility(problem, solution) > FEASIBILITY_SLACK)
    throw new Error('the multipliers break a constraint');
  const w = signed(problem, solution);
  // Points on the floor count in the objective, and are left out of predictions.
  const selected = w.map((value, t) => (isModel || solution[t] > floor ? value : 0));
  const kept = expand(kernel, selected, test);
  const dropped = expand(
    kernel,
    w.map((value, t) => value - selected[t]),
    range(0),
  );
  const F = kept.train.values.map((value, t) => value + dropped.train.values[t]);
  const { objective, gap, optimal, bias } = isModel ? viewModel(problem, solution, F) : viewDual(problem, solution, F);
  const primal = primalValue(problem, w, F, bias);
  const supportVectors = selected.filter((value) => value !== 0).length;
  const tested = withBias(kept.test, bias);
  const nll = tested.values.reduce((sum, u, t) => sum + softplus(-dataset.labels[test[t]] * u), 0);
  const measurements: Measurements = {
    objective,
    'kkt-gap': gap,
    'primal-objective': primal,
    'duality-gap': Math.max(0, primal + objective) / Math.abs(objective),
    'support-vectors': supportVectors,
    'selected-fraction': supportVectors / y.length,
    bias,
    ...classificationScores(dataset.labels, withBias(kept.train, bias), tested),
    ...(test.length > 0 && { 'test-nll': nll, 'log-loss': nll / test.length }),
  };
  return { optimal, measurements, model: kernelModel(kernel, selected, bias) };
}
