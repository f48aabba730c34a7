// Nanoseconds per element of the kernel rows and vector loops, and of whole iterations with every row cached.
import { Bench } from 'tinybench';
import { assemble } from '../../data/dataset.ts';
import { generate } from '../../data/generators/generators.ts';
import { RowMemory } from '../../engine/cache/shared-rows.ts';
import { Evaluator } from '../../engine/kernel/evaluator.ts';
import { KernelMatrix } from '../../engine/kernel/kernel-matrix.ts';
import { Gradient } from '../../engine/vectors/gradient.ts';
import { Arena } from '../../engine/wasm/heap.ts';
import type { Precision } from '../../engine/wasm/loops.ts';
import { fit } from '../../problems/core/fit.ts';
import { FAMILIES } from '../../problems/registry.ts';
import { range } from '../../support/collections.ts';

const POINTS = 16_000;
const ITERATION_POINTS = 4000;
const ROW_CASES = [
  { name: 'two-valued, d=100', generator: 'votes', features: 100, gamma: 0.01 },
  { name: 'sparse, d=2000, a tenth set', generator: 'votes', features: 2000, gamma: 0.01 },
  { name: 'dense, d=3', generator: 'blobs', features: 3, gamma: 0.3 },
  { name: 'dense, d=3, underflowing', generator: 'blobs', features: 3, gamma: 10_000 },
  { name: 'dense, d=22', generator: 'blobs', features: 22, gamma: 0.05 },
  { name: 'dense, d=256', generator: 'blobs', features: 256, gamma: 0.004 },
];
const PRECISIONS: readonly Precision[] = ['float64', 'float32'];

type Case = [name: string, elements: number, work: () => unknown];

function* loopCases(precision: Precision, arena: Arena): Generator<Case> {
  const points = range(POINTS);
  const evaluatorOf = ({ generator, features, gamma }: (typeof ROW_CASES)[number]): Evaluator =>
    new Evaluator(
      generate(generator, POINTS, 1, features).matrix,
      { name: 'rbf', gamma, coef0: 0, degree: 1 },
      precision,
    );
  const out = arena.reserve(POINTS * 8);
  for (const one of ROW_CASES) {
    const layout = evaluatorOf(one).against(points, arena);
    let query = 0;
    yield [`row: ${one.name}`, POINTS, () => layout.write(query++ % POINTS, out)];
  }
  const kernel = new KernelMatrix({
    evaluator: evaluatorOf(ROW_CASES[0]),
    points,
    cacheMB: 1,
    memory: new RowMemory(2 ** 20, 'private'),
    arena,
  });
  const [first, second, q] = [kernel.row(0), kernel.row(1), arena.floats(POINTS)];
  const v = new Gradient(kernel.loops, POINTS, 1, 'first', arena);
  for (const t of points) {
    v.values[t] = Math.sin(t);
    v.setSides(t, t % 3 > 0, t % 3 < 2);
  }
  yield ['update and select i', POINTS, () => v.subtractDifference(1e-12, first, second)];
  yield ['conjugate update and select i', POINTS, () => v.subtractConjugate(1e-12, q, 0.5, first, second)];
  yield ['select j', POINTS, () => v.secondOrder(kernel, first, 1)];
}

function* iterationCases(precision: Precision, memory: RowMemory): Generator<Case> {
  const dataset = assemble(generate('blobs', ITERATION_POINTS, 1));
  const input = { dataset, train: range(ITERATION_POINTS), test: range(0), memory };
  const settings = { C: 100, maxIterations: 10_000, numerics: precision === 'float32' ? 'libsvm' : 'float64' };
  for (const { problem, solvers } of FAMILIES.filter((family) => ['c-svc', 'ls-svm'].includes(family.problem.name))) {
    for (const solver of solvers.filter(({ name }) => ['smo2', 'csmo', 'cfgsmo'].includes(name))) {
      const work = (): number => fit(problem, solver, input, settings, 'time').metrics.iterations;
      yield [`iteration: ${problem.name} ${solver.name}`, work() * ITERATION_POINTS, work];
    }
  }
}

const table = new Map<string, string[]>();
for (const precision of PRECISIONS) {
  const [arena, memory] = [new Arena(), new RowMemory(2 ** 30, 'shared')];
  for (const cases of [loopCases(precision, arena), iterationCases(precision, memory)]) {
    for (const [name, elements, work] of cases) {
      const [{ result }] = new Bench({ time: 200, iterations: 9, warmupTime: 50, warmupIterations: 2, throws: true })
        .add(name, work, { async: false })
        .runSync();
      if (result.state === 'completed')
        table.set(name, [...(table.get(name) ?? []), ((1e6 * result.latency.p50) / elements).toFixed(2)]);
    }
  }
  arena.release();
  memory.release();
}
const rows: string[][] = [
  ['ns per element', ...PRECISIONS],
  [':--', '--:', '--:'],
  ...[...table].map(([name, times]) => [name, ...times]),
];
process.stdout.write(rows.map((row) => `| ${row.join(' | ')} |\n`).join(''));
