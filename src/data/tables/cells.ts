// What the text of one cell looks like.
import { groupBy } from '../../support/collections.ts';
import { quote } from '../../support/errors.ts';
import { isMissing, parseDecimal } from '../formats/text.ts';

const GROUPED = /^[+−–-]?\d{1,3}([.,' \u00a0\u202f’])\d{3}(\1\d{3})*([.,]\d+)?$/;
const MONTH = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?';
const DATE = new RegExp(
  [
    String.raw`^\d{4}[-/.]\d\d?[-/.]\d\d?(\b|T)`,
    String.raw`^\d\d?([-/.])\d\d?\2(\d\d|\d{4})\b`,
    String.raw`^(19|20)\d\d-(0\d|1[0-2])$`,
    String.raw`^\d\d?:\d\d(:\d\d([.,]\d+)?)?( ?[ap]m)?$`,
    String.raw`^(\w{3,9},? )?(\d\d?\.?[- ]${MONTH}|${MONTH} \d\d?,?)[- ]\d\d`,
  ].join('|'),
  'i',
);

/** The value of a number in any dialect, near enough to tell a header from data. */
export function roughNumber(cell: string): number | undefined {
  const bare = cell.replace(/\s*%$/, '');
  if (bare.endsWith(',')) return undefined;
  return parseDecimal(bare.replace(',', '.').replace(/(?<=\d)d(?=[+-]\d)/i, 'e')) ?? groupedNumber(bare);
}

function groupedNumber(cell: string): number | undefined {
  const separator = GROUPED.exec(cell)?.[1];
  return separator ? parseDecimal(cell.replaceAll(separator, '').replace(',', '.')) : undefined;
}

/** Among numbers these mean that the value is missing. Among words they may be categories. */
export function isMissingNumber(cell: string): boolean {
  return /^(none|nil|missing|unknown|undefined|n\.[ad]\.?|n\/?d|[.*]|[-–—]+|\?+)$/i.test(cell);
}

export function isNumber(cell: string): boolean {
  return roughNumber(cell) !== undefined;
}

/** Neither a number nor a gap. */
export function isWord(cell: string): boolean {
  return !isMissing(cell) && !isMissingNumber(cell) && !isNumber(cell);
}

export function isDate(cell: string): boolean {
  return DATE.test(cell);
}

/** A number with a currency, a unit, a bound or odd separators, such as $5, 12 kg or <0.5. */
export function isQuantity(cell: string): boolean {
  return /^[(+−-]?[$€£¥<>≤≥~]?\s?[+−–-]?\d[\d.,' \u00a0\u202f]*([\p{L}$€£¥°%/²³]{1,5}|\))?$/u.test(cell);
}

export function isSummaryWord(cell: string): boolean {
  return /^((grand |sub-?)?totals?|sum|mean|average|avg|all|gesamt|summe)\s*:?$/i.test(cell);
}

/** Elsewhere than first, an index or a row may be a measurement. */
export function isIdName(name: string, column: number): boolean {
  if (column <= 1 && /^(index|row(names?)?)$/i.test(name)) return true;
  return /^((.*[ _.-]|row)?id|id[ _.-]?(no|number)\.?|serial[ _]no\.?)$/i.test(name) || /[a-z]I[Dd]$/.test(name);
}

export function looseSpelling(word: string): string {
  return word
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cc}]+|\.$|^'|'$/gu, '');
}

/** Names the first words that differ only in case, blanks or a full stop. Single letters may well occur in both cases. */
export function twinsAmong(words: Iterable<string>, kind: string): string | undefined {
  const groups = groupBy(words, looseSpelling);
  const twins = [...groups.values()].find((group) => group.length > 1 && (group[0].length > 1 || groups.size <= 3));
  return twins && `${twins.map(quote).join(' and ')} count as different ${kind}; if they are one, spell them alike`;
}
