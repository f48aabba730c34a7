import { dataFolder } from '../data/catalogue/places.ts';
import { ResultStore } from '../results/store.ts';
import { plural } from '../support/format.ts';
import { storedAnalyses } from '../workflow/analyses.ts';
import { mergeStores } from '../workflow/merge.ts';
import type { DataArguments } from './options.ts';
import { EXIT, print, warn, warnOf, warnSome } from './output.ts';
import { publish } from './report.ts';

interface MergeArguments extends DataArguments {
  readonly folders: readonly string[];
  readonly results: string;
  readonly reports: string;
}

export async function mergeCommand(given: MergeArguments): Promise<void> {
  const { folders, results } = given;
  const access = { folder: dataFolder(given.dataDir) };
  const store = new ResultStore(results);
  const { added, disagreements, mixed, missing, unchecked, damage } = await mergeStores(folders, store, access);
  for (const message of damage) warnOf(message);
  if (store.experiments.size > 0) await publish(await storedAnalyses(store, access), given);
  warnSome(disagreements.map((line) => `disagree: ${line}`));
  warnSome(mixed.map((line) => `mixed code: ${line}; run every shard with the same code`));
  warnSome(missing.map((line) => `missing: ${line}`));
  for (const file of unchecked)
    warn(`${file} was not found, so its cells are not checked; merge from the folder where the shards were started`);
  print(
    `${plural(added, 'result')} added to ${results}; ${plural(missing.length, 'cell')} missing, ${plural(disagreements.length, 'disagreement')}`,
  );
  if (missing.length + disagreements.length + mixed.length > 0) process.exitCode = EXIT.failure;
}
