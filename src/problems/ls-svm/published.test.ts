import { expect, test } from 'vitest';
import { needData } from '../../testing/needs.ts';
import { load, solve } from '../../testing/solve.ts';

test.for([
  ['cg', 1.118],
  ['icg', 0.636],
  ['smo1', 0.413],
] as const)(
  "%s gives Chu's printed count and objective on waveform at C = 0.1",
  async ([solver, millions], context) => {
    const waveform = await load('raetsch-waveform', needData(context), { partition: 1 });
    const { metrics } = solve('ls-svm', solver, waveform, {
      C: 0.1,
      sigma2: 24.5325,
      stop: 'duality-gap',
      tol: 1e-6,
      ties: 'last',
    });
    expect(metrics['chu-evaluations'] / 1e6).toBeCloseTo(millions, 3);
    expect(metrics.objective).toBeCloseTo(-9.398, 3);
  },
);

test("smo-new gives Zeng's printed cost and error on splice, with 70% pruned", async (context) => {
  const splice = await load('raetsch-splice', needData(context), { partition: 1 });
  const { metrics } = solve('ls-svm', 'smo-new', splice, {
    C: 10,
    sigma2: 29.9641,
    stop: 'duality-gap',
    tol: 1e-6,
    prunedPct: 70,
  });
  expect(metrics['pruning-evaluations'] / 12.29e6).toBeCloseTo(1, 1);
  expect(Math.abs(metrics['error-rate'] - 13.79)).toBeLessThan(0.3);
});
