// A solver says which forms of the problem it solves, and which stopping rules it knows, through these settings.
import type { Choice, Parameters } from '../core/settings.ts';

/**
 * biased: the classical LS-SVM, whose multipliers sum to 0. bias-free: b = 0 and no constraint. relaxed: the primal
 * pays A b^2 / 2, which adds 1/A to every entry of Q. squared-hinge: relaxed, with y_t alpha_t >= 0.
 */
export type Form = 'biased' | 'bias-free' | 'relaxed' | 'squared-hinge';

/** What `tol` bounds; see stopping.ts. */
export type StopRule = 'violation' | 'pair' | 'duality-gap' | 'absolute-duality-gap' | 'rms';

/** The first form is the default. */
export function forms(...choices: Form[]): { readonly form: Choice<Form> } {
  return { form: { about: 'How the bias enters the problem', choices, default: choices[0] } };
}

/** Every solver knows `violation`, the default. */
export function stopRules(...others: StopRule[]): { readonly stop: Choice<StopRule> } {
  return { stop: { about: 'What tol bounds', choices: ['violation', ...others], default: 'violation' } };
}

export const BIAS_PENALTY = {
  A: { about: 'The penalty on the squared bias', default: 10_000, above: 0 },
} as const satisfies Parameters;
