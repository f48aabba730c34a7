// The experiments of experiments/speed, as the tables of docs/performance.md.

import { readFileSync } from 'node:fs';
import { median } from 'simple-statistics';
import { groupBy } from '../../support/collections.ts';
import { packagePath } from '../../support/package.ts';
import { printTable, type Run, runAfresh, scratchFile } from './command.ts';

/** For each data set, a function from solver and metric to the value. */
function byDataset(experiment: string): [string, (solver: string, metric: string) => number][] {
  return [...groupBy(runAfresh(experiment).rows, ({ dataset }) => dataset)].map(([dataset, rows]) => [
    dataset,
    (solver, metric) => Number(rows.find((row) => row.solver === solver)?.[metric]),
  ]);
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

/** The grid on one data set, with ours before, between and after LIBSVM's two runs. */
function gridOn(dataset: string): (string | number)[][] {
  const text = readFileSync(packagePath('experiments/speed/grid.yaml'), 'utf8');
  const ownFolds = scratchFile('own-folds.yaml', text.replace(', repeats: 1', ''));
  const run = (file: string, solver: string, jobs: number): Run =>
    runAfresh(file, '--only', `dataset=${dataset};solver=${solver}`, '--jobs', `${jobs}`);
  const [two, one, peers]: Run[][] = [[], [], []];
  for (const peerFile of [ownFolds, 'speed/grid', undefined]) {
    two.push(run('speed/grid', 'ours', 2));
    one.push(run('speed/grid', 'ours', 1));
    if (peerFile) peers.push(run(peerFile, 'libsvm', 2));
  }
  const lines = {
    '`svm-train -v 5`, its own folds': [peers[0]],
    '`svm-train`, our folds': [peers[1]],
    '`auto`': two,
    '`auto`, one worker': one,
  };
  return Object.entries(lines).map(([name, runs]) => {
    const seconds = median(runs.map((each) => each.seconds));
    const best = Math.max(...runs[0].rows.map(({ accuracy }) => Number(accuracy)));
    return [dataset, name, seconds, peers[0].seconds / seconds, best.toFixed(2)];
  });
}

export function grid(): void {
  printTable(['data', 'solver', 'wall time (s)', 'speed-up', 'best accuracy (%)'], ['a4a', 'german'].flatMap(gridOn));
}
