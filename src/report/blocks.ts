// What a page is made of, whatever it is written as. Every string here is plain text; each writer escapes it.
import type { TopLevelSpec } from 'vega-lite';
import type { ClaimResult } from '../analysis/paper/claims.ts';
import { GRADES } from '../analysis/paper/grades.ts';
import type { Verdict } from '../analysis/paper/verdict.ts';

/** What opens when a value is clicked. */
export interface Details {
  readonly facts: readonly (readonly [label: string, text: string])[];
  readonly command: string;
}

/** The parts of an evidence bar, from the left. */
export const SHARES = [...GRADES, 'times', 'inputs or quoted', 'not-run'] as const;

/** What a reader can choose by. */
export interface Tags {
  readonly dataset?: string;
  readonly solver?: string;
  readonly metric?: string;
}

/** The tags on which all agree. */
export function commonTags(all: readonly Tags[]): Tags {
  const common = (key: keyof Tags): string | undefined =>
    all.every((tags) => tags[key] === all[0][key]) ? all[0]?.[key] || undefined : undefined;
  return { dataset: common('dataset'), solver: common('solver'), metric: common('metric') };
}

/** A page, without its extension, and a place on it. */
export interface Link {
  readonly page: string;
  readonly anchor?: string;
}

export interface TableCell {
  readonly text: string;
  readonly span?: number;
  /** For LaTeX, where it differs. */
  readonly typeset?: string;
  /** The best of its rivals, which is set in bold. */
  readonly best?: boolean;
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
  readonly link?: Link;
  /** Of a heading's columns, or of the row that this cell starts. */
  readonly tags?: Tags;
}

export interface Table {
  readonly type: 'table';
  /** Gives the table files of its own. */
  readonly name?: string;
  readonly caption?: string;
  readonly notes?: readonly string[];
  readonly head: readonly (readonly TableCell[])[];
  readonly body: readonly (readonly TableCell[])[];
  /** How many columns name the rows, if some of those have a highest heading. */
  readonly labelColumns?: number;
  /** Folded away in HTML, and left to its own file in Markdown. */
  readonly folded?: boolean;
  /** Its rows make sense only in this order. */
  readonly ordered?: boolean;
  /** Its last row sums up the others. */
  readonly hasTotal?: boolean;
  /** It is shown beside the link, if its experiment gets a page of its own. */
  readonly leads?: boolean;
  /** It only goes with another table, and is not listed by itself. */
  readonly aside?: boolean;
}

export interface Chart {
  readonly type: 'chart';
  readonly name: string;
  readonly caption: string;
  readonly notes?: readonly string[];
  readonly spec: TopLevelSpec;
  /** The user has set the size of its panels, which print keeps. */
  readonly isSized?: boolean;
}

export interface Finding {
  readonly claim: string;
  readonly status: ClaimResult['status'];
  /** Two or three words, and the rest. */
  readonly answer: string;
  readonly reasons: string;
}

/** What was found of one paper, or of all. */
export interface Summary {
  readonly type: 'summary';
  readonly heading?: { readonly text: string; readonly link: Link; readonly byline: string };
  readonly findings: readonly Finding[];
  /** A count for each of `SHARES`. */
  readonly shares: readonly number[];
  readonly coverage: readonly string[];
  /** It explains the bar's colours. */
  readonly hasKey?: boolean;
}

export interface Linked {
  readonly text: string;
  readonly link: Link;
}

export type Block =
  | Table
  | Chart
  | Summary
  | { readonly type: 'summaries'; readonly summaries: readonly Summary[] }
  | { readonly type: 'links'; readonly links: readonly Linked[]; readonly inline?: boolean }
  /** The reader's choices apply to all that follows. */
  | { readonly type: 'choices' }
  | {
      readonly type: 'heading';
      readonly level: 2 | 3;
      readonly text: string;
      readonly anchor?: string;
      readonly link?: Link;
    }
  | { readonly type: 'text'; readonly text: string; readonly muted?: boolean; readonly link?: Link }
  /** One line for a shell, to be copied as it stands. */
  | { readonly type: 'command'; readonly text: string }
  | { readonly type: 'list'; readonly items: readonly string[]; readonly summary?: string };

export interface Page {
  /** The file's name, without its extension. */
  readonly name: string;
  readonly title: string;
  /** The pages above it, from the top. */
  readonly parents?: readonly Linked[];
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

export const SELF_REPORTED_SIGN = '*';
export const SELF_REPORTED_NOTE = `${SELF_REPORTED_SIGN} Self-reported: a program's own count, which the harness cannot check.`;

export const RECOMPUTED_SIGNS = { confirmed: '✓', different: '≠' } as const;
export const RECOMPUTED_NOTE = '✓ Computed again on this machine, with the same bits. ≠ Different on this machine.';

/** Goes before a comparison of two times that our clock cannot tell apart. */
export const NOISE_SIGN = '~';
export const NOISE_NOTE: string = `${NOISE_SIGN} marks a difference within the noise of our clock, which wins nothing.`;

export function cellText({ text, verdict, mark = '' }: TableCell): string {
  return `${verdict && /\d/.test(text) ? VERDICT_SIGNS[verdict] : ''} ${text}${mark}`.trim();
}

export function words(text: string): TableCell {
  return { text, words: true };
}

/** The address of a file of the report, as seen from a page. */
export function seenFrom(page: string, file: string): string {
  return `${'../'.repeat(page.split('/').length - 1)}${file}`;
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

/** A folded list that says how long it is; nothing if it is empty. */
export function listBlocks(summary: string, items: readonly string[]): Block[] {
  return items.length > 0 ? [{ type: 'list', summary: `${summary} (${items.length})`, items }] : [];
}
