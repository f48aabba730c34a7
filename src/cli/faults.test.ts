import { spawnSync } from 'node:child_process';
import { appendFileSync, readdirSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeEach, expect, test } from 'vitest';
import { seededRandom } from '../data/random.ts';
import { experimentWith, SLOW_SOLVER, slowGrid, solverFile } from '../testing/experiments.ts';
import { needProgram, needTime } from '../testing/needs.ts';
import { until, Workspace } from '../testing/workspace.ts';

beforeEach(needTime);

function prepared(cells, pause) {
  return new Workspace({ 'e.yaml': slowGrid(cells, pause), 'slow.ts': SLOW_SOLVER });
}

test('ten kills at random moments end in the results of an undisturbed run', async () => {
  const space = prepared(100, 15);
  const random = seededRandom(1);
  for (let kill = 0; kill < 10; kill++) {
    const before = space.results().length;
    const run = space.start('run', 'e.yaml', '--jobs', '2');
    // Most kills fall among the cells, and some while the run starts.
    if (kill % 5 > 0) await until(() => space.results().length > before);
    await sleep(random() * (kill % 5 > 0 ? 40 : 500));
    run.child.kill('SIGKILL');
    expect((await run.finished).status).toBe(null);
  }
  expect(space.smobench('run', 'e.yaml').status).toBe(0);
  space.smobench('run', 'e.yaml', '--results', 'calm', '--reports', 'calm-report');
  expect([space.outcomes().length, space.outcomes()]).toEqual([100, space.outcomes('calm')]);
  expect(space.read('reports/local/results.csv')).toBe(space.read('calm-report/results.csv'));
});

test('Ctrl-C ends a run in the middle of a cell that would take a minute', async () => {
  const space = new Workspace({
    'e.yaml': slowGrid(2, 0)
      .replace('[./slow.ts]', '[smo2, ./slow.ts]')
      .replace('pause: 0', 'pause: 60000, hangSeconds: 99'),
    'slow.ts': SLOW_SOLVER,
  });
  const run = space.start('run', 'e.yaml', '--jobs', '2');
  await until(() => readdirSync(space.folder).includes('starts.log'));
  run.child.kill('SIGINT');
  await run.finished;
  expect([run.child.signalCode, space.results().filter(({ cell }) => cell.solver !== 'smo2')]).toEqual(['SIGINT', []]);
});

test('a torn last line costs nothing that was whole', () => {
  const space = prepared(4, 0);
  space.smobench('run', 'e.yaml', '--only', 'C=1,2');
  appendFileSync(
    space.path(`results/local/${readdirSync(space.path('results/local'))[0]}`),
    '{"format":1,"type":"result","id":"ab',
  );
  expect(space.smobench('run', 'e.yaml').stderr).toMatch(/^2 cells to compute, 2 already stored/);
  expect(space.results()).toHaveLength(4);
});

test('a disk that fills up ends the run clearly, and the next one resumes', (context) => {
  const space = prepared(30, 0);
  // A limit on file size makes a write fail part-way, as a full disk does.
  const words = ['-c', 'ulimit -f 8; exec "$0" "$@"', process.execPath, space.main, 'run', 'e.yaml'];
  const { status, stderr } = spawnSync(needProgram(context, 'bash'), words, {
    cwd: space.folder,
    env: space.environment,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/cannot write .* What was stored so far is kept/)]);
  const kept = space.results().length;
  expect(kept).toBeGreaterThan(0);
  expect(space.smobench('run', 'e.yaml').stderr).toContain(`${30 - kept} cells to compute, ${kept} already stored`);
  expect(space.results()).toHaveLength(30);
});

test('two runs on one folder report each cell once, and leave nothing to do', async () => {
  const space = prepared(20, 10);
  const runs = await Promise.all([1, 2].map(() => space.start('run', 'e.yaml', '--jobs', '1').finished));
  expect(runs.map(({ status }) => status)).toEqual([0, 0]);
  expect(space.smobench('run', 'e.yaml').stderr).toContain('0 cells to compute, 20 already stored');
  expect([space.csv('reports/local/results.csv').length, new Set(space.outcomes()).size]).toEqual([20, 20]);
});

