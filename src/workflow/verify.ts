// Computes a sample of stored cells again, and names each whose values are not the same to the bit.
import { availableParallelism } from 'node:os';
import type { Finder, Found } from '../analysis/analysis.ts';
import { describePlace } from '../analysis/paper/claims.ts';
import type { DataAccess } from '../data/catalogue/places.ts';
import { seededRandom, shuffleInPlace } from '../data/random.ts';
import { type Cell, withoutFallback } from '../experiment/cell.ts';
import { shippedName } from '../experiment/targets.ts';
import { describeDifference, differences, isRepeatable } from '../results/difference.ts';
import { type Outcome, specId } from '../results/records.ts';
import type { ResultStore } from '../results/store.ts';
import { localBackend, NO_JOURNAL } from '../runner/execute/backend.ts';
import { methodsOf } from '../runner/execute/methods.ts';
import { cellCode } from '../runner/plan/code-key.ts';
import type { Job } from '../runner/plan/job.ts';
import { stampOf } from '../runner/plan/loaded-data.ts';
import { planWorkload, type Workload } from '../runner/plan/workload.ts';
import { groupBy, range, remember, unique } from '../support/collections.ts';
import { pathFrom } from '../support/paths.ts';
import { storeFinder } from './finder.ts';
import { type Plan, wantedAt } from './plans.ts';

export interface VerifyOptions {
  readonly access: DataAccess;
  readonly seconds: number;
  readonly seed: number;
  readonly threads?: number;
  readonly memoryMB?: number;
}

export interface Verification {
  readonly stored: number;
  readonly compared: number;
  readonly solvers: number;
  /** A line for each cell that differs. */
  readonly differing: readonly string[];
  /** A line for each solver of which nothing was compared, with the reason. */
  readonly uncovered: readonly string[];
}

interface Candidate extends Found {
  /** Untimed. */
  readonly cell: Cell;
  readonly solver: string;
  readonly experiment: string;
  readonly place: string;
}

/** One cell of each solver is computed however short the time, unless even its quickest takes longer than this too. */
const LONGEST_FIRST_SECONDS = 60;
/** No other cell may take more of the time than this. */
const LARGEST_SHARE = 0.05;
const LOADING_SECONDS_PER_VALUE = 2e-7;

function candidatesOf(plans: readonly Plan[], find: Finder): Candidate[] {
  const all = plans.flatMap(({ experiment: { file }, cells }) =>
    cells.flatMap((planned) =>
      wantedAt(planned).flatMap((cell) => {
        const found = find(cell);
        if (typeof found !== 'object') return [];
        const experiment = shippedName(file) ?? file;
        return {
          ...{ ...found, experiment, cell: { ...(found.fallback ?? withoutFallback(cell)), timing: undefined } },
          solver: `${cell.problem} ${cell.solverFile ? pathFrom('.', cell.solverFile) : cell.solver}`,
          place: `${experiment}: ${describePlace(planned)}${cell === planned.cell ? '' : `, rowOrder=${cell.settings.rowOrder}`}`,
        };
      }),
    ),
  );
  return [...new Map(all.map((one) => [`${one.result.id} ${one.result.code}`, one])).values()];
}

/** A warm start computes the cells before it too. */
function secondsOf({ result, data, cell }: Candidate, loaded: Workload['data']): number {
  const loading = loaded.has(specId(cell.data)) ? 0 : data.facts.n * (data.nonzeros ?? data.facts.d);
  return result.seconds * (1 + (cell.warmPath?.length ?? 0)) + loading * LOADING_SECONDS_PER_VALUE;
}

