import { expect, test } from 'vitest';
import { leagueOf } from './league.ts';

const cell = (solver, C, iterations, solved = true, own = {}) => ({
  ...{ dataset: 'd', solver, axes: { C, ...own }, solved },
  result: { status: 'stopped', metrics: { iterations } },
});

test('ranks by cells solved and then by cost, over the places where all ran', () => {
  const cells = [
    ...[cell('a', 1, 10), cell('b', 1, 40), cell('c', 1, 10)],
    ...[cell('a', 2, 20), cell('b', 2, 10), cell('c', 2, 1, false)],
    cell('b', 3, 5),
  ];
  const { standings, matches, incomplete } = leagueOf({ cells }, 'iterations');
  expect(matches.map(({ winners }) => winners)).toEqual([['a', 'c'], ['b']]);
  expect(standings.map(({ solver, solved, wins, ratio }) => [solver, solved, wins, ratio])).toEqual([
    ['a', 2, 1, expect.closeTo(Math.SQRT2, 12)],
    ['b', 2, 1, expect.closeTo(2, 12)],
    ['c', 1, 1, 1],
  ]);
  expect([incomplete, leagueOf({ cells }, 'time')]).toEqual([1, 'no result has time']);
});

test('a place that nobody solved, or that cost nothing, stays in the denominator', () => {
  const cells = [cell('a', 1, 9, false), cell('b', 1, 9, false), cell('a', 2, 0), cell('b', 2, 3)];
  const { matches, standings } = leagueOf({ cells }, 'iterations');
  expect(matches.map(({ winners }) => winners)).toEqual([[], ['a']]);
  expect(standings.map(({ ratios }) => ratios)).toEqual([
    [Number.POSITIVE_INFINITY, 1],
    [Number.POSITIVE_INFINITY, 4],
  ]);
});

test('a solver with an axis of its own enters once for each value', () => {
  const cells = [cell('a', 1, 10), cell('b', 1, 5, true, { p: 2 }), cell('b', 1, 20, true, { p: 4 })];
  expect(leagueOf({ cells }, 'iterations').standings.map(({ solver }) => solver)).toEqual(['b (p=2)', 'a', 'b (p=4)']);
});
