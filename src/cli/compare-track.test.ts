import { expect, test } from 'vitest';
import { MY_CSV, ONE_MORE_ITERATION, SMALL_GRID } from '../testing/experiments.ts';
import { Workspace } from '../testing/workspace.ts';

const QUIET_GRID = `${SMALL_GRID}figures: []\n`;

test('compare names changed counts, missing cells and different data between two folders', () => {
  const space = new Workspace({ 'e.yaml': QUIET_GRID.replace('[heart]', '[heart, mine.csv]'), 'mine.csv': MY_CSV });
  space.smobench('run', 'e.yaml', '--results', 'a', '--only', 'C=1,10;gamma=0.1');
  space.write('mine.csv', `${MY_CSV}1,1,u\n`);
  space.editProgram(...ONE_MORE_ITERATION);
  space.smobench('run', 'e.yaml', '--results', 'b', '--only', 'C=10,100;gamma=0.1');
  const { status, stdout } = space.smobench('compare', 'a', 'b', '--reports', 'out');
  expect([status, stdout]).toEqual([
    0,
    expect.stringContaining('2 cells compared, 1 with changes; 2 on different data; 4 only in A, 4 only in B'),
  ]);
  const [change] = space.csv('out/changes.csv');
  expect([change.cell, change.metric, change.b - change.a]).toEqual([
    'heart_scale, csmo, C=10, gamma=0.1',
    'iterations',
    1,
  ]);
  expect(space.read('out/index.md')).toMatch(/Not compared, because their data differ \(2\):\n\n- mine.csv/);
  expect(space.read('out/index.html')).toContain('<svg');
});

test('compare gives the geometric mean of two solvers, and their times with intervals', () => {
  const space = new Workspace({
    'e.yaml': `${QUIET_GRID.replace('objective', 'time')}timing: { seconds: 0, rounds: 6 }\n`,
  });
  space.smobench('run', 'e.yaml');
  const product = (solver) =>
    space
      .results()
      .filter(({ cell }) => cell.solver === solver)
      .reduce((all, { metrics }) => all * metrics.iterations, 1);
  const { stdout } = space.smobench('compare', 'smo2', 'csmo');
  expect(stdout).toMatch(new RegExp(`all +${((product('csmo') / product('smo2')) ** (1 / 6)).toFixed(3)}`));
  expect(space.read('reports/local/compare/times.md').match(/\d to \d/g)).toHaveLength(6);
});

test('track catches one extra iteration, keeps saying so, and can be told to accept it', () => {
  const space = new Workspace({ 'e.yaml': QUIET_GRID });
  const track = (...words) => space.smobench('track', 'e.yaml', '--only', 'C=1;gamma=0.1', ...words);
  expect([track().status, track().stdout]).toEqual([0, expect.stringContaining('# smobench track: No regression')]);
  space.editProgram(...ONE_MORE_ITERATION);
  const { status, stdout } = track();
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/1 regression.*\| c-svc: heart, csmo, C=1, gamma=0.1 \| iterations went from \d+ to \d+ \|/s),
  ]);
  expect(space.read('reports/local/track/summary.md').trim()).toBe(stdout.trim());
  expect([track().status, track('--accept', 'intended').status, track().status]).toEqual([1, 0, 0]);
  const nights = space
    .read('results/local/history/nights.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(nights.map(({ format, accepted, cpu }) => [format, accepted, typeof cpu])).toEqual([
    ...Array(4).fill([1, undefined, 'string']),
    [1, 'intended', 'string'],
    [1, undefined, 'string'],
  ]);
  expect(space.read('reports/local/track/index.html')).toContain('<svg');
});

test('track keeps calibrated times of the cells that ask for them, after a torn night too', () => {
  const space = new Workspace({
    'e.yaml': QUIET_GRID.replace('objective', 'time'),
    'h.jsonl': '{"format":1,"type":"nig',
  });
  expect(space.smobench('track', 'e.yaml', '--only', 'C=1;gamma=0.1;solver=smo2', '--history', 'h.jsonl').status).toBe(
    0,
  );
  const [cell] = Object.values(JSON.parse(space.read('h.jsonl').split('\n')[1]).cells);
  expect(cell.times.filter((time) => time > 0)).toHaveLength(21);
});
