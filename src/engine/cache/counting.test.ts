import { describe, expect, test, vi } from 'vitest';
import { assemble } from '../../data/dataset.ts';
import { generate } from '../../data/generators/generators.ts';
import { fit } from '../../problems/core/fit.ts';
import { findSolver } from '../../problems/registry.ts';
import { cSvcFamily } from '../../problems/svm/c-svc/index.ts';
import { range } from '../../support/collections.ts';
import { solve } from '../../testing/solve.ts';
import { KernelMatrix } from '../kernel/kernel-matrix.ts';
import { CountedCache } from './counted-cache.ts';
import { RowMemory } from './shared-rows.ts';

const n = 600;
const dataset = assemble(generate('blobs', n, 1));

/** A least-recently-used list of LIBSVM's capacity. */
function misses(requests, megabytes, entryBytes) {
  const capacity = Math.max(2, Math.floor((megabytes * 2 ** 20 - 32 * n) / (n * entryBytes)));
  let held = [];
  return requests.filter((row) => {
    const isMiss = !held.includes(row);
    held = [...held.filter((other) => other !== row), row].slice(-capacity);
    return isMiss;
  }).length;
}

describe.each([
  ['float64', 8],
  ['libsvm', 4],
])('with %s numerics', (numerics, entryBytes) => {
  test.each(['smo1', 'smo2', 'csmo', 'hybrid', 'mnas'])(
    '%s takes the same steps at any cache size, and counts as an LRU replay does',
    (solver) => {
      const fits = [0, 0.03, 0.1, 0.3, 5000].map((cacheMB) => {
        const spy = vi.spyOn(KernelMatrix.prototype, 'row');
        const result = solve('c-svc', solver, dataset, { C: 10, cacheMB, numerics });
        const requests = spy.mock.calls.map(([row]) => row);
        spy.mockRestore();
        const missed = misses(requests, cacheMB, entryBytes);
        expect(result.metrics).toMatchObject({
          'kernel-evaluations': n * missed,
          'kernel-rows': requests.length,
          'cache-hits': requests.length - missed,
        });
        return result;
      });
      expect(new Set(fits.map(({ metrics, solution }) => `${metrics.iterations} ${solution}`)).size).toBe(1);
      expect(new Set(fits.map(({ metrics }) => metrics['kernel-evaluations'])).size).toBeGreaterThan(2);
    },
  );
});

test.each(['blobs', 'votes'])('on %s, what is physically kept or shared changes no bit', (generator) => {
  const data = assemble(generate(generator, n, 2));
  const part = {
    dataset: data,
    train: range(n).filter((row) => row % 5 > 0),
    test: range(n).filter((row) => row % 5 === 0),
  };
  const outcome = (memory, pool, shrinking) =>
    fit(cSvcFamily.problem, findSolver(cSvcFamily, 'csmo'), { ...part, pool, memory }, { C: 100, shrinking }).metrics;
  for (const shrinking of [false, true]) {
    const expected = outcome(new RowMemory(1e9, 'private'), undefined, shrinking);
    for (const bytes of [0, 2e5, 1e9]) {
      for (const [sharing, pool] of [['private'], ['shared'], ['shared', range(n)]]) {
        const memory = new RowMemory(bytes, sharing);
        expect([outcome(memory, pool, shrinking), outcome(memory, pool, shrinking)]).toEqual([expected, expected]);
        memory.release();
      }
    }
  }
});

test.each([
  [4096, 13_421],
  [10_000, 32_767],
])('a cache of %i MB is counted as that large', (megabytes, rows) => {
  // 40,000 float64 entries a row, after 32 bytes a point: (MB * 2^20 - 1,280,000) / 320,000 rows.
  const capacity = rows - 4;
  for (const [cycle, hits] of [
    [capacity, capacity],
    [capacity + 2, 0],
  ]) {
    const cache = new CountedCache(40_000, megabytes, 8);
    for (let request = 0; request < 2 * cycle; request++) cache.request(request % cycle, 40_000);
    expect(cache.counts.hits).toBe(hits);
  }
});
