import { describe, expect, test } from 'vitest';
import { contentHash } from '../../data/dataset.ts';
import { RowMemory } from '../../engine/cache/shared-rows.ts';
import { longestStep, moveAlong, pairStep, signedChange } from '../../solver.ts';
import { range } from '../../support/collections.ts';
import { load } from '../../testing/solve.ts';
import { Workspace } from '../../testing/workspace.ts';
import { cSvc } from '../svm/c-svc/problem.ts';
import { smo2 } from '../svm/solvers/pairs/smo2.ts';
import { fit } from './fit.ts';

const heart = await load('heart');
// svm-train -h 0 on heart_scale.
const OPTIMUM = -100.877;

const own = (solve, more = {}) => ({ name: 'own', about: '', source: '', bundle: '', monotone: false, solve, ...more });
const thenSmo = (start, more) =>
  own((dual, run, input) => {
    start(dual, run, input);
    return smo2.solve(dual, run, input);
  }, more);
const inputWith = (memory = new RowMemory(2 ** 24, 'shared')) => ({
  dataset: heart,
  train: range(270),
  test: range(0),
  memory,
});
const fitHeart = (solver, values = {}, input = inputWith()) => fit(cSvc, solver, input, values);

describe('vectors', () => {
  test.each([0, 1, 3, 16, 17])('%d entries are moved, wherever they lie, and no others', (count) => {
    fitHeart(
      thenSmo(({ problem: { arena } }) => {
        for (const make of [() => new Float64Array(20), () => arena.floats(21).subarray(1), () => Array(20)]) {
          const [out, ones, threes] = [7, 1, 3].map((value) => make().fill(value));
          moveAlong(count, out, ones, 0.5, ones, threes);
          expect([...out]).toEqual(Array.from(out, (_, t) => (t < count ? 2 : 7)));
          expect(signedChange(count, ones, ones, threes, threes)).toBe(6 * count);
          expect(longestStep(count, threes, ones, 4, 9)).toBe(count > 0 ? 0.5 : 9);
        }
      }),
    );
  });

  test('a short vector or a bad count is refused', () => {
    const x = new Float64Array(16);
    expect(() => moveAlong(16, x, x, 1, x, x.subarray(1))).toThrow('"to" has 15 entries, and 16 are needed');
    for (const count of [-16, 1.5, Number.NaN]) expect(() => longestStep(count, x, x, 1, 1)).toThrow('the count is');
  });

  test('the gradient takes plain arrays', () => {
    const solver = own((dual) => {
      const [Ki, Kj, q] = [dual.row(0), dual.row(1), new Float64Array(dual.size).fill(1)];
      const diagonal = dual.kernel.diagonal.slice(0, 270);
      expect(dual.v.secondOrder({ hasConstantDiagonal: false, diagonal }, Ki, diagonal[0])).toBe(
        dual.v.secondOrder(dual.kernel, Ki, diagonal[0]),
      );
      dual.v.subtractConjugate(1, q, 2, Ki, Kj);
      const expected = dual.at(Ki, 9) - dual.at(Kj, 9) + 2;
      expect([q[9], dual.v.values[9]]).toEqual([expected, dual.y[9] - expected]);
      expect(() => dual.v.subtractConjugate(1, q.subarray(16), 2, Ki, Kj)).toThrow('"q" has');
      return dual.multipliers();
    });
    fitHeart(solver, { kernel: 'linear' });
  });
});

describe('rows', () => {
  test.each([-1, Number.NaN, 0.5, 272, 600, undefined])('there is no index %d, for any solver', (index) => {
    for (const use of [
      (dual) => dual.row(index),
      (dual) => dual.at(dual.row(0), index),
      (dual) => dual.diagonal(index),
    ])
      for (const solver of [own(use), { ...smo2, solve: use }]) expect(() => fitHeart(solver)).toThrow('there is no');
  });

  test.each([
    [0, 'private'],
    [0, 'shared'],
    [2 ** 24, 'shared'],
  ])('one that is held stays right, at no further count, in %d %s bytes', (bytes, sharing) => {
    const solver = own((dual) => {
      const rows = Int32Array.from(range(40), (t) => dual.row(t));
      // A Gaussian kernel is 1 on its diagonal only.
      for (const [t, row] of rows.entries()) expect(dual.at(row, t)).toBeCloseTo(1, 12);
      dual.v.subtractPair(1, rows[0], 0, rows[1]);
      expect(dual.v.values[0]).toBeCloseTo(dual.y[0] - 1, 12);
      return dual.multipliers();
    });
    const { metrics } = fitHeart(solver, { cacheMB: 0 }, inputWith(new RowMemory(bytes, sharing)));
    expect([metrics['kernel-rows'], metrics['kernel-evaluations']]).toEqual([40, 40 * 270]);
  });

  test('one from before shrinking or from another fit is refused, and so is an index', () => {
    let kept: number;
    const solver = own((dual, run) => {
      kept = dual.row(0);
      while (dual.selectSecondOrder() && run.next()) pairStep(dual) && dual.at(kept, 0);
    });
    expect(() => fitHeart(solver, { shrinking: true })).toThrow('before shrinking');
    expect(() => fitHeart(own((dual) => dual.at(kept, 0)))).toThrow('another fit');
    expect(() => fitHeart(own((dual) => dual.v.subtractDifference(1, 3, 4)))).toThrow('3 is not a kernel row');
  });
});

