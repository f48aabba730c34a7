import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../support/collections.ts';
import { load, solve } from '../../../testing/solve.ts';
import { checkConformance } from '../../core/conformance.ts';
import { findFamily, findSolver } from '../../registry.ts';

const SETTINGS = { C: 10, tol: 1e-6 };

test.each([
  ['c-svc', 'cycle-smo', 'smo1'],
  ['nearest-point', 'cycle-mdm', 'mdm-mnp'],
])('%s: %s is %s with no queue, and shortens it with one', async (problem, breaking, plain) => {
  const heart = await load('heart');
  const base = solve(problem, plain, heart, SETTINGS);
  expect(solve(problem, breaking, heart, { ...SETTINGS, queueSize: 0 }).solution).toEqual(base.solution);
  const { metrics } = solve(problem, breaking, heart, SETTINGS);
  expect(metrics.objective / base.metrics.objective).toBeCloseTo(1, 7);
  expect(metrics.iterations).toBeLessThan(base.metrics.iterations);
});

test("kernel rows follow the paper's count: two for a pair step, and one per point for a cycle's", async () => {
  const { metrics } = solve('c-svc', 'cycle-smo', await load('heart'), SETTINGS);
  const cycles = metrics['accelerated-iterations'];
  expect(cycles).toBeGreaterThan(0);
  expect(metrics['kernel-rows']).toBeCloseTo(
    2 * (metrics.iterations - cycles) + cycles * metrics['mean-cycle-patterns'],
    6,
  );
});

test('no cycle is longer than the queue', async () => {
  const { metrics } = solve('c-svc', 'cycle-smo', await load('heart'), { ...SETTINGS, queueSize: 2 });
  expect(metrics['mean-queue-length']).toBeLessThanOrEqual(2);
  expect(metrics['mean-cycle-steps']).toBe(2);
});

test('steps along cycles stay feasible and downhill on awkward data, with any queue', () => {
  const family = findFamily('nearest-point');
  const conforms = (seed, queueSize) => {
    expect(checkConformance(family, findSolver(family, 'cycle-mdm'), seed, { queueSize })).toEqual([]);
  };
  fc.assert(fc.property(fc.nat(), fc.integer({ min: 1, max: 20 }), conforms), { seed: 1, numRuns: 8 });
});

test('keepResidue leaves multipliers a rounding error outside the box, where none is otherwise', async () => {
  const heart = await load('heart');
  // Few fits leave one.
  const least = (keepResidue) =>
    Math.min(
      ...[...range(60)].flatMap((k) => [...solve('c-svc', 'cycle-smo', heart, { C: 10 + k, keepResidue }).solution]),
    );
  expect(least(false)).toBe(0);
  expect(least(true)).toBeLessThan(0);
  expect(least(true)).toBeGreaterThan(-1e-12);
});
