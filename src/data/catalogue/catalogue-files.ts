// Reads a catalogue entry's files.
import { errorAt, InputError, messageOf } from '../../support/errors.ts';
import type { Examples } from '../dataset.ts';
import { readIdx } from '../formats/idx-format.ts';
import { readExamples } from '../formats/read.ts';
import type { TableOptions } from '../formats/table.ts';
import { eachLine, parseDecimal } from '../formats/text.ts';
import { denseMatrix, sharedFloats, sharedIntegers } from '../matrix.ts';
import { readCorpus } from '../structured/read.ts';
import type { CatalogueEntry } from './catalogue.ts';
import { describeLikenesses, type Likenesses, likenessesOf, markEdition, type Portion } from './likeness.ts';
import { type DataAccess, locate } from './places.ts';

/** A catalogue set that is not on this machine. Its cells are not run; nothing else is affected. */
export class MissingDataError extends InputError {}

/** Lines of numbers, separated by commas or spaces. */
async function readNumbers(path: string): Promise<number[][]> {
  const lines: number[][] = [];
  await eachLine(path, (text, line) => {
    const refuse = (): never => {
      throw errorAt(path, line, 'expected only numbers; fetch the file again');
    };
    lines.push((text.match(/[^\s,]+/g) ?? []).map((word) => parseDecimal(word) ?? refuse()));
  });
  return lines.filter((line) => line.length > 0);
}

async function readFiles(
  { layout, table }: CatalogueEntry,
  paths: readonly string[],
  options: TableOptions,
): Promise<Examples> {
  if (layout === 'corpus') return readCorpus(paths[0]);
  if (layout === 'idx') return readIdx(paths[0], paths[1]);
  if (layout === 'numbers')
    return {
      matrix: denseMatrix(await readNumbers(paths[0])),
      labels: sharedFloats((await readNumbers(paths[1])).flat()),
    };
  const examples = {
    ...(await readExamples(paths[0], { ...table, missing: options.missing ?? table?.missing, oneHot: options.oneHot })),
    notes: [],
  };
  if (layout !== 'partitioned') return examples;
  const rowsOf = async (path: string): Promise<Int32Array[]> =>
    (await readNumbers(path)).map((line) => sharedIntegers(line.map((number) => number - 1)));
  const [trains, tests] = [await rowsOf(paths[1]), await rowsOf(paths[2])];
  if (
    trains.length === tests.length &&
    [...trains, ...tests].every((rows) => rows.every((row) => row >= 0 && row < examples.matrix.rows))
  ) {
    return { ...examples, partitions: trains.map((train, index) => ({ train, test: tests[index] })) };
  }
  throw new InputError(`${paths[1]}: these partitions do not fit ${paths[0]}; fetch both again`);
}

/** This is done on reading, and not on fetching, since a user may have saved the source's file by hand. */
function withOurLabels({ hasDigitsFromOne }: CatalogueEntry, examples: Examples): Examples {
  const { labels } = examples;
  if (!hasDigitsFromOne || labels.includes(0) || !labels.includes(10)) return examples;
  return { ...examples, labels: sharedFloats(labels.map((label) => label - 1)) };
}

interface Checked extends Examples {
  readonly likenesses: Likenesses;
}

/** Refuses files of the wrong shape, and compares the others with the reference copy. */
async function readChecked(entry: CatalogueEntry, paths: readonly string[]): Promise<Checked> {
  const examples = await readFiles(entry, paths, {});
  const { rows, columns } = examples.matrix;
  // A sparse file need not use its last few features.
  const fits = rows === entry.rows && columns <= entry.features && columns >= 0.9 * entry.features;
  // The size of a licensed corpus depends on how its owner extracted it.
  if (!fits && entry.rows > 0) {
    throw new InputError(
      `${paths[0]}: ${entry.name} is ${entry.rows} x ${entry.features} but this file is ${rows} x ${columns}; remove or replace it`,
    );
  }
  return { ...examples, likenesses: likenessesOf(entry, withOurLabels(entry, examples)) };
}

/** What mends a missing entry. */
export function remedyFor({ name, route, manual, files }: CatalogueEntry): string {
  return route
    ? `run "smobench data fetch ${name}"`
    : `${manual?.replace(/\.$/, '')}. The files, plain or gzipped, are ${files.join(' and ')} under --data-dir`;
}

async function fetchMissing(entry: CatalogueEntry, { download, onDownload }: DataAccess): Promise<void> {
  if (!download || !entry.route) return;
  const { fetchEntry } = await import('./download/fetch.ts');
  await fetchEntry(entry, entry.route, (paths) => readChecked(entry, paths), onDownload).catch((error: unknown) => {
    throw new MissingDataError(
      `${entry.name} could not be fetched (${messageOf(error)}); when that is mended, ${remedyFor(entry)}`,
    );
  });
}

async function obtain(entry: CatalogueEntry, access: DataAccess): Promise<string[]> {
  if (!locate(entry, access.folder)) await fetchMissing(entry, access);
  const paths = locate(entry, access.folder);
  if (!paths) throw new MissingDataError(`${entry.name} is not on this machine; ${remedyFor(entry)}`);
  return paths;
}

/** Says how the copy on this machine compares with the reference's, and where it is. */
export async function verifyEntry(entry: CatalogueEntry, access: DataAccess): Promise<string> {
  const paths = await obtain(entry, access);
  return `${describeLikenesses(entry, (await readChecked(entry, paths)).likenesses)}, ${paths[0]}`;
}

/** All of the set is read. `portion` is what its edition is judged on. */
export async function readEntry(
  entry: CatalogueEntry,
  access: DataAccess,
  options: TableOptions = {},
  portion: Portion = {},
): Promise<Examples> {
  const paths = await obtain(entry, access);
  const { likenesses, ...examples } = await readAsAsked(entry, paths, options);
  return markEdition(entry, paths[0], withOurLabels(entry, examples), likenesses, portion);
}

async function readAsAsked(entry: CatalogueEntry, paths: readonly string[], options: TableOptions): Promise<Checked> {
  const examples = await readChecked(entry, paths);
  const isAsChecked = !options.oneHot && (options.missing === undefined || options.missing === entry.table?.missing);
  return isAsChecked ? examples : { ...examples, ...(await readFiles(entry, paths, options)), notes: examples.notes };
}
