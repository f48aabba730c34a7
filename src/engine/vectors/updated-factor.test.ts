import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../data/random.ts';
import { dot } from '../../problems/core/reference/dense.ts';
import { withArena } from '../wasm/heap.ts';
import { loopsFor } from '../wasm/loops.ts';
import { BLOCK, UpdatedFactor } from './updated-factor.ts';

function offer(factor, places, rows, entry) {
  return factor.append(rows.length, (k, entries) => {
    for (const [place, other] of [...places, ...rows.slice(0, k + 1)].entries()) entries[place] = entry(rows[k], other);
    return 1e-9;
  });
}

test('after any additions and drops, the solution satisfies the system of the rows that are left', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = seededRandom(seed);
      const points = Array.from({ length: 300 }, () => Array.from({ length: 6 }, () => random() - 0.5));
      const entry = (i, t) => dot(points[i], points[t]) + (i === t ? 1 : 0);
      withArena((arena) => {
        const factor = new UpdatedFactor(loopsFor('float64'), 300, arena);
        let [places, next] = [[], 0];
        while (next < 300 - BLOCK) {
          const rows = Array.from({ length: 1 + Math.floor(BLOCK * random()) }, () => next++);
          if (factor.isWasteful(rows.length)) {
            places = places.filter((_, place) => factor.holds(place));
            factor.compact();
          }
          expect(offer(factor, places, rows, entry)).toHaveLength(rows.length);
          places.push(...rows);
          factor.x.set(places.map(Math.sin));
          factor.forward();
          for (let place = factor.size - 1; place >= 0; place--)
            if (factor.holds(place) && random() < 0.05) factor.drop(place);
          places.length = factor.size;
          factor.backward();
          const held = [...places.entries()].filter(([place]) => factor.holds(place));
          const residuals = held.map(([, i]) =>
            held.reduce((sum, [place, t]) => sum + entry(i, t) * factor.solution[place], -Math.sin(i)),
          );
          expect(Math.max(0, ...residuals.map(Math.abs))).toBeLessThan(1e-12);
        }
      });
    }),
    { numRuns: 6 },
  );
});

test('a row that would make the matrix singular or indefinite is refused, and those after it are taken', () => {
  const H = [
    [4, 4, 6, 2],
    [4, 4, 6, 2],
    [6, 6, 1, 0],
    [2, 2, 0, 10],
  ];
  withArena((arena) => {
    const factor = new UpdatedFactor(loopsFor('float64'), 4, arena);
    expect(offer(factor, [], [0, 1, 2, 3], (i, t) => H[i][t])).toEqual([0, 3]);
    factor.x.set([8, 22]);
    factor.forward();
    factor.backward();
    expect([factor.solution[0], factor.solution[1]]).toEqual([1, 2]);
  });
});
