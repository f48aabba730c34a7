import type { Claim } from '../../experiment/experiment.ts';
import { selectsStrictly } from '../../experiment/selection.ts';
import type { Metrics } from '../../problems/core/metrics.ts';
import { groupBy, omit, unique } from '../../support/collections.ts';
import { formatNumber, formatValues } from '../../support/format.ts';
import { canonical } from '../../support/hash.ts';
import { overlap } from '../statistics/clock.ts';
import { evaluate } from '../values/evaluate.ts';
import { isMeasured, type Observation, type Observations } from '../values/observations.ts';

export const CLAIM_STATUSES = ['holds', 'holds-so-far', 'fails', 'not-run'] as const;

/** `undefined`: not checked. Otherwise the counter-example, or '' if there is none. */
type Outcome = string | undefined | typeof WITHIN_NOISE;
const WITHIN_NOISE: unique symbol = Symbol('within the noise');

interface Check {
  /** The same in every experiment that makes this very check. */
  readonly key: string;
  readonly outcome: Outcome;
  readonly reads: readonly Observation[];
}

export interface ClaimResult {
  readonly claim: Claim;
  /** It `holds` only if every place was checked. */
  readonly status: (typeof CLAIM_STATUSES)[number];
  readonly checked: number;
  readonly total: number;
  /** Places where the noise of our clock could turn the answer. They are not among the checked. */
  readonly withinNoise: number;
  /** Of a claim that was judged by a cost: the same claim on our clock. */
  readonly onClock?: ClaimResult;
  readonly counterExamples: readonly string[];
  /** It rests on a result from other code or data. */
  readonly outdated: boolean;
  readonly checks: readonly Check[];
}

export function describePlace({ dataset, solver, axes }: Pick<Observation, 'dataset' | 'solver' | 'axes'>): string {
  return [dataset, solver, formatValues(axes, ', ')].filter((part) => part !== '').join(', ');
}

/** A value that is taken over all places has no place to name. */
function atPlace(place: Pick<Observation, 'dataset' | 'solver' | 'axes'>, text: string): string {
  return [describePlace(place), text].filter((part) => part !== '').join(': ');
}

/** The claim compares solvers, and would be true if the one that ended at a limit had gone on for ever. */
export function isRivalAtLimit({ unfinished, solvers = [] }: Observation): boolean {
  return Boolean(unfinished?.ifEndless) && unique(solvers).length > 1;
}

/** A run that did not finish bears no claim out. It counts against one, unless it is the rival that is said to cost more. */
function outcomeAt(place: Observation, { formula }: Claim, metrics: Metrics): Outcome {
  if (place.unfinished) return isRivalAtLimit(place) ? undefined : atPlace(place, `${place.missing}`);
  if (place.noise && place.noise.low !== place.noise.high && place.noise.low * place.noise.high <= 0)
    return WITHIN_NOISE;
  if (place.value !== 0) return place.value === undefined ? undefined : '';
  const inputs = formula.references
    .filter(({ name }) => name in metrics)
    .map(
      ({ name, solver }, k) =>
        `${solver ? `${name}[${solver}]` : name} = ${formatNumber(place.sources?.[k].value ?? 0)}`,
    );
  return atPlace(place, unique(inputs).join(', '));
}

type Trend = NonNullable<Claim['trend']>;

function outcomeOfStep(before: Observation, place: Observation, { direction, along, strictly }: Trend): Outcome {
  if (!isMeasured(before) || !isMeasured(place)) return undefined;
  if (overlap(before, place)) return WITHIN_NOISE;
  const gain = direction === 'rises' ? place.value - before.value : before.value - place.value;
  if (place.value === before.value ? !strictly : gain > 0) return '';
  return atPlace(
    place,
    `${formatNumber(place.value, 4)}, after ${formatNumber(before.value, 4)} at ${along}=${before.axes[along]}`,
  );
}

function keyOf(place: Observation): string {
  return `${place.metric}\t${describePlace(place)}`;
}

function checkTrend(places: readonly Observation[], trend: Trend): Check[] {
  const { along } = trend;
  const lines = groupBy(places, ({ dataset, solver, axes }) => canonical([dataset, solver, omit(axes, [along])]));
  return [...lines.values()].flatMap((line) => {
    const sorted = line.toSorted((a, b) => Number(a.axes[along]) - Number(b.axes[along]));
    return sorted.slice(1).map((place, index) => ({
      key: keyOf(place),
      outcome: outcomeOfStep(sorted[index], place, trend),
      reads: [sorted[index], place],
    }));
  });
}

function resultOf(claim: Claim, checks: readonly Check[]): ClaimResult {
  const checked = checks.map(({ outcome }) => outcome).filter((outcome) => typeof outcome === 'string');
  const counterExamples = checked.filter((outcome) => outcome !== '');
  const held = checked.length < checks.length ? 'holds-so-far' : 'holds';
  return {
    ...{ claim, checks, counterExamples, checked: checked.length, total: checks.length },
    // No more places than the claim may miss could never refute it.
    status: checked.length <= claim.allow ? 'not-run' : counterExamples.length > claim.allow ? 'fails' : held,
    withinNoise: checks.filter(({ outcome }) => outcome === WITHIN_NOISE).length,
    outdated: checks.some(({ reads }) => reads.some(({ outdated }) => outdated)),
  };
}

export function checkClaim(claim: Claim, observations: Observations, metrics: Metrics): ClaimResult {
  const places = evaluate(claim.formula, claim.where, observations, metrics).filter(
    (place) => !claim.except.some((exception) => selectsStrictly(exception, place)),
  );
  const checkAt = (place: Observation): Check => ({
    key: keyOf(place),
    outcome: outcomeAt(place, claim, metrics),
    reads: [place],
  });
  return resultOf(claim, claim.trend ? checkTrend(places, claim.trend) : places.map(checkAt));
}

/** One claim that several experiments check. A check that they share is taken from the first that could make it. */
export function pooled(parts: readonly ClaimResult[]): ClaimResult {
  if (parts.length === 1) return parts[0];
  const byKey = groupBy(
    parts.flatMap(({ checks }) => checks),
    ({ key }) => key,
  );
  const checks = [...byKey.values()].map((same) => same.find(({ outcome }) => outcome !== undefined) ?? same[0]);
  // A part that only stands in for places of another allows no further misses.
  const adding = parts.filter((part) => part.checks.some((check) => byKey.get(check.key)?.[0] === check));
  const allow = adding.reduce((sum, { claim }) => sum + claim.allow, 0);
  const onClock = parts.flatMap((part) => part.onClock ?? []);
  return {
    ...resultOf({ ...parts[0].claim, allow }, checks),
    onClock: onClock.length > 0 ? pooled(onClock) : undefined,
  };
}
