// Feature templates, such as "word[-1] word[0]" or "suffix3(word[0])". Each value of a template is one binary feature.
import { InputError, quote } from '../../support/errors.ts';
import { unknownName } from '../../support/suggest.ts';

export interface TemplateOptions {
  /** The name of a preset, or a list of templates. */
  readonly templates?: string | readonly string[];
  /** Keep the features that the training file has at least this often. */
  readonly cutoff?: number;
}

export interface Term {
  /** `word`, `pos`, or `column` and a number. */
  readonly column: string;
  readonly offset: number;
  /** Undefined where the token has no such value, as for a suffix longer than its word. */
  view(text: string): string | undefined;
}

export type Template = readonly Term[];

const LONGEST_AFFIX = 20;

/** The column's runs of `length` neighbours that lie within `reach` of the token. */
function runs(column: string, length: number, reach: number): string[] {
  return Array.from({ length: 2 * reach + 2 - length }, (_, first) =>
    Array.from({ length }, (_, k) => `${column}[${first + k - reach}]`).join(' '),
  );
}

export const PRESETS: Readonly<Record<string, { readonly templates: readonly string[]; readonly cutoff: number }>> = {
  chunking: {
    templates: [...runs('word', 1, 2), ...runs('word', 2, 1), ...[1, 2, 3].flatMap((size) => runs('pos', size, 2))],
    cutoff: 3,
  },
  tagging: {
    templates: [
      ...runs('word', 1, 2),
      ...['lower', 'shape', 'prefix1', 'prefix2', 'suffix1', 'suffix2', 'suffix3'].map((view) => `${view}(word[0])`),
    ],
    cutoff: 1,
  },
  // Joachims, Finley and Yu 2009, section 5.
  affixes: {
    templates: [...runs('word', 1, 1).flatMap((word) => [`prefixes(${word})`, `suffixes(${word})`]), 'length(word[0])'],
    cutoff: 1,
  },
};

const VIEWS: Readonly<Record<string, Term['view']>> = {
  lower: (text) => text.toLowerCase(),
  length: (text) => `${text.length}`,
  shape: (text) =>
    text
      .replace(/\p{Lu}+/gu, 'A')
      .replace(/\p{Ll}+/gu, 'a')
      .replace(/\d+/g, '0'),
};

function viewOf(name: string | undefined): Term['view'] {
  if (name === undefined) return (text) => text;
  if (Object.hasOwn(VIEWS, name)) return VIEWS[name];
  const [, end, digits] = /^(prefix|suffix)([1-9]\d*)$/.exec(name) ?? [];
  if (!end)
    throw new InputError(
      unknownName('function', name, [...Object.keys(VIEWS), 'prefix3', 'suffix3', 'prefixes', 'suffixes']),
    );
  const size = Number(digits);
  return (text) => (text.length < size ? undefined : end === 'prefix' ? text.slice(0, size) : text.slice(-size));
}

function parseTerm(text: string): Term {
  const [, view, inner = text] = /^(\w+)\((.*)\)$/.exec(text) ?? [];
  const [, name, offset] = /^(word|pos|column[1-9]\d*)\[([+-]?\d{1,2})\]$/.exec(inner) ?? [];
  if (!name)
    throw new InputError(
      `${quote(text)} is no template term; write one like word[0], pos[-1], column3[1] or suffix2(word[0])`,
    );
  return { column: name, offset: Number(offset), view: viewOf(view) };
}

/** `prefixes` and `suffixes` stand for one template of each length. */
function expand(text: string): string[] {
  const plural = /\b(prefix|suffix)es\(/;
  if (!plural.test(text)) return [text];
  return Array.from({ length: LONGEST_AFFIX }, (_, k) => text.replace(plural, (_all, end) => `${end}${k + 1}(`));
}

export function parseTemplates(given: string | readonly string[]): Template[] {
  if (given.length === 0) throw new InputError('there are no templates; list one, or name a preset');
  if (typeof given !== 'string') return given.flatMap(expand).map((text) => text.trim().split(/\s+/).map(parseTerm));
  if (Object.hasOwn(PRESETS, given)) return parseTemplates(PRESETS[given].templates);
  throw new InputError(unknownName('template preset', given, Object.keys(PRESETS)));
}
