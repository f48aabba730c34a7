// A printed table's times as ratios, beside those of the model and of our clock, with how well each does.

import { describePlace } from '../../analysis/paper/claims.ts';
import type { JudgedValue } from '../../analysis/paper/judged-values.ts';
import {
  isOpposite,
  type Prediction,
  predictionsOf,
  type Race,
  racesOf,
  type Score,
  scoreAgainstTie,
} from '../../analysis/paper/time-scores.ts';
import { TIE } from '../../analysis/statistics/clock.ts';
import type { TableEntry } from '../../experiment/schema.ts';
import { groupBy, unique } from '../../support/collections.ts';
import { formatNumber, plural, shortList } from '../../support/format.ts';
import { type Namer, NOISE_NOTE, NOISE_SIGN, type Table, type TableCell, words } from '../blocks.ts';
import { printedLayout, tableName } from './printed-layout.ts';
import type { Detailer } from './value-details.ts';

/** The tolerance of a ratio in the rule table. */
const FAILING_PERCENT = 12;
const TIE_PERCENT: number = 100 * (TIE - 1);
const MOST_NAMED = 4;
const MOST_UNFOLDED_ROWS = 24;

const SCORE_HEADINGS: readonly string[] = [
  'ratios',
  'median error (points)',
  'median error (%)',
  'rank correlation',
  'same winner',
  'opposite winner',
];

const SCORE_NOTE =
  "A ratio is a solver's time over the baseline's in the same row, and a point is 0.01 of it. Within 5% is a tie, and so is a difference within the noise of our clock.";

function scoreCells(score: Score, printed: number): TableCell[] {
  const { ratios, points, percent, rankCorrelation, sameWinner, oppositeWinner } = score;
  const error = (value: number): string => value.toFixed(value < 99.95 ? 1 : 0);
  const same = `${Math.round((100 * sameWinner) / ratios)}%`;
  return [
    `${ratios} of ${printed}`,
    error(points),
    error(percent),
    rankCorrelation?.toFixed(2) ?? '–',
    same,
    `${oppositeWinner}`,
  ].map((text) => ({ text }));
}

/** A predictor, and under it the score of calling the same ratios ties. */
function scoreRows(label: string, predictions: readonly Prediction[], printed: number): TableCell[][] {
  const scores = scoreAgainstTie(predictions);
  if (!scores) return [];
  return [
    [words(label), ...scoreCells(scores.score, printed)],
    [words('always a tie, on the same'), ...scoreCells(scores.tie, printed)].map((cell) => ({ ...cell, muted: true })),
  ];
}

/** The solvers for which the model is far off, or is off and no nearer than always a tie. */
function failingSolvers(races: readonly Race[]): { solver: string; score: Score; tie: Score }[] {
  return [...groupBy(races, ({ ratios }) => ratios.solver)].flatMap(([solver, own]) => {
    const scores = scoreAgainstTie(predictionsOf(own, 'modelled'));
    if (!scores || scores.score.ratios < 2) return [];
    const { score, tie } = scores;
    return score.percent > (score.points < tie.points ? FAILING_PERCENT : TIE_PERCENT) ? { solver, score, tie } : [];
  });
}

function failureNotes(races: readonly Race[]): string[] {
  const opposite = races.filter((race) => predictionsOf([race], 'modelled').some(isOpposite));
  const places = opposite.map(({ published, ratios, observation }) =>
    describePlace({
      dataset: observation?.dataset ?? published.dataset,
      solver: ratios.solver,
      axes: observation?.axes ?? {},
    }),
  );
  return [
    ...failingSolvers(races).map(
      ({ solver, score, tie }) =>
        `The model fails on ${solver}: its median error on ${plural(score.ratios, 'ratio')} is ${score.percent.toFixed(0)}%, and that of always a tie ${tie.percent.toFixed(0)}%.`,
    ),
    ...(places.length > 0
      ? [`The model names the opposite winner at: ${shortList(places, MOST_NAMED).join('; ')}.`]
      : []),
  ];
}

function ratioText(ratio: number | undefined): string {
  if (ratio === undefined) return '–';
  return ratio >= 0.1 && ratio < 10 ? ratio.toFixed(2) : formatNumber(ratio, ratio < 1 ? 2 : 3);
}

function ratiosTable(name: string, entry: TableEntry, races: readonly Race[], detailsOf: Detailer): Table {
  const kinds = (['modelled', 'measured'] as const).filter((by) => predictionsOf(races, by).length > 0);
  const metrics = unique(races.map(({ published }) => published.metric));
  const { head, body, fixed } = printedLayout(entry, races, {
    sides: ['paper', ...kinds.map((by) => (by === 'modelled' ? 'model' : 'clock'))],
    titlesOf: ({ published, ratios }) => [
      metrics.length > 1 ? published.metric : '',
      `${ratios.solver} / ${ratios.baseline}`,
    ],
    cellsOf: (race) => [
      { text: race ? ratioText(race.ratios.printed) : '', opens: true, muted: true },
      ...kinds.map((by): TableCell => {
        if (!race) return { text: '' };
        const isNoise = by === 'measured' && race.ratios.withinNoise;
        const details = by === 'modelled' && race.ratios.modelled !== undefined ? detailsOf(race) : undefined;
        return { text: `${isNoise ? NOISE_SIGN : ''}${ratioText(race.ratios[by])}`, muted: isNoise, details };
      }),
    ],
  });
  return {
    ...{ type: 'table', name, head, body },
    caption: `${tableName(entry)}: each time over the baseline's${fixed && ` (${fixed})`}`,
    notes: [
      'Below 1 is faster than the baseline.',
      ...(races.some(({ ratios }) => ratios.withinNoise) ? [NOISE_NOTE] : []),
    ],
    folded: body.length > MOST_UNFOLDED_ROWS,
  };
}

