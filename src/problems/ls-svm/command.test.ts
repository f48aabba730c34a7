import { expect, test } from 'vitest';
import { Workspace } from '../../testing/workspace.ts';

const FILES = { 'three.txt': '1 1:0\n2 1:1\n3 1:2\n', 'two.txt': '2 1:0\n4 1:1\n4 1:2\n' };

function metricsOf(...words: string[]): Record<string, number> {
  const { stdout } = new Workspace(FILES).smobench(
    'solve',
    ...words,
    '--problem',
    'ls-svm',
    '--kernel',
    'linear',
    '--json',
  );
  return JSON.parse(stdout).metrics;
}

test('a file with more than two numeric labels is regression', () => {
  // Ridge regression of (1, 2, 3) on (0, 1, 2) at C = 1 has the slope 2/3, so b = 2 - 2/3.
  const metrics = metricsOf('three.txt', '--tol', '1e-9');
  expect(metrics.bias).toBeCloseTo(4 / 3, 8);
  expect(metrics).not.toHaveProperty('training-accuracy');
});

test('two labels, or a positive class, make it classification, unless the task is given', () => {
  expect(metricsOf('two.txt')).toHaveProperty('training-accuracy');
  expect(metricsOf('three.txt', '--positive', '3')).toHaveProperty('training-accuracy');
  expect(metricsOf('two.txt', '--task', 'regression')).not.toHaveProperty('training-accuracy');
});
