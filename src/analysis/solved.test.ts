import { expect, test } from 'vitest';
import { experimentWith, solverFile } from '../testing/experiments.ts';
import { Workspace } from '../testing/workspace.ts';

function solvedIn(more, files = {}) {
  const space = new Workspace({
    'e.yaml': experimentWith({ metrics: '[iterations]', league: '[iterations]', ...more }),
    ...files,
  });
  const { stdout } = space.smobench('run', 'e.yaml');
  return { space, stdout, solved: space.csv('reports/local/results.csv').map(({ solved }) => solved === 'true') };
}

test('a loose tolerance or an early stop solves nothing: not in the table, the league, or compare', () => {
  const solvers = '[smo2, { name: loose, solver: smo2, settings: { tol: 1 } }, ./quits.ts]';
  const quits = solverFile('selectSecondOrder', "if (dual.C > 1) run.end('stopped');");
  const { space, stdout, solved } = solvedIn({ solvers, grid: '{ C: [1, 10] }' }, { 'quits.ts': quits });
  expect(solved).toEqual([true, true, false, false, true, false]);
  expect(stdout).toMatch(/heart +10 +\d+ +\d+° +0°\n° Not solved/);
  const standings = space.read('reports/local/experiments/x-standings.md');
  expect(standings).toMatch(/smo2 .* 2 of 2.*\n.*quits .* 1 of 2.*\n.*loose .* 0 of 2/);
  expect(space.smobench('compare', 'smo2', 'quits').stdout).toMatch(
    /leave out 1 that a side did not solve.*all +1\.000/s,
  );
  expect(space.smobench('compare', 'smo2', 'loose').stdout).not.toContain('geometric');
});

test.each([
  ['a tolerance that all share', { settings: '{ tol: 0.5 }', solvers: '[smo1, smo2]' }, [true, true]],
  ['an axis of tolerances', { grid: '{ tol: [0.5, 0.001] }' }, [true, true]],
  [
    "every solver's own",
    { solvers: '[{ name: smo1, settings: { tol: 0.5 } }, { name: smo2, settings: { tol: 0.1 } }]' },
    [false, true],
  ],
  ["Platt's half of it", { solvers: '[smo2, { name: platt-smo, settings: { tol: 0.0005 } }]' }, [true, true]],
  [
    "the P-SVM's, which is relative to epsilon",
    {
      ...{ problem: 'p-svm', settings: '{ epsilon: 0.05, C: 0.1, gammaRel: 10 }' },
      solvers: '[psvm-dual, { name: loose, solver: psvm-dual, settings: { tol: 0.9 } }]',
    },
    [true, false],
  ],
  [
    "the Lasso's, on the objective",
    {
      ...{ problem: 'lasso', settings: '{ objTol: 1e-6, lambdaRel: 0.01 }' },
      solvers: '[glmnet, mdm, { name: loose, solver: glmnet, settings: { objTol: 0.1 } }]',
    },
    [true, true, false],
  ],
])('the standard follows %s', (_, more, expected) => {
  expect(solvedIn(more).solved).toEqual(expected);
});
