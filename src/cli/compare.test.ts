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
