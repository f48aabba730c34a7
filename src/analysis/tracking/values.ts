// Statuses, counts, scores and verdicts against their baselines. They are the same on every machine.
import type { Measurements, Metric, Metrics } from '../../problems/core/metrics.ts';
import { measurementsOf, type NightCell } from '../../results/history.ts';
import { unique } from '../../support/collections.ts';
import { formatNumber } from '../../support/format.ts';
import type { Finding } from './finding.ts';

/** What tonight's experiments say of a cell. */
export interface Rules {
  readonly metrics: Metrics;
  /** The solver's. */
  readonly tolerance: number;
  /** All that its fit gave. A metric with a baseline is compared even if tonight's experiments do not use it. */
  readonly measured?: Measurements;
}

/** From the best. */
const STATUS_RANKS: Readonly<Record<string, number>> = {
  converged: 0,
  stopped: 1,
  'iteration-limit': 2,
  'time-limit': 2,
  stalled: 2,
  failed: 3,
};
/** Of a printed value, and of a claim. No other word is tracked. */
export const VERDICT_RANKS: Readonly<Record<string, number>> = { exact: 0, close: 1, differs: 2, holds: 0, fails: 2 };

/** A mean over folds, or a model made of counts, may be summed in another order. */
const ROUNDING = 1e-12;
const EXACT_KINDS: readonly string[] = ['count', 'support-vectors', 'score', 'input', 'grid-point'];

/** Positive if `is` is worse than `was`, negative if it is better, and 0 within the allowance. */
export function worsening(was: number, is: number, metric: Metric, tolerance: number): number {
  const size = Math.abs(was);
  const allowed = EXACT_KINDS.includes(metric.kind)
    ? 0
    : tolerance * (metric.kind === 'loss' ? size : Math.max(1, size));
  if (Math.abs(is - was) <= allowed + ROUNDING * size) return 0;
  if (metric.isNeutral || metric.kind === 'input' || metric.kind === 'grid-point') return 1;
  return Math.sign(metric.higherIsBetter ? was - is : is - was);
}

function change(key: string, subject: string, worse: number, detail: string): Finding[] {
  return worse > 0 || worse < 0 ? [{ key, subject, verdict: worse > 0 ? 'regression' : 'improvement', detail }] : [];
}

export function describeMove(name: string, was: number, is: number): string {
  const digits = formatNumber(was) === formatNumber(is) ? 13 : 6;
  return `${name} went from ${formatNumber(was, digits)} to ${formatNumber(is, digits)}`;
}

/** What the clock cut off, or an error, has no values to compare. */
export function hasValues({ status }: NightCell): boolean {
  return status !== 'failed' && status !== 'time-limit';
}

function valueFindings(key: string, earlier: readonly NightCell[], now: NightCell, rules: Rules): Finding[] {
  const [before, tonight] = [earlier.map(measurementsOf), { ...rules.measured, ...measurementsOf(now) }];
  return unique(before.flatMap(Object.keys)).flatMap((name): Finding[] => {
    const [metric, is] = [rules.metrics[name] ?? { kind: 'count', about: '' }, tonight[name]];
    if (is === undefined) return [{ key, subject: now.label, verdict: 'uncompared', detail: `it has no ${name} now` }];
    const worse = (was: number, value: number): number => worsening(was, value, metric, rules.tolerance);
    // Fewer requests have fewer hits. More misses show in the evaluations.
    const alike = before.filter((one) => name !== 'cache-hits' || one['kernel-rows'] === tonight['kernel-rows']);
    const [first = is, ...later] = alike.flatMap((one) => one[name] ?? []);
    // Only a gain moves the baseline, so that steps within the allowance cannot add up unseen.
    const was = later.reduce((best, value) => (worse(best, value) < 0 ? value : best), first);
    return change(key, now.label, worse(was, is), describeMove(name, was, is));
  });
}

/** `earlier` are its sound nights; a new cell has none. */
export function cellFindings(id: string, earlier: readonly NightCell[], now: NightCell, rules: Rules): Finding[] {
  const key = `cell ${id}`;
  const was = earlier.at(-1)?.status;
  if (was === undefined) return change(key, now.label, now.status === 'failed' ? 1 : 0, 'it failed');
  const measured = hasValues(now) ? earlier.filter(hasValues) : [];
  return [
    ...change(key, now.label, STATUS_RANKS[now.status] - STATUS_RANKS[was], `status went from ${was} to ${now.status}`),
    ...(measured.length > 0 ? valueFindings(key, measured, now, rules) : []),
  ];
}

export function verdictFindings(value: string, was: string, is: string): Finding[] {
  return change(`verdict ${value}`, value, VERDICT_RANKS[is] - VERDICT_RANKS[was], `verdict went from ${was} to ${is}`);
}
