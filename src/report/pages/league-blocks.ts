import type { TopLevelSpec } from 'vega-lite';
import type { Analysis } from '../../analysis/analysis.ts';
import { describePlace } from '../../analysis/paper/claims.ts';
import { type League, leagueOf, type Match } from '../../analysis/ranking/league.ts';
import { omit, unique } from '../../support/collections.ts';
import { formatNumber, plural } from '../../support/format.ts';
import { type Block, type Namer, type Table, type TableCell, words } from '../blocks.ts';
import { axisLabels, finishSpec } from '../charts/chart-style.ts';
import { curveSpec } from '../charts/curves.ts';
import { PROFILE_NOTE, profilePoints } from '../charts/performance-profile.ts';

/** More lines than colours cannot be told apart. */
const MOST_LINES = 8;
const MAP_WIDTH = 1000;
const [TIE, NOISE, NOBODY] = ['tie', 'noise', 'none'];

function coverageNotes({ metric, matches, incomplete }: League): string[] {
  const unsolved = matches.filter(({ best }) => !Number.isFinite(best)).length;
  const undecided = matches.filter(({ winners }) => winners.length === 0).length - unsolved;
  const notes = [
    unsolved > 0 && `Nobody solved ${unsolved} of ${matches.length} places.`,
    incomplete > 0 && `Left out: ${plural(incomplete, 'place')} where not every solver ran.`,
    undecided > 0 &&
      `At ${undecided} of ${matches.length} places the lead in ${metric} is within the noise of our clock, and wins nothing.`,
  ];
  return notes.filter((note) => note !== false);
}

function standingsTable(leagues: readonly League[], name: string, title: string): Table {
  const cellsOf = ({ standings, matches }: League, solver: string): TableCell[] => {
    const rank = standings.findIndex((standing) => standing.solver === solver);
    const { ratio, wins, solved } = standings[rank] ?? {};
    const texts = [
      solved ? `${rank + 1}` : '–',
      solved ? ratio.toFixed(2) : '–',
      `${wins}`,
      `${solved} of ${matches.length}`,
    ];
    return texts.map((text, column) => ({ text: rank < 0 ? '' : text, opens: column === 0, muted: text === '0' }));
  };
  const solvers = unique(leagues.flatMap(({ standings }) => standings.map(({ solver }) => solver)));
  const headings = ['rank', 'over best', 'wins', 'solved'].map((text, column) => ({ text, opens: column === 0 }));
  return {
    type: 'table',
    name,
    caption: `${title}: standings`,
    head: [
      [{ text: '' }, ...leagues.map(({ metric }) => ({ text: metric, span: headings.length, opens: true }))],
      [words('solver'), ...leagues.flatMap(() => headings)],
    ],
    body: solvers.map((solver) => [words(solver), ...leagues.flatMap((league) => cellsOf(league, solver))]),
    notes: [
      "Ranked by cells solved, then by the geometric mean of the cost over the best at each solved cell. A cell is solved if the recomputed gap passes the experiment's tolerance, whatever a solver's own is. A tie is a win for each.",
      ...unique(leagues.flatMap(coverageNotes)),
    ],
  };
}

