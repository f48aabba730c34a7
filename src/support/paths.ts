import { isAbsolute, relative, resolve, sep } from 'node:path';

/** The way from `folder` to `file`, written the same on every system. It is never taken for a shipped name. */
export function pathFrom(folder: string, file: string): string {
  return `./${relative(resolve(folder), resolve(file)).replaceAll('\\', '/')}`;
}

/** The way from `folder` to a file that lies in it, or to itself. */
export function pathWithin(folder: string, file: string): string | undefined {
  const way = relative(resolve(folder), resolve(file));
  return way.split(sep)[0] === '..' || isAbsolute(way) ? undefined : way || '.';
}
