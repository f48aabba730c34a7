import { expect, test } from 'vitest';
import { needData } from '../../../../testing/needs.ts';
import { load, solve } from '../../../../testing/solve.ts';
import { checkConformance } from '../../../core/conformance.ts';
import { datasetOf } from '../../../core/reference/small-data.ts';
import { cSvcFamily } from '../../c-svc/index.ts';
import { ipsmo1 } from './ipsmo-1.ts';
import { ipsmo2 } from './ipsmo-2.ts';

test.for(['psmo', 'ipsmo-1', 'ipsmo-2'])('%s with one way is smo2, to the bit', async (name) => {
  const [heart, settings] = [await load('heart'), { C: 10, numerics: 'libsvm' }];
  const serial = solve('c-svc', 'smo2', heart, settings);
  const { solution, metrics } = solve('c-svc', name, heart, { ...settings, p: 1 });
  expect(solution).toEqual(serial.solution);
  expect([metrics.iterations, metrics['pair-steps']]).toEqual([serial.metrics.iterations, serial.metrics.iterations]);
});

// Either pair alone reaches the optimum, -1/2. Both at once go twice as far, to 0, and then back again.
const twins = datasetOf([[1], [1], [-1], [-1]], [1, 1, -1, -1]);
const twoWays = { kernel: 'linear', C: 10, p: 2, q: 2, maxIterations: 101 };

test('psmo cycles on twin pairs, and is shown to end at its limit', () => {
  const expected = { status: 'iteration-limit', metrics: { iterations: 101, objective: 0 } };
  expect(solve('c-svc', 'psmo', twins, twoWays)).toMatchObject(expected);
});

test.for(['ipsmo-1', 'ipsmo-2'])('%s moves only one of the twin pairs', (name) => {
  const expected = { status: 'converged', metrics: { iterations: 1, 'pair-steps': 1, objective: -0.5 } };
  expect(solve('c-svc', name, twins, twoWays)).toMatchObject(expected);
});

test.for([ipsmo1, ipsmo2].map((solver) => [solver.name, solver]))('%s conforms with many ways', ([, solver]) => {
  for (const p of [4, 128]) expect(checkConformance(cSvcFamily, solver, 3, { p })).toEqual([]);
});

test('ipsmo-2 conforms with both fitted rules', () => {
  expect(checkConformance(cSvcFamily, ipsmo2, 3, { p: 8, idleWithinTol: true, serveOnce: 'in-any-role' })).toEqual([]);
});

test.for([
  ['smo2', {}, 1628],
  ['psmo', { p: 2 }, 1566],
  ['ipsmo-1', { p: 16, q: 1 }, 1557],
  ['ipsmo-2', { p: 8 }, 387],
  ['ipsmo-2', { p: 128, q: 4 }, 382],
])('%s %j takes the printed %i iterations on breast-cancer', async ([name, ways, printed], context) => {
  const dataset = await load('wisconsin-raw', needData(context));
  const settings = { C: 2, gamma: 2 ** -7, numerics: 'libsvm', ...ways };
  expect(solve('c-svc', name, dataset, settings).metrics.iterations).toBe(printed);
});

// The count on w4a was not used to find the rule.
test.for([
  ['psmo', 'w4a', { C: 8, gamma: 2 ** -5, p: 16 }, 1111],
  ['ipsmo-2', 'diabetes-raw', { C: 8, gamma: 2 ** -15, p: 128, q: 1, serveOnce: 'in-any-role' }, 197],
])('%s with idle ways takes the printed iterations on %s', async ([name, source, settings, printed], context) => {
  const dataset = await load(source, needData(context));
  const all = { ...settings, idleWithinTol: true, numerics: 'libsvm', audit: false };
  expect(solve('c-svc', name, dataset, all).metrics.iterations).toBe(printed);
});

test('psmo on heart converges with four ways and not with eight, as in Table II', async (context) => {
  const dataset = await load('heart-raw', needData(context));
  const settings = { C: 512, gamma: 2 ** -15, numerics: 'libsvm', maxIterations: 20_000, audit: false };
  const statuses = [4, 8].map((p) => solve('c-svc', 'psmo', dataset, { ...settings, p }).status);
  expect(statuses).toEqual(['converged', 'iteration-limit']);
});
