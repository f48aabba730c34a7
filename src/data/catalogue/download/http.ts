import { setTimeout as sleep } from 'node:timers/promises';
import { fetch, type Response } from 'undici';
import { messageOf } from '../../../support/errors.ts';
import { checkProxySettings, openConnection } from './proxy.ts';

const ATTEMPTS = 4;
const FIRST_PAUSE_SECONDS = 0.3;
const LONGEST_PAUSE_SECONDS = 120;
/** Long enough for a run to load all its data. A queue worker lives longer, and must find a host that is back. */
const DEAD_SECONDS = 900;
/** Several times the largest file in the catalogue. */
const MOST_BYTES: number = 2 ** 30;
/** These speak of the whole host, where other answers speak of one file. */
const OVERLOADED: readonly number[] = [429, 502, 503, 504];

export interface Listener {
  onBytes(bytes: number, total: number): void;
  /** The server has asked for a pause. */
  onPause(seconds: number): void;
}

interface Failure {
  readonly reason: string;
  /** Asking again would not change it. */
  readonly isFinal?: boolean;
  /** Every other file of the host would fail too. */
  readonly isOfHost?: boolean;
  /** The seconds that the server asks for. */
  readonly pause?: number;
}

/** By origin. `until` is a time as of `Date.now`. */
const deadHosts = new Map<string, { readonly reason: string; readonly until: number }>();

/** With SMOBENCH_MIRROR set, https://host/path is asked for as MIRROR/host/path. */
function addressOf(url: string): string {
  const mirror = process.env.SMOBENCH_MIRROR;
  if (!mirror) return url;
  if (!URL.canParse(mirror) || !/^https?:\/\//i.test(mirror))
    throw new Error('SMOBENCH_MIRROR is not an address; write it as https://host/path, or unset it');
  return `${mirror.replace(/\/$/, '')}/${url.replace(/^\w+:\/\//, '')}`;
}

/** Retry-After holds seconds or a date (RFC 9110, 10.2.3). A date is by the server's clock. */
function pauseAskedBy({ headers }: Response): number | undefined {
  const asked = headers.get('retry-after') ?? '';
  if (/^\d+$/.test(asked)) return Number(asked);
  const seconds = (Date.parse(asked) - (Date.parse(headers.get('date') ?? '') || Date.now())) / 1000;
  return seconds > 0 ? Math.ceil(seconds) : undefined;
}

function refusalIn(response: Response): Failure {
  const { status } = response;
  const [reason, pause] = [`the server answered ${status}`, pauseAskedBy(response)];
  // GitHub limits its rate with 403 as well as with 429.
  const isOfHost = OVERLOADED.includes(status) || (status === 403 && pause !== undefined);
  if (!isOfHost && status < 500 && status !== 408) return { reason, isFinal: true };
  if (pause === undefined || pause <= LONGEST_PAUSE_SECONDS) return { reason, isOfHost, pause };
  return { reason: `${reason} and asks to wait ${pause} s; try again then`, isFinal: true, isOfHost, pause };
}

function rootCause(error: unknown): NodeJS.ErrnoException {
  const { cause } = error as Error;
  return cause instanceof Error ? rootCause(cause) : (error as NodeJS.ErrnoException);
}

/** No answer came from the host. */
function silence(error: unknown, proxy: string | undefined): Failure {
  const { message, code = '' } = rootCause(error);
  const [, status] = /^Proxy response \((\d+)\)/.exec(message) ?? [];
  const isFinal = code === 'ENOTFOUND' || Number(status) < 500;
  if (!proxy) return { reason: message || code, isFinal, isOfHost: true };
  const what = status ? `answered ${status}` : `did not get through (${message || code})`;
  const remedy =
    status === '407' ? 'write it as http://user:password@host:port' : 'check it, or list the host in NO_PROXY';
  return { reason: `${proxy} ${what}; ${remedy}`, isFinal, isOfHost: true };
}

async function contentOf(response: Response, listener: Listener): Promise<Buffer | Failure> {
  if (!response.ok || !response.body) return refusalIn(response);
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  try {
    for await (const chunk of response.body) {
      chunks.push(chunk);
      bytes += chunk.length;
      if (bytes > MOST_BYTES) return { reason: 'the file is over 1 GB, so it is not the expected one', isFinal: true };
      listener.onBytes(bytes, Number(response.headers.get('content-length')));
    }
  } catch (error) {
    return { reason: `the transfer broke off (${messageOf(rootCause(error))})` };
  }
  return Buffer.concat(chunks);
}

async function attempt(address: string, listener: Listener): Promise<Buffer | Failure> {
  const { dispatcher, proxy } = openConnection();
  try {
    return await contentOf(await fetch(address, { dispatcher }), listener);
  } catch (error) {
    return silence(error, proxy());
  } finally {
    await dispatcher.destroy();
  }
}

/**
 * Follows redirects, uses HTTP_PROXY, HTTPS_PROXY and NO_PROXY, and tries again after a passing failure. A host that
 * has failed as a whole is not asked for the next file.
 */
export async function download(url: string, listener: Listener): Promise<Buffer> {
  checkProxySettings();
  const address = addressOf(url);
  // A mirror may stand before many hosts, of which only one is dead.
  const host = addressOf(new URL(url).origin);
  const dead = deadHosts.get(host);
  if (dead && Date.now() < dead.until)
    throw new Error(`${url}: not asked, since its host failed earlier: ${dead.reason}`);
  for (let count = 1; ; count++) {
    const result = await attempt(address, listener);
    if (Buffer.isBuffer(result)) return result;
    const { reason, isFinal, isOfHost, pause } = result;
    if (isFinal || count === ATTEMPTS) {
      if (isOfHost) deadHosts.set(host, { reason, until: Date.now() + 1000 * Math.max(DEAD_SECONDS, pause ?? 0) });
      throw new Error(`${url}: ${reason}`);
    }
    if (pause) listener.onPause(pause);
    await sleep(1000 * Math.max(pause ?? 0, FIRST_PAUSE_SECONDS * 2 ** (count - 1)));
  }
}
