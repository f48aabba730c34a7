import type { Claim } from '../../experiment/experiment.ts';
import { selectsStrictly } from '../../experiment/selection.ts';
import type { Metrics } from '../../problems/core/metrics.ts';
import { groupBy, omit, unique } from '../../support/collections.ts';
import { formatNumber, formatValues } from '../../support/format.ts';
import { canonical } from '../../support/hash.ts';
import { overlap } from '../statistics/clock.ts';
import { type Evaluation, evaluate } from '../values/evaluate.ts';
import { isMeasured, type Observation, type Observations } from '../values/observations.ts';

export interface ClaimResult {
  readonly claim: Claim;
  /** Of the places that were checked. */
  readonly status: 'holds' | 'fails' | 'not-run';
  readonly checked: number;
  readonly total: number;
  /** Places where the noise of our clock could turn the answer. They are not among the checked. */
  readonly withinNoise: number;
  /** Of a claim that was judged by a cost: the same claim on our clock. */
  readonly onClock?: ClaimResult;
  readonly counterExamples: readonly string[];
  /** It rests on a result from other code or data. */
  readonly outdated: boolean;
}

/** `undefined`: not checked. Otherwise the counter-example, or '' if there is none. */
type Check = string | undefined | typeof WITHIN_NOISE;
const WITHIN_NOISE: unique symbol = Symbol('within the noise');

export function describePlace({ dataset, solver, axes }: Pick<Observation, 'dataset' | 'solver' | 'axes'>): string {
  return [dataset, solver, formatValues(axes, ', ')].filter((part) => part !== '').join(', ');
}

/** A run that ended at a limit does not bear a claim out. */
function checkPlace(place: Evaluation): Check {
  if (place.unfinished) return `${describePlace(place)}: ${place.missing}`;
  if (place.noise && place.noise.low !== place.noise.high && place.noise.low * place.noise.high <= 0)
    return WITHIN_NOISE;
  if (place.value !== 0) return place.value === undefined ? undefined : '';
  return `${describePlace(place)}: ${unique(place.inputs.map(({ label, value = 0 }) => `${label} = ${formatNumber(value)}`)).join(', ')}`;
}

function checkTrend(places: readonly Evaluation[], { direction, along }: NonNullable<Claim['trend']>): Check[] {
  const lines = groupBy(places, ({ dataset, solver, axes }) => canonical([dataset, solver, omit(axes, [along])]));
  return [...lines.values()].flatMap((line) => {
    const sorted = line.toSorted((a, b) => Number(a.axes[along]) - Number(b.axes[along]));
    return sorted.slice(1).map((place, index): Check => {
      const before = sorted[index];
      if (!isMeasured(before) || !isMeasured(place)) return undefined;
      if (overlap(before, place)) return WITHIN_NOISE;
      if (direction === 'rises' ? place.value >= before.value : place.value <= before.value) return '';
      return `${describePlace(place)}: ${formatNumber(place.value, 4)}, after ${formatNumber(before.value, 4)} at ${along}=${before.axes[along]}`;
    });
  });
}

export function checkClaim(claim: Claim, observations: Observations, metrics: Metrics): ClaimResult {
  const places = evaluate(claim.formula, claim.where, observations, metrics).filter(
    (place) => !claim.except.some((exception) => selectsStrictly(exception, place)),
  );
  const checks = claim.trend ? checkTrend(places, claim.trend) : places.map(checkPlace);
  const checked = checks.filter((check) => typeof check === 'string');
  const withinNoise = checks.filter((check) => check === WITHIN_NOISE).length;
  const counterExamples = checked.filter((check) => check !== '');
  // No more places than the claim may miss could never refute it.
  const status = checked.length <= claim.allow ? 'not-run' : counterExamples.length > claim.allow ? 'fails' : 'holds';
  const outdated = places.some((place) => place.outdated);
  return { claim, status, outdated, checked: checked.length, total: checks.length, withinNoise, counterExamples };
}
