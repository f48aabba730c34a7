import type { Value, Values } from '../problems/settings.ts';

export type Condition = Value | readonly Value[] | { readonly from?: number; readonly to?: number };

/** Conditions by name: `dataset`, `solver`, or a parameter; for printed figures also `table` and `metric`. */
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

export function anySelects(selections: readonly Selection[], place: Place): boolean {
  return selections.some((selection) => selects(selection, place));
}
