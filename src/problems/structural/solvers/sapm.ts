// The sequential alternating proximal method for the elastic net: SDM's step with a proximal term, then a step on beta.
// Balamurugan, Shevade and Babu, "Sequential alternating proximal method for scalable sparse structural SVMs", 2012;
// Algorithm 2, and with one beta step a pass, Algorithm 1.
// Departures: (IV.13) and (IV.14) are generalised from mu = nu = 1. Outputs without mass are dropped, and left out of
// the test (IV.16), which could otherwise never pass. Beta must have settled too, which that test does not imply.
import type { Solver } from '../../core/problem.ts';
import type { Parameters } from '../../core/settings.ts';
import { RUN_PARAMETERS, type Run } from '../../core/solver-run.ts';
import type { Margins } from '../margins.ts';
import { WORKING_SET_METRICS } from '../metrics.ts';
import { ELASTIC_NET } from '../objective.ts';
import { reportSets, Simplex } from './example-dual.ts';
import { ProximalWeights } from './proximal-weights.ts';
import { visit } from './sdm.ts';

const PARAMETERS = {
  ...ELASTIC_NET,
  mu: { about: 'The proximal weight of alpha', default: 0.01, least: 0 },
  nu: { about: 'The proximal weight of beta', default: 0.01, least: 0 },
} as const satisfies Parameters;

function descentAudit(weights: ProximalWeights, run: Run): () => void {
  let [last, largestRise] = [0, 0];
  return () => {
    const F = weights.objective();
    largestRise = Math.max(largestRise, (F - last) / Math.max(1, Math.abs(F)));
    last = F;
    run.report('joint-objective-rise', largestRise);
  };
}

function alternate(task: Margins, run: Run, betaSteps: 'each example' | 'each pass'): Float64Array {
  const { c, tol } = task.objective;
  const { mu, nu } = run.settings.of(PARAMETERS);
  // The paper's multipliers sum to 1, and ours to c.
  const ridge = mu / c;
  const weights = new ProximalWeights(task, nu);
  const sets = Array.from({ length: task.n }, () => new Simplex(task));
  const audit = run.settings.of(RUN_PARAMETERS).audit ? descentAudit(weights, run) : undefined;
  for (let isOptimal = false; !isOptimal && task.nextPass(run); ) {
    isOptimal = true;
    for (const [i, V] of sets.entries()) {
      if (task.deadline.hasPassed()) break;
      const moved = visit(task, i, V, weights.w, ridge);
      for (const constraint of moved ?? []) weights.follow(constraint);
      V.prune(1);
      if (moved) isOptimal = false;
      if (betaSteps === 'each example' || i === task.n - 1) weights.step();
    }
    isOptimal &&= weights.lag() < tol;
    if (audit) run.offClock(audit);
  }
  reportSets(
    run,
    sets.map(({ members }) => members),
  );
  return task.finish(run);
}

export const sapm: Solver<Margins> = {
  name: 'sapm',
  about: 'The sequential alternating proximal method for the elastic net',
  // What never rises is the objective in alpha and beta. The judge takes the best beta, which the solver only nears.
  monotone: false,
  parameters: PARAMETERS,
  metrics: {
    ...WORKING_SET_METRICS,
    'joint-objective-rise': {
      kind: 'solver-error',
      needs: 'audit',
      about: 'The largest relative rise, in one pass, of the objective in alpha and beta',
    },
  },
  solve: (task, run) => alternate(task, run, 'each example'),
};

export const sapmBatch: Solver<Margins> = {
  ...sapm,
  name: 'sapm-batch',
  about: 'SAPM with one step on beta after each pass',
  solve: (task, run) => alternate(task, run, 'each pass'),
};
