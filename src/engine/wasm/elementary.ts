// exp and log with the same bits on every machine.
import { type Loops, loopsFor } from './loops.ts';

let loaded: Loops | undefined;

function loops(): Loops {
  loaded ??= loopsFor('float64');
  return loaded;
}

export function exp(x: number): number {
  return loops().exponential(x);
}

export function log(x: number): number {
  return loops().logarithm(x);
}

/** log(1 + exp(x)), without overflow. */
export function softplus(x: number): number {
  return Math.max(x, 0) + loops().logOnePlus(exp(-Math.abs(x)));
}

/** 1 / (1 + exp(-x)) */
export function logistic(x: number): number {
  return 1 / (1 + exp(-x));
}
