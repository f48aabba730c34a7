// Loads a specification, and says what it loaded as.
import { statSync } from 'node:fs';
import { findEntry } from '../../data/catalogue/catalogue.ts';
import { MissingDataError } from '../../data/catalogue/catalogue-files.ts';
import { type DataAccess, locate } from '../../data/catalogue/places.ts';
import { contentHash, type Dataset } from '../../data/dataset.ts';
import { type DataSpec, loadDataset, sourcesOf } from '../../data/load.ts';
import { isSigned, loadedKind } from '../../data/prepare/labels.ts';
import type { Measurements } from '../../problems/core/metrics.ts';
import { meanNonzeros } from '../../problems/core/work.ts';
import { type DataRecord, renamedSpecId, specId } from '../../results/records.ts';
import { digest } from '../../support/hash.ts';
import { pathFrom } from '../../support/paths.ts';
import type { LoadedData } from './job.ts';

export interface RecordedData extends LoadedData {
  readonly record: DataRecord;
}

export function isUsersData(spec: DataSpec): boolean {
  return sourcesOf(spec).some((source) => 'file' in source);
}

export function relativeSpecId(spec: DataSpec): string | undefined {
  return isUsersData(spec) ? renamedSpecId(spec, (file) => pathFrom('.', file)) : undefined;
}

/** Changes when a catalogue file of the specification is touched. Undefined if one is not on this machine. */
export function stampOf(spec: DataSpec, { folder }: DataAccess): string | undefined {
  const entries = sourcesOf(spec).flatMap((source) => ('catalogue' in source && findEntry(source.catalogue)) || []);
  const paths = entries.flatMap((entry) => locate(entry, folder));
  if (!paths.every((path) => path !== undefined)) return undefined;
  return digest(...paths.map((path) => statSync(path)).map(({ size, mtimeMs }) => `${size} ${mtimeMs}`));
}

function factsOf(dataset: Dataset, spec: DataSpec): Measurements {
  const { trainingRows, features, labels, matrix } = dataset;
  const positives = labels
    .subarray(0, trainingRows)
    .reduce((count, label) => count + (label > 0 === !dataset.isTurned ? 1 : 0), 0);
  return {
    n: trainingRows,
    d: features,
    ...(loadedKind(spec.labels, dataset) === 'binary' && {
      'n-positive': positives,
      'n-negative': trainingRows - positives,
    }),
    ...(matrix.rows > trainingRows && { 'n-test': matrix.rows - trainingRows }),
  };
}

function soundPartitionsOf({ partitions = [], otherEdition }: Dataset): number | undefined {
  const first = partitions.findIndex((partition) => partition.otherEdition ?? otherEdition);
  if (first >= 0) return first;
  return otherEdition && partitions.length > 0 ? partitions.length : undefined;
}

/** The data with its hash, or why it cannot be had. */
export async function loadData(spec: DataSpec, access: DataAccess): Promise<RecordedData | string> {
  try {
    const dataset = await loadDataset(spec, access);
    const content = contentHash(dataset);
    const record: DataRecord = {
      type: 'data',
      spec: specId(spec),
      relativeSpec: relativeSpecId(spec),
      stamp: stampOf(spec, access),
      content,
      signedTargets: (spec.labels === 'real' && isSigned(dataset.labels)) || undefined,
      isTurned: dataset.isTurned || undefined,
      facts: factsOf(dataset, spec),
      nonzeros: meanNonzeros(dataset),
      otherEdition: dataset.otherEdition,
      soundPartitions: soundPartitionsOf(dataset),
    };
    return { dataset, content, record };
  } catch (error) {
    if (error instanceof MissingDataError) return `data unavailable: ${error.message}`;
    throw error;
  }
}
