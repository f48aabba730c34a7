// The single and the dual SMO step of Knebel, Hochreiter and Obermayer, 2008 (appendix A and section 3.1).
// Departures: at a = 0 the paper takes the sign with the longer move before clipping, which is always the infeasible
// one. Here the worst violator takes its downhill sign, and a partner the sign with the longer move after clipping.
import { loopsFor } from '../../../engine/wasm/loops.ts';
import { clip, type Move, type Potential, type Signed } from '../potential.ts';

type Step = (state: Potential) => Move[];

/** Stands in for the determinant 1 - q^2 of two columns that are collinear. */
const SINGULAR = 1e-12;

export const singleStep: Step = (state) => {
  const i = state.signed(state.worst());
  return [{ index: i.index, to: clip(state.a[i.index] + i.pull, i) }];
};

/**
 * The minimum over the two variables' box, which covers the cases A to F of Figure 2. Clipping the free a_i solves
 * the problem without bounds on a_k. By convexity, clipping the a_k that goes with it is then optimal.
 */
export function pairMinimum(a: Float64Array, i: Signed, k: Signed, q: number): Move[] {
  const [ai, ak] = [a[i.index], a[k.index]];
  const first = clip(ai + (i.pull - q * k.pull) / Math.max(SINGULAR, 1 - q * q), i);
  const to = clip(ak + (k.pull - q * (first - ai)), k);
  return [
    { index: i.index, to: clip(ai + (i.pull - q * (to - ak)), i) },
    { index: k.index, to },
  ];
}

/** The partner is the one for which either variable moves furthest (26). */
export const dualStep: Step = (state) => {
  const { a, v, problem } = state;
  const i = state.signed(state.worst());
  const row = state.row(i.index);
  const place = loopsFor('float64').longestPairMove(
    v.values.byteOffset,
    a.byteOffset,
    row.byteOffset,
    a.length,
    problem.K.count,
    problem.C,
    i.index,
    i.pull,
    i.lower - a[i.index],
    i.upper - a[i.index],
  );
  if (place < 0) return singleStep(state);
  const k = state.signed(place);
  return pairMinimum(a, i, k, row[k.index]);
};
