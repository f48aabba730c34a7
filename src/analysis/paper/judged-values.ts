// Joins an experiment's observations with the values that its paper prints.

import type { Assumption, Experiment, Publication } from '../../experiment/experiment.ts';
import { type PublishedValue, selectsValue } from '../../experiment/published.ts';
import { selects } from '../../experiment/selection.ts';
import { unique } from '../../support/collections.ts';
import { formatNumber } from '../../support/format.ts';
import { isWithinNoise } from '../statistics/clock.ts';
import { type Observation, type Observations, UNAVAILABLE } from '../values/observations.ts';
import type { Evidence } from './grades.ts';
import { locate, pointOf, unitSize } from './locate.ts';
import { type TimeRatios, timeRatios } from './time-ratios.ts';
import { type Ruling, rule } from './verdict.ts';

/** From the firmest to the weakest; a value has the weakest that applies. */
const BASES = ['printed', 'assumed', 'substitute', 'fitted'] as const;
export type Basis = (typeof BASES)[number];

export interface JudgedValue extends Ruling {
  readonly paper: string;
  readonly published: PublishedValue;
  readonly observation?: Observation;
  /** In the paper's unit. */
  readonly measured?: number;
  /** Of a mean over row orders or draws: the deviation among them, in the paper's unit. */
  readonly spread?: number;
  /** Of a value that repeats an author's slip: ours without it, in the paper's unit. */
  readonly corrected?: number;
  /** Of a comparison of times: our clock cannot tell the two solvers apart. */
  readonly withinNoise?: boolean;
  /** Of a value that is derived from times and is not one: the same from the experiment's cost. */
  readonly modelled?: number;
  readonly ratios?: TimeRatios;
  /** Of a value that was judged or modelled, once its paper's other values are known. */
  readonly evidence?: Evidence;
  /** Of a value that was compared: the known causes of a difference there, whether or not it differs. */
  readonly cause?: string;
  /** Why a match is only a repeat, or only consistent. */
  readonly doubt?: string;
  readonly basis: Basis;
  readonly assumptions: readonly Assumption[];
  /** It rests on a result from other code or data. */
  readonly outdated?: boolean;
}

/** The distance between neighbouring values that a search can report. */
function gridStep({ derived }: Experiment, observation: Observation, observations: Observations): number {
  const { formula, reduce } = derived.find(({ name }) => name === observation.metric) ?? {};
  const searched = observations.list(formula?.references[0].name ?? '', undefined, observation.dataset);
  const values = unique(
    searched.map(({ parameters }) => reduce?.report?.evaluate(({ name }) => Number(parameters[name])) ?? 0),
  );
  const nearest = values
    .map((value) => Math.abs(value - (observation.value ?? 0)))
    .filter((distance) => distance > 1e-9);
  return nearest.length > 0 ? Math.min(...nearest) : 0;
}

/** Those that concern the cells behind it, and can move its metric. */
function assumptionsAt({ assumptions }: Experiment, observation: Observation): Assumption[] {
  const places = (observation.solvers ?? [observation.solver]).map((solver) => ({ ...observation, solver }));
  return assumptions.filter(
    ({ where, moves }) =>
      (moves?.includes(observation.metric) ?? true) && places.some((place) => selects(where, place)),
  );
}

function basisOf(assumptions: readonly Assumption[]): Basis {
  return BASES.findLast((basis) => assumptions.some((one) => one.basis === basis)) ?? 'printed';
}

function withoutSlip(
  published: PublishedValue,
  observation: Observation,
  { corrected }: Publication,
  observations: Observations,
): Observation | undefined {
  const other = corrected.find(({ where }) => selectsValue(where, published));
  return other && observations.find({ name: other.metric ?? observation.metric, solver: other.solver }, observation);
}

