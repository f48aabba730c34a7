import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { range } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { unknownName } from '../support/suggest.ts';
import { catalogueNames, findEntry } from './catalogue/catalogue.ts';
import { readEntry } from './catalogue/catalogue-files.ts';
import type { DataAccess } from './catalogue/places.ts';
import { assemble, contentHash, type Dataset, type Examples, labelAt, selectRows } from './dataset.ts';
import { readExamples } from './formats/read.ts';
import type { TableOptions } from './formats/table.ts';
import { GENERATORS, generate } from './generators/generators.ts';
import { startReading, withinMemory } from './memory-budget.ts';
import { asDictionary, type Dictionary } from './prepare/dictionary.ts';
import { distinctRows } from './prepare/distinct.ts';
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
  /** Drop the training rows that repeat an earlier one. */
  readonly distinct?: boolean;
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
  if ('generator' in source) return drawn(source, 0);
  if ('file' in source)
    return (spec.labels === 'structured' && (await readIfCorpus(source.file, spec))) || readExamples(source.file, spec);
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

/** What the sources of a specification hold. */
interface Files {
  readonly first: Examples;
  readonly more?: Examples;
  readonly test?: Examples;
}

function trainingAndTest(name: string, spec: DataSpec, { first, more, test }: Files): Examples[] {
  if (spec.oneHot && [first, more, test].some((file) => file && !file.declaresTypes))
    throw new InputError(`${name}: "oneHot" is for the nominal attributes of ARFF files; remove it`);
  if (more && (first.corpus || more.corpus))
    throw new InputError(`${name}: "append" does not apply to sequences or trees; join the files instead`);
  const training = more ? assemble(first, more) : first;
  if (spec.partition === undefined || training.corpus) return test ? [training, test] : [training];
  const { partitions = [] } = training;
  if (spec.partition > partitions.length)
    throw new InputError(`${name}: it comes with ${partitions.length} partitions; choose one of those`);
  const chosen = partitions[spec.partition - 1];
  return [selectRows(training, chosen.train), selectRows(training, chosen.test)];
}

function prepared(spec: DataSpec, read: Files): Dataset {
  const name = sourceLabel(spec.source);
  const files = trainingAndTest(name, spec, read);
  const structured = assembleStructured(name, files, spec);
  if (structured) return structured;
  const [kept, test] = files.map((examples) => withClasses(name, examples, spec.classes));
  const training = spec.distinct ? distinctRows(kept) : kept;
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
  return withinMemory(name, access.memoryMB, async () => {
    const first = await readSource(spec.source, spec, access);
    const more = spec.append && (await readSource(spec.append, spec, access));
    const isTestRead = spec.partition === undefined || first.corpus;
    const test = spec.test && isTestRead ? await readSource(spec.test, spec, access) : undefined;
    startReading(name);
    return prepared(spec, { first, more, test });
  });
}

function drawn(source: Source, draw: number, rows?: number): Examples {
  if (!('generator' in source))
    throw new InputError(`only generated data can be drawn anew, and ${sourceName(source)} is not; use "orders"`);
  return generate(source.generator, rows ?? source.rows, source.seed + draw, source.features);
}

/** The data set with `draw` added to the seed of each generator. */
export function drawAgain(spec: DataSpec, draw: number): Dataset {
  const [more, test] = [spec.append, spec.test].map((source) => source && drawn(source, draw));
  return prepared(spec, { first: drawn(spec.source, draw), more, test });
}

/** Enough rows to tell whether a seed matters. */
const SAMPLE_ROWS = 20;

export function requireDrawable({ source, append, test }: DataSpec): void {
  for (const other of [append, test]) if (other) drawn(other, 0, 1);
  const [one, next] = [0, 1].map((draw) => contentHash(assemble(drawn(source, draw, SAMPLE_ROWS))));
  if (one === next) throw new InputError(`${sourceName(source)} is the same for every seed; use "orders"`);
}
