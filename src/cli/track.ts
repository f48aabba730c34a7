import { join, resolve } from 'node:path';
import { writeReport } from '../report/folder.ts';
import { toMarkdown } from '../report/formats/markdown.ts';
import { trackPage, trackSummary } from '../report/pages/track-page.ts';
import { renderPages } from '../report/write.ts';
import { packagePath } from '../support/package.ts';
import { track } from '../workflow/track.ts';
import { type DataArguments, dataAccess, type WorkerArguments } from './options.ts';
import { EXIT, print, warn, warnOf } from './output.ts';
import { progressReporter } from './progress.ts';

interface TrackArguments extends DataArguments, WorkerArguments {
  readonly targets: readonly string[];
  readonly only?: string;
  readonly results: string;
  readonly history?: string;
  readonly reports: string;
  readonly countsOnly?: boolean;
  readonly accept?: string;
}

export async function trackCommand(given: TrackArguments): Promise<void> {
  const { only, countsOnly, reports, jobs: threads, memory: memoryMB } = given;
  const accept = given.accept === '' ? 'no reason given' : given.accept;
  const targets = given.targets.length > 0 ? given.targets : [packagePath('experiments/nightly')];
  const historyFile = given.history ?? join(given.results, 'history', 'nights.jsonl');
  const { history, findings, notRun } = await track({
    targets,
    only,
    historyFile,
    countsOnly,
    accept,
    threads,
    memoryMB,
    access: dataAccess(given),
    onWarning: warnOf,
    onProgress: progressReporter(),
  });
  const summary = trackSummary(history, findings, notRun);
  print(toMarkdown(summary));
  writeReport(reports, (await renderPages([trackPage(summary, history)])).set('summary.md', toMarkdown(summary)));
  warn(`Trends: ${resolve(reports, 'index.html')}`);
  if (accept === undefined && findings.some(({ verdict }) => verdict === 'regression')) process.exitCode = EXIT.failure;
}
