// SMO with Nesterov's momentum. Torres-Barrán's thesis, Algorithm 14. It often never stops, hence the low limit.
//
// Departures from the printed algorithm:
// - The gradient is updated from the extrapolated point x, where the step starts, and not from a.
// - The momentum mu is always clipped to the box: mu < 1 does not keep x feasible.
import { longestStep, moveAlong } from '../../../../engine/vectors/vectors.ts';
import type { Solver } from '../../../core/problem.ts';
import { RUN_PARAMETERS, type Run } from '../../../core/solver-run.ts';
import { Dual } from '../../dual/dual.ts';
import { pairStep } from '../../dual/pair-step.ts';
import { untilHalted } from '../../dual/until-halted.ts';

/** Puts `trial` at dual + length (to - from), where the gradient is as linear as the move, and takes an SMO step there. */
export function stepFrom(trial: Dual, dual: Dual, length: number, from: Dual, to: Dual): void {
  moveAlong(dual.size, trial.a, dual.a, length, from.a, to.a, 0, dual.C);
  moveAlong(dual.size, trial.v.values, dual.v.values, length, from.v.values, to.v.values);
  trial.refreshAll();
  if (trial.selectSecondOrder(Number.MIN_VALUE)) pairStep(trial);
}

function copy(target: Dual, source: Dual): void {
  target.a.set(source.a);
  target.v.values.set(source.v.values);
}

/** `review` may improve each trial point before it is accepted, and returns false to end the run without it. */
export function accelerate(dual: Dual, run: Run, review: (trial: Dual) => boolean): Float64Array {
  const previous = new Dual(dual.problem);
  const trial = new Dual(dual.problem);
  copy(previous, dual);
  let t = 1;
  const next = untilHalted(dual, run);
  while (dual.gap >= dual.problem.tol && next()) {
    const nextT = (1 + Math.sqrt(1 + 4 * t * t)) / 2;
    const mu = Math.max(0, longestStep(dual.size, dual.a, previous.a, dual.C, (t - 1) / nextT));
    t = nextT;
    stepFrom(trial, dual, mu, previous, dual);
    if (!review(trial)) break;
    copy(previous, dual);
    copy(dual, trial);
    dual.refreshAll();
  }
  return dual.multipliers();
}

export const nesterovNaive: Solver<Dual> = {
  name: 'nesterov-naive',
  about: "SMO with Nesterov's momentum and no safeguard",
  iterationCost: { each: 5 / 3, source: '5n products (Torres-Barrán 2017, section 6.1.1)' },
  monotone: false,
  mayNotConverge: true,
  parameters: { maxIterations: { ...RUN_PARAMETERS.maxIterations, default: 50_000 } },
  solve: (dual, run) => accelerate(dual, run, () => true),
};
