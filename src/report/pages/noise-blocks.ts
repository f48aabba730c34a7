import type { TopLevelSpec } from 'vega-lite';
import type { Analysis } from '../../analysis/analysis.ts';
import { describePlace } from '../../analysis/paper/claims.ts';
import type { Band } from '../../analysis/paper/noise.ts';
import type { SolverUse } from '../../experiment/experiment.ts';
import { groupBy, unique } from '../../support/collections.ts';
import { formatNumber, formatValues, plural } from '../../support/format.ts';
import { type Block, type Namer, type TableCell, words } from '../blocks.ts';
import { finishSpec, seriesScale } from '../charts/chart-style.ts';

const MOST_PANELS = 12;
const MOST_ROWS_DRAWN = 24;

export function rangeText({ range }: Band): string {
  return range.map((end) => formatNumber(end, 4)).join(' to ');
}

function summary(bands: readonly Band[], against: string): string {
  const printed = bands.flatMap((band) => band.printed ?? []);
  const gains = bands.flatMap(({ gain }) => (gain && gain.inFileOrder < 1 ? [gain] : []));
  const sentences = [
    printed.length > 0 &&
      `${printed.filter(({ isInside }) => isInside).length} of ${plural(printed.length, 'printed value')} lie inside our range.`,
    gains.length > 0 &&
      `Of ${plural(gains.length, 'gain')} over ${against} in file order, ${gains.filter(({ finding }) => finding === 'fewer').length} hold when the rows are shuffled.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

function rowOf(band: Band): TableCell[] {
  const { observation, printed, gain } = band;
  return [
    ...[describePlace(observation), observation.metric].map(words),
    { text: formatNumber(observation.value, 4), opens: true },
    { text: rangeText(band) },
    { text: printed ? formatNumber(printed.value) : '', opens: true, muted: true },
    words(printed ? (printed.isInside ? 'inside' : 'outside') : ''),
    { text: gain?.inFileOrder.toFixed(2) ?? '', opens: true },
    { text: gain?.interval.map((end) => end.toFixed(2)).join(' to ') ?? '' },
    { text: gain ? formatNumber(gain.pValue, 1) : '' },
    words(gain?.finding ?? ''),
  ];
}

/** Each solver's ratio to the baseline: its interval over the orders, and the one value that the file's order gives. */
function gainsSpec(bands: readonly Band[], against: string, solvers: readonly SolverUse[]): TopLevelSpec | undefined {
  const rivals = bands.flatMap(({ observation, gain }) => (gain ? [{ ...observation, gain }] : []));
  const panels = [...groupBy(rivals, ({ dataset, metric }) => `${dataset}: ${metric}`)].slice(0, MOST_PANELS);
  if (panels.length === 0) return undefined;
  const scale = seriesScale(
    rivals.map(({ solver }) => ({ solver, series: solver })),
    solvers,
  );
  const { domain } = scale;
  const x = { type: 'quantitative', scale: { zero: false }, title: `ratio to ${against}`, axis: { tickCount: 5 } };
  const row = {
    y: { field: 'place', type: 'nominal', sort: null, title: null, axis: { ticks: false, labelLimit: 320 } },
    yOffset: { field: 'solver', type: 'nominal', scale: { domain } },
    color: { field: 'solver', type: 'nominal', title: null, scale },
  };
  const concat = panels.map(([text, members]) => {
    const places = unique(members.map(({ axes }) => formatValues(axes, ', '))).slice(0, MOST_ROWS_DRAWN);
    const values = members
      .map(({ dataset, metric, solver, axes, gain: { interval, inFileOrder, finding } }) => ({
        ...{
          dataset,
          metric,
          solver,
          place: formatValues(axes, ', '),
          low: interval[0],
          high: interval[1],
          inFileOrder,
        },
        tip: `${solver}: ${inFileOrder.toFixed(2)} in file order; ${finding}`,
      }))
      .filter(({ place }) => places.includes(place));
    return {
      title: { text, anchor: 'middle', fontSize: 11, fontWeight: 'normal' },
      data: { values },
      width: 320,
      height: Math.max(30, places.length * (8 + 6 * domain.length)),
      layer: [
        { mark: { type: 'rule', color: '#777', aria: false }, encoding: { x: { datum: 1, ...x } } },
        {
          mark: { type: 'rule', strokeWidth: 4, opacity: 0.55, aria: false },
          encoding: { ...row, x: { field: 'low', ...x }, x2: { field: 'high' } },
        },
        {
          mark: { type: 'circle', size: 30, opacity: 1 },
          encoding: { ...row, x: { field: 'inFileOrder', ...x }, description: { field: 'tip' } },
        },
      ],
    };
  });
  return finishSpec({ concat, columns: 2 });
}

export function noiseBlocks({ experiment: { noise, title, solvers }, bands }: Analysis, name: Namer): Block[] {
  if (!noise || bands.length === 0) return [];
  const { against, orders } = noise;
  const spec = gainsSpec(bands, against, solvers);
  const opening = (text: string): TableCell => ({ text, opens: true });
  const head = [
    [
      { text: '', span: 2 },
      ...['ours', 'paper'].map((text) => ({ ...opening(text), span: 2 })),
      { ...opening(`ratio to ${against}`), span: 4 },
    ],
    [
      ...['cell', 'metric'].map(words),
      ...[opening('file order'), { text: 'range' }, opening('printed'), words('')],
      ...[opening('file order'), { text: '95% interval' }, { text: 'p' }, words('finding')],
    ],
  ];
  const caption = `Ratios to ${against} under ${orders} row orders`;
  const notes = ["A bar is the 95% interval over the orders; a dot is the file's order. Left of 1 is a gain."];
  return [
    { type: 'heading', level: 3, text: 'How much is noise' },
    {
      type: 'text',
      text: `The same fits with the training rows in ${orders} other orders. ${summary(bands, against)} No verdict depends on this.`,
    },
    ...(spec ? [{ type: 'chart' as const, name: name(`${title}-noise-ratios`), caption, spec, notes }] : []),
    {
      type: 'table',
      name: name(`${title}-noise`),
      caption: 'The range of each count',
      head,
      body: bands.map(rowOf),
      folded: bands.length > 20,
      aside: true,
      notes: ['A gain survives if a paired, two-sided signed-rank test gives p < 0.05. Each row is tested alone.'],
    },
  ];
}
