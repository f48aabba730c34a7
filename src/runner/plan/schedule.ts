import { KERNEL_PARAMETERS } from '../../problems/kernel/kernel-settings.ts';
import { groupBy, omit } from '../../support/collections.ts';
import { canonical } from '../../support/hash.ts';
import { fitKey, type Job, type Outline } from './job.ts';

/** Jobs that run in this order on one thread, because each can use a fit or a solution from those before. */
export type Chain<Item = Job> = readonly Item[];

const KERNEL_SETTINGS: string[] = Object.keys(omit(KERNEL_PARAMETERS, ['cacheMB', 'ties']));

export function costOf(jobs: readonly Outline[]): number {
  return jobs.reduce((sum, job) => sum + job.cost, 0);
}

function chainsOf<Item extends Outline>(jobs: readonly Item[]): Chain<Item>[] {
  const compares = jobs.some(({ cell }) => cell.baseline);
  const chains = groupBy(jobs, (job) => {
    const { solver, settings, split } = job.cell;
    if (settings.warmStart) return canonical([solver, omit(settings, ['C', 'cacheMB']), split]);
    return compares ? canonical([omit(settings, ['trace', 'cacheMB']), split]) : fitKey(job);
  });
  const depth = ({ cell }: Outline): number => (cell.warmPath?.length ?? 0) + (cell.baseline ? 1 : 0);
  return [...chains.values()]
    .map((chain) => chain.sort((a, b) => depth(a) - depth(b)))
    .sort((a, b) => costOf(b) - costOf(a));
}

/** Groups of chains that use the same kernel rows. Long groups come first, and in each the long chains. */
export function groupsOf<Item extends Outline>(jobs: readonly Item[]): Chain<Item>[][] {
  const groups = groupBy(jobs, ({ cell, data }) =>
    canonical([data.content, cell.split, KERNEL_SETTINGS.map((name) => cell.settings[name])]),
  );
  return [...groups.values()].sort((a, b) => costOf(b) - costOf(a)).map(chainsOf);
}

/** Hands each lane a group of its own while there are any; after that, lanes help with the group that has most left. */
export class Schedule {
  private readonly waiting: Chain[][];
  private readonly current = new Map<number, Chain[]>();

  constructor(jobs: readonly Job[]) {
    // Reversed, so that the next one can be popped.
    this.waiting = groupsOf(jobs)
      .map((group) => group.reverse())
      .reverse();
  }

  next(lane: number): Chain | undefined {
    if (!this.current.get(lane)?.length) {
      const fullest = (): Chain[] =>
        [...this.current.values()].sort((a, b) => costOf(b.flat()) - costOf(a.flat()))[0] ?? [];
      this.current.set(lane, this.waiting.pop() ?? fullest());
    }
    return this.current.get(lane)?.pop();
  }
}
