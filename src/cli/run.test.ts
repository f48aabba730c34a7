import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ENTANGLED_GRID, MY_CSV, ONE_MORE_ITERATION, SMALL_GRID } from '../testing/experiments.ts';
import { needData, needTime } from '../testing/needs.ts';
import { Workspace } from '../testing/workspace.ts';

const QUIET_GRID = `${SMALL_GRID}figures: []\n`;

test('a run writes its report; a second computes nothing; report gives the same files', () => {
  const space = new Workspace({ 'e.yaml': SMALL_GRID });
  const first = space.smobench('run', 'e.yaml');
  expect([first.status, first.stderr]).toEqual([0, expect.stringContaining('12 cells to compute')]);
  expect(first.stdout).toContain(space.path('reports/local/index.html'));
  expect(space.csv('reports/local/results.csv')[0]).toMatchObject({
    dataset: 'heart',
    solver: 'smo2',
    C: '1',
    gamma: '0.01',
    status: 'converged',
  });
  const stored = readdirSync(space.path('results/local'));
  expect(space.smobench('run', 'e.yaml').stderr).toContain('0 cells to compute, 12 already stored');
  expect(readdirSync(space.path('results/local'))).toEqual(stored);
  expect(JSON.parse(space.read(`results/local/${stored[0]}`).split('\n')[0])).toMatchObject({
    format: 1,
    type: 'run',
    node: process.versions.node,
  });
  expect(space.smobench('report', '--reports', 'again').status).toBe(0);
  for (const name of ['index.html', 'results.csv', 'experiments/iterations-by-c-and-gamma.svg'])
    expect(space.read(`again/${name}`)).toBe(space.read(`reports/local/${name}`));
});

test('results have the same bits at any --jobs and --memory, alone or among other cells', () => {
  const space = new Workspace({ 'e.yaml': ENTANGLED_GRID, 'mine.csv': MY_CSV });
  space.smobench('run', 'e.yaml', '--jobs', '1', '--results', 'one');
  space.smobench('run', 'e.yaml', '--jobs', '2', '--results', 'two', '--memory', '400');
  space.smobench('run', 'e.yaml', '--only', 'solver=warm;C=100', '--results', 'few');
  expect(space.results('one').map(({ status }) => status)).toEqual(Array(54).fill('converged'));
  expect(space.outcomes('two')).toEqual(space.outcomes('one'));
  expect(space.outcomes('few').filter((outcome) => space.outcomes('one').includes(outcome))).toHaveLength(6);
});

test("a changed solver recomputes its own cells, a changed problem its own, and changed data that data's", (context) => {
  needTime(context);
  const files = {
    'e.yaml': QUIET_GRID.replace('[heart]', '[heart, mine.csv]'),
    'r.yaml': QUIET_GRID.replace('c-svc', 'epsilon-svr').replace(', csmo', ''),
    'mine.csv': MY_CSV,
  };
  const space = new Workspace(files);
  const computed = () => Number(/(\d+) cells? to compute/.exec(space.smobench('run', '.').stderr)[1]);
  const run = () => Number(/(\d+) cells? to compute/.exec(space.smobench('run', 'e.yaml', 'r.yaml').stderr)[1]);
  expect(computed()).toBe(30);
  space.write('mine.csv', MY_CSV.replaceAll(',', ';').replaceAll('\n', '\r\n'));
  expect(run()).toBe(0);
  space.write('mine.csv', `${MY_CSV}1,1,u\n`);
  expect(run()).toBe(12);
  space.editProgram('problems/kernel/kernel-settings.js', (text) => `${text.replace('Kernel function', 'Kernel')}\n;`);
  expect(run()).toBe(0);
  space.editProgram(...ONE_MORE_ITERATION);
  expect(run()).toBe(12);
  space.editProgram('problems/svm/epsilon-svr/problem.js', (text) => text.replace('default: 0.1', 'default: 0.2'));
  expect(run()).toBe(6);
  expect(space.smobench('run', 'r.yaml', '--force').stderr).toContain('6 cells to compute, 0 already stored');
});

test('a failed cell is recorded, stops nothing, and is tried again', () => {
  const space = new Workspace({
    'e.yaml': QUIET_GRID.replace('[heart]', '[huge.txt, heart]'),
    'huge.txt': '1 1:1e200\n-1 1:-1e200\n',
  });
  const { status, stderr } = space.smobench('run', 'e.yaml');
  expect([status, stderr]).toEqual([1, expect.stringContaining('kernel overflow')]);
  expect(space.csv('reports/local/results.csv').map((row) => row.status)).toEqual([
    ...Array(12).fill('failed'),
    ...Array(12).fill('converged'),
  ]);
  expect(space.smobench('run', 'e.yaml').stderr).toContain('12 cells to compute, 12 already stored');
});

