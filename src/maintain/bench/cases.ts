// The eighteen fits of the benchmark. Each is written to one LIBSVM file, which every program reads.
import { accessFrom } from '../../data/catalogue/places.ts';
import type { Dataset } from '../../data/dataset.ts';
import { type TemporaryFile, writeLibsvmFile } from '../../data/formats/libsvm-file.ts';
import { type DataSpec, loadDataset, resolveSource } from '../../data/load.ts';
import { range } from '../../support/collections.ts';

export interface Case extends Pick<DataSpec, 'rows' | 'positive' | 'scale'> {
  readonly name: string;
  readonly source: string;
  readonly C: number;
  /** 1/d if it is left out. */
  readonly gamma?: number;
  readonly kernel?: 'linear';
  /** Makes it a regression. */
  readonly epsilon?: number;
  readonly change?: (dataset: Dataset) => Dataset;
}

function evenAgainstOdd(dataset: Dataset): Dataset {
  return { ...dataset, labels: dataset.labels.map((label) => (label % 2 === 0 ? 1 : -1)) };
}

function withUnitRows(dataset: Dataset): Dataset {
  const { rows, starts } = dataset.matrix;
  const values = dataset.matrix.values.slice();
  for (let row = 0; row < rows; row++) {
    const entries = values.subarray(starts[row], starts[row + 1]);
    const length = Math.hypot(...entries);
    entries.set(entries.map((value) => value / length));
  }
  return { ...dataset, matrix: { ...dataset.matrix, values } };
}

const MNIST = {
  source: 'mnist',
  rows: 4000,
  scale: { features: { divideBy: 255 }, fitOn: 'training' },
  change: evenAgainstOdd,
} as const;

export const CASES: readonly Case[] = [
  { name: 'a4a, C=100', source: 'a4a', C: 100, gamma: 4 / 122 },
  { name: 'a8a, C=1', source: 'a8a', C: 1 },
  { name: 'a8a, C=100', source: 'a8a', C: 100 },
  { name: 'w8a', source: 'w8a', C: 1 },
  { name: 'ijcnn1', source: 'ijcnn1', C: 1 },
  { name: 'cod-rna', source: 'cod-rna', C: 1 },
  { name: 'german', source: 'german', C: 1000 },
  { name: 'usps, digit 1', source: 'usps', positive: 1, C: 10 },
  { name: 'usps, even', source: 'usps', change: evenAgainstOdd, C: 10 },
  { name: 'MNIST', ...MNIST, C: 10, gamma: 0.02 },
  { name: 'MNIST, linear', ...MNIST, C: 0.1, kernel: 'linear' },
  { name: 'splice', source: 'splice-libsvm', C: 10 },
  {
    name: 'news20',
    source: 'news20',
    rows: 4000,
    change: (dataset) => withUnitRows(evenAgainstOdd(dataset)),
    C: 10,
    gamma: 1,
  },
  { name: 'ijcnn1, 15,000', source: 'ijcnn1', rows: 15_000, C: 1 },
  { name: 'a4a, linear', source: 'a4a', C: 1, kernel: 'linear' },
  { name: 'abalone', source: 'abalone_scale', C: 100, gamma: 0.5, epsilon: 0.5 },
  { name: 'cpusmall', source: 'cpusmall_scale', C: 100, gamma: 0.5, epsilon: 1 },
  {
    name: 'cadata',
    source: 'cadata',
    rows: 8000,
    scale: { features: 'standard', target: 'standard', fitOn: 'training' },
    C: 10,
    gamma: 0.125,
    epsilon: 0.1,
  },
];

/** A case as a file, with the settings that all programs get. */
export interface Prepared extends TemporaryFile {
  readonly name: string;
  readonly problem: 'c-svc' | 'epsilon-svr';
  readonly settings: {
    readonly kernel: 'rbf' | 'linear';
    readonly C: number;
    readonly gamma: number;
    readonly epsilon?: number;
  };
}

export async function prepare(given: Case): Promise<Prepared> {
  const { name, source, rows, positive, scale, change, C, gamma, kernel = 'rbf', epsilon } = given;
  const labels = change || epsilon !== undefined ? 'real' : 'binary';
  const loaded = await loadDataset(
    { source: resolveSource(source, '.'), labels, rows, positive, scale },
    accessFrom(undefined, undefined),
  );
  const dataset = change?.(loaded) ?? loaded;
  return {
    name,
    ...writeLibsvmFile(dataset, range(dataset.trainingRows)),
    problem: epsilon === undefined ? 'c-svc' : 'epsilon-svr',
    settings: { kernel, C, gamma: gamma ?? 1 / dataset.features, ...(epsilon !== undefined && { epsilon }) },
  };
}
