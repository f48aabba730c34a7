import { errorAt, quote } from '../../support/errors.ts';
import { type Examples, LabelList } from '../dataset.ts';
import { MatrixBuilder, MOST_COLUMNS, MOST_ROWS } from '../matrix.ts';
import { requireMemory } from '../memory-budget.ts';
import { POWERS_OF_TEN, readLongDecimal } from './long-decimal.ts';
import { expectedBytes, isNonValue, LINE_COST, lineChunks, parseDecimal } from './text.ts';

const TAB = 9;
const LINE_FEED = 10;
const SPACE = 32;
const HASH = 35;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const COLON = 58;
/** In bytes, with its separator. */
const SHORTEST_ENTRY = 4;
const MOST_EXPECTED_ENTRIES: number = 2 ** 28;
/** Sorting makes an object of each entry, which matters in a row of more entries than this. */
const [SORTED_ENTRY_BYTES, LONG_ROW] = [150, 2 ** 16];

function endsToken(byte: number): boolean {
  return byte === SPACE || byte === LINE_FEED || byte === TAB || byte === HASH;
}

function tokenEnd(bytes: Buffer, start: number): number {
  let end = start;
  while (!endsToken(bytes[end])) end++;
  return end;
}

/** Reads lines of the form `label index:value index:value ... # comment`. */
class LibsvmParser {
  private readonly file: string;
  private readonly builder: MatrixBuilder;
  private readonly labels = new LabelList();
  private line = 0;
  private lowestIndex = 1;
  private highestIndex = 0;
  /** What `readNumber` read. An array, because a returned fraction would be boxed. */
  private readonly number = new Float64Array(1);

  constructor(file: string, bytes: number) {
    this.file = file;
    this.builder = new MatrixBuilder(Math.min(MOST_EXPECTED_ENTRIES, bytes / SHORTEST_ENTRY));
  }

  /** `bytes` holds whole lines. */
  read(bytes: Buffer): void {
    this.builder.reserve(bytes.length / SHORTEST_ENTRY);
    for (let at = 0; at < bytes.length; at++) {
      this.line++;
      while (bytes[at] === SPACE || bytes[at] === TAB) at++;
      if (!endsToken(bytes[at])) at = this.readFeatures(bytes, this.readLabel(bytes, at));
      if (bytes[at] === HASH) at = bytes.indexOf(LINE_FEED, at);
    }
  }

  finish(): Examples {
    const zeroBased = this.lowestIndex === 0;
    const { indices, count } = this.builder;
    if (zeroBased) for (let k = 0; k < count; k++) indices[k]++;
    return { matrix: this.builder.finish(this.highestIndex + (zeroBased ? 1 : 0)), ...this.labels.finish(), zeroBased };
  }

  private fail(message: string): never {
    throw errorAt(this.file, this.line, message);
  }

