import { expect, test } from 'vitest';
import { solve } from '../../../testing/solve.ts';
import { fitWhole } from '../../core/conformance.ts';
import { datasetOf } from '../../core/reference/small-data.ts';
import { plattSmoFixedB } from '../solvers/heuristic/platt-smo-fixed-b.ts';
import { fixedThresholdSvc } from './problem.ts';

const orthogonal = datasetOf(
  [
    [2, 0],
    [0, 4],
    [0, 0],
  ],
  [1, -1, 1],
);
const settings = { kernel: 'linear', C: 3 };

test('orthogonal points get 1 / |x|^2 each, and the origin gets C', () => {
  const { status, solution, metrics } = solve('c-svc-fixed-b', 'platt-smo-fixed-b', orthogonal, settings);
  expect([status, ...solution]).toEqual(['converged', 1 / 4, 1 / 16, 3]);
  expect(metrics).toMatchObject({ objective: -(1 / 8 + 1 / 32 + 3), iterations: 3, 'bounded-support-vectors': 1 });
});

test('the problem sees through a wrong answer', () => {
  const answering = (values) =>
    fitWhole(fixedThresholdSvc, { ...plattSmoFixedB, solve: () => Float64Array.from(values) }, orthogonal, settings);
  expect(answering([1, 1 / 16, 3])).toMatchObject({ status: 'stalled', metrics: { 'kkt-gap': 3 } });
  expect(() => answering([0, 0, 4])).toThrow(/outside \[0, C\]/);
});
