// Sparse greedy matrix approximation: Algorithm 10.1 of Schölkopf and Smola, "Learning with Kernels", 2002.
// Each iteration draws some unchosen points, and adds the one whose basis function lowers the residual trace most.
// Departure: the printed update of the inverse is garbled; this is the Cholesky form of Problem 10.6.
import { seededRandom, shuffleInPlace } from '../../../data/random.ts';
import { inner } from '../../../engine/kernel/kernel-algebra.ts';
import { range } from '../../../support/collections.ts';
import { Deadline } from '../../core/deadline.ts';
import { requireRoom } from '../../core/memory.ts';
import type { Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import type { Approximation } from '../approximation.ts';

/** A point whose residual is below this share of the largest K_tt is already in the span. */
const IN_SPAN = 1e-10;

/** Column j of K - Z Z'. */
function residualColumn({ kernel, columns }: Approximation, j: number, out: Float64Array): void {
  out.fill(0);
  kernel.loops.addRow(out.byteOffset, kernel.row(j), out.length, 1);
  for (const column of columns) kernel.loops.addRow(out.byteOffset, column.byteOffset, out.length, -column[j]);
  out.fill(0, kernel.points.length);
}

const PARAMETERS = {
  // The best of 59 is among the best 5% with probability 0.95.
  candidates: { about: 'Points tried in each iteration', default: 59, least: 1, integer: true },
  draw: { about: 'Seed of the random candidates', default: 1, least: 0, most: 2 ** 32 - 1, integer: true },
} as const satisfies Parameters;

function greedy(name: string, about: string, tried: number): Solver<Approximation> {
  return {
    name,
    about,
    monotone: true,
    parameters: { ...PARAMETERS, candidates: { ...PARAMETERS.candidates, default: tried } },
    metrics: { 'distinct-labels': { kind: 'count', about: 'Different labels among the chosen points' } },
    solve(task, run, { dataset, memory }) {
      const deadline = new Deadline(run);
      const { kernel, diagonal, arena } = task;
      const { candidates, draw } = run.settings.of(PARAMETERS);
      const random = seededRandom(draw);
      const labels = new Set<number>();
      let [trial, best] = [arena.floats(kernel.diagonal.length), arena.floats(kernel.diagonal.length)];
      run.report('distinct-labels', 0);
      while (task.mayGrow(run)) {
        const open = range(diagonal.length).filter((t) => diagonal[t] > IN_SPAN * kernel.largestDiagonal);
        let [chosen, bestGain] = [-1, 0];
        for (const j of shuffleInPlace(open, random).subarray(0, candidates)) {
          if (deadline.hasPassed()) break;
          residualColumn(task, j, trial);
          const gain = inner(trial, trial) / trial[j];
          if (gain > bestGain) [chosen, bestGain, best, trial] = [j, gain, trial, best];
        }
        if (chosen < 0) break;
        // The answer is a second copy of the columns.
        requireRoom(memory, 2 * (task.columns.length + 1) * diagonal.length, 'the columns so far, which rank limits');
        task.append(best, 1 / Math.sqrt(best[chosen]));
        run.report('distinct-labels', labels.add(dataset.labels[kernel.points[chosen]]).size);
      }
      return task.solution();
    },
  };
}

export const sgma: Solver<Approximation> = greedy(
  'sgma',
  'The best of a few random basis functions at a time',
  PARAMETERS.candidates.default,
);
export const sgmaRandom: Solver<Approximation> = greedy('sgma-random', 'Basis functions drawn at random', 1);
