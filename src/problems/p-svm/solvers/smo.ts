// The eight SMO variants of Knebel, Hochreiter and Obermayer, "An SMO algorithm for the potential support vector
// machine", 2008: single or dual steps, with or without block optimisation and epsilon annealing.
// Departures: the paper compares the violation with tol itself, but its results need tol * epsilon. It leaves open
// when the annealed epsilon falls; here it falls once the looser tolerance is met.

import type { Solver } from '../../core/problem.ts';
import { Progress } from '../../core/progress.ts';
import { ROUNDING_SLACK } from '../../core/tolerance.ts';
import type { Potential } from '../potential.ts';
import { BLOCK_PARAMETERS, Block } from './block.ts';
import { dualStep, singleStep } from './steps.ts';

const [FIRST_SHARE, COOLING, LOOSENING] = [0.1, 0.9, 4];

/** Relative to the first weight. A round of annealing that asked for less could halt before the last weight is reached. */
const NOISE: number = ROUNDING_SLACK;
/** Near underflow, cooling would leave a weight as it is. */
const LEAST_WEIGHT = 1e-300;

function variant(kind: 'single' | 'dual', blocks: boolean, anneals: boolean): Solver<Potential> {
  const step = kind === 'single' ? singleStep : dualStep;
  const extras = [blocks ? ['block optimisation'] : [], anneals ? ['epsilon annealing'] : []].flat().join(' and ');
  return {
    name: `psvm-${kind}${blocks ? '-block' : ''}${anneals ? '-anneal' : ''}`,
    about: `SMO on ${kind === 'single' ? 'one variable' : 'two variables'} at a time${extras && `, with ${extras}`}`,
    monotone: !anneals,
    parameters: blocks ? BLOCK_PARAMETERS : {},
    metrics: { 'block-updates': { kind: 'count', about: 'Block updates, which are not counted as iterations' } },
    solve(state, run) {
      const { K, epsilon, tol } = state.problem;
      const block = blocks ? new Block(run.settings) : undefined;
      const descend = (weight: number, enough: number): void => {
        const progress = new Progress(run, { objective: () => state.objective });
        state.setEpsilon(weight);
        while (state.violation >= enough && progress.next(state.violation)) {
          const moves = state.apply(step(state));
          if (moves.length === 0) run.end('stalled');
          else if (block?.follow(state, moves)) run.count('block-updates');
        }
      };
      run.report('block-updates', 0);
      const first = FIRST_SHARE * state.correlations.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
      const noise = Math.max(NOISE * first, LEAST_WEIGHT);
      for (let weight = first; anneals && weight > Math.max(epsilon, noise) && !run.ending; weight *= COOLING)
        descend(weight, Math.max(LOOSENING * tol * weight, noise));
      descend(epsilon, tol * epsilon);
      return state.a.subarray(0, K.count);
    },
  };
}

/** The paper's own choice comes first. */
export const VARIANTS: readonly Solver<Potential>[] = (['dual', 'single'] as const).flatMap((kind) =>
  [true, false].flatMap((blocks) => [true, false].map((anneals) => variant(kind, blocks, anneals))),
);
