import { addScaled, inner } from '../../engine/kernel/kernel-algebra.ts';
import { withArena } from '../../engine/wasm/heap.ts';
import { kernelModel, linearModel } from '../core/model.ts';
import type { FitInput, Judgement } from '../core/problem.ts';
import { allowedGap, ROUNDING_SLACK } from '../core/tolerance.ts';
import { withBias } from '../kernel/expansion.ts';
import { classificationScores, regressionScores } from '../kernel/scores.ts';
import type { Mode } from './modes.ts';
import type { PotentialProblem } from './potential.ts';

export function infeasibility({ C }: PotentialProblem, a: Float64Array): number {
  return a.reduce((most, value) => Math.max(most, Math.abs(value) / C - 1), 0);
}

/** The d of (25). */
function violation({ C, epsilon }: PotentialProblem, a: number, F: number): number {
  if (a === 0) return Math.abs(F) - epsilon;
  const outwardSlope = Math.sign(a) * F + epsilon;
  return Math.abs(a) < C ? Math.abs(outwardSlope) : outwardSlope;
}

/** Recomputes everything from K and the multipliers, without Q. */
export function judgePotential(problem: PotentialProblem, a: Float64Array, mode: Mode, input: FitInput): Judgement {
  const { K, y, epsilon, tol } = problem;
  const { labels } = input.dataset;
  if (a.length !== K.count) throw new Error(`the solver returned ${a.length} multipliers for ${K.count} descriptors`);
  if (infeasibility(problem, a) > 0) throw new Error('the multipliers break a constraint');
  const Ka = new Float64Array(y.length);
  for (const [p, value] of a.entries()) if (value !== 0) addScaled(Ka, value, K.column(p));
  const residual = Ka.map((value, l) => value - y[l]);
  const F = withArena((arena) => K.addTransposed(arena.floats(K.stride), residual).slice());
  const gap = a.reduce((most, value, p) => Math.max(most, violation(problem, value, F[p])), 0);
  const size = a.reduce((sum, value) => sum + Math.abs(value), 0);
  const bias = y.reduce((sum, value) => sum + value, 0) / y.length;
  const weights = a.map((value, p) => value * K.scales[p]);
  const train = withBias({ rows: input.train, values: Ka }, bias);
  const offset = bias - inner(weights, K.means);
  const test = withBias({ rows: input.test, values: mode.testSums(weights) }, offset);
  return {
    optimal: gap < allowedGap(tol * epsilon, ROUNDING_SLACK * size),
    model: mode.kernel ? kernelModel(mode.kernel, weights, offset) : linearModel(weights, offset),
    measurements: {
      objective: inner(Ka, Ka) / 2 - inner(y, Ka) + epsilon * size,
      'kkt-gap': gap,
      'support-vectors': a.filter((value) => value !== 0).length,
      bias,
      ...regressionScores(labels, train, test),
      ...(labels.every((label) => Math.abs(label) === 1) && classificationScores(labels, train, test)),
    },
  };
}
