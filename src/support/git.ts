import { spawnSync } from 'node:child_process';

/** What git prints, or undefined if it fails or is not installed. `index` stands in for the repository's own. */
export function git(folder: string, words: readonly string[], index?: string): string | undefined {
  const env = index ? { ...process.env, GIT_INDEX_FILE: index } : process.env;
  const { status, stdout } = spawnSync('git', words, { cwd: folder, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  return status === 0 ? stdout.replace(/\n$/, '') : undefined;
}

export function repositoryAround(folder: string): string | undefined {
  return git(folder, ['rev-parse', '--show-toplevel']);
}

export function commitNamed(folder: string, name: string): string | undefined {
  return git(folder, ['rev-parse', '--verify', '--quiet', '--short=12', '--end-of-options', `${name}^{commit}`]);
}

/** Ends in "+" if anything under `paths` is not as committed. */
export function headOf(folder: string, paths: readonly string[]): string | undefined {
  const head = commitNamed(folder, 'HEAD');
  return head && `${head}${paths.length > 0 && git(folder, ['status', '--porcelain', '--', ...paths]) ? '+' : ''}`;
}
