import type { Night } from '../../results/history.ts';

export interface Finding {
  /** With the kind first, as `Night.flagged` has it. */
  readonly key: string;
  readonly subject: string;
  /** `uncompared` is for what should have been compared, and was not. */
  readonly verdict: 'regression' | 'uncompared' | 'inconclusive' | 'improvement';
  readonly detail: string;
  /** Of a regression: the commits between which it began. */
  readonly onset?: string;
}

/** It fails the night, until that is accepted. */
export function isAlarm({ verdict }: Finding): boolean {
  return verdict === 'regression' || verdict === 'uncompared';
}

export function partsOf(key: string): [kind: string, id: string] {
  const [kind, ...rest] = key.split(' ');
  return [kind, rest.join(' ')];
}

export function keysOf(findings: readonly Finding[]): string[] {
  return [...new Set(findings.map(({ key }) => key))];
}

/** Whether the night's value may serve as a baseline. */
export function isSound({ flagged, accepted }: Night, key: string): boolean {
  return accepted !== undefined || !flagged.includes(key);
}
