import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assemble } from '../../../../data/dataset.ts';
import { generate } from '../../../../data/generators/generators.ts';
import { withArena } from '../../../../engine/wasm/heap.ts';
import { solve } from '../../../../testing/solve.ts';
import { checkConformance } from '../../../core/conformance.ts';
import { epsilonSvrFamily } from '../../epsilon-svr/index.ts';
import { EntryCache } from './entry-cache.ts';
import { flakeSmo } from './flake-smo.ts';
import { bestLambda, objectiveChange } from './signed-step.ts';

test('the analytical step is never worse than a fine line search', () => {
  const tenths = (min, max) => fc.integer({ min, max }).map((value) => value / 10);
  const lambda = tenths(-20, 20);
  const pairs = fc.record({ lambdaU: lambda, lambdaV: lambda, slope: tenths(-30, 30), eta: tenths(1, 30) });
  const property = fc.property(pairs, tenths(0, 10), (pair, epsilon) => {
    const { lambdaU, lambdaV, slope, eta } = pair;
    const other = (v) => lambdaU + lambdaV - v;
    const W = (v) => (eta * (v - lambdaV) ** 2) / 2 - slope * v + epsilon * (Math.abs(v) + Math.abs(other(v)));
    const line = Array.from({ length: 401 }, (_, k) => k / 100 - 2).filter((v) => Math.abs(other(v)) <= 2);
    const best = bestLambda(pair, epsilon, 2);
    expect(Math.max(Math.abs(best), Math.abs(other(best)))).toBeLessThanOrEqual(2 + 1e-12);
    expect(W(best)).toBeLessThanOrEqual(Math.min(...line.map(W)) + 1e-12);
    expect(objectiveChange(pair, epsilon, best)).toBeCloseTo(W(best) - W(lambdaV), 10);
  });
  fc.assert(property, { numRuns: 300 });
});

describe('the entry cache', () => {
  const entry = (i, t) => 10 * Math.max(i, t) + Math.min(i, t);
  /** Makes the requests, checks their values, and returns the entries that had to be computed. */
  const computedFor = (capacity, working, requests) =>
    withArena((arena) => {
      const computed = [];
      const read = (i, targets, count) => {
        const values = Float64Array.from(targets.subarray(0, count), (t) => entry(i, t));
        computed.push(...values);
        return values;
      };
      const cache = new EntryCache({ at: entry, read }, 10, capacity, arena);
      cache.workingSet = working && new Set(working);
      for (const [i, ...targets] of requests) {
        const values = cache.read(i, Int32Array.from(targets), targets.length).subarray(0, targets.length);
        expect([...values]).toEqual(targets.map((t) => entry(i, t)));
      }
      return computed;
    });
  const pairs = (text) => text.split(' ').map((pair) => [...pair].map(Number));

  test('evicts the least recently used point with its entries', () => {
    expect(computedFor(3, [1], pairs('12 13 21 14 12 13'))).toEqual([21, 31, 41, 31]);
  });

  test('keeps nothing from a full sweep, nor an entry wholly outside the working set', () => {
    expect(computedFor(3, undefined, pairs('12 12'))).toEqual([21, 21]);
    expect(computedFor(3, [1], pairs('23 23 21 21'))).toEqual([32, 32, 21]);
  });

  test('never returns a stale entry', () => {
    const requests = fc.array(fc.array(fc.nat(9), { minLength: 2, maxLength: 8 }), { maxLength: 40, size: 'max' });
    const property = fc.property(fc.integer({ min: 1, max: 12 }), requests, (capacity, list) => {
      computedFor(capacity, [0, 1, 2, 3, 4, 5], list);
    });
    fc.assert(property);
  });
});

test.for([
  { lazy: true },
  { best: true, cache: 3 },
  { clever: true, subset: 4 },
  { subset: 1, epsilon: 0 },
  { midThreshold: true },
  { rawErrors: true },
])('flake-smo conforms with %j', (options) =>
  expect(checkConformance(epsilonSvrFamily, flakeSmo, 3, options)).toEqual([]),
);

describe.each(['flake-smo', 'flake-smo-all'])('%s on the Mackey-Glass series', (name) => {
  const series = assemble(generate('mackey-glass', 120, 1));
  const settings = { C: 10, gamma: 4 };

  test.for([0, 30])('reaches the optimum with subset = %i, and a cache only saves evaluations', (subset) => {
    const plain = solve('epsilon-svr', name, series, { ...settings, subset });
    const cached = solve('epsilon-svr', name, series, { ...settings, subset, cache: 40 });
    const optimum = solve('epsilon-svr', 'smo2', series, { ...settings, tol: 1e-6 }).metrics.objective;
    expect(plain.metrics['kkt-gap']).toBeLessThanOrEqual(0.002);
    expect(plain.metrics.objective / optimum).toBeCloseTo(1, 2);
    expect(cached.solution).toEqual(plain.solution);
    expect(cached.metrics['kernel-evaluations']).toBeLessThan(plain.metrics['kernel-evaluations'] / 2);
  });

  test('ends at its iteration limit inside a subproblem', () => {
    const expected = { status: 'iteration-limit', metrics: { iterations: 25 } };
    expect(solve('epsilon-svr', name, series, { ...settings, subset: 30, maxIterations: 25 })).toMatchObject(expected);
  });
});

test.for(['midThreshold', 'rawErrors'])('%s reaches the same optimum at a higher cost', (rule) => {
  const series = assemble(generate('mackey-glass', 120, 1));
  const settings = { C: 10, gamma: 4 };
  const optimum = solve('epsilon-svr', 'smo2', series, { ...settings, tol: 1e-6 }).metrics.objective;
  const corrected = solve('epsilon-svr', 'flake-smo', series, settings).metrics;
  const printed = solve('epsilon-svr', 'flake-smo', series, { ...settings, [rule]: true }).metrics;
  expect(printed.objective / optimum).toBeCloseTo(1, 2);
  expect(printed['kernel-evaluations']).toBeGreaterThan(corrected['kernel-evaluations']);
});

test("on Flake's own series, a narrow tube gives the objective of Table 4, which was not used to find the series", () => {
  const series = assemble(generate('mackey-glass-x87', 373, 1, 8));
  const { metrics } = solve('epsilon-svr', 'smo-nm', series, { C: 10, gamma: 4, epsilon: 0.025 });
  expect(Math.abs(metrics.objective / -27.8588 - 1)).toBeLessThan(0.002);
});
