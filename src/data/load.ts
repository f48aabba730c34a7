import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { range } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { unknownName } from '../support/suggest.ts';
import { catalogueNames, findEntry, locate } from './catalogue.ts';
import { assemble, type Dataset, type Examples } from './dataset.ts';
import { generate } from './generators.ts';
import { readIdx } from './idx-format.ts';
import { type LabelKind, withBinaryLabels, withRealLabels } from './labels.ts';
import { readExamples } from './read.ts';
import { applyScalings, type Scalings } from './scaling.ts';

export type Source =
  | { readonly catalogue: string }
  | { readonly file: string }
  | { readonly generator: string; readonly rows: number; readonly features?: number; readonly seed: number };

/** Plain data that says how to get a data set. */
export interface DataSpec {
  readonly source: Source;
  readonly test?: Source;
  readonly labels: LabelKind;
  /** The label column of a table. */
  readonly label?: string | number;
  readonly positive?: string | number;
  /** Use only the first rows. */
  readonly rows?: number;
  /** Fitted once, on the training file or on it and the test file. Scaling inside each fold belongs to the cell. */
  readonly scale?: Scalings & { readonly fitOn: 'training' | 'all' };
}

/** A catalogue set that is not on this machine. Its cells are not run; nothing else is affected. */
export class MissingDataError extends InputError {}

/** A bare name is looked up in the catalogue first; anything else is a path from `folder`. */
export function resolveSource(text: string, folder: string): Source {
  const entry = findEntry(text);
  if (entry) return { catalogue: entry.name };
  const file = resolve(folder, text);
  if (existsSync(file)) return { file };
  if (/[/\\]|\.(csv|tsv|txt|gz|libsvm|svm)$/i.test(text)) throw new InputError(`no such file: ${file}; check the path`);
  throw new InputError(`${unknownName('data set', text, catalogueNames())} "smobench list datasets" shows them all.`);
}

export function sourceName(source: Source): string {
  if ('catalogue' in source) return source.catalogue;
  return 'file' in source ? basename(source.file) : `${source.generator}-${source.rows}`;
}

async function readSource(
  source: Source,
  label: DataSpec['label'],
  dataDirectory: string | undefined,
): Promise<Examples> {
  if ('generator' in source) return generate(source.generator, source.rows, source.seed, source.features);
  if ('file' in source) return readExamples(source.file, label);
  const entry = findEntry(source.catalogue);
  if (!entry) throw new InputError(unknownName('data set', source.catalogue, catalogueNames()));
  const paths = locate(entry, dataDirectory);
  if (!paths) {
    const files = entry.files.map((file) => `DIR/${file}`).join(' and ');
    throw new MissingDataError(
      `${entry.name} is not on this machine; save ${entry.source} unpacked or gzipped as ${files}, and pass --data-dir DIR`,
    );
  }
  const examples = await (paths.length === 2 ? readIdx(paths[0], paths[1]) : readExamples(paths[0]));
  const { rows, columns } = examples.matrix;
  if (rows === entry.rows && columns <= entry.features) return examples;
  throw new InputError(
    `${paths[0]}: ${entry.name} is ${entry.rows} x ${entry.features} but this file is ${rows} x ${columns}; replace it with ${entry.source}`,
  );
}

export async function loadDataset(spec: DataSpec, dataDirectory: string | undefined): Promise<Dataset> {
  const training = await readSource(spec.source, spec.label, dataDirectory);
  const test = spec.test && (await readSource(spec.test, spec.label, dataDirectory));
  const name = 'file' in spec.source ? spec.source.file : sourceName(spec.source);
  const joined = assemble(training, test, spec.rows);
  const dataset =
    spec.labels === 'binary' ? withBinaryLabels(name, joined, spec.positive) : withRealLabels(name, joined);
  if (!spec.scale) return dataset;
  return applyScalings(
    dataset,
    range(spec.scale.fitOn === 'all' ? dataset.matrix.rows : dataset.trainingRows),
    spec.scale,
  );
}
