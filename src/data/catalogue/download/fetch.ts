import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { CatalogueEntry, Route } from '../catalogue.ts';
import { cacheFolder } from '../places.ts';
import { convert } from './conversions.ts';
import { download } from './http.ts';
import { unpack } from './unpack.ts';

/** One archive often serves several entries in a row. */
let latest: { url: string; bytes: Buffer } | undefined;

async function bytesOf(url: string, onBytes: (bytes: number, total: number) => void): Promise<Buffer> {
  if (latest?.url !== url) latest = { url, bytes: await download(url, onBytes) };
  return latest.bytes;
}

/**
 * Downloads an entry into the cache. The files are written apart and pass `check` before they take their
 * places, so the cache never holds a partial or wrong one.
 */
export async function fetchEntry(
  entry: CatalogueEntry,
  route: Route,
  check: (paths: string[]) => Promise<unknown>,
  report: (message: string) => void = () => {},
): Promise<void> {
  const megabytes = (bytes: number): string => (bytes / 2 ** 20).toFixed(1);
  let draft: string | undefined;
  try {
    const files: Buffer[] = [];
    for (const url of route.urls) {
      const bytes = await bytesOf(url, (count, total) =>
        report(`fetching ${entry.name}: ${megabytes(count)}${total >= count ? ` of ${megabytes(total)}` : ''} MB`),
      );
      files.push(await unpack(bytes, route.members?.[files.length]));
    }
    mkdirSync(cacheFolder(), { recursive: true });
    const folder = mkdtempSync(join(cacheFolder(), '.partial-'));
    draft = folder;
    const paths = entry.files.map((file, index) => join(folder, `${index}-${file.replaceAll('/', '-')}.gz`));
    for (const [index, bytes] of convert(files, route).entries())
      writeFileSync(paths[index], gzipSync(bytes, { level: 1 }));
    await check(paths);
    for (const [index, file] of entry.files.entries()) {
      const place = join(cacheFolder(), `${file}.gz`);
      mkdirSync(dirname(place), { recursive: true });
      renameSync(paths[index], place);
    }
  } catch (error) {
    latest = undefined;
    throw error;
  } finally {
    if (draft) rmSync(draft, { recursive: true, force: true });
  }
}
