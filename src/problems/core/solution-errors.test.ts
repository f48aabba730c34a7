import { expect, test } from 'vitest';
import { solutionErrors } from './solution-errors.ts';

test('the three distances between two solutions', () =>
  expect(solutionErrors(Float64Array.of(4, 0, -4, 0), Float64Array.of(3, 1, -4, 0))).toEqual({
    'solution-error': 2 / 8,
    'entries-error': 2 / 4,
    'support-error': 25,
  }));
