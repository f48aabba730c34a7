import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { unique } from '../../../support/collections.ts';
import { messageOf } from '../../../support/errors.ts';
import type { CatalogueEntry, Route } from '../catalogue.ts';
import { cacheFolder } from '../places.ts';
import { filesFrom } from './conversions.ts';
import { download, type Listener } from './http.ts';

type Check = (paths: string[]) => Promise<unknown>;

/** One archive often serves several entries in a row. */
let latest: { url: string; bytes: Buffer } | undefined;

async function downloadAll(urls: readonly string[], listener: Listener): Promise<Buffer[]> {
  const downloads: Buffer[] = [];
  for (const url of urls) {
    if (latest?.url !== url) latest = { url, bytes: await download(url, listener) };
    downloads.push(latest.bytes);
  }
  return downloads;
}

function listenerFor(name: string, report: (message: string) => void): Listener {
  const megabytes = (bytes: number): string => (bytes / 2 ** 20).toFixed(1);
  return {
    onBytes: (count, total) =>
      report(`fetching ${name}: ${megabytes(count)}${total >= count ? ` of ${megabytes(total)}` : ''} MB`),
    onPause: (seconds) => report(`fetching ${name}: waiting ${seconds} s, as the server asks`),
  };
}

/** The files are written apart and pass `check` before they take their places, so the cache never holds a partial or wrong one. */
async function putInCache(entry: CatalogueEntry, files: readonly Buffer[], check: Check): Promise<void> {
  mkdirSync(cacheFolder(), { recursive: true });
  const draft = mkdtempSync(join(cacheFolder(), '.partial-'));
  try {
    const paths = entry.files.map((file, index) => join(draft, `${index}-${file.replaceAll('/', '-')}.gz`));
    for (const [index, bytes] of files.entries()) writeFileSync(paths[index], gzipSync(bytes, { level: 1 }));
    await check(paths);
    for (const [index, file] of entry.files.entries()) {
      const place = join(cacheFolder(), `${file}.gz`);
      mkdirSync(dirname(place), { recursive: true });
      renameSync(paths[index], place);
    }
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** Downloads an entry into the cache, from its second addresses if the first give nothing that passes `check`. */
export async function fetchEntry(
  entry: CatalogueEntry,
  route: Route,
  check: Check,
  report: (message: string) => void = () => {},
): Promise<void> {
  const failures: string[] = [];
  for (const urls of route.secondUrls ? [route.urls, route.secondUrls] : [route.urls]) {
    let downloads: Buffer[] | undefined;
    try {
      downloads = await downloadAll(urls, listenerFor(entry.name, report));
      return await putInCache(entry, await filesFrom(downloads, route), check);
    } catch (error) {
      if (downloads) latest = undefined;
      failures.push(downloads ? `${urls.join(' and ')}: ${messageOf(error)}` : messageOf(error));
    }
  }
  throw new Error(unique(failures).join('. Then '));
}
