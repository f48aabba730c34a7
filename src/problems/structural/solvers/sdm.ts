// The sequential dual method: each example in turn gets its most violated output, and its multipliers are optimised.
// Balamurugan, Shevade, Sundararajan and Keerthi 2011, in the form that the SAPM paper builds on, without heuristics.
import type { Solver } from '../../core/problem.ts';
import type { Constraint, Margins } from '../margins.ts';
import { WORKING_SET_METRICS } from '../metrics.ts';
import { reportSets, Simplex } from './example-dual.ts';

const MOST_STEPS = 100;

/** Returns the constraints whose multiplier changed, or undefined if the example is optimal to within tol. */
export function visit(task: Margins, i: number, V: Simplex, w: Float64Array, ridge = 0): Constraint[] | undefined {
  const { tol } = task.objective;
  const y = task.mostViolated(i, w);
  let largest = V.measure(w);
  if (V.placeOf(i, y) < 0) {
    const constraint = task.constraint(i, y);
    const violation = task.violation(constraint, w);
    V.add(constraint, violation);
    largest = Math.max(largest, violation);
  }
  return largest - V.leastActive() < tol ? undefined : V.optimise({ tol: tol / 10, mostSteps: MOST_STEPS, ridge });
}

export const sdm: Solver<Margins> = {
  name: 'sdm',
  about: 'The sequential dual method for the L2 structural SVM',
  monotone: true,
  metrics: WORKING_SET_METRICS,
  solve(task, run) {
    const sets = Array.from({ length: task.n }, () => new Simplex(task));
    for (let isOptimal = false; !isOptimal && task.nextPass(run); ) {
      isOptimal = true;
      for (const [i, V] of sets.entries()) {
        if (task.deadline.hasPassed()) break;
        if (visit(task, i, V, task.u)) isOptimal = false;
        V.prune(1);
      }
    }
    reportSets(
      run,
      sets.map(({ members }) => members),
    );
    return task.finish(run);
  },
};
