// Tests that need outside data, programs or much time skip with a reason, except in CI, where they must run.
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import type { TestContext } from 'vitest';

function need<Found>({ skip }: TestContext, found: Found | undefined, reason: string): Found {
  if (found) return found;
  if (process.env.SMOBENCH_NO_SKIPS) throw new Error(reason);
  return skip(reason);
}

/** The folder of benchmark data. */
export function needData(context: TestContext): string {
  const folder = process.env.SMOBENCH_DATA;
  return need(
    context,
    folder && existsSync(folder) ? resolve(folder) : undefined,
    'needs benchmark data: set SMOBENCH_DATA',
  );
}

/** For a test that starts the command many times, or drives a browser, a compiler or a server. */
export function needTime({ skip }: TestContext): void {
  if (!process.env.SMOBENCH_LONG_TESTS && !process.env.SMOBENCH_NO_SKIPS) skip('takes long: set SMOBENCH_LONG_TESTS=1');
}

/** The program's full path. */
export function needProgram(context: TestContext, name: string): string {
  const paths = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
  return need(context, paths.find(existsSync), `needs ${name} on the PATH`);
}
