import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../analysis/analysis.ts';
import { experimentWith, madeUp } from '../testing/experiments.ts';
import { Workspace } from '../testing/workspace.ts';
import { parseFormula } from './formula.ts';
import { loadExperiment } from './load.ts';
import { planExperiment } from './plan.ts';

const load = (more) => loadExperiment(new Workspace().write('e.yaml', experimentWith(more)));

/** Accuracy and iterations are both C. */
async function analysed(more) {
  const experiment = await load({ grid: '{ C: [10, 20, 30] }', split: '{ folds: 2 }', ...more });
  const result = ({ settings: { C } }) => ({ status: 'converged', metrics: { accuracy: C, iterations: C } });
  return analyse(experiment, planExperiment(experiment, 'full'), new Map(), madeUp(result));
}

test('comparisons chain as in mathematics, and brackets still group', () => {
  const digit = fc.integer({ min: 0, max: 3 });
  fc.assert(
    fc.property(digit, digit, digit, digit, (a, b, c, d) => {
      const value = (text) => parseFormula(text).evaluate(() => 0);
      expect(value(`${a} < ${b} <= ${c} > ${d}`)).toBe(Number(a < b && b <= c && c > d));
      expect(value(`(${a} < ${b}) < ${c}`)).toBe(Number(Number(a < b) < c));
    }),
    { numRuns: 300 },
  );
});

test('a counter-example that is taken over all places names none', async () => {
  const { claims } = await analysed({
    solvers: '[smo1, smo2]',
    derived: '{ steps: { mean: iterations, over: [dataset, C] } }',
    claims: '[{ text: t, check: "steps[smo1] < steps[smo2]" }]',
  });
  expect(claims[0].counterExamples).toEqual(['steps[smo1] = 20, steps[smo2] = 20']);
});

test.each([
  ['rises', 'min(iterations, 20)', false, 0],
  ['rises', 'min(iterations, 20)', true, 1],
  ['rises', 'iterations', true, 0],
  ['falls', 'min(iterations, 20)', false, 1],
  ['falls', 'min(iterations, 20)', true, 2],
  ['falls', '0 - iterations', true, 0],
])('%s: %s, strictly %s, is false at %i of two steps', async (direction, formula, strictly, failures) => {
  const claim = `{ text: t, ${direction}: "${formula}", along: C, strictly: ${strictly} }`;
  const [{ checked, counterExamples }] = (await analysed({ solvers: '[smo2]', claims: `[${claim}]` })).claims;
  expect([checked, counterExamples.length]).toEqual([2, failures]);
});

test('a check cannot be strict', async () => {
  await expect(load({ claims: '[{ text: t, check: iterations > 1, strictly: true }]' })).rejects.toThrow(
    /goes with "rises"/,
  );
});

test('an exception spares only the places that have its setting', async () => {
  const { claims } = await analysed({
    solvers: '[mnas, { name: smo2, settings: { shrinking: true } }]',
    claims: '[{ text: t, check: iterations < 1, except: [{ shrinking: true }] }]',
  });
  expect(claims[0].counterExamples.map((line) => line.split(', ')[1])).toEqual(['mnas', 'mnas', 'mnas']);
});

test.each([
  ['{ b: { best: 100 - accuracy, direction: lowest, over: C, report: C } }', 30, 0],
  ['{ e: { formula: 100 - accuracy, direction: lowest }, b: { best: e, over: C, report: C } }', 30, 0],
  ['{ b: { best: accuracy, over: C, report: C } }', 30, 0],
  ['{ b: { best: iterations, direction: highest, over: C } }', 30, 0],
  ['{ b: { best: 100 - accuracy, over: C, report: C } }', 10, 1],
  ['{ e: { formula: 100 - accuracy }, b: { best: e, over: C, report: C } }', 10, 1],
  ['{ b: { best: accuracy, prefer: 0 - iterations, over: C, report: C } }', 30, 1],
])('%s gives %i, with %i warning(s)', async (derived, value, warnings) => {
  const { observations, experiment } = await analysed({ derived });
  expect(observations.list('b')[0].value).toBe(value);
  expect(experiment.warnings).toEqual(Array(warnings).fill(expect.stringMatching(/e\.yaml:8: .*a guess; .*direction/)));
});

test.each([
  [{ settings: '{ degree: 2 }' }, 'the rbf kernel has no degree'],
  [{ settings: '{ kernel: linear }', grid: '{ sigma: [1, 2] }' }, 'the linear kernel has no sigma'],
  [{ settings: '{ gamma: 2 }', solvers: '[{ name: smo2, settings: { sigma: 1 } }]' }, 'solvers set their own'],
  [{ grid: '{ C: [1, 2] }', datasets: '[{ name: heart, settings: { C: 3 } }]' }, 'solvers set their own'],
  [{ settings: '{ warmStart: true }' }, 'no grid of C'],
  [{ settings: '{ degree: 2, shrinking: true }', grid: '{ kernel: [rbf, polynomial] }', solvers: '[mnas, smo2]' }],
])('a setting that changes no cell draws a warning: %j', async (more, reason) => {
  expect((await load(more)).warnings).toEqual(reason ? [expect.stringContaining(reason)] : []);
});
