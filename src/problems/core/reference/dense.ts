// Slow, plain versions of what the engine and the solvers do, for conformance checks. They share no code with them.
import type { Matrix } from '../../../data/matrix.ts';
import type { Kernel } from '../../../engine/kernel/kernel.ts';

export function denseRows({ rows, columns, starts, indices, values }: Matrix): number[][] {
  return Array.from({ length: rows }, (_, row) => {
    const point = Array<number>(columns).fill(0);
    for (let k = starts[row]; k < starts[row + 1]; k++) point[indices[k]] = values[k];
    return point;
  });
}

export function dot(x: readonly number[], z: readonly number[]): number {
  let sum = 0;
  for (let k = 0; k < x.length; k++) sum += x[k] * z[k];
  return sum;
}

export function kernelValue(
  { name, gamma, coef0, degree }: Kernel,
  x: readonly number[],
  z: readonly number[],
): number {
  if (name === 'rbf') return Math.exp(-gamma * x.reduce((sum, value, k) => sum + (value - z[k]) ** 2, 0));
  if (name === 'linear') return dot(x, z);
  return name === 'sigmoid' ? Math.tanh(gamma * dot(x, z) + coef0) : (gamma * dot(x, z) + coef0) ** degree;
}

export function gramMatrix(kernel: Kernel, matrix: Matrix): number[][] {
  const points = denseRows(matrix);
  return points.map((x) => points.map((z) => kernelValue(kernel, x, z)));
}
