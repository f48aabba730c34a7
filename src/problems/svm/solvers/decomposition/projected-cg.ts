import { isLow, isUp } from '../../../core/box.ts';
import type { Progress } from '../../../core/progress.ts';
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
    if (v[place] > max && isUp(y[t], a[t], C)) [top, max] = [place, v[place]];
    if (v[place] < min && isLow(y[t], a[t], C)) [bottom, min] = [place, v[place]];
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
 * objective. `v`, by place, and the objective follow.
 */
export function minimiseChunk(
  coefficients: Coefficients,
  hessian: ChunkHessian,
  v: Float64Array,
  descent: { objective: number; readonly theta: number },
  progress: Progress,
): void {
  const { values, free, dual } = coefficients;
  const { points } = hessian;
  let moving = [...points.keys()].filter((place) => free.has(points[place]));
  // The direction is empty after a restart.
  let d: number[] = [];
  let lastSquare = 0;
  for (;;) {
    const { top, bottom, gap } = extremesOf(coefficients, points, v);
    if (gap <= 2 * dual.problem.tol || !progress.next(gap)) return;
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
    if (!(slope > 0)) return;
    const step = curvature > 0 ? Math.min(room, slope / curvature) : room;
    if (!Number.isFinite(step)) return;
    for (const [k, place] of moving.entries()) {
      const t = points[place];
      coefficients.set(t, coefficients.snap(values[t] + step * d[k], Math.abs(values[t])));
    }
    for (let place = 0; place < points.length; place++) v[place] -= step * Kd[place];
    const gain = step * (slope - (step * curvature) / 2);
    descent.objective -= gain;
    const stillFree = moving.filter((place) => free.has(points[place]));
    if (stillFree.length < moving.length) [moving, d] = [stillFree, []];
    else if (gain < descent.theta * Math.abs(descent.objective)) return;
  }
}
