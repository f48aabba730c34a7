import { errorAt, quote } from '../../support/errors.ts';
import { plural } from '../../support/format.ts';
import { eachWholeLine } from '../formats/text.ts';
import { parseChunkTag } from './chunk-tags.ts';
import { type ColumnLayout, fieldsOf, layoutOf, NO_WORD_ID } from './column-layout.ts';
import { TextBuilder, type Tokens } from './corpus.ts';
import { blocksOf, endsSentence, splitAtTabs, startsWithHash } from './token-lines.ts';

/** As in "# sent_id = 4" and "# newdoc id = a". */
const METADATA = /^ *# *[\w.:-]+( [\w.-]+)? =( |$)/;

/** Tells comments from the token # of CoNLL-2000 and from hashtags, by comparing a line with the sample's tokens. */
function commentTest(sample: string, layout: ColumnLayout): (line: string, isFirst: boolean) => boolean {
  const { width, isNumbered } = layout;
  const lines = blocksOf(sample).flat();
  const labels = new Set(lines.map((line) => fieldsOf(line, layout).at(-1)));
  const hasTabs = lines.every((line) => line.includes('\t'));
  return (line, isFirst) => {
    if (METADATA.test(line)) return true;
    const fields = fieldsOf(line, layout);
    if (isNumbered) return isFirst || fields.length !== width;
    const last = fields[fields.length - 1];
    // With a label, a short line is a token that lacks a column.
    if (fields.length !== width) return fields.length === 1 || fields.length > width || !labels.has(last);
    if (labels.has(last) || splitAtTabs(line).length === width) return false;
    if (hasTabs) return true;
    const mayBeTag = parseChunkTag(last) !== undefined || /^([A-Z$]+|#)$/.test(last);
    return isFirst && !mayBeTag;
  };
}

/**
 * CoNLL columns: a token on each line, and an empty line after each sentence. The last column is stored as the label;
 * `withRoles` may choose another.
 */
export async function readColumns(path: string, sample: string): Promise<Tokens> {
  const layout = layoutOf(sample);
  const { width, isNumbered, headings } = layout;
  const isComment = commentTest(sample, layout);
  const builder = new TextBuilder();
  const lines: number[] = [];
  const skipped = new Map<string, number>();
  const skip = (kind: string): void => void skipped.set(kind, (skipped.get(kind) ?? 0) + 1);
  let isFirst = true;
  let number = 0;
  await eachWholeLine(path, (text, line) => {
    if (endsSentence(text)) {
      isFirst = true;
      return builder.endSequence();
    }
    if (startsWithHash(text) && isComment(text, isFirst)) return skip('comment');
    if (layout.hasHeader && !skipped.has('header')) return skip('header');
    const fields = fieldsOf(text, layout);
    if (isNumbered && NO_WORD_ID.test(fields[0]))
      return skip(fields[0].includes('-') ? 'multiword range' : 'empty node');
    if (fields.length !== width) {
      const remedy =
        fields.length > width && !text.includes('\t') ? ', with tabs between them if a word holds a space' : '';
      throw errorAt(
        path,
        line,
        `expected ${width} columns but found ${fields.length}; give every token the same ones${remedy}`,
      );
    }
    if (isNumbered) {
      if (!/^\d+$/.test(fields[0]) || (!isFirst && Number(fields[0]) <= number))
        throw errorAt(
          path,
          line,
          `${quote(fields[0])} is not the token's number; count upwards, with an empty line before each sentence`,
        );
      number = Number(fields[0]);
    }
    builder.addToken(fields.slice(0, -1), fields[width - 1]);
    lines.push(line);
    isFirst = false;
  });
  const tokens = builder.finish();
  const counts = [...skipped].map(([kind, count]) => plural(count, kind));
  const notes = counts.length > 0 ? [`${path}: skipped ${counts.join(', ')}`] : [];
  if (tokens.corpus.starts.length === 2)
    notes.push(`${path}: no empty line parts its tokens, so they are one sequence`);
  return {
    ...tokens,
    corpus: { ...tokens.corpus, columns: { file: path, lines, isNumbered, headings } },
    notes,
  };
}
