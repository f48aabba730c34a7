import type { MissingPolicy } from './missing-values.ts';

/** What a user can say about a table. */
export interface TableOptions {
  /** The label column: its name, or its number from 1. */
  readonly label?: string | number;
  /** Columns that are no features, by name or by number from 1. */
  readonly ignore?: readonly (string | number)[];
  /** Without this, a row with a missing value is refused. */
  readonly missing?: MissingPolicy;
  /** A column of two categories gets two features, and not one. */
  readonly oneHot?: boolean;
  /** The line that names the columns, from 1, or 0 for none. */
  readonly header?: number;
  /** So many lines at the top hold no data. */
  readonly skip?: number;
  /** The decimal mark. The other one then separates thousands. */
  readonly decimal?: '.' | ',';
}

/** The options that say how delimited text is laid out. */
export const LAYOUT_OPTIONS = ['header', 'skip', 'decimal'] as const;

type OptionName = keyof TableOptions | 'positive';

/** As it is typed on the command line. */
export function flag(name: OptionName, value?: string | number): string {
  return `--${name}${value === undefined ? '' : ` ${/^[\w.,-]+$/.test(`${value}`) ? value : JSON.stringify(value)}`}`;
}

/** The remedy for a message, in both of its spellings. */
export function option(name: OptionName, value?: string | number): string {
  return name === 'oneHot' ? `"${name}"` : `${flag(name, value)} ("${name}:" in an experiment)`;
}
