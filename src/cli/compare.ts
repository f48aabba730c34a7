import { resolve } from 'node:path';
import { tableToText } from '../report/formats/plain-text.ts';
import { comparisonPage, comparisonSummary, noiseNotes } from '../report/pages/comparison-page.ts';
import { renderComparison, writeFiles } from '../report/write.ts';
import { compareSets } from '../workflow/compare.ts';
import { print } from './output.ts';

interface CompareArguments {
  readonly a: string;
  readonly b: string;
  readonly results: string;
  readonly reports: string;
}

export async function compareCommand({ a, b, results, reports }: CompareArguments): Promise<void> {
  const comparison = await compareSets(a, b, results);
  writeFiles(reports, await renderComparison(comparison));
  print(`A: ${a}\nB: ${b}\n${comparisonSummary(comparison)}\n`);
  const means = comparisonPage(comparison).blocks.find(
    (block) => block.type === 'table' && block.name === 'geometric-means',
  );
  if (means?.type === 'table') print(`${tableToText(means)}\n`);
  for (const note of noiseNotes(comparison)) print(note);
  print(`Report: ${resolve(reports, 'index.html')}`);
}
