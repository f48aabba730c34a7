// Reads a catalogue entry's files.
import { errorAt, InputError } from '../support/errors.ts';
import { type CatalogueEntry, locate } from './catalogue.ts';
import type { Examples } from './dataset.ts';
import { readIdx } from './idx-format.ts';
import { denseMatrix, sharedFloats, sharedIntegers } from './matrix.ts';
import { readExamples } from './read.ts';
import { readCorpus } from './structured/read.ts';
import type { TableOptions } from './table.ts';
import { parseDecimal, readText } from './text.ts';

/** A catalogue set that is not on this machine. Its cells are not run; nothing else is affected. */
export class MissingDataError extends InputError {}

/** Lines of numbers, separated by commas or spaces. */
async function readNumbers(path: string): Promise<number[][]> {
  const lines = (await readText(path)).split('\n').map((line, index) => {
    const refuse = (): never => {
      throw errorAt(path, index + 1, 'expected only numbers; fetch the file again');
    };
    return (line.match(/[^\s,]+/g) ?? []).map((word) => parseDecimal(word) ?? refuse());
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
    ...(await readExamples(paths[0], { ...table, missing: options.missing ?? table?.missing })),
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

export async function readEntry(
  entry: CatalogueEntry,
  dataDirectory: string | undefined,
  options: TableOptions,
): Promise<Examples> {
  const paths = locate(entry, dataDirectory);
  if (!paths) {
    const files = entry.files.map((file) => `DIR/${file}`).join(' and ');
    throw new MissingDataError(
      `${entry.name} is not on this machine; save ${entry.source} unpacked or gzipped as ${files}, and pass --data-dir DIR`,
    );
  }
  const examples = await readFiles(entry, paths, options);
  if (entry.rows === 0) return examples;
  const { rows, columns } = examples.matrix;
  if ((rows === entry.rows || options.missing === 'drop') && columns <= entry.features) return examples;
  throw new InputError(
    `${paths[0]}: ${entry.name} is ${entry.rows} x ${entry.features} but this file is ${rows} x ${columns}; replace it with ${entry.source}`,
  );
}
