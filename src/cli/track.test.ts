import { expect, test } from 'vitest';
import { experimentWith, ONE_MORE_ITERATION } from '../testing/experiments.ts';
import { Workspace } from '../testing/workspace.ts';

test('track catches one extra iteration, and its hint accepts that when it is pasted into a shell', () => {
  const space = new Workspace({ "it's.yaml": experimentWith({ solvers: '[smo2, csmo]', grid: '{ C: [1, 10] }' }) });
  const track = (...words) => space.smobench('track', "it's.yaml", '--only', 'C=1;solver=csmo', ...words);
  expect(track().stdout).toContain('# smobench track: First night');
  space.editProgram(...ONE_MORE_ITERATION);
  const { status, stdout } = track();
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/\| c-svc: heart, csmo, C=1 \| iterations went from \d+/),
  ]);
  expect(stdout).toContain('1 cell compared, 0 new, 0 vanished.');
  expect(stdout).toContain(`\n    smobench track 'it'\\''s.yaml' --only 'C=1;solver=csmo' --accept "the reason"\n`);
  expect(space.read('reports/local/track/summary.md').trim()).toBe(stdout.trim());
  expect(track('--accept', '<b>intended').status).toBe(0);
  const page = space.read('reports/local/track/index.html');
  expect([page.includes('<svg'), page.includes('<b>intended'), /Steps, the latest first/.test(page)]).toEqual([
    true,
    false,
    true,
  ]);
  const nights = space.read('results/local/history/nights.jsonl').trim().split('\n').map(JSON.parse);
  expect(nights.map(({ format, accepted }) => [format, accepted])).toEqual([
    [1, undefined],
    [1, undefined],
    [1, '<b>intended'],
  ]);
});

test('--against refuses the options of a history', () => {
  const { status, stderr } = new Workspace().smobench('track', '--against', 'main', '--accept', 'why');
  expect([status, stderr]).toEqual([2, expect.stringContaining('against and accept')]);
});
