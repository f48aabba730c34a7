// The block step of Knebel, Hochreiter and Obermayer, 2008, appendix B: solve without bounds, clip, then hold one
// clipped variable on its bound and solve again for the rest.
// Departure: the result is dropped if it raises W. The printed recursion does not ensure that W falls.
import { cholesky } from '../../../engine/vectors/cholesky.ts';
import { clip, type Move, type Potential } from '../potential.ts';

/** Solves allowed in one update, since the recursion can branch four ways at each of twenty levels. */
const MOST_SOLVES = 2000;

/** New values for some variables that are not 0, with their signs fixed; or none. */
export function recursiveMinimum(
  state: Potential,
  indices: readonly number[],
  mostClipped: number,
  ridge: number,
): Move[] {
  const members = indices.map((index) => state.signed(index));
  const Q = indices.map((index) => state.row(index)).map((row) => indices.map((index) => row[index]));
  const start = indices.map((index) => state.a[index]);
  const pullAt = (values: readonly number[], k: number): number =>
    values.reduce((pull, value, m) => pull - Q[k][m] * (value - start[m]), members[k].pull);
  let solves = 0;

  const optimise = (old: readonly number[], free: readonly number[]): readonly number[] => {
    if (free.length === 0 || ++solves > MOST_SOLVES) return old;
    const block = free.map((k) => free.map((m) => Q[k][m]));
    const D = cholesky(block, ridge).solve(free.map((k) => pullAt(old, k)));
    const bounded = [...old];
    for (const [place, k] of free.entries()) bounded[k] = clip(old[k] + D[place], members[k]);
    const clipped = free.filter((k, place) => bounded[k] !== old[k] + D[place]);
    if (clipped.length > mostClipped) return old;
    let result: readonly number[] = bounded;
    // A later variable is held in its turn only if the last solution left it on its bound.
    for (const held of clipped) {
      const others = free.filter((k) => k !== held);
      if (result[held] === bounded[held]) result = optimise(bounded, others);
    }
    return result;
  };

  const end = optimise(start, [...indices.keys()]);
  const gain = end.reduce((sum, value, k) => sum + ((value - start[k]) * (members[k].pull + pullAt(end, k))) / 2, 0);
  return gain > 0 ? indices.map((index, k) => ({ index, to: end[k] })) : [];
}
