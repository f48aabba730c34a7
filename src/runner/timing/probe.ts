// A worker thread that loads two kept builds, and has them fit a cell by turns. With a thread each they would stay on
// different cores, whose speeds can differ by half on a shared host.
import { pathToFileURL } from 'node:url';
import { messageOf } from '../../support/errors.ts';
import type * as Worker from '../execute/worker.ts';
import { type Spent, threadAccounts, unsharedClock } from './unshared-clock.ts';

export interface Side {
  readonly name: 'baseline' | 'tonight';
  /** The worker module of an unpacked build. */
  readonly worker: string;
  /** Takes the place of what the user's solver file holds now. */
  readonly solver?: string;
}

export interface RoundRequest extends Worker.Request {
  /** The one that starts comes first. */
  readonly sides: readonly Side[];
  /** Roughly what one run of the cell takes. */
  readonly seconds: number;
  /** Asks for the long warm-up that code needs whose time lies in JavaScript, and not in the engine's loops. */
  readonly isThorough: boolean;
}

/** Each side's seconds, pair by pair. */
export type Round = Record<Side['name'], number[]>;

/** The seconds that the two sides spend on a cell in a round: before the samples, and in them. */
const EFFORTS = { quick: [0.03, 0.06], thorough: [0.25, 0.15] } as const;
const [FEWEST_PAIRS, MOST_PAIRS] = [2, 100];
/** A longer cell is warmed up on its start alone, and has one pair in a round. */
const LONG_SECONDS = 0.2;
const OWNERS = { baseline: "the baseline's", tonight: "tonight's" } as const;

// Every build keeps a fit's time by `performance.now`, so this gives old and new code the same clock.
const accounts: (() => Spent) | undefined = threadAccounts();
if (accounts) performance.now = unsharedClock(performance.now.bind(performance), accounts);

async function onSide<Answer>(
  { name, worker, solver }: Side,
  request: Worker.Request,
  work: (build: typeof Worker, own: Worker.Request) => Promise<Answer>,
): Promise<Answer> {
  const { solverFile } = request.cell;
  try {
    const build = (await import(pathToFileURL(worker).href)) as typeof Worker;
    return await work(build, {
      ...request,
      repetitions: 1,
      bundles: solverFile && solver ? [[solverFile, solver]] : [],
    });
  } catch (error) {
    throw new Error(`${OWNERS[name]} code could not be timed: ${messageOf(error)}`);
  }
}

async function timeOnce(build: typeof Worker, request: Worker.Request): Promise<number> {
  const [seconds] = await build.repeat(request);
  if (seconds > 0) return seconds;
  throw new Error('it gave no time');
}

/** Who goes first changes with each pair, so that a drift in the machine's speed favours neither. */
async function takePairs({ sides, ...request }: RoundRequest, fewest: number, seconds: number): Promise<Round> {
  const round: Round = { baseline: [], tonight: [] };
  for (let pair = 0, spent = 0; pair < fewest || (spent < seconds && pair < MOST_PAIRS); pair++) {
    for (const side of pair % 2 ? sides.toReversed() : sides) {
      const own = await onSide(side, request, timeOnce);
      round[side.name].push(own);
      spent += own;
    }
  }
  return round;
}

export async function timeRound(request: RoundRequest): Promise<Round> {
  if (request.seconds < LONG_SECONDS) {
    const [warmUp, sampled] = EFFORTS[request.isThorough ? 'thorough' : 'quick'];
    await takePairs(request, FEWEST_PAIRS, warmUp);
    return takePairs(request, FEWEST_PAIRS + 1, sampled);
  }
  for (const side of request.sides) await onSide(side, request, (build, own) => build.warmUp(own));
  return takePairs(request, 1, 0);
}
