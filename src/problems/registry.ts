import { InputError } from '../support/errors.ts';
import { unknownName } from '../support/suggest.ts';
import { cSvcFamily } from './c-svc/index.ts';
import { epsilonSvrFamily } from './epsilon-svr/index.ts';
import type { Family, Solver } from './problem.ts';
import { structuralFamily } from './structural/index.ts';

export const FAMILIES: readonly Family[] = [cSvcFamily, epsilonSvrFamily, structuralFamily];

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
