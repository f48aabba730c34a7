// The n-slack cutting-plane method of SVM-struct: each example has a slack and a working set of its own.
// Tsochantaridis, Joachims, Hofmann and Altun 2005, as Algorithm 1 of Joachims, Finley and Yu 2009.
// Departures: the dual is solved by sweeps of SMO within each example, not by SVM-light, and also at the end of each
// pass. The paper adapts the precision without saying how; here it is half the largest new excess, and
// epsilon / 10 before the run may end.
import { type Random, seededRandom, shuffleInPlace } from '../../../data/random.ts';
import { range } from '../../../support/collections.ts';
import type { Deadline } from '../../core/deadline.ts';
import type { Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import type { Run } from '../../core/solver-run.ts';
import type { Margins } from '../margins.ts';
import { WORKING_SET_METRICS } from '../metrics.ts';
import { PATIENCE } from './cutting-plane.ts';
import { reportSets, Simplex } from './example-dual.ts';

const PARAMETERS = {
  batch: {
    about: 'New constraints between solves of the dual',
    default: 100,
    least: 1,
    integer: true,
    group: 'batch',
  },
  batchShare: { about: 'The batch as a share of the examples', above: 0, group: 'batch' },
} as const satisfies Parameters;

/** Improves one example's multipliers. False if they were optimal to within tol. */
export type Improve = (S: Simplex, tol: number, skipsIdle: boolean) => boolean;

/** Keeps a solve that rounding holds up from running past the limits of the run. */
const MOST_SWEEPS = 10_000;
const MOST_STEPS = 10;

/**
 * Sweeps until nothing changes. Between whole sweeps, only the examples that still move are visited, without their
 * idle constraints. The order is drawn anew for each sweep, since in a fixed one they converge more slowly.
 */
function solveDual(
  sets: readonly Simplex[],
  improve: Improve,
  tol: number,
  random: Random,
  deadline: Deadline,
): boolean {
  const held = range(sets.length).filter((i) => sets[i].members.length > 1);
  let visited = held;
  for (let sweep = 0; sweep < MOST_SWEEPS && !deadline.hasPassed(); sweep++) {
    const moved = shuffleInPlace(visited, random).filter((i) => improve(sets[i], tol, visited !== held));
    if (moved.length === 0 && visited === held) return true;
    visited = moved.length > 0 ? moved : held;
  }
  return false;
}

/** A constraint is dropped once it has been idle for `patience` solves. */
export function growWorkingSets(task: Margins, run: Run, patience: number, improve: Improve): Float64Array {
  const { u: w, n } = task;
  const epsilon = task.objective.tol;
  const { batch: batchSize, batchShare } = run.settings.of(PARAMETERS);
  const batch = batchShare === undefined ? batchSize : n * batchShare;
  const sets = Array.from({ length: n }, () => new Simplex(task));
  const random = seededRandom(1);
  let [added, largest, isPrecise] = [0, epsilon, true];
  function solve(): void {
    const isLast = added === 0;
    isPrecise = solveDual(sets, improve, isLast ? epsilon / 10 : largest / 2, random, task.deadline) && isLast;
    for (const S of sets) S.prune(patience);
    [added, largest] = [0, epsilon];
  }
  while (task.nextPass(run)) {
    let isQuiet = true;
    for (const [i, S] of sets.entries()) {
      if (task.deadline.hasPassed()) break;
      const y = task.mostViolated(i, w);
      if (S.placeOf(i, y) >= 0) continue;
      const constraint = task.constraint(i, y);
      const violation = task.violation(constraint, w);
      const excess = violation - S.measure(w);
      if (excess <= epsilon) {
        task.vectors.release(constraint);
        continue;
      }
      S.add(constraint, violation);
      isQuiet = false;
      largest = Math.max(largest, excess);
      if (++added >= batch) solve();
    }
    if (isQuiet && isPrecise) break;
    if (added > 0 || isQuiet) solve();
  }
  reportSets(
    run,
    sets.map(({ members }) => members),
  );
  return task.finish(run);
}

export const nSlack: Solver<Margins> = {
  name: 'n-slack',
  about: 'The n-slack cutting-plane method of SVM-struct',
  monotone: true,
  parameters: PARAMETERS,
  metrics: WORKING_SET_METRICS,
  solve: (task, run) =>
    growWorkingSets(
      task,
      run,
      PATIENCE,
      (S, tol, skipsIdle) =>
        S.measure(task.u, skipsIdle) - S.leastActive() > tol && S.optimise({ tol, mostSteps: MOST_STEPS }).length > 0,
    ),
};
