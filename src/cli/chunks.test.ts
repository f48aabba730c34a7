import { readdirSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SMALL_GRID } from '../testing/experiments.ts';
import { Workspace } from '../testing/workspace.ts';
import { chunksAreCurrent } from './chunks.ts';

test('the build leaves chunks that the command uses', () => {
  expect(chunksAreCurrent()).toBe(true);
});

test('the chunks and the modules write the same report, and an edit to a module is never passed over', () => {
  const space = new Workspace({ 'e.yaml': SMALL_GRID });
  const report = () => {
    rmSync(space.path('reports'), { recursive: true });
    const { stdout } = space.smobench('report');
    const names = readdirSync(space.path('reports/local'), { recursive: true });
    const texts = names.filter((name) => /\.(html|svg|csv|md|tex)$/.test(name));
    return { stdout, files: texts.sort().map((name) => [name, space.read(`reports/local/${name}`)]) };
  };
  space.smobench('run', 'e.yaml');
  const fromChunks = report();
  space.editProgram('cli/program.js', (text) => `${text}\nconsole.log('edited');`);
  expect(fromChunks.files.map(([name]) => name)).toContain('index.html');
  expect(report()).toEqual({ ...fromChunks, stdout: `edited\n${fromChunks.stdout}` });
});
