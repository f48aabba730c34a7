import type { Cell } from '../../experiment/cell.ts';
import type { Reference } from '../../experiment/formula.ts';
import type { Place } from '../../experiment/selection.ts';
import type { Status } from '../../problems/core/fit.ts';
import type { Values } from '../../problems/core/settings.ts';
import { remember } from '../../support/collections.ts';
import type { ClockNoise } from '../statistics/clock.ts';

/** Two reasons for a missing value begin so. */
export const OUTSIDE_PROFILE = 'outside this profile';
export const UNAVAILABLE = 'data unavailable';

/** Of a reference result that was computed again here: whether the bits are the same. */
export type Recomputed = 'confirmed' | 'different';

/** One metric at one place of an experiment, or why it has no value there. */
export interface Observation extends Place {
  readonly metric: string;
  /** The parameters that tell it from the others of its series. */
  readonly axes: Values;
  /** Of a derived value: the solvers whose results went in. */
  readonly solvers?: readonly string[];
  /** Of a measured value: its cell. */
  readonly cell?: Cell;
  /** Of a derived value: what it is computed from. */
  readonly sources?: readonly Observation[];
  readonly value?: number;
  readonly spread?: number;
  /** Of a time, or a value derived from times. */
  readonly noise?: ClockNoise;
  /** It rests on a result from other code or data. */
  readonly outdated?: boolean;
  /** It rests on a fit that ended by its own rule, short of the experiment's tolerance. */
  readonly unsolved?: boolean;
  /** It rests on a count that a user's program reported. */
  readonly selfReported?: boolean;
  readonly onThisMachine?: Recomputed;
  readonly missing?: string;
  /** Of a run that did not finish: its status, and what it had reached. */
  readonly unfinished?: {
    readonly status: Status;
    readonly value?: number;
    /** The value if the costs of the runs that a limit cut short had grown without end. */
    readonly ifEndless?: number;
  };
}

/** The observations of one metric, solver and data set. They share their axes. */
interface Series {
  readonly axes: readonly string[];
  readonly byPlace: Map<string, Observation>;
}

export function isMeasured<Item extends Observation>(
  observation: Item,
): observation is Item & { readonly value: number } {
  return observation.value !== undefined;
}

/**
 * Why a value derived from `inputs` is missing, if it is. An input that was never run is named before one at a limit,
 * since it could still change the answer.
 */
export function lackOf(
  inputs: readonly Observation[],
  valueWith: (inputs: readonly (Observation & { readonly value: number })[]) => number | undefined,
): Pick<Observation, 'missing' | 'unfinished'> | undefined {
  const lacking = inputs.filter((one) => !isMeasured(one));
  if (lacking.length === 0) return undefined;
  const { missing, unfinished } = lacking.find((one) => one.unfinished?.ifEndless === undefined) ?? lacking[0];
  if (!unfinished) return { missing, unfinished };
  const endless = inputs.map((one) => ({ ...one, value: one.value ?? one.unfinished?.ifEndless }));
  const ifEndless = endless.every(isMeasured) ? valueWith(endless) : undefined;
  return { missing, unfinished: { status: unfinished.status, ifEndless } };
}

/** What a derived value inherits. */
export function doubtsOf(
  inputs: readonly Observation[],
): Pick<Observation, 'outdated' | 'unsolved' | 'selfReported' | 'onThisMachine'> {
  const states = inputs.filter(({ cell, sources }) => cell ?? sources).map(({ onThisMachine }) => onThisMachine);
  return {
    outdated: inputs.some((one) => one.outdated),
    unsolved: inputs.some((one) => one.unsolved),
    selfReported: inputs.some((one) => one.selfReported),
    onThisMachine: states.includes('different') ? 'different' : states.includes(undefined) ? undefined : states[0],
  };
}

/** The cells' own observations that these values lack. */
export function lackedBy(observations: readonly Observation[], found: Observation[] = []): Observation[] {
  for (const one of observations) {
    if (isMeasured(one)) continue;
    if (one.sources) lackedBy(one.sources, found);
    else found.push(one);
  }
  return found;
}

function placeKey(names: readonly string[], values: Values): string {
  let key = '';
  for (const name of names) key += `${values[name] ?? ''}\t`;
  return key;
}

export class Observations {
  /** By metric, solver and data set. */
  private readonly series = new Map<string, Map<string, Map<string, Series>>>();

  add(observation: Observation): void {
    const { metric, solver, dataset, axes } = observation;
    const bySolver = remember(this.series, metric, () => new Map<string, Map<string, Series>>());
    const byDataset = remember(bySolver, solver, () => new Map<string, Series>());
    const series = remember(byDataset, dataset, (): Series => ({ axes: Object.keys(axes), byPlace: new Map() }));
    series.byPlace.set(placeKey(series.axes, axes), observation);
  }

  /** A view of the other metrics, to which those can be added anew. */
  without(metrics: readonly string[]): Observations {
    const rest = new Observations();
    for (const [metric, bySolver] of this.series) if (!metrics.includes(metric)) rest.series.set(metric, bySolver);
    return rest;
  }

  /** '' among them means that the metric belongs to no one solver. */
  solversOf(metric: string): string[] {
    return [...(this.series.get(metric)?.keys() ?? [])];
  }

  list(metric: string, solver?: string, dataset?: string): Observation[] {
    const pick = <Item>(map: Map<string, Item> | undefined, key: string | undefined): Item[] =>
      key === undefined ? [...(map?.values() ?? [])] : ([map?.get(key) ?? []].flat() as Item[]);
    return pick(this.series.get(metric), solver)
      .flatMap((byDataset) => pick(byDataset, dataset))
      .flatMap(({ byPlace }) => [...byPlace.values()]);
  }

  /** The same metric and place as an observation from another set. */
  counterpart(observation: Observation): Observation | undefined {
    return this.find({ name: observation.metric }, observation);
  }

  /** The referenced metric where `place` is. A value of no one solver or data set is seen from all. */
  find({ name, solver }: Reference, place: Place): Observation | undefined {
    const bySolver = this.series.get(name);
    const byDataset = bySolver?.get(solver ?? place.solver) ?? bySolver?.get('');
    const series = byDataset?.get(place.dataset) ?? byDataset?.get('');
    return series?.byPlace.get(placeKey(series.axes, place.parameters));
  }
}
