import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ENTANGLED_GRID, experimentWith, MY_CSV } from '../testing/experiments.ts';
import { needTime } from '../testing/needs.ts';
import { Workspace } from '../testing/workspace.ts';
import { compacted } from './compact.ts';
import { appendRecords } from './json-lines.ts';
import { FORMAT } from './records.ts';

test('a report from compacted records equals one from the full records, file for file', (context) => {
  needTime(context);
  const league = experimentWith({
    ...{ title: 'League', solvers: '[smo2, { name: platt-smo, settings: { tol: 0.0005 } }]', grid: '{ C: [1, 10] }' },
    ...{ metrics: '[iterations, time]', league: '[iterations, time]', timing: '{ seconds: 0, rounds: 6 }' },
    figures: '[{ convergence: objective }]',
  });
  const space = new Workspace({ 'e.yaml': ENTANGLED_GRID, 'league.yaml': league, 'mine.csv': MY_CSV });
  space.smobench('run', 'e.yaml', 'league.yaml', 'torres-thesis/6.03-6.10', '--profile', 'quick', '--results', 'full');
  const [file] = readdirSync(space.path('full'));
  const records = space
    .read(`full/${file}`)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  appendRecords(space.path('compact/all.jsonl'), FORMAT, compacted(records, 0));
  expect(space.results('compact')).toEqual([]);
  const [full, compact] = ['full', 'compact'].map((folder) => {
    space.smobench('report', '--results', folder, '--reports', `${folder}-report`, '--profile', 'quick');
    return JSON.parse(space.read(`${folder}-report/.smobench-files.json`)).files;
  });
  expect(compact).toEqual(full);
  expect(space.read('compact-report/experiments/league-standings.md')).toMatch(/platt-smo .* 2 of 2/);
});
