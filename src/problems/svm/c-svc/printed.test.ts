import { expect, test } from 'vitest';
import { needData } from '../../../testing/needs.ts';
import { load, solve } from '../../../testing/solve.ts';

const counts = (dataset, settings) =>
  ['smo2', 'csmo', 'hybrid'].map(
    (solver) => solve('c-svc', solver, dataset, { ...settings, numerics: 'libsvm' }).metrics.iterations,
  );

test.each([
  [1, [162, 136, 134]],
  [10, [519, 389, 444]],
  [100, [1718, 1092, 1338]],
])("heart at C=%i takes the iterations of the authors' program", async (C, expected) => {
  expect(counts(await load('heart'), { C })).toEqual(expected);
});

test("web8 takes the iterations of the thesis's Table C.2", async (context) => {
  expect(counts(await load('web8', needData(context)), { gamma: 0.00333333 })).toEqual([3089, 2976, 2893]);
});

test("heart gives the thesis's Tables 6.4 and 6.8 at C=100", async () => {
  const heart = await load('heart');
  const { metrics } = solve('c-svc', 'smo2', heart, { C: 100 });
  expect([metrics.iterations, metrics.objective.toFixed(3)]).toEqual([1691, '-2526.925']);
  const accelerated = solve('c-svc', 'mnas', heart, { C: 100 }).metrics;
  expect(Math.abs(accelerated.iterations / 1239 - 1)).toBeLessThan(0.25);
  expect(accelerated.retries).toBeGreaterThan(0);
});

// At a vertex, the momentum points out of the box and is clipped to 0. Yet Table 6.7 prints 91 and 284 for MNAS.
test.for([
  ['heart', 86],
  ['diabetes', 277],
])("on %s SMO goes from vertex to vertex, so MNAS takes SMO's printed %i steps", async ([name, printed], context) => {
  const dataset = await load(name, name === 'heart' ? undefined : needData(context));
  const settings = { C: 1, gammaRel: 0.1, tol: 0.1, audit: false };
  for (let maxIterations = 1; maxIterations <= printed; maxIterations++) {
    const { solution } = solve('c-svc', 'smo2', dataset, { ...settings, maxIterations });
    expect(solution.every(Number.isInteger)).toBe(true);
  }
  const [smo, mnas] = ['smo2', 'mnas'].map((solver) => solve('c-svc', solver, dataset, settings));
  expect([smo.metrics.iterations, mnas.metrics.iterations]).toEqual([printed, printed]);
  expect(mnas.solution).toEqual(smo.solution);
});
