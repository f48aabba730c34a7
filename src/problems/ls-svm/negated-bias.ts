// Yu, Ma and Li (2022) score sum alpha_i k(x_i, x) - b, as their Tables 7 and 8 show. The fit is the same with either
// sign, so one fit gives their scores and the right ones.
import { CLASSIFICATION_METRICS, type Measurements, type Metrics, REGRESSION_METRICS } from '../core/metrics.ts';
import type { Parameters } from '../core/settings.ts';

export const NEGATED_BIAS = {
  negatedBias: {
    about: 'Predict with -b, a slip of Yu, Ma and Li; plus-bias-accuracy and plus-bias-mse keep the right scores',
    default: false,
  },
} as const satisfies Parameters;

const KEPT: Metrics = { accuracy: CLASSIFICATION_METRICS.accuracy, mse: REGRESSION_METRICS.mse };

export const PLUS_BIAS_METRICS: Metrics = Object.fromEntries(
  Object.entries(KEPT).map(([name, metric]) => [
    `plus-bias-${name}`,
    { ...metric, about: `Only with negatedBias: the ${name} of the same fit, predicting with +b` },
  ]),
);

/** `scoresWith` scores the model's expansion with a given bias. */
export function negatedBiasScores(scoresWith: (bias: number) => Measurements, bias: number): Measurements {
  const right = Object.entries(scoresWith(bias)).filter(([name]) => name in KEPT);
  return { ...scoresWith(-bias), ...Object.fromEntries(right.map(([name, value]) => [`plus-bias-${name}`, value])) };
}
