import { dsxPlugin } from 'saltcat-dsx-transformer/vite';
import { toNodeListener } from 'saltcat-dsx-transformer/server';
import { createServer } from 'vite';
import { afterAll, expect, test } from 'vitest';
import { launchBrowser } from '../../../../scripts/testing/browser.ts';
import { freePort } from '../../../../scripts/testing/process.ts';
import { PATIENT, visit } from '../support/page.ts';
import { createProject } from '../support/project.ts';
import { STREAMED_FILES } from '../support/streamed.ts';

let slow = Promise.withResolvers();
const context = () => ({ ask: (name: string) => (name === 'slow' ? slow.promise : name) });

const browser = await launchBrowser();
const app = createProject(STREAMED_FILES);
const port = await freePort();
const origin = `http://127.0.0.1:${port}`;
const vite = await createServer({
  root: app.path,
  configFile: false,
  logLevel: 'silent',
  appType: 'custom',
  plugins: [dsxPlugin({ timeout: 300_000, handler: { context } })],
  optimizeDeps: { entries: ['client.jsx'] },
  server: { host: '127.0.0.1', port },
});
vite.middlewares.use(
  toNodeListener(async (request) =>
    (await vite.ssrLoadModule('/server.jsx')).respond(request, context),
  ),
);
await vite.listen();
afterAll(async () => {
  await Promise.all([browser.close(), vite.close()]);
  app.remove();
});

async function openShell(path: string) {
  slow = Promise.withResolvers();
  const tab = await visit(browser, origin + path, 'commit');
  await tab.page.waitForFunction(() => document.body?.dataset.hydrated === 'quick');
  expect(await tab.text('main')()).toBe('quickwaiting');
  return tab;
}

test.each(['/document', '/fragment'])(
  '%s hydrates while it still streams, and its lazy part follows with no fetch',
  async (path) => {
    const { page, text, fetches, complaints } = await openShell(path);
    const hostile = '</script><script>document.title = "broken"</script><!--';
    slow.resolve(hostile);
    await page.waitForFunction(() => document.body.dataset.hydrated === 'slow');
    expect([await text('main')(), await page.title(), fetches, complaints]).toEqual([
      `quick${hostile}`,
      '',
      [],
      [],
    ]);
    expect(await page.evaluate(() => document.compatMode)).toBe('CSS1Compat');
  },
);

test('a redirect after the shell is followed, with JavaScript or without', async () => {
  const redirect = () =>
    new Response(null, { status: 302, headers: { location: '/login?a=1&b=2' } });
  const { page } = await openShell('/document');
  slow.reject(redirect());
  await expect.poll(() => page.url(), PATIENT).toBe(`${origin}/login?a=1&b=2`);

  slow = Promise.withResolvers();
  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto(`${origin}/fragment`, { waitUntil: 'commit' });
  slow.reject(redirect());
  await expect.poll(() => plain.url(), PATIENT).toBe(`${origin}/login?a=1&b=2`);
});

test('the browser does not follow a redirect to a script', async () => {
  slow = Promise.withResolvers();
  slow.promise.catch(() => {});
  slow.reject(
    new Response(null, {
      status: 302,
      headers: { location: 'javascript:document.title="broken"' },
    }),
  );
  const { page, complaints } = await visit(browser, `${origin}/empty`);
  await expect.poll(() => complaints.join(), PATIENT).toContain('A redirect must lead to a path');
  expect(await page.title()).toBe('');
});
