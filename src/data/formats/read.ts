import { InputError } from '../../support/errors.ts';
import type { Examples } from '../dataset.ts';
import { entryAt } from '../matrix.ts';
import { looksLikeSequences } from '../structured/recognise.ts';
import type { Pattern } from '../tables/columns.ts';
import { type Content, isTable, Matching } from '../tables/matching.ts';
import { readLibsvm } from './libsvm-format.ts';
import { LAYOUT_OPTIONS, option, type TableOptions } from './table.ts';
import { LINE_COST, lineChunks } from './text.ts';

const SAMPLE_LINES = 20;
/** Three lines are enough of a file whose lines are longer than this together. */
const LONG_SAMPLE: number = 2 ** 24;
/** Enough of a line to tell its format. */
const LINE_START = 200;
const SEQUENCE_SAMPLE: number = 2 ** 16;

async function firstLines(path: string, { skip = 0, header = 0 }: TableOptions): Promise<string> {
  let text = '';
  const most = SAMPLE_LINES + Math.max(skip, header);
  for await (const chunk of lineChunks(path, LINE_COST.bytes)) {
    text += chunk.toString();
    if (text.split('\n', most + 1).length > (text.length > LONG_SAMPLE ? 3 : most)) break;
  }
  return text;
}

/** A label, or several, and then index:value. A date with its time of day is neither. */
function isLibsvmLine(line: string): boolean {
  const [label, first = '', second = ':'] = line.split(/[ \t]+/, 3);
  const isLabel = !/[,;|]|^\d+([-/.])\d+\1\d+$/.test(label) || /^\d+(,\d+)+$/.test(label);
  return (
    isLabel &&
    /^\w+:[^:,;|]*(,\d+)?$/.test(first) &&
    (second.includes(':') || (/^\d+:/.test(first) && !/^\d\d?:\d\d$/.test(first)))
  );
}

/** By most of the lines, since a title may look like anything. */
function isLibsvm(path: string, sample: string): boolean {
  const lines = sample
    .split('\n', 10 * SAMPLE_LINES)
    .map((line) =>
      line
        .slice(0, LINE_START)
        .replace(/(^|\s)#.*/, '')
        .trim(),
    )
    .filter((line) => /[ \t,;|]/.test(line));
  if (lines.length === 0) return !/\.[ct]sv(\.gz)?$/i.test(path);
  return 2 * lines.filter(isLibsvmLine).length >= lines.length;
}

/** Each row starts with 0: and its own number, and the rest is a symmetric matrix. */
function isKernelMatrix({ matrix, zeroBased }: Examples): boolean {
  const { rows, columns } = matrix;
  if (!zeroBased || rows < 2 || columns <= rows) return false;
  const numbers = Array.from({ length: rows }, (_, row) => entryAt(matrix, row, 0));
  const isSerial = numbers.every((number) => Number.isInteger(number) && number >= 1 && number < columns);
  const mirrors = (number: number, row: number): boolean =>
    Math.abs(entryAt(matrix, 0, number) - entryAt(matrix, row, numbers[0])) <= 1e-4 * entryAt(matrix, row, number);
  return isSerial && new Set(numbers).size === rows && numbers.every(mirrors);
}

async function readByFormat(path: string, options: TableOptions, pattern?: Pattern): Promise<Content> {
  const sample = await firstLines(path, options);
  if (/^\s*<(!doctype html|html|\?xml)/i.test(sample))
    throw new InputError(
      `${path}: this is a web page or XML, and no data file; download the raw file, or save it as CSV`,
    );
  if (/^\s*(\[\s*[[{]|\{\s*")/.test(sample)) throw new InputError(`${path}: this is JSON; save it as CSV`);
  const refuseLayout = (format: string): void => {
    const key = pattern ? undefined : LAYOUT_OPTIONS.find((name) => options[name] !== undefined);
    if (key) throw new InputError(`${path}: "${key}" does not apply to ${format} files; remove it`);
  };
  if (/^[^\S\n]*@(relation|attribute)\s/im.test(sample) || /\.arff(\.gz)?$/i.test(path)) {
    refuseLayout('ARFF');
    return (await import('../tables/arff-format.ts')).readArff(path, options, pattern);
  }
  if (!isLibsvm(path, sample)) {
    const isStated = pattern || options.header !== undefined || /\.csv(\.gz)?$/i.test(path);
    if (!isStated && looksLikeSequences(sample.slice(0, SEQUENCE_SAMPLE)))
      throw new InputError(
        `${path}: holds sequences or trees; use --problem structural, or if it is a table, state its ${option('header')}`,
      );
    return (await import('../tables/csv-format.ts')).readCsv(path, sample, options, pattern);
  }
  refuseLayout('LIBSVM');
  const examples = await readLibsvm(path);
  if (!isKernelMatrix(examples)) return examples;
  throw new InputError(
    `${path}: this is a precomputed kernel, as for svm-train -t 4, and the solvers here compute their own; give the features and --kernel`,
  );
}

/** Reads a file in LIBSVM format, or a table, told apart by content. `pattern` is the training file's. */
export async function readContent(path: string, options: TableOptions, pattern?: Pattern): Promise<Content> {
  const content = await readByFormat(path, options, pattern);
  if (content.matrix.rows === 0)
    throw new InputError(`${path}: holds no rows of data; check that this is the right file`);
  if (content.matrix.columns === 0)
    throw new InputError(`${path}: holds labels but no features; check that this is the right file`);
  return content;
}

/** A file by itself. */
export async function readExamples(path: string, options: TableOptions = {}): Promise<Examples> {
  const content = await readContent(path, options);
  return { ...new Matching(path, content, options).join().first, isTable: isTable(content) };
}
