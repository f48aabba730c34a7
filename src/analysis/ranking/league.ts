// Every solver of an experiment against every other, over the places where all of them ran.

import { geometricMean } from 'simple-statistics';
import { groupBy, omit, unique } from '../../support/collections.ts';
import { formatValues } from '../../support/format.ts';
import { canonical } from '../../support/hash.ts';
import type { AnalysedCell, Analysis } from '../analysis.ts';
import { timesOverlap } from '../statistics/clock.ts';

/** One data set and grid point. */
export interface Match {
  readonly place: AnalysedCell;
  /** By solver. Infinite unless it solved the cell. */
  readonly costs: ReadonlyMap<string, number>;
  /** Infinite if nobody did. */
  readonly best: number;
  /** None if nobody solved it, or if our clock cannot tell the fastest from another. */
  readonly winners: readonly string[];
}

export interface Standing {
  readonly solver: string;
  readonly solved: number;
  readonly wins: number;
  /** Its cost over the best at each place. */
  readonly ratios: readonly number[];
  /** The geometric mean of the finite ones. */
  readonly ratio: number;
}

export interface League {
  readonly metric: string;
  readonly matches: readonly Match[];
  /** Places where some solvers ran and others did not. */
  readonly incomplete: number;
  /** Those that solved most come first, and among them the cheapest. */
  readonly standings: readonly Standing[];
}

/** A solver with an axis that its rivals lack enters once for each value, as "psmo (p=4)". */
function asEntrants(cells: readonly AnalysedCell[]): AnalysedCell[] {
  return [...groupBy(cells, ({ dataset }) => dataset).values()].flatMap((own) => {
    const names = unique(own.flatMap(({ axes }) => Object.keys(axes)));
    const common = names.filter((name) => own.every(({ axes }) => name in axes));
    const apart = names.filter((name) => !common.includes(name));
    return own.map((cell) => {
      const variant = formatValues(omit(cell.axes, common), ', ');
      return variant ? { ...cell, solver: `${cell.solver} (${variant})`, axes: omit(cell.axes, apart) } : cell;
    });
  });
}

function winnersOf(rivals: readonly AnalysedCell[], costs: Match['costs'], best: number, metric: string): string[] {
  const cheapest = rivals.filter(({ solver, solved }) => solved && costs.get(solver) === best);
  const fastest = cheapest[0]?.result;
  const isClose = ({ solver, result, solved }: AnalysedCell): boolean =>
    solver !== cheapest[0]?.solver && !!solved && !!result && !!fastest && timesOverlap(result, fastest);
  const isUndecided = metric === 'time' && rivals.some(isClose);
  return isUndecided ? [] : cheapest.map(({ solver }) => solver);
}

/** Where the best needed nothing, one is added to both. */
function overBest(cost: number, best: number): number {
  if (!Number.isFinite(cost)) return cost;
  return best > 0 ? cost / best : cost - best + 1;
}

function standingOf(solver: string, matches: readonly Match[]): Standing {
  const ratios = matches.map(({ costs, best }) => overBest(costs.get(solver) ?? 0, best));
  const finite = ratios.filter(Number.isFinite);
  return {
    solver,
    solved: finite.length,
    wins: matches.filter(({ winners }) => winners.includes(solver)).length,
    ratios,
    ratio: finite.length > 0 ? geometricMean(finite) : Number.POSITIVE_INFINITY,
  };
}

/** The league, or why there is none. A solver enters if it reports the metric anywhere, or failed everywhere. */
export function leagueOf({ cells }: Pick<Analysis, 'cells'>, metric: string): League | string {
  const run = asEntrants(cells).filter(({ result }) => result);
  const hasFailed = ({ result }: AnalysedCell): boolean => result?.status === 'failed';
  const reports = ({ result }: AnalysedCell): boolean => result?.metrics[metric] !== undefined;
  if (!run.some(reports)) return `no result has ${metric}`;
  const solvers = [...groupBy(run, ({ solver }) => solver)]
    .filter(([, own]) => own.some(reports) || own.every(hasFailed))
    .map(([solver]) => solver);
  const entered = run.filter((cell) => solvers.includes(cell.solver) && (reports(cell) || hasFailed(cell)));
  const places = [...groupBy(entered, ({ dataset, axes }) => canonical([dataset, axes])).values()];
  const matches = places
    .filter((rivals) => rivals.length === solvers.length)
    .map((rivals): Match => {
      const costs = new Map(
        rivals.map(({ solver, solved, result }) => [
          solver,
          solved && result ? result.metrics[metric] : Number.POSITIVE_INFINITY,
        ]),
      );
      const best = Math.min(...costs.values());
      return { place: rivals[0], costs, best, winners: winnersOf(rivals, costs, best, metric) };
    });
  if (matches.length === 0) return 'no data set and grid point has a result from every solver';
  const standings = solvers.map((solver) => standingOf(solver, matches));
  return {
    metric,
    matches,
    incomplete: places.length - matches.length,
    standings: standings.sort((a, b) => b.solved - a.solved || a.ratio - b.ratio || 0),
  };
}
