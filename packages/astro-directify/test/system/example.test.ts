import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../../scripts/testing/browser.ts';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { freePort, run, startServer } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';
import { cli } from '../support/project.ts';

const example = join(root, 'examples/astro-directify');

function copyExample() {
  const project = tempDir(join(example, '.tmp'));
  onTestFinished(project.remove);
  for (const name of [
    'src',
    'astro.config.mjs',
    'package.json',
    'svelte.config.js',
    'tsconfig.json',
  ]) {
    cpSync(join(example, name), join(project.path, name), { recursive: true });
  }
  symlinkSync(join(example, 'node_modules'), join(project.path, 'node_modules'));
  const edit = (file, change) =>
    project.write({ [file]: change(readFileSync(join(project.path, file), 'utf8')) });
  return { cwd: project.path, edit };
}

async function buildAndServe(cwd) {
  await run('node_modules/.bin/astro', ['build'], { cwd });
  const port = await freePort();
  const server = await startServer('node', ['dist/server/entry.mjs'], {
    cwd,
    port,
    env: { HOST: '127.0.0.1', PORT: `${port}` },
  });
  onTestFinished(() => server.stop());
  const origin = `http://127.0.0.1:${port}`;
  const paths = ['/', '/guide', '/search', '/search?q=<b>'];
  return {
    origin,
    stop: server.stop,
    pages: await Promise.all(paths.map(async (path) => (await fetch(origin + path)).text())),
  };
}

test('islands in a d:for hydrate, and the ejected example gives the same HTML', async () => {
  const { cwd, edit } = copyExample();
  const before = await buildAndServe(cwd);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(before.origin, { waitUntil: 'networkidle' });
  await page.waitForFunction(() => !document.querySelector('astro-island[ssr]'));
  for (const name of ['React', 'Vue', 'Svelte']) await page.getByText(`${name} 2`).click();
  await expect
    .poll(() => page.locator('button').allTextContents(), { timeout: 30_000 })
    .toEqual(['React 1: 0', 'Vue 1: 0', 'Svelte 1: 0', 'React 2: 1', 'Vue 2: 1', 'Svelte 2: 1']);
  await before.stop();

  expect(await cli(['eject', '--write'], cwd)).toMatchObject({ status: 0 });
  edit('astro.config.mjs', (text) => text.replace(/import directify.*|directify\(\),/g, ''));
  expect((await buildAndServe(cwd)).pages).toEqual(before.pages);
  expect(before.pages[3]).toContain('Nothing matches &lt;b&gt;.');
});

test('check finds a misspelt property of a loop variable in the example, and nothing else', async () => {
  const { cwd, edit } = copyExample();
  edit('src/pages/search.astro', (text) => text.replace('service.uptime', 'service.uptmie'));
  const { stdout } = await cli(['check'], cwd);
  expect(stdout.match(/^error: \S+ \S+ \S+/gm)).toEqual([
    "error: src/pages/search.astro:17:86: Property 'uptmie'",
  ]);
});
