import { expect, test } from 'vitest';
import { metricsOf } from '../../problems/core/fit.ts';
import { findFamily, findSolver } from '../../problems/registry.ts';
import { withCurrentNames } from './stored-names.ts';

test.each([
  ['structural', 'sdm', 'duality-gap-percent'],
  ['c-svc', 'smo-gap', 'relative-bound-gap'],
  ['ls-svm', 'smo2', 'absolute-duality-gap'],
  ['klr', 'smo2', 'relative-duality-gap'],
])('a stored duality-gap of %s with %s is also %s, and nothing else', (problem, solver, name) => {
  const family = findFamily(problem);
  const stored = { metrics: { 'duality-gap': 3 }, spread: { 'duality-gap': 1 }, trace: { 'duality-gap': [9, 3] } };
  expect(withCurrentNames(stored, metricsOf(family.problem, [findSolver(family, solver)]))).toEqual({
    metrics: { 'duality-gap': 3, [name]: 3 },
    spread: { 'duality-gap': 1, [name]: 1 },
    trace: { 'duality-gap': [9, 3], [name]: [9, 3] },
  });
});
