import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../report/folder.ts';
import { InputError } from '../support/errors.ts';
import { packagePath } from '../support/package.ts';
import { print } from './output.ts';

export function initCommand({ folder }: { readonly folder: string }): void {
  const names = readdirSync(packagePath('templates'));
  const taken = names.map((name) => join(folder, name)).find(existsSync);
  if (taken) throw new InputError(`${taken} exists, and nothing was written; name another folder`);
  writeFiles(folder, new Map(names.map((name) => [name, readFileSync(packagePath('templates', name), 'utf8')])));
  const experiment = join(folder, 'experiment.yaml');
  print(
    `Wrote ${names.map((name) => join(folder, name)).join(' and ')}. Next:\n  smobench validate ${experiment}\n  smobench run ${experiment}`,
  );
}
