// How a solver behaves, as a hash: all that its first iterations give on its problem's conformance cases.
import { loopsFor } from '../../engine/wasm/loops.ts';
import { omit } from '../../support/collections.ts';
import { canonical, digest } from '../../support/hash.ts';
import { fitWhole } from './conformance.ts';
import type { ConformanceCase, Family, Solver } from './problem.ts';

/** Enough for every kind of step, and few enough for a command to take no longer. */
const ITERATIONS = 40;

function behaviourOn({ problem }: Family, solver: Solver, { dataset, settings }: ConformanceCase): string {
  try {
    const { status, metrics, solution } = fitWhole(problem, solver, dataset, {
      ...settings,
      maxIterations: ITERATIONS,
    });
    return canonical([status, omit(metrics, ['time']), [...solution]]);
  } catch {
    // Its wording is no part of the behaviour.
    return 'failed';
  }
}

export function fingerprintOf(family: Family, solver: Solver): string {
  // A machine that refuses the loops their memory must say so, and not pass for a solver that fails.
  loopsFor('float64');
  return digest(...family.conformance.cases(1, solver).map((one) => behaviourOn(family, solver, one)));
}
