import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../../scripts/testing/browser.ts';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { attempt } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';
import { expectServerOnly, expectUsersApart, serve } from '../support/apps.ts';
import { buildApp, hosts } from '../support/next-app.ts';

const decode = (text) => JSON.parse(atob(text));

/** The JSON of a route handler, or the value of a page's `Result`, as one user gets it. */
async function visit({ origin }, path, name, options = {}) {
  const response = await fetch(origin + path, { headers: { cookie: `name=${name}` }, ...options });
  const body = await response.text();
  expect(response.status, body).toBe(200);
  const result = /<output>([^<]*)/.exec(body);
  return result ? decode(result[1]) : JSON.parse(body);
}

function surveyOf(name) {
  const refused = ['firstComer', 'get', 'read', 'write', 'cart', 'derived', 'nested'];
  const results = {
    name,
    banner: `Welcome, ${name}`,
    shared: 'for all',
    ...Object.fromEntries(refused.map((use) => [use, 'SHARED_SCOPE'])),
  };
  return { main: results, next: results };
}

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

async function openPage(url) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  page.setDefaultTimeout(120_000);
  await page.goto(url, { waitUntil: 'networkidle' });
  return page;
}

describe.each(Object.entries(hosts))('%s', (_, host) => {
  let app;
  beforeAll(async () => void (app = await buildApp(host)));
  afterAll(() => app?.remove());

  const env = () => ({
    NODE_ENV: 'production',
    CART_FOLDER: join(app.path, 'carts'),
    THEME_FILE: join(app.path, 'theme.json'),
  });
  const start = () => serve(app.path, [app.bin, 'start', '-H', '127.0.0.1'], env());
  const startWrapped = () => serve(app.path, [process.execPath, 'server.mjs'], env());

  test('builds with no warning of the library, and keeps it on the server', () => {
    expect(app.log).not.toMatch(/rsc-state[:/]dist|rsc-state:/);
    expectServerOnly(app.path, '.next/static', '.next/server');
  });

  test('read() alone starts the load, so its page is not built as static', () => {
    const { routes } = JSON.parse(readFileSync(join(app.path, '.next/prerender-manifest.json')));
    expect(routes).toHaveProperty('/regenerated');
    // Under `cacheComponents`, only the parts of a page that wait are dynamic.
    if (!host.config.cacheComponents) expect(routes).not.toHaveProperty('/read-only');
  });

  test.each([
    ['a server inside withStores', startWrapped],
    ['next start', start],
  ])("under %s, no cache gives one user's state to another", async (_, begin) => {
    const server = await begin();
    const paths = [
      '/page',
      '/handler',
      ...host.cases.filter((name) => name === 'use-cache').map((name) => `/${name}`),
    ];
    for (const name of ['a', 'b']) {
      for (const path of paths) {
        expect(await visit(server, path, name), path).toEqual(surveyOf(name));
      }
      if (host.cases.includes('private-cache')) {
        const own = [name, `Welcome, ${name}`];
        expect(await visit(server, '/private-cache', name)).toEqual([own, own]);
      }
      if (host.cases.includes('edge')) {
        const results = await visit(server, '/edge', name);
        expect(results).toEqual([`name=${name}`, 'SHARED_SCOPE', 'SHARED_SCOPE']);
      }
      await fetch(`${server.origin}/revalidate`, { method: 'POST' });
      expect(await visit(server, '/regenerated', name)).toBe('empty');
    }
    expect(server.output()).not.toContain('rsc-state:');
  });

  test('rsc-state/next gives handlers and actions a scope, and the next render another', async () => {
    const server = await start();
    const items = ['1', '2', '3', '4', '5'];
    const post = (name, body) => visit(server, '/handler', name, { method: 'POST', body });
    const requests = ['c', 'd'].flatMap((name) => items.map((item) => [name, name + item]));
    expect(await Promise.all(requests.map(([name, item]) => post(name, item)))).toMatchObject(
      requests.map(([, item]) => ({ before: 'empty', after: item, main: 'NO_SCOPE' })),
    );
    expect((await visit(server, '/action', 'c')).cart.sort()).toEqual(
      items.map((item) => `c${item}`),
    );

    const page = await openPage(`${server.origin}/action`);
    await page.getByRole('button').click();
    await expect
      .poll(async () => decode(await page.locator('output').textContent()), { timeout: 60_000 })
      .toEqual({ cart: ['from the action'], note: 'empty' });
  });

  if (host.cases.includes('own-adapter')) {
    test("a store with the app's own adapter is not frozen into the HTML", async () => {
      writeFileSync(join(app.path, 'own.json'), '2');
      expect(await visit(await start(), '/own-adapter', 'a')).toBe(2);
    });
  }

  if (host.cases.includes('after')) {
    test('a page that has read a user store can write to it in after()', async () => {
      const server = await start();
      await visit(server, '/after', 'e');
      await expect
        .poll(async () => (await visit(server, '/action', 'e')).cart, { timeout: 30_000 })
        .toEqual(['seen']);
    });
  }

  test('the example: login, soft navigation and actions, with users kept apart', async () => {
    const hasAdapters = host.example === 'rsc-state-adapters';
    const server = await start();
    const page = await openPage(server.origin);
    await page.evaluate(() => (window.sameDocument = true));
    await page.getByLabel('Name').fill('../Zoë <b>');
    await page.getByText('Log in', { exact: true }).click();
    await page.getByText('Hello, ../Zoë <b>').waitFor();
    await page.getByText('Switch theme').click();
    await page.locator('html[style*=dark]').waitFor();
    await page.getByText('Profile').click();
    await page.getByRole('heading', { name: 'Profile of ../Zoë <b>' }).waitFor();
    if (!hasAdapters) {
      await page.getByRole('link', { name: 'Cart' }).click();
      await page.getByLabel('Item').fill('tea');
      await page.getByRole('button', { name: 'Add' }).click();
      await page.getByText('In the cart: tea').waitFor();
    }
    expect(await page.evaluate(() => window.sameDocument)).toBe(true);

    const guest = await visit(server, '/api/me', '');
    expect(guest).toEqual({ name: '', greeting: 'Hello, guest', dark: true });
    await expectUsersApart(`${server.origin}/profile`);
    await expectUsersApart(`${server.origin}/api/me`);

    await server.stop('SIGKILL');
    expect((await visit(await start(), '/api/me', '')).dark).toBe(hasAdapters);
    expect(server.output().includes('theme.update: {"dark":false} -> {"dark":true}')).toBe(
      hasAdapters,
    );
  });
});

test('a Client Component that imports the library fails the build', async () => {
  const example = join(root, 'examples/rsc-state');
  using app = tempDir(join(example, '.tmp'));
  app.write({
    'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
    'app/page.js': `'use client';
      import { createServerStore } from 'rsc-state';
      const store = createServerStore({ storage: 'persistent', initial: 'text' });
      export default () => store.read();`,
  });
  const { status, stdout, stderr } = await attempt(
    join(example, 'node_modules/.bin/next'),
    ['build'],
    { cwd: app.path },
  );
  expect(status).toBe(1);
  expect(stdout + stderr).toMatch(/not-for-client-components[^]*server-only/);
});
