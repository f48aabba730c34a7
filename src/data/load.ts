import { existsSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { range } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { unknownName } from '../support/suggest.ts';
import { catalogueNames, findEntry } from './catalogue/catalogue.ts';
import { readEntry } from './catalogue/catalogue-files.ts';
import { portionOf } from './catalogue/likeness.ts';
import type { DataAccess } from './catalogue/places.ts';
import {
  assemble,
  type ClassRemarks,
  contentHash,
  type Dataset,
  type Examples,
  labelAt,
  labelFor,
  selectRows,
} from './dataset.ts';
import { readContent } from './formats/read.ts';
import type { TableOptions } from './formats/table.ts';
import { GENERATORS, generate } from './generators/generators.ts';
import { refuseIdleOptions } from './idle-options.ts';
import { startReading, withinMemory } from './memory-budget.ts';
import { classRemarks } from './prepare/class-remarks.ts';
import { asDictionary, type Dictionary } from './prepare/dictionary.ts';
import { distinctRows } from './prepare/distinct.ts';
import { classNamed, type LabelKind, withLabels } from './prepare/labels.ts';
import { applyScalings, type Scalings } from './prepare/scaling.ts';
import { assembleStructured } from './structured/assemble.ts';
import { readIfCorpus } from './structured/read.ts';
import type { TemplateOptions } from './structured/templates.ts';
import type { Pattern } from './tables/columns.ts';
import { otherLabel } from './tables/doubts.ts';
import { type Content, type Files, Matching } from './tables/matching.ts';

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

/** A path from `folder`, or else a name in the catalogue. `onClash` hears of a name that is both. */
export function resolveSource(text: string, folder: string, onClash?: (note: string) => void): Source {
  const entry = findEntry(text);
  const file = resolve(folder, text);
  if (entry && !statSync(file, { throwIfNoEntry: false })?.isFile()) return { catalogue: entry.name };
  if (entry) onClash?.(`the file ./${text} is read, and not the catalogue's ${entry.name}; for that, rename the file`);
  if (existsSync(file)) return { file };
  if (/[/\\]|\.(csv|tsv|txt|gz|libsvm|svm)$/i.test(text)) throw new InputError(`no such file: ${file}; check the path`);
  throw new InputError(`${unknownName('data set', text, catalogueNames())} "smobench list datasets" shows them all.`);
}

export function sourcesOf({ source, append, test }: DataSpec): Source[] {
  return [source, append, test].filter((one) => one !== undefined);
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
  const only = wanted === 'real' ? 'regression' : 'classification';
  if (task !== undefined && wanted !== 'either' && task !== only)
    throw new InputError(`the task is ${task}, and this problem does only ${only}; choose another problem`);
  if (wanted !== 'either' || ('file' in source && task === undefined)) return wanted;
  const known =
    'catalogue' in source
      ? findEntry(source.catalogue)?.task
      : 'generator' in source
        ? GENERATORS[source.generator].task
        : undefined;
  return (task ?? known) === 'regression' ? 'real' : 'binary';
}

async function readSource(source: Source, spec: DataSpec, access: DataAccess, pattern?: Pattern): Promise<Content> {
  if ('generator' in source) return drawn(source, 0);
  if ('file' in source)
    return (
      (spec.labels === 'structured' && (await readIfCorpus(source.file, spec))) ||
      readContent(source.file, spec, pattern)
    );
  const entry = findEntry(source.catalogue);
  if (!entry) throw new InputError(unknownName('data set', source.catalogue, catalogueNames()));
  return readEntry(entry, access, spec, source === spec.source ? portionOf(spec) : {});
}

function withClasses(name: string, examples: Examples, training: Examples, classes: DataSpec['classes']): Examples {
  if (!classes) return examples;
  const spellings = classes.map((one) => `${labelFor(training, classNamed(name, training, one))}`);
  const rows = range(examples.matrix.rows).filter((row) => spellings.includes(`${labelAt(examples, row)}`));
  if (rows.length === 0)
    throw new InputError(`${name}: no row has one of the classes ${classes.join(', ')}; correct "classes"`);
  return selectRows(examples, rows);
}

function remarksOn(spec: DataSpec, files: Files, { training }: Matching): ClassRemarks | undefined {
  const sources = [spec.source, spec.append, spec.test];
  if (!sources.some((source) => source && 'file' in source) || files.first.corpus) return undefined;
  const named = [files.first, files.more, files.test].flatMap((examples, k) => {
    const source = sources[k];
    return examples && source ? { name: sourceLabel(source), examples, isTest: k === 2 } : [];
  });
  return {
    ...classRemarks(named),
    otherLabel: training && spec.label === undefined ? otherLabel(training) : undefined,
  };
}

function trainingAndTest(name: string, spec: DataSpec, { first, more, test }: Files): Examples[] {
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

/** With the labels as they were read. */
function gathered(spec: DataSpec, read: Files, remarks?: ClassRemarks): Dataset {
  const name = sourceLabel(spec.source);
  const files = trainingAndTest(name, spec, read);
  const structured = assembleStructured(name, files, spec);
  if (structured) return structured;
  const [kept, test] = files.map((examples) => withClasses(name, examples, files[0], spec.classes));
  const training = spec.distinct ? distinctRows(kept) : kept;
  const examples = spec.dictionary ? asDictionary(name, training, spec.dictionary) : training;
  return { ...assemble(examples, test, spec.rows), remarks };
}

function prepared(spec: DataSpec, read: Dataset): Dataset {
  if (read.structure) return read;
  const dataset = withLabels(sourceLabel(spec.source), read, spec.labels, spec.positive);
  if (!spec.scale) return dataset;
  return applyScalings(
    dataset,
    range(spec.scale.fitOn === 'all' ? dataset.matrix.rows : dataset.trainingRows),
    spec.scale,
  );
}

/** Data with its labels as they were read, and what it takes to match other data to it, or it to other data. */
export interface Loaded {
  readonly dataset: Dataset;
  readonly content: Content;
  readonly matching: Matching;
}

async function readAll(name: string, spec: DataSpec, access: DataAccess): Promise<Loaded> {
  const content = await readSource(spec.source, spec, access);
  const matching = new Matching(name, content, spec);
  const more = spec.append && (await readSource(spec.append, spec, access, matching.training));
  const test = spec.test && (await readSource(spec.test, spec, access, matching.training));
  startReading(name);
  refuseIdleOptions(name, spec, [content, more, test]);
  const files = matching.join(more, test);
  return { dataset: gathered(spec, files, remarksOn(spec, files, matching)), content, matching };
}

/** Without `positive` and `scale`, for a caller that must know the classes by name. */
export function loadAsRead(spec: DataSpec, access: DataAccess): Promise<Loaded> {
  const name = sourceLabel(spec.source);
  return withinMemory(name, access.memoryMB, () => readAll(name, spec, access));
}

export function loadDataset(spec: DataSpec, access: DataAccess): Promise<Dataset> {
  const name = sourceLabel(spec.source);
  return withinMemory(name, access.memoryMB, async () => prepared(spec, (await readAll(name, spec, access)).dataset));
}

function drawn(source: Source, draw: number, rows?: number): Examples {
  if (!('generator' in source))
    throw new InputError(`only generated data can be drawn anew, and ${sourceName(source)} is not; use "orders"`);
  return generate(source.generator, rows ?? source.rows, source.seed + draw, source.features);
}

/** The data set with `draw` added to the seed of each generator. */
export function drawAgain(spec: DataSpec, draw: number): Dataset {
  const [more, test] = [spec.append, spec.test].map((source) => source && drawn(source, draw));
  return prepared(spec, gathered(spec, { first: drawn(spec.source, draw), more, test }));
}

/** Enough rows to tell whether a seed matters. */
const SAMPLE_ROWS = 20;

export function requireDrawable({ source, append, test }: DataSpec): void {
  for (const other of [append, test]) if (other) drawn(other, 0, 1);
  const [one, next] = [0, 1].map((draw) => contentHash(assemble(drawn(source, draw, SAMPLE_ROWS))));
  if (one === next) throw new InputError(`${sourceName(source)} is the same for every seed; use "orders"`);
}
