import { type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { onTestFinished, type TestContext } from 'vitest';
import { needProgram, needTime } from './needs.ts';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** A page, with every complaint and every request that is not for a file. */
export async function openBrowser(
  context: TestContext,
  options: BrowserContextOptions = {},
): Promise<{ page: Page; troubles: string[] }> {
  needTime(context);
  const browser = await chromium.launch({ executablePath: needProgram(context, 'chromium'), args: QUIET });
  onTestFinished(() => browser.close());
  const page = await (await browser.newContext({ offline: true, ...options })).newPage();
  const troubles: string[] = [];
  page.on('console', (message) => troubles.push(message.text()));
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('request', (request) => request.url().startsWith('file:') || troubles.push(request.url()));
  return { page, troubles };
}
