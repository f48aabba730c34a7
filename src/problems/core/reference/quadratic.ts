import { dot } from './dense.ts';

/** Minimise 1/2 x'Qx - s'x over lower <= x <= upper, and if `signs` (each +1 or -1) is given, with signs'x = total. */
export interface Quadratic {
  readonly Q: readonly (readonly number[])[];
  readonly s: readonly number[];
  readonly lower: number;
  readonly upper: number;
  readonly signs?: readonly number[];
  readonly total?: number;
}

const MOST_STEPS = 100_000;

/** The nearest feasible point is a clamped shift along the signs, and the constraint is piecewise linear in the shift. */
function project(point: readonly number[], { lower, upper, signs, total = 0 }: Quadratic): number[] {
  const shifted = (shift: number): number[] =>
    point.map((value, k) => Math.min(upper, Math.max(lower, value - shift * (signs?.[k] ?? 0))));
  if (!signs) return shifted(0);
  const excess = (shift: number): number => dot(signs, shifted(shift)) - total;
  const kinks = point
    .flatMap((value, k) => [(value - lower) * signs[k], (value - upper) * signs[k]])
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const ends = [(kinks[0] ?? 0) - 1, ...kinks, (kinks.at(-1) ?? 0) + 1];
  let [low, high] = [0, ends.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (excess(ends[middle]) > 0) low = middle;
    else high = middle;
  }
  const [above, below] = [excess(ends[low]), excess(ends[high])];
  return shifted(above === below ? ends[low] : ends[low] + ((ends[high] - ends[low]) * above) / (above - below));
}

/** Accelerated projected gradient with restarts (O'Donoghue and Candès 2015). For a few dozen variables. */
export function minimiseQuadratic(problem: Quadratic): { x: number[]; objective: number } {
  const { Q, s } = problem;
  const curvature = Math.max(1e-12, ...Q.map((row) => row.reduce((sum, value) => sum + Math.abs(value), 0)));
  let x = project(
    s.map(() => 0),
    problem,
  );
  let ahead = x;
  for (let step = 0, run = 0; step < MOST_STEPS; step++) {
    const next = project(
      ahead.map((value, k) => value - (dot(Q[k], ahead) - s[k]) / curvature),
      problem,
    );
    const pull = next.map((value, k) => value - ahead[k]);
    const move = next.map((value, k) => value - x[k]);
    run = dot(pull, move) < 0 ? 0 : run + 1;
    x = next;
    ahead = next.map((value, k) => value + (run / (run + 3)) * move[k]);
    if (curvature * Math.sqrt(dot(pull, pull)) < 1e-10) break;
  }
  return { x, objective: x.reduce((sum, value, k) => sum + value * (dot(Q[k], x) / 2 - s[k]), 0) };
}
