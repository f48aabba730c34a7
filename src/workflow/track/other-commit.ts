// The night that another commit gives. It runs the suite with its own code and files, in a copy.

import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { cacheFolder } from '../../data/catalogue/places.ts';
import { findExperimentFiles, shippedName } from '../../experiment/targets.ts';
import { type Night, readHistory } from '../../results/history.ts';
import { InputError } from '../../support/errors.ts';
import { commitNamed, git, repositoryAround } from '../../support/git.ts';
import { packagePath } from '../../support/package.ts';
import { pathWithin } from '../../support/paths.ts';
import type { SuiteOptions } from './tonight.ts';

export interface OtherCommit {
  /** As the user wrote it. */
  readonly name: string;
  readonly commit: string;
  readonly repository: string;
  /** The repository is smobench's, so the commit has a build of its own. */
  readonly isOurs: boolean;
}

export interface Checkout {
  /** Of the built smobench that it runs. */
  readonly root: string;
  /** Where the commit has a file of tonight's. One from outside the repository is its own counterpart. */
  counterpart(file: string): string;
}

/** A new file in these would be compiled or run with the commit's own. */
const OUR_FOLDERS = /^(src|dist|experiments|node_modules)\//;

/** Looks in the repository around the current folder, and then in smobench's clone. */
export function findCommit(name: string, targets: readonly string[]): OtherCommit {
  const ours = realpathSync(packagePath());
  const repositories = [repositoryAround(process.cwd()) ?? [], existsSync(packagePath('.git')) ? ours : []].flat();
  if (repositories.length === 0)
    throw new InputError('--against: this folder is in no git repository, or git is not installed; run it from one');
  for (const repository of repositories) {
    const commit = commitNamed(repository, name);
    if (!commit) continue;
    const isOurs = pathWithin(repository, ours) === '.';
    const own = findExperimentFiles(targets).filter((file) => !shippedName(file));
    if (isOurs || own.some((file) => pathWithin(repository, realpathSync(file))))
      return { name, commit, repository, isOurs };
    throw new InputError(
      `--against: ${repository} holds neither smobench nor any of these experiments, so both sides would be the same; name your own experiment files`,
    );
  }
  throw new InputError(`--against: ${repositories[0]} has no commit "${name}"; check the name, or fetch it first`);
}

function lastLines(text: string): string {
  return text.trim().split('\n').slice(-3).join('\n');
}

function build({ name, repository }: OtherCommit, copy: string): void {
  const [lock, otherLock] = [repository, copy].map((folder) => join(folder, 'package-lock.json'));
  const hasSamePackages = existsSync(otherLock) && readFileSync(lock).equals(readFileSync(otherLock));
  if (hasSamePackages) symlinkSync(join(repository, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const steps = ['npm run --silent build'];
  if (!hasSamePackages) steps.unshift('npm ci --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund');
  for (const step of steps) {
    const { status, stdout, stderr } = spawnSync(step, { cwd: copy, shell: true, encoding: 'utf8' });
    if (status !== 0)
      throw new InputError(`--against: ${name} does not build; choose another commit.\n${lastLines(stdout + stderr)}`);
  }
}

/** Leaves the repository as it is. What git does not track, such as data, is linked into the copy. */
export function checkOut(other: OtherCommit, folder: string): Checkout {
  const { name, commit, repository, isOurs } = other;
  const [copy, index] = [join(realpathSync(folder), 'tree'), join(folder, 'index')];
  mkdirSync(copy);
  const steps = [
    ['read-tree', commit],
    ['checkout-index', '--all', `--prefix=${copy}/`],
  ];
  if (steps.some((words) => git(repository, words, index) === undefined))
    throw new InputError(`--against: git could not copy ${name} into ${folder}; fetch it whole, or free space`);
  const untracked = git(repository, ['ls-files', '--others', '--directory', '-z'])?.split('\0') ?? [];
  for (const entry of untracked.filter((one) => one !== '' && !(isOurs && OUR_FOLDERS.test(one)))) {
    const link = resolve(copy, entry);
    if (lstatSync(link, { throwIfNoEntry: false })) continue;
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve(repository, entry), link, entry.endsWith('/') ? 'junction' : 'file');
  }
  if (isOurs) build(other, copy);
  const counterpart = (file: string): string => {
    const way = pathWithin(repository, realpathSync(file));
    return way ? join(copy, way) : resolve(file);
  };
  return { root: isOurs ? copy : packagePath(), counterpart };
}

/** Its counts, through the command and the history's format, which every release keeps. */
export function nightAt(
  { name, commit, isOurs }: OtherCommit,
  { root, counterpart }: Checkout,
  folder: string,
  targets: readonly string[],
  { only, threads, memoryMB, access }: SuiteOptions,
): Night {
  const theirs = targets.flatMap((target) => (existsSync(target) ? [counterpart(target)].filter(existsSync) : target));
  if (theirs.length === 0)
    throw new InputError(`--against: ${name} has none of these experiments, so there is nothing to compare with`);
  const [history, reports] = [join(folder, 'nights.jsonl'), join(folder, 'reports')];
  const given = {
    history,
    reports,
    only,
    jobs: threads,
    memory: memoryMB,
    'data-dir': access.folder && resolve(access.folder),
  };
  const flags = Object.entries(given).flatMap(([flag, value]) => (value === undefined ? [] : `--${flag}=${value}`));
  const words = ['track', ...theirs, '--counts-only', ...flags, ...(access.download ? [] : ['--offline'])];
  const { stderr } = spawnSync(process.execPath, [join(root, 'dist/cli/main.js'), ...words], {
    cwd: folder,
    // Either may be relative to our own folder.
    env: { ...process.env, SMOBENCH_DATA: '', SMOBENCH_CACHE: resolve(cacheFolder()) },
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const [night] = readHistory(history, () => {});
  if (!night) throw new InputError(`--against: ${name} could not run the suite.\n${lastLines(stderr)}`);
  // What failed or was missing there is its baseline too.
  return { ...night, ...(isOurs ? { commit } : { projectCommit: commit }), accepted: '', flagged: [] };
}
