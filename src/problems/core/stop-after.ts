// Several papers take the point that a solver has reached after so many iterations as its answer.
import type { Parameter, Parameters, Settings } from './settings.ts';

const LIMIT = { group: 'stopAfter', least: 0, integer: true } as const;

export const STOP_AFTER = {
  stopAfter: {
    ...LIMIT,
    about: 'End as stopped after this many iterations; unlike at maxIterations, the result counts',
  },
} as const satisfies Parameters;

/** For the names that experiment files and stored results already have. */
export const STOP_AFTER_ALIAS = { ...LIMIT, about: 'Another name for stopAfter' } as const satisfies Parameter;

/** Under whichever name it was given. A user's own setting that is called stopAfter is not this one. */
export function stopAfterOf(settings: Settings): number {
  return Number(settings.ofGroup(LIMIT.group) ?? Number.POSITIVE_INFINITY);
}
