import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { denseMatrix } from '../../data/matrix.ts';
import { seededRandom } from '../../data/random.ts';
import { dot } from '../../problems/core/reference/dense.ts';
import { range } from '../../support/collections.ts';
import { padded, withArena } from '../wasm/heap.ts';
import { loopsFor } from '../wasm/loops.ts';
import { Evaluator } from './evaluator.ts';

const DRAWS = {
  dense: (random) => 4 * random() - 2,
  sparse: (random) => (random() < 0.1 ? 3 * random() - 1 : 0),
  ones: (random) => (random() < 0.2 ? 1 : 0),
  signs: (random) => (random() < 0.2 ? 1 : -1),
  narrow: (random) => Math.fround(random()),
  bytes: (random) => Math.floor(256 * random()) * (random() < 0.02 ? 1 : 0) || Math.floor(2 * random()),
  whole: (random) => Math.floor(7 * random()) - 3,
};

function pointsOf(kind, rows, columns, seed) {
  const random = seededRandom(seed);
  return Array.from({ length: rows }, () => Array.from({ length: columns }, () => DRAWS[kind](random)));
}

function rowOf(evaluator, query) {
  return withArena((arena) => {
    const { rows } = evaluator.matrix;
    const out = arena.reserve(padded(rows) * 8);
    evaluator.against(range(rows), arena).write(query, out);
    return Array.from(range(rows), (t) => evaluator.loops.entry(out, t));
  });
}

const FORMULAS = {
  linear: (x, z) => dot(x, z),
  rbf(x, z) {
    const exponent = -0.3 * (dot(x, x) + dot(z, z) - 2 * dot(x, z));
    return exponent > -600 ? Math.exp(exponent) : 0;
  },
  polynomial: (x, z) => (0.3 * dot(x, z) + 0.5) ** 3,
  sigmoid: (x, z) => Math.tanh(0.3 * dot(x, z) + 0.5),
};
const kernelNamed = (name) => ({ name, gamma: 0.3, coef0: 0.5, degree: 3 });

describe.each(Object.keys(DRAWS))('on %s data', (kind) => {
  test.each(Object.keys(FORMULAS))('a %s row is the formula, in both precisions', (name) => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 1200 }),
        fc.integer({ min: 1, max: 30 }),
        fc.nat(),
        (rows, columns, seed) => {
          const points = pointsOf(kind, rows, columns, seed);
          const [exact, rounded] = ['float64', 'float32'].map((precision) =>
            rowOf(new Evaluator(denseMatrix(points), kernelNamed(name), precision), seed % rows),
          );
          const expected = points.map((point) => FORMULAS[name](points[seed % rows], point));
          const slack = name === 'linear' ? 0 : 5e-16;
          expect(exact.findIndex((value, t) => !(Math.abs(value - expected[t]) <= slack * Math.abs(expected[t])))).toBe(
            -1,
          );
          expect(rounded).toEqual(exact.map(Math.fround));
        },
      ),
      { numRuns: 8 },
    );
  });
});

test('the layout follows the data', () => {
  const layout = (kind, name) =>
    new Evaluator(denseMatrix(pointsOf(kind, 200, 20, 1)), kernelNamed(name), 'float64').layout;
  expect(Object.keys(DRAWS).map((kind) => layout(kind, 'rbf'))).toEqual([
    'float64',
    'sparse',
    'two-valued',
    'two-valued',
    'float32',
    'uint8',
    'int16',
  ]);
  expect([layout('ones', 'linear'), layout('signs', 'linear')]).toEqual(['two-valued', 'int16']);
});

test.each(Object.keys(DRAWS))('on %s data, points copied from another layout give the same values', (kind) => {
  const evaluator = new Evaluator(denseMatrix(pointsOf(kind, 300, 21, 3)), kernelNamed('rbf'), 'float64');
  const [some, whole] = [range(300).filter((t) => t % 3 === 1), rowOf(evaluator, 7)];
  const sums = withArena((arena) =>
    evaluator.product(Int32Array.of(7), Float64Array.of(1), some, evaluator.against(range(300), arena)),
  );
  expect([...sums]).toEqual(Array.from(some, (t) => whole[t]));
});

