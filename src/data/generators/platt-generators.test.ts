import { expect, test } from 'vitest';
import { solve } from '../../testing/solve.ts';
import { assemble } from '../dataset.ts';
import { generate } from './generators.ts';

const accuracyOfLine = (name, C) =>
  solve('c-svc', 'smo2', assemble(generate(name, 600, 1, 40)), { kernel: 'linear', C }).metrics['training-accuracy'];

test.for(['platt-separable', 'platt-random'])('%s has 300 bits a row, a tenth of them set', (name) => {
  const { matrix, labels } = generate(name, 500, 1);
  expect(matrix.columns).toBe(300);
  expect(new Set(matrix.values)).toEqual(new Set([1]));
  expect(matrix.values.length / (500 * 300)).toBeCloseTo(0.1, 2);
  expect(new Set(labels)).toEqual(new Set([1, -1]));
  expect(generate(name, 50, 1).labels).toEqual(labels.slice(0, 50));
});

test('a hyperplane separates the separable set, and not the random one', () => {
  expect(accuracyOfLine('platt-separable', 100)).toBe(100);
  expect(accuracyOfLine('platt-random', 1)).toBeLessThan(70);
});

test('one feature, which can never clear the margin, is refused', () => {
  expect(() => generate('platt-separable', 5, 1, 1)).toThrow(/no point clears the margin; ask for more/);
});
