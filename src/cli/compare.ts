import { resolve } from 'node:path';
import { contrastPage, contrastSummary, noiseNotes } from '../report/contrast-page.ts';
import { tableToText } from '../report/plain-text.ts';
import { renderContrast, writeFiles } from '../report/write.ts';
import { compareSets } from '../workflow/compare.ts';
import { print } from './output.ts';

interface CompareArguments {
  readonly a: string;
  readonly b: string;
  readonly results: string;
  readonly reports: string;
}

export async function compareCommand({ a, b, results, reports }: CompareArguments): Promise<void> {
  const contrast = await compareSets(a, b, results);
  writeFiles(reports, await renderContrast(contrast));
  print(`A: ${a}\nB: ${b}\n${contrastSummary(contrast)}\n`);
  const means = contrastPage(contrast).blocks.find(
    (block) => block.type === 'table' && block.name === 'geometric-means',
  );
  if (means?.type === 'table') print(`${tableToText(means)}\n`);
  for (const note of noiseNotes(contrast)) print(note);
  print(`Report: ${resolve(reports, 'index.html')}`);
}
