import { join, resolve } from 'node:path';
import { isAlarm } from '../analysis/tracking/finding.ts';
import { writeReport } from '../report/folder.ts';
import { toMarkdown } from '../report/formats/markdown.ts';
import { trackSummary } from '../report/pages/track-page.ts';
import { trendsPage } from '../report/pages/trends-page.ts';
import { renderPages } from '../report/write.ts';
import { shellWord } from '../support/format.ts';
import { packagePath } from '../support/package.ts';
import { type TrackOptions, track, trackAgainst } from '../workflow/track/track.ts';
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
  readonly against?: string;
}

/** The user's own command, with `--accept`. */
function acceptingCommand(): string {
  const words = process.argv.slice(2).map((word) => (/^--?[\w-]+$/.test(word) ? word : shellWord(word)));
  return ['smobench', ...words, '--accept "the reason"'].join(' ');
}

export async function trackCommand(given: TrackArguments): Promise<void> {
  const { only, countsOnly, against, reports, jobs: threads, memory: memoryMB } = given;
  const accept = given.accept === '' ? 'no reason given' : given.accept;
  const options: TrackOptions = {
    targets: given.targets.length > 0 ? given.targets : [packagePath('experiments/nightly')],
    ...{ only, countsOnly, threads, memoryMB, access: dataAccess(given) },
    ...{ onWarning: warnOf, onNote: warn, onProgress: progressReporter() },
  };
  const tracking = await (against === undefined
    ? track(given.history ?? join(given.results, 'history', 'nights.jsonl'), accept, options)
    : trackAgainst(against, options));
  if (accept === undefined && tracking.findings.some(isAlarm)) process.exitCode = EXIT.failure;
  const summary = trackSummary(tracking, acceptingCommand());
  print(toMarkdown(summary));
  writeReport(reports, (await renderPages([trendsPage(summary, tracking)])).set('summary.md', toMarkdown(summary)));
  warn(`${against === undefined ? 'Trends' : 'Report'}: ${resolve(reports, 'index.html')}`);
}
