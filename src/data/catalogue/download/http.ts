import { setTimeout as sleep } from 'node:timers/promises';
import { EnvHttpProxyAgent, fetch } from 'undici';
import { messageOf } from '../../../support/errors.ts';

const ATTEMPTS = 4;
const FIRST_PAUSE_MILLISECONDS = 300;
const SILENCE_MILLISECONDS = 30_000;
/** Several times the largest file in the catalogue. */
const MOST_BYTES: number = 2 ** 30;

/** An answer that asking again would not change. */
class Refusal extends Error {}

/** With SMOBENCH_MIRROR set, https://host/path is asked for as MIRROR/host/path. */
function addressOf(url: string): string {
  const mirror = process.env.SMOBENCH_MIRROR;
  return mirror ? `${mirror.replace(/\/$/, '')}/${url.replace(/^\w+:\/\//, '')}` : url;
}

async function attempt(url: string, onBytes: (bytes: number, total: number) => void): Promise<Buffer> {
  const dispatcher = new EnvHttpProxyAgent({ headersTimeout: SILENCE_MILLISECONDS, bodyTimeout: SILENCE_MILLISECONDS });
  try {
    const { ok, status, headers, body } = await fetch(url, { dispatcher });
    if (!ok || !body)
      throw new (status >= 500 || status === 429 || status === 408 ? Error : Refusal)(`the server answered ${status}`);
    const chunks: Uint8Array[] = [];
    let bytes = 0;
    for await (const chunk of body) {
      chunks.push(chunk);
      bytes += chunk.length;
      if (bytes > MOST_BYTES) throw new Refusal('the file is over 1 GB, so it is not the expected one');
      onBytes(bytes, Number(headers.get('content-length')));
    }
    return Buffer.concat(chunks);
  } finally {
    await dispatcher.destroy();
  }
}

/** Follows redirects, uses HTTP_PROXY, HTTPS_PROXY and NO_PROXY, and tries again after a passing failure. */
export async function download(url: string, onBytes: (bytes: number, total: number) => void): Promise<Buffer> {
  for (let count = 1; ; count++) {
    try {
      return await attempt(addressOf(url), onBytes);
    } catch (error) {
      const cause = (error as { cause?: NodeJS.ErrnoException }).cause;
      if (error instanceof Refusal || count === ATTEMPTS || cause?.code === 'ENOTFOUND')
        throw new Error(`${url}: ${cause?.message || cause?.code || messageOf(error)}`);
      await sleep(FIRST_PAUSE_MILLISECONDS * 2 ** (count - 1));
    }
  }
}