function winnerMap({ metric, matches }: League, axes: readonly string[], domain: readonly string[]): object {
  const [x, y] = axes.map((name) =>
    axisLabels(
      name,
      matches.map(({ place }) => place.axes[name]),
    ),
  );
  const values = matches.map((match) => ({
    panel: describePlace({ dataset: match.place.dataset, solver: '', axes: omit(match.place.axes, axes) }),
    x: x.labelOf(match.place.axes[axes[0]]),
    y: y.labelOf(match.place.axes[axes[1]]),
    winner: winnerOf(match),
    tip: `${describePlace({ ...match.place, solver: '' })}: ${describeLead(match)}`,
  }));
  const step = 14 + 5 * Math.max(4, ...values.map(({ winner }) => winner.length));
  const axis = { labelAngle: 0, ticks: false, domain: false };
  const color = { field: 'winner', type: 'nominal', scale: { domain }, legend: null };
  return {
    title: `Least ${metric}`,
    data: { values },
    facet: { field: 'panel', type: 'nominal', sort: unique(values.map(({ panel }) => panel)), title: null },
    columns: Math.max(1, Math.floor(MAP_WIDTH / (step * x.labels.length))),
    spec: {
      width: { step },
      height: { step: 22 },
      encoding: {
        x: { field: 'x', type: 'ordinal', title: x.title, scale: { domain: x.labels }, axis },
        y: { field: 'y', type: 'ordinal', title: y.title, scale: { domain: y.labels.toReversed() }, axis },
      },
      layer: [
        { mark: { type: 'rect', opacity: 0.35, stroke: 'white' }, encoding: { color, description: { field: 'tip' } } },
        { mark: { type: 'text', fontSize: 9.5, color: '#111', aria: false }, encoding: { text: { field: 'winner' } } },
      ],
    },
  };
}

function winnerOf({ winners, best }: Match): string {
  return winners.length > 1 ? TIE : (winners[0] ?? (Number.isFinite(best) ? NOISE : NOBODY));
}

function describeLead({ winners, best }: Match): string {
  if (!Number.isFinite(best)) return 'nobody solved it';
  return `${winners.join(' and ') || 'within the noise'}, ${formatNumber(best, 4)}`;
}

/** Over the first two grid axes; undefined if there are fewer. */
function winnersSpec(leagues: readonly League[]): TopLevelSpec | undefined {
  const axes = Object.keys(leagues[0].matches[0].place.axes).slice(0, 2);
  const decided = leagues.filter(({ matches }) => matches.some(({ winners }) => winners.length > 0));
  if (axes.length < 2 || decided.length === 0) return undefined;
  const domain = unique(leagues.flatMap(({ matches }) => matches.map(winnerOf)));
  return finishSpec({ vconcat: decided.map((league) => winnerMap(league, axes, domain)), spacing: 22 });
}

export function leagueBlocks(analysis: Analysis, name: Namer): Block[] {
  const { league: metrics, title } = analysis.experiment;
  const found = metrics.map((metric) => leagueOf(analysis, metric));
  const leagues = found.filter((one) => typeof one === 'object');
  const lacking = found.flatMap((one, place): Block[] =>
    typeof one === 'string' ? [{ type: 'text', text: `No league by ${metrics[place]}: ${one}.` }] : [],
  );
  if (leagues.length === 0) return lacking;
  const ranked = leagues[0].standings.flatMap((_, rank) => leagues.flatMap(({ standings }) => standings[rank] ?? []));
  const leaders = unique(ranked.map(({ solver }) => solver));
  const drawn = leaders.slice(0, MOST_LINES);
  const points = leagues.flatMap(({ metric, standings }) =>
    profilePoints(
      metric,
      new Map(standings.filter(({ solver }) => drawn.includes(solver)).map(({ solver, ratios }) => [solver, ratios])),
    ),
  );
  const charts = [
    {
      caption: 'performance profiles',
      spec: curveSpec(
        points,
        { title: 'cost over the best', type: 'log' },
        { title: 'cells (%)', type: 'linear', including: [0, 100] },
        'step-after',
      ),
      notes: [PROFILE_NOTE, ...(leaders.length > MOST_LINES ? [`The ${MOST_LINES} best ranked are drawn.`] : [])],
    },
    { caption: 'who wins where', spec: winnersSpec(leagues), notes: [] },
  ];
  return [
    ...lacking,
    standingsTable(leagues, name(`${title}-standings`), title),
    ...charts.flatMap(({ caption, spec, notes }): Block[] =>
      spec ? [{ type: 'chart', name: name(`${title}-${caption}`), caption: `${title}: ${caption}`, spec, notes }] : [],
    ),
  ];
}
