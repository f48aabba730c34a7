import { ResultStore } from '../results/store.ts';
import { plural } from '../support/format.ts';
import { storedAnalyses } from '../workflow/analyses.ts';
import { mergeStores } from '../workflow/merge.ts';
import { EXIT, print, warn, warnSome } from './output.ts';
import { publish } from './report.ts';

interface MergeArguments {
  readonly folders: readonly string[];
  readonly results: string;
  readonly reports: string;
}

export async function mergeCommand({ folders, results, reports }: MergeArguments): Promise<void> {
  const store = new ResultStore(results);
  const { added, disagreements, missing, unchecked } = await mergeStores(folders, store);
  if (store.experiments.size > 0) await publish(await storedAnalyses(store), reports);
  warnSome(disagreements.map((line) => `disagree: ${line}`));
  warnSome(missing.map((line) => `missing: ${line}`));
  for (const file of unchecked)
    warn(`${file} was not found, so its cells are not checked; merge from the folder where the shards were started`);
  print(
    `${plural(added, 'result')} added to ${results}; ${plural(missing.length, 'cell')} missing, ${plural(disagreements.length, 'disagreement')}`,
  );
  if (missing.length + disagreements.length > 0) process.exitCode = EXIT.failure;
}