describe('what a solver writes', () => {
  test.each([
    ['labels', (_dual, _run, { dataset }) => dataset.labels.fill(1)],
    ['values', (_dual, _run, { dataset }) => dataset.matrix.values.fill(1)],
    ['rows', (_dual, _run, { train }) => train.reverse()],
    ['points', ({ kernel }) => kernel.points.reverse()],
    ['signs', ({ problem }) => problem.y.fill(0)],
    ['tol', ({ problem }) => Object.assign(problem, { tol: 100 })],
    ['C', ({ problem }) => Object.assign(problem, { C: 1e-9 })],
    ['diagonal', ({ kernel }) => kernel.diagonal.fill(1e9) && Object.assign(kernel, { largestDiagonal: 1e30 })],
  ])('into the %s reaches neither its judge nor another solver', (_name, write) => {
    const [input, content] = [inputWith(), contentHash(heart)];
    const solver = own((dual, run, given) => {
      dual.selectSecondOrder() && pairStep(dual);
      const solution = dual.multipliers();
      write(dual, run, given);
      return solution;
    });
    const { status, metrics } = fitHeart(solver, {}, input);
    expect([status, metrics.objective]).toEqual(['stalled', fitHeart(smo2, { maxIterations: 1 }).metrics.objective]);
    expect([contentHash(heart), input.train]).toEqual([content, range(270)]);
    expect(fitHeart(smo2, {}, input).metrics.objective).toBeCloseTo(OPTIMUM, 2);
  });

  test("over the engine's tables fails it, and is undone", () => {
    const input = inputWith();
    const solver = thenSmo((dual) => new Float64Array(dual.a.buffer, 0, 2000).fill(1));
    expect(() => fitHeart(solver, { maxIterations: 50 }, input)).toThrow();
    expect(fitHeart(smo2, {}, input).metrics.objective).toBeCloseTo(OPTIMUM, 2);
  });
});

describe('counts', () => {
  const cost = { iterationCost: { each: 1, source: 'smo2' } };

  test.each([
    (_, run) => Object.assign(run, { iterations: 0 }),
    (_, run) => run.report('iterations', 1),
    (_, run) => run.count('kernel-evaluations', -5),
    (_, run) => Object.assign(run.measurements, { 'cache-hits': 1 }),
    ...['time', 'work', 'infeasibility'].map((name) => (_, run) => run.report(name, 1)),
    (_, run) => run.weighBy(() => 0),
    (dual) => Object.assign(dual.kernel.counts, { evaluations: 0 }),
  ])('of the harness cannot be written: %s', (write) => {
    expect(() => fitHeart(thenSmo(write, cost))).toThrow('belongs to the harness');
  });

  test('cannot be dodged', () => {
    const product = ({ kernel }) => kernel.uncountedProduct(range(1), Float64Array.of(1), range(1));
    expect(() => fitHeart(thenSmo(product))).toThrow('use kernel.product');
    expect(() => fitHeart(thenSmo(({ kernel }) => kernel.entries('sparse').read(0, range(1), -5)))).toThrow('count');
  });

  test('a solver that says it has converged is still judged', () => {
    expect(fitHeart(thenSmo((_, run) => run.end('converged'))).status).toBe('stalled');
  });

  test('a solver from before `work` keeps its own metric of that name', () => {
    const solver = thenSmo((_, run) => run.count('work', 3), { metrics: { work: { kind: 'count', about: '' } } });
    expect(fitHeart(solver).metrics.work).toBe(3);
  });

  test('a file that declares a metric of the harness is bad input', () => {
    const space = new Workspace({ 'a.js': 'export default { metrics: { time: {} }, solve() {} };' });
    const { status, stderr } = space.smobench('solve', 'heart', '--solver', 'a.js');
    expect([status, stderr]).toEqual([2, expect.stringContaining('a.js: the metric "time" belongs to the harness')]);
  });
});
