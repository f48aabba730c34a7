import { omit } from '../support/collections.ts';
import type { Outcome } from './records.ts';

/** Times may differ from run to run, and so may whatever a time limit cut short. */
export function isRepeatable({ status }: Outcome): boolean {
  return status !== 'time-limit' && status !== 'failed';
}

function valuesOf({ status, metrics, spread = {}, trace = {} }: Outcome): Map<string, string> {
  const named = (prefix: string, values: Readonly<Record<string, unknown>>): [string, string][] =>
    Object.entries(omit(values, ['time'])).map(([name, value]) => [`${prefix}${name}`, `${value}`]);
  return new Map([
    ...named('', { status, ...metrics }),
    ...named('the spread of ', spread),
    ...named('the trace of ', trace),
  ]);
}

export interface Difference {
  readonly name: string;
  readonly first: string;
  /** Undefined if the second has no such value. */
  readonly second?: string;
}

/** The values of `first` that `second` does not have, to the bit. A number's text says all of its bits. */
export function differences(first: Outcome, second: Outcome): Difference[] {
  const theirs = valuesOf(second);
  return [...valuesOf(first)]
    .map(([name, value]) => ({ name, first: value, second: theirs.get(name) }))
    .filter((one) => one.first !== one.second);
}

export function describeDifference({ name, first, second = 'missing' }: Difference): string {
  return name.startsWith('the trace') ? `${name} differs` : `${name} is ${first} and ${second}`;
}
