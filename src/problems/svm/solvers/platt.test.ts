import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RowMemory } from '../../../engine/cache/shared-rows.ts';
import { withArena } from '../../../engine/wasm/heap.ts';
import { range } from '../../../support/collections.ts';
import { needData } from '../../../testing/needs.ts';
import { load, solve } from '../../../testing/solve.ts';
import { checkConformance } from '../../core/conformance.ts';
import { fit } from '../../core/fit.ts';
import { datasetOf } from '../../core/reference/small-data.ts';
import { cSvcFamily } from '../c-svc/index.ts';
import { cSvc } from '../c-svc/problem.ts';
import { pcgChunking } from './decomposition/pcg-chunking.ts';
import { IndexSet } from './heuristic/index-set.ts';
import { plattSmo } from './heuristic/platt-smo.ts';

const heart = await load('heart');
const inputOf = (memory, earlier?) => ({ dataset: heart, train: range(270), test: range(0), memory, earlier });

describe.each([plattSmo, pcgChunking].map((solver) => [solver.name, solver]))('%s', (name, solver) => {
  test('puts 2 / distance^2 on each of two points, in one step', () => {
    const { solution, metrics } = solve('c-svc', name, datasetOf([[1], [5]], [1, -1]), { kernel: 'linear' });
    expect([...solution, metrics.iterations]).toEqual([0.125, 0.125, 1]);
  });

  test.for(['linear', 'rbf'])('reaches the optimum of smo2 within a gap of 2 tol, with the %s kernel', (kernel) => {
    const { metrics } = solve('c-svc', name, heart, { kernel });
    expect(metrics['kkt-gap']).toBeLessThanOrEqual(0.002);
    expect(metrics.objective).toBeCloseTo(solve('c-svc', 'smo2', heart, { kernel, tol: 1e-6 }).metrics.objective, 3);
  });

  test.for(['linear', 'rbf'])('gives the same bits and counts from stored rows and dense points (%s)', (kernel) => {
    const { solution, metrics } = solve('c-svc', name, heart, { kernel });
    const shared = new RowMemory(2 ** 24, 'shared');
    expect(fit(cSvc, solver, inputOf(shared), { kernel })).toMatchObject({ solution, metrics });
    shared.release();
    expect(solve('c-svc', name, heart, { kernel, sparse: false })).toMatchObject({ solution, metrics });
  });

  test.for(['linear', 'rbf'])('goes on from a warm start (%s)', (kernel) => {
    const earlier = [{ C: 1, solution: solve('c-svc', name, heart, { kernel }).solution }];
    const warm = fit(cSvc, solver, inputOf(new RowMemory(2 ** 24, 'private'), earlier), { kernel, C: 2 });
    expect(warm.metrics.objective).toBeCloseTo(solve('c-svc', 'smo2', heart, { kernel, C: 2 }).metrics.objective, 2);
  });

  test('ends at its iteration limit', () => {
    const expected = { status: 'iteration-limit', metrics: { iterations: 25 } };
    expect(solve('c-svc', name, heart, { maxIterations: 25 })).toMatchObject(expected);
  });

  test('conforms on other draws', () => {
    const options = solver === pcgChunking ? { chunk: 1 } : { seed: 7 };
    for (const seed of [3, 4, 5]) expect(checkConformance(cSvcFamily, solver, seed, options)).toEqual([]);
  });

  test.for([
    [{ kernel: 'linear', C: 0.05 }, 42, 633],
    [{ sigma2: 10 }, 106, 585],
  ])('finds the support vectors of Tables 12.3 and 12.4 on a1a: %j', async ([settings, free, bound], context) => {
    const { metrics } = solve('c-svc', name, await load('a1a', needData(context)), settings);
    expect(Math.abs(metrics['bounded-support-vectors'] - bound)).toBeLessThanOrEqual(2);
    expect(Math.abs(metrics['support-vectors'] - bound - free)).toBeLessThanOrEqual(2);
  });
});

test('an index set lists its members in order', () => {
  const changes = fc.array(fc.tuple(fc.nat(15), fc.boolean()), { maxLength: 80, size: 'max' });
  const property = fc.property(changes, fc.integer({ min: -1, max: 15 }), (steps, probe) =>
    withArena((arena) => {
      const set = new IndexSet(16, arena);
      for (const [t, isMember] of steps) set.set(t, isMember);
      const last = new Map(steps);
      const expected = [...range(16)].filter((t) => last.get(t));
      expect([...set.members.subarray(0, set.size)]).toEqual(expected);
      expect(set.after(probe)).toBe(expected.find((t) => t > probe) ?? -1);
    }),
  );
  fc.assert(property);
});
