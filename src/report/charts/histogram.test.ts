import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Workspace } from '../../testing/workspace.ts';

const EXPERIMENT = `
title: Starts
problem: lasso
datasets: [heart]
grid: { start: { linear: { from: 1, to: 6 } }, tol: [0.1, 0.001] }
solvers: [mdm, cmdm]
metrics: [iterations]
figures: [{ title: Spread, histogram: iterations, x: start }]
`;

test('a histogram has a panel for each other place, and a series for each solver', () => {
  const workspace = new Workspace({ 'starts.yaml': EXPERIMENT });
  const { status, stderr } = workspace.smobench('run', 'starts.yaml', '--jobs', '1', '--reports', 'out');
  expect(status, stderr).toBe(0);
  const pages = readdirSync(workspace.path('out')).filter((name) => name.endsWith('.html'));
  const html = pages.map((name) => workspace.read(`out/${name}`)).join('');
  for (const text of ['heart, tol=0.1', 'heart, tol=0.001', 'values of start', 'cmdm'])
    expect(html).toContain(`>${text}</text>`);
  expect(html).toMatch(/class="mark-rect role-mark[^>]*><path/);
});
