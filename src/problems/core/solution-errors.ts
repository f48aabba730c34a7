// How far a solution is from that of the solver which an experiment's derived value names.
import type { Measurements } from './metrics.ts';

interface SolutionError {
  readonly about: string;
  readonly unit?: string;
  between(reference: Float64Array, other: Float64Array): number;
}

function distance(reference: Float64Array, other: Float64Array): number {
  return reference.reduce((sum, value, t) => sum + Math.abs(value - other[t]), 0);
}

/** By metric name. An experiment asks for one as `error:` with the name's first word. */
export const SOLUTION_ERRORS: Readonly<Record<string, SolutionError>> = {
  'solution-error': {
    about: 'Relative 1-norm error of the solution',
    between: (reference, other) =>
      distance(reference, other) / (reference.reduce((sum, value) => sum + Math.abs(value), 0) || 1),
  },
  'entries-error': {
    about: "Mean absolute error of the solution's entries",
    between: (reference, other) => distance(reference, other) / reference.length,
  },
  'support-error': {
    about: 'Share of the entries that are zero in only one of the two solutions,',
    unit: '%',
    between: (reference, other) =>
      (100 * reference.filter((value, t) => (value === 0) !== (other[t] === 0)).length) / reference.length,
  },
};

export function solutionErrors(reference: Float64Array, other: Float64Array): Measurements {
  return Object.fromEntries(
    Object.entries(SOLUTION_ERRORS).map(([name, { between }]) => [name, between(reference, other)]),
  );
}
