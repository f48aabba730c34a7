import { relative, resolve } from 'node:path';
import { describePlace } from '../analysis/claims.ts';
import { type Study, study } from '../analysis/study.ts';
import { shippedName } from '../experiment/targets.ts';
import { ResultStore } from '../results/store.ts';
import { resultOf, runPending } from '../runner/run.ts';
import { type Survey, survey } from '../runner/survey.ts';
import { unique } from '../support/collections.ts';
import { plural } from '../support/format.ts';
import { type DataArguments, dataDirectory } from './options.ts';
import { EXIT, warn } from './output.ts';
import { loadPlans, type Plan, wantedCells } from './plans.ts';
import { progressReporter } from './progress.ts';
import { publish } from './report.ts';

export interface ComputeArguments extends DataArguments {
  readonly jobs?: number;
  readonly memory?: number;
}

interface RunArguments extends ComputeArguments {
  readonly targets: readonly string[];
  readonly profile: string;
  readonly only?: string;
  readonly results: string;
  readonly reports: string;
}

const MOST_FAILURES_SHOWN = 10;

function announce({ byCell, data, stored, pending }: Survey): void {
  const notes = [...data.values()].flatMap((loaded) =>
    typeof loaded === 'string' ? [] : (loaded.dataset.notes ?? []),
  );
  const obstacles = [...byCell.values()].filter((job) => typeof job === 'string');
  for (const line of unique([...notes, ...obstacles])) warn(line);
  const blocked = obstacles.length > 0 ? `, ${obstacles.length} cannot be run` : '';
  warn(`${plural(pending.length, 'cell')} to compute, ${stored.length} already stored${blocked}`);
}

/** Computes what the plans want and the store lacks. */
export async function compute(plans: readonly Plan[], store: ResultStore, given: ComputeArguments): Promise<Study[]> {
  const surveyed = await survey(wantedCells(plans), store, dataDirectory(given));
  announce(surveyed);
  for (const { experiment } of plans) {
    store.addExperiment(
      shippedName(experiment.file) ??
        `./${relative(resolve(store.folder), resolve(experiment.file)).replaceAll('\\', '/')}`,
    );
  }
  await runPending(surveyed, store, { jobs: given.jobs, memoryMB: given.memory, onProgress: progressReporter() });
  return plans.map(({ experiment, cells }) =>
    study(experiment, cells, store, (cell) => resultOf(cell, surveyed, store)),
  );
}

export async function runCommand(given: RunArguments): Promise<void> {
  const plans = await loadPlans(given.targets, given.profile, given.only);
  const studies = await compute(plans, new ResultStore(given.results), given);
  const failed = studies.flatMap(({ cells }) => cells.filter(({ result }) => result?.status === 'failed'));
  await publish(studies, given.reports);
  if (failed.length === 0) return;
  for (const cell of failed.slice(0, MOST_FAILURES_SHOWN))
    warn(`failed: ${describePlace(cell)}: ${cell.result?.message}`);
  warn(`${plural(failed.length, 'cell')} failed; the next run tries again`);
  process.exitCode = EXIT.failure;
}
