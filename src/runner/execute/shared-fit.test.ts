import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { assemble } from '../../data/dataset.ts';
import { generate } from '../../data/generators/generators.ts';
import { RowMemory } from '../../engine/cache/shared-rows.ts';
import { parametersOf } from '../../problems/core/fit.ts';
import { FAMILIES } from '../../problems/registry.ts';
import { Workspace } from '../../testing/workspace.ts';
import { Executor } from './execute.ts';

const SIZES = [0, 0.01, 0.03, 100];
const dataset = assemble(generate('blobs', 90, 1));

function outcomes(problem, solver, settings, more = {}, sizes = SIZES) {
  const cells = sizes.map((cacheMB) => ({
    ...{ problem: problem.name, solver: solver.name, data: { source: { file: '' }, labels: 'binary' }, ...more },
    // As in a plan, the default is left out.
    settings: { ...settings, ...(cacheMB !== 100 && { cacheMB }) },
  }));
  const memory = new RowMemory(2 ** 26, 'shared');
  const spied = { ...solver, solve: vi.fn(solver.solve) };
  const timeless = (list) => list.map(({ seconds: _, ...rest }) => rest);
  const shared = timeless(new Executor(dataset, memory).runShared(cells, { problem, solver: spied }));
  const separate = timeless(cells.map((cell) => new Executor(dataset, memory).run(cell, { problem, solver })));
  memory.release();
  return { shared, separate, fits: spied.solve.mock.calls.length };
}

const CACHING = FAMILIES.flatMap(({ problem, solvers }) =>
  solvers
    .filter(
      (solver) => 'cacheMB' in parametersOf(problem, solver) && !solver.external && !solver.name.endsWith('bayes'),
    )
    .map((solver) => [problem.name, solver.name, problem, solver]),
);

test.each(CACHING)(
  '%s %s: a shared fit gives the results of separate fits at four cache sizes',
  (name, _, problem, solver) => {
    const { shared, separate, fits } = outcomes(problem, solver, { maxIterations: 300 });
    expect(shared).toEqual(separate);
    expect(shared[0].status, shared[0].message).not.toBe('failed');
    // The Lasso's solvers open their own kernels.
    expect(fits).toBe(name === 'lasso' ? 4 : 1);
  },
);

test('so it does with shrinking, folds and warm starts, at any sizes', () => {
  const [{ problem, solvers }] = FAMILIES;
  const sizes = fc.uniqueArray(fc.constantFrom(0, 0.005, 0.01, 0.02, 0.04, 100), { minLength: 4 });
  const flags = fc.record({
    shrinking: fc.boolean(),
    warmStart: fc.boolean(),
    numerics: fc.constantFrom('float64', 'libsvm'),
  });
  fc.assert(
    fc.property(fc.constantFrom(...solvers.slice(0, 4)), flags, fc.boolean(), sizes, (solver, settings, folds, own) => {
      const more = {
        split: folds ? { folds: 3, seed: 1 } : undefined,
        warmPath: settings.warmStart ? [1, 10] : undefined,
      };
      const { shared, separate } = outcomes(problem, solver, { ...settings, C: 100 }, more, own);
      expect(shared).toEqual(separate);
      expect(new Set(shared.map(({ metrics }) => metrics.work)).size).toBeGreaterThan(1);
    }),
    { seed: 1, numRuns: 30 },
  );
});

const solverWith = (useFirstOrder) => `import { appendFileSync } from 'node:fs';
import { defineSolver, pairStep } from 'smobench/solver';
export default defineSolver({ problem: 'c-svc', solve(dual, run) {
  appendFileSync('starts.log', 'x');
  while ((${useFirstOrder} ? dual.selectFirstOrder() : dual.selectSecondOrder()) && run.next()) pairStep(dual);
  return dual.multipliers();
} });`;

test.each([
  ['ignores its cache', 'false', 1],
  ['reads the size', "run.settings.number('cacheMB') < 0.05", 4],
  ['reads the hits', 'dual.kernel.counts.hits % 2', 4],
])("a user's solver that %s is run as often as that needs", (_, condition, starts) => {
  const space = new Workspace({
    'mine.ts': solverWith(condition),
    'e.yaml':
      'title: t\nproblem: c-svc\ndatasets: [heart]\ngrid: { cacheMB: [0, 0.03, 0.1, 100] }\nsolvers: [./mine.ts]\nfigures: []\n',
  });
  expect(space.smobench('run', 'e.yaml', '--jobs', '2').status).toBe(0);
  expect(space.read('starts.log')).toHaveLength(starts);
  for (const { cell, metrics } of space.results()) {
    const { stdout } = space.smobench(
      'solve',
      'heart',
      '--solver',
      './mine.ts',
      '--cache',
      `${cell.settings.cacheMB ?? 100}`,
      '--json',
    );
    expect(JSON.parse(stdout).metrics).toMatchObject(metrics);
  }
  expect(space.results()).toHaveLength(4);
});
