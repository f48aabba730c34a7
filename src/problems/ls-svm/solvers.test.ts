import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assemble, type Dataset } from '../../data/dataset.ts';
import { generate } from '../../data/generators/generators.ts';
import { solve } from '../../testing/solve.ts';
import { fitWhole } from '../core/conformance.ts';
import { parametersOf } from '../core/fit.ts';
import type { Measurements } from '../core/metrics.ts';
import type { Solver } from '../core/problem.ts';
import { denseRows, dot, gramMatrix, kernelValue } from '../core/reference/dense.ts';
import { datasetOf } from '../core/reference/small-data.ts';
import { Settings, type Values } from '../core/settings.ts';
import { kernelOf } from '../kernel/kernel-settings.ts';
import { findSolver } from '../registry.ts';
import { directOptimum } from './conformance.ts';
import { lsSvmFamily } from './index.ts';

const { problem, solvers } = lsSvmFamily;
const settingsOf = (solver: string, values: Values): Settings =>
  new Settings(parametersOf(problem, findSolver(lsSvmFamily, solver)), values);
const distance = (a: ArrayLike<number>, b: ArrayLike<number>): number =>
  Math.max(...Array.from(a, (value, t) => Math.abs(value - b[t])));
const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;

const seeds = fc.integer({ min: 1, max: 10_000 });
const kernels = fc.constantFrom<Values>(
  { gamma: 0.5 },
  { gamma: 3, ties: 'last' },
  { kernel: 'linear' },
  { kernel: 'polynomial', degree: 2, coef0: 1, gamma: 0.3 },
);
const penalties = fc.constantFrom(0.1, 1, 10);
const surface = (rows: number, seed: number): Dataset => assemble(generate('surface', rows, seed, 3));

describe('multipliers, bias and predictions are those of a direct solve', () => {
  const variants: [string, Values][] = [
    ...solvers.map(({ name }): [string, Values] => [name, {}]),
    ['cg', { form: 'bias-free' }],
    ['2smo', { A: 0.5 }],
    ['sesqui-smo', { A: 0.5 }],
    ['smo1', { stop: 'duality-gap', tol: 1e-18 }],
    ['icg', { stop: 'duality-gap', tol: 1e-18 }],
    ['sd-smo', { stop: 'rms' }],
    ['cg', { stop: 'absolute-duality-gap', tol: 1e-18 }],
  ];
  test.each(variants)('%s %j', (solver, own) => {
    const [tol, slack] = solver === 'sumt' ? [1e-3, 3e-2] : [1e-10, 1e-6];
    const generators = solver === 'sesqui-smo' ? ['blobs'] : ['blobs', 'surface'];
    const inputs = [
      seeds,
      fc.integer({ min: 2, max: 40 }),
      fc.constantFrom(...generators),
      kernels,
      penalties,
    ] as const;
    const property = fc.property(...inputs, (seed, rows, generator, kernel, C) => {
      const [training, unseen] = [generate(generator, rows, seed, 3), generate(generator, 5, seed + 1, 3)];
      const values = { tol, ...kernel, C, ...own };
      const settings = settingsOf(solver, values);
      const { alpha, bias, objective } = directOptimum(assemble(training), settings);
      const { status, solution, metrics } = solve('ls-svm', solver, assemble(training, unseen), values);
      expect(['converged', 'stopped']).toContain(status);
      expect(distance(solution, alpha)).toBeLessThan(slack);
      expect(Math.abs(metrics.bias - bias)).toBeLessThan(slack);
      expect(Math.abs(metrics.objective - objective)).toBeLessThan(slack);
      const [k, points] = [kernelOf(settings, assemble(training)), denseRows(training.matrix)];
      const column = (z: number[]): number[] => points.map((x) => kernelValue(k, x, z));
      const errors = denseRows(unseen.matrix).map((z, t) => Math.abs(dot(alpha, column(z)) + bias - unseen.labels[t]));
      expect(Math.abs(metrics.mae - mean(errors))).toBeLessThan(slack);
    });
    fc.assert(property, { numRuns: 20 });
  });
});

