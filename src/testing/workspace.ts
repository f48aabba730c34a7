import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import Papa from 'papaparse';
import { onTestFinished } from 'vitest';
import { packagePath } from '../support/package.ts';

export interface Finished {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** A temporary folder, removed when the test ends, in which the built command can be run. */
export class Workspace {
  readonly folder: string = mkdtempSync(join(tmpdir(), 'smobench-test-'));
  /** Without the caller's data folder or proxies, and with a cache of its own. */
  readonly environment: NodeJS.ProcessEnv = {
    PATH: process.env.PATH,
    XDG_CACHE_HOME: join(this.folder, 'cache'),
    SMOBENCH_OFFLINE: '1',
  };
  main: string = packagePath('dist/cli/main.js');

  constructor(files: Readonly<Record<string, string | Uint8Array>> = {}) {
    onTestFinished(() => rmSync(this.folder, { recursive: true, force: true }));
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  write(name: string, content: string | Uint8Array): string {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
    return this.path(name);
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  csv(name: string): Record<string, string>[] {
    return Papa.parse<Record<string, string>>(this.read(name), { header: true, skipEmptyLines: true }).data;
  }

  smobench(...words: string[]): Finished {
    return spawnSync(process.execPath, [this.main, ...words], {
      cwd: this.folder,
      env: this.environment,
      encoding: 'utf8',
    });
  }
}