test('the padding of a copied layout is finite, on data far from the origin too', () => {
  const points = pointsOf('dense', 40, 5, 1).map((point) => point.map((value) => value + 100));
  const evaluator = new Evaluator(denseMatrix(points), kernelNamed('rbf'), 'float32');
  withArena((arena) => {
    const out = arena.reserve(16 * 4);
    evaluator.against(Int32Array.of(3, 9), arena, evaluator.against(range(40), arena)).write(3, out);
    expect(Math.max(...range(16).map((t) => (evaluator.loops.entry(out, t) <= 1 ? 0 : 1)))).toBe(0);
  });
});

describe('with dots on a grid', () => {
  const random = seededRandom(4);
  const pixels = Array.from({ length: 100 }, () => Array.from({ length: 33 }, () => Math.floor(256 * random())));
  const open = (value) =>
    new Evaluator(denseMatrix(pixels.map((point) => point.map(value))), kernelNamed('linear'), 'float64', 'grid');

  test.each([
    ['over 255', 'uint8', (pixel) => pixel / 255, 1e-14],
    ['printed with six digits', 'uint8', (pixel) => Number((pixel / 255).toPrecision(6)), 1e-6],
    ['in thousandths around 0', 'int16', (pixel) => (7 * pixel - 900) / 1000, 1e-14],
  ])('pixels %s are stored as %s', (_, layout, value, slack) => {
    const evaluator = open(value);
    const expected = pixels.map((point) => dot(point.map(value), pixels[5].map(value)));
    const errors = rowOf(evaluator, 5).map((entry, t) => Math.abs(entry - expected[t]) / expected[5]);
    expect(evaluator.layout).toBe(layout);
    expect(Math.max(...errors)).toBeLessThan(slack);
  });

  test('values off the grid, and sums beyond 32 bits, stay as they are', () => {
    expect(open((pixel) => Math.sqrt(pixel)).layout).toBe('float64');
    expect(open((pixel) => (pixel === 9 ? 9.01 : pixel) / 255.7 + (pixel === 3 ? 1e-5 : 0)).layout).toBe('float64');
    expect(open((pixel) => 128 * pixel + 1).layout).toBe('float32');
  });
});

test('a product adds the rows in order, to the bit', () => {
  const evaluator = new Evaluator(denseMatrix(pointsOf('dense', 700, 300, 2)), kernelNamed('rbf'), 'float64');
  const [first, second] = [rowOf(evaluator, 5), rowOf(evaluator, 600)];
  expect([...evaluator.product(Int32Array.of(5, 600), Float64Array.of(0.3, -7), range(700))]).toEqual(
    first.map((value, t) => 0.3 * value + -7 * second[t]),
  );
});

describe('the vector exp', () => {
  function exponentials(distances) {
    return withArena((arena) => {
      const [out, zeros, norms] = [0, 1, 2].map(() => arena.floats(padded(distances.length)));
      norms.set(distances);
      loopsFor('float64').kernelValues(out.byteOffset, zeros.byteOffset, norms.byteOffset, out.length, 0, 0, 1, 0, 0);
      return [...out.subarray(0, distances.length)];
    });
  }

  /** The error of `value` as exp(-x), in units of its last place, from exp(x) as a series in 1200-bit integers. */
  function errorInUlps(x, value) {
    const one = 1n << 1200n;
    const fixed = (BigInt(x * 2 ** 80) * one) >> 80n;
    let inverse = 0n;
    for (let term = one, k = 1n; term > 0n; k++) [inverse, term] = [inverse + term, (term * fixed) / one / k];
    const shift = 52 - Math.floor(Math.log2(value));
    const exact = ((one << BigInt(shift)) * 1000n) / inverse;
    return Math.abs(Number(BigInt(value * 2 ** shift) * 1000n - exact)) / 1000;
  }

  test('is within 0.52 ulp', () => {
    const random = seededRandom(1);
    const distances = Array.from({ length: 400 }, (_, k) => random() * [0.01, 1, 30, 599][k % 4]);
    expect(Math.max(...exponentials(distances).map((value, k) => errorInUlps(distances[k], value)))).toBeLessThan(0.52);
  });

  test('is 1 at 0, and 0 past its floor whatever the neighbour', () => {
    expect(exponentials([0, 601, 1e300, 700, 0, 0])).toEqual([1, 0, 0, 0, 1, 1]);
  });
});