describe('two points, x = 0 and 2 with y = -1 and 1, linear kernel, C = 1', () => {
  // eta = 4 + 2, so alpha = (-1/3, 1/3), w = 2/3 and b = -2/3.
  const pair = datasetOf([[0], [2]], [-1, 1]);
  test.each(['smo1', 'smo2', 'fgsmo', 'cfgsmo', 'icg'])('%s takes one step', (solver) => {
    const { solution, metrics } = solve('ls-svm', solver, pair, { kernel: 'linear' });
    expect(distance(solution, [-1 / 3, 1 / 3])).toBeLessThan(1e-15);
    expect(metrics).toMatchObject({
      iterations: 1,
      bias: expect.closeTo(-2 / 3, 12),
      objective: expect.closeTo(-1 / 3, 12),
    });
  });

  test('negatedBias scores 2x/3 + 2/3, and keeps the scores of 2x/3 - 2/3', () => {
    // At x = 0 and 3, with y = -1 and 1, the first gives 2/3 and 8/3, and the second -2/3 and 4/3.
    const dataset = assemble(pair, datasetOf([[0], [3]], [-1, 1]));
    const run = (values: Values): Measurements =>
      solve('ls-svm', 'smo2', dataset, { kernel: 'linear', ...values }).metrics;
    expect(run({ negatedBias: true })).toMatchObject({
      bias: expect.closeTo(-2 / 3, 12),
      accuracy: 50,
      mse: expect.closeTo(25 / 9, 12),
      'plus-bias-accuracy': 100,
      'plus-bias-mse': expect.closeTo(1 / 9, 12),
    });
    expect(run({})).toMatchObject({ accuracy: 100, mse: expect.closeTo(1 / 9, 12) });
    expect(run({})).not.toHaveProperty('plus-bias-mse');
  });
});

describe('step by step', () => {
  const STEPS = 14;

  interface Walk {
    readonly Q: number[][];
    readonly steps: { G: number[]; move: number[]; gain: number }[];
    times(x: number[]): number[];
    pairGain(G: number[], i: number, j: number): number;
  }

  /** The iterates of a solver, and Q by the dense reference. */
  function walk(solver: string, dataset: Dataset, values: Values): Walk {
    const Q = gramMatrix(kernelOf(settingsOf(solver, values), dataset), dataset.matrix).map((row, i) =>
      row.map((value, t) => value + (i === t ? 1 / Number(values.C) : 0)),
    );
    const iterates = Array.from({ length: STEPS + 1 }, (_, stopAfter) => [
      ...solve('ls-svm', solver, dataset, { ...values, tol: 1e-12, stopAfter }).solution,
    ]);
    const times = (x: number[]): number[] => Q.map((row) => dot(row, x));
    const steps = iterates.slice(1).map((after, k) => {
      const move = after.map((value, t) => value - iterates[k][t]);
      const G = times(iterates[k]).map((value, t) => value - dataset.labels[t]);
      return { G, move, gain: -dot(G, move) - dot(move, times(move)) / 2 };
    });
    const pairGain = (G: number[], i: number, j: number): number =>
      i === j ? 0 : (G[i] - G[j]) ** 2 / (2 * (Q[i][i] + Q[j][j] - 2 * Q[i][j]));
    return { Q, steps, times, pairGain };
  }

  /** A step leaves its two gradients equal, so rounding may choose between them. */
  const nearlyLargest = (scores: number[]): number[] =>
    [...scores.keys()].filter((t) => scores[t] > Math.max(...scores) - 1e-12);
  const check = (predicate: (seed: number, kernel: Values, C: number) => void): void =>
    fc.assert(fc.property(seeds, kernels, penalties, predicate), { numRuns: 12 });

  test.each([
    ['smo2', (g: number) => -g],
    ['fgsmo', Math.abs],
  ])('%s gains what the best partner of its i offers', (solver, score) =>
    check((seed, kernel, C) => {
      const { steps, pairGain } = walk(solver, surface(37, seed), { ...kernel, C });
      for (const { G, gain, move } of steps) {
        const offers = nearlyLargest(G.map(score)).map((i) => Math.max(...G.map((_, j) => pairGain(G, i, j))));
        expect(Math.min(...offers.map((offer) => Math.abs(offer - gain)))).toBeLessThan(1e-10);
        expect(gain).toBeGreaterThan(dot(move, move) / (2 * C) - 1e-10);
      }
    }),
  );

  test('cfgsmo moves conjugately, and gains at least what fgsmo would', () =>
    check((seed, kernel, C) => {
      // Fewer points than steps, so that the log of deferred steps fills up.
      const { steps, times, pairGain } = walk('cfgsmo', surface(9, seed), { ...kernel, C });
      for (const [k, { G, gain, move }] of steps.entries()) {
        if (k > 0) expect(dot(move, times(steps[k - 1].move))).toBeCloseTo(0, 10);
        const offers = nearlyLargest(G.map(Math.abs)).map((i) => Math.max(...G.map((_, j) => pairGain(G, i, j))));
        expect(gain).toBeGreaterThan(Math.min(...offers) - 1e-10);
      }
    }));

  test('sd-smo gains the most that one variable can', () =>
    check((seed, kernel, C) => {
      const { steps, Q } = walk('sd-smo', surface(37, seed), { ...kernel, C });
      for (const { G, gain } of steps)
        expect(gain).toBeCloseTo(Math.max(...G.map((g, t) => (g * g) / (2 * Q[t][t]))), 10);
    }));

  test.each([
    ['first', [0, 1]],
    ['last', [2, 3]],
  ])('ties go to the %s index', (ties, moved) => {
    const apart = datasetOf([[0], [100], [200], [300]], [-1, 1, -1, 1]);
    for (const solver of ['smo1', 'smo2', 'fgsmo', 'cfgsmo']) {
      const { solution } = solve('ls-svm', solver, apart, { ties, stopAfter: 1 });
      expect([...solution.keys()].filter((t) => solution[t] !== 0)).toEqual(moved);
    }
  });

  test.each(['smo-sv', 'cg-pruning'])('%s stops at the first iterate within an absolute duality gap', (solver) => {
    const [dataset, C, tol] = [surface(30, 1), 10, 1e-3];
    const values = { C, tol, stop: 'absolute-duality-gap' };
    const K = gramMatrix(kernelOf(settingsOf(solver, values), dataset), dataset.matrix);
    const gapAfter = (stopAfter: number): number => {
      const alpha = [...solve('ls-svm', solver, dataset, { ...values, stopAfter }).solution];
      const F = K.map((row, t) => dot(row, alpha) + alpha[t] / C - dataset.labels[t]);
      return (C / 2) * dot(F, F);
    };
    const { status, metrics } = solve('ls-svm', solver, dataset, values);
    expect(status).toBe('converged');
    expect(gapAfter(metrics.iterations)).toBeLessThan(tol);
    expect(gapAfter(metrics.iterations - 1)).toBeGreaterThan(tol);
  });

  test('watching cfgsmo does not change a bit of its answer', () => {
    const run = (values: Values): Float64Array =>
      solve('ls-svm', 'cfgsmo', surface(30, 1), { C: 50, ...values }).solution;
    expect(run({ audit: true, trace: true })).toEqual(run({}));
  });
});

