import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairedRatio } from './paired.ts';

test("gives the figures of Hollander and Wolfe's depression scores", () => {
  const before = [1.83, 0.5, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.3];
  const after = [0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.06, 3.14, 1.29];
  const { ratio, interval, pValue } = pairedRatio(before.map((score, k) => Math.exp(score - after[k])));
  expect(pValue).toBeCloseTo(0.03906, 5);
  expect([ratio, ...interval].map((value) => Number(Math.log(value).toFixed(3)))).toEqual([0.46, 0.01, 0.786]);
});

test('the p-value is the share of all sign patterns that are as lopsided, ties and zeros included', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(1, 2, 0.5, 4, 0.25, 3), { minLength: 1, maxLength: 8 }), (ratios) => {
      const moved = ratios.map(Math.log).filter((value) => value !== 0);
      const count = (test) => moved.filter((other) => test(Math.abs(other))).length;
      const ranks = moved.map(
        (v) => count((size) => size < Math.abs(v)) + (count((size) => size === Math.abs(v)) + 1) / 2,
      );
      const lopsided = (signOf) => Math.abs(ranks.reduce((sum, rank, k) => sum + signOf(k) * rank, 0));
      const seen = lopsided((k) => Math.sign(moved[k]));
      const patterns = Array.from({ length: 2 ** moved.length }, (_, bits) =>
        lopsided((k) => ((bits >> k) & 1 ? 1 : -1)),
      );
      expect(pairedRatio(ratios).pValue).toBeCloseTo(
        patterns.filter((one) => one >= seen).length / patterns.length,
        12,
      );
    }),
  );
});
