import { expect, test } from 'vitest';
import { assemble } from '../../data/dataset.ts';
import { generate } from '../../data/generators/generators.ts';
import { solve } from '../../testing/solve.ts';
import { team, withThreads } from './team.ts';

const ROWS = 9500;
const valuesOf = ({ metrics, solution }) => [metrics, Buffer.from(solution.buffer).toString('base64')];

test.each([
  ['c-svc', 'smo2', 'votes', { numerics: 'libsvm' }],
  ['c-svc', 'smo1', 'votes', { kernel: 'linear' }],
  ['c-svc', 'csmo', 'blobs', { kernel: 'polynomial', shrinking: true }],
  ['epsilon-svr', 'auto', 'surface', { numerics: 'libsvm' }],
  ['epsilon-svr', 'smo2', 'surface', {}],
])('%s by %s on %s has the same bits on three threads as on one', (problem, solver, generator, settings) => {
  const dataset = assemble(generate(generator, ROWS, 1));
  const fit = () => valuesOf(solve(problem, solver, dataset, { ...settings, maxIterations: 150 }));
  const alone = fit();
  const shared = () => {
    // The helpers may arrive after the first fits.
    do expect(fit()).toEqual(alone);
    while (team().helpedCalls < 100);
  };
  withThreads(3, shared, 0);
});

test('a small fit starts no helper', () => {
  const dataset = assemble(generate('blobs', 300, 1));
  withThreads(2, () => {
    solve('c-svc', 'auto', dataset);
    expect(team().threadsFor(1e6)).toBe(1);
  });
});
