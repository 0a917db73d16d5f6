import { existsSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../testing/browser.ts';
import { freePort, run, startServer } from '../../testing/process.ts';
import { root } from '../../workspace.ts';

const site = join(root, 'site');
const dist = join(site, 'dist');
const outsideRequests = [];
let server;
let browser;
let page;

beforeAll(async () => {
  await run('npm', ['run', 'docs'], { cwd: root });
  const port = await freePort();
  const script = `(await import('astro')).preview({ server: { host: '127.0.0.1', port: ${port} } })`;
  server = await startServer('node', ['--input-type=module', '-e', script], { cwd: site, port });
  browser = await launchBrowser();
  const baseURL = `http://127.0.0.1:${port}`;
  page = await browser.newPage({ baseURL });
  page.setDefaultTimeout(90_000);
  await page.route(
    (url) => url.origin !== baseURL,
    (route) => {
      outsideRequests.push(route.request().url());
      return route.abort();
    },
  );
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
});

test('every link and image leads to a file, and to an anchor in it', () => {
  const pages = globSync('**/*.html', { cwd: dist });
  expect(pages.length).toBeGreaterThan(globSync('packages/*/docs/*.md', { cwd: root }).length);
  const broken = pages.flatMap((name) => {
    const html = readFileSync(join(dist, name), 'utf8').replace(
      /<(pre|code|button|textarea)\b[^]*?<\/\1>/g,
      '',
    );
    const links = [
      ...html.matchAll(/<(?:a|img|link|script)\s[^>]*?\b(?:href|src)="(?!\w+:)([^"]+)"/g),
    ];
    return links.flatMap(([, link]) => {
      const { pathname, hash } = new URL(link, `http://localhost/${name}`);
      const target = join(dist, decodeURI(pathname), pathname.endsWith('/') ? 'index.html' : '');
      const exists =
        existsSync(target) &&
        (!hash || readFileSync(target, 'utf8').includes(`id="${decodeURI(hash.slice(1))}"`));
      return exists ? [] : `${name}: ${link}`;
    });
  });
  expect(broken).toEqual([]);
});

test('search finds an error code', async () => {
  await page.goto('/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByPlaceholder('Search').fill('LOCAL_SLOT_NAME');
  await page.locator('dialog a[href^="/astro-directify/errors/"]').first().waitFor();
  expect(outsideRequests).toEqual([]);
});

test('the explain view follows its context, and shows a slip in its source', async () => {
  await page.goto('/bigfig/explain/');
  const currency = page.locator('tbody tr', { hasText: 'currency' }).locator('td');
  await expect
    .poll(() => currency.allTextContents())
    .toEqual(['"EUR"', 'env=prod/eu', '"USD" the root']);
  await page.getByRole('button', { name: 'env=dev' }).click();
  expect(await currency.allTextContents()).toEqual(['"USD"', 'the root', '']);
  await page.getByLabel('Source').fill('_context?env=dev: { a: 1 }');
  expect(await page.locator('#playground [role=alert]').textContent()).toContain('Did you mean');
  expect(outsideRequests).toEqual([]);
});

test('the distance app clusters a file', async () => {
  await page.goto('/bx-distance-models/app/');
  const fasta = [
    '>first',
    'ACGT'.repeat(50),
    '>second',
    'ACGT'.repeat(50),
    '>far',
    'ACGA'.repeat(50),
    '',
  ];
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({
      name: 'a.fasta',
      mimeType: 'text/plain',
      buffer: Buffer.from(fasta.join('\n')),
    });
  await page.getByText('second').first().waitFor();
  expect(outsideRequests).toEqual([]);
});
