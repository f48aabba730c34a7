// What "solved" means, for tables, comparisons and leagues alike: the fit was finished, and the problem's judge found
// it as accurate as the experiment asks of every solver.
import type { Experiment } from '../experiment/experiment.ts';
import type { PlannedCell } from '../experiment/plan.ts';
import { isFinished } from '../problems/core/fit.ts';
import type { Problem } from '../problems/core/problem.ts';
import type { Values } from '../problems/core/settings.ts';
import type { Outcome } from '../results/records.ts';
import { groupBy, listOf, remember } from '../support/collections.ts';

/** The settings by which a problem judges. Without one there is no allowance of that kind. */
const TOLERANCES = ['tol', 'objTol'] as const;

/**
 * Gives the tolerances that hold at a cell's place: the experiment's, before any solver's own. Where every solver is
 * given looser ones, the tightest of those.
 */
export function standards(experiment: Experiment, cells: readonly PlannedCell[]): (cell: PlannedCell) => Values {
  const byDataset = groupBy(cells, ({ dataset }) => dataset);
  const tightest = new Map<string, number>();
  return ({ dataset, solver, parameters }) => {
    const use = experiment.solvers.find(({ name }) => name === solver);
    const layers = [...experiment.datasets.filter(({ name }) => name === dataset), experiment];
    const entries = TOLERANCES.map((name) => {
      const given = layers.map(({ settings, grid }) => settings[name] ?? grid[name]).find((one) => one !== undefined);
      // On a common axis each cell has its own standard, unless its solver leaves the axis.
      const isOwn = use && (name in use.settings || name in use.grid);
      const common =
        Array.isArray(given) && !isOwn ? [parameters[name]] : (given ?? use?.problem.parameters?.[name]?.default);
      const least = remember(tightest, `${name} ${dataset}`, () =>
        (byDataset.get(dataset) ?? []).reduce(
          (lowest, cell) => Math.min(lowest, Number(cell.parameters[name] ?? 0)),
          Number.POSITIVE_INFINITY,
        ),
      );
      return [name, Math.max(least, ...listOf(common).map(Number))];
    });
    return Object.fromEntries(entries);
  };
}

/** `own` is every setting of the cell. */
export function isSolved(
  { status, metrics }: Pick<Outcome, 'status' | 'metrics'>,
  { tolUnit }: Pick<Problem, 'tolUnit'>,
  own: Values,
  standard: Values = own,
): boolean {
  if (!isFinished(status)) return false;
  const isAsTight = TOLERANCES.every((name) => Number(own[name] ?? 0) <= Number(standard[name] ?? 0));
  if (status === 'converged' && isAsTight) return true;
  // The gap of several folds is their mean, which can hide the one that the judge refused.
  if (status === 'stopped' && metrics.parts > 1 && own.tol >= standard.tol) return false;
  return metrics['kkt-gap'] <= Number(standard.tol) * Number(tolUnit === undefined ? 1 : own[tolUnit]);
}