describe('pruning', () => {
  /** Prunes one point at a time, with a direct solve after each. */
  function pruneDirectly(dataset: Dataset, settings: Settings, count: number, solver: string): number[] {
    const points = denseRows(dataset.matrix);
    const kernel = kernelOf(settings, dataset);
    for (let kept = [...points.keys()]; ; ) {
      const rest = datasetOf(
        kept.map((t) => points[t]),
        kept.map((t) => dataset.labels[t]),
      );
      const { alpha } = directOptimum(rest, settings);
      if (kept.length === points.length - count) return points.map((_, t) => alpha[kept.indexOf(t)] ?? 0);
      const costs = kept.map((t, k) => {
        if (solver === 'smo-new')
          return alpha[k] ** 2 * (kernelValue(kernel, points[t], points[t]) + 1 / settings.number('C'));
        return Math.abs(settings.flag('integerAbs') ? Math.trunc(alpha[k]) : alpha[k]);
      });
      kept = kept.toSpliced(costs.indexOf(Math.min(...costs)), 1);
    }
  }

  test.each<[string, Values]>([
    ['smo-new', {}],
    ['smo-sv', {}],
    ['smo-sv', { integerAbs: true, ties: 'first', C: 5 }],
    ['cg-pruning', {}],
    ['cg-pruning', { carryResidual: true, stop: 'absolute-duality-gap', tol: 1e-20 }],
  ])('%s %j keeps the points that direct solves keep', (solver, own) => {
    const property = fc.property(seeds, kernels, fc.integer({ min: 1, max: 19 }), (seed, kernel, pruned) => {
      const [dataset, values] = [surface(20, seed), { ...kernel, C: 2, tol: 1e-11, pruned, step: 1, ...own }];
      const { status, solution } = solve('ls-svm', solver, dataset, values);
      const expected = pruneDirectly(dataset, settingsOf(solver, values), pruned, solver);
      expect(status).toBe('converged');
      expect(distance(solution, expected)).toBeLessThan(1e-8);
    });
    fc.assert(property, { numRuns: 12 });
  });

  test('the last round is shorter if the step does not divide the rest', () =>
    expect(
      solve('ls-svm', 'smo-sv', surface(40, 1), { prunedPct: 25, step: 4, tol: 1e-8 }).metrics['support-vectors'],
    ).toBe(30));

  test('only retraining is charged', () => {
    const run = (values: Values): Measurements => solve('ls-svm', 'smo-new', surface(40, 1), values).metrics;
    const [whole, pruned] = [run({}), run({ pruned: 10, step: 10 })];
    expect(pruned['pruning-evaluations']).toBe(30 * (pruned.iterations - whole.iterations));
    expect(pruned['zeng-evaluations']).toBe(40 * whole.iterations + pruned['pruning-evaluations']);
    expect(pruned['uncached-evaluations']).toBe(pruned['zeng-evaluations'] + 10 * 40);
  });

  test('cg-pruning spends a product on the first residual of each retraining, unless it carries that', () => {
    const beyondSteps = (carryResidual: boolean): number => {
      const { metrics } = solve('ls-svm', 'cg-pruning', surface(40, 1), { pruned: 12, step: 4, carryResidual });
      return metrics.products - metrics.iterations;
    };
    expect([beyondSteps(false), beyondSteps(true)]).toEqual([3, 0]);
  });

  test('removing every point is refused', () =>
    expect(() => solve('ls-svm', 'smo-new', surface(10, 1), { prunedPct: 100 })).toThrow(/leaves none/));
});

