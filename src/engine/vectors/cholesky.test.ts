import fc from 'fast-check';
import { Matrix, solve } from 'ml-matrix';
import { expect, test } from 'vitest';
import { seededRandom } from '../../data/random.ts';
import { cholesky } from './cholesky.ts';

test('solves as an LU factorisation does, at sizes on both sides of a panel', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 50 }), fc.nat(1000), (n, seed) => {
      const random = seededRandom(seed);
      const B = Matrix.rand(n, n, { random });
      const A = B.mmul(B.transpose());
      const [right, diagonal] = [0, 1].map((least) => Array.from({ length: n }, () => least + random()));
      const x = cholesky(A.to2DArray(), 1e-300, diagonal).solve(right);
      const wanted = solve(A.add(Matrix.diag(diagonal)), Matrix.columnVector(right)).to1DArray();
      for (const [k, value] of wanted.entries()) expect(x[k]).toBeCloseTo(value, 10);
    }),
    { seed: 1, numRuns: 20, examples: [16, 17, 32, 33].map((n) => [n, 1]) },
  );
});

test('raises the ridge by hundreds until the matrix is definite', () => {
  // The eigenvalues are 3 and -1.
  const indefinite = [
    [1, 2],
    [2, 1],
  ];
  expect(cholesky(indefinite, 0.0005).ridge).toBeCloseTo(5, 12);
});

test('gives up on NaN', () => {
  expect(() => cholesky([[Number.NaN]], 1)).toThrow(/scale the data/);
});