test('a store from a newer format is refused untouched', () => {
  const space = prepared(2, 0);
  space.write('results/local/future.jsonl', '{"format":2,"type":"result"}\n');
  const { status, stderr } = space.smobench('run', 'e.yaml');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/future.jsonl:1: written in format 2.*upgrade/)]);
  expect([readdirSync(space.path('results/local')), space.read('results/local/future.jsonl')]).toEqual([
    ['future.jsonl'],
    '{"format":2,"type":"result"}\n',
  ]);
});

/** Counts its fits in a file, and kills the whole run at the start of the one that "fatal" names. */
const MORTAL = solverFile(
  'selectSecondOrder',
  `appendFileSync('fits', 'x');
  if (existsSync('fatal') && readFileSync('fits').length === Number(readFileSync('fatal'))) process.kill(process.pid, 'SIGKILL');`,
);

test.each([
  ['folds', { split: '{ folds: 10 }' }],
  [
    'inner folds at two cache sizes',
    { split: '{ folds: 2 }', settings: '{ innerFolds: 5 }', grid: '{ cacheMB: [0, 1] }' },
  ],
])('a kill loses none of the finished %s, and the result has the same bits', (_, more) => {
  const space = new Workspace({
    'e.yaml': experimentWith({ solvers: '[./s.ts]', ...more }),
    's.ts': MORTAL,
    fatal: '8',
  });
  expect(space.smobench('run', 'e.yaml').status).toBe(null);
  for (const name of ['fatal', 'fits']) rmSync(space.path(name));
  expect([space.smobench('run', 'e.yaml').status, space.read('fits')]).toEqual([0, 'xxx']);
  space.smobench('run', 'e.yaml', '--results', 'calm');
  expect(space.outcomes()).toEqual(space.outcomes('calm'));
  expect(readdirSync(space.path('results/local')).filter((name) => name.startsWith('unfinished'))).toEqual([]);
});

test('a kill keeps the timed rivals that had finished: the report has their counts, and the next run their sample', () => {
  const space = new Workspace({
    'e.yaml': experimentWith({
      ...{ solvers: '[./slow.ts, ./s.ts]', settings: '{ pause: 150 }' },
      ...{ metrics: '[iterations, time]', timing: '{ seconds: 0, rounds: 1 }' },
    }),
    ...{ 'slow.ts': SLOW_SOLVER, 's.ts': MORTAL, fatal: '1' },
  });
  expect(space.smobench('run', 'e.yaml').status).toBe(null);
  space.smobench('report');
  const [kept, lost] = space.csv('reports/local/results.csv');
  expect([kept.status, kept.time, lost.status]).toEqual(['converged', '', 'not-run']);
  const [{ metrics }] = space.results();
  rmSync(space.path('fatal'));
  expect(space.smobench('run', 'e.yaml').status).toBe(0);
  expect(space.results()).toMatchObject([{ samples: [Number(metrics.time.toPrecision(4))] }, { status: 'converged' }]);
});

test.each([
  ['cut short', (line) => line.slice(0, 90)],
  ['without a number', (line) => line.replace(/(?<="iterations":)\d+/, 'null')],
])('a middle line that is %s is named by every command, and computed again', (_, damage) => {
  const space = new Workspace({ 'e.yaml': experimentWith({ grid: '{ C: [1, 10] }' }) });
  space.smobench('run', 'e.yaml');
  const file = `results/local/${readdirSync(space.path('results/local'))[0]}`;
  const lines = space.read(file).split('\n');
  space.write(file, lines.with(3, damage(lines[3])).join('\n'));
  const commands = [['report'], ['verify'], ['compare', 'results/local', 'results/local'], ['merge', 'results/local']];
  for (const words of commands) expect(space.smobench(...words).stderr).toContain(`${file}:4: this line is damaged`);
  expect(space.smobench('run', 'e.yaml').stderr).toMatch(/:4: this line is damaged.*1 cell to compute/s);
});
