import { resolve } from 'node:path';
import { InputError } from '../support/errors.ts';
import { unknownName } from '../support/suggest.ts';
import { isSolverFile, loadOwnSolver } from './core/own-solver.ts';
import type { Family, Solver } from './core/problem.ts';
import { kernelApproximationFamily } from './kernel-approximation/index.ts';
import { klrFamily } from './klr/index.ts';
import { lassoFamily } from './lasso/index.ts';
import { lsSvmFamily } from './ls-svm/index.ts';
import { nearestPointFamily } from './nearest-point/index.ts';
import { pSvmFamily } from './p-svm/index.ts';
import { regularisedRiskFamily } from './regularised-risk/index.ts';
import { structuralFamily } from './structural/index.ts';
import { cSvcFamily } from './svm/c-svc/index.ts';
import { epsilonSvrFamily } from './svm/epsilon-svr/index.ts';
import { fixedThresholdFamily } from './svm/fixed-threshold/index.ts';

export const FAMILIES: readonly Family[] = [
  cSvcFamily,
  epsilonSvrFamily,
  lsSvmFamily,
  nearestPointFamily,
  lassoFamily,
  klrFamily,
  pSvmFamily,
  structuralFamily,
  fixedThresholdFamily,
  regularisedRiskFamily,
  kernelApproximationFamily,
];

export function findFamily(name: string): Family {
  const found = FAMILIES.find(({ problem }) => problem.name === name);
  if (found) return found;
  throw new InputError(
    unknownName(
      'problem',
      name,
      FAMILIES.map(({ problem }) => problem.name),
    ),
  );
}

export function findSolver({ problem, solvers }: Family, name: string): Solver {
  const found = solvers.find((solver) => solver.name === name);
  if (found) return found;
  throw new InputError(
    unknownName(
      `${problem.name} solver`,
      name,
      solvers.map((solver) => solver.name),
    ),
  );
}

/** `name` is a built-in solver, or the path of a user's file from `folder`. */
export async function resolveSolver(family: Family, name: string, folder: string): Promise<Solver> {
  if (!isSolverFile(name)) return findSolver(family, name);
  const solver = await loadOwnSolver(resolve(folder, name));
  const { problem = family.problem.name } = solver;
  if (problem === family.problem.name) return solver;
  throw new InputError(`${name} solves ${problem}, not ${family.problem.name}; change one of them`);
}
