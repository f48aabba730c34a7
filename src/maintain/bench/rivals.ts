// The experiments of experiments/speed, as the tables of docs/performance.md.
import { geometricMean } from 'simple-statistics';
import { groupBy } from '../../support/collections.ts';
import { printTable, runAfresh } from './command.ts';

/** For each data set, a function from solver and metric to the value. */
function byDataset(experiment: string): [string, (solver: string, metric: string) => number][] {
  return [...groupBy(runAfresh(experiment).rows, ({ dataset }) => dataset)].map(([dataset, rows]) => [
    dataset,
    (solver, metric) => Number(rows.find((row) => row.solver === solver)?.[metric]),
  ]);
}

export function fits(): void {
  const cases = byDataset('speed/fits');
  const peers = ['libsvm-h0', 'libsvm-h1'];
  printTable(
    ['case', '`-h 0` (s)', '`-h 1` (s)', 'ours (s)', 'speed-up', 'objectives apart'],
    [
      ...cases.map(([dataset, value]) => [
        dataset,
        ...[...peers, 'ours'].map((solver) => value(solver, 'time')),
        value('ours', 'speed-up'),
        Math.max(...peers.map((peer) => value(peer, 'objective-error'))).toExponential(0),
      ]),
      ['geometric mean', '', '', '', geometricMean(cases.map(([, value]) => value('ours', 'speed-up'))), ''],
    ],
  );
}

export function shrinking(): void {
  const solvers = ['smo2', 'csmo', 'hybrid'];
  printTable(
    ['time without over time with', ...solvers],
    byDataset('speed/shrinking').map(([dataset, value]) => [
      dataset,
      ...solvers.map((solver) => value(solver, `${solver}-gain`)),
    ]),
  );
}

export function grid(): void {
  const runs = [
    ['libsvm', '2'],
    ['ours', '2'],
    ['ours', '1'],
  ].map(([solver, jobs]) => ({
    solver,
    jobs,
    ...runAfresh('speed/grid', '--only', `solver=${solver}`, '--jobs', jobs),
  }));
  printTable(
    ['solver', 'workers', 'wall time (s)', 'speed-up', 'best accuracy (%)'],
    runs.map(({ solver, jobs, seconds, rows }) => [
      ...[solver, jobs, seconds, runs[0].seconds / seconds],
      Math.max(...rows.map(({ accuracy }) => Number(accuracy))).toFixed(2),
    ]),
  );
}
