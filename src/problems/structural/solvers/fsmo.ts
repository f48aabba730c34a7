// Fixed-threshold SMO: the n-slack method with a dual solver that moves one multiplier at a time.
// Lee and Jang, "Fast training of structured SVM using fixed-threshold sequential minimal optimization", 2009.
// As printed, mass only passes between a wrong output and the example's unused room. Once the room is gone, none can
// reach a more violated output, so with more than two outputs the method stops short of the optimum.
// Departures: the dual is solved after a batch of new constraints; after each one, the time could not be linear in n.
// The sweeps and their precision are n-slack's, so that the two methods are compared on the step.
import type { Solver } from '../../core/problem.ts';
import type { Margins } from '../margins.ts';
import { isIdle, type Simplex } from './example-dual.ts';
import { growWorkingSets, nSlack } from './n-slack.ts';

/** Less room than this share of c is rounding. */
const LEAST_ROOM = 1e-12;
/** A violated constraint can stay idle here. If it were dropped, the oracle would bring it back for ever. */
const NEVER: number = Number.POSITIVE_INFINITY;

function stepEach(task: Margins, { members }: Simplex, tol: number, skipsIdle: boolean): boolean {
  const [room] = members;
  let moved = false;
  for (let k = 1; k < members.length; k++) {
    const constraint = members[k];
    if (skipsIdle && isIdle(constraint)) continue;
    const g = task.violation(constraint, task.u);
    if (!((g > tol && room.alpha > LEAST_ROOM * task.objective.c) || (g < -tol && constraint.alpha > 0))) continue;
    const t = Math.min(room.alpha, Math.max(-constraint.alpha, g / constraint.norm));
    task.setAlpha(constraint, constraint.alpha + t);
    room.alpha -= t;
    moved = true;
  }
  return moved;
}

export const fsmo: Solver<Margins> = {
  ...nSlack,
  name: 'fsmo',
  about: 'Fixed-threshold SMO, which stops short of the optimum with more than two outputs',
  mayNotConverge: true,
  solve: (task, run) => growWorkingSets(task, run, NEVER, (S, tol, skipsIdle) => stepEach(task, S, tol, skipsIdle)),
};
