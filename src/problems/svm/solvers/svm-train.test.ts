import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { findEntry } from '../../../data/catalogue/catalogue.ts';
import { packagePath } from '../../../support/package.ts';
import { needData, needProgram } from '../../../testing/needs.ts';
import { load, solve } from '../../../testing/solve.ts';
import { Workspace } from '../../../testing/workspace.ts';

const FLAGS = { C: '-c', gamma: '-g', epsilon: '-p', degree: '-d', coef0: '-r' };
const KERNELS = ['linear', 'polynomial', 'rbf', 'sigmoid'];

// Debian's svm-train reads its options as float32, so every value here is one.
const CASES = [
  ['heart', { C: 1 }],
  ['heart', { C: 100, gamma: 0.125 }],
  ['heart', { C: 10, kernel: 'linear' }],
  ['heart', { C: 4, kernel: 'polynomial', degree: 3, coef0: 1 }],
  ['heart', { C: 4, kernel: 'sigmoid', coef0: -0.5 }],
  ['diabetes', { C: 100 }],
  ['australian', { C: 10, gamma: 0.5 }],
  ['german', { C: 1000 }],
  ['wisconsin_scale', { C: 8 }],
  ['svmguide1', { C: 2, gamma: 0.00390625 }],
  ['splice-libsvm', { C: 8, gamma: 0.0078125 }],
  ['a1a', { C: 128, gamma: 0.001953125 }],
  ['a2a', { C: 1, kernel: 'linear' }],
  ['w1a', { C: 32, gamma: 0.03125 }],
  ['w2a', { C: 2, kernel: 'polynomial', degree: 2, gamma: 0.25 }],
  ['svmguide3', { C: 64 }],
  ['heart', { C: 4, epsilon: 0.25 }],
  ['housing_scale', { C: 64, epsilon: 0.5 }],
  ['mpg_scale', { C: 8, epsilon: 0.125, kernel: 'linear' }],
  ['mg_scale', { C: 16, epsilon: 0.0625, gamma: 1 }],
  ['abalone_scale', { C: 32, epsilon: 0.5, gamma: 0.5 }],
  ['triazines_scale', { C: 2, epsilon: 0 }],
];

test.for(CASES)('smo2 equals svm-train -h 0 on %s with %j', async ([name, settings], context) => {
  const program = needProgram(context, 'svm-train');
  const folder = name === 'heart' ? undefined : needData(context);
  const space = new Workspace();
  const file = folder
    ? space.write('train', gunzipSync(readFileSync(join(folder, `${findEntry(name).files[0]}.gz`))))
    : packagePath('data/bundled/heart_scale');
  const isRegression = 'epsilon' in settings;
  const flags = Object.entries(settings).flatMap(([key, value]) =>
    key === 'kernel' ? ['-t', KERNELS.indexOf(value)] : [FLAGS[key], value],
  );
  const printed = execFileSync(
    program,
    ['-h', 0, '-s', isRegression ? 3 : 0, ...flags, file, space.path('model')].map(String),
    { encoding: 'utf8' },
  );
  const [iterations, objective, rho, supportVectors] = [
    /#iter = (\d+)/,
    /obj = (\S+),/,
    /rho = (\S+)/,
    /nSV = (\d+)/,
  ].map((pattern) => Number(pattern.exec(printed)[1]));
  const dataset = await load(name, folder, { labels: isRegression ? 'real' : 'binary' });
  const problem = isRegression ? 'epsilon-svr' : 'c-svc';
  const { status, metrics } = solve(problem, 'smo2', dataset, { ...settings, numerics: 'libsvm' });
  expect([status, metrics.iterations, metrics['support-vectors']]).toEqual(['converged', iterations, supportVectors]);
  expect(metrics.objective).toBeCloseTo(objective, 4);
  expect(metrics.bias).toBeCloseTo(-rho, 4);
  if (settings.kernel === 'sigmoid') return;
  for (const [solver, shrinking] of [
    ['smo2', true],
    ['csmo', false],
    ['csmo', true],
    ['hybrid', true],
  ]) {
    const other = solve(problem, solver, dataset, { ...settings, shrinking });
    expect(other.status).toBe('converged');
    expect(other.metrics.objective / objective).toBeCloseTo(1, 3);
  }
});

test('a model whose rows are sparse and real-valued takes the same iterations too', (context) => {
  needProgram(context, 'svm-train');
  const lines = Array.from(
    { length: 300 },
    (_, row) =>
      `${row % 3 ? -1 : 1} ${1 + (row % 7)}:${(row % 11) / 4 + 0.1} ${8 + (row % 31)}:${0.3 + (row % 3 ? row % 5 : 2) / 7}`,
  );
  const space = new Workspace({ data: `${lines.join('\n')}\n` });
  const [ours, theirs] = ['smo2', 'libsvm'].map((solver) =>
    JSON.parse(
      space.smobench('solve', 'data', '--solver', solver, '--numerics', 'libsvm', '-c', '50', '-g', '0.5', '--json')
        .stdout,
    ),
  );
  expect(ours.metrics.iterations).toBeGreaterThan(200);
  expect([theirs.status, theirs.metrics.iterations]).toEqual(['converged', ours.metrics.iterations]);
});
