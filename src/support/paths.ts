import { relative, resolve } from 'node:path';

/** The way from `folder` to `file`, written the same on every system. It is never taken for a shipped name. */
export function pathFrom(folder: string, file: string): string {
  return `./${relative(resolve(folder), resolve(file)).replaceAll('\\', '/')}`;
}
