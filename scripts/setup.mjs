// Installs the build's tools unless they are there, and builds. Plain JavaScript, because it runs before the compiler is
// installed: for "npm start", "npm test", and as the `prepare` script when another project installs a clone.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

/** @type {(path: string) => number} */
const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** npm hands its flags down as variables. These would send the tools to the project that is installing this one. */
const OUTER_FLAGS = /^npm_config_(global|location|prefix|local_prefix|omit|dry_run|install_links|workspaces?)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_FLAGS.test(name)));

/** @type {(...words: string[]) => void} */
function npm(...words) {
  const stdio = ['ignore', process.stderr, process.stderr];
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath ?? 'npm', ...words], { env, stdio });
  if (status !== 0) process.exit(status ?? 1);
}

// Inside "npm install" in the clone the lock file may be the newer one, though the tools are in place.
const isCurrent =
  process.env.npm_lifecycle_event === 'prepare' ||
  modified('node_modules/.package-lock.json') >= modified('package-lock.json');
// "npm ci" never rewrites the lock file. No dependency needs its install script, and ours would call this one again.
if (!isCurrent || modified('node_modules/typescript/package.json') === 0)
  npm('ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund');
npm('run', '--silent', 'build');
