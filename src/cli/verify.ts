import { InputError } from '../support/errors.ts';
import { plural } from '../support/format.ts';
import { openExisting, storedPlans } from '../workflow/analyses.ts';
import { verify } from '../workflow/verify.ts';
import { type DataArguments, dataAccess, type WorkerArguments } from './options.ts';
import { EXIT, print, warn } from './output.ts';
import { warnOfStore } from './report.ts';

interface VerifyArguments extends DataArguments, WorkerArguments {
  readonly targets: readonly string[];
  readonly results: string;
  readonly seconds: number;
  readonly seed: number;
}

export async function verifyCommand(given: VerifyArguments): Promise<void> {
  const { targets, results, seconds, seed, jobs: threads, memory: memoryMB } = given;
  const store = openExisting(results);
  warnOfStore(store, targets);
  const access = { ...dataAccess(given), download: false };
  const plans = await storedPlans(store, targets, 'full');
  const { stored, compared, solvers, differing, uncovered } = await verify(plans, store, {
    access,
    seconds,
    seed,
    threads,
    memoryMB,
  });
  for (const line of uncovered) warn(`not verified: ${line}`);
  if (compared === 0)
    throw new InputError(
      `${results}: nothing was verified, since ${stored > 0 ? 'no stored cell can be computed here; see above' : 'it has no result of these experiments; run them first'}`,
    );
  if (differing.length > 0) print('Stored, and computed now:');
  for (const line of differing) print(`differs: ${line}`);
  const verdict = differing.length > 0 ? `${differing.length} differ` : 'all have the same bits';
  print(
    `${compared} of ${plural(stored, 'stored cell')} computed again, covering ${solvers - uncovered.length} of ${plural(solvers, 'solver')}: ${verdict}.`,
  );
  if (differing.length > 0) process.exitCode = EXIT.failure;
}
