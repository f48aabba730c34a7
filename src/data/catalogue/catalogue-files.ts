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
import { editionOf } from './edition.ts';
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

/** Refuses files of the wrong shape, and notes another edition. */
async function readChecked(entry: CatalogueEntry, paths: readonly string[]): Promise<Examples> {
  const examples = await readFiles(entry, paths, {});
  // The size of a licensed corpus depends on how its owner extracted it.
  if (entry.rows === 0) return examples;
  const { rows, columns } = examples.matrix;
  // A sparse file need not use its last few features.
  if (rows !== entry.rows || columns > entry.features || columns < 0.9 * entry.features) {
    throw new InputError(
      `${paths[0]}: ${entry.name} is ${entry.rows} x ${entry.features} but this file is ${rows} x ${columns}; remove or replace it`,
    );
  }
  if (entry.edition === undefined || entry.edition === editionOf(examples)) return examples;
  return {
    ...examples,
    otherEdition: true,
    notes: [
      `warning: ${paths[0]} is another edition of ${entry.name} than the reference results used; figures may differ`,
    ],
  };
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

export async function readEntry(
  entry: CatalogueEntry,
  access: DataAccess,
  options: TableOptions = {},
): Promise<Examples> {
  if (!locate(entry, access.folder)) await fetchMissing(entry, access);
  const paths = locate(entry, access.folder);
  if (!paths) throw new MissingDataError(`${entry.name} is not on this machine; ${remedyFor(entry)}`);
  const examples = await readChecked(entry, paths);
  const isAsChecked = !options.oneHot && (options.missing === undefined || options.missing === entry.table?.missing);
  return isAsChecked ? examples : { ...examples, ...(await readFiles(entry, paths, options)), notes: examples.notes };
}
