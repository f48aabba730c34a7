import type { Solver } from '../core/problem.ts';
import type { Value } from '../core/settings.ts';
import { RUN_PARAMETERS } from '../core/solver-run.ts';

/** What no program can honour. */
export const UNWATCHED = {
  warmStart: 'it is given no starting point',
  audit: 'its iterates cannot be seen',
  trace: 'its iterates cannot be seen',
} as const;

/** Why the solver cannot honour a setting at this value; undefined if it can. */
export function refusalOf(
  { name: solver, external, parameters = {} }: Solver,
  name: string,
  value: Value,
): string | undefined {
  const isDefault = value === false || (name === 'maxIterations' && value === RUN_PARAMETERS.maxIterations.default);
  const isOwn = name === 'stopAfter' && name in parameters;
  if (!external || isOwn || !Object.hasOwn(external.refuses, name) || isDefault) return undefined;
  return `${solver} cannot honour ${name}, since ${external.refuses[name]}`;
}
