// Chunking, the baseline of Platt 1999, section 12.5: solve for the support vectors and the worst violators, recompute
// every output, and repeat. An iteration is one conjugate-gradient step. Like Platt's SMO it stops at a gap of 2 tol.
import { picked, range } from '../../../../support/collections.ts';
import { Deadline } from '../../../core/deadline.ts';
import type { Solver } from '../../../core/problem.ts';
import { Progress } from '../../../core/progress.ts';
import type { Parameters } from '../../../core/settings.ts';
import type { Dual } from '../../dual/dual.ts';
import { Coefficients, watchMultipliers } from '../heuristic/coefficients.ts';
import { entriesOf, freshOutputs, STORAGE_PARAMETERS } from '../heuristic/error-cache.ts';
import { ChunkHessian } from './chunk-hessian.ts';
import { extremesOf, minimiseChunk } from './projected-cg.ts';

const FIRST_THETA = 3e-10;

/** The support vectors, the maximal violating pair, and the worst violators of the threshold midway between that pair. */
function nextChunk({ dual, support }: Coefficients, v: Float64Array, pair: number[], size: number): Int32Array {
  const threshold = (v[pair[0]] + v[pair[1]]) / 2;
  const violation = (t: number): number => dual.y[t] * (v[t] - threshold);
  const worst = range(v.length)
    .filter((t) => !support.has(t) && violation(t) > dual.problem.tol)
    .sort((s, t) => violation(t) - violation(s) || s - t)
    .subarray(0, size);
  return Int32Array.from(new Set([...support.members.subarray(0, support.size), ...pair, ...worst])).sort();
}

const PARAMETERS = {
  chunk: { about: 'Violators that join the support vectors in each chunk', default: 500, least: 1, integer: true },
  ...STORAGE_PARAMETERS,
} as const satisfies Parameters;

export const pcgChunking: Solver<Dual> = {
  name: 'pcg-chunking',
  about: "Chunking with projected conjugate gradients: Platt's baseline",
  monotone: true,
  parameters: PARAMETERS,
  metrics: { chunks: { kind: 'count', about: 'Chunks solved' } },
  solve(dual, run, input) {
    const { tol, arena, z } = dual.problem;
    const { chunk } = run.settings.of(PARAMETERS);
    const entries = entriesOf(dual, run, input);
    const coefficients = new Coefficients(dual);
    const all = range(z.length);
    const descent = { objective: dual.objective, theta: FIRST_THETA };
    const progress = new Progress(run, { objective: () => descent.objective });
    const deadline = new Deadline(run);
    let hessian: ChunkHessian | undefined;
    watchMultipliers(dual, run);
    run.count('chunks', 0);
    while (!run.ending) {
      const outputs = freshOutputs(coefficients, entries);
      const v = z.map((target, t) => (deadline.hasPassed() ? 0 : target - outputs.at(t)));
      const { top, bottom, gap } = extremesOf(coefficients, all, v);
      if (run.ending || gap <= 2 * tol) break;
      const points = nextChunk(coefficients, v, [top, bottom], chunk);
      const chunkV = picked(v, points);
      const before = coefficients.values.slice();
      const current = new ChunkHessian(
        points,
        entries,
        arena,
        { memory: input.memory, check: deadline.check },
        hessian,
      );
      hessian = current;
      deadline.attempt(() => minimiseChunk(coefficients, current, chunkV, descent, progress));
      run.count('chunks');
      if (before.every((value, t) => value === coefficients.values[t])) run.end('stalled');
      // Each free point proposes a threshold. If they disagree, the chunk was solved too loosely.
      const proposed = chunkV.filter((_, place) => coefficients.free.has(points[place])).sort();
      if (proposed[proposed.length - 1] - proposed[0] > 2 * tol) descent.theta /= 3;
    }
    run.end('stopped');
    return dual.multipliers();
  },
};
