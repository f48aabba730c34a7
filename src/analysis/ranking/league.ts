// Every solver of an experiment against every other, over the places where all of them ran.

import { geometricMean } from 'simple-statistics';
import { groupBy, unique } from '../../support/collections.ts';
import { canonical } from '../../support/hash.ts';
import type { AnalysedCell, Analysis } from '../analysis.ts';
import { timesOverlap } from '../statistics/clock.ts';

/** One data set and grid point. */
export interface Match {
  readonly place: AnalysedCell;
  /** By solver. Infinite unless it solved the cell. */
  readonly costs: ReadonlyMap<string, number>;
  readonly best: number;
  /** None if our clock cannot tell the fastest from another. */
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
  /** Those that solved most come first, and among them the cheapest. */
  readonly standings: readonly Standing[];
}

function isEntered({ result }: AnalysedCell, metric: string): boolean {
  return result !== undefined && (result.status === 'failed' || metric in result.metrics);
}

/** A solver that stopped by a rule of its own must still be within `tol`, the loosest that its rivals were given. */
function costOf({ result }: AnalysedCell, metric: string, tol: number): number {
  const isSolved = result?.status === 'converged' || (result?.status === 'stopped' && result.metrics['kkt-gap'] <= tol);
  return isSolved ? result.metrics[metric] : Number.POSITIVE_INFINITY;
}

function winnersOf(rivals: readonly AnalysedCell[], costs: Match['costs'], best: number, metric: string): string[] {
  const cheapest = rivals.filter(({ solver }) => costs.get(solver) === best);
  const fastest = cheapest[0]?.result;
  const isClose = ({ solver, result }: AnalysedCell): boolean =>
    solver !== cheapest[0]?.solver &&
    Number.isFinite(costs.get(solver)) &&
    !!result &&
    !!fastest &&
    timesOverlap(result, fastest);
  const isUndecided = metric === 'time' && rivals.some(isClose);
  return isUndecided ? [] : cheapest.map(({ solver }) => solver);
}

function standingOf(solver: string, matches: readonly Match[]): Standing {
  const ratios = matches.map(({ costs, best }) => (costs.get(solver) ?? 0) / best);
  const finite = ratios.filter(Number.isFinite);
  return {
    solver,
    solved: finite.length,
    wins: matches.filter(({ winners }) => winners.includes(solver)).length,
    ratios,
    ratio: finite.length > 0 ? geometricMean(finite) : Number.POSITIVE_INFINITY,
  };
}

/** Undefined if no place has a result from every solver that reports the metric. */
export function leagueOf({ cells }: Pick<Analysis, 'cells'>, metric: string): League | undefined {
  // A solver that has no work must not enter that league by a failure.
  const reporting = new Set(
    cells.filter(({ result }) => result && metric in result.metrics).map(({ solver }) => solver),
  );
  const entered = cells.filter((cell) => isEntered(cell, metric) && (metric !== 'work' || reporting.has(cell.solver)));
  const solvers = unique(entered.map(({ solver }) => solver));
  const matches = [...groupBy(entered, ({ dataset, axes }) => canonical([dataset, axes])).values()]
    .filter((rivals) => rivals.length === solvers.length)
    .map((rivals): Match => {
      const tol = Math.max(...rivals.map(({ parameters }) => Number(parameters.tol)));
      const costs = new Map(rivals.map((cell) => [cell.solver, costOf(cell, metric, tol)]));
      const best = Math.min(...costs.values());
      return { place: rivals[0], costs, best, winners: winnersOf(rivals, costs, best, metric) };
    })
    .filter(({ best }) => best > 0 && Number.isFinite(best));
  if (matches.length === 0) return undefined;
  const standings = solvers.map((solver) => standingOf(solver, matches));
  return { metric, matches, standings: standings.sort((a, b) => b.solved - a.solved || a.ratio - b.ratio || 0) };
}
