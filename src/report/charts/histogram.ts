import type { TopLevelSpec } from 'vega-lite';
import type { Analysis } from '../../analysis/analysis.ts';
import { describePlace } from '../../analysis/paper/claims.ts';
import { isMeasured } from '../../analysis/values/observations.ts';
import type { Figure } from '../../experiment/experiment.ts';
import { anySelects } from '../../experiment/selection.ts';
import { groupBy, omit } from '../../support/collections.ts';
import { metricLabel } from '../tables/results-table.ts';
import { finishSpec, NUMBER_LABEL, OPENING_PANELS, seriesScale, wordFor } from './chart-style.ts';

const MOST_PANELS = 36;
const MOST_BINS = 30;

/** How a metric's values spread along the axis `figure.x`: a panel for each other place, the solvers overlaid on common bins. */
export function histogramSpec(
  figure: Figure,
  { experiment, observations }: Analysis,
  isOpening = false,
): TopLevelSpec | undefined {
  const [name] = figure.metrics;
  const places = observations
    .list(name)
    .filter(isMeasured)
    .filter((place) => anySelects(figure.where, place) && figure.x in place.axes);
  const panels = [
    ...groupBy(places, ({ dataset, axes }) => describePlace({ dataset, solver: '', axes: omit(axes, [figure.x]) })),
  ].slice(0, isOpening ? OPENING_PANELS : MOST_PANELS);
  if (panels.length === 0) return undefined;
  const columns = Math.min(3, panels.length);
  const series = places.map(({ solver }) => ({ solver, series: wordFor(figure, solver || name) }));
  const concat = panels.map(([text, members]) => ({
    title: { text, anchor: 'middle', fontSize: 11, fontWeight: 'normal' },
    data: {
      values: members.map(({ dataset, solver, value }) => ({
        dataset,
        solver,
        metric: name,
        series: wordFor(figure, solver || name),
        value,
      })),
    },
    width: [480, 400, 260][columns - 1],
    height: 160,
    mark: { type: 'bar', opacity: 0.65, binSpacing: 0, aria: false },
    encoding: {
      x: {
        field: 'value',
        type: 'quantitative',
        bin: { maxbins: MOST_BINS },
        title: wordFor(figure, name, metricLabel(name, experiment.metrics[name])),
        axis: { labelExpr: NUMBER_LABEL, labelOverlap: 'greedy', labelSeparation: 8 },
      },
      y: {
        aggregate: 'count',
        stack: null,
        title: `values of ${wordFor(figure, figure.x)}`,
        axis: { tickCount: 4, tickMinStep: 1 },
      },
      detail: ['dataset', 'solver', 'metric'].map((field) => ({ field })),
      color: { field: 'series', type: 'nominal', title: null, scale: seriesScale(series, experiment.solvers) },
    },
  }));
  return finishSpec({ concat, columns });
}
