// Flake and Lawrence, "Efficient SVM regression training with SMO", 2002: Platt's sweeps on one signed multiplier per
// point, with the cache, the three heuristics and the decomposition of section 4. The output is the expansion plus b.
// As in Platt's SMO, `tol` allows a gap of 2 tol. Departures from the paper:
// - Thresholds (17) and (18) put a free point in the middle of the tube. Here it lies on the edge, as (16) demands,
//   unless `midThreshold` is set.
// - Platt's choice of partner compares errors from that edge too, unless `rawErrors` is set. Raw errors differ by
//   2 epsilon at the optimum.
// - `best` scores every free partner. The text says cached ones, but the paper's results do not depend on the cache.
// - The least step shrinks with multipliers below 1, and a pair of equal points may step if that lowers the objective.
import { seededRandom } from '../../../../data/random.ts';
import { Deadline } from '../../../core/deadline.ts';
import { requireRoom } from '../../../core/memory.ts';
import type { FitInput, Solver } from '../../../core/problem.ts';
import type { Parameters } from '../../../core/settings.ts';
import type { Run } from '../../../core/solver-run.ts';
import { type Dual, TAU } from '../../dual/dual.ts';
import { TUBE } from '../../epsilon-svr/problem.ts';
import { cleverOutputs } from './clever-outputs.ts';
import { Coefficients, endWithoutSteps, watchMultipliers } from './coefficients.ts';
import { nextSubset } from './descents.ts';
import { EntryCache } from './entry-cache.ts';
import { errorCache, summedOutputs } from './error-cache.ts';
import { bestLambda, objectiveChange, type SignedPair } from './signed-step.ts';
import { leastOf, SEED_PARAMETERS, sweep, tryEach } from './sweeps.ts';

/** Section 3.3: the square root of the machine epsilon. */
const LEAST_STEP: number = 2 ** -26;

const SIZE = { default: 0, least: 0, integer: true };

const PARAMETERS = {
  lazy: { about: 'Search all points for a partner only during full sweeps', default: false },
  best: { about: 'First try the free partner that lowers the objective most', default: false },
  clever: { about: 'Update an output only when it is needed', default: false },
  cache: { ...SIZE, most: 10_000, about: 'Points among which kernel entries are cached; 0 for no cache' },
  subset: { ...SIZE, about: 'Points in each subproblem; 0 for no decomposition' },
  midThreshold: { about: "The printed threshold, which puts a free point in the tube's middle", default: false },
  rawErrors: { about: "Without best: Platt's own choice of partner, which ignores the tube", default: false },
  ...SEED_PARAMETERS,
} as const satisfies Parameters;

