import type { Browser } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { withInlineMaps } from './canary.ts';

export const PATIENT = { timeout: 40_000 };

/** Opens a page, and records its requests, the responses and any errors. */
export async function visit(
  browser: Browser,
  url: string,
  waitUntil: 'networkidle' | 'commit' = 'networkidle',
) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const fetches: string[] = [];
  const complaints: string[] = [];
  const received: Promise<string>[] = [];
  const navigations = { count: 0 };
  page.on('request', (request) => {
    if (request.url().endsWith('/_dsx')) fetches.push(request.postData()!);
    if (request.isNavigationRequest()) navigations.count++;
  });
  page.on('response', (response) => received.push(response.text().then(withInlineMaps, () => '')));
  page.on('websocket', (socket) =>
    socket.on('framereceived', ({ payload }) => received.push(Promise.resolve(String(payload)))),
  );
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on(
    'console',
    (message) => ['error', 'warning'].includes(message.type()) && complaints.push(message.text()),
  );
  await page.goto(url, { waitUntil });
  const text = (selector: string) => () => page.locator(selector).first().textContent();
  return {
    page,
    fetches,
    complaints,
    navigations,
    text,
    everything: async () => (await Promise.all(received)).join('\n'),
  };
}
