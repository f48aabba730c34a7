import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { assemble } from '../../../data/dataset.ts';
import { withLibsvmFile } from '../../../data/formats/libsvm-file.ts';
import { generate } from '../../../data/generators/generators.ts';
import { range } from '../../../support/collections.ts';
import { needData, needProgram } from '../../../testing/needs.ts';
import { load, solve } from '../../../testing/solve.ts';
import { checkConformance } from '../../core/conformance.ts';
import { datasetOf } from '../../core/reference/small-data.ts';
import { epsilonSvrFamily } from '../epsilon-svr/index.ts';
import { solveLeadingBlock } from './decomposition/leading-solve.ts';
import { smoNm } from './decomposition/smo-nm.ts';

const surface = assemble(generate('surface', 120, 1));
const rowsOf = (H) => (u) => Float64Array.from(H[u]);

test('a positive definite system is solved whole', () => {
  expect(solveLeadingBlock(rowsOf([[4], [2, 10], [-2, 2, 6]]), [2, 28, 20], 1e-9)).toEqual([1, 2, 3]);
});

test('a row that repeats an earlier one is dropped with all that follow', () => {
  expect(solveLeadingBlock(rowsOf([[4], [2, 10], [4, 2, 4], [0, 0, 0, 1]]), [8, 22, 8, 1], 1e-9)).toEqual([1, 2]);
});

test('smo-second-order starts from the lowest target, where smo2 starts from the highest', () => {
  const line = datasetOf([[0], [1], [10]], [0, 3, 4]);
  const settings = { kernel: 'linear', C: 10, epsilon: 0.5, maxIterations: 1 };
  // A pair moves by (difference of targets - 2 epsilon) / distance^2.
  expect([...solve('epsilon-svr', 'smo-second-order', line, settings).solution]).toEqual([0, 2, 0, 2, 0, 0]);
  expect([...solve('epsilon-svr', 'smo2', line, settings).solution]).toEqual([0, 0, 0.03, 0.03, 0, 0]);
});

test('the partner is that of the largest clipped gain, or the other of the first two rows', () => {
  const line = datasetOf([[1], [0], [10]], [3, 0, 4]);
  const first = (options) => {
    const settings = { kernel: 'linear', C: 0.01, epsilon: 0.5, maxIterations: 1, ...options };
    return [...solve('epsilon-svr', 'smo-second-order', line, settings).solution];
  };
  // A step of C gains 0.01 (2 - 0.005) with the near point, and 0.01 (3 - 0.5) with the far one.
  expect(first({})).toEqual([0.01, 0, 0, 0, 0.01, 0]);
  expect(first({ clippedGain: true })).toEqual([0, 0, 0.01, 0, 0.01, 0]);
  expect(first({ clippedGain: true, firstRows: true })).toEqual([0.01, 0, 0, 0, 0.01, 0]);
});

test('with both rules, smo-nm has the first loop of Figure 3 and the iterations of housing', async (context) => {
  const fit = async (name) => {
    const dataset = await load(name, needData(context), { labels: 'real' });
    return solve('epsilon-svr', 'smo-nm', dataset, { C: 10, clippedGain: true, firstRows: true }).metrics;
  };
  expect((await fit('mpg_scale'))['first-loop-iteration']).toBe(98);
  expect((await fit('housing_scale')).iterations).toBe(295);
});

test('smo-nm with a working set of two is smo-second-order', () => {
  const { solution, metrics } = solve('epsilon-svr', 'smo-nm', surface, { C: 10, workingSet: 2 });
  expect(solution).toEqual(solve('epsilon-svr', 'smo-second-order', surface, { C: 10 }).solution);
  expect(metrics['mean-working-set-size']).toBe(2);
});

test('at a large C, Newton steps reach the optimum of smo2 in far fewer iterations, with any cache', () => {
  const settings = { C: 1000, epsilon: 0.02 };
  const plain = solve('epsilon-svr', 'smo2', surface, settings).metrics;
  const { solution, metrics } = solve('epsilon-svr', 'smo-nm', surface, settings);
  expect(metrics.objective / plain.objective).toBeCloseTo(1, 3);
  expect(metrics.iterations).toBeLessThan(plain.iterations / 20);
  expect(solve('epsilon-svr', 'smo-nm', surface, { ...settings, cacheMB: 0 }).solution).toEqual(solution);
});

test.for([
  { epsilon: 0 },
  { workingSet: 4 },
  { clippedGain: true, firstRows: true },
  { clippedGain: true, epsilon: 0 },
])('smo-nm conforms with %j', (options) => {
  expect(checkConformance(epsilonSvrFamily, smoNm, 3, options)).toEqual([]);
});

test.for([
  ['mpg_scale', 10, 6.882],
  ['mpg_scale', 100_000, 3.086],
  ['housing_scale', 1000, 5.587],
])('on %s at C = %i the training error is the %f of Table III', async ([name, C, printed], context) => {
  const dataset = await load(name, needData(context), { labels: 'real' });
  expect(solve('epsilon-svr', 'smo-nm', dataset, { C }).metrics['training-mse']).toBeCloseTo(printed, 3);
});

test('with omitDefaults, libsvm takes the path of svm-train without options', (context) => {
  const program = needProgram(context, 'svm-train');
  const printed = withLibsvmFile(surface, range(120), (file) =>
    execFileSync(program, ['-s', '3', '-c', '1000', file, `${file}.model`], { encoding: 'utf8' }),
  );
  const { metrics } = solve('epsilon-svr', 'libsvm', surface, { C: 1000, shrinking: true, omitDefaults: true });
  expect(printed).toContain(`#iter = ${metrics.iterations}\n`);
});
