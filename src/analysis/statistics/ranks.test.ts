import { expect, test } from 'vitest';
import { medianWithInterval } from '../../support/statistics.ts';
import { holm, pValueOfBeingLarger, sampleRatio } from './ranks.ts';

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

test('the rank test agrees with the table of U', () => {
  // For 10 against 10, U = 27 is the one-sided 5% point: its exact tail is 0.0446.
  const second = [1.5, 4.5, 5.5, 7.5, 8.5, 9.5, 9.6, 11, 12, 13];
  expect(upTo(10).flatMap((a) => second.filter((b) => b < a))).toHaveLength(27);
  expect(pValueOfBeingLarger(upTo(10), second)).toBeCloseTo(0.0446, 3);
  expect(pValueOfBeingLarger(second, upTo(10))).toBeGreaterThan(0.95);
});

test("Holm's procedure stops at the first p-value that fails its step", () => {
  expect(holm([0.04, 0.01, 0.03, 0.005], 0.05)).toEqual([false, true, false, true]);
  expect(holm([0.04, 0.02], 0.05)).toEqual([true, true]);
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
