// A misspelt name in a user's published file would only ever show as "not run".
import { distance } from 'fastest-levenshtein';
import { findEntry } from '../data/catalogue/catalogue.ts';
import { groupBy } from '../support/collections.ts';
import { errorAt } from '../support/errors.ts';
import { unknownName } from '../support/suggest.ts';
import type { PublishedValue } from './published-file.ts';
import type { Vocabulary } from './vocabulary.ts';

function bare(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

/**
 * `values` are those whose names the experiment does not map. A table may well print solvers and data sets that the
 * experiment leaves out, so a name is refused only if it looks like a slip, or if no name matches.
 */
export function checkPrintedNames(
  path: string,
  words: Vocabulary,
  key: 'dataset' | 'solver',
  values: readonly PublishedValue[],
  hasMapped: boolean,
): void {
  const [kind, ours, list] =
    key === 'dataset' ? ['data set', words.datasets, 'datasets'] : ['solver', words.solvers, 'solvers'];
  const printed = groupBy(values, (one) => one[key]);
  printed.delete('');
  const unprinted = ours.filter((name) => !printed.has(name));
  for (const [name, [{ line }]] of printed) {
    if (ours.includes(name)) continue;
    const isReal = key === 'dataset' ? findEntry(name) !== undefined : words.knownSolvers.includes(name);
    const isSlip =
      ours.some((own) => bare(own) === bare(name)) ||
      (!isReal && unprinted.some((own) => distance(bare(own), bare(name)) <= Math.min(2, name.length / 3)));
    const fault = errorAt(
      path,
      line,
      `${unknownName(kind, name, ours)} Correct it, or map it under "published: ${list}".`,
    );
    if (isSlip || (!hasMapped && !isReal && unprinted.length === ours.length)) throw fault;
    words.file.warnings.push(`${fault.message} Until then its values are not run.`);
  }
}
