import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assemble } from '../../../data/dataset.ts';
import { generate } from '../../../data/generators/generators.ts';
import { load, solve } from '../../../testing/solve.ts';
import { datasetOf } from '../../core/reference/small-data.ts';

const SOLVERS = ['smo1', 'smo2', 'csmo', 'hybrid', 'mnas'];

test.each(SOLVERS)('%s solves two points in closed form', (solver) => {
  // At -1 and 3 on a line, the margin is 4: w = 1/2, b = -1/2, and each multiplier is 1/8.
  const { status, metrics, solution } = solve('c-svc', solver, datasetOf([[3], [-1]], [1, -1]), { kernel: 'linear' });
  expect([status, metrics.iterations, metrics.objective, metrics.bias, ...solution]).toEqual([
    'converged',
    1,
    -1 / 8,
    -1 / 2,
    1 / 8,
    1 / 8,
  ]);
});

test.each(SOLVERS)('%s keeps its precision where kernel values are huge and nearly equal', (solver) => {
  const points = datasetOf(
    [
      [1, 99_999],
      [2, 99_999],
    ],
    [1, -1],
  );
  const { status, metrics, solution } = solve('c-svc', solver, points, { kernel: 'polynomial', gamma: 0.5, degree: 2 });
  expect([status, metrics.iterations]).toEqual(['converged', 1]);
  expect(solution[0] / 4.00008e-10).toBeCloseTo(1, 5);
});

test('regression inside its tube is a constant, midway between the targets', () => {
  const { status, metrics } = solve('epsilon-svr', 'smo2', datasetOf([[0], [1], [2]], [5, 5.5, 6]), { epsilon: 1 });
  expect(status).toBe('converged');
  expect(metrics).toMatchObject({
    iterations: 0,
    'support-vectors': 0,
    objective: 0,
    bias: 5.5,
    'training-mse': 0.5 / 3,
  });
});

test.each([
  [[[1e200], [-1e200]], {}],
  [[[1e10], [-1e10]], { kernel: 'polynomial', degree: 50 }],
  [[[1e30], [-1e30]], { kernel: 'linear', numerics: 'libsvm' }],
])('kernel overflow is an error: %j', (points, settings) => {
  expect(() => solve('c-svc', 'smo2', datasetOf(points, [1, -1]), settings)).toThrow(/kernel overflow/);
});

test.each([...SOLVERS, 'nesterov-naive'])('%s ends at its limits', async (solver) => {
  const heart = await load('heart');
  const capped = solve('c-svc', solver, heart, { C: 100, maxIterations: 37 });
  expect([capped.status, capped.metrics.iterations]).toEqual(['iteration-limit', 37]);
  expect(solve('c-svc', solver, heart, { C: 1e6, kernel: 'linear', timeLimit: 0.02, maxIterations: 1e9 }).status).toBe(
    'time-limit',
  );
});

test('a trace runs from 0 down to the judged objective, through shrinking too', async () => {
  const { trace, metrics } = solve('c-svc', 'csmo', await load('heart'), {
    C: 1000,
    gamma: 0.01,
    trace: true,
    shrinking: true,
  });
  expect([trace.iterations[0], trace.objective[0], trace.iterations.at(-1)]).toEqual([0, 0, metrics.iterations]);
  expect(trace.objective).toEqual(trace.objective.toSorted((a, b) => b - a));
  expect(trace.objective.at(-1) / metrics.objective).toBeCloseTo(1, 10);
});

test('shrinking stays feasible and monotone, and reaches the optimum of the plain solver', () => {
  const choices = [
    fc.nat(),
    fc.constantFrom('smo1', 'smo2', 'csmo', 'hybrid'),
    fc.constantFrom(['c-svc', 'blobs'], ['c-svc', 'votes'], ['epsilon-svr', 'surface']),
  ];
  fc.assert(
    fc.property(...choices, (seed, solver, [problem, generator]) => {
      const dataset = assemble(generate(generator, 250, seed));
      const settings = { C: 20, tol: 1e-5 };
      const { status, metrics } = solve(problem, solver, dataset, { ...settings, shrinking: true, audit: true });
      expect(status).toBe('converged');
      expect(metrics.objective / solve(problem, 'smo2', dataset, settings).metrics.objective).toBeCloseTo(1, 7);
      expect(Math.max(metrics.infeasibility, metrics['objective-rise'])).toBeLessThan(1e-12);
    }),
    { numRuns: 15 },
  );
});
