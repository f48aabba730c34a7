import { expect, test } from 'vitest';
import { differenceBlocks } from './differences.ts';

const value = (line, dataset, printed, measured, verdict, cause, reason = '') => ({
  published: { line, table: '2', dataset, metric: 'iterations', text: printed },
  ...{ measured, verdict, cause, reason },
});
const rowsOf = (values) => differenceBlocks(values)[1].body.map((row) => row.map(({ text }) => text));

test('gathers the values by cause, in the printed order, with the ratios of those that differ', () => {
  const values = [
    value(4, 'iris', '10', 5, 'differs', ''),
    value(1, 'heart', '100', 150, 'differs', 'another tie rule'),
    value(2, 'web8', '100', 101, 'close', 'another tie rule'),
    value(3, 'adult8', '100', 200, 'differs', 'another tie rule'),
  ];
  expect(rowsOf(values)).toEqual([
    ['2', 'heart, adult8', 'iterations', '2 of 3', '1.5 to 2', 'Another tie rule.'],
    ['2', 'iris', 'iterations', '1 of 1', '0.5', 'Not recorded.'],
  ]);
});

test('gives no ratio of exponents', () => {
  expect(rowsOf([value(1, 'heart', '3', 7, 'differs', 'a flat score', '2 grid steps away')])[0][4]).toBe('');
});

test('has no section where nothing differs', () => {
  expect(differenceBlocks([value(1, 'heart', '100', 101, 'close', 'another tie rule')])).toEqual([]);
});
