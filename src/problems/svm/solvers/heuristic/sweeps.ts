// The two choice heuristics of Platt 1999, section 12.2.2, apart from the step that they choose for.
import type { Random } from '../../../../data/random.ts';
import { Deadline } from '../../../core/deadline.ts';
import type { Parameters } from '../../../core/settings.ts';
import type { Run } from '../../../core/solver-run.ts';
import type { Coefficients } from './coefficients.ts';
import type { IndexSet } from './index-set.ts';

export const SEED_PARAMETERS = {
  seed: { about: "Seed of the solver's random choices", default: 1, least: 0, most: 2 ** 32 - 1, integer: true },
} as const satisfies Parameters;

/**
 * Sweeps all points once, then the free ones until they are settled, and so on until a full sweep changes nothing.
 * `examine` returns whether it took a step.
 */
export function sweep({ scope, free }: Coefficients, run: Run, examine: (t: number, isFull: boolean) => boolean): void {
  const deadline = new Deadline(run);
  for (let isFull = true; !run.ending; ) {
    const points = isFull ? scope : free;
    let changed = false;
    for (let t = points.after(-1); t >= 0 && !run.ending && !deadline.hasPassed(); t = points.after(t))
      if (examine(t, isFull)) changed = true;
    if (isFull && !changed) return;
    isFull = !isFull && !changed;
  }
}

/** Tries the members in turn, from a random one on, until `step` succeeds. */
export function tryEach({ members, size }: IndexSet, random: Random, step: (partner: number) => boolean): boolean {
  const start = Math.floor(random() * size);
  for (let k = 0; k < size; k++) if (step(members[(start + k) % size])) return true;
  return false;
}

/** The first member with the least score, or -1 if no score is finite. */
export function leastOf({ members, size }: IndexSet, score: (t: number, place: number) => number): number {
  let best = -1;
  let least = Number.POSITIVE_INFINITY;
  for (let place = 0; place < size; place++) {
    const value = score(members[place], place);
    if (value >= least) continue;
    least = value;
    best = members[place];
  }
  return best;
}