/** The scores, then the ratios. Nothing if no printed ratio has one of ours beside it. */
export function timeTables(
  entry: TableEntry,
  judgedValues: readonly JudgedValue[],
  cost: string | undefined,
  name: Namer,
  detailsOf: Detailer,
): Table[] {
  const races = racesOf(judgedValues);
  const [modelled, measured] = [predictionsOf(races, 'modelled'), predictionsOf(races, 'measured')];
  const known = races.filter(({ ratios }) => (ratios.modelled ?? ratios.measured) !== undefined);
  if (known.length === 0) return [];
  const noisy = measured.filter(({ withinNoise }) => withinNoise).length;
  const bases = unique(known.map(({ basis }) => basis)).filter((basis) => basis !== 'printed');
  const notes = [
    SCORE_NOTE,
    modelled.length === 0 ? 'No count models these times.' : failureNotes(races),
    noisy > 0 ? `${noisy} of our clock's ${plural(measured.length, 'ratio')} cannot be told from a tie.` : [],
    bases.length > 0 ? `Some of these cells rest on settings that are ${bases.join(' or ')}.` : [],
  ];
  const datasets = new Set(known.map(({ published }) => published.dataset));
  return [
    {
      type: 'table',
      name: name(`table-${entry.id}-time-scores`),
      caption: `${tableName(entry)}: how well the printed ratios of times are predicted`,
      head: [[words('predictor'), ...SCORE_HEADINGS.map((text) => ({ text }))]],
      body: [...scoreRows(`model: ${cost}`, modelled, races.length), ...scoreRows('our clock', measured, races.length)],
      notes: notes.flat(),
      ordered: true,
    },
    ratiosTable(
      name(`table-${entry.id}-time-ratios`),
      entry,
      races.filter(({ published }) => datasets.has(published.dataset)),
      detailsOf,
    ),
  ];
}

/** Printed values that come from times and compare no two solvers, such as exponents. */
export function modelledValues(
  entry: TableEntry,
  judgedValues: readonly JudgedValue[],
  cost: string | undefined,
  name: Namer,
): Table[] {
  const own = judgedValues.filter(({ modelled, ratios }) => modelled !== undefined && !ratios);
  if (own.length === 0) return [];
  const { head, body, fixed } = printedLayout(entry, own, {
    sides: ['paper', 'model'],
    titlesOf: ({ published }) => [published.metric, published.solver],
    cellsOf: (one) => [
      { text: one?.published.text ?? '', opens: true, muted: true },
      { text: one ? ratioText(one.modelled) : '' },
    ],
  });
  const caption = `${tableName(entry)}: with ${cost} in the place of time${fixed && ` (${fixed})`}`;
  return [{ type: 'table', name: name(`table-${entry.id}-modelled`), caption, head, body }];
}

/** A row for each of a paper's tables with a modelled ratio. */
export function timeSummary(name: string, judgedValues: readonly JudgedValue[]): Table[] {
  const races = racesOf(judgedValues);
  const tables = [...groupBy(races, ({ published }) => published.table)].sort(([a], [b]) =>
    a.localeCompare(b, 'en', { numeric: true }),
  );
  const body = [...tables, ...(tables.length > 1 ? [['all', races] as const] : [])].flatMap(([id, own]) => {
    const scores = scoreAgainstTie(predictionsOf(own, 'modelled'));
    if (!scores) return [];
    const { score, tie } = scores;
    const [, points, , , same] = scoreCells(tie, own.length).map((cell) => ({ ...cell, muted: true }));
    const failing = id === 'all' ? [] : failingSolvers(own).map(({ solver }) => solver);
    return [
      [
        words(id),
        ...scoreCells(score, own.length),
        { ...points, opens: true },
        same,
        { ...words(failing.join(', ')), opens: true },
      ],
    ];
  });
  const head = [
    [
      { text: '' },
      { text: 'model', span: SCORE_HEADINGS.length },
      { text: 'always a tie', span: 2, opens: true },
      { text: '', opens: true },
    ],
    [
      words('table'),
      ...SCORE_HEADINGS.map((text) => ({ text })),
      { text: SCORE_HEADINGS[1], opens: true },
      { text: 'same winner' },
      { ...words('model fails on'), opens: true },
    ],
  ];
  const caption = 'The printed times, predicted from counts';
  return body.length > 0
    ? [{ type: 'table', name, caption, head, body, notes: [SCORE_NOTE], hasTotal: tables.length > 1 }]
    : [];
}
