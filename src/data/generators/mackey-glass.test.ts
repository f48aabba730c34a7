import { expect, test } from 'vitest';
import { denseRows } from '../../problems/core/reference/dense.ts';
import { generate } from './generators.ts';
import { mackeyGlassSeries } from './mackey-glass.ts';

const production = (x) => (0.2 * x) / (1 + x ** 10);
/** While the delayed value is the constant history, the equation is linear. */
const early = (t) => 10 * production(1.2) + (1.2 - 10 * production(1.2)) * Math.exp(-0.1 * t);

test('the first 17 steps follow the closed form', () => {
  const x = mackeyGlassSeries();
  for (let t = 0; t <= 17; t++) expect(x(t)).toBeCloseTo(early(t), 5);
});

test('the next 17 follow the integral of the delayed closed form', () => {
  let expected = early(17) * Math.exp(-1.7);
  for (let s = 0.005; s < 17; s += 0.01) expected += 0.01 * Math.exp(-0.1 * (17 - s)) * production(early(s));
  expect(mackeyGlassSeries()(34)).toBeCloseTo(expected, 2);
});

test('inputs lie 6 steps apart, and the target 85 steps ahead', () => {
  const { matrix, labels } = generate('mackey-glass', 100, 1, 3);
  const rows = denseRows(matrix);
  expect(rows[12]).toEqual([rows[12][0], rows[6][0], rows[0][0]]);
  expect(labels[3]).toBe(rows[88][0]);
  expect(new Set(labels).size).toBe(100);
});

// From the same steps in C, with gcc's long double on x86-64.
test.for([
  ['mackey-glass-x87', [1.110044, 1.111742, 1.119284]],
  ['mackey-glass-x87-late', [1.140961, 1.135803, 1.127943]],
])('%s starts as on an x87 unit', ([name, start]) => {
  expect(denseRows(generate(name, 3, 1, 1).matrix).flat()).toEqual(start);
});
