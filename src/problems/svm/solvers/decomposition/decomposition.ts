// Chunking and working sets: Schölkopf and Smola, "Learning with Kernels", 2002, sections 10.4.1 to 10.4.3.
// An iteration is one subproblem, solved by the interior-point method.
// Departures: the offset behind the scores is the middle of the violating range, and half of the new variables come
// from each side of it, so that a feasible move always exists. Both stop on the violation, as SMO does.
import { roomUp } from '../../../core/box.ts';
import type { Metrics } from '../../../core/metrics.ts';
import type { FitInput, Solver } from '../../../core/problem.ts';
import type { Parameters } from '../../../core/settings.ts';
import type { Run } from '../../../core/solver-run.ts';
import type { Dual } from '../../dual/dual.ts';
import { optimiseSubset, variablesOf } from './subset.ts';

/** Table 10.1, for a variable that violates its condition by `violation` and has `room` to move that way. */
type Score = (violation: number, room: number) => number;

const SCORES: Readonly<Record<string, Score>> = {
  gap: (violation, room) => violation * room,
  gradient: (violation) => violation,
  multiplier: (_violation, room) => room,
};

const METRICS: Metrics = {
  factorisations: { kind: 'count', about: 'Interior-point iterations in all subproblems' },
  'largest-subproblem': { kind: 'count', about: 'Variables in the largest subproblem' },
};

/** Up to `count` violators with the highest scores: half whose y a should rise, and half whose should fall. */
function violators(dual: Dual, candidates: Int32Array, count: number, score: Score): number[] {
  const { a, y, v, C, problem } = dual;
  const bias = (v.max + v.min) / 2;
  return [1, -1].flatMap((direction) => {
    const violation = (t: number): number => direction * (v.values[t] - bias);
    const room = (t: number): number => roomUp(y[t] * direction, a[t], C);
    return Array.from(
      candidates.filter((t) => room(t) > 0 && violation(t) > problem.tol / 4),
      (t) => ({ t, value: score(violation(t), room(t)) }),
    )
      .sort((first, second) => second.value - first.value)
      .slice(0, Math.floor((count + (direction > 0 ? 1 : 0)) / 2))
      .map(({ t }) => t);
  });
}

/** Subproblems in a row that may pass without a new low of the objective or of the violation. */
const PATIENCE = 50;

function decompose(dual: Dual, run: Run, input: FitInput, select: (all: Int32Array) => number[]): Float64Array {
  const all = variablesOf(dual);
  let [factorisations, largest] = [0, 0];
  let lows = { objective: dual.objective, gap: dual.gap, iteration: 0 };
  while (dual.gap >= dual.problem.tol && run.next()) {
    const W = Int32Array.from(select(all));
    largest = Math.max(largest, W.length);
    if (!optimiseSubset(dual, W, run, input, () => ++factorisations > 0)) run.end('stalled');
    const [objective, gap] = [Math.min(lows.objective, dual.objective), Math.min(lows.gap, dual.gap)];
    if (objective < lows.objective || gap < lows.gap) lows = { objective, gap, iteration: run.iterations };
    else if (run.iterations - lows.iteration >= PATIENCE) run.end('stalled');
  }
  run.report('factorisations', factorisations);
  run.report('largest-subproblem', largest);
  return dual.multipliers();
}

const CHUNK_PARAMETERS = {
  chunk: { about: 'Violators added in each round', default: 100, least: 2, integer: true },
} as const satisfies Parameters;

export const chunking: Solver<Dual> = {
  name: 'chunking',
  about: 'Chunking: solves for all support vectors and a chunk of violators',
  monotone: true,
  parameters: CHUNK_PARAMETERS,
  metrics: METRICS,
  solve(dual, run, input) {
    const { chunk } = run.settings.of(CHUNK_PARAMETERS);
    return decompose(dual, run, input, (all) => [
      ...all.filter((t) => dual.a[t] > 0),
      ...violators(
        dual,
        all.filter((t) => dual.a[t] === 0),
        chunk,
        SCORES.gradient,
      ),
    ]);
  },
};

const WORKING_SET_PARAMETERS = {
  size: { about: 'Variables in a working set', default: 20, least: 2, integer: true },
  score: { about: 'What ranks the violators', choices: Object.keys(SCORES), default: 'gradient' },
} as const satisfies Parameters;

export const workingSet: Solver<Dual> = {
  name: 'working-set',
  about: 'Working sets of fixed size, chosen by one of three scores',
  monotone: true,
  parameters: WORKING_SET_PARAMETERS,
  metrics: METRICS,
  solve(dual, run, input) {
    const { size, score } = run.settings.of(WORKING_SET_PARAMETERS);
    return decompose(dual, run, input, (all) => violators(dual, all, size, SCORES[score]));
  },
};
