import { expect, test } from 'vitest';
import { leagueOf } from './league.ts';

const cell = (solver, C, iterations, status = 'converged', gap = 0) => ({
  ...{ dataset: 'd', solver, axes: { C }, parameters: { tol: 0.001 } },
  result: { status, metrics: { iterations, 'kkt-gap': gap } },
});

test('ranks by cells solved and then by cost, over the places where all ran', () => {
  const cells = [
    ...[cell('a', 1, 10), cell('b', 1, 40), cell('c', 1, 10, 'stopped', 0.001)],
    ...[cell('a', 2, 20), cell('b', 2, 10), cell('c', 2, 1, 'stopped', 0.002)],
    cell('b', 3, 5),
  ];
  const { standings, matches } = leagueOf({ cells }, 'iterations');
  expect(matches.map(({ winners }) => winners)).toEqual([['a', 'c'], ['b']]);
  expect(standings.map(({ solver, solved, wins, ratio }) => [solver, solved, wins, ratio])).toEqual([
    ['a', 2, 1, expect.closeTo(Math.SQRT2, 12)],
    ['b', 2, 1, expect.closeTo(2, 12)],
    ['c', 1, 1, 1],
  ]);
  expect(leagueOf({ cells }, 'time')).toBeUndefined();
});
