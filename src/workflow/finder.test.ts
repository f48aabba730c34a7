import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { findEntry } from '../data/catalogue/catalogue.ts';
import { filesIn } from '../data/catalogue/places.ts';
import { readHistory } from '../results/history.ts';
import { packagePath } from '../support/package.ts';
import { experimentWith, MY_CSV, solverFile } from '../testing/experiments.ts';
import { needData, needTime } from '../testing/needs.ts';
import { Workspace } from '../testing/workspace.ts';

const column = (space, name) => space.csv('reports/local/results.csv').map((row) => row[name]);

function copyOf(folder) {
  const space = new Workspace();
  cpSync(folder, space.folder, { recursive: true });
  return space;
}

test('a project reports the same after a move, and marks its results once its data is edited', () => {
  const first = new Workspace({ 'e.yaml': experimentWith({ datasets: '[heart, ./d.csv]' }), 'd.csv': MY_CSV });
  first.smobench('run', 'e.yaml');
  const space = copyOf(first.folder);
  const expected = first.read('reports/local/results.csv');
  rmSync(first.path('d.csv'));
  expect(space.smobench('report').stderr).toBe('');
  expect(space.read('reports/local/results.csv')).toBe(expected);

  for (const edited of [`${MY_CSV}1,1,u\n`, 'no longer a table']) {
    space.write('d.csv', edited);
    const { stdout, stderr } = space.smobench('report');
    for (const text of [stderr, space.read('reports/local/index.md')])
      expect(text).toMatch(/Outdated: 1 of 2 results, from other data.*d\.csv/);
    expect(stdout).toMatch(/heart +\d+ .*\nd.csv +\d+!/);
    expect(column(space, 'outdated')).toEqual(['', 'other data']);
  }
  space.write('d.csv', MY_CSV);
  expect(space.smobench('report').stderr).toBe('');
});

test('an edited copy of a catalogue set is noticed', (context) => {
  const entry = findEntry('diabetes');
  const [path] = filesIn(needData(context), entry);
  const text = `${path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path)}`;
  const space = new Workspace({
    'e.yaml': experimentWith({ datasets: '[diabetes]' }),
    [`data/${entry.files[0]}`]: text,
  });
  space.smobench('run', 'e.yaml', '--data-dir', 'data');
  space.write(
    `data/${entry.files[0]}`,
    text.replace(/^[+-]?1/, (label) => `${-label}`),
  );
  expect(space.smobench('report', '--data-dir', 'data').stderr).toContain('from other data');
  expect(space.smobench('report').stderr).toBe('');
});

// First-order SMO takes 1583 iterations here, and second-order SMO 569.
const AT_TEN = { grid: '{ C: [10], gamma: [0.1] }', solvers: '[./s.ts]', metrics: '[iterations]' };

test('two solver files of one name keep their own results, also once one is edited, and in a merge', (context) => {
  needTime(context);
  const space = new Workspace();
  for (const [folder, select] of Object.entries({ a: 'selectFirstOrder', b: 'selectSecondOrder' })) {
    space.write(`${folder}/s.ts`, solverFile(select));
    space.write(`${folder}/e.yaml`, experimentWith({ ...AT_TEN, title: folder }));
    space.smobench('run', `${folder}/e.yaml`);
  }
  expect(space.smobench('merge', 'results/local', '--results', 'merged').status).toBe(0);
  expect(column(space, 'iterations')).toEqual(['1583', '569']);
  expect(space.smobench('compare', 'results/local', 'merged')).toMatchObject({
    stdout: expect.stringContaining('2 cells compared, 0 with changes'),
    stderr: '',
  });
  space.write('a/s.ts', solverFile('selectFirstOrder', 'run.next();'));
  space.smobench('report');
  expect([column(space, 'iterations'), column(space, 'outdated')]).toEqual([
    ['1583', '569'],
    ['other code', ''],
  ]);
});

