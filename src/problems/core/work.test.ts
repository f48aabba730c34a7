import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { assemble } from '../../data/dataset.ts';
import { generate } from '../../data/generators/generators.ts';
import { denseMatrix } from '../../data/matrix.ts';
import { KernelMatrix } from '../../engine/kernel/kernel-matrix.ts';
import { Gradient } from '../../engine/vectors/gradient.ts';
import { packagePath } from '../../support/package.ts';
import { load, solve } from '../../testing/solve.ts';
import { Workspace } from '../../testing/workspace.ts';
import { FAMILIES } from '../registry.ts';
import { metricsOf } from './fit.ts';

// Two points with 3 non-zeros between them, so r = 1.5. One step solves it, from both rows of 2 entries.
const pair = assemble({
  matrix: denseMatrix([
    [1, 2],
    [0, -1],
  ]),
  labels: Float64Array.of(1, -1),
});

test.each([
  ['c-svc', 'smo2', {}, 1 * 2 + 1.5 * 4],
  ['c-svc', 'csmo', {}, (4 / 3) * 2 + 1.5 * 4],
  ['c-svc', 'hybrid', {}, 1 * 2 + 1.5 * 4],
  ['c-svc', 'hybrid', { switchGap: 3 }, (4 / 3) * 2 + 1.5 * 4],
  ['c-svc', 'mnas', {}, 2 * 2 + 1.5 * 4],
  ['epsilon-svr', 'smo2', {}, 1 * 4 + 1.5 * 4],
  ['ls-svm', 'smo2', {}, 1 * 2 + 1.5 * 4],
])('on two points, %s with %s %o does the work that is worked out by hand', (problem, solver, settings, work) => {
  const { metrics } = solve(problem, solver, pair, { kernel: 'linear', ...settings });
  expect(metrics.iterations).toBe(1);
  expect(metrics.work).toBeCloseTo(work, 12);
  expect(metrics['iteration-work']).toBeCloseTo(work - 6, 12);
});

const HEART_R = readFileSync(packagePath('data/bundled/heart_scale'), 'utf8').match(/:(?!0\s)/g).length / 270;

test('the hybrid pays 1 for each plain step and 4/3 for each conjugate one', async () => {
  const heart = await load('heart');
  // Until its switch it is SMO with the tolerance 0.1.
  const plain = solve('c-svc', 'smo2', heart, { C: 10, tol: 0.1 }).metrics.iterations;
  const { metrics } = solve('c-svc', 'hybrid', heart, { C: 10 });
  const conjugate = metrics.iterations - plain;
  expect(Math.min(plain, conjugate)).toBeGreaterThan(50);
  expect(metrics.work).toBeCloseTo(270 * (plain + (4 / 3) * conjugate) + HEART_R * metrics['kernel-evaluations'], 6);
});

test.each(['smo2', 'csmo', 'hybrid'])('a shrinking %s pays for the variables that each step updated', (solver) => {
  const dataset = assemble(generate('blobs', 600, 1));
  const r = dataset.matrix.values.filter((value) => value !== 0).length / 600;
  // Each step requests row j last, while its points are active, and then updates the gradient once.
  let [length, conjugateSeen, passes] = [0, solver === 'csmo', 0];
  const watch = (owner, name, note) => {
    const original = owner.prototype[name];
    return vi.spyOn(owner.prototype, name).mockImplementation(function (...given) {
      note(this);
      return original.apply(this, given);
    });
  };
  const step = (isConjugate) => () => {
    conjugateSeen ||= isConjugate;
    passes += conjugateSeen ? (4 / 3) * length : length;
  };
  const spies = [
    watch(KernelMatrix, 'row', (kernel) => {
      length = kernel.active.length;
    }),
    watch(Gradient, 'subtractDifference', step(false)),
    watch(Gradient, 'subtractConjugate', step(true)),
  ];
  const { metrics } = solve('c-svc', solver, dataset, { C: 100, shrinking: true });
  for (const spy of spies) spy.mockRestore();
  expect(passes).toBeLessThan(0.7 * 600 * metrics.iterations);
  expect(metrics.work / (passes + r * metrics['kernel-evaluations'])).toBeCloseTo(1, 12);
});

test('a cost names only counts that its solver has, in a problem that has work', () => {
  const faults = FAMILIES.flatMap(({ problem, solvers }) =>
    solvers
      .filter(({ iterationCost }) => iterationCost)
      .flatMap((solver) =>
        ['work', ...Object.keys(solver.iterationCost.plus ?? {})]
          .filter((count) => !(count in metricsOf(problem, [solver])))
          .map((count) => `${problem.name} ${solver.name} ${count}`),
      ),
  );
  expect(faults).toEqual([]);
});

const ownSolver = (cost) => `import { defineSolver, pairStep } from 'smobench/solver';
export default defineSolver({ problem: 'c-svc', ${cost} metrics: { odd: { kind: 'count', about: 'Odd iterations' } },
  solve(dual, run) {
    while (dual.selectSecondOrder() && run.next()) { pairStep(dual); run.count('odd', run.iterations % 2); }
    return dual.multipliers();
  } });`;

test("a user's solver has work if it states its cost, and a bad statement is refused", () => {
  const space = new Workspace({
    'stated.ts': ownSolver("iterationCost: { each: 2, plus: { odd: 0.5 }, source: 'a guess' },"),
    'silent.ts': ownSolver(''),
    'unsourced.ts': ownSolver('iterationCost: { each: 2 },'),
    'misspelt.ts': ownSolver("iterationCost: { each: 2, plus: { od: 1 }, source: 'a guess' },"),
  });
  const solved = (name) => space.smobench('solve', 'heart', '--solver', `./${name}.ts`, '--json');
  const { iterations, work, 'kernel-evaluations': evaluations } = JSON.parse(solved('stated').stdout).metrics;
  expect(work).toBeCloseTo(270 * (2 * iterations + 0.5 * Math.ceil(iterations / 2)) + HEART_R * evaluations, 6);
  expect(JSON.parse(solved('silent').stdout).metrics).not.toHaveProperty('work');
  expect(solved('unsourced')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/unsourced.ts: iterationCost must/),
  });
  expect(solved('misspelt')).toMatchObject({ status: 2, stderr: expect.stringMatching(/"od" under plus.*odd/) });
});
