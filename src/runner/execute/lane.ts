import { pathToFileURL } from 'node:url';
import { Piscina } from 'piscina';
import { ownSolverAt } from '../../problems/core/own-solver.ts';
import { RUN_PARAMETERS } from '../../problems/core/solver-run.ts';
import type { Outcome } from '../../results/records.ts';
import { messageOf } from '../../support/errors.ts';
import { modulePath } from '../../support/package.ts';
import type { Job, Journal } from '../plan/job.ts';
import type { Round, RoundRequest } from '../timing/probe.ts';
import { solverFilesOf } from './methods.ts';
import { failure } from './outcome.ts';
import { withPartChannel } from './part-channel.ts';
import type { ConformanceRequest, Request, Watched } from './worker.ts';

const LOOKS_PER_SECOND = 5;

/** One worker thread. Cells sent down the same lane find the kernel rows of those before. A crashed thread is replaced. */
export class Lane {
  private readonly bytes: number;
  private readonly pool: Piscina;

  constructor(bytes: number, module: 'execute/worker' | 'timing/probe' = 'execute/worker') {
    this.bytes = bytes;
    this.pool = new Piscina({
      filename: pathToFileURL(modulePath(`runner/${module}`)).href,
      // A thread starts only for a request. Node 20 can abort if one is ended while it loads its modules.
      minThreads: 0,
      idleTimeout: Number.POSITIVE_INFINITY,
      maxThreads: 1,
      recordTiming: false,
    });
    // A crash reaches the cell that it interrupted; one between cells harms nothing.
    this.pool.on('error', () => {});
  }

  /** The jobs share a fit; see `byFit`. */
  run(jobs: readonly Job[], journal: Journal): Promise<Outcome[]> {
    const others = jobs.slice(1).map(({ cell }) => cell);
    return withPartChannel(jobs, journal, (parts) =>
      this.askAbout<Outcome[]>('run', jobs[0], { others, parts }).catch((error: unknown) =>
        jobs.map(() => failure(error)),
      ),
    );
  }

  /** A cell that cannot be warmed up will fail when it is run. */
  warmUp(job: Job): Promise<void> {
    return this.askAbout<void>('warmUp', job).catch(() => {});
  }

  repeat(job: Job, repetitions: number): Promise<number[]> {
    return this.askAbout('repeat', job, { repetitions });
  }

  /** Only the probe takes this. */
  timeRound(job: Job, round: Omit<RoundRequest, keyof Request>): Promise<Round> {
    return this.askAbout('timeRound', job, round);
  }

  /** Returns a line for each fault of a user's solver. */
  conform(request: Omit<ConformanceRequest, keyof Watched>): Promise<string[]> {
    return this.ask<string[]>('conform', request, [request.file], request.settings.hangSeconds).catch(
      (error: unknown) => [messageOf(error)],
    );
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }

  private askAbout<Answer>(
    name: string,
    { cell, data }: Job,
    more: Partial<Omit<RoundRequest, 'cell' | 'data' | 'bytes' | keyof Watched>> = {},
  ): Promise<Answer> {
    const request: Omit<Request, keyof Watched> = {
      cell,
      data: { dataset: data.dataset, content: data.content },
      bytes: this.bytes,
      ...more,
    };
    const { hangSeconds, timeLimit } = cell.settings;
    return this.ask(
      name,
      request,
      solverFilesOf(cell),
      hangSeconds ?? (timeLimit && Math.min(Number(timeLimit) + 1, Number(RUN_PARAMETERS.hangSeconds.default))),
    );
  }

  /** Only a user's solver is watched. Its thread is ended if it goes `patience` seconds without starting an iteration. */
  private async ask<Answer>(
    name: string,
    request: Omit<ConformanceRequest, keyof Watched> | Omit<Request, keyof Watched>,
    files: readonly string[],
    patience: unknown = RUN_PARAMETERS.hangSeconds.default,
  ): Promise<Answer> {
    const transferList = 'parts' in request && request.parts ? [request.parts.port] : [];
    if (files.length === 0) return this.pool.run(request, { name, transferList });
    const pulse = new Int32Array(new SharedArrayBuffer(4));
    const watched: Watched = {
      pulse,
      bundles: files.map(ownSolverAt).map(({ file, program, bundle }) => [file, program ?? bundle]),
    };
    const controller = new AbortController();
    let [seen, stillLooks] = [0, 0];
    const watch = setInterval(() => {
      const now = Atomics.load(pulse, 0);
      stillLooks = now === seen && (now & 1) === 1 ? stillLooks + 1 : 0;
      seen = now;
      if (stillLooks >= Number(patience) * LOOKS_PER_SECOND) controller.abort();
    }, 1000 / LOOKS_PER_SECOND);
    try {
      return await this.pool.run({ ...request, ...watched }, { name, transferList, signal: controller.signal });
    } catch (error) {
      throw controller.signal.aborted
        ? new Error(`the solver hung: no run.next() for ${patience} s; if it needs longer, raise hangSeconds`)
        : error;
    } finally {
      clearInterval(watch);
    }
  }
}
