import { expect, test } from 'vitest';
import { Workspace } from '../testing/workspace.ts';

const experiment = (solvers, settings = '{}') =>
  `title: t\nproblem: c-svc\ndatasets: [heart]\nsettings: ${settings}\ngrid: { C: [1, 10] }\nsolvers: [${solvers}]\nfigures: []\n`;

const solver = (start) => `import { defineSolver, pairStep } from 'smobench/solver';
export default defineSolver({ problem: 'c-svc', iterationCost: { each: 1, source: 'smo2' }, solve(dual, run) {
  ${start}
  while (dual.selectSecondOrder() && run.next()) pairStep(dual);
  return dual.multipliers();
} });
`;

test('a file of your own is counted and judged like the built-in solver that it restates', () => {
  const space = new Workspace({
    'e.yaml': experiment('smo2, ./a.ts, ./b.js, sub/c.mjs'),
    'a.ts': solver('const typed: number = 1;'),
    'b.js': solver(''),
    'sub/c.mjs': solver(''),
  });
  expect(space.smobench('run', 'e.yaml').status).toBe(0);
  expect([
    space.results().length,
    new Set(space.results().map(({ status, metrics }) => JSON.stringify([status, metrics]))).size,
  ]).toEqual([8, 2]);
  expect(space.csv('reports/local/results.csv').map((row) => row.solver)).toEqual([
    'smo2',
    'smo2',
    'a',
    'a',
    'b',
    'b',
    'c',
    'c',
  ]);
  expect(JSON.parse(space.smobench('solve', 'heart', '--solver', 'a.ts', '--json').stdout).metrics.iterations).toBe(
    140,
  );
});

test('it is recomputed when a file that it imports changes', () => {
  const space = new Workspace({
    'e.yaml': experiment('smo2, ./a.ts'),
    'a.ts': `import { extra } from './extra.ts';\n${solver('if (extra) run.next();')}`,
    'extra.ts': 'export const extra: boolean = false;',
  });
  space.smobench('run', 'e.yaml');
  expect(space.smobench('run', 'e.yaml').stderr).toContain('0 cells to compute');
  space.write('extra.ts', 'export const extra: boolean = true;');
  expect(space.smobench('run', 'e.yaml').stderr).toContain('2 cells to compute, 2 already stored');
  expect(
    space
      .csv('reports/local/results.csv')
      .filter(({ C }) => C === '1')
      .map((row) => row.iterations),
  ).toEqual(['140', '141']);
});

test.each([
  ['throws', "throw new Error('no luck');", /no luck/],
  ['hangs', 'for (;;);', /the solver hung/],
  ['returns NaN', 'return dual.multipliers().fill(NaN);', /NaN/],
  ['returns nothing', 'return;', /must return its solution/],
  ['crashes its thread', 'process.exit(3);', /exited/],
])('one that %s fails that cell only, and fails validate', (_title, statement, message) => {
  const space = new Workspace({
    'e.yaml': experiment('./bad.js, smo2', '{ hangSeconds: 1 }'),
    'bad.js': solver(`if (dual.C === 10) { ${statement} }`),
  });
  expect(space.smobench('run', 'e.yaml', '--jobs', '1').status).toBe(1);
  const rows = space.csv('reports/local/results.csv');
  expect([rows.map(({ status }) => status), rows[1].message]).toEqual([
    ['converged', 'failed', 'converged', 'converged'],
    expect.stringMatching(message),
  ]);
  const { status, stdout, stderr } = space.smobench('validate', 'e.yaml');
  expect([status, stdout, stderr]).toEqual([1, expect.stringContaining('bad: fails'), expect.stringMatching(message)]);
});

test.each([
  ['export default {', /bad.ts:1: Expected/],
  ['export const solve = 1;', /must "export default defineSolver/],
  ["import { nothing } from 'smobench/solver'; nothing();", /does not provide an export named 'nothing'/],
  [solver('').replace('c-svc', 'epsilon-svr'), /solves epsilon-svr, not c-svc/],
])('a file that cannot be used is bad input: %#', (text, message) => {
  const { status, stderr } = new Workspace({ 'e.yaml': experiment('./bad.ts'), 'bad.ts': text }).smobench(
    'run',
    'e.yaml',
  );
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('init overwrites nothing', () => {
  const space = new Workspace({ 'my-solver.ts': 'mine' });
  expect([space.smobench('init').status, space.read('my-solver.ts')]).toEqual([2, 'mine']);
});
