/** A metric's kind decides how it is compared with a printed value (analysis/paper/verdict.ts). */
export const METRIC_KINDS = [
  'count',
  'objective',
  'support-vectors',
  'score',
  'loss',
  'ratio',
  'grid-point',
  'solver-error',
  'time',
  'time-ratio',
  'time-difference',
  'input',
] as const;

export type MetricKind = (typeof METRIC_KINDS)[number];

export interface Metric {
  readonly about: string;
  readonly kind: MetricKind;
  readonly unit?: string;
  /** Otherwise lower is better. */
  readonly higherIsBetter?: boolean;
  /** Neither way is better. */
  readonly isNeutral?: boolean;
  /** The value that means "no difference", about which colours diverge. */
  readonly centre?: number;
  /** It is the time, or derived from it. */
  readonly clocked?: boolean;
  /** What an experiment must have for this metric to be measured. */
  readonly needs?: 'test' | 'audit';
  /** The older name under which results hold it. */
  readonly storedAs?: string;
}

export type Metrics = Readonly<Record<string, Metric>>;
export type Measurements = Readonly<Record<string, number>>;

/** Newer than the first release. A user's own name takes their place, and their CSV columns come last. */
export const ADDED_METRICS: readonly string[] = [
  'iteration-work',
  'work',
  'conjugate-iterations',
  'cycle-patterns',
  'gap-checks',
  'partner-searches',
  'duality-gap-percent',
  'relative-bound-gap',
  'absolute-duality-gap',
  'relative-duality-gap',
  'plus-bias-accuracy',
  'plus-bias-mse',
  'free-support-vectors',
  'newton-rounds',
  'newton-steps',
  'mean-pair-accuracy',
  'mean-pair-training-accuracy',
];

/** One of the gaps that results hold as `duality-gap`, under a name that says which, and under that one. */
export function dualityGap(name: string, metric: Pick<Metric, 'about' | 'unit'>): Metrics {
  return {
    'duality-gap': { ...metric, kind: 'solver-error', about: `Another name for ${name}, under which it is stored` },
    [name]: { ...metric, kind: 'solver-error', storedAs: 'duality-gap' },
  };
}

export const COMMON_METRICS: Metrics = {
  iterations: { kind: 'count', about: 'Updates made; the final selection, which stops the solver, is not one' },
  objective: { kind: 'objective', about: 'The minimised objective, recomputed from the solution' },
  'kkt-gap': { kind: 'solver-error', about: 'The largest violation of optimality, recomputed from the solution' },
  time: {
    kind: 'time',
    unit: 's',
    clocked: true,
    about: 'Wall time of the fit, without loading, judging or prediction',
  },
  'training-rows': { kind: 'input', about: 'Rows that each fit trained on' },
  'test-rows': { kind: 'input', about: 'Rows that each fit was tested on' },
  parts: { kind: 'input', about: 'Fits in the cell; its other metrics are their means' },
  'objective-rise': {
    kind: 'solver-error',
    needs: 'audit',
    about: 'The largest relative rise of the objective in one iteration',
  },
  infeasibility: {
    kind: 'solver-error',
    needs: 'audit',
    about: 'The largest relative violation of a constraint by any iterate',
  },
};

export const KERNEL_METRICS: Metrics = {
  'kernel-evaluations': {
    kind: 'count',
    about: 'Entries of the rows that a cache of the declared size had to compute',
  },
  'kernel-rows': { kind: 'count', about: 'Kernel rows requested' },
  'cache-hits': { kind: 'count', higherIsBetter: true, about: 'Requested rows that the declared cache held' },
  'support-vectors': { kind: 'support-vectors', about: 'Training points with a non-zero coefficient' },
  bias: { kind: 'loss', isNeutral: true, about: 'The constant term of the decision function' },
};

/** For `split: { pairs: true }`, whose `accuracy` is that of the vote. */
export const PAIR_METRICS: Metrics = {
  'mean-pair-accuracy': {
    kind: 'score',
    unit: '%',
    higherIsBetter: true,
    needs: 'test',
    about: "The mean over the pairs of classes of the accuracy on the pair's own test rows",
  },
  'mean-pair-training-accuracy': {
    kind: 'score',
    unit: '%',
    higherIsBetter: true,
    about: 'The same on its own training rows',
  },
};

export const CLASSIFICATION_METRICS: Metrics = {
  accuracy: { kind: 'score', unit: '%', higherIsBetter: true, needs: 'test', about: 'Test rows classified correctly' },
  'error-rate': { kind: 'score', unit: '%', needs: 'test', about: 'Test rows classified wrongly' },
  'training-accuracy': { kind: 'score', unit: '%', higherIsBetter: true, about: 'Training rows classified correctly' },
  ...PAIR_METRICS,
};

export const REGRESSION_METRICS: Metrics = {
  mse: { kind: 'loss', needs: 'test', about: 'Mean squared error on the test rows' },
  mae: { kind: 'loss', needs: 'test', about: 'Mean absolute error on the test rows' },
  'training-mse': { kind: 'loss', about: 'Mean squared error on the training rows' },
};
