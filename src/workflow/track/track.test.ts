import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loadDataset } from '../../data/load.ts';
import { shapeOf } from '../../engine/kernel/shape.ts';
import { FAMILIES } from '../../problems/registry.ts';
import { trackSummary } from '../../report/pages/track-page.ts';
import { readHistory } from '../../results/history.ts';
import { Lane } from '../../runner/execute/lane.ts';
import { experimentWith, MY_CSV, solverFile } from '../../testing/experiments.ts';
import { Workspace } from '../../testing/workspace.ts';
import { loadPlans, wantedCells } from '../plans.ts';
import { track, trackAgainst } from './track.ts';

const optionsFor = (space, more = {}) => ({
  targets: [space.path('e.yaml')],
  access: {},
  threads: 1,
  onWarning() {},
  onNote() {},
  ...more,
});
const titleOf = (tracking) => trackSummary(tracking, '').title.replace('smobench track: ', '');
const night = (space, { accepted, ...more } = {}) => track(space.path('h.jsonl'), accepted, optionsFor(space, more));
const TIMED = experimentWith({ solvers: '[./s.ts]', metrics: '[time]' });

/** A solver file that notes each fit under its name. */
const noting = (space, name, select) =>
  solverFile(select, `appendFileSync(${JSON.stringify(space.path('fits.log'))}, '${name}');`);

/** Rounds are really taken, and then given times that no load can disturb. One round stands for all. */
function withTimes(tonight) {
  const { timeRound } = Lane.prototype;
  let real = null;
  const spy = vi.spyOn(Lane.prototype, 'timeRound').mockImplementation(async function (...given) {
    real ??= await timeRound.apply(this, given);
    expect(real.tonight.filter((seconds) => seconds > 0)).toHaveLength(real.baseline.length);
    return { baseline: [1], tonight: [tonight] };
  });
  onTestFinished(() => spy.mockRestore());
}

