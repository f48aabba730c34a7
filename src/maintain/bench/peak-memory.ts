// Loaded with --import. Ends a process's stderr with its peak resident memory, all threads included.
import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) process.on('exit', () => writeSync(2, `\npeak MB ${process.resourceUsage().maxRSS / 1024}\n`));
