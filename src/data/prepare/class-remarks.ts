// Labels are matched by their spelling. This says where the files of one data set do not agree on it.

import { groupBy } from '../../support/collections.ts';
import { quote } from '../../support/errors.ts';
import { listed } from '../../support/format.ts';
import { type ClassRemarks, type Examples, labelFor } from '../dataset.ts';
import { looseSpelling, twinsAmong } from '../tables/cells.ts';

export interface NamedExamples {
  readonly name: string;
  readonly examples: Examples;
  readonly isTest: boolean;
}

/** More labels than this are targets. */
const MOST_CLASSES = 5000;

function spellingsOf(examples: Examples): Set<string> {
  const { labels } = examples;
  const codes = new Set<number>();
  for (let row = 0; row < labels.length && codes.size <= MOST_CLASSES; row++) codes.add(labels[row]);
  return new Set(Array.from(codes, (code) => `${labelFor(examples, code)}`));
}

/** The training file comes first. */
export function classRemarks([training, ...later]: readonly NamedExamples[]): ClassRemarks {
  const known = spellingsOf(training.examples);
  if (known.size > MOST_CLASSES) return { warnings: [] };
  const loose = groupBy(known, looseSpelling);
  const twins = twinsAmong(known, 'classes');
  const warnings = twins ? [`warning: ${training.name}: ${twins}`] : [];
  for (const { name, examples, isTest } of later) {
    const own = spellingsOf(examples);
    const unseen = [...own].filter((label) => !known.has(label));
    const rivalOf = (label: string): string | undefined =>
      loose.get(looseSpelling(label))?.find((one) => !own.has(one));
    const fault = `${name}: no row of ${training.name} has the label ${listed(unseen.map(quote))}`;
    if (unseen.some(rivalOf) || (isTest && unseen.length === own.size))
      return { warnings, refusal: `${fault}; spell the labels as it does: ${listed([...known].map(quote))}` };
    if (unseen.length > 0 && known.size > 1) warnings.push(`warning: ${fault}`);
    if (!isTest) for (const label of unseen) known.add(label);
  }
  return { warnings };
}
