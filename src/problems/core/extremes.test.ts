import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../data/random.ts';
import { solve } from '../../testing/solve.ts';
import { FAMILIES } from '../registry.ts';
import { parametersOf } from './fit.ts';
import { Progress } from './progress.ts';
import { datasetOf } from './reference/small-data.ts';
import { Settings } from './settings.ts';
import { RUN_PARAMETERS, Run } from './solver-run.ts';

const METHODS = FAMILIES.flatMap(({ problem, solvers }) =>
  solvers.filter(({ external }) => !external).map((solver) => [problem.name, solver.name, problem, solver]),
);

function scattered(rows, seed, scales = [1, 1, 1]) {
  const random = seededRandom(seed);
  const labels = Array.from({ length: rows }, (_, row) => (row % 2 ? 1 : -1));
  return datasetOf(
    labels.map((label) => scales.map((scale, k) => scale * (2 * random() - 1 + (k === 0 ? 0.4 * label : 0)))),
    labels,
  );
}

/** Those of `values` that the solver takes. */
function taken(problem, solver, values) {
  const parameters = parametersOf(problem, solver);
  return Object.fromEntries(
    Object.entries(values).filter(
      ([name, value]) => parameters[name] && (parameters[name].choices?.includes(value) ?? true),
    ),
  );
}

test.each(['chunking', 'working-set', 'interior-point'])(
  '%s has not converged with a huge gap on badly scaled data',
  (solver) => {
    const { status, metrics } = solve('c-svc', solver, scattered(24, 1, [1e6, 1e-6, 1e9]), {
      kernel: 'linear',
      maxIterations: 100,
    });
    expect([status === 'converged', metrics['kkt-gap'] > 1]).toEqual([false, true]);
  },
);

describe('below the resolution of float64', () => {
  // A penalty method needs 1 / tol steps, and the others here have a least tol or another objective.
  const methods = METHODS.filter(
    ([problem, name, , solver]) => problem !== 'kernel-approximation' && name !== 'sumt' && !solver.hasOtherObjective,
  );

  test.each(methods)('%s: %s halts, and claims no gap that it lacks', (problemName, name, problem, solver) => {
    const values = taken(problem, solver, { tol: 1e-300, kernel: 'linear', maxIterations: 100_000 });
    const { status, metrics } = solve(problemName, name, scattered(10, 3), values);
    expect(status).not.toBe('iteration-limit');
    if (status === 'converged') expect(metrics['kkt-gap']).toBeLessThan(1e-298);
  });

  test.each(['flake-smo', 'flake-smo-all'])('%s is stalled, not stopped', (name) => {
    expect(solve('epsilon-svr', name, scattered(24, 1), { tol: 1e-18 }).status).toBe('stalled');
  });
});

test.each([
  ['a flat objective and a gap of rounding', () => 1, () => 1e-15, undefined, 'stalled'],
  ['a falling objective', (step) => -step, () => 1e-15, undefined, 'iteration-limit'],
  ['a falling gap', () => 1, (step) => 1e-15 / step, undefined, 'iteration-limit'],
  ['a plateau above rounding', () => 1, () => 1e-6, undefined, 'iteration-limit'],
  ['a cycle far above the noise', () => 1, () => 1, () => 1e-12, 'iteration-limit'],
])('progress with %s', (_name, objective, gap, noise, ending) => {
  const run = new Run(new Settings(RUN_PARAMETERS, { maxIterations: 20_000 }));
  const progress = new Progress(run, { objective: () => objective(run.iterations), noise });
  while (progress.next(gap(run.iterations + 1)));
  expect(run.ending).toBe(ending);
});

test('squared slacks with an indefinite kernel have no minimum, and are refused', () => {
  const settings = { kernel: 'sigmoid', gamma: 2, coef0: -1, C: 10 };
  expect(() => solve('c-svc', 'smo-l2', scattered(24, 1), settings)).toThrow('not positive definite');
});

test.each(METHODS)('%s: %s ends in a status or a refusal at any setting', (problemName, name, problem, solver) => {
  const size = fc.constantFrom(5e-324, 1e-300, 1e-20, 1, 10, 170, 1e20, 1e150, 1e300, Number.MAX_VALUE);
  const settings = fc.record(
    {
      kernel: fc.constantFrom('sigmoid', 'polynomial', 'linear', 'rbf'),
      degree: fc.constantFrom(2, 3, 40, 100),
      coef0: fc.constantFrom(-3, -1, 1),
      numerics: fc.constantFrom('float64', 'libsvm'),
      shrinking: fc.boolean(),
      prunedPct: fc.constant(50),
      ...Object.fromEntries(['C', 'gamma', 'epsilon', 'A', 'lambdaRel', 'lossScale'].map((key) => [key, size])),
    },
    { requiredKeys: ['kernel'] },
  );
  fc.assert(
    fc.property(settings, fc.constantFrom(1, 1, 1e-160, 1e150), (values, scale) => {
      const limits = { maxIterations: 1500, timeLimit: 0.02 };
      try {
        solve(problemName, name, scattered(10, 1, [scale, scale]), { ...taken(problem, solver, values), ...limits });
      } catch (error) {
        expect(`${error.constructor.name}: ${error.message}`).toMatch(/^(Input)?Error: (?!.*(bounds|there is no))/);
      }
    }),
    { seed: 1, numRuns: 12 },
  );
});
