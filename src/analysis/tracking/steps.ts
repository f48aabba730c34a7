// Where in a history things moved, and between which commits.
import { measurementsOf, type Night, type NightCell } from '../../results/history.ts';
import { groupBy } from '../../support/collections.ts';
import { isSound, partsOf } from './finding.ts';
import { SLOWER } from './times.ts';
import { describeMove, hasValues, type Rules, worsening } from './values.ts';

type Stamped = Pick<Night, 'date' | 'commit' | 'projectCommit' | 'version'>;

/** The user's commit if there is one, or else smobench's. */
export function commitOf({ commit, projectCommit }: Stamped): string {
  return projectCommit ?? commit ?? '';
}

/** As git takes a range, where there are commits. */
export function describeRange(before: Stamped, after: Stamped): string {
  const moved = (name: string, was?: string, is?: string): string[] =>
    was && is && was !== is ? [`${name}${was}..${is}`] : [];
  const ours = after.projectCommit ? 'smobench ' : '';
  const ranges = [
    ...moved('', before.projectCommit, after.projectCommit),
    ...(before.commit && after.commit
      ? moved(ours, before.commit, after.commit)
      : moved('smobench ', before.version, after.version)),
  ];
  const commit = commitOf(after);
  return ranges.join(' and ') || `after the night of ${before.date.slice(0, 10)}${commit && `, within ${commit}`}`;
}

/** From the last night on which a key passed to the first on which it raised its alarm. Tonight is the last. */
export function onsetOf(history: readonly Night[], key: string): string | undefined {
  const [kind, id] = partsOf(key);
  const wasJudged = ({ cells, verdicts }: Night): boolean => {
    if (kind === 'time')
      return ![undefined, 'inconclusive'].includes(cells[id]?.time?.verdict) || !!cells[id]?.time?.code;
    return Object.hasOwn(kind === 'verdict' ? verdicts : cells, id);
  };
  const judged = history.filter(wasJudged);
  const passed = judged.slice(0, -1).findLastIndex((night) => isSound(night, key));
  return passed < 0 ? undefined : describeRange(judged[passed], judged[passed + 1]);
}

export interface Step {
  readonly before: Night;
  readonly night: Night;
  readonly id: string;
  readonly metric: string;
  readonly isWorse: boolean;
  readonly detail: string;
}

type Move = Pick<Step, 'metric' | 'isWorse' | 'detail'>;

function valueMoves(before: NightCell, now: NightCell, { metrics, tolerance }: Rules): Move[] {
  const earlier = measurementsOf(before);
  return Object.entries(measurementsOf(now)).flatMap(([metric, is]) => {
    const was = earlier[metric];
    const worse = was !== undefined && metrics[metric] ? worsening(was, is, metrics[metric], tolerance) : 0;
    return worse === 0 ? [] : { metric, isWorse: worse > 0, detail: describeMove(metric, was, is) };
  });
}

/** A step in time is as large as one that raises an alarm, beyond the noise of both nights, and sure on one of them. */
function timeMoves(before: NightCell, now: NightCell): Move[] {
  if (![before, now].some(({ time }) => time?.verdict === 'slower' || time?.verdict === 'faster')) return [];
  const [was, is] = [before, now].map(({ time }) => {
    const { level = 1, ratio = 1, interval: [low, high] = [1, 1] } = time ?? {};
    return { level, low: (level * low) / ratio, high: (level * high) / ratio };
  });
  const factor = is.level / was.level;
  const isStep = (factor > SLOWER && is.low > was.high) || (factor < 1 / SLOWER && is.high < was.low);
  return isStep ? [{ metric: 'time', isWorse: factor > 1, detail: `time × ${factor.toFixed(2)}` }] : [];
}

function hasSureTime({ time }: NightCell): boolean {
  return time?.level !== undefined && time.verdict !== 'inconclusive';
}

/** Of the cells that have `rules`, by night. */
export function stepsOf(history: readonly Night[], rules: ReadonlyMap<string, Rules>): Step[] {
  const steps = [...rules].flatMap(([id, own]) => {
    const along = (counts: (cell: NightCell) => boolean, moves: (a: NightCell, b: NightCell) => Move[]): Step[] => {
      const nights = history.filter(({ cells }) => cells[id] && counts(cells[id]));
      return nights
        .slice(1)
        .flatMap((night, k) =>
          moves(nights[k].cells[id], night.cells[id]).map((move) => ({ ...move, id, before: nights[k], night })),
        );
    };
    return [...along(hasSureTime, timeMoves), ...along(hasValues, (a, b) => valueMoves(a, b, own))];
  });
  const byNight = groupBy(steps, ({ night }) => night);
  return history.flatMap((night) => byNight.get(night) ?? []);
}
