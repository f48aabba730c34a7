import { parseDecimal } from '../data/formats/text.ts';
import type { Value, Values } from '../problems/core/settings.ts';
import { listOf } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';

export type Condition = Value | readonly Value[] | { readonly from?: number; readonly to?: number };

/** Conditions by name: `dataset`, `solver`, or a parameter; for printed values also `table` and `metric`. */
export type Selection = Readonly<Record<string, Condition>>;

/** A place in an experiment's grid. A value that belongs to no one data set or solver has '' there. */
export interface Place {
  readonly dataset: string;
  readonly solver: string;
  /** Every setting in force, defaults included. */
  readonly parameters: Values;
}

/** Printed settings are rounded, and grids are computed. */
export function sameValue(a: Value, b: Value): boolean {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) <= 1e-9 * Math.abs(a);
  return `${a}` === `${b}`;
}

function meets(value: Value, condition: Condition): boolean {
  if (Array.isArray(condition)) return condition.some((wanted) => sameValue(value, wanted));
  if (typeof condition !== 'object') return sameValue(value, condition);
  const { from = Number.NEGATIVE_INFINITY, to = Number.POSITIVE_INFINITY } = condition as {
    from?: number;
    to?: number;
  };
  return sameValue(value, Math.min(to, Math.max(from, Number(value))));
}

/** A condition on a parameter that the place does not have is met: it does not concern that solver. */
export function selects(selection: Selection | undefined, place: Place, extra: Values = {}): boolean {
  return Object.entries(selection ?? {}).every(([name, condition]) => {
    const value = name === 'dataset' || name === 'solver' ? place[name] : (extra[name] ?? place.parameters[name]);
    return value === undefined || meets(value, condition);
  });
}

/** For an exception, which must not reach a place that lacks what it names. */
export function selectsStrictly(selection: Selection, place: Place): boolean {
  const has = (name: string): boolean => name === 'dataset' || name === 'solver' || name in place.parameters;
  return Object.keys(selection).every(has) && selects(selection, place);
}

export function anySelects(selections: readonly Selection[], place: Place): boolean {
  return selections.some((selection) => selects(selection, place));
}

/** Splits at each `separator` that has no backslash before it. */
function pieces(text: string, separator: string): string[] {
  return text.match(new RegExp(`(?:\\\\.|[^${separator}])+`, 'gs')) ?? [text];
}

/** Reads the text of --only. */
export function parseSelection(text: string): Selection {
  const conditions = pieces(text, ';').map((condition) => {
    const [, name, list] = /^\s*(\w+)\s*=(.+)$/s.exec(condition) ?? [];
    if (!name) throw new InputError(`--only takes NAME=VALUE pairs such as "dataset=heart;C=1,10", not "${condition}"`);
    const values = pieces(list, ',').map((value) => value.trim().replace(/\\([\\,;])/g, '$1'));
    if (name === 'timed') return [name, values[0] !== 'false'];
    return [
      name,
      name === 'dataset' || name === 'solver' ? values : values.map((value) => parseDecimal(value) ?? value),
    ];
  });
  return Object.fromEntries(conditions);
}

/** The text that `parseSelection` reads back. */
export function formatSelection(selection: Readonly<Record<string, Value | readonly Value[]>>): string {
  const escaped = (value: Value): string => `${value}`.replace(/[\\,;]/g, '\\$&');
  return Object.entries(selection)
    .map(([name, values]) => `${name}=${listOf(values).map(escaped).join(',')}`)
    .join(';');
}
