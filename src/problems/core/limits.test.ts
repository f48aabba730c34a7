import { describe, expect, test } from 'vitest';
import { assemble } from '../../data/dataset.ts';
import { generate } from '../../data/generators/generators.ts';
import { RowMemory } from '../../engine/cache/shared-rows.ts';
import { withArena } from '../../engine/wasm/heap.ts';
import { range } from '../../support/collections.ts';
import { InputError } from '../../support/errors.ts';
import { findFamily, findSolver } from '../registry.ts';
import { Deadline } from './deadline.ts';
import { fit, startRun } from './fit.ts';
import { Settings } from './settings.ts';
import { RUN_PARAMETERS, Run } from './solver-run.ts';

const ROWS = 400;
const dataset = assemble(generate('blobs', ROWS, 1));

function inputWith(bytes) {
  return { dataset, train: range(ROWS), test: range(0), memory: new RowMemory(bytes, 'private') };
}

function methodOf(problem, solver) {
  const family = findFamily(problem);
  return [family.problem, findSolver(family, solver)];
}

describe('the time limit', () => {
  // The clock is the count of kernel values and oracle calls, so the limit falls a tenth into the first pass.
  test.each([
    ['kernel-approximation', 'pca', {}],
    ['kernel-approximation', 'sgma', { candidates: ROWS }],
    ['c-svc', 'interior-point', {}],
    ['c-svc', 'chunking', { chunk: ROWS }],
    ['c-svc', 'ipsmo-2', { p: ROWS }],
    ['ls-svm', 'cg', {}],
    ['ls-svm', 'icg', {}],
    ['ls-svm', 'cg-pruning', {}],
    ['klr', 'klr-lbfgs', {}],
    ['regularised-risk', 'lagrangian-svm', {}],
    ['regularised-risk', 'gradient-descent', {}],
    ...['sdm', 'sapm', 'one-slack', 'one-slack-cached', 'n-slack', 'l1-projected-subgradient'].map((name) => [
      'structural',
      name,
      {},
    ]),
  ])('ends %s: %s within a pass', (problemName, solverName, values) => {
    const [problem, solver] = methodOf(problemName, solverName);
    const run = startRun(problem, solver, { ...values, timeLimit: 0.1 });
    const input = inputWith(2 ** 26);
    withArena((arena) => {
      const { task, counts } = problem.pose(input, run.settings, arena, run);
      const passes = () => (counts()['kernel-rows'] ?? counts()['oracle-calls']) / ROWS;
      Object.defineProperty(run, 'seconds', { get: passes });
      solver.solve(task, run, input);
      expect(run.ending).toBe('time-limit');
      expect(passes()).toBeLessThan(0.15);
    });
  });

  test.each([
    ['p-svm', 'psvm-dual'],
    ['lasso', 'mdm'],
    ['klr', 'smo2'],
  ])('that passes while %s is prepared gives its status', (problem, solver) => {
    const { status, metrics } = fit(...methodOf(problem, solver), inputWith(2 ** 26), { timeLimit: 1e-9 });
    expect([status, metrics.iterations, metrics['kernel-evaluations']]).toEqual(['time-limit', 0, 0]);
  });

  test('interrupts code that never looks at it', () => {
    const run = new Run(new Settings(RUN_PARAMETERS, { timeLimit: 0.05 }));
    const result = new Deadline(run).interrupt(() => {
      for (;;);
    });
    expect([result, run.ending]).toEqual([undefined, 'time-limit']);
  });
});

// One matrix of 400 x 400 is 1.2 MB.
test.each([
  ['kernel-approximation', 'pca', {}, 7],
  ['c-svc', 'interior-point', {}, 5],
  ['regularised-risk', 'lagrangian-svm', {}, 5],
  ['p-svm', 'psvm-dual', {}, 2],
  ['epsilon-svr', 'flake-smo', { cache: 1000 }, 2],
])('%s: %s refuses a matrix that the memory cannot hold', (problem, solver, values, needed) => {
  const attempt = () => fit(...methodOf(problem, solver), inputWith(2 ** 20), values);
  expect(attempt).toThrow(InputError);
  expect(attempt).toThrow(new RegExp(`needs ${needed} MB.*has 1 MB; raise --memory`));
});
