import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from './index.ts';
import * as kit from './solver.ts';
import { packagePath } from './support/package.ts';
import { SMALL_GRID } from './testing/experiments.ts';
import { Workspace } from './testing/workspace.ts';

test('exports only what is promised', () => {
  expect(Object.keys(library).sort()).toEqual([
    'InputError',
    'compare',
    'dataFromRows',
    'loadData',
    'render',
    'run',
    'solve',
  ]);
  expect(Object.keys(kit).sort()).toEqual([
    'ConjugateSteps',
    'SHRINKING',
    'defineSolver',
    'defineStructure',
    'longestStep',
    'moveAlong',
    'movePair',
    'pairRoom',
    'pairStep',
    'signedChange',
  ]);
});

test('solves data given as rows, and refuses bad input', async () => {
  const data = library.dataFromRows([[3], [-1]], [7, 2]);
  expect(await library.solve(data, { settings: { kernel: 'linear' } })).toMatchObject({
    status: 'converged',
    metrics: { objective: -1 / 8 },
  });
  await expect(library.solve(data, { settings: { C: 0 } })).rejects.toThrow(library.InputError);
  expect(() => library.dataFromRows([[1], [Number.NaN]], [1, 2])).toThrow(/row 2/);
});

test('a program can load, solve, run, compare and render, and the library prints nothing', () => {
  const program = `import { compare, loadData, render, run, solve } from 'smobench';
    const { metrics } = await solve(await loadData('heart'));
    const result = await run('e.yaml', { jobs: 1 });
    const contrast = await compare('smo2', 'csmo');
    const pages = [await render(result), await render(contrast)].map((files) => files.get('index.html').includes('<svg'));
    console.log(JSON.stringify([metrics.iterations, result.cells.length, contrast.compared, pages]));`;
  const space = new Workspace({ 'e.yaml': SMALL_GRID, 'main.mjs': program, 'node_modules/.keep': '' });
  symlinkSync(packagePath(), space.path('node_modules/smobench'));
  const { stdout, stderr } = spawnSync(process.execPath, ['main.mjs'], {
    cwd: space.folder,
    env: space.environment,
    encoding: 'utf8',
  });
  expect([stdout, stderr]).toEqual(['[140,12,6,[true,true]]\n', '']);
});
