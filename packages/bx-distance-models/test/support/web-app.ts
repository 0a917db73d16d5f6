import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from '../../../../scripts/testing/browser.ts';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';

const cwd = join(root, 'examples/bx-distance-models-web');
const vite = join(cwd, 'node_modules/.bin/vite');
const site = tempDir();
let server, browser, url;

// The app is served from a folder, and not from the root, as it is in the manual's site.
const BASE = '/tools/distances/';
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.txt': 'text/plain',
};

function serve(request, response) {
  const path = join(site.path, request.url.slice(BASE.length) || 'index.html');
  if (!request.url.startsWith(BASE) || !existsSync(path)) return response.writeHead(404).end();
  response.writeHead(200, { 'content-type': TYPES[extname(path)] }).end(readFileSync(path));
}

beforeAll(async () => {
  // Two test files and the site build this app at once. Vite 8.4 allows one build of a project at a
  // time by default, but these builds share no output, because each has a folder of its own.
  await run(vite, ['build', '--bypass-lock', '--outDir', site.path], { cwd });
  server = createServer(serve).listen(0, '127.0.0.1');
  await once(server, 'listening');
  browser = await launchBrowser();
  url = `http://127.0.0.1:${server.address().port}${BASE}`;
});

afterAll(async () => {
  await browser?.close();
  server?.close();
  site.remove();
});

export const heading = (page, name) => page.getByRole('heading', { name }).waitFor();
export const shows = (page, name, value) =>
  expect.poll(() => page.getByTestId(name).textContent(), { timeout: 60_000 }).toBe(value);

export async function open() {
  const page = await browser.newPage({ viewport: { width: 1320, height: 1000 } });
  page.setDefaultTimeout(90_000);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(url);
  await heading(page, 'Simulated outbreak');
  return page;
}

/** Set SCREENSHOTS to a folder to keep them. */
export async function photograph(page, name, clip) {
  const folder = process.env.SCREENSHOTS;
  if (!folder) return;
  await page
    .getByRole('img', { name: 'Network of the cluster' })
    .or(page.getByText('too many'))
    .first()
    .waitFor();
  await page.getByLabel('Building the tree').waitFor({ state: 'detached' });
  await page.screenshot({
    animations: 'disabled',
    path: join(folder, `${name}.png`),
    fullPage: true,
    clip,
  });
}

export function choose(page, button, name, contents) {
  return page
    .getByLabel(button)
    .setInputFiles({ name, mimeType: '', buffer: Buffer.from(contents) });
}

export async function openSequences(page, name, contents) {
  await choose(page, 'Open samples', name, contents);
  await heading(page, name);
}

/** Presses a button in the page, or in one panel of it, and returns the file that it saves. */
export async function download(page, name, panel = page) {
  await page.locator('[aria-busy=false]').waitFor();
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    panel.getByRole('button', { name }).click(),
  ]);
  return readFileSync(await file.path(), 'utf8');
}
