// Tells the formats of sequences and trees from each other, and from tables and LIBSVM files, by their first lines.
import { holdsForMost, unique } from '../../support/collections.ts';
import { areChunkTags } from './chunk-tags.ts';
import { type ColumnLayout, fieldsOf, layoutOf } from './column-layout.ts';
import { blocksOf, commonest, splitAtBlanks, splitAtTabs } from './token-lines.ts';

export type CorpusFormat = 'columns' | 'crfsuite' | 'letters' | 'svm-hmm' | 'tagged' | 'trees';

type Row = readonly string[];

/** In tagged text, the name of the text that a sentence is from. */
export const TEXT_NAME = /^[^\s/]+ *\t\s*/;

/** A number, perhaps with a decimal comma or in quotes, or a table's sign for a missing one. */
const MEASUREMENT = /^"?([-+−]?(\d[\d.,]*|\.\d+)(e[-+]?\d+)?|\?|na|nan|#?n\/a|null)"?$/i;
/** The commoner tags of the Penn Treebank and of Universal Dependencies. */
const PART_OF_SPEECH =
  /^(NNP?S?|VB[DGNPZ]?|JJ[RS]?|PRP\$?|DT|IN|RB|CC|CD|TO|MD|NOUN|PROPN|VERB|AUX|ADJ|ADV|ADP|DET|PRON|PUNCT)$/;
const ATTRIBUTE = /^[^=]*[^=<>]=|^[^\d:][^:]*:[-+]?[\d.]+(e[-+]?\d+)?$|^__[BE]OS__$/i;
/** A column with more values than this is hardly a table's category. */
const MOST_CATEGORIES = 20;

function valuesIn(rows: readonly Row[], column: number): string[] {
  return unique(rows.flatMap((row) => row.at(column) ?? []));
}

/** Types such as B-cell might be classes, but not beside O or I-cell. Bare tags count only as B, I and O together. */
function marksChunks(values: readonly string[]): boolean {
  if (!areChunkTags(values)) return false;
  if (values.every((value) => value.length === 1)) return [...'BIO'].every((tag) => values.includes(tag));
  return values.includes('O') || values.some((value) => value[0] === 'B' && values.includes(`I${value.slice(1)}`));
}

/** Commas, semicolons or bars part the fields: nearly every line has as many, and not only inside a tag. */
function isDelimited(lines: readonly string[]): boolean {
  const endsRecur = valuesIn(lines.map(splitAtBlanks), -1).length < 0.75 * lines.length;
  return [...',;|'].some((sign) => {
    const { value, times } = commonest(lines.map((line) => line.split(sign).length - 1));
    const isInTag = (line: string): boolean => !splitAtBlanks(line).slice(0, -1).join('').includes(sign);
    const areInTags = endsRecur && holdsForMost(lines, (line) => /\S[ \t]+\S/.test(line) && isInTag(line));
    return value > 0 && times >= 0.8 * lines.length && !areInTags;
  });
}

function isTagged(lines: readonly string[]): boolean {
  const sentences = lines.map((line) => splitAtBlanks(line.trim().replace(TEXT_NAME, '')));
  const areTagged = (tokens: Row): boolean => tokens.every((token) => token.slice(1, -1).includes('/'));
  // A row of a CSV file with a date or a path would pass for one token.
  const isRow = (tokens: Row): boolean => tokens.length === 1 && /[,;|][^,;|]/.test(tokens[0].slice(1));
  const tagged = sentences.filter((tokens) => areTagged(tokens) && !isRow(tokens));
  return areTagged(sentences[0]) && 2 * tagged.length >= sentences.length;
}

function isCrfsuite(blocks: readonly Row[]): boolean {
  const lines = blocks.flat();
  const rows = lines.map(holdsForMost(lines, (line) => line.includes('\t')) ? splitAtTabs : splitAtBlanks);
  if (rows.some((row) => row.indexOf('__BOS__') > 0)) return true;
  const labels = valuesIn(rows, 0);
  const hasAttributes = holdsForMost(rows, (row) => row.slice(1).some((field) => ATTRIBUTE.test(field)));
  const endsWithAttribute = holdsForMost(rows, (row) => row.length > 1 && ATTRIBUTE.test(row[row.length - 1]));
  const isRagged = commonest(rows.map((row) => row.length)).times < 0.9 * rows.length;
  const hasIndices = holdsForMost(rows, (row) => /^\d+:\S/.test(row[1] ?? ''));
  if (marksChunks(labels)) return hasAttributes || (blocks.length > 1 && (isRagged || hasIndices));
  if (!hasAttributes || hasIndices || labels.some((label) => label.includes('='))) return false;
  if (holdsForMost(rows, (row) => row.slice(1).some((field) => /^(w|word)(\[0\])?=/.test(field))) && endsWithAttribute)
    return true;
  // In "dogs Number=Plur" the word is first, and nothing varies more than it does.
  const variesMore = [1, 2, -1].some((column) => valuesIn(rows, column).length > labels.length);
  return blocks.length > 1 && variesMore && (endsWithAttribute || isRagged);
}

