// Projected conjugate gradients on one chunk. Platt only cites the code that he used. As in his account, variables at
// a bound start fixed and are released singly. The rule for a release is ours: the variable must violate its condition
// by more than any moving one does.
import type { Run } from '../../../core/solver-run.ts';
import type { Coefficients } from '../heuristic/coefficients.ts';
import type { ChunkHessian } from './chunk-hessian.ts';

/** The variables, by place in `points`, with the largest v in Up and the smallest in Low, and the gap between them. */
export function extremesOf(
  { dual: { a, y, C } }: Coefficients,
  points: Int32Array,
  v: Float64Array,
): { top: number; bottom: number; gap: number } {
  let [top, bottom, max, min] = [-1, -1, Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (let place = 0; place < points.length; place++) {
    const t = points[place];
    if (v[place] > max && (y[t] > 0 ? a[t] < C : a[t] > 0)) [top, max] = [place, v[place]];
    if (v[place] < min && (y[t] > 0 ? a[t] > 0 : a[t] < C)) [bottom, min] = [place, v[place]];
  }
  return { top, bottom, gap: max - min };
}

function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The projection on the plane in which the coefficients' sum stays as it is. */
function centred(values: readonly number[]): number[] {
  const mean = meanOf(values);
  return values.map((value) => value - mean);
}

/** The variables at a bound that are to join the moving ones. */
function released(moving: readonly number[], v: Float64Array, top: number, bottom: number): number[] {
  if (moving.length === 0) return [top, bottom];
  const threshold = meanOf(moving.map((place) => v[place]));
  const worst = v[top] - threshold > threshold - v[bottom] ? top : bottom;
  return moving.includes(worst) ? [] : [worst];
}

/**
 * Moves the chunk's coefficients until its gap is at most 2 tol, or a whole step gains less than `theta` times the
 * objective. `v`, by place, follows. Returns the new objective.
 */
export function minimiseChunk(
  coefficients: Coefficients,
  hessian: ChunkHessian,
  v: Float64Array,
  start: { readonly objective: number; readonly theta: number },
  run: Run,
): number {
  const { values, free, dual } = coefficients;
  const { points } = hessian;
  let { objective } = start;
  let moving = [...points.keys()].filter((place) => free.has(points[place]));
  // The direction is empty after a restart.
  let d: number[] = [];
  let lastSquare = 0;
  for (;;) {
    const { top, bottom, gap } = extremesOf(coefficients, points, v);
    if (gap <= 2 * dual.problem.tol || !run.next()) return objective;
    const joining = released(moving, v, top, bottom);
    if (joining.length > 0) [moving, d] = [[...moving, ...joining], []];
    const r = centred(moving.map((place) => v[place]));
    const square = r.reduce((sum, value) => sum + value * value, 0);
    const before = d;
    // Centred again, or a long step along a short direction would magnify its rounding.
    d = centred(before.length === 0 ? r : r.map((value, k) => value + (square / lastSquare) * before[k]));
    lastSquare = square;
    const Kd = hessian.times(moving, d);
    let [slope, curvature, room] = [0, 0, Number.POSITIVE_INFINITY];
    for (const [k, place] of moving.entries()) {
      const t = points[place];
      slope += d[k] * r[k];
      curvature += d[k] * Kd[place];
      if (d[k] !== 0) room = Math.min(room, ((d[k] * dual.y[t] > 0 ? dual.y[t] * dual.C : 0) - values[t]) / d[k]);
    }
    if (!(slope > 0)) return objective;
    const step = curvature > 0 ? Math.min(room, slope / curvature) : room;
    for (const [k, place] of moving.entries()) {
      const t = points[place];
      coefficients.set(t, coefficients.snap(values[t] + step * d[k], Math.abs(values[t])));
    }
    for (let place = 0; place < points.length; place++) v[place] -= step * Kd[place];
    const gain = step * (slope - (step * curvature) / 2);
    objective -= gain;
    const stillFree = moving.filter((place) => free.has(points[place]));
    if (stillFree.length < moving.length) [moving, d] = [stillFree, []];
    else if (gain < start.theta * Math.abs(objective)) return objective;
  }
}