describe('the judge', () => {
  const dataset = assemble(generate('blobs', 20, 1));
  const judged = (name: string, change: (alpha: Float64Array) => Float64Array, values: Values = {}): string => {
    const base = findSolver(lsSvmFamily, name);
    const altered: Solver = { ...base, solve: (...inputs) => change(base.solve(...inputs)) };
    return fitWhole(problem, altered, dataset, values).status;
  };

  test.each<Values>([{}, { stop: 'duality-gap' }])('does not take -alpha for the solution (%j)', (values) => {
    expect(judged('cfgsmo', (alpha) => alpha, values)).toBe('converged');
    expect(judged('cfgsmo', (alpha) => alpha.map((value) => -value), values)).toBe('stalled');
  });
  test('refuses multipliers that do not sum to 0', () =>
    expect(() => judged('smo2', (alpha) => alpha.map(Math.abs))).toThrow(/break a constraint/));
  test('refuses a multiplier of the wrong sign under the squared hinge', () =>
    expect(() => judged('sesqui-smo', (alpha) => alpha.map((value) => -value))).toThrow(/break a constraint/));
  test('does not pass an unpruned solution as a pruned one', () => {
    const { solution } = solve('ls-svm', 'sd-smo', dataset);
    expect(judged('smo-sv', () => solution, { pruned: 5 })).toBe('stalled');
  });
  test('marks the one-sided SD-SMO as stopped, far from the solution', () => {
    const { status, metrics } = solve('ls-svm', 'sd-smo', dataset, { oneSided: true });
    expect(status).toBe('stopped');
    expect(metrics['kkt-gap']).toBeGreaterThan(1);
  });
});

describe('degenerate input', () => {
  const regressors = solvers.map(({ name }) => name).filter((name) => name !== 'sesqui-smo');

  test.each(['smo1', 'smo2', 'cfgsmo', 'cg', 'icg'])('%s fits a constant target with the bias alone', (solver) => {
    for (const points of [[[0]], [[0], [1], [2]]]) {
      const { status, metrics } = solve(
        'ls-svm',
        solver,
        datasetOf(
          points,
          points.map(() => 7),
        ),
      );
      expect([status, metrics.iterations, metrics.bias]).toEqual(['converged', 0, 7]);
    }
  });
  test.each(regressors.filter((name) => name !== 'sumt'))('%s ends at a tolerance below rounding', (solver) => {
    const { status, metrics } = solve('ls-svm', solver, surface(20, 1), { tol: 1e-300, maxIterations: 100_000 });
    expect([status, metrics['kkt-gap'] < 1e-11]).toEqual(['stalled', true]);
  });
  test.each(['smo1', 'cfgsmo', 'cg', 'sd-smo'])('%s reports an indefinite kernel', (solver) =>
    expect(() => solve('ls-svm', solver, surface(30, 1), { kernel: 'sigmoid', gamma: 5, C: 100 })).toThrow(
      /not positive definite/,
    ),
  );
  test('sesqui-smo refuses a numeric target', () =>
    expect(() => solve('ls-svm', 'sesqui-smo', surface(5, 1))).toThrow(/needs two classes/));
});
