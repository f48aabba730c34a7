import { dualityGap, type Metric, type Metrics, PAIR_METRICS } from '../core/metrics.ts';

function score(about: string): Metric {
  return { kind: 'score', unit: '%', higherIsBetter: true, needs: 'test', about };
}

export const STRUCTURAL_METRICS: Metrics = {
  iterations: { kind: 'count', about: 'Passes over the examples, with or without the oracle; the last one counts' },
  'oracle-calls': { kind: 'count', about: 'Loss-augmented searches, each for one example' },
  'inner-products': { kind: 'count', about: 'Products of a joint-feature difference or a cut with w or with another' },
  'primal-objective': { kind: 'objective', about: 'P at the weights; a lower bound if examples were truncated' },
  'dual-objective': { kind: 'objective', higherIsBetter: true, about: 'D, the negative of objective' },
  ...dualityGap('duality-gap-percent', { unit: '%', about: 'P - D as a share of P' }),
  'kkt-gap': { kind: 'solver-error', about: 'P - D in units of violation per example, which tol bounds' },
  'truncated-examples': { kind: 'count', about: 'Examples whose violated outputs were too many to sum' },
  'nonzero-weights': { kind: 'count', about: 'Weights above 1e-5 in size' },
  accuracy: score('Test tokens, rows or whole trees that are right'),
  'error-rate': { ...score('100 - accuracy'), higherIsBetter: false },
  'mean-pair-accuracy': PAIR_METRICS['mean-pair-accuracy'],
  'chunk-f1': score('F1 over the test chunks, where the tags are in a scheme such as IOB or BIOES'),
  'bracket-f1': score('F1 over the labelled phrases of the test trees'),
  'best-accuracy': score('With bestPass: the highest test accuracy after any pass'),
  'best-pass': { kind: 'count', needs: 'test', about: 'With bestPass: the first pass of the highest test accuracy' },
  'best-nonzero-weights': { kind: 'count', needs: 'test', about: 'With bestPass: the non-zero weights at that pass' },
  'joint-features': { kind: 'input', about: 'The number of weights' },
  classes: { kind: 'input', about: 'Classes or tags in the training file' },
  'training-tokens': { kind: 'input', about: 'Tokens that each fit trained on' },
  'grammar-rules': { kind: 'input', about: 'Rules in the training trees' },
  density: { kind: 'input', unit: '%', about: 'Features that are not zero, over all rows or tokens' },
};

/** For solvers that keep constraints. */
export const WORKING_SET_METRICS: Metrics = {
  'working-set-size': { kind: 'count', about: 'Outputs or cuts held at the end, the true outputs included' },
  'support-vectors': { kind: 'support-vectors', about: 'Wrong outputs or cuts with a multiplier above 0' },
};

export const CUTTING_PLANE_METRICS: Metrics = {
  ...WORKING_SET_METRICS,
  'largest-working-set': { kind: 'count', about: 'The most cuts held at any time' },
};
