// From a cell's fits to its outcome.
import type { Cell } from '../../experiment/cell.ts';
import { isFinished } from '../../problems/core/fit.ts';
import type { Measurements } from '../../problems/core/metrics.ts';
import { KERNEL_PARAMETERS } from '../../problems/kernel/kernel-settings.ts';
import type { FittedPart, Outcome } from '../../results/records.ts';
import { omit } from '../../support/collections.ts';
import { messageOf } from '../../support/errors.ts';

export function failure(error: unknown, seconds = 0): Outcome {
  return { status: 'failed', message: messageOf(error), metrics: {}, seconds };
}

/** Summed in the order of the folds, so that the mean has the same bits everywhere. */
function summarise(parts: readonly Measurements[]): Pick<Outcome, 'metrics' | 'spread'> {
  if (parts.length === 1) return { metrics: parts[0] };
  const metrics: Record<string, number> = {};
  const spread: Record<string, number> = {};
  for (const name of Object.keys(parts[0]).filter((key) => parts.every((part) => key in part))) {
    const mean = parts.reduce((sum, part) => sum + part[name], 0) / parts.length;
    const squares = parts.reduce((sum, part) => sum + (part[name] - mean) * (part[name] - mean), 0);
    metrics[name] = mean;
    if (squares > 0) spread[name] = Number(Math.sqrt(squares / (parts.length - 1)).toPrecision(4));
  }
  return { metrics, spread };
}

export function outcomeOf({ timing }: Cell, { metrics, spread, trace, seconds, ...rest }: Outcome): Outcome {
  const hidden = timing ? [] : ['time'];
  const broken = Object.keys(metrics).find((name) => !Number.isFinite(metrics[name]));
  if (broken) throw new Error(`${broken} is not a finite number; scale the data, or use milder settings`);
  return {
    ...rest,
    metrics: omit(metrics, hidden),
    spread: spread && omit(spread, ['time']),
    trace: trace && omit(trace, hidden),
    seconds: Number(seconds.toPrecision(3)),
  };
}

export function declaredCacheMB({ settings }: Cell): number {
  return Number(settings.cacheMB ?? KERNEL_PARAMETERS.cacheMB.default);
}

function shortCache(cell: Cell, fits: readonly FittedPart[]): Pick<Outcome, 'shortCacheMB' | 'message'> {
  const { shortCacheMB } = fits.find((one) => one.shortCacheMB !== undefined) ?? {};
  if (shortCacheMB === undefined) return {};
  return {
    shortCacheMB,
    message: `timed with a cache of only ${shortCacheMB} MB, not the declared ${declaredCacheMB(cell)} MB, since --memory and a limit of 3 GiB a worker allow no more; the counts are those of the declared cache`,
  };
}

export function secondsOf(fits: readonly { readonly seconds: number }[]): number {
  return fits.reduce((sum, { seconds }) => sum + seconds, 0);
}

/** At the cell's own cache size, and then at all or none of the others. */
export function joined(cell: Cell, parts: readonly FittedPart[]): Outcome[] {
  const worst =
    parts.find(({ status }) => !isFinished(status)) ?? parts.find(({ status }) => status === 'stopped') ?? parts[0];
  const sizes = parts.reduce((least, { bySize }) => Math.min(least, bySize.length), Number.POSITIVE_INFINITY);
  return Array.from({ length: sizes }, (_, size) => ({
    status: worst.status,
    ...summarise(parts.map(({ bySize }) => ({ ...bySize[size], parts: parts.length }))),
    trace: parts[0].trace,
    ...(cell.timing && shortCache(cell, parts)),
    seconds: secondsOf(parts) / sizes,
  }));
}
