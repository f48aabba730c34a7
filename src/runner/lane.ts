import { pathToFileURL } from 'node:url';
import { Piscina } from 'piscina';
import type { Outcome } from '../results/records.ts';
import { packagePath } from '../support/package.ts';
import { failure } from './execute.ts';
import type { Job } from './job.ts';
import type { Request } from './worker.ts';

/** One worker thread. Cells sent down the same lane find the kernel rows of those before. A crashed thread is replaced. */
export class Lane {
  private readonly bytes: number;
  private readonly pool = new Piscina({
    filename: pathToFileURL(packagePath('dist/runner/worker.js')).href,
    minThreads: 1,
    maxThreads: 1,
    recordTiming: false,
  });

  constructor(bytes: number) {
    this.bytes = bytes;
    // A crash reaches the cell that it interrupted; one between cells harms nothing.
    this.pool.on('error', () => {});
  }

  run(job: Job): Promise<Outcome> {
    return this.ask<Outcome>('run', job).catch(failure);
  }

  /** A cell that cannot be warmed up will fail when it is run. */
  warmUp(job: Job): Promise<void> {
    return this.ask<void>('warmUp', job).catch(() => {});
  }

  repeat(job: Job, repetitions: number): Promise<number[]> {
    return this.ask('repeat', job, repetitions);
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }

  private ask<Answer>(name: string, { cell, data }: Job, repetitions?: number): Promise<Answer> {
    const request: Request = { cell, data, bytes: this.bytes, repetitions };
    return this.pool.run(request, { name });
  }
}
