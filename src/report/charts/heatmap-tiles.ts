// Which values a heatmap shows, and in which panels.

import type { Analysis } from '../../analysis/analysis.ts';
import { unitSize } from '../../analysis/paper/locate.ts';
import { isWithinNoise } from '../../analysis/statistics/clock.ts';
import { bestOf } from '../../analysis/values/derive.ts';
import { isMeasured, type Observation } from '../../analysis/values/observations.ts';
import type { Figure } from '../../experiment/experiment.ts';
import { anySelects } from '../../experiment/selection.ts';
import type { Metric } from '../../problems/core/metrics.ts';
import { groupBy } from '../../support/collections.ts';
import { NOISE_NOTE } from '../blocks.ts';

export interface Tile {
  readonly panel: string;
  readonly observation: Observation;
  readonly value?: number;
  readonly isBest?: boolean;
  readonly withinNoise?: boolean;
}

type Source = 'paper' | 'ours' | 'model' | 'clock';

const SOURCE_LABELS: Readonly<Record<Source, string>> = {
  paper: 'paper',
  ours: 'ours',
  model: 'model',
  clock: 'our clock',
};
const BADLY_MEASURED = 'timed under six times, or without its declared cache';

/** An RTD, or a ratio of times. */
export function comparesTimes({ clocked, centre }: Metric): boolean {
  return clocked === true && centre !== undefined;
}

export function drawnPlaces(figure: Figure, { observations }: Analysis): Observation[] {
  return figure.metrics
    .flatMap((metric) => observations.list(metric))
    .filter(
      (place) => anySelects(figure.where, place) && [figure.x, figure.y ?? ''].every((axis) => axis in place.axes),
    );
}

export function isRun(place: Observation, { modelled, experiment }: Analysis): boolean {
  const model = comparesTimes(experiment.metrics[place.metric]) ? modelled?.counterpart(place) : undefined;
  return place.value !== undefined || place.unfinished !== undefined || model?.value !== undefined;
}

function bestPlace(
  series: readonly Observation[],
  figure: Figure,
  { experiment, observations }: Analysis,
): Observation | undefined {
  const solver = series[0].solver || experiment.solvers[0].name;
  const { best: name } = figure;
  if (name === undefined) return undefined;
  const scores = series.flatMap((place) => observations.find({ name }, { ...place, solver }) ?? []).filter(isMeasured);
  return scores.length > 0 ? bestOf(scores, experiment.metrics[name].higherIsBetter) : undefined;
}

/** Returns the tiles of one map. `all` are the places of every map, since times get the same panels in each. */
export function tiler(
  all: readonly Observation[],
  figure: Figure,
  analysis: Analysis,
): (group: readonly Observation[]) => Tile[] {
  const { experiment, judgedValues, modelled } = analysis;
  const { metrics } = experiment;
  const seriesKey = ({ metric, solver }: Observation): string => `${metric}\t${solver}`;
  const overall = groupBy(all, seriesKey);
  const hasTimes = figure.metrics.some((name) => comparesTimes(metrics[name]));
  const printed = new Map(
    judgedValues.flatMap(({ observation, published: one }) =>
      observation ? [[observation, Number(one.text) * unitSize(one, metrics[observation.metric])] as const] : [],
    ),
  );

  function tileOf(source: Source, place: Observation): Omit<Tile, 'panel'> {
    if (source === 'paper')
      return { observation: { ...place, missing: 'not legible', unfinished: undefined }, value: printed.get(place) };
    if (source === 'ours') return { observation: place, value: place.value };
    if (source === 'model') {
      const model = modelled?.counterpart(place);
      return { observation: model ?? place, value: model?.value };
    }
    if (place.noise?.isWellMeasured === false) return { observation: { ...place, missing: BADLY_MEASURED } };
    return { observation: place, value: place.value, withinNoise: isWithinNoise(place, metrics[place.metric]) };
  }

  function sourcesOf(series: readonly Observation[]): Source[] {
    const filled = (source: Source): number =>
      series.filter((place) => tileOf(source, place).value !== undefined).length;
    const paper: Source[] = filled('paper') > 1 ? ['paper'] : [];
    if (!series.some((place) => isRun(place, analysis))) return paper;
    if (!comparesTimes(metrics[series[0].metric])) return [...paper, 'ours'];
    if (filled('model') === 0) return [...paper, 'clock'];
    return [...paper, 'model', ...(filled('clock') > 0 && !figure.front ? (['clock'] as const) : [])];
  }

  const commonSources = new Map(hasTimes ? [...overall].map(([key, series]) => [key, sourcesOf(series)]) : []);

  return (group) =>
    [...groupBy(group, seriesKey)].flatMap(([key, series]) => {
      const [{ metric, solver }] = series;
      const names = [figure.metrics.length > 1 || solver === '' ? (figure.labels?.[metric] ?? metric) : '', solver];
      const label = names.filter((part) => part !== '').join(', ');
      const best = bestPlace(series, figure, analysis);
      const isBest = ({ axes }: Observation): boolean =>
        [figure.x, figure.y ?? ''].every((name) => axes[name] === best?.axes[name]);
      const sources = commonSources.get(key) ?? sourcesOf(series);
      return sources.flatMap((source) => {
        const own = figure.labels?.[source];
        const isAlone = overall.size === 1 && own !== undefined;
        const plain = source === 'ours' && sources.length === 1 ? label : `${label}: ${own ?? SOURCE_LABELS[source]}`;
        return series.map((place) => ({
          ...tileOf(source, place),
          panel: isAlone ? own : plain,
          isBest: source !== 'paper' && isBest(place),
        }));
      });
    });
}

/** What the panels of a map of times are. */
export function timeMapNote(figure: Figure, analysis: Analysis): string | undefined {
  const { metrics, cost } = analysis.experiment;
  const places = drawnPlaces(figure, analysis).filter(({ metric }) => comparesTimes(metrics[metric]));
  if (places.length === 0) return undefined;
  const isTimed = places.some(({ noise }) => noise);
  return [
    cost ? `The model puts ${cost.text} in the place of time.` : [],
    isTimed
      ? `Our clock is drawn only where each solver was timed six times or more. ${NOISE_NOTE}`
      : 'These cells were not timed.',
    'An empty tile has no value.',
  ]
    .flat()
    .join(' ');
}
