import { cpSync, readFileSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../../scripts/testing/browser.ts';
import { freePort, run, startServer } from '../../../../scripts/testing/process.ts';
import { readAll } from '../support/canary.ts';
import { PATIENT, visit } from '../support/page.ts';
import { createProject, packageRoot } from '../support/project.ts';

const CANARY = /from notes|into notes|scrypt|DatabaseSync|timingSafeEqual/;
const VITE = join(packageRoot, 'node_modules/vite/bin/vite.js');
const browser = await launchBrowser();
const app = createProject();
afterAll(async () => {
  await browser.close();
  app.remove();
});

beforeAll(async () => {
  const filter = (path: string) => !['node_modules', 'dist', '.data'].includes(basename(path));
  cpSync(join(packageRoot, '../../examples/saltcat-dsx-transformer'), app.path, {
    recursive: true,
    filter,
  });
  app.write({ '.npmrc': '# private key', 'tls.key': 'private key' });
  await run(process.execPath, [VITE, 'build', '--sourcemap'], { cwd: app.path });
});

/** Runs in the page. Records each state in which the note's place is empty, or shows another note's title. */
function watchFrames() {
  globalThis.faults = [];
  new MutationObserver(() => {
    const visible = [...document.querySelectorAll('main > *')].filter((each) =>
      each.checkVisibility(),
    );
    const form = visible.find((each) => each.querySelector('h2'));
    if (visible.length < 5 && !document.querySelector('ul:empty')) globalThis.faults.push('blank');
    if (!form) return;
    const id = form.querySelector('h2').textContent.replace('Note ', '');
    const link = document.querySelector(`a[href="/notes/${id}"]`);
    if (link?.textContent !== form.elements.title.defaultValue) {
      globalThis.faults.push(`wrong ${id}`);
    }
  }).observe(document.body, {
    subtree: true,
    childList: true,
    characterData: true,
    attributes: true,
  });
}

const isHydrated = () => Object.keys(document.querySelector('form') ?? {}).length > 0;

test.each([
  ['dev', (port) => [VITE, '--host', '127.0.0.1', '--port', port]],
  ['preview', (port) => [VITE, 'preview', '--host', '127.0.0.1', '--port', port]],
  ['production', () => ['dist/server/server.js']],
])('in %s, a user logs in, adds, edits, navigates, goes back and logs out', async (mode, args) => {
  const port = await freePort();
  const env = { PORT: String(port), NOTES_DB: `.data/${mode}.db` };
  const server = await startServer(process.execPath, args(String(port)), {
    cwd: app.path,
    port,
    env,
  });
  onTestFinished(() => server.stop());
  const url = `http://127.0.0.1:${port}`;
  const { page, text, fetches, complaints, everything } = await visit(browser, `${url}/notes/1`);
  const title = page.getByLabel('Title');
  const press = (name) => page.getByRole('button', { name }).click();

  expect(page.url()).toBe(`${url}/login`);
  await page.waitForFunction(isHydrated);
  await press('Log in');
  await expect.poll(text('[role=alert]'), PATIENT).toBe('Enter a name.');
  await page.getByLabel('Name').fill('Ada');
  await page.getByLabel('Password').fill('analytical');
  await press('Log in');
  await page.waitForURL(`${url}/`);
  await page.waitForFunction(isHydrated);
  await page.evaluate(watchFrames);
  // Slow answers leave time for a wrong frame to show.
  await page.route('**/_dsx', (route) => setTimeout(() => void route.continue(), 150));

  fetches.length = 0;
  for (const [note, list] of [
    ['tea', 'tea'],
    ['milk', 'teamilk'],
  ]) {
    await page.getByLabel('New note').fill(note);
    await press('Add');
    await expect.poll(text('ul'), PATIENT).toBe(list);
    await expect.poll(() => page.getByLabel('New note').inputValue(), PATIENT).toBe('');
  }
  expect(fetches).toHaveLength(2);

  await page.click('text=tea');
  await expect.poll(() => title.inputValue(), PATIENT).toBe('tea');
  await page.click('text=milk');
  await expect.poll(() => title.inputValue(), PATIENT).toBe('milk');
  fetches.length = 0;
  await title.fill(' oat milk ');
  await press('Save');
  await expect.poll(() => title.inputValue(), PATIENT).toBe('oat milk');
  expect([await text('ul')(), fetches.length]).toEqual(['teaoat milk', 1]);

  await page.goBack();
  await expect.poll(() => title.inputValue(), PATIENT).toBe('tea');
  await press('Delete');
  await expect.poll(text('main > p'), PATIENT).toBe('There is no such note.');
  await page.goForward();
  await expect.poll(() => title.inputValue(), PATIENT).toBe('oat milk');
  expect(await page.evaluate(() => globalThis.faults)).toEqual([]);

  fetches.length = 0;
  await page.reload();
  await page.waitForFunction(() => Object.keys(document.querySelector('h2') ?? {}).length > 0);
  expect([await title.inputValue(), fetches]).toEqual(['oat milk', []]);

  if (mode === 'dev') {
    await title.fill('half typed');
    const source = readFileSync(app.file('src/Note.dsx'), 'utf8');
    // In one step, so that Vite cannot read half of it.
    app.write({ 'node_modules/edited': source.replace('>Save<', '>Keep<') });
    renameSync(app.file('node_modules/edited'), app.file('src/Note.dsx'));
    await press('Keep');
    await expect.poll(text('ul'), PATIENT).toBe('half typed');
  }

  await press('Log out');
  await page.waitForURL(`${url}/login`);
  await page.goBack();
  await expect.poll(() => text('h1')().catch(() => ''), PATIENT).toBe('Log in');
  expect(complaints).toEqual([]);

  let sent = await everything();

  // A failed action shows the error boundary, and not a blank page.
  await page.route('**/_dsx', (route) => route.fulfill({ status: 500 }));
  await page.waitForFunction(isHydrated);
  await press('Log in');
  await expect.poll(text('[role=alert]'), PATIENT).toBe('Something went wrong.');

  for (const path of [
    'src/db.server.ts',
    'src/server.tsx',
    'src/Note.dsx',
    env.NOTES_DB,
    '.npmrc',
    'tls.key',
    'dist/server/app.js',
  ]) {
    sent += await (await fetch(`${url}/${path}`)).text();
  }
  expect(/create table|findUser|private key/i.exec(sent)).toBeNull();
  expect(CANARY.exec(sent + readAll(app.file('dist/client')))).toBeNull();
  expect(readAll(app.file('dist/server'))).toMatch(CANARY);
});

test('a list of 100 rows with server code takes at most three requests', async () => {
  const rows = createProject({
    'Row.dsx': '<li>{#server props.n * 2}</li>',
    'List.dsx': `import Row from './Row.dsx';
<#server>const all = Array.from({ length: 100 }, (_, n) => n)</#server>
<ul>{all.map((n) => <Row key={n} n={n} />)}</ul>`,
    'main.jsx': `import { Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { configureClient } from 'saltcat-dsx-transformer/client';
import List from './List.dsx';
configureClient({ suspense: location.search === '?suspense' });
createRoot(document.getElementById('root')).render(<Suspense fallback="Loading"><List /></Suspense>);`,
    'index.html':
      '<link rel="icon" href="data:,"><div id="root"></div><script type="module" src="/main.jsx"></script>',
    'server.js':
      "import { createApp } from 'saltcat-dsx-transformer/server'; export default createApp();",
    'vite.config.js': `import { dsxPlugin } from 'saltcat-dsx-transformer/vite';
export default { base: '/app/', plugins: [dsxPlugin({ server: './server.js' })] };`,
  });
  onTestFinished(rows.remove);
  await run(process.execPath, [VITE, 'build'], { cwd: rows.path });
  const port = await freePort();
  const server = await startServer(process.execPath, ['dist/server/server.js'], {
    cwd: rows.path,
    port,
    env: { PORT: String(port) },
  });
  onTestFinished(() => server.stop());
  for (const search of ['', '?suspense']) {
    const { text, fetches, complaints } = await visit(
      browser,
      `http://127.0.0.1:${port}/app/${search}`,
    );
    await expect.poll(text('li:nth-child(100)'), PATIENT).toBe('198');
    expect([fetches.length <= 3, complaints]).toEqual([true, []]);
  }
});
