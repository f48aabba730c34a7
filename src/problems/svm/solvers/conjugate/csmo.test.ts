import { expect, test } from 'vitest';
import { load, solve } from '../../../../testing/solve.ts';

test.each([{ C: 100 }, { kernel: 'linear' }, { C: 10, shrinking: true }, { numerics: 'libsvm' }])(
  'csmo ends when rounding halts it, no worse than at an ordinary tolerance: %o',
  async (settings) => {
    const heart = await load('heart');
    const { status, metrics } = solve('c-svc', 'csmo', heart, { ...settings, tol: 1e-300, maxIterations: 100_000 });
    expect(status).not.toBe('iteration-limit');
    expect(metrics.objective).toBeLessThanOrEqual(solve('c-svc', 'smo2', heart, settings).metrics.objective);
  },
);
