// The stopping rules, with G = -v:
//   violation             max G - min G <= tol; without the constraint, max |G + b| <= tol
//   pair                  the same for the selected pair only (López and Suykens)
//   duality-gap           (C/2) sum (G + b)^2 <= tol |D|, which is P + D (Keerthi and Shevade 2003)
//   absolute-duality-gap  (C/2) sum (G + b)^2 <= tol, which the counts of Zeng and Chen's conjugate gradients imply
//   rms                   sum (G + b)^2 <= n tol^2 (Shao, Wu and Liao)

import { Progress } from '../../core/progress.ts';
import type { Run } from '../../core/solver-run.ts';
import { notDefinite } from '../../kernel/not-definite.ts';
import type { System } from '../system.ts';

/** A violation this small beside the targets is rounding, and no step can remove it. */
const RESOLUTION: number = 2 ** -50;

/** `bias` is for a solver that has an estimate of its own. */
export function isSolved(system: System, run: Run, bias: number = system.bias): boolean {
  const { stop, tol, C } = system.problem;
  const { violation, y, v, kernel } = system;
  if (!(violation < Number.POSITIVE_INFINITY)) throw notDefinite();
  if (violation <= RESOLUTION * system.largestTarget) return true;
  if (stop === 'violation' || stop === 'pair') return violation <= tol;
  const gapUnit = stop === 'duality-gap' ? -system.objective : 1;
  const limit = stop === 'rms' ? y.length * tol * tol : (2 * tol * gapUnit) / C;
  if (!kernel.loops.squaresWithin(v.values.byteOffset, y.length, bias, limit)) return false;
  if (stop === 'rms') run.end('stopped');
  return true;
}

/** `run.next`, which also ends the run as stalled once the steps only stir rounding. */
export function untilHalted(system: System, run: Run): () => boolean {
  const progress = new Progress(run, { objective: () => system.objective });
  return () => progress.next(system.violation);
}

export function stopsAtPair({ problem, v }: System, run: Run, i: number, j: number): boolean {
  if (problem.stop !== 'pair' || Math.abs(v.values[i] - v.values[j]) > problem.tol) return false;
  run.end('stopped');
  return true;
}
