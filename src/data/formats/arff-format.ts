import { errorAt, InputError, quote } from '../../support/errors.ts';
import type { Examples } from '../dataset.ts';
import { chooseLabel } from './csv-layout.ts';
import type { Nominal } from './missing-values.ts';
import { type TableOptions, TableRows } from './table.ts';
import { eachLine, parseDecimal } from './text.ts';

interface Attribute {
  readonly name: string;
  /** Of a nominal attribute. */
  readonly choices?: readonly string[];
}

const QUOTED = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const ATTRIBUTE = new RegExp(String.raw`^@attribute\s+(${QUOTED}|[^\s{]+)\s*(.*)$`, 'i');
const VALUE = new RegExp(String.raw`\s*(${QUOTED}|[^,]*)\s*(?:,|$)`, 'y');

function unquote(text: string): string {
  return /^(['"]).*\1$/.test(text) ? text.slice(1, -1).replace(/\\(.)/g, '$1') : text.trim();
}

/** A comma at the very end adds no value. */
function splitValues(text: string): string[] {
  if (!/['"]/.test(text))
    return text
      .replace(/,\s*$/, '')
      .split(text.includes(',') ? ',' : /\s+/)
      .map(unquote);
  const values: string[] = [];
  for (VALUE.lastIndex = 0; VALUE.lastIndex < text.length; ) values.push(unquote(VALUE.exec(text)?.[1] ?? ''));
  return values;
}

/** Weka's format. A nominal attribute becomes a 0/1 feature per choice, or a single one for two, unless `oneHot`. */
class ArffParser {
  private readonly file: string;
  private readonly options: TableOptions;
  private readonly attributes: Attribute[] = [];
  private label = -1;
  private readonly nominals: Nominal[] = [];
  private rows: TableRows | undefined;
  private line = 0;

  constructor(file: string, options: TableOptions) {
    this.file = file;
    this.options = options;
  }

  readLine(text: string, line: number): void {
    this.line = line;
    if (text === '' || text.startsWith('%')) return;
    if (this.rows) this.readRow(this.rows, text.startsWith('{') ? this.expand(text) : splitValues(text));
    else if (/^@data\b/i.test(text)) this.startData();
    else if (!/^@relation\b/i.test(text)) this.readAttribute(text);
  }

  finish(): Examples {
    if (!this.rows) throw new InputError(`${this.file}: there is no @data line; check that the file is whole`);
    const note = `${this.file}: the label is attribute "${this.attributes[this.label].name}"`;
    return { ...this.rows.finish(note, this.nominals), declaresTypes: true };
  }

  private fail(message: string): never {
    throw errorAt(this.file, this.line, message);
  }

  private readAttribute(text: string): void {
    const [, name, type] = ATTRIBUTE.exec(text) ?? this.fail(`expected @attribute or @data, but found ${quote(text)}`);
    const nominal = /^\{(.*)\}/.exec(type);
    if (!nominal && !/^(numeric|real|integer)\b/i.test(type))
      this.fail(`the attribute ${name} is of type ${quote(type)}; make it numeric or nominal, or remove it`);
    this.attributes.push({ name: unquote(name), choices: nominal ? splitValues(nominal[1].trim()) : undefined });
  }

  private startData(): void {
    const names = this.attributes.map(({ name }) => name);
    if (names.length < 2) this.fail('a label and at least one feature must be declared before @data');
    this.label = chooseLabel(this.file, this.line, names, names.length, this.options.label);
    let first = 0;
    for (const { choices } of this.attributes.filter((_, column) => column !== this.label)) {
      const width = choices && this.isOneHot(choices) ? choices.length : 1;
      if (choices) this.nominals.push({ first, width });
      first += width;
    }
    this.rows = new TableRows(this.file, first, this.options.missing);
  }

  private isOneHot(choices: readonly string[]): boolean {
    return choices.length > (this.options.oneHot ? 0 : 2);
  }

  /** A sparse row lists "index value" for what is not 0, or not the first choice. */
  private expand(text: string): string[] {
    const values = this.attributes.map(({ choices }) => choices?.[0] ?? '0');
    for (const [, entry] of text
      .slice(1)
      .replace(/\}\s*$/, '')
      .matchAll(new RegExp(`((?:${QUOTED}|[^,])+)`, 'g'))) {
      const [, index, value] =
        /^\s*(\d+)\s+(.+)$/.exec(entry) ?? this.fail(`expected "index value", but found ${quote(entry)}`);
      if (Number(index) >= values.length)
        this.fail(`there is no attribute ${index}; they are numbered from 0 to ${values.length - 1}`);
      values[Number(index)] = unquote(value.trim());
    }
    return values;
  }

  /** NaN stands for a missing value. */
  private decode({ name, choices }: Attribute, value: string): number {
    if (value === '?' || value === '') return Number.NaN;
    const decoded = choices ? choices.indexOf(value) : parseDecimal(value);
    if (decoded !== undefined && !(choices && decoded < 0)) return decoded;
    return this.fail(
      `${quote(name)} holds ${quote(value)}, which is not ${choices ? 'one of its declared choices' : 'a finite number'}; correct it`,
    );
  }

  private readRow(rows: TableRows, values: readonly string[]): void {
    const { attributes, label } = this;
    if (values.length !== attributes.length)
      this.fail(`this row has ${values.length} values for ${attributes.length} attributes; complete or remove it`);
    const decoded = attributes.map((attribute, column) => this.decode(attribute, values[column]));
    const features = attributes.flatMap(({ choices = [] }, column) => {
      if (column === label) return [];
      return this.isOneHot(choices)
        ? choices.map((_, choice) => (Number.isNaN(decoded[column]) ? Number.NaN : Number(choice === decoded[column])))
        : decoded[column];
    });
    const gap = Number.isNaN(decoded[label]) ? label : decoded.findIndex(Number.isNaN);
    rows.add(
      this.line,
      features,
      gap === label ? undefined : (parseDecimal(values[label]) ?? values[label]),
      attributes[gap]?.name,
    );
  }
}

export async function readArff(path: string, options: TableOptions): Promise<Examples> {
  const parser = new ArffParser(path, options);
  await eachLine(path, (text, line) => parser.readLine(text, line));
  return parser.finish();
}
