import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from './support/package.ts';

// From the bottom up. A file may import from its own layer and those before it.
const LAYERS = [
  'support',
  'data',
  'engine',
  'problems',
  'solver.ts',
  'experiment',
  'results',
  'runner',
  'analysis',
  'report',
  'workflow',
  'index.ts',
  'cli',
  'maintain',
  'testing',
];

const sources = readdirSync(packagePath('src'), { recursive: true })
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
  .map((file) => ({ file, text: readFileSync(packagePath('src', file), 'utf8') }));
const layerOf = (file) => LAYERS.indexOf(file.split(sep)[0]);

test('imports point one way', () => {
  const upward = sources.flatMap(({ file, text }) =>
    [...text.matchAll(/(?:from |import\()'(\.[^']+)'/g)]
      .filter(([, path]) => layerOf(file) < 0 || layerOf(join(dirname(file), path)) > layerOf(file))
      .map(([, path]) => `${file} imports ${path}`),
  );
  expect(upward).toEqual([]);
});

test('only the command line prints', () => {
  expect(
    sources
      .filter(({ file, text }) => layerOf(file) < LAYERS.indexOf('cli') && /process\.std(out|err)|console\./.test(text))
      .map(({ file }) => file),
  ).toEqual([]);
});
