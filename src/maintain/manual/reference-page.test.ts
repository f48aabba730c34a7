import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { metricsOf, parametersOf } from '../../problems/core/fit.ts';
import { FAMILIES } from '../../problems/registry.ts';
import { packagePath } from '../../support/package.ts';
import { Workspace } from '../../testing/workspace.ts';
import { experimentKeys } from './keys.ts';
import { referencePage } from './reference-page.ts';

const read = (name) => readFileSync(packagePath(name), 'utf8');
const page = read('docs/reference.md');

test('the reference page is current', () => {
  expect(page, 'run "npm run schema"').toBe(referencePage());
});

test('every key of an experiment file is described', () => {
  const keys = experimentKeys();
  expect(keys.length).toBeGreaterThan(150);
  expect(keys.filter(({ about }) => !about).map(({ path }) => path.join('.'))).toEqual([]);
});

test('the page has every solver, setting and metric', () => {
  const names = FAMILIES.flatMap(({ problem, solvers }) => [
    ...solvers.flatMap((solver) => [solver.name, ...Object.keys(parametersOf(problem, solver))]),
    ...Object.keys(metricsOf(problem, solvers)),
  ]);
  expect(names.filter((name) => !page.includes(`\n| \`${name}\` |`))).toEqual([]);
});

test('the page has every flag that --help shows', () => {
  const space = new Workspace();
  const commands = [...space.smobench('--help').stdout.matchAll(/^ +smobench (\w+)/gm)].map(([, name]) => name);
  expect(commands).toContain('solve');
  for (const command of commands) {
    const section = page.split('\n### ').find((text) => new RegExp(`^\`${command}[ \`]`).test(text));
    const flags = space
      .smobench(command, '--help')
      .stdout.match(/^ {2,8}-[\w-]+/gm)
      .map((flag) => flag.trim());
    expect(flags.filter((flag) => !section.includes(`\`${flag}\``))).toEqual(['--help', '--version']);
  }
});

test('solvers.md names every problem', () => {
  const text = read('docs/solvers.md');
  expect(FAMILIES.map(({ problem }) => problem.name).filter((name) => !text.includes(`\`${name}\``))).toEqual([]);
});
