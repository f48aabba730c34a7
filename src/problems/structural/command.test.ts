import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { seededRandom } from '../../data/random.ts';
import { defineStructure } from '../../solver.ts';
import { packagePath } from '../../support/package.ts';
import { solve } from '../../testing/solve.ts';
import { Workspace } from '../../testing/workspace.ts';
import { fitWhole } from '../core/conformance.ts';
import { smallDataset } from './conformance.ts';
import { structural } from './problem.ts';

const solveWith = (space, ...words) => space.smobench('solve', '--problem', 'structural', '--json', ...words);

test('solve learns a chunker from CoNLL columns', () => {
  const text = 'The DT B-NP\ndog NN I-NP\nbarks VBZ B-VP\n\nCats NNS B-NP\nsleep VBP B-VP\n. . O\n\n';
  const space = new Workspace({ 'train.txt': text.repeat(3), 'test.txt': text });
  const { stdout, stderr } = solveWith(space, 'train.txt', '--test', 'test.txt', '--solver', 'sapm');
  expect(JSON.parse(stdout)).toMatchObject({
    status: 'converged',
    metrics: { accuracy: 100, 'chunk-f1': 100, classes: 4, 'training-tokens': 18 },
  });
  expect(stderr).toContain('the chunking templates with a cut-off of 3');
});

test('the example of a structure runs on workers, and equals three separate binary machines', () => {
  const random = seededRandom(1);
  const points = Array.from({ length: 20 }, () => [random() - 0.5, random() - 0.5]);
  const labels = points.map(() => Math.floor(8 * random()));
  const example = readFileSync(packagePath('examples/label-sets.ts'), 'utf8');
  const space = new Workspace({
    'rows.libsvm': points.map(([a, b], row) => `${labels[row]} 1:${a} 2:${b}\n`).join(''),
    'dual.ts': example,
    'planes.ts': example.replace("'sdm'", "'one-slack-cached'"),
    'e.yaml': `{ title: t, problem: structural, datasets: [./rows.libsvm], settings: { tol: 1e-8 },
      solvers: [./dual.ts, ./planes.ts], metrics: [objective], figures: [] }`,
  });
  const separate = [0, 1, 2].reduce((sum, bit) => {
    const binary = smallDataset(
      points,
      labels.map((label) => (label >> bit) & 1),
    );
    return sum + solve('structural', 'n-slack', binary, { signed: true, tol: 1e-9 }).metrics.objective;
  }, 0);
  expect(space.smobench('run', 'e.yaml', '--jobs', '1').status).toBe(0);
  expect(space.csv('reports/local/results.csv').map((row) => [row.solver, row.status, Number(row.objective)])).toEqual(
    ['dual', 'planes'].map((name) => [name, 'converged', expect.closeTo(separate, 3)]),
  );
  expect(space.smobench('validate', 'dual.ts')).toMatchObject({ status: 0, stdout: expect.stringContaining('loads') });
});

/** One weight, and the outputs 0, which is true, and 1. */
const TWO_OUTPUTS = {
  dimension: 1,
  argmax: (_row, w, lossWeight) => Int32Array.of(lossWeight > w[0] ? 1 : 0),
  loss: (_row, y) => y[0],
  difference: (_row, y, sink) => sink.add(0, y[0]),
};

function fitOwn(oracle) {
  const dataset = { ...smallDataset([[1], [1]], [0, 0]), trainingRows: 1 };
  return fitWhole(
    structural,
    defineStructure('sdm', () => ({ ...TWO_OUTPUTS, ...oracle })),
    dataset,
    { C: 0.25 },
  );
}

test('a structure is scored by whole outputs, unless it has a score of its own', () => {
  expect(fitOwn({})).toMatchObject({ status: 'converged', metrics: { 'primal-objective': 0.21875, accuracy: 100 } });
  expect(fitOwn({ score: () => ({ accuracy: 12 }) }).metrics.accuracy).toBe(12);
});

test.each([
  [{ dimension: 0.5 }, /dimension is 0.5/],
  [{ argmax: () => [1] }, /must return an Int32Array/],
  [{ loss: () => -1 }, /loss for row 0 is -1/],
  [{ difference: (_row, _y, sink) => sink.add(1, 1) }, /adds 1 at 1 for row 0; add numbers at 0 to 0/],
  [{ difference: (_row, _y, sink) => sink.add(0, Number.NaN) }, /adds NaN/],
])('a faulty oracle is named: %#', (oracle, message) => {
  expect(() => fitOwn(oracle)).toThrow(message);
});

test('a structure needs a solver that exists', () => {
  expect(() => defineStructure('spam', () => TWO_OUTPUTS)).toThrow(/sapm/);
});
