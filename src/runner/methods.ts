import type { Cell } from '../experiment/cell.ts';
import { findFamily, findSolver } from '../problems/registry.ts';
import type { Methods } from './execute.ts';

export function methodsOf(cell: Cell): Methods {
  const family = findFamily(cell.problem);
  return {
    problem: family.problem,
    solver: findSolver(family, cell.solver),
    baseline: cell.baseline && findSolver(family, cell.baseline.solver),
  };
}