test('timed cells keep their samples, and give the counts of untimed ones', () => {
  const space = new Workspace({
    'e.yaml': `${QUIET_GRID.replace('objective', 'time')}timing: { seconds: 0, rounds: 6, parsing: true }\n`,
  });
  space.smobench('run', 'e.yaml', '--only', 'C=10;gamma=0.1');
  space.smobench('run', 'e.yaml', '--only', 'C=10;gamma=0.1;timed=false', '--results', 'untimed');
  expect(space.results()).toHaveLength(2);
  for (const { samples, interval, metrics, cell } of space.results()) {
    const { time, ...counts } = metrics;
    expect([samples.length >= 6, interval[0] <= time && time <= interval[1]]).toEqual([true, true]);
    expect(counts).toEqual(space.results('untimed').find((other) => other.cell.solver === cell.solver).metrics);
  }
});

test('the quick profile reproduces printed cells without further data', () => {
  const space = new Workspace();
  expect(space.smobench('run', 'torres-thesis/6.03-6.10', '--profile', 'quick').status).toBe(0);
  const row = (dataset) =>
    space.csv('reports/local/comparison.csv').find((one) => one.table === '6.8' && one.dataset === dataset);
  expect(row('heart')).toMatchObject({
    solver: 'smo',
    metric: 'iterations',
    published: '140',
    measured: '140',
    verdict: 'exact',
    basis: 'fitted',
  });
  expect(row('web8')).toMatchObject({ measured: '', verdict: 'not-run', reason: 'outside this profile' });
});

test("abalone's cross-validation error is the CSMO paper's 4.50 within 5%", (context) => {
  const space = new Workspace();
  space.smobench(
    'run',
    'torres-csmo/4-scores',
    '--only',
    'dataset=abalone;solver=csmo',
    '--data-dir',
    needData(context),
  );
  expect(Math.abs(space.results()[0].metrics.mse / 4.5 - 1)).toBeLessThan(0.05);
});

describe('solve', () => {
  test('prints one JSON object, with scores on a test file', () => {
    const space = new Workspace({ 'train.csv': 'x,y\n3,a\n-1,b\n', 'test.csv': 'x,y\n0.9,b\n1.1,a\n5,b\n9,a\n' });
    const { status, stdout, stderr } = space.smobench(
      'solve',
      'train.csv',
      '--problem',
      'c-svc',
      '--solver',
      'csmo',
      '--kernel',
      'linear',
      '--test',
      'test.csv',
      '--json',
    );
    expect([status, stderr]).toEqual([0, expect.stringContaining('the label is column "y"')]);
    expect(JSON.parse(stdout)).toMatchObject({
      status: 'converged',
      metrics: { iterations: 1, 'kernel-evaluations': 4, objective: -0.125, accuracy: 75, time: expect.any(Number) },
    });
  });
});

test.each([
  [['solve', 'heart', '-c', '0'], /C must be a number above 0/],
  [['solve', 'heart', '-c', '-1'], /C must be a number above 0/],
  [['solve', 'heart', '--solver', 'smo3'], /did you mean/],
  [['solve', 'heart', '--solver', 'mnas', '--shrinking'], /unknown setting "shrinking"/],
  [['solve', 'none.csv'], /no such file/],
  [['solve', 'a8a'], /smobench data fetch a8a/],
  [['solve', 'heart', '--data-dir', 'nowhere'], /no such folder/],
  [['run', 'torres-theses'], /did you mean "torres-thesis"/],
  [['run', 'e.yaml', '--jobs', '0'], /--jobs must be a whole number/],
  [['run', 'e.yaml', '--profile', 'fast'], /Choices: "quick"/],
  [['run', 'e.yaml', '--only', 'C=7'], /selects no cell/],
  [['run', 'e.yaml', '--shard', '0/4'], /i from 1 to n/],
  [['report'], /no results here/],
  [['verify'], /no results here/],
  [['compare', 'a/', 'b/'], /no such folder/],
  [['rnu'], /Did you mean run/],
  [[], /name a command/],
])('%j exits 2 with a remedy and no stack', (words, message) => {
  const space = new Workspace({ 'e.yaml': SMALL_GRID });
  const { status, stdout, stderr } = space.smobench(...words);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
  expect([/\n\s+at /.test(stderr), existsSync(space.path('results'))]).toEqual([false, false]);
});

test('every command has help with an example, and list names what there is', () => {
  const space = new Workspace();
  const commands = [...space.smobench('--help').stdout.matchAll(/^ {2}smobench (\w+)/gm)].map(([, name]) => name);
  expect(commands).toEqual([
    'run',
    'solve',
    'report',
    'list',
    'validate',
    'compare',
    'track',
    'init',
    'data',
    'worker',
    'merge',
    'verify',
  ]);
  for (const command of commands) expect(space.smobench(command, '--help').stdout).toMatch(/Examples:\n {2}smobench /);
  expect(space.smobench('list').stdout).toMatch(/torres-thesis.*csmo.*heart_scale/s);
});
