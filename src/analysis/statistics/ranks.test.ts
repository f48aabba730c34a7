import { expect, test } from 'vitest';
import { medianWithInterval } from '../../support/statistics.ts';
import { sampleRatio } from './ranks.ts';

const upTo = (count) => Array.from({ length: count }, (_, k) => k + 1);

test.each([
  [1, undefined],
  [5, undefined],
  [6, [1, 6]],
  [9, [2, 8]],
  [20, [6, 15]],
  [100, [40, 61]],
])('the median of %i samples has the tabulated sign-test interval', (count, interval) => {
  expect(medianWithInterval(upTo(count).reverse())).toEqual({ median: (count + 1) / 2, interval });
});

test('a scaled sample has that ratio, inside its interval', () => {
  const first = upTo(9).map((k) => 100 + k);
  const { ratio, interval } = sampleRatio(
    first,
    first.map((time) => 1.5 * time),
  );
  expect(ratio).toBeCloseTo(1.5, 12);
  expect([
    interval[0] > 1.4 && interval[0] < 1.5,
    interval[1] > 1.5 && interval[1] < 1.6,
    sampleRatio(upTo(9), upTo(5)).interval,
  ]).toEqual([true, true, undefined]);
});
