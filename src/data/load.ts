import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { range } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { unknownName } from '../support/suggest.ts';
import { catalogueNames, findEntry } from './catalogue/catalogue.ts';
import { readEntry } from './catalogue/catalogue-files.ts';
import type { DataAccess } from './catalogue/places.ts';
import { assemble, type Dataset, type Examples, labelAt, selectRows } from './dataset.ts';
import { readExamples } from './formats/read.ts';
import type { TableOptions } from './formats/table.ts';
import { GENERATORS, generate } from './generators/generators.ts';
import { startReading, withinMemory } from './memory-budget.ts';
import { asDictionary, type Dictionary } from './prepare/dictionary.ts';
import { type LabelKind, withLabels } from './prepare/labels.ts';
import { applyScalings, type Scalings } from './prepare/scaling.ts';
import { assembleStructured } from './structured/assemble.ts';
import { readIfCorpus } from './structured/read.ts';
import type { TemplateOptions } from './structured/templates.ts';

export type Source =
  | { readonly catalogue: string }
  | { readonly file: string }
  | { readonly generator: string; readonly rows: number; readonly features?: number; readonly seed: number };

/** Plain data that says how to get a data set. */
export interface DataSpec extends TableOptions, TemplateOptions {
  readonly source: Source;
  /** More training rows, which follow those of `source`. */
  readonly append?: Source;
  readonly dictionary?: Dictionary;
  readonly test?: Source;
  readonly labels: LabelKind;
  readonly positive?: string | number;
  /** Keep only the rows of these classes. */
  readonly classes?: readonly (string | number)[];
  /** Train and test on this one, from 1, of the partitions that come with the data. */
  readonly partition?: number;
  /** Use only the first rows. */
  readonly rows?: number;
  /** Keep only the sequences or trees of at most this many tokens. */
  readonly longest?: number;
  /** Fitted once, on the training file or on it and the test file. Scaling inside each fold belongs to the cell. */
  readonly scale?: Scalings & { readonly fitOn: 'training' | 'all' };
}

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

/** For messages, where a file has its whole path. */
export function sourceLabel(source: Source): string {
  return 'file' in source ? source.file : sourceName(source);
}

/** A problem that takes either kind of label follows `task`, or else what is known of the source, or else its labels. */
export function labelKindOf(wanted: LabelKind, source: Source, task?: string): LabelKind {
  if (wanted !== 'either' || ('file' in source && task === undefined)) return wanted;
  const known =
    'catalogue' in source
      ? findEntry(source.catalogue)?.task
      : 'generator' in source
        ? GENERATORS[source.generator].task
        : undefined;
  return (task ?? known) === 'regression' ? 'real' : 'binary';
}

async function readSource(source: Source, spec: DataSpec, access: DataAccess): Promise<Examples> {
  if ('generator' in source) return generate(source.generator, source.rows, source.seed, source.features);
  if ('file' in source)
    return (spec.labels === 'structured' && (await readIfCorpus(source.file))) || readExamples(source.file, spec);
  const entry = findEntry(source.catalogue);
  if (!entry) throw new InputError(unknownName('data set', source.catalogue, catalogueNames()));
  return readEntry(entry, access, spec);
}

function withClasses(name: string, examples: Examples, classes: DataSpec['classes']): Examples {
  if (!classes) return examples;
  const rows = range(examples.matrix.rows).filter((row) =>
    classes.some((one) => `${one}` === `${labelAt(examples, row)}`),
  );
  if (rows.length === 0)
    throw new InputError(`${name}: no row has one of the classes ${classes.join(', ')}; correct "classes"`);
  return selectRows(examples, rows);
}

async function trainingAndTest(name: string, spec: DataSpec, access: DataAccess): Promise<Examples[]> {
  const first = await readSource(spec.source, spec, access);
  const more = spec.append && (await readSource(spec.append, spec, access));
  if (more && (first.corpus || more.corpus))
    throw new InputError(`${name}: "append" does not apply to sequences or trees; join the files instead`);
  const training = more ? assemble(first, more) : first;
  if (spec.partition === undefined || training.corpus)
    return spec.test ? [training, await readSource(spec.test, spec, access)] : [training];
  const { partitions = [] } = training;
  if (spec.partition > partitions.length)
    throw new InputError(`${name}: it comes with ${partitions.length} partitions; choose one of those`);
  const { train, test } = partitions[spec.partition - 1];
  return [selectRows(training, train), selectRows(training, test)];
}

async function prepared(name: string, spec: DataSpec, access: DataAccess): Promise<Dataset> {
  const files = await trainingAndTest(name, spec, access);
  startReading(name);
  const structured = assembleStructured(name, files, spec);
  if (structured) return structured;
  const [training, test] = files.map((examples) => withClasses(name, examples, spec.classes));
  const examples = spec.dictionary ? asDictionary(name, training, spec.dictionary) : training;
  const dataset = withLabels(name, assemble(examples, test, spec.rows), spec.labels, spec.positive);
  if (!spec.scale) return dataset;
  return applyScalings(
    dataset,
    range(spec.scale.fitOn === 'all' ? dataset.matrix.rows : dataset.trainingRows),
    spec.scale,
  );
}

export function loadDataset(spec: DataSpec, access: DataAccess): Promise<Dataset> {
  const name = sourceLabel(spec.source);
  return withinMemory(name, access.memoryMB, () => prepared(name, spec, access));
}
