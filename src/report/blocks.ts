// What a page is made of, whatever it is written as. Every string here is plain text; each writer escapes it.
import type { TopLevelSpec } from 'vega-lite';
import type { Verdict } from '../analysis/paper/verdict.ts';

/** What opens when a value is clicked. */
export interface Details {
  readonly facts: readonly (readonly [label: string, text: string])[];
  readonly command: string;
}

/** The parts of a scoreboard's bar, from the left. */
export const SHARES = ['exact', 'close', 'fitted', 'differs', 'not-run'] as const;

export interface TableCell {
  readonly text: string;
  readonly span?: number;
  /** Words, which are set flush left and may wrap. */
  readonly words?: boolean;
  readonly verdict?: Verdict;
  /** Follows the text, as to say that it rests on a setting that the paper does not print. */
  readonly mark?: string;
  /** Starts a group of columns. */
  readonly opens?: boolean;
  readonly muted?: boolean;
  readonly tooltip?: string;
  readonly details?: Details;
  /** A count for each of `SHARES`, drawn as a bar. */
  readonly shares?: readonly number[];
  /** A page, without its extension, and a place on it. */
  readonly link?: { readonly page: string; readonly anchor?: string };
}

export interface Table {
  readonly type: 'table';
  /** Gives the table files of its own. */
  readonly name?: string;
  readonly caption?: string;
  readonly notes?: readonly string[];
  readonly head: readonly (readonly TableCell[])[];
  readonly body: readonly (readonly TableCell[])[];
  /** Folded away in HTML, and left to its own file in Markdown. */
  readonly folded?: boolean;
}

export interface Chart {
  readonly type: 'chart';
  readonly name: string;
  readonly caption: string;
  readonly notes?: readonly string[];
  readonly spec: TopLevelSpec;
}

export type Block =
  | Table
  | Chart
  | { readonly type: 'heading'; readonly level: 2 | 3; readonly text: string; readonly anchor?: string }
  | { readonly type: 'text'; readonly text: string; readonly muted?: boolean; readonly link?: TableCell['link'] }
  | { readonly type: 'list'; readonly items: readonly string[]; readonly summary?: string };

export interface Page {
  /** The file's name, without its extension. */
  readonly name: string;
  readonly title: string;
  readonly blocks: readonly Block[];
}

/** Verdicts can be told apart without colour. */
export const VERDICT_SIGNS: Readonly<Record<Verdict, string>> = {
  exact: '=',
  close: '≈',
  differs: '✗',
  'machine-bound': '',
  input: '=',
  quoted: '',
  'not-run': '',
};

export const OUTDATED_SIGN = '!';
export const OUTDATED_NOTE = `${OUTDATED_SIGN} Outdated: from other code or data than is here now.`;

export const UNSOLVED_SIGN = '°';
export const UNSOLVED_NOTE = `${UNSOLVED_SIGN} Not solved: it ended by a rule of its own, short of the experiment's tolerance.`;

/** Goes before a comparison of two times that our clock cannot tell apart. */
export const NOISE_SIGN = '~';
export const NOISE_NOTE: string = `${NOISE_SIGN} marks a difference within the noise of our clock, which wins nothing.`;

export function cellText({ text, verdict, mark = '' }: TableCell): string {
  return `${verdict && /\d/.test(text) ? VERDICT_SIGNS[verdict] : ''} ${text}${mark}`.trim();
}

export function words(text: string): TableCell {
  return { text, words: true };
}

/** A safe file name or anchor. */
export function slug(text: string): string {
  return (
    text
      .normalize('NFKD')
      .replace(/[^\w.]+/g, '-')
      .slice(0, 80)
      .replace(/^[-.]+|[-.]+$/g, '')
      .toLowerCase() || 'untitled'
  );
}

/** Turns a wish for a file name into one that no other block has. */
export type Namer = (wish: string) => string;

export function namer(folder: string): Namer {
  const taken = new Set<string>();
  return (wish) => {
    let name = slug(wish);
    for (let copy = 2; taken.has(name); copy++) name = `${slug(wish)}_${copy}`;
    taken.add(name);
    return `${folder}/${name}`;
  };
}

/** Items in a list of an experiment's cells. */
export const MOST_LISTED = 40;

export function shortList(items: readonly string[], most: number): string[] {
  return items.length > most ? [...items.slice(0, most), `and ${items.length - most} more`] : [...items];
}
