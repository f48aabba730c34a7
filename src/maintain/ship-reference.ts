// Writes the copy of the reference that the package holds. Floats do not compress, so tables keep only what is read.

import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { metricsInUse } from '../analysis/analysis.ts';
import { RECORD_COSTS } from '../analysis/ranking/solver-record.ts';
import { TOLERANCES } from '../analysis/solved.ts';
import { sourceName } from '../data/load.ts';
import { CHALLENGE_COSTS } from '../experiment/challenge.ts';
import { specsOf } from '../experiment/experiment.ts';
import { loadExperiment } from '../experiment/load.ts';
import { findExperimentFiles } from '../experiment/targets.ts';
import { appendRecords, readRecords } from '../results/json-lines.ts';
import { FORMAT, isWhole, type StoredCell, type TableRecord } from '../results/records.ts';
import { packagePath } from '../support/package.ts';
import { SHIPPED_REFERENCE } from '../workflow/baselines.ts';
import { referenceTargets } from '../workflow/reference.ts';

/** By problem and data set, since papers share cells. */
async function metricsRead(): Promise<Map<string, Set<string>>> {
  const read = new Map<string, Set<string>>();
  for (const experiment of await Promise.all(findExperimentFiles(referenceTargets()).map(loadExperiment))) {
    const names = metricsInUse(experiment).flatMap((name) => [name, experiment.metrics[name].storedAs ?? name]);
    const sources = experiment.datasets.flatMap(specsOf).map(({ source }) => sourceName(source));
    for (const key of experiment.solvers.flatMap(({ problem }) => sources.map((source) => `${problem.name} ${source}`)))
      read.set(key, new Set([...(read.get(key) ?? [...RECORD_COSTS, ...CHALLENGE_COSTS, 'parts']), ...names]));
  }
  return read;
}

function slimmed(table: TableRecord, read: ReadonlyMap<string, ReadonlySet<string>>): TableRecord {
  const { columns } = table;
  const isRead = (metric: string): boolean =>
    (columns.cell.values as StoredCell[]).some(
      ({ problem, dataset }) => read.get(`${problem} ${dataset}`)?.has(metric) ?? true,
    );
  // Whether a cell is solved is otherwise plain from its status.
  const needsGap =
    TOLERANCES.some((name) => `settings.${name}` in columns) ||
    columns.status.values.some((one) => one !== 'converged');
  const kept = Object.entries(columns).filter(([key]) => {
    const [, metric] = /^(?:metrics|spread)\.(.*)/.exec(key) ?? [];
    return metric === undefined || isRead(metric) || (needsGap && metric === 'kkt-gap');
  });
  const seconds = {
    ...columns.seconds,
    values: columns.seconds.values.map((one) => Number(Number(one).toPrecision(2))),
  };
  return { ...table, columns: { ...Object.fromEntries(kept), seconds } };
}

export async function shipReference(): Promise<void> {
  const whole = packagePath('results/reference');
  const read = await metricsRead();
  const reading = {
    format: FORMAT,
    isWhole,
    onDamage(message: string): never {
      throw new Error(message);
    },
  };
  const files = readdirSync(whole).map((name) => ({
    name,
    records: Array.from(readRecords(join(whole, name), reading), (one) =>
      one.type === 'table' ? slimmed(one, read) : one,
    ),
  }));
  rmSync(SHIPPED_REFERENCE, { recursive: true, force: true });
  for (const { name, records } of files) appendRecords(join(SHIPPED_REFERENCE, name), FORMAT, records);
}
