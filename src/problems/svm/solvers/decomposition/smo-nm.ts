// SMO-NM: Abe, "Optimizing working sets for training support vector regressors by Newton's method", 2015, section III.
// Once a point is selected a second time, the free points among the latest selections join the pair, and all take one
// Newton step, cut short where a multiplier meets zero or C. Departures from the printed method:
// - If that step would push one of the pair through zero or C at once, the pair steps alone. The paper lets a
//   multiplier at zero go against its assumed sign, which lowers Q and can cycle for good.
// - A full history drops its oldest entry, which is not specified.

import type { Check } from '../../../../engine/vectors/check.ts';
import { loopsFor } from '../../../../engine/wasm/loops.ts';
import { Deadline } from '../../../core/deadline.ts';
import { requireRoom } from '../../../core/memory.ts';
import type { Solver } from '../../../core/problem.ts';
import type { Parameters } from '../../../core/settings.ts';
import type { Dual } from '../../dual/dual.ts';
import { pairStep } from '../../dual/pair-step.ts';
import { untilHalted } from '../../dual/until-halted.ts';
import { abeSelection, SELECTION_PARAMETERS } from '../pairs/abe-selection.ts';
import { mirrored } from '../pairs/smo-second-order.ts';
import { solveLeadingBlock } from './leading-solve.ts';

/** The paper's eta. */
const LEAST_PIVOT = 1e-9;
/** A multiplier whose room exceeds the step by only this share has met its bound too. */
const SAME_ROOM = 1e-14;

/** j, then the free variables of the points in `history`, the latest first. */
function loopVariables(dual: Dual, history: readonly number[], most: number): number[] {
  const { a, C, stride, i, j } = dual;
  const members = [j];
  const seen = new Set([dual.point(i), dual.point(j)]);
  for (let k = history.length - 1; k >= 0 && members.length < most; k--) {
    const point = history[k];
    const t = a[point] > 0 ? point : point + stride;
    if (a[t] === 0 || a[t] === C || seen.has(point)) continue;
    seen.add(point);
    members.push(t);
  }
  return members;
}

/** (44): the changes in y a of the leading members, with that of s = dual.i eliminated. */
function newtonDirection(dual: Dual, members: readonly number[], check: Check): number[] {
  const s = dual.i;
  const Ks = members.map((t) => dual.at(dual.Ki, t));
  const rowOf = (u: number): Float64Array => {
    check();
    const Ku = dual.row(members[u]);
    const row = new Float64Array(u + 1);
    for (let w = 0; w <= u; w++) row[w] = dual.at(Ku, members[w]) - Ks[u] - Ks[w] + dual.diagonal(s);
    return row;
  };
  const g = members.map((t) => dual.v.values[t] - dual.v.values[s]);
  return solveLeadingBlock(rowOf, g, LEAST_PIVOT);
}

/** (49) and (50), with `sums` as scratch. Returns the size of the working set, or 0 if the pair is to step alone. */
function newtonStep(dual: Dual, members: readonly number[], sums: Float64Array, deadline: Deadline): number {
  const { a, y, C, v } = dual;
  const leading = deadline.attempt(() => newtonDirection(dual, members, deadline.check)) ?? [];
  if (leading.length < 2) return 0;
  const set = [...members.slice(0, leading.length), dual.i];
  const direction = [...leading, -leading.reduce((sum, change) => sum + change)].map((change, k) => change * y[set[k]]);
  const bounds = direction.map((change) => (change > 0 ? C : 0));
  const rooms = set.map((t, k) => (direction[k] === 0 ? Number.POSITIVE_INFINITY : (bounds[k] - a[t]) / direction[k]));
  const r = Math.min(1, ...rooms);
  const moved = set.map((t, k) =>
    rooms[k] <= r * (1 + SAME_ROOM) ? bounds[k] : Math.min(C, Math.max(0, a[t] + r * direction[k])),
  );
  if (r === 0 || set.every((t, k) => moved[k] === a[t])) return 0;
  sums.fill(0);
  for (const [k, t] of set.entries()) {
    dual.kernel.loops.addRow(sums.byteOffset, dual.row(t), sums.length, y[t] * (moved[k] - a[t]));
    a[t] = moved[k];
    dual.refreshSides(t);
  }
  // Both variables of a point see the same change, so the rows are read once for the two.
  for (const half of [v.values, v.values.subarray(dual.stride)])
    loopsFor('float64').addRow(half.byteOffset, sums.byteOffset, sums.length, -1);
  v.scan();
  return set.length;
}

const PARAMETERS = {
  workingSet: {
    about: 'The most variables in a step, and the number of selections that are remembered',
    default: 600,
    least: 2,
    most: 10_000,
    integer: true,
  },
} as const satisfies Parameters;

export const smoNm: Solver<Dual> = {
  name: 'smo-nm',
  about: "Abe's SMO with Newton steps on the variables that selection keeps returning to",
  monotone: true,
  parameters: { ...PARAMETERS, ...SELECTION_PARAMETERS },
  metrics: {
    'working-set-size': { kind: 'count', about: 'Variables that the latest iteration moved' },
    'mean-working-set-size': { kind: 'count', about: 'Variables moved per iteration' },
    'first-loop-iteration': { kind: 'count', about: 'The first iteration that selects a point again; 0 if none does' },
  },
  solve(posed, run, { memory, train }) {
    const dual = mirrored(posed, run);
    const most = run.settings.of(PARAMETERS).workingSet;
    const largest = Math.min(most, train.length);
    requireRoom(memory, (largest * largest) / 2, `the factor of a workingSet of ${largest}`);
    const deadline = new Deadline(run);
    const sums = dual.problem.arena.floats(dual.stride);
    const selected = new Set<number>();
    const history: number[] = [];
    let [totalSize, firstLoop] = [0, 0];
    const record = (size: number): void => {
      totalSize += size;
      run.report('working-set-size', size);
      run.report('mean-working-set-size', totalSize / Math.max(1, run.iterations));
      run.report('first-loop-iteration', firstLoop);
    };
    record(0);
    const next = untilHalted(dual, run);
    const select = abeSelection(dual, run);
    while (select() && next()) {
      const pair = [dual.point(dual.i), dual.point(dual.j)];
      const loops = pair.some((point) => selected.has(point));
      const members = loops ? loopVariables(dual, history, most - 1) : [];
      let size = members.length > 1 ? newtonStep(dual, members, sums, deadline) : 0;
      if (size === 0) {
        // The rows of the abandoned step may have displaced row i.
        if (members.length > 1) dual.Ki = dual.row(dual.i);
        if (!pairStep(dual)) run.end('stalled');
        size = 2;
      }
      for (const point of pair) selected.add(point);
      history.splice(0, history.push(...pair) - most);
      if (loops) firstLoop ||= run.iterations;
      record(size);
    }
    return dual.multipliers();
  },
};
