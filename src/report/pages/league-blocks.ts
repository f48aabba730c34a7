import type { TopLevelSpec } from 'vega-lite';
import type { Analysis } from '../../analysis/analysis.ts';
import { describePlace } from '../../analysis/paper/claims.ts';
import { type League, leagueOf, type Match } from '../../analysis/ranking/league.ts';
import { selfReportedNote, selfReporters } from '../../analysis/self-reported.ts';
import { groupBy, omit, unique } from '../../support/collections.ts';
import { formatCount, formatNumber, plural } from '../../support/format.ts';
import { type Block, type Namer, SELF_REPORTED_SIGN, type Table, type TableCell, words } from '../blocks.ts';
import { axisLabels, finishSpec, OWN_AXES } from '../charts/chart-style.ts';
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

/** Work is the fairest, and the clock the next. Otherwise the experiment's order holds. */
function byFairness(leagues: readonly League[]): League[] {
  const hasWork = leagues.some(({ metric }) => metric === 'work');
  const first = hasWork ? ['work', 'time'].flatMap((name) => leagues.filter(({ metric }) => metric === name)) : [];
  return unique([...first, ...leagues]);
}

function describeSizes({ cells }: Analysis): string {
  const sets = [
    ...groupBy(
      cells.filter(({ data }) => data),
      ({ dataset }) => dataset,
    ),
  ];
  const sizes = sets.map(
    ([name, [{ data }]]) => `${name} ${formatCount(data?.facts.n ?? 0)} × ${formatCount(data?.facts.d ?? 0)}`,
  );
  return `Data, in rows × features: ${sizes.join(', ')}.`;
}

function standingsTable(leagues: readonly League[], name: string, analysis: Analysis): Table {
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
  const sorting = byFairness(leagues);
  const solvers = unique(sorting.flatMap(({ standings }) => standings.map(({ solver }) => solver)));
  const [first, second] = sorting;
  const programs = selfReporters(analysis.experiment);
  const rest = second && first.standings.length < solvers.length ? `, and those without it by ${second.metric}` : '';
  const headings = ['rank', 'over best', 'wins', 'solved'].map((text, column) => ({ text, opens: column === 0 }));
  return {
    type: 'table',
    name,
    caption: `${analysis.experiment.title}: standings`,
    leads: true,
    head: [
      [
        { text: '' },
        ...leagues.map(({ metric }) => ({ text: metric, span: headings.length, opens: true, tags: { metric } })),
      ],
      [words('solver'), ...leagues.flatMap(() => headings)],
    ],
    body: solvers.map((solver) => [
      { ...words(solver), tags: { solver }, mark: programs.includes(solver) ? SELF_REPORTED_SIGN : undefined },
      ...leagues.flatMap((league) => cellsOf(league, solver)),
    ]),
    notes: [
      `${describeSizes(analysis)} Sorted by ${first.metric}${rest}.`,
      "Ranked by cells solved, then by the geometric mean of the cost over the best at each solved cell. A cell is solved if the recomputed gap passes the experiment's tolerance, whatever a solver's own is. A tie is a win for each.",
      ...unique(leagues.flatMap(coverageNotes)),
      ...(programs.length > 0 ? [`${SELF_REPORTED_SIGN} ${selfReportedNote(programs)}`] : []),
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
    ...{ dataset: match.place.dataset, metric },
    tip: `${describePlace({ ...match.place, solver: '' })}: ${describeLead(match)}`,
  }));
  const step = 14 + 5 * Math.max(4, ...values.map(({ winner }) => winner.length));
  const axis = { labelAngle: 0, ticks: false, domain: false };
  const color = { field: 'winner', type: 'nominal', scale: { domain, scheme: 'set3' }, legend: null };
  return {
    title: `Least ${metric}`,
    data: { values },
    facet: { field: 'panel', type: 'nominal', sort: unique(values.map(({ panel }) => panel)), title: null },
    resolve: OWN_AXES,
    columns: Math.max(1, Math.floor(MAP_WIDTH / (step * x.labels.length))),
    spec: {
      width: { step },
      height: { step: 22 },
      encoding: {
        x: { field: 'x', type: 'ordinal', title: x.title, scale: { domain: x.labels }, axis },
        y: { field: 'y', type: 'ordinal', title: y.title, scale: { domain: y.labels.toReversed() }, axis },
      },
      layer: [
        { mark: { type: 'rect', stroke: 'white' }, encoding: { color, description: { field: 'tip' } } },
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
  const { league: metrics, title, challenge } = analysis.experiment;
  const found = metrics.map((metric) => leagueOf(analysis, metric));
  const leagues = found.filter((one) => typeof one === 'object');
  const lacking = found.flatMap((one, place): Block[] =>
    typeof one === 'string' ? [{ type: 'text', text: `No league by ${metrics[place]}: ${one}.` }] : [],
  );
  if (leagues.length === 0) return lacking;
  const sorting = byFairness(leagues);
  const ranked = leagues[0].standings.flatMap((_, rank) => sorting.flatMap(({ standings }) => standings[rank] ?? []));
  const solvers = ranked.map(({ solver }) => solver);
  const leaders = unique([...solvers.filter((solver) => solver === challenge?.solver), ...solvers]);
  const drawn = leaders.slice(0, MOST_LINES);
  const points = leagues.flatMap(({ metric, standings, matches }) =>
    profilePoints(
      `${metric}, at ${plural(matches.length, 'place')}`,
      new Map(standings.filter(({ solver }) => drawn.includes(solver)).map(({ solver, ratios }) => [solver, ratios])),
    ).map((point) => ({ ...point, metric })),
  );
  const charts = [
    {
      caption: 'performance profiles',
      spec: curveSpec(
        points,
        { title: 'cost over the best', type: 'log' },
        { title: 'cells (%)', type: 'linear', including: [0, 100] },
        { interpolate: 'step-after' },
      ),
      notes: [
        PROFILE_NOTE,
        ...(leaders.length > MOST_LINES
          ? [`${challenge ? `${challenge.solver} and the best ranked` : `The ${MOST_LINES} best ranked`} are drawn.`]
          : []),
      ],
    },
    { caption: 'who wins where', spec: winnersSpec(leagues), notes: [] },
  ];
  return [
    ...lacking,
    standingsTable(leagues, name(`${title}-standings`), analysis),
    ...charts.flatMap(({ caption, spec, notes }): Block[] =>
      spec ? [{ type: 'chart', name: name(`${title}-${caption}`), caption: `${title}: ${caption}`, spec, notes }] : [],
    ),
  ];
}
