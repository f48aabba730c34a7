// `work` for the results that were stored before it was counted.
import type { Measurements } from '../problems/core/metrics.ts';
import type { Problem, Solver } from '../problems/core/problem.ts';
import { workOf } from '../problems/core/work.ts';
import { omit } from '../support/collections.ts';
import type { DataRecord, ResultRecord } from './records.ts';

/** Undefined if the parts differ by more than a row, since a product of means is then not the mean of products. */
function rowsOfEachFit({ cell, metrics, spread }: ResultRecord, n: number | undefined): number | undefined {
  if ('training-rows' in metrics) return (spread?.['training-rows'] ?? 0) <= 1 ? metrics['training-rows'] : undefined;
  if (n === undefined) return undefined;
  const { split, settings } = cell;
  if (settings.trainingRows || settings.validation || settings.innerFolds) return undefined;
  if (!split) return n;
  return 'folds' in split ? (n * (split.folds - 1)) / split.folds : undefined;
}

function derivedWork(
  result: ResultRecord,
  problem: Problem,
  { iterationCost }: Solver,
  data?: DataRecord,
): Measurements {
  const { cell, metrics } = result;
  const rows = rowsOfEachFit(result, data?.facts.n);
  if (!iterationCost || !problem.variablesPerRow || rows === undefined || cell.settings.shrinking) return {};
  const variables = problem.variablesPerRow * rows;
  // Scaling within the folds can fill in the zeros.
  const r = cell.scaleInParts?.features ? undefined : data?.nonzeros;
  const work = workOf(
    iterationCost,
    (count) => metrics[count] * variables,
    metrics['kernel-evaluations'],
    r ?? Number.NaN,
  );
  // Whatever rests on a count that was not stored is NaN.
  return omit(
    work,
    Object.keys(work).filter((name) => Number.isNaN(work[name])),
  );
}

/** The result as it is, if it has `work` or its counts do not suffice. */
export function withWork(result: ResultRecord, problem: Problem, solver: Solver, data?: DataRecord): ResultRecord {
  if (!solver.iterationCost || 'work' in result.metrics) return result;
  return { ...result, metrics: { ...result.metrics, ...derivedWork(result, problem, solver, data) } };
}