function solve(dual: Dual, run: Run, { dataset, memory }: FitInput): Float64Array {
  const { C, kernel } = dual;
  const { tol, arena } = dual.problem;
  const { epsilon } = run.settings.of(TUBE);
  const {
    lazy,
    best,
    clever,
    cache: cacheSize,
    subset: subsetSize,
    midThreshold,
    rawErrors,
    seed,
  } = run.settings.of(PARAMETERS);
  const edge = midThreshold ? 0 : epsilon;
  const random = seededRandom(seed);
  const y = Float64Array.from(kernel.points, (row) => dataset.labels[row]);
  const coefficients = new Coefficients(dual);
  const { values: lambda, free, scope } = coefficients;
  const uncached = kernel.entries('sparse');
  const cached = Math.min(cacheSize, y.length);
  requireRoom(memory, cached * cached, `a cache of ${cached} points`);
  const cache = cacheSize > 0 ? new EntryCache(uncached, y.length, cacheSize, arena) : undefined;
  const entries = cache ?? uncached;
  const outputs = clever
    ? cleverOutputs(coefficients, entries)
    : errorCache(coefficients, entries, summedOutputs(coefficients, entries));
  const deadline = new Deadline(run);
  let b = 0;
  const error = (t: number): number => outputs.at(t) + b - y[t];
  const rising = (t: number, E: number): number =>
    lambda[t] < C ? -E - (lambda[t] >= 0 ? epsilon : -epsilon) : Number.NEGATIVE_INFINITY;
  const falling = (t: number, E: number): number =>
    lambda[t] > -C ? E + (lambda[t] > 0 ? epsilon : -epsilon) : Number.NEGATIVE_INFINITY;
  const pairOf = (u: number, v: number, slope: number, Kuv: number): SignedPair => ({
    lambdaU: lambda[u],
    lambdaV: lambda[v],
    slope,
    eta: Math.max(TAU, dual.diagonal(u) + dual.diagonal(v) - 2 * Kuv),
  });

  /** Also true at a limit, so that the search ends. */
  function takeStep(u: number, v: number, Ev: number): boolean {
    if (u === v) return false;
    if (deadline.hasPassed()) return true;
    const Eu = error(u);
    const Kuv = entries.at(v, u);
    const pair = pairOf(u, v, Eu - Ev, Kuv);
    const scale = Math.abs(lambda[u]) + Math.abs(lambda[v]);
    const newV = coefficients.snap(bestLambda(pair, epsilon, C), scale);
    if (Math.abs(newV - lambda[v]) < LEAST_STEP * Math.min(1, scale)) return false;
    if (objectiveChange(pair, epsilon, newV) >= (pair.eta > TAU ? 0 : -TAU)) return false;
    if (!run.next()) return true;
    const newU = coefficients.snap(lambda[u] + lambda[v] - newV, scale);
    const [p, q] = [newU - lambda[u], newV - lambda[v]];
    coefficients.set(u, newU);
    coefficients.set(v, newV);
    outputs.changed(u, p);
    outputs.changed(v, q);
    const bu = b - (Eu + p * dual.diagonal(u) + q * Kuv) - edge * Math.sign(newU);
    const bv = b - (Ev + p * Kuv + q * dual.diagonal(v)) - edge * Math.sign(newV);
    b = free.has(u) === free.has(v) ? (bu + bv) / 2 : free.has(u) ? bu : bv;
    return true;
  }

  function firstChoice(v: number, Ev: number): number {
    if (!best) {
      if (rawErrors) return leastOf(free, (u) => -Math.abs(error(u) - Ev));
      const side = falling(v, Ev) > tol ? 1 : -1;
      return leastOf(free, (u) => side * (error(u) + epsilon * Math.sign(lambda[u])));
    }
    // A copy, since the outputs make requests of their own.
    const Kv = entries.read(v, free.members, free.size).slice(0, free.size);
    return leastOf(free, (u, place) => {
      if (u === v) return Number.POSITIVE_INFINITY;
      const pair = pairOf(u, v, error(u) - Ev, Kv[place]);
      return objectiveChange(pair, epsilon, bestLambda(pair, epsilon, C));
    });
  }

  function examine(v: number, isFull: boolean): boolean {
    if (cache) cache.workingSet = isFull ? undefined : free;
    const Ev = error(v);
    if (Math.max(rising(v, Ev), falling(v, Ev)) <= tol) return false;
    const step = (u: number): boolean => takeStep(u, v, Ev);
    const first = free.size > 1 ? firstChoice(v, Ev) : -1;
    if ((first >= 0 && step(first)) || tryEach(free, random, step)) return true;
    return (isFull || !lazy) && tryEach(scope, random, step);
  }

  watchMultipliers(dual, run);
  if (subsetSize === 0) sweep(coefficients, run, examine);
  for (let before = -1; subsetSize > 0 && run.iterations > before && !run.ending; ) {
    before = run.iterations;
    // This also brings the stored output of every point that the subset may free up to date.
    const errors = y.map((_, t) => (deadline.hasPassed() ? 0 : error(t)));
    const descents = { rising: errors.map((E, t) => rising(t, E)), falling: errors.map((E, t) => falling(t, E)) };
    const subset = nextSubset(coefficients, descents, subsetSize, random);
    coefficients.restrict((t) => subset.has(t));
    sweep(coefficients, run, examine);
  }
  // The printed threshold leaves violators by design.
  if (midThreshold) run.end('stopped');
  else endWithoutSteps(dual, run);
  return dual.multipliers();
}

export const flakeSmo: Solver<Dual> = {
  name: 'flake-smo',
  about: "Flake and Lawrence's SMO on signed multipliers, with Platt's heuristics",
  monotone: true,
  parameters: PARAMETERS,
  solve,
};

export const flakeSmoAll: Solver<Dual> = {
  ...flakeSmo,
  name: 'flake-smo-all',
  about: 'flake-smo with lazy loops, best steps and clever outputs',
  parameters: {
    ...PARAMETERS,
    lazy: { ...PARAMETERS.lazy, default: true },
    best: { ...PARAMETERS.best, default: true },
    clever: { ...PARAMETERS.clever, default: true },
  },
};