test('a column that mixes code says so in the report and in compare, down to printed values and claims', (context) => {
  needTime(context);
  const space = new Workspace({
    'e.yaml': experimentWith({
      ...{ ...AT_TEN, grid: '{ C: [1, 10] }', solvers: '[smo2, ./s.ts]' },
      claims: '[{ text: t, check: iterations > 0 }]',
      published: '{ paper: ./p.csv, tables: [{ id: "1" }] }',
    }),
    'p.csv': `table,dataset,solver,params,metric,value,spread,unit,reading,note\n${[1, 10].map((C) => `1,heart,s,C=${C},iterations,9,,,clear,\n`).join('')}`,
    's.ts': solverFile('selectFirstOrder'),
  });
  space.smobench('run', 'e.yaml');
  space.write('s.ts', solverFile());
  space.smobench('run', 'e.yaml', '--only', 'C=10');
  expect(space.smobench('report').stderr).toContain('Outdated: 1 of 4 results, from other code than is here now (s)');
  const marks = (name) => space.csv(`reports/local/${name}.csv`).map(({ outdated }) => outdated);
  expect(['results', 'comparison', 'claims'].map(marks)).toEqual([['', '', 'other code', ''], ['true', ''], ['true']]);
  expect(space.smobench('compare', 'smo2', 's').stderr).toContain('Outdated: 1 of 2 results');
  expect(space.smobench('compare', 'results/local', 'results/local').stderr).toContain('mixes code');
});

test("a regression on +1 and -1 is not served the classification's folds", () => {
  const on = (datasets) =>
    experimentWith({ problem: 'ls-svm', split: '{ folds: 3 }', datasets, metrics: '[objective]' });
  const regression = '{ name: r, source: heart, task: regression }';
  const space = new Workspace({ 'both.yaml': on(`[heart, ${regression}]`), 'alone.yaml': on(`[${regression}]`) });
  space.smobench('run', 'alone.yaml', '--results', 'alone');
  const [alone] = column(space, 'objective');
  space.smobench('run', 'both.yaml', '--only', 'dataset=heart');
  space.smobench('report');
  expect(column(space, 'status')).toEqual(['converged', 'not-run']);
  space.smobench('run', 'both.yaml');
  expect(column(space, 'objective').map((value) => value === alone)).toEqual([false, true]);
});

test('results and a history of the first release open whole from another path', () => {
  // reported.csv is the results.csv that release wrote for them.
  const space = copyOf(packagePath('src/testing/first-release'));
  expect(space.smobench('report', 'timed.yaml', 'folds.yaml', '--results', 'stored').status).toBe(0);
  const reported = space.csv('reported.csv');
  expect(reported).toHaveLength(12);
  expect(space.csv('reports/local/results.csv')).toMatchObject(reported);
  const [before, after] = ['reported.csv', 'reports/local/results.csv'].map((name) => space.read(name).split('\n')[0]);
  expect(after.slice(0, before.length)).toBe(before);
  expect(space.smobench('merge', 'stored').stdout).toContain(
    '12 results added to results/local; 0 cells missing, 0 dis',
  );
  expect(space.smobench('verify', '--results', 'stored').stdout).toMatch(/^12 of 12 .* all have the same bits/);

  const nights = space
    .read('nights.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect([nights.length, readHistory(space.path('nights.jsonl'), expect.fail)]).toEqual([2, nights]);
  const { status, stdout } = space.smobench('track', 'timed.yaml', '--history', 'nights.jsonl', '--counts-only');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/No regression.*night 3.*8 cells compared, 0 new/s)]);
});

test('a report takes the place of the one before, and spares what the user wrote', () => {
  const space = new Workspace({ 'e.yaml': experimentWith({ title: 'Old' }), 'reports/local/notes.md': 'mine' });
  space.smobench('run', 'e.yaml');
  space.write('reports/local/experiments/old-results.md', 'edited');
  space.write('e.yaml', experimentWith({ title: 'New' }));
  space.smobench('run', 'e.yaml');
  const names = [
    'notes.md',
    'experiments/old-results.md',
    'experiments/old-results.tex',
    'experiments/new-results.tex',
  ];
  expect(names.map((name) => existsSync(space.path(`reports/local/${name}`)))).toEqual([true, true, false, true]);
});

test('the rerun command names the file and the data from where the run was made', () => {
  const space = new Workspace({
    'sub/e.yaml': experimentWith({ metrics: '[iterations]', published: '{ paper: ./p.csv, tables: [{ id: "1" }] }' }),
    'sub/p.csv':
      'table,dataset,solver,params,metric,value,spread,unit,reading,note\n1,heart,smo2,,iterations,9,,,clear,\n',
  });
  space.smobench('run', 'sub/e.yaml', '--data-dir', 'sub');
  const [, command] = /<code>smobench ([^<]*)/.exec(space.read('reports/local/index.html'));
  const words = command.replaceAll('&#39;', '').split(' ');
  expect(words).toContain('--data-dir=sub');
  expect(space.smobench(...words).stderr).toContain('0 cells to compute, 1 already stored');
});
