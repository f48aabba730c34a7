// The constrained Lasso is posed by the radius of the penalised one's solution, and objTol by its objective.
// So that solution is found first, by coordinate descent to far below any tolerance that a fit would use.

import type { Check } from '../../engine/vectors/check.ts';
import { withArena } from '../../engine/wasm/heap.ts';
import { range, remember } from '../../support/collections.ts';
import { type Clock, Deadline } from '../core/deadline.ts';
import { Coordinates } from './coordinates.ts';
import type { Design } from './design.ts';

export interface Optimum {
  /** The 1-norm of the weights. */
  readonly radius: number;
  readonly objective: number;
}

/** Of the violation, relative to lambdaMax. */
const PRECISION = 1e-11;
/** Sweeps over the non-zero weights that follow each sweep over all. */
const INNER_SWEEPS = 200;
const MOST_ROUNDS = 5000;

const optima = new WeakMap<Design, Map<number, Optimum>>();

function findOptimum(design: Design, lambda: number, check: Check): Optimum {
  return withArena((arena) => {
    const state = new Coordinates(design, lambda, arena);
    const settles = (coordinates: Int32Array): boolean => {
      check();
      return coordinates.reduce((most, k) => Math.max(most, state.update(k)), 0) <= PRECISION * design.lambdaMax;
    };
    const all = range(design.d);
    for (let round = 0; !settles(all); round++) {
      if (round === MOST_ROUNDS)
        throw new Error('the Lasso that gives the radius does not converge; scale the data, or raise lambda');
      const active = all.filter((k) => state.w[k] !== 0);
      for (let sweep = 0; sweep < INNER_SWEEPS; sweep++) if (settles(active)) break;
    }
    return { radius: state.w.reduce((sum, w) => sum + Math.abs(w), 0), objective: state.objective };
  });
}

/** Found off the clock, but given up if it takes the rest of the time limit. The run has then ended. */
export function optimumOf(design: Design, lambda: number, run: Clock): Optimum | undefined {
  const deadline = new Deadline(run);
  const known = remember(optima, design, () => new Map<number, Optimum>());
  return run.offClock(() =>
    deadline.attempt(() => remember(known, lambda, () => findOptimum(design, lambda, deadline.check))),
  );
}
