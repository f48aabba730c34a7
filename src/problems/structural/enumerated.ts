// Small problems solved with every output written out. This shares no code with the oracles or the solvers.
import type { Dataset } from '../../data/dataset.ts';
import { denseRows, dot } from '../core/reference/dense.ts';
import type { Settings } from '../core/settings.ts';
import { ELASTIC_NET, OBJECTIVE_PARAMETERS, SUMMED_SLACK } from './objective.ts';

/** One output of one example. */
export interface Candidate {
  readonly output: readonly number[];
  readonly loss: number;
  /** f(x, truth) - f(x, output) */
  readonly df: readonly number[];
}

const MOST_STEPS = 200_000;

function allSequences(length: number, tags: number): number[][] {
  if (length === 0) return [[]];
  return allSequences(length - 1, tags).flatMap((head) => Array.from({ length: tags }, (_, tag) => [...head, tag]));
}

/** A plain row is a chain of one token. Its transition features stay 0. */
export function candidatesOf({ structure, matrix, labels, trainingRows }: Dataset): Candidate[][] {
  if (structure?.kind === 'trees') throw new Error('only classes and chains are enumerated');
  const points = denseRows(structure?.tokens ?? matrix);
  const names = [...new Set(labels)].sort((a, b) => a - b);
  const tags = structure ? [...structure.tags] : [...labels].map((label) => names.indexOf(label));
  const [k, r] = [structure?.classes ?? names.length, points[0].length];
  return Array.from({ length: trainingRows }, (_, row) => {
    const [first, end] = structure?.starts.subarray(row) ?? [row, row + 1];
    const features = (y: readonly number[]): number[] => {
      const f = Array<number>(r * k + k * k).fill(0);
      for (const [t, tag] of y.entries()) {
        for (const [feature, value] of points[first + t].entries()) f[feature * k + tag] += value;
        if (t > 0) f[r * k + y[t - 1] * k + tag]++;
      }
      return f;
    };
    const truth = tags.slice(first, end);
    const own = features(truth);
    return allSequences(truth.length, k).map((output) => ({
      output,
      loss: output.filter((tag, t) => tag !== truth[t]).length,
      df: features(output).map((value, j) => own[j] - value),
    }));
  });
}

function projectOnSimplex(point: readonly number[], total: number): number[] {
  let sum = 0;
  const shifts = point
    .toSorted((a, b) => b - a)
    .map((value, k) => {
      sum += value;
      return (sum - total) / (k + 1);
    });
  const shift = Math.max(...shifts);
  return point.map((value) => Math.max(0, value - shift));
}

/** The least primal objective. Accelerated projected gradient on the dual runs until the duality gap has closed. */
export function leastPrimal(dataset: Dataset, settings: Settings): number {
  const examples = candidatesOf(dataset);
  const { C, risk, lossScale: scale } = settings.of(OBJECTIVE_PARAMETERS);
  const c = risk === 'mean' ? C / examples.length : C;
  const { slack: summed, rho1 = 0, rho2 = 1 - rho1 } = settings.ifDeclared({ ...SUMMED_SLACK, ...ELASTIC_NET });
  const all = examples.flat();
  const columns = all[0].df.map((_, j) => all.map(({ df }) => df[j]));
  const losses = all.map(({ loss }) => scale * loss);
  const weightsAt = (alpha: readonly number[][]): number[] => {
    const flat = alpha.flat();
    return columns
      .map((column) => dot(column, flat))
      .map((u) => (Math.sign(u) * Math.max(0, Math.abs(u) - rho1)) / rho2);
  };
  const violationsAt = (w: readonly number[]): number[][] =>
    examples.map((own) => own.map(({ loss, df }) => scale * loss - dot(w, df)));
  const project = (point: number[]): number[] =>
    summed ? point.map((value) => Math.min(c, Math.max(0, value))) : projectOnSimplex(point, c);
  const rowSums = columns.map((column) => columns.reduce((sum, other) => sum + Math.abs(dot(column, other)), 0));
  const curvature = Math.max(1, ...rowSums) / rho2;
  let alpha = examples.map((own) => project(own.map(() => 0)));
  let ahead = alpha;
  for (let step = 0, streak = 0; step < MOST_STEPS; step++) {
    const g = violationsAt(weightsAt(ahead));
    const next = ahead.map((own, i) => project(own.map((value, y) => value + g[i][y] / curvature)));
    const move = next.map((own, i) => own.map((value, y) => value - alpha[i][y]));
    const pull = next.flatMap((own, i) => own.map((value, y) => value - ahead[i][y]));
    streak = dot(pull, move.flat()) < 0 ? 0 : streak + 1;
    alpha = next;
    ahead = next.map((own, i) => own.map((value, y) => value + (streak / (streak + 3)) * move[i][y]));
    if (step % 20 !== 0) continue;
    const w = weightsAt(alpha);
    const slacks = violationsAt(w).flatMap((own) => (summed ? own.filter((value) => value > 0) : Math.max(...own)));
    const ridge = (rho2 * dot(w, w)) / 2;
    const primal = ridge + rho1 * dot(w, w.map(Math.sign)) + c * slacks.reduce((sum, value) => sum + value, 0);
    if (primal - (dot(alpha.flat(), losses) - ridge) <= 1e-8 * Math.max(1, primal)) return primal;
  }
  throw new Error('the reference solution did not converge');
}
