// Block optimisation: Knebel, Hochreiter and Obermayer, 2008, section 3.2.
// Departures: the third trigger is printed upside down, and could never fire. In place of appendix B's recursion, the
// default goes to the block's minimum or the first bound on the way, fixes that variable, and repeats; W never rises.
import { cholesky } from '../../../engine/vectors/cholesky.ts';
import type { Parameters, Settings } from '../../core/settings.ts';
import { clip, type Move, type Potential } from '../potential.ts';
import { recursiveMinimum } from './recursive-block.ts';

export const BLOCK_PARAMETERS = {
  recursiveBlocks: {
    about: "A block update clips its free minimum and solves again, as in the paper's appendix B",
    default: false,
  },
} as const satisfies Parameters;

/** The paper's b_c, b_n and b_f. */
const [MOST_AT_BOUND, MOST_CHANGED, STEPS_PER_VARIABLE] = [4, 21, 3];
const RIDGE = 1e-12;

/** Minimises W over some variables that are not 0, with their signs fixed. */
function blockMinimum(state: Potential, indices: readonly number[]): Move[] {
  const members = indices.map((index) => ({ ...state.signed(index), to: state.a[index], row: state.row(index) }));
  let free = members;
  while (free.length > 0 && members.length - free.length <= MOST_AT_BOUND) {
    const Q = free.map(({ row }) => free.map(({ index }) => row[index]));
    const D = cholesky(Q, RIDGE).solve(free.map(({ pull }) => pull));
    const ends = free.map(({ lower, upper }, k) => (D[k] > 0 ? upper : lower));
    const limits = free.map(({ to }, k) => (D[k] === 0 ? 1 : (ends[k] - to) / D[k]));
    const share = Math.min(1, ...limits);
    const blocked = share < 1 ? limits.indexOf(share) : -1;
    for (const [k, member] of free.entries()) {
      member.to = k === blocked ? ends[k] : clip(member.to + share * D[k], member);
      member.pull *= 1 - share;
    }
    if (blocked < 0) break;
    free = free.toSpliced(blocked, 1);
  }
  return members;
}

/** What has happened since the last block update. */
export class Block {
  private readonly changed = new Set<number>();
  private readonly atBound = new Set<number>();
  private readonly isRecursive: boolean;
  private steps = 0;

  constructor(settings: Settings) {
    this.isRecursive = settings.of(BLOCK_PARAMETERS).recursiveBlocks;
  }

  /** Notes an SMO step, and makes a block update if one is due. Returns whether it did. */
  follow(state: Potential, moves: readonly Move[]): boolean {
    const { changed, atBound } = this;
    this.steps++;
    for (const { index, to } of moves) {
      changed.add(index);
      if (Math.abs(to) === state.problem.C) atBound.add(index);
    }
    if (atBound.size < MOST_AT_BOUND && changed.size < MOST_CHANGED && this.steps < STEPS_PER_VARIABLE * changed.size)
      return false;
    const indices = [...changed].filter((index) => state.a[index] !== 0);
    state.apply(
      this.isRecursive ? recursiveMinimum(state, indices, MOST_AT_BOUND, RIDGE) : blockMinimum(state, indices),
    );
    changed.clear();
    atBound.clear();
    this.steps = 0;
    return true;
  }
}
