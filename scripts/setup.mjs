// Plain JavaScript, because it runs before the compiler is installed.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

/** @type {(path: string) => number} */
const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const installed = modified('node_modules/.package-lock.json') >= modified('package-lock.json');
// `npm ci` never rewrites the lock file, and builds through the `prepare` script.
const command = installed ? ['run', '--silent', 'build'] : ['ci', '--include=dev', '--no-audit', '--no-fund'];
const { status } = spawnSync(process.execPath, [process.env.npm_execpath ?? 'npm', ...command], {
  stdio: ['ignore', process.stderr, process.stderr],
});
process.exit(status ?? 1);