  /** Returns the end of the token. Its value is NaN if it is no finite number. */
  private readNumber(bytes: Buffer, start: number): number {
    const sign = bytes[start];
    const first = sign === MINUS || sign === PLUS ? start + 1 : start;
    let at = first;
    let mantissa = 0;
    let decimals = 0;
    let digit = bytes[at] - ZERO;
    for (; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) mantissa = mantissa * 10 + digit;
    let digits = at - first;
    if (bytes[at] === POINT) {
      const fraction = ++at;
      for (digit = bytes[at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO)
        mantissa = mantissa * 10 + digit;
      decimals = at - fraction;
      digits += decimals;
    }
    if (digits > 0 && digits <= 15 && endsToken(bytes[at])) {
      // Both operands are exact, so the quotient is the correctly rounded value.
      this.number[0] = (sign === MINUS ? 0 - mantissa : mantissa) / POWERS_OF_TEN[decimals];
      return at;
    }
    return this.readOtherNumber(bytes, start, first);
  }

  /** `first` is past the sign. */
  private readOtherNumber(bytes: Buffer, start: number, first: number): number {
    const { number } = this;
    const at = readLongDecimal(bytes, first, number);
    const end = tokenEnd(bytes, at);
    if (end > at || Number.isNaN(number[0])) number[0] = parseDecimal(bytes.toString('utf8', start, end)) ?? Number.NaN;
    else if (bytes[start] === MINUS) number[0] = 0 - number[0];
    return end;
  }

  private readLabel(bytes: Buffer, start: number): number {
    if (this.builder.rows >= MOST_ROWS) this.fail(`more than ${MOST_ROWS} rows; use a sample`);
    const end = this.readNumber(bytes, start);
    if (!Number.isNaN(this.number[0])) this.labels.add(this.number[0]);
    else {
      const word = bytes.toString('utf8', start, end);
      if (word.includes(':')) this.fail(`the line starts with ${quote(word)}; put its label first`);
      if (/^\d+(,\d+)+$/.test(word))
        this.fail(
          `${quote(word)} makes this a multi-label file, and every problem here takes one label a row; keep one`,
        );
      if (isNonValue(word) || /[,;\0]/.test(word))
        this.fail(`the label ${quote(word)} is not one finite number or one word`);
      this.labels.add(word);
    }
    return end;
  }

  /** Returns the place of the line feed or comment that ends the row. */
  private readFeatures(bytes: Buffer, start: number): number {
    const { builder, number } = this;
    const { indices, values } = builder;
    let count = builder.count;
    let at = start;
    let previous = -1;
    let plain = true;
    for (;;) {
      while (bytes[at] === SPACE || bytes[at] === TAB) at++;
      if (bytes[at] === LINE_FEED || bytes[at] === HASH) break;
      const token = at;
      let index = 0;
      for (
        let digit = bytes[at] - ZERO;
        digit >= 0 && digit <= 9 && index <= MOST_COLUMNS;
        digit = bytes[++at] - ZERO
      ) {
        index = index * 10 + digit;
      }
      if (at === token || bytes[at] !== COLON || index > MOST_COLUMNS) {
        at = this.skipQueryId(bytes, token, index);
        continue;
      }
      at = this.readNumber(bytes, at + 1);
      const value = number[0];
      if (Number.isNaN(value))
        this.fail(
          `${quote(bytes.toString('utf8', token, at))} has no finite number after the colon; correct or remove it`,
        );
      if (index <= previous || index === 0 || value === 0) plain = false;
      previous = index;
      indices[count] = index - 1;
      values[count++] = value;
    }
    if (previous > this.highestIndex) this.highestIndex = previous;
    if (plain) builder.count = count;
    else this.tidyRow(count);
    builder.endRow();
    return at;
  }

  private skipQueryId(bytes: Buffer, start: number, index: number): number {
    const end = tokenEnd(bytes, start);
    const token = bytes.toString('utf8', start, end);
    if (/^qid:\d+$/i.test(token)) return end;
    if (index > MOST_COLUMNS && /^\d+:/.test(token))
      this.fail(`the index in ${quote(token)} is above ${MOST_COLUMNS}; renumber the features`);
    return this.fail(`expected index:value, such as 3:0.5, but found ${quote(token)}`);
  }

  /** Takes in the entries written up to `end`, which may be out of order, zero, or at index 0. */
  private tidyRow(end: number): void {
    const { indices, values } = this.builder;
    const first = this.builder.count;
    if (indices.subarray(first + 1, end).some((index, k) => index <= indices[first + k])) this.sortRow(first, end);
    this.lowestIndex = Math.min(this.lowestIndex, indices[first] + 1);
    this.highestIndex = Math.max(this.highestIndex, indices[end - 1] + 1);
    for (let k = first; k < end; k++) this.builder.add(indices[k], values[k]);
  }

  private sortRow(first: number, end: number): void {
    const { indices, values } = this.builder;
    if (end - first > LONG_ROW)
      requireMemory(SORTED_ENTRY_BYTES * (end - first), `sorting line ${this.line}`, 'put its indices in rising order');
    const entries = Array.from(indices.subarray(first, end), (index, k) => ({ index, value: values[first + k] }));
    for (const [k, { index, value }] of entries.sort((a, b) => a.index - b.index).entries()) {
      if (index === entries[k - 1]?.index) this.fail(`index ${index + 1} appears twice; keep one`);
      indices[first + k] = index;
      values[first + k] = value;
    }
  }
}

export async function readLibsvm(path: string): Promise<Examples> {
  const parser = new LibsvmParser(path, await expectedBytes(path));
  for await (const chunk of lineChunks(path, LINE_COST.bytes)) parser.read(chunk);
  return parser.finish();
}