function judgeOne(
  published: PublishedValue,
  experiment: Experiment,
  publication: Publication,
  observations: Observations,
): JudgedValue {
  const notes = publication.notes.filter(({ where }) => selectsValue(where, published));
  const unmeasured = { paper: publication.paper, published, basis: 'printed' as Basis, assumptions: [] };
  const declared = notes.find(({ verdict }) => verdict);
  if (declared?.verdict) return { ...unmeasured, verdict: declared.verdict, reason: declared.reason };
  const observation = locate(published, experiment, publication, observations);
  if (!observation) {
    const unavailable = experiment.datasets.find(({ name }) => name === published.dataset)?.unavailable;
    const reason = unavailable ? `${UNAVAILABLE}: ${unavailable}` : 'the experiment has no such cell';
    return { ...unmeasured, verdict: 'not-run', reason };
  }
  const metric = experiment.metrics[observation.metric];
  const assumptions = metric.kind === 'input' ? [] : assumptionsAt(experiment, observation);
  const found = { ...unmeasured, observation, assumptions, basis: basisOf(assumptions) };
  const cause = notes.map(({ reason }) => reason).join('; ');
  const because = cause && `; ${cause}`;
  if (observation.value === undefined) {
    const reason = observation.missing ?? '';
    if (metric.kind === 'input') return { ...found, verdict: 'input', reason: `not checked: ${reason}` };
    const isTime = metric.kind.startsWith('time');
    return observation.unfinished && !isTime
      ? { ...found, verdict: 'differs', cause, reason: `${reason}${because}` }
      : { ...found, verdict: 'not-run', reason };
  }
  const unit = unitSize(published, metric);
  const measured = observation.value / unit;
  const inUnit = (value: number | undefined): number | undefined => (value === undefined ? value : value / unit);
  const isRepeated = 'orders' in observation.parameters || 'draws' in observation.parameters;
  const beside = {
    spread: isRepeated ? inUnit(observation.spread) : undefined,
    corrected: inUnit(withoutSlip(published, observation, publication, observations)?.value),
  };
  const step = metric.kind === 'grid-point' ? gridStep(experiment, observation, observations) : pointOf(published);
  const withinNoise = isWithinNoise(observation, metric);
  const ruling = rule({
    kind: metric.kind,
    text: published.text,
    measured,
    spread: published.spread,
    step,
    withinNoise,
  });
  const explained = ruling.verdict === 'differs' || ruling.verdict === 'close' || ruling.sameWinner === false;
  return {
    ...found,
    measured,
    ...beside,
    withinNoise,
    ...ruling,
    cause,
    reason: ruling.reason + (explained ? because : ''),
  };
}

/** A time that was counted and not measured is no longer `not-run`. */
function withModel(judged: JudgedValue, { metrics, cost }: Experiment, model?: Observations): JudgedValue {
  const { observation, published, verdict } = judged;
  if (!observation || !metrics[observation.metric].clocked) return judged;
  const metric = metrics[observation.metric];
  const value = model?.counterpart(observation)?.value;
  if (value === undefined) return judged;
  const modelled = metric.kind === 'time' ? undefined : value / unitSize(published, metric);
  const byModel = modelled === undefined ? '' : `${formatNumber(modelled, 3)} by ${cost?.text}`;
  if (verdict === 'not-run' && metric.kind.startsWith('time'))
    return {
      ...judged,
      modelled,
      verdict: 'machine-bound',
      reason: `not timed, but ${byModel || `counted in ${cost?.text}`}`,
    };
  return { ...judged, modelled };
}

/** The paper may call the set by another name, and a value over several sets has none. */
function restsOn({ dataset, sources = [] }: Observation, datasets: readonly string[]): boolean {
  if (dataset !== '' || datasets.length === 0) return datasets.includes(dataset);
  return sources.some((source) => restsOn(source, datasets));
}

function onOtherEdition(judged: JudgedValue): JudgedValue {
  const reason = [judged.reason, 'measured on another edition of the data'].filter((part) => part !== '').join('; ');
  return { ...judged, reason, basis: judged.basis === 'fitted' ? 'fitted' : 'substitute' };
}

export function judgeValues(
  experiment: Experiment,
  observations: Observations,
  model: Observations | undefined,
  otherEditions: readonly string[],
): JudgedValue[] {
  const { publication } = experiment;
  if (!publication) return [];
  const ratiosOf = timeRatios(experiment, publication, observations, model);
  return publication.values.map((published) => {
    const found = withModel(judgeOne(published, experiment, publication, observations), experiment, model);
    const isOutdated =
      found.observation && (found.observation.outdated || model?.counterpart(found.observation)?.outdated);
    const one = { ...found, outdated: isOutdated, ratios: ratiosOf(published, found.observation) };
    const isOurs = one.measured !== undefined || one.verdict === 'machine-bound';
    return isOurs && one.observation && restsOn(one.observation, otherEditions) ? onOtherEdition(one) : one;
  });
}
