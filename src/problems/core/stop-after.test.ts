import { expect, test } from 'vitest';
import { needProgram } from '../../testing/needs.ts';
import { load, solve } from '../../testing/solve.ts';
import { Workspace } from '../../testing/workspace.ts';
import { FAMILIES } from '../registry.ts';
import { fitWhole } from './conformance.ts';
import { parametersOf } from './fit.ts';
import { checkSettings } from './settings.ts';

const heart = await load('heart');

test.each(FAMILIES.map((family) => [family.problem.name, family]))(
  'every solver of %s stops where maxIterations would, with a result that counts',
  (_, { problem, solvers, conformance }) => {
    const outcomes = solvers
      .filter(({ external }) => !external)
      .flatMap((solver) => {
        const [{ dataset, settings }] = conformance.cases(1, solver);
        const [cut, stopped] = [{ maxIterations: 1 }, { stopAfter: 1 }].map((limit) =>
          fitWhole(problem, solver, dataset, { ...settings, ...limit }),
        );
        expect(stopped.solution).toEqual(cut.solution);
        return cut.status === 'iteration-limit' ? stopped.status : [];
      });
    expect(outcomes).toContain('stopped');
    expect(outcomes.filter((status) => !['stopped', 'converged'].includes(status))).toEqual([]);
  },
);

test.each([
  ['klr', 'smo2', 'iterationCap'],
  ['structural', 'sdm', 'maxPasses'],
  ['structural', 'l1-projected-subgradient', 'maxPasses'],
])('%s: %s still takes %s, but not both names', (problem, solver, name) => {
  for (const limit of [{ [name]: 3 }, { stopAfter: 3 }]) {
    const { status, metrics } = solve(problem, solver, heart, limit);
    expect([status, metrics.iterations]).toEqual(['stopped', 3]);
  }
  const family = FAMILIES.find((one) => one.problem.name === problem);
  const parameters = parametersOf(
    family.problem,
    family.solvers.find((one) => one.name === solver),
  );
  expect(() => checkSettings(solver, parameters, { [name]: 3, stopAfter: 3 })).toThrow(/keep one/);
});

test("a solver's own setting of that name stays its own", () => {
  const [{ problem, solvers }] = FAMILIES;
  const own = { ...solvers[0], parameters: { ...solvers[0].parameters, stopAfter: { about: 'Minutes', default: 2 } } };
  expect(fitWhole(problem, own, heart, { stopAfter: 1 }).status).toBe('converged');
});

test('a program stops there too, and svm-train refuses', (context) => {
  for (const name of ['python3', 'svm-train']) needProgram(context, name);
  const space = new Workspace();
  space.smobench('init', '--language', 'python');
  const attempt = (solver) => space.smobench('solve', 'heart', '--solver', solver, '--set', 'stopAfter=5', '--json');
  expect(JSON.parse(attempt('./my-solver.py').stdout)).toMatchObject({ status: 'stopped', metrics: { iterations: 5 } });
  expect(attempt('libsvm')).toMatchObject({ status: 2, stderr: expect.stringContaining('cannot honour stopAfter') });
});
