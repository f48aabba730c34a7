// Joins an experiment's observations with the figures that its paper prints.
import type { Experiment, Publication } from '../experiment/experiment.ts';
import { metricFor, type PublishedFigure, selectsFigure } from '../experiment/published.ts';
import { sameValue, selects } from '../experiment/selection.ts';
import type { Metric } from '../problems/metrics.ts';
import { unique } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import type { Observation, Observations } from './observations.ts';
import { type Ruling, rule } from './verdict.ts';

/** From the firmest to the weakest; a figure has the weakest that applies. */
const BASES = ['printed', 'assumed', 'substitute', 'fitted'] as const;
export type Basis = (typeof BASES)[number];

export interface Comparison extends Ruling {
  readonly paper: string;
  readonly figure: PublishedFigure;
  readonly observation?: Observation;
  /** In the paper's unit. */
  readonly measured?: number;
  readonly basis: Basis;
}

const SECONDS: Readonly<Record<string, number>> = { ms: 0.001, min: 60, h: 3600 };

/** How many of our units make one of the paper's. */
export function unitSize({ unit }: PublishedFigure, metric: Metric): number {
  return (metric.unit === 's' ? SECONDS[unit] : undefined) ?? (Number(unit) || 1);
}

function isAt(
  { parameters: printed }: PublishedFigure,
  { parameters: ours }: Observation,
  publication: Publication,
): boolean {
  return Object.entries(printed).every(([name, value]) => {
    const mapping = publication.parameters[name];
    if (mapping === null) return true;
    const own = mapping ? mapping.evaluate((reference) => Number(ours[reference.name])) : ours[name];
    // A setting that the solver does not take, or that was summed over, rules nothing out.
    return own === undefined || Number.isNaN(own) || sameValue(own, value);
  });
}

function locate(
  figure: PublishedFigure,
  experiment: Experiment,
  publication: Publication,
  observations: Observations,
): Observation | undefined {
  const metric = metricFor(publication, figure);
  const solver = observations.solversOf(metric).includes('')
    ? ''
    : (publication.solvers[figure.solver] ?? figure.solver);
  const [own = figure.dataset] =
    Object.entries(publication.datasets).find(([, selection]) => selectsFigure(selection, figure)) ?? [];
  // A value that is derived over the data sets belongs to none of them.
  const dataset = observations.list(metric, solver, '').length > 0 ? '' : own;
  const found = observations
    .list(metric, solver, dataset)
    .filter((observation) => isAt(figure, observation, publication));
  if (found.length <= 1) return found[0];
  const axis = Object.keys(found[0].axes).find((name) => found[0].axes[name] !== found[1].axes[name]);
  throw new InputError(
    `${experiment.file}: the printed ${figure.metric} in Table ${figure.table} fits ${found.length} cells that differ in ${axis}; fix that setting, or derive a value over it`,
  );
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

function basisOf({ assumptions }: Experiment, observation: Observation): Basis {
  const places = (observation.solvers ?? [observation.solver]).map((solver) => ({ ...observation, solver }));
  const applying = assumptions
    .filter(({ where }) => places.some((place) => selects(where, place)))
    .map(({ basis }) => basis as Basis);
  return BASES.findLast((basis) => applying.includes(basis)) ?? 'printed';
}

function compareOne(
  figure: PublishedFigure,
  experiment: Experiment,
  publication: Publication,
  observations: Observations,
): Comparison {
  const notes = publication.notes.filter(({ where }) => selectsFigure(where, figure));
  const unmeasured = { paper: publication.paper, figure, basis: 'printed' as Basis };
  const declared = notes.find(({ verdict }) => verdict);
  if (declared?.verdict) return { ...unmeasured, verdict: declared.verdict, reason: declared.reason };
  const observation = locate(figure, experiment, publication, observations);
  if (!observation) {
    const unavailable = experiment.datasets.find(({ name }) => name === figure.dataset)?.unavailable;
    const reason = unavailable ? `data unavailable: ${unavailable}` : 'the experiment has no such cell';
    return { ...unmeasured, verdict: 'not-run', reason };
  }
  const metric = experiment.metrics[observation.metric];
  const found = {
    ...unmeasured,
    observation,
    basis: metric.kind === 'input' ? 'printed' : basisOf(experiment, observation),
  };
  const cause = notes.map(({ reason }) => `; ${reason}`).join('');
  if (observation.value === undefined) {
    const reason = observation.missing ?? '';
    if (metric.kind === 'input') return { ...found, verdict: 'input', reason: `not checked: ${reason}` };
    const isTime = metric.kind.startsWith('time');
    return observation.unfinished && !isTime
      ? { ...found, verdict: 'differs', reason: `${reason}${cause}` }
      : { ...found, verdict: 'not-run', reason };
  }
  const measured = observation.value / unitSize(figure, metric);
  // A score that is printed without a percent sign, and is at most 1, is a fraction.
  const point = figure.unit !== '%' && Math.abs(Number(figure.text)) <= 1 ? 0.01 : 1;
  const step = metric.kind === 'grid-point' ? gridStep(experiment, observation, observations) : point;
  const ruling = rule({ kind: metric.kind, text: figure.text, measured, spread: figure.spread, step });
  const explained = ruling.verdict === 'differs' || ruling.verdict === 'close' || ruling.sameWinner === false;
  return { ...found, measured, ...ruling, reason: ruling.reason + (explained ? cause : '') };
}

function onOtherEdition(comparison: Comparison): Comparison {
  const reason = [comparison.reason, 'measured on another edition of the data']
    .filter((part) => part !== '')
    .join('; ');
  return { ...comparison, reason, basis: comparison.basis === 'fitted' ? 'fitted' : 'substitute' };
}

export function compareWithPaper(
  experiment: Experiment,
  observations: Observations,
  otherEditions: readonly string[],
): Comparison[] {
  const { publication } = experiment;
  const comparisons =
    publication?.figures.map((figure) => compareOne(figure, experiment, publication, observations)) ?? [];
  return comparisons.map((one) =>
    one.measured !== undefined && otherEditions.includes(one.figure.dataset) ? onOtherEdition(one) : one,
  );
}
