import { errorAt, InputError, quote } from '../../support/errors.ts';
import { unknownName } from '../../support/suggest.ts';
import { option, type TableOptions } from '../formats/table.ts';
import { eachLine, parseDecimal } from '../formats/text.ts';
import { chooseRoles, type Heading, type Hints, matchRoles, type Pattern, type Roles } from './columns.ts';
import { type Column, type RawTable, TableBuilder } from './raw-table.ts';

interface Attribute {
  readonly name: string;
  readonly type: 'numeric' | 'nominal' | 'string' | 'date';
  readonly choices?: readonly string[];
}

const QUOTED = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const ATTRIBUTE = new RegExp(String.raw`^@attribute\s+(${QUOTED}|[^\s{]+)\s*(.*)$`, 'i');
const CHOICES = new RegExp(String.raw`^\{((?:(?<=[{,\s])(?:${QUOTED})(?=\s*[,}\s])|[^}])*)\}`);
const VALUE = new RegExp(String.raw`\s*(${QUOTED}|[^,]*)\s*(?:,|$)`, 'y');
const WORD = new RegExp(String.raw`${QUOTED}|\S+`, 'g');
const ENTRY = new RegExp(`(?:${QUOTED}|[^,])+`, 'g');
const PERCENT = new RegExp(`${QUOTED}|%`, 'g');
const QUOTATION = new RegExp(QUOTED, 'g');

