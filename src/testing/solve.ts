import type { Dataset } from '../data/dataset.ts';
import { type DataSpec, loadDataset, resolveSource } from '../data/load.ts';
import { fitWhole } from '../problems/core/conformance.ts';
import type { Fit } from '../problems/core/fit.ts';
import type { Values } from '../problems/core/settings.ts';
import { findFamily, findSolver } from '../problems/registry.ts';

export function solve(problem: string, solver: string, dataset: Dataset, settings: Values = {}): Fit {
  const family = findFamily(problem);
  return fitWhole(family.problem, findSolver(family, solver), dataset, settings);
}

export function load(name: string, folder?: string, spec: Partial<DataSpec> = {}): Promise<Dataset> {
  return loadDataset({ source: resolveSource(name, '.'), labels: 'binary', ...spec }, { folder });
}
