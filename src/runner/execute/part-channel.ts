// Carries finished fits from a worker thread to the journal.
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { Cell } from '../../experiment/cell.ts';
import type { FittedPart } from '../../results/records.ts';
import type { Job, Journal } from '../plan/job.ts';
import type { PartKeeper } from './execute.ts';

/** The worker's end. */
export interface PartChannel {
  /** For each job. */
  readonly kept: readonly (readonly FittedPart[])[];
  readonly port: MessagePort;
  /** Counts the messages that were written. */
  readonly written: Int32Array;
}

/** The worker waits until a part is written, so that a kill cannot find it on its way. */
export function keeperOver({ kept, port, written }: PartChannel, cells: readonly Cell[]): PartKeeper {
  let sent = 0;
  return {
    kept: (cell) => kept[cells.indexOf(cell)],
    keep(cell, parts) {
      port.postMessage([cells.indexOf(cell), parts]);
      Atomics.wait(written, 0, sent++);
    },
  };
}

/** What the journal throws, such as a full disk, ends this at once. */
export function withPartChannel<Result>(
  jobs: readonly Job[],
  journal: Journal,
  use: (channel: PartChannel) => Promise<Result>,
): Promise<Result> {
  const { port1, port2 } = new MessageChannel();
  const written = new Int32Array(new SharedArrayBuffer(4));
  const kept = jobs.map((job) => journal.read(job).flatMap((step) => ('part' in step ? step.part : [])));
  return new Promise<Result>((resolve, reject) => {
    port1.on('message', ([place, parts]: [number, FittedPart[]]) => {
      try {
        for (const part of parts) journal.write(jobs[place], { part });
      } catch (error) {
        reject(error);
      }
      Atomics.add(written, 0, 1);
      Atomics.notify(written, 0);
    });
    use({ kept, port: port2, written }).then(resolve, reject);
  }).finally(() => port1.close());
}
