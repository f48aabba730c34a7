// How a file of CoNLL columns is laid out, as its first lines show.
import { holdsForMost } from '../../support/collections.ts';
import { blocksOf, commonest, splitAtBlanks, splitAtTabs } from './token-lines.ts';

export interface Separation {
  readonly width: number;
  /** Tabs part the columns, and some fields hold spaces. */
  readonly tabsOnly: boolean;
}

export interface ColumnLayout extends Separation {
  /** The first column counts the tokens of each sentence. */
  readonly isNumbered: boolean;
  /** The first line that is no comment holds the headings. */
  readonly hasHeader: boolean;
  readonly headings?: readonly string[];
}

/** CoNLL-X has the same first eight columns, and sometimes no more. */
export const CONLLU_HEADINGS: readonly string[] = 'ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC'.split(' ');
export const WORD_HEADING = /^(words?|tokens?|form|text)$/i;
const LABEL_HEADING = /^(\w+[-_])?(tags?|labels?|class|[ux]?pos|chunk|ner?|entity|iob|bio)$/i;

/** CoNLL-U's multiword ranges, such as 1-2, and empty nodes, such as 1.1. */
export const NO_WORD_ID = /^\d+[-.]\d+$/;

/** A line that does not fit has another number of fields than `width`. */
export function fieldsOf(line: string, { width, tabsOnly }: Separation): string[] {
  if (tabsOnly && line.trim().includes('\t')) return splitAtTabs(line);
  const fields = splitAtBlanks(line);
  if (fields.length === width) return fields;
  const tabbed = splitAtTabs(line);
  return tabbed.length === width ? tabbed : fields;
}

/** Whichever separator gives more lines the same number of columns. */
function separationOf(lines: readonly string[]): Separation {
  const [blanks, tabs] = [splitAtBlanks, splitAtTabs].map((split) =>
    commonest(lines.map((line) => split(line).length).filter((width) => width > 1)),
  );
  const tabsOnly = tabs.times > blanks.times;
  return { width: Math.max(2, (tabsOnly ? tabs : blanks).value), tabsOnly };
}

/** Most tokens, and not all: a file may have lost its punctuation, or be damaged. */
function areNumbered(sentences: readonly string[][][]): boolean {
  const steps = sentences.flatMap((rows) => {
    const ids = rows.map(([id]) => id).filter((id) => !NO_WORD_ID.test(id));
    return ids.map((id, place) => (place === 0 ? /^[01]$/.test(id) : id === `${Number(ids[place - 1]) + 1}`));
  });
  return holdsForMost(steps, (isNext) => isNext);
}

/** "word tag" would be a token if other lines had the label "tag". */
function startsWithHeader([first = [], ...others]: readonly string[][]): boolean {
  return (
    first.some((field) => WORD_HEADING.test(field)) &&
    first.some((field, column) => LABEL_HEADING.test(field) && others.every((row) => row[column] !== field))
  );
}

/** HEAD is a number or empty, and FORM is no measurement. */
function isConllu(rows: readonly string[][], width: number): boolean {
  return (
    (width === 8 || width === 10) &&
    holdsForMost(rows, (row) => /^(\d+|_)$/.test(row[6]) && !/^[-+]?[\d.]+$/.test(row[3]))
  );
}

export function layoutOf(sample: string): ColumnLayout {
  const blocks = blocksOf(sample);
  const separation = separationOf(blocks.flat());
  const { width } = separation;
  const sentences = blocks.map((lines) => lines.map((line) => fieldsOf(line, separation)));
  const hasHeader = sentences[0]?.[0].length === width && startsWithHeader(sentences.flat());
  const header = hasHeader ? sentences[0].shift() : undefined;
  const isNumbered = width > 2 && areNumbered(sentences.filter((rows) => rows.length > 0));
  // CoNLL-U Plus declares its columns.
  const declared = splitAtBlanks(/^# *global\.columns *=(.*)/m.exec(sample)?.[1] ?? '');
  const standard = isNumbered && isConllu(sentences.flat(), width) ? CONLLU_HEADINGS.slice(0, width) : undefined;
  return {
    ...separation,
    isNumbered,
    hasHeader,
    headings: declared.length === width ? declared : (header ?? standard),
  };
}
