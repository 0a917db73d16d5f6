import { cpSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import type { Page } from 'playwright-core';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../../scripts/testing/browser.ts';
import { freePort, run, startServer } from '../../../../scripts/testing/process.ts';
import { readAll } from '../support/canary.ts';
import { PATIENT, visit } from '../support/page.ts';
import { packageRoot, project } from '../support/project.ts';
import type { Project } from '../support/project.ts';

const CANARY = /kept-private|from comments|loadEnvFile|DatabaseSync/;
const browser = await launchBrowser();
afterAll(() => browser.close());

function copyExample(): Project {
  const site = project();
  const filter = (path: string) => !['node_modules', 'dist', 'blog.db'].includes(basename(path));
  cpSync(join(packageRoot, '../../examples/saltcat-dsx-transformer-blog'), site.path, {
    recursive: true,
    filter,
  });
  return site;
}

function styleOf(page: Page, selector: string, property: string) {
  return page.$eval(
    selector,
    (element, name) => getComputedStyle(element).getPropertyValue(name),
    property,
  );
}

const isHydrated = (selector: string) =>
  Object.keys(document.querySelector(selector) ?? {}).length > 0;

async function serve(site: Project, ...args: string[]) {
  const port = await freePort();
  const server = await startServer(process.execPath, args, {
    cwd: site.path,
    port,
    env: { PORT: String(port) },
  });
  onTestFinished(() => server.stop());
  return `http://127.0.0.1:${port}/blog/`;
}

async function open(site: Project, ...args: string[]) {
  const url = await serve(site, ...args);
  const tab = await visit(browser, url);
  const { page, text, fetches } = tab;

  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto(url);
  expect(await plain.locator('header, nav, h1, section span, footer').allTextContents()).toEqual([
    'Three Phases',
    'Build timeRequest time',
    'Build time',
    'The first comment.',
    'The second comment.',
    'compilersreact',
  ]);
  await plain.close();

  // Hydrated: the counter counts, and a handler of server JSX runs, with no fetch.
  await page.waitForFunction(isHydrated, 'section button');
  await page.click('button');
  await expect.poll(text('button'), PATIENT).toBe('Likes: 1');
  await page.waitForFunction(isHydrated, 'aside output');
  expect(await text('aside output')()).toBe('3 readers have commented.');
  await page.click('section button');
  await expect.poll(() => page.url(), PATIENT).toBe(`${url}#comment-1`);
  expect(fetches).toEqual([]);

  // Styled, in compile JSX and in server JSX.
  expect(await styleOf(page, 'nav a', 'color')).toBe('rgb(15, 118, 110)');
  expect(await styleOf(page, 'section div', 'background-color')).toBe('rgb(241, 245, 249)');
  const loaded = await page.$$eval('img', (images) =>
    images.map((image) => image.naturalWidth > 0),
  );
  expect(loaded).toEqual([true, true, true]);

  await page.selectOption('select', 'newest');
  await expect.poll(text('section span'), PATIENT).toBe('The second comment.');
  await page.click('button');
  await expect.poll(text('button'), PATIENT).toBe('Likes: 2');
  expect(fetches).toEqual([expect.stringContaining('newest')]);
  return tab;
}

test.each(['vite', 'webpack'])(
  'built by %s, the site is rendered on the server, hydrates with no fetch, and fetches once for a changed prop',
  async (bundler) => {
    const site = copyExample();
    await run(process.execPath, ['build.js', bundler], { cwd: site.path });
    const { complaints, everything } = await open(site, 'serve.js', bundler);
    expect(complaints).toEqual([]);
    expect(
      CANARY.exec((await everything()) + readAll(site.file(`dist/${bundler}/client`))),
    ).toBeNull();
    expect(readAll(site.file(`dist/${bundler}/server`))).toMatch(CANARY);
  },
);

test('the shell shows before a slow block ends, and a redirect is followed on first load and on navigation', async () => {
  const site = copyExample();
  const gate = "while (!require('node:fs').existsSync('gate')) await sleep(20);";
  site.write({
    'dsx.config.js': 'export default { timeout: 300_000 };',
    'src/Readers.dsx': readFileSync(site.file('src/Readers.dsx'), 'utf8').replace(
      'await sleep(800);',
      gate,
    ),
  });
  await run(process.execPath, ['build.js', 'vite'], { cwd: site.path });
  const url = await serve(site, 'serve.js', 'vite');
  const { page, text, fetches, complaints, navigations } = await visit(browser, url, 'commit');

  await page.getByText('Counting readers…').waitFor();
  expect(await page.isVisible('h1')).toBe(true);
  expect(await page.evaluate(() => document.readyState)).toBe('loading');
  site.write({ gate: '' });
  await page.waitForFunction(isHydrated, 'aside output');
  expect([await text('aside output')(), fetches]).toEqual(['3 readers have commented.', []]);

  await page.click('aside a');
  await page.waitForURL(`${url}login`);
  expect([await text('h1')(), fetches.length, navigations.count]).toEqual(['Members only', 1, 2]);

  const arrival = await page.goto(`${url}drafts`);
  const redirect = await arrival!.request().redirectedFrom()!.response();
  expect([redirect!.status(), page.url()]).toEqual([302, `${url}login`]);
  await page.click('form button');
  await page.waitForURL(`${url}drafts`);
  expect([await text('main')(), complaints]).toEqual(['DraftsStreaming, Redirects', []]);
});

test('in Vite dev it does the same, and hot-updates on each kind of edit with its state kept', async () => {
  const site = copyExample();
  const { page, text, complaints, navigations, everything } = await open(site, 'dev.js');
  // In one step: on a busy machine Vite may read a truncated file, and then miss the rest of the write.
  const edit = (name: string, from: string, to: string) => {
    site.write({ 'node_modules/edited': readFileSync(site.file(name), 'utf8').replace(from, to) });
    renameSync(site.file('node_modules/edited'), site.file(name));
  };

  edit('posts/01-build-time.md', '# Build time', '# Start');
  await expect.poll(text('nav'), PATIENT).toBe('StartRequest time');
  site.write({ 'posts/03-new.md': '# New\n\nText' });
  await expect.poll(text('nav'), PATIENT).toBe('StartRequest timeNew');
  rmSync(site.file('posts/02-request-time.md'));
  await expect.poll(text('nav'), PATIENT).toBe('StartNew');
  using database = new DatabaseSync(site.file('blog.db'), { timeout: 10_000 });
  database.exec("insert into topics values ('sqlite')");
  await expect.poll(text('footer'), PATIENT).toBe('compilersreactsqlite');
  edit('src/App.dsx', '</footer>', '<hr /></footer>');
  await expect.poll(text('hr'), PATIENT).toBe('');
  edit('src/Comments.dsx', '{comment.text}', '{6 * 7} {comment.text}');
  await expect.poll(text('section span'), PATIENT).toBe('42 The second comment.');
  edit('src/Comments.module.css', '#f1f5f9', '#000001');
  await expect
    .poll(() => styleOf(page, 'section div', 'background-color'), PATIENT)
    .toBe('rgb(0, 0, 1)');

  expect([await text('button')(), navigations.count, complaints]).toEqual(['Likes: 2', 1, []]);
  expect(CANARY.exec(await everything())).toBeNull();

  // Vite restarts for this one, and the page reloads.
  edit('.env', 'Three Phases', 'Renamed');
  await expect.poll(() => text('header')().catch(() => ''), PATIENT).toBe('Renamed');
});