/** Without a title or a footer: a block of another width, or a line at either end that ends in no tag. */
function sentencesOf(blocks: readonly Row[], layout: ColumnLayout): Row[][] {
  const fitting = blocks.flatMap((lines, place) => {
    const rows = lines.map((line) => fieldsOf(line, layout)).slice(Number(place === 0 && layout.hasHeader));
    const kept = rows.filter((row) => row.length === layout.width);
    return kept.length > 0 && 2 * kept.length >= rows.length ? [kept] : [];
  });
  const labels = fitting.flat().map((row) => row[layout.width - 1]);
  const areCapitals = labels.every((label) => label === label.toUpperCase());
  const isTag = (label: string): boolean => areCapitals || labels.indexOf(label) !== labels.lastIndexOf(label);
  const isInside = (place: number): boolean => place > 0 && place < fitting.length - 1;
  return fitting.filter((rows, place) => rows.length > 1 || isInside(place) || isTag(rows[0][layout.width - 1]));
}

function isColumns(blocks: readonly Row[], layout: ColumnLayout): boolean {
  const sentences = sentencesOf(blocks, layout);
  const rows = sentences.flat();
  if (2 * rows.length <= blocks.flat().length) return false;
  const word = Number(layout.isNumbered);
  const inputs = rows[0].slice(word, -1).map((_, place) => word + place);
  const measured = inputs.filter((column) => holdsForMost(rows, (row) => MEASUREMENT.test(row[column])));
  if (measured.includes(word)) return false;
  const tags = valuesIn(rows, -1);
  if (marksChunks(tags) || marksChunks(valuesIn(rows, 0))) return true;
  if (inputs.some((column) => valuesIn(rows, column).filter((tag) => PART_OF_SPEECH.test(tag)).length > 3)) return true;
  if (tags.filter((tag) => PART_OF_SPEECH.test(tag)).length > 2) return true;
  // The empty lines of a table part its classes, or follow every row.
  if (sentences.length < 2 || sentences.every((sentence) => valuesIn(sentence, -1).length === 1)) return false;
  if (holdsForMost(rows, (row) => row[word].includes(' '))) return false;
  const wordsVary = valuesIn(rows, word).length > Math.min(rows.length / 2, MOST_CATEGORIES);
  // One empty line may be a table's slip.
  const hasMany = sentences.length > 2;
  if (measured.length === 0) return wordsVary || inputs.length <= (hasMany ? 2 : 1);
  const hasFractions = measured.some((column) => rows.some((row) => /\d[.,]\d/.test(row[column])));
  return hasMany && wordsVary && !hasFractions && 2 * measured.length <= inputs.length;
}

/** Undefined for a table or a LIBSVM file. `sample` is the file's first whole lines. */
export function corpusFormatOf(sample: string): CorpusFormat | undefined {
  // The Treebank's copyright banner.
  const blocks = blocksOf(sample.replace(/^\*x\*.*/gm, ''));
  const lines = blocks.flat();
  if (lines.length === 0 || /^[^\S\n]*@relation\s/im.test(sample)) return undefined;
  const first = lines[0].trim();
  if (/^(\(\s*)?\([^\s()]+\s*\([^\s()]+\s/.test(lines.join('\n').trimStart())) return 'trees';
  if (/^\S+\s+qid:/i.test(first)) return 'svm-hmm';
  if (/^\d+\s+[a-z]\s+-?\d+(\s+\d+){3}(\s+[01])+$/i.test(first)) return 'letters';
  if (isTagged(lines)) return 'tagged';
  const layout = layoutOf(sample);
  const isConllu = layout.isNumbered && !layout.hasHeader && layout.headings !== undefined;
  if (isConllu && lines.some((line) => /\s_(\s|$)/.test(line))) return 'columns';
  if (isCrfsuite(blocks)) return 'crfsuite';
  if (/^-DOCSTART-/m.test(sample)) return 'columns';
  if (holdsForMost(lines, (line) => /^\s*\S+(\s+\d+:\S|\s*$)/.test(line)) || isDelimited(lines)) return undefined;
  return isColumns(blocks, layout) ? 'columns' : undefined;
}

/** Only the structural problem can use this file. SVM-hmm lines are also LIBSVM rows, and OCR letters a table. */
export function looksLikeSequences(sample: string): boolean {
  const format = corpusFormatOf(sample);
  return format !== undefined && format !== 'svm-hmm' && format !== 'letters';
}
