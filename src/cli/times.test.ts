import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MY_CSV } from '../testing/experiments.ts';
import { needTime } from '../testing/needs.ts';
import { Workspace } from '../testing/workspace.ts';

const experiment = (more) => `title: t\nproblem: c-svc\nfigures: []\n${more}\n`;
const TIMED = experiment(
  'datasets: [heart]\nsolvers: [smo2, csmo]\nmetrics: [time]\ntiming: { seconds: 0, rounds: 1 }',
);

/** Rewrites every stored record. */
function editStore(space, edit) {
  for (const name of readdirSync(space.path('results/local'))) {
    const records = space
      .read(`results/local/${name}`)
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    for (const record of records) edit(record);
    space.write(`results/local/${name}`, records.map((record) => `${JSON.stringify(record)}\n`).join(''));
  }
}

test('a time is taken again on another kind of machine, and each machine finds its own', (context) => {
  needTime(context);
  const space = new Workspace({
    'timed.yaml': TIMED,
    'counted.yaml': experiment('datasets: [heart]\nsolvers: [smo1]'),
  });
  const run = () => space.smobench('run', 'timed.yaml', 'counted.yaml').stderr.match(/\d+ cells? to compute/)[0];
  expect([run(), run()]).toEqual(['3 cells to compute', '0 cells to compute']);
  const times = () => space.csv('reports/local/results.csv').map(({ time }) => time);
  const first = times();
  const moveMachines = (rename) =>
    editStore(space, (record) => record.cpu && Object.assign(record, { cpu: rename(record.cpu) }));
  moveMachines((cpu) => `other ${cpu}`);
  expect(run()).toBe('2 cells to compute');
  moveMachines((cpu) => (cpu.startsWith('other ') ? cpu.slice(6) : `other ${cpu}`));
  expect([run(), times()]).toEqual(['0 cells to compute', first]);
});

test('under six samples there is no interval, even if one was stored', (context) => {
  needTime(context);
  const space = new Workspace({ 'e.yaml': TIMED });
  const lows = () => space.csv('reports/local/results.csv').map((row) => row['time-low']);
  space.smobench('run', 'e.yaml');
  expect(space.results().map(({ samples, interval }) => [samples.length < 6, interval])).toEqual(
    Array(2).fill([true, undefined]),
  );
  editStore(space, (record) => record.samples && Object.assign(record, { interval: [1, 2] }));
  // The times still show after the file has asked for more of them.
  space.write('e.yaml', TIMED.replace('rounds: 1', 'rounds: 6'));
  space.smobench('report');
  expect(lows()).toEqual(['', '']);
  expect(space.smobench('compare', 'smo2', 'csmo').status).toBe(0);
  expect(space.read('reports/local/compare/times.md')).toContain('under six samples');
  space.smobench('run', 'e.yaml');
  expect(lows().map((low) => Number(low) > 0)).toEqual([true, true]);
});

test('a timed cell says so if it lacked its declared cache', () => {
  const space = new Workspace({
    'e.yaml': `title: t
problem: ls-svm
datasets: [{ source: { generator: blobs, rows: 7000 } }]
settings: { stopAfter: 1 }
grid: { cacheMB: [5, 5000] }
solvers: [cg]
metrics: [time]
timing: { seconds: 0 }
figures: []
`,
  });
  // The matrix takes 374 MB.
  const { status, stderr } = space.smobench('run', 'e.yaml', '--memory', '400');
  const said = /timed with a cache of only \d+ MB, not the declared 5000 MB/;
  expect([status, stderr]).toEqual([0, expect.stringMatching(said)]);
  expect(space.csv('reports/local/results.csv').map(({ message }) => message)).toEqual([
    '',
    expect.stringMatching(said),
  ]);
  expect(space.read('reports/local/index.html')).toMatch(said);
});

test('results that predate work get it from their counts, where those suffice', () => {
  const space = new Workspace({
    'mine.csv': MY_CSV,
    'e.yaml': experiment(`datasets: [heart, { source: ./mine.csv, split: { folds: 3 } }]
solvers: [smo2, csmo, mnas, hybrid, { name: shrunk, solver: smo2, settings: { shrinking: true } }]
metrics: [work]`),
  });
  const works = () => space.csv('reports/local/results.csv').map(({ solver, work }) => [solver, work && Number(work)]);
  space.smobench('run', 'e.yaml');
  const counted = works();
  editStore(space, (record) => {
    delete record.nonzeros;
    for (const name of ['work', 'iteration-work', 'conjugate-iterations']) delete record.metrics?.[name];
  });
  expect(space.smobench('report').status).toBe(0);
  expect(works()).toEqual(
    counted.map(([solver, work]) => [solver, ['hybrid', 'shrunk'].includes(solver) ? '' : expect.closeTo(work, 6)]),
  );
  expect(space.read('reports/local/index.html')).toContain('results of hybrid predate work');
  // Other data under the same name lends nothing.
  space.write('mine.csv', MY_CSV.replaceAll(',0,', ',1,'));
  space.smobench('report');
  expect(works().map(([, work]) => work !== '')).toEqual([true, true, true, ...Array(7).fill(false)]);
});
