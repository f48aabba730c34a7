import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { headOf } from '../support/git.ts';
import { packagePath, packageVersion } from '../support/package.ts';
import type { Provenance, RunRecord } from './records.ts';

/** An installed copy has no commit, and must not report that of the project around it. */
function commit(): string | undefined {
  return existsSync(packagePath('.git')) ? headOf(packagePath(), ['src']) : undefined;
}

type Hardware = Pick<Provenance, 'cpu' | 'platform' | 'node'>;

function hardware(): Hardware {
  return {
    node: process.versions.node,
    cpu: cpus()[0]?.model.trim() ?? 'unknown processor',
    platform: `${process.platform}-${process.arch}`,
  };
}

/** Times are comparable only where this is equal. */
export function machineOf({ cpu, platform, node }: Hardware): string {
  return `${cpu}, ${platform}, Node ${node.split('.')[0]}`;
}

export function thisMachine(): string {
  return machineOf(hardware());
}

export function newRun(): RunRecord {
  return {
    type: 'run',
    id: randomBytes(4).toString('hex'),
    date: new Date().toISOString(),
    version: packageVersion(),
    commit: commit(),
    ...hardware(),
  };
}
