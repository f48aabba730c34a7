import { setFlagsFromString } from 'node:v8';
import { describePlace } from '../analysis/paper/claims.ts';
import { shippedName } from '../experiment/targets.ts';
import { words } from '../report/blocks.ts';
import { tableToText } from '../report/formats/plain-text.ts';
import { shortCacheNotes } from '../report/pages/experiment-blocks.ts';
import { ResultStore } from '../results/store.ts';
import { dataNotes, type Workload } from '../runner/plan/workload.ts';
import { unique } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { formatNumber, plural } from '../support/format.ts';
import { type DryRun, dryRunner } from '../workflow/dry-run.ts';
import type { Added } from '../workflow/plans.ts';
import { referenceAnalyses } from '../workflow/reference.ts';
import { prepareRun, type RunRequest, runExperiments } from '../workflow/run-experiments.ts';
import { type DataArguments, dataAccess, type WorkerArguments } from './options.ts';
import { EXIT, print, warn, warnOf, warnSome } from './output.ts';
import { progressReporter } from './progress.ts';
import { publish } from './report.ts';

interface RunArguments extends DataArguments, WorkerArguments, Added {
  readonly print?: string;
  readonly targets: readonly string[];
  readonly profile: string;
  readonly only?: string;
  readonly results: string;
  readonly reports: string;
  readonly queue?: string;
  readonly shard?: string;
  readonly dryRun?: boolean;
  readonly force?: boolean;
  readonly reference?: boolean;
}

const MOST_SHARDS = 10_000;

function parseShard(text: string): RunRequest['shard'] {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count && count <= MOST_SHARDS) return { index, count };
  throw new InputError(`--shard takes i/n with i from 1 to n and n up to ${MOST_SHARDS}, such as 2/4, not ${text}`);
}

function announce(workload: Workload): void {
  const { byCell, jobs, pending } = workload;
  const obstacles = [...byCell.values()].filter((job) => typeof job === 'string');
  for (const line of unique([...dataNotes(workload), ...obstacles])) warn(line);
  const blocked = obstacles.length > 0 ? `, ${obstacles.length} cannot be run` : '';
  warn(`${plural(pending.length, 'cell')} to compute, ${jobs.length - pending.length} already stored${blocked}`);
}

async function dryRun(request: RunRequest): Promise<void> {
  const { plans, store, workload } = await prepareRun({ ...request, access: { ...request.access, download: false } });
  for (const line of workload.fallbacks ?? []) warn(line);
  const estimate = dryRunner(workload, store);
  const row = (name: string, { cells, stored, toCompute, blocked, seconds }: DryRun): { text: string }[] => [
    words(name),
    ...[cells, stored, toCompute, blocked, seconds / 3600].map((value) => ({ text: formatNumber(value, 2) })),
  ];
  const total = estimate(plans);
  const head = [
    [
      words('experiment'),
      ...['cells', 'cached', 'to compute', 'blocked', 'estimated core-hours'].map((text) => ({ text })),
    ],
  ];
  const body = [
    ...plans.map((plan) => row(shippedName(plan.experiment.file) ?? plan.experiment.file, estimate([plan]))),
    row('total', total),
  ];
  print(tableToText({ type: 'table', head, body }));
  print(
    total.missingData.length > 0
      ? `Missing data: ${total.missingData.join(', ')}; run "smobench data fetch ${total.missingData.join(' ')}"`
      : 'No data is missing.',
  );
}

export async function runCommand(given: RunArguments): Promise<void> {
  const { targets, profile, only, results, queue, force, jobs: threads, memory: memoryMB } = given;
  const shard = given.shard === undefined ? undefined : parseShard(given.shard);
  const request = {
    targets,
    profile,
    only,
    results,
    shard,
    force,
    with: given.with,
    orders: given.orders,
    skipsIdle: given.reference || shard !== undefined,
    threads,
    memoryMB,
    access: dataAccess(given),
    onWarning: warnOf,
  };
  if (given.dryRun) return dryRun(request);
  // A coordinator only keeps records. Left alone, V8 lets its heap grow to several times their size.
  if (queue !== undefined) setFlagsFromString('--heap-growing-percent=20');
  const backend =
    queue === undefined ? undefined : (await import('../runner/queue/coordinator.ts')).queueBackend(queue, warn);
  const analyses = await runExperiments({ ...request, backend, onWorkload: announce, onProgress: progressReporter() });
  if (shard)
    print(
      `Shard ${given.shard} is in ${results}. When all are done, "smobench merge" joins them and writes the report.`,
    );
  else
    await publish(
      given.reference ? await referenceAnalyses(new ResultStore(results), request.access, targets) : analyses,
      given,
    );
  warnSome(analyses.flatMap(shortCacheNotes));
  const failed = analyses.flatMap(({ cells }) => cells.filter(({ result }) => result?.status === 'failed'));
  if (failed.length === 0) return;
  warnSome(failed.map((cell) => `failed: ${describePlace(cell)}: ${cell.result?.message}`));
  warn(`${plural(failed.length, 'cell')} failed; the next run tries again`);
  process.exitCode = EXIT.failure;
}
