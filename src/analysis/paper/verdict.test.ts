import { expect, test } from 'vitest';
import { printedUnit, rule } from './verdict.ts';

test.each([
  ['12', 1],
  ['-100.824', 0.001],
  ['1.169e-4', 1e-7],
  ['1.9e3', 100],
  ['0.000e-2', 1e-5],
])('the last digit of %s is worth %d', (text, unit) => {
  expect(printedUnit(text)).toBe(unit);
});

test.each([
  ['count', '1000', 1000.4, 'exact'],
  ['count', '1000', 1001, 'close'],
  ['count', '1000', 880, 'close'],
  ['count', '1000', 1121, 'differs'],
  ['ratio', '1.04', 1.0449, 'exact'],
  ['ratio', '1.00', 1.13, 'differs'],
  ['objective', '-100.824', -100.8244, 'exact'],
  ['objective', '-100.000', -100.1, 'close'],
  ['objective', '-100.000', -100.11, 'differs'],
  ['support-vectors', '10', 12, 'close'],
  ['support-vectors', '10', 13, 'differs'],
  ['support-vectors', '1000', 1020, 'close'],
  ['support-vectors', '1000', 1021, 'differs'],
  ['score', '84.44', 83.44, 'close'],
  ['score', '84.44', 85.45, 'differs'],
  ['loss', '4.50', 4.72, 'close'],
  ['loss', '4.50', 4.73, 'differs'],
  ['solver-error', '1.0e-4', 9e-4, 'close'],
  ['solver-error', '1.0e-4', 9e-6, 'differs'],
  ['solver-error', '0.000e-4', 4e-8, 'exact'],
  ['solver-error', '0.000e-4', 1e-7, 'differs'],
  ['input', '270', 270, 'input'],
  ['input', '123', 122, 'differs'],
  ['time', '2.16', 2.16, 'machine-bound'],
  ['time-ratio', '1.30', 1.3, 'machine-bound'],
])('a %s printed as %s and measured as %d is %s', (kind, text, measured, verdict) => {
  expect(rule({ kind, text, measured }).verdict).toBe(verdict);
});

test('a printed spread widens close, and a grid point may be one step off', () => {
  expect([20, 5].map((spread) => rule({ kind: 'count', text: '100', measured: 118, spread }).verdict)).toEqual([
    'close',
    'differs',
  ]);
  expect([13, 15].map((measured) => rule({ kind: 'grid-point', text: '11', measured, step: 2 }).verdict)).toEqual([
    'close',
    'differs',
  ]);
});

test.each([
  ['time-ratio', '1.30', 2, true],
  ['time-ratio', '1.30', 0.9, false],
  ['time-ratio', '1.02', 0.97, true],
  ['time-ratio', '1.02', 1.2, false],
  ['time-difference', '20', 8, true],
  ['time-difference', '20', 2, false],
  ['time-difference', '-30', -10, true],
])('a %s of %s against our %d has the same winner: %s', (kind, text, measured, sameWinner) => {
  expect(rule({ kind, text, measured }).sameWinner).toBe(sameWinner);
});
