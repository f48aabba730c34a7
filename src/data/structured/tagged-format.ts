import { errorAt, quote } from '../../support/errors.ts';
import { eachLine } from '../formats/text.ts';
import { TextBuilder, type Tokens } from './corpus.ts';
import { TEXT_NAME } from './recognise.ts';

/** The Brown corpus marks foreign words, headlines, titles and cited words on top of the part of speech. */
const BROWN_MARKS = /^fw-|-(hl|tl|nc)\b/gi;

/** The Brown text: a sentence of word/tag on each line, perhaps after a name and a tab. */
export async function readTagged(path: string): Promise<Tokens> {
  const builder = new TextBuilder();
  await eachLine(path, (text, line) => {
    // The token #/# and a hashtag have a slash.
    if (/^#[^\s/]*( |$)/.test(text)) return;
    for (const token of text.replace(TEXT_NAME, '').match(/[^ \t]+/g) ?? []) {
      const slash = token.lastIndexOf('/');
      if (slash < 1 || slash === token.length - 1)
        throw errorAt(path, line, `expected word/tag, such as jury/nn, but found ${quote(token)}`);
      builder.addToken([token.slice(0, slash)], token.slice(slash + 1).replace(BROWN_MARKS, ''));
    }
    builder.endSequence();
  });
  return builder.finish();
}