test("the history alone keeps a solver file's earlier code, which takes turns with tonight's", async () => {
  const space = new Workspace({ 'e.yaml': TIMED });
  space.write('s.ts', noting(space, 'o'));
  expect(titleOf(await night(space))).toBe('First night: the baseline is recorded');
  space.write('s.ts', noting(space, 'n'));
  space.write('fits.log', '');
  withTimes(1.3);
  const { findings } = await night(space);
  expect(space.read('fits.log')).toMatch(/^nonno(on|no){3,}$/);
  expect(findings.map(({ verdict, detail }) => [verdict, detail])).toEqual([
    ['regression', "time is 1.30 times the baseline's (1.30 to 1.30 in 12 rounds)"],
  ]);
  expect(readHistory(space.path('h.jsonl'), expect.fail).map(({ kept = {} }) => Object.keys(kept).length)).toEqual([
    2, 0,
  ]);

  space.write('s.ts', noting(space, 'o'));
  expect(titleOf(await night(space))).toBe('Inconclusive: 1 time could not be decided');
  space.write('s.ts', noting(space, 'n'));
  space.write('h.jsonl', space.read('h.jsonl').replace(/("kept":\{"\w+":"[^"]*","\w+":".{40}).{8}/, '$1'));
  expect((await night(space)).findings[0].detail).toMatch(/^the history has lost the baseline's code/);
  await night(space, { accepted: 'anew' });
  expect((await night(space)).history.at(-1).cells).toEqual({
    [findings[0].key.slice(5)]: expect.objectContaining({ time: expect.objectContaining({ ratio: 1.3 }) }),
  });
});

test('scores are tracked, and changed data, a dropped solver and a deleted experiment fail the night', async () => {
  const suite = (solvers) =>
    experimentWith({ datasets: '[./d.csv]', solvers, split: '{ folds: 3 }', metrics: '[accuracy]' });
  const space = new Workspace({ 'e.yaml': suite('[smo2, csmo]'), 'd.csv': MY_CSV, 'f.yaml': experimentWith() });
  const { history } = await night(space, { targets: [space.folder] });
  expect(Object.values(history[0].cells)[0]).toMatchObject({
    counts: { work: expect.any(Number) },
    values: { accuracy: expect.any(Number) },
  });
  space.write('d.csv', `${MY_CSV}1,1,u\n`);
  space.write('e.yaml', suite('[smo2]'));
  const changed = await night(space, { accepted: 'why' });
  expect([titleOf(changed), changed.coverage.notAsked]).toEqual(['1 cell vanished, 1 cell changed accepted: why', 1]);
  rmSync(space.path('f.yaml'));
  expect((await night(space)).findings.map(({ subject }) => subject)).toEqual(['c-svc: heart, smo2']);
});

test('damage fails the night until it is accepted, and a file without a night is left as it is', async () => {
  const space = new Workspace({ 'e.yaml': experimentWith(), 'h.jsonl': 'my notes' });
  expect([titleOf(await night(space)), space.read('h.jsonl')]).toEqual(['a damaged history', 'my notes']);
  await night(space, { accepted: 'start anew' });
  const whole = space.read('h.jsonl');
  space.write('h.jsonl', `${whole}{"format":1,"type":"nig`);
  const warnings = [];
  expect(titleOf(await night(space, { onWarning: (text) => warnings.push(text) }))).toBe('No regression');
  expect(warnings).toEqual([expect.stringContaining('h.jsonl:3: this line is damaged')]);
  space.write('h.jsonl', `${space.read('h.jsonl')}${whole.split('\n')[1].replace('"counts"', '"c"')}\n`);
  expect((await night(space)).findings.map(({ detail }) => detail)).toEqual([
    expect.stringContaining('h.jsonl:5: this line is damaged;'),
  ]);
});

test("--against runs the commit's own files, and leaves the repository as it is", async () => {
  const space = new Workspace({
    'e.yaml': TIMED.replace('heart', './d.csv').replace('./s.ts', './s.ts, smo1'),
    '.gitignore': '*.csv\n*.log\n',
    'd.csv': MY_CSV,
  });
  const git = (...words) =>
    spawnSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.invalid', ...words], {
      cwd: space.folder,
      encoding: 'utf8',
    }).stdout;
  space.write('s.ts', noting(space, 'o'));
  for (const words of [['init'], ['add', '.'], ['commit', '-m', 'first']]) git(...words);
  space.write('s.ts', noting(space, 'n', 'selectFirstOrder'));
  space.write('e.yaml', TIMED.replace('heart', './d.csv'));
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(space.folder);
  onTestFinished(() => cwd.mockRestore());
  withTimes(1);
  const tracking = await trackAgainst('HEAD', optionsFor(space));
  expect(space.read('fits.log')).toMatch(/^noonno(on|no){3,}$/);
  expect(tracking.findings.map(({ subject, detail }) => `${subject}: ${detail}`)).toEqual(
    expect.arrayContaining([
      'c-svc: d.csv, smo1: it has vanished',
      expect.stringMatching(/^c-svc: d.csv, s: iterations went/),
    ]),
  );
  expect([git('status', '--porcelain'), existsSync(space.path('d.csv'))]).toEqual([' M e.yaml\n M s.ts\n', true]);
  await expect(trackAgainst('--all', optionsFor(space))).rejects.toThrow('has no commit "--all"');
  await expect(trackAgainst('HEAD', optionsFor(space, { targets: ['nightly/klr'] }))).rejects.toThrow(
    'both sides would be the same',
  );
});

test('the shipped suite times every problem, and every layout of a kernel row', async () => {
  const timed = wantedCells(await loadPlans(['nightly'], 'standard')).filter(({ timing }) => timing);
  expect(new Set(timed.map(({ problem }) => problem))).toEqual(new Set(FAMILIES.map(({ problem }) => problem.name)));
  const [{ cells }] = await loadPlans(['nightly/times/rows'], 'standard');
  for (const { dataset, cell } of cells.filter((one) => one.dataset !== 'exponential-rows')) {
    const { twoValued, cells: layout = 'sparse' } = shapeOf((await loadDataset(cell.data, {})).matrix, 'float64');
    expect(dataset).toContain(`${twoValued && !cell.settings.kernel ? 'two-valued' : layout}-rows`);
  }
});