/** One of each group, then another of each, and so on. */
function inTurns(groups: Iterable<readonly Candidate[]>): Candidate[] {
  return [...groups]
    .flatMap((own) => own.map((one, turn) => ({ one, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ one }) => one);
}

class Verifier {
  readonly data: Workload['data'] = new Map();
  readonly compared: Candidate[] = [];
  readonly differing: string[] = [];
  /** By solver: why a cell of it was passed over. */
  readonly obstacles = new Map<string, string>();
  private readonly isAtHand = new Map<Cell['data'], boolean>();
  private readonly store: ResultStore;
  private readonly options: VerifyOptions;

  constructor(store: ResultStore, options: VerifyOptions) {
    this.store = store;
    this.options = options;
  }

  /** Notes why not, if it cannot be compared. */
  canCompare({ cell, result, outdated, solver }: Candidate): boolean {
    const obstacle =
      (!isRepeatable(result) && `its cells ended with the status ${result.status}`) ||
      (outdated.includes('data') && 'its data has changed') ||
      (cellCode(methodsOf(cell)) === undefined && 'its program is not installed') ||
      (!remember(this.isAtHand, cell.data, () => stampOf(cell.data, this.options.access) !== undefined) &&
        'its data is not on this machine');
    if (obstacle) this.obstacles.set(solver, obstacle);
    return !obstacle;
  }

  async compare(candidates: readonly Candidate[]): Promise<void> {
    const { access, threads, memoryMB } = this.options;
    const cells = candidates.map(({ cell }) => cell);
    const workload = await planWorkload(cells, this.store, access, { data: this.data, force: true });
    const outcomes = new Map<Job, Outcome>();
    await localBackend(threads, memoryMB)(workload, (job, outcome) => outcomes.set(job, outcome), NO_JOURNAL);
    for (const candidate of candidates) {
      const { cell, result, place, outdated, solver } = candidate;
      const job = workload.byCell.get(cell);
      const now = typeof job === 'object' && job.data.content === result.cell.content ? outcomes.get(job) : undefined;
      if (!now || now.status === 'time-limit') {
        this.obstacles.set(solver, now ? 'it reached its time limit here' : 'its data is not the same here');
        continue;
      }
      this.compared.push(candidate);
      const [first, ...others] = differences(result, now);
      if (!first) continue;
      const more = now.message ?? (others.length > 0 ? `${others.length} more` : undefined);
      const remarks = [more ?? [], outdated.includes('code') ? 'stored by other code' : []].flat().join('; ');
      this.differing.push(`${place}: ${describeDifference(first)}${remarks && ` (${remarks})`}`);
    }
  }
}

/** The seed fixes the order of the cells. How far down it gets depends on the machine. */
export async function verify(
  plans: readonly Plan[],
  store: ResultStore,
  options: VerifyOptions,
): Promise<Verification> {
  const { seconds, seed, access, threads = availableParallelism() } = options;
  const stored = candidatesOf(plans, await storeFinder(plans, store, access));
  const verifier = new Verifier(store, options);
  const order = Array.from(shuffleInPlace(range(stored.length), seededRandom(seed)), (place) => stored[place]);
  const usable = order.filter((one) => verifier.canCompare(one));
  const bySolver = groupBy(usable, ({ solver }) => solver);
  const cost = (one: Candidate): number => secondsOf(one, verifier.data);
  const deadline = performance.now() / 1000 + seconds;

  const firsts = [...bySolver].flatMap(([solver, own]) => {
    const first =
      own.find((one) => cost(one) <= (seconds * threads) / (4 * bySolver.size)) ??
      own.reduce((quickest, one) => (cost(one) < cost(quickest) ? one : quickest));
    if (cost(first) <= Math.max(seconds, LONGEST_FIRST_SECONDS)) return first;
    verifier.obstacles.set(solver, `its quickest cell needs --seconds ${Math.ceil(cost(first))}`);
    return [];
  });
  await verifier.compare(firsts);

  const rest = usable.filter((one) => !firsts.includes(one) && cost(one) <= LARGEST_SHARE * seconds * threads);
  const waiting = inTurns(groupBy(rest, ({ experiment, solver }) => `${experiment} ${solver}`).values());
  for (let left = deadline - performance.now() / 1000; left > 0 && waiting.length > 0; ) {
    // A third of what is left, so that a slower machine still ends near its time.
    let room = (threads * Math.max(left, 1)) / 3;
    const count = waiting.findIndex((one) => {
      room -= cost(one);
      return room < 0;
    });
    await verifier.compare(waiting.splice(0, count < 0 ? waiting.length : count + 1));
    left = deadline - performance.now() / 1000;
  }

  const solvers = unique(stored.map(({ solver }) => solver));
  const covered = new Set(verifier.compared.map(({ solver }) => solver));
  return {
    stored: stored.length,
    compared: verifier.compared.length,
    solvers: solvers.length,
    differing: verifier.differing,
    uncovered: solvers.filter((one) => !covered.has(one)).map((one) => `${one}: ${verifier.obstacles.get(one)}`),
  };
}
