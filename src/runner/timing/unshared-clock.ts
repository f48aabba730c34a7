// Wall time, less the time that this thread waited for others. Unlike CPU time, it includes a solver's own sleeping.
import { openSync, readSync } from 'node:fs';
import { performance } from 'node:perf_hooks';

/** Linux writes the nanoseconds on a processor, those in the queue for one, and the number of turns. */
const SCHEDULER_FILE = '/proc/thread-self/schedstat';
/** Asking takes microseconds. A wait shorter than this is seen at a later reading. */
const QUIET_MILLISECONDS = 0.1;

type Clock = () => number;

/** The milliseconds that a thread has spent so far. */
export interface Spent {
  readonly running: number;
  /** Ready to run, while others had the processor. */
  readonly queued: number;
  /** In the event loop, as while another thread reads a file for it. */
  readonly idle: number;
}

/** Of the calling thread. Undefined where the system does not tell. */
export function threadAccounts(): (() => Spent) | undefined {
  try {
    const [file, buffer] = [openSync(SCHEDULER_FILE, 'r'), Buffer.alloc(96)];
    const spent = (): Spent => {
      // The running time is otherwise that of the last tick.
      process.cpuUsage();
      const [running, queued] = buffer.toString('latin1', 0, readSync(file, buffer, 0, buffer.length, 0)).split(' ');
      return { running: Number(running) / 1e6, queued: Number(queued) / 1e6, idle: performance.nodeTiming.idleTime };
    };
    return spent().running > 0 ? spent : undefined;
  } catch {
    return undefined;
  }
}

/** It never runs backwards. */
export function unsharedClock(wall: Clock, accounts: () => Spent): Clock {
  let [askedAt, spent, lost, latest] = [wall(), accounts(), 0, Number.NEGATIVE_INFINITY];
  return () => {
    let now = wall();
    if (now - askedAt > QUIET_MILLISECONDS) {
      const before = spent;
      // The thread can lose its turn between the two readings, and most often does so on its return from the system.
      for (let queued = Number.NaN; queued !== spent.queued; spent = accounts()) [queued, now] = [spent.queued, wall()];
      // Idling and queueing overlap, so across both only the running time is sure.
      lost +=
        spent.idle > before.idle ? now - askedAt - (spent.running - before.running) : spent.queued - before.queued;
      askedAt = now;
    }
    latest = Math.max(latest, now - lost);
    return latest;
  };
}
