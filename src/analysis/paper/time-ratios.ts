// A printed time as a ratio to its table's baseline: in the paper, by the model, and on our clock.
import type { Experiment, Publication } from '../../experiment/experiment.ts';
import { metricFor, type PublishedValue } from '../../experiment/published.ts';
import { COMMON_METRICS } from '../../problems/core/metrics.ts';
import { isWithinNoise, overlap } from '../statistics/clock.ts';
import { isMeasured, type Observation, type Observations } from '../values/observations.ts';
import { placesOf, unitSize } from './locate.ts';

/** Each is a solver's cost over the baseline's. */
export interface TimeRatios {
  /** The two solvers, by the paper's names where it prints their times. */
  readonly solver: string;
  readonly baseline: string;
  /** The paper prints this comparison itself, as a ratio or a saving. */
  readonly isRestated: boolean;
  readonly printed: number;
  readonly modelled?: number;
  readonly measured?: number;
  readonly withinNoise: boolean;
}

type RatioFinder = (published: PublishedValue, observation: Observation | undefined) => TimeRatios | undefined;

function positive(ratio: number): number | undefined {
  return ratio > 0 && Number.isFinite(ratio) ? ratio : undefined;
}

function quotient(own: Observation | undefined, other: Observation | undefined): number | undefined {
  return positive((own?.value ?? Number.NaN) / (other?.value ?? Number.NaN));
}

function seconds(published: PublishedValue): number {
  return Number(published.text) * unitSize(published, COMMON_METRICS.time);
}

export function timeRatios(
  { derived, metrics }: Experiment,
  publication: Publication,
  observations: Observations,
  model: Observations | undefined,
): RatioFinder {
  const modelAt = (place: Observation | undefined): Observation | undefined => place && model?.counterpart(place);
  const baselineOf = new Map([...publication.baselines].map(([{ table }, { solver }]) => [table, solver]));
  const printedNames = new Map(
    [...publication.baselines.keys()].map(({ solver }) => [publication.solvers[solver] ?? solver, solver]),
  );
  const printedName = (ours: string): string => printedNames.get(ours) ?? ours;

  function ofTime(published: PublishedValue, baseline: PublishedValue, own?: Observation): TimeRatios | undefined {
    const printed = positive(seconds(published) / seconds(baseline));
    if (baseline === published || printed === undefined) return undefined;
    const places = placesOf(baseline, publication, observations);
    const other = places.length === 1 ? places[0] : undefined;
    return {
      ...{ solver: published.solver, baseline: baseline.solver, isRestated: false, printed },
      modelled: quotient(modelAt(own), modelAt(other)),
      measured: quotient(own, other),
      withinNoise:
        own !== undefined && other !== undefined && isMeasured(own) && isMeasured(other) && overlap(own, other),
    };
  }

  function ofComparison(published: PublishedValue, own?: Observation): TimeRatios | undefined {
    const name = metricFor(publication, published);
    const { compares } = derived.find((one) => one.name === name) ?? {};
    if (!compares || !metrics[name].clocked) return undefined;
    const pair = [compares.of ? printedName(compares.of) : published.solver, printedName(compares.against)];
    const isInverse = pair[0] === baselineOf.get(published.table);
    const [solver, baseline] = isInverse ? pair.toReversed() : pair;
    const ratioOf = (value = Number.NaN): number | undefined =>
      positive((compares.by === 'ratio' ? value : 1 - value / 100) ** (isInverse ? -1 : 1));
    const printed = ratioOf(Number(published.text) * unitSize(published, metrics[name]));
    if (printed === undefined) return undefined;
    return {
      ...{ solver, baseline, isRestated: true, printed },
      modelled: ratioOf(modelAt(own)?.value),
      measured: ratioOf(own?.value),
      withinNoise: own !== undefined && isWithinNoise(own, metrics[name]),
    };
  }

  return (published, observation) => {
    const baseline = publication.baselines.get(published);
    return baseline ? ofTime(published, baseline, observation) : ofComparison(published, observation);
  };
}
