import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Workspace } from '../../testing/workspace.ts';

const EXPERIMENT = `
title: Colours
problem: c-svc
datasets: [heart]
grid: { C: [1, 10] }
solvers: [smo1, smo2, csmo]
metrics: [iterations]
figures:
  - { title: All, lines: iterations, x: C }
  - { title: Some, lines: iterations, x: C, where: { solver: [smo2, csmo] } }
`;

test('a solver has one colour in all the charts of an experiment', () => {
  const workspace = new Workspace({ 'colours.yaml': EXPERIMENT });
  const { status, stderr } = workspace.smobench('run', 'colours.yaml', '--jobs', '1', '--reports', 'out');
  expect(status, stderr).toBe(0);
  const files = readdirSync(workspace.path('out'), { recursive: true, encoding: 'utf8' });
  const strokesOf = (name: string) => {
    const svg = workspace.read(`out/${files.find((file) => file.endsWith(`/${name}.svg`))}`);
    return [...svg.matchAll(/class="mark-line role-mark[^>]*><path[^>]* stroke="([^"]+)"/g)].map(
      ([, colour]) => colour,
    );
  };
  expect(new Set(strokesOf('all')).size).toBe(3);
  expect(strokesOf('some')).toEqual(strokesOf('all').slice(1));
});
