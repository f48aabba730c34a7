import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { SMALL_RESERVATIONS } from '../support/address-space.ts';

/** Runs this command again in a Node that reserves less address space, which can only be asked for at its start. */
export async function restartSmall(): Promise<void> {
  const child = spawn(process.execPath, [SMALL_RESERVATIONS, ...process.execArgv, ...process.argv.slice(1)], {
    stdio: 'inherit',
    // glibc reserves 64 MB for each thread that allocates.
    env: { MALLOC_ARENA_MAX: '2', ...process.env },
  });
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  for (const signal of signals) process.on(signal, () => child.kill(signal));
  const [status, ending] = await once(child, 'exit');
  for (const signal of signals) process.removeAllListeners(signal);
  if (ending) process.kill(process.pid, ending);
  process.exitCode = status ?? 1;
}
