// Usage: npm run bench [-- PART...]. Prints the tables of docs/performance.md, clusters.md and tracking.md. Run nothing beside it.
import { messageOf } from '../../support/errors.ts';
import { unknownName } from '../../support/suggest.ts';
import { fits, threads } from './fits.ts';
import { queue } from './queue.ts';
import { memory, reading, scaling, startup } from './resources.ts';
import { grid, shrinking } from './rivals.ts';
import { tracking } from './tracking.ts';

const micro = (): Promise<unknown> => import('./micro.ts');
const PARTS: Readonly<Record<string, () => unknown>> = {
  fits,
  threads,
  shrinking,
  grid,
  micro,
  startup,
  memory,
  scaling,
  reading,
  queue,
  tracking,
};
// The trial of tracking takes over an hour, and runs only if it is named.
const names: string[] =
  process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS).filter((name) => name !== 'tracking');

try {
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new Error(unknownName('benchmark', unknown, Object.keys(PARTS)));
  for (const name of names) {
    process.stdout.write(`\n${name}\n\n`);
    await PARTS[name]();
  }
} catch (error) {
  process.stderr.write(`${messageOf(error)}\n`);
  process.exitCode = 1;
}
