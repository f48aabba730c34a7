import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { load } from '../../testing/solve.ts';
import { Workspace } from '../../testing/workspace.ts';
import { rowBytesPerWorker } from './memory.ts';

const WIDE = '1 30000000:1\n-1 1:1\n';

test('a high feature index costs a kernel problem nothing', () => {
  const words = ['solve', 'd.txt', '--kernel', 'linear', '-c', '10', '--memory', '150', '--json'];
  // Two orthogonal unit vectors: both multipliers are 1.
  expect(JSON.parse(new Workspace({ 'd.txt': WIDE }).smobench(...words).stdout).metrics.objective).toBe(-1);
});

test('nor does it cost a scaling, which keeps the indices', async () => {
  const file = new Workspace().write('d.txt', WIDE);
  const { matrix } = await load(file, undefined, { scale: { features: [-1, 1], fitOn: 'all' } });
  expect([[...matrix.indices], [...matrix.values]]).toEqual([
    [0, 29_999_999, 0, 29_999_999],
    [-1, 1, 1, -1],
  ]);
});

test.each([['lasso'], ['structural'], ['p-svm', '--set', 'dyadic=true']])(
  '%s works by column, and refuses it',
  (...words) => {
    const { status, stderr } = new Workspace({ 'd.txt': WIDE }).smobench(
      'solve',
      'd.txt',
      '--memory',
      '300',
      '--problem',
      ...words,
    );
    expect([status, stderr]).toEqual([2, expect.stringMatching(/30000000 features of .*d.txt.*give at least \d+/)]);
  },
);

test('a scaling that would fill 20,000 x 20,000 zeros in each fold is refused', async () => {
  const file = new Workspace().write(
    'd.txt',
    Array.from({ length: 20_000 }, (_, k) => `${k % 2} ${k + 1}:1\n`).join(''),
  );
  const data = { dataset: await load(file) };
  const cell = { problem: 'c-svc', solver: 'smo2', settings: {}, data: { source: { file } } };
  const plan = (features) => rowBytesPerWorker(2000, 1, [{ cell: { ...cell, scaleInParts: { features } }, data }]);
  expect(plan([0, 1])).toBeGreaterThan(0);
  expect(() => plan('standard')).toThrow('choose a scaling that keeps zeros');
});

test.skipIf(process.platform !== 'linux').each([
  [2, 'solve heart', 0, 'converged'],
  [4, 'run e.yaml --jobs 2', 0, ''],
  [2, 'run e.yaml --jobs 4', 2, 'raise "ulimit -v"'],
])('under ulimit -v of %d GB, %s works or names the remedy', (gigabytes, command, expected, text) => {
  const { folder, environment, main } = new Workspace({
    'e.yaml': 'title: t\nproblem: c-svc\ndatasets: [heart]\ngrid: { C: [1, 2, 3, 4] }\nsolvers: [smo2]\nfigures: []\n',
  });
  const script = `ulimit -v ${gigabytes * 2 ** 20}; exec "$0" "$1" ${command} 2>&1`;
  const { status, stdout } = spawnSync('sh', ['-c', script, process.execPath, main], { cwd: folder, env: environment });
  expect([status, `${stdout}`]).toEqual([expected, expect.stringContaining(text)]);
});