function unquote(text: string): string {
  return /^(['"]).*\1$/.test(text) ? text.slice(1, -1).replace(/\\(.)/g, '$1') : text;
}

/** With their quotation marks. A comma at the very end adds no value. */
function splitValues(text: string): string[] {
  const hasQuotes = /['"]/.test(text);
  if (!(hasQuotes ? text.replace(QUOTATION, '') : text).includes(',')) return text.match(WORD) ?? [''];
  const values: string[] = hasQuotes ? [] : text.replace(/,\s*$/, '').split(',');
  for (VALUE.lastIndex = 0; hasQuotes && VALUE.lastIndex < text.length; ) values.push(VALUE.exec(text)?.[1] ?? '');
  return values.map((value) => value.trim());
}

/** Weka's format, and KEEL's, which adds @inputs and @outputs. */
class ArffParser {
  private readonly file: string;
  private readonly options: TableOptions;
  private readonly pattern: Pattern | undefined;
  private readonly attributes: Attribute[] = [];
  private readonly lists: { inputs?: number[]; outputs?: number[] } = {};
  private readonly notes: string[] = [];
  /** A choice such as 10% is declared without quotation marks, so only a % after a blank starts a comment. */
  private hasBarePercent = false;
  private table: TableBuilder | undefined;
  private line = 0;

  constructor(file: string, options: TableOptions, pattern?: Pattern) {
    this.file = file;
    this.options = options;
    this.pattern = pattern;
  }

  readLine(text: string, line: number): void {
    this.line = line;
    if (text === '' || text.startsWith('%')) return;
    if (this.table) this.readRow(this.table, this.withoutWeight(this.withoutComment(text)));
    else if (/^@data\b/i.test(text)) this.startData();
    else if (/^@(in|out)puts?\b/i.test(text)) this.readList(this.withoutComment(text));
    else if (!/^@relation\b/i.test(text)) this.readAttribute(text);
  }

  finish(): RawTable {
    if (!this.table) throw new InputError(`${this.file}: there is no @data line; check that the file is whole`);
    return this.table.finish(this.notes);
  }

  private fail(message: string): never {
    throw errorAt(this.file, this.line, message);
  }

  private withoutComment(text: string): string {
    if (!text.includes('%')) return text;
    const startsComment = ({ 0: found, index }: RegExpExecArray): boolean =>
      found === '%' && (!this.hasBarePercent || /^\s%\s*[^\s,]/.test(text.slice(index - 1)));
    return text.slice(0, [...text.matchAll(PERCENT)].find(startsComment)?.index).trimEnd();
  }

  private withoutWeight(text: string): string {
    const weight = text.endsWith('}') ? /(?<=[^\s,])[\s,]*\{\s*([\d.eE+-]+)\s*\}$/.exec(text) : null;
    if (weight && Number(weight[1]) !== 1)
      this.fail(`this row has the instance weight ${weight[1]}, and no solver here takes weights; remove them`);
    return text.slice(0, weight?.index);
  }

  private readAttribute(text: string): void {
    const [, given, type] = ATTRIBUTE.exec(text) ?? this.fail(`expected @attribute or @data, but found ${quote(text)}`);
    const name = unquote(given);
    const choices = CHOICES.exec(type)?.[1].trim();
    const plain = /^(numeric|real|integer|string|date)\b/i.exec(type)?.[1].toLowerCase();
    if (choices?.replace(QUOTATION, '').includes('%')) this.hasBarePercent = true;
    if (choices !== undefined)
      this.attributes.push({ name, type: 'nominal', choices: splitValues(choices).map(unquote) });
    else if (plain) this.attributes.push({ name, type: plain === 'string' || plain === 'date' ? plain : 'numeric' });
    else this.fail(`the attribute ${given} is of type ${quote(type)}; make it numeric or nominal, or remove it`);
  }

  private readList(text: string): void {
    const names = this.attributes.map(({ name }) => name);
    const columnOf = (name: string): number =>
      names.includes(name) ? names.indexOf(name) : this.fail(unknownName('attribute', name, names));
    const listed = splitValues(text.replace(/^@\w+\s*/, '')).map(unquote);
    this.lists[/^@in/i.test(text) ? 'inputs' : 'outputs'] = listed.map(columnOf);
  }

  private hints(): Hints {
    const { attributes, lists } = this;
    const { inputs, outputs = [] } = lists;
    if (outputs.length > 1 && this.options.label === undefined)
      this.fail(`${outputs.length} outputs are declared; choose one with ${option('label')}`);
    const isInput = (column: number): boolean => inputs?.includes(column) ?? !outputs.includes(column);
    const label =
      this.options.label === undefined ? (outputs[0] ?? attributes.findLastIndex((_, at) => !isInput(at))) : -1;
    const isUnused = (column: number): boolean =>
      attributes[column].type === 'date' || (!isInput(column) && column !== label);
    const unused = [...attributes.keys()].filter(isUnused);
    return { label: label < 0 ? undefined : label, unused, isText: (column) => attributes[column].type !== 'numeric' };
  }

  private ownRoles(heading: Heading): Roles {
    const hints = this.hints();
    const roles = chooseRoles(heading, this.options, hints);
    const unused = (hints.unused ?? [])
      .filter((column) => column !== roles.label)
      .map((column) => quote(heading.names[column]));
    if (unused.length > 0) this.notes.push(`${this.file}: left out as dates, or as no inputs: ${unused.join(', ')}`);
    return roles;
  }

  private startData(): void {
    const { attributes, file, line, options, pattern, notes } = this;
    const names = attributes.map(({ name }) => name);
    if (names.length < 2) this.fail('a label and at least one feature must be declared before @data');
    const heading = { file, line, names, hasHeader: true, spare: [] };
    const roles = pattern ? matchRoles(heading, pattern, notes) : this.ownRoles(heading);
    notes.unshift(`${file}: the label is attribute ${quote(names[roles.label])}`);
    this.table = new TableBuilder(heading, roles, options.missing, (column) => attributes[column].choices);
    for (const column of this.table.columns) column.isText = attributes[column.at].type === 'string';
  }

  /** A sparse row lists "index value" for what is not 0, or not the first choice. That stays undefined. */
  private expand(text: string): (string | undefined)[] {
    const values = this.attributes.map((): string | undefined => undefined);
    for (const entry of text.slice(1).replace(/\}$/, '').trim().match(ENTRY) ?? []) {
      const [, index, value] =
        /^\s*(\d+)\s+(.+)$/.exec(entry) ?? this.fail(`expected "index value", but found ${quote(entry)}`);
      if (Number(index) >= values.length)
        this.fail(`there is no attribute ${index}; they are numbered from 0 to ${values.length - 1}`);
      values[Number(index)] = value.trim();
    }
    return values;
  }

  private valueOf(given: string | undefined, column: Column): number {
    const { name, type, choices } = this.attributes[column.at];
    if (given === undefined) return type === 'string' ? column.word('', this.line) : 0;
    const value = unquote(given);
    // In quotation marks, ? is a choice like any other.
    const choice = given === '?' || given === '' ? -1 : (choices?.indexOf(value) ?? -1);
    if (choice >= 0) return choice;
    if (value === '?' || value === '' || value === '<null>') return column.gap(this.line);
    if (type === 'string' || type === 'date') return column.word(value, this.line);
    const expected = choices ? 'one of its declared choices' : 'a finite number';
    const number = choices ? undefined : parseDecimal(value);
    return number ?? this.fail(`${quote(name)} holds ${quote(value)}, which is not ${expected}; correct it`);
  }

  private readRow(table: TableBuilder, text: string): void {
    const values = text.startsWith('{') ? this.expand(text) : splitValues(text);
    const { length } = this.attributes;
    if (values.length !== length)
      this.fail(`this row has ${values.length} values for ${length} attributes; complete or remove it`);
    for (const [k, column] of table.columns.entries()) table.values[k] = this.valueOf(values[column.at], column);
    table.endRow(this.line, this.valueOf(values[table.label.at], table.label));
  }
}

export async function readArff(path: string, options: TableOptions, pattern?: Pattern): Promise<RawTable> {
  const parser = new ArffParser(path, options, pattern);
  await eachLine(path, (text, line) => parser.readLine(text, line));
  return parser.finish();
}
