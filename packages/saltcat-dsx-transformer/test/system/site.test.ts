import { cpSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../../scripts/testing/browser.ts';
import { freePort, run, startServer } from '../../../../scripts/testing/process.ts';
import { readAll } from '../support/canary.ts';
import { PATIENT, visit } from '../support/page.ts';
import { packageRoot, project } from '../support/project.ts';
import type { Project } from '../support/project.ts';

const CANARY = /server-only|findAccount|getHours|readdirSync/;
const browser = await launchBrowser();
afterAll(() => browser.close());

function copyExample(): Project {
  const site = project();
  const filter = (path: string) => !['node_modules', 'dist'].includes(basename(path));
  cpSync(join(packageRoot, '../../examples/saltcat-dsx-transformer'), site.path, {
    recursive: true,
    filter,
  });
  return site;
}

async function open(site: Project, ...args: string[]) {
  const port = await freePort();
  const server = await startServer(process.execPath, args, {
    cwd: site.path,
    port,
    env: { PORT: String(port) },
  });
  onTestFinished(() => server.stop());
  const url = `http://127.0.0.1:${port}/`;
  const tab = await visit(browser, url);
  const { page, text, fetches } = tab;

  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto(url);
  expect(await plain.locator('nav, h1, button').allTextContents()).toEqual([
    'HomePhases',
    expect.stringMatching(/^Good \w+, Ada$/),
    'Count: 0',
  ]);
  await plain.close();

  // Hydrated: the counter counts, with no fetch.
  await page.waitForFunction(() => Object.keys(document.querySelector('button')!).length > 0);
  await page.click('button');
  await expect.poll(text('button'), PATIENT).toBe('Count: 1');
  expect(fetches).toEqual([]);

  await page.selectOption('select', 'grace');
  await expect.poll(text('h1'), PATIENT).toContain('Grace');
  await page.click('button');
  await expect.poll(text('button'), PATIENT).toBe('Count: 2');
  expect(fetches.map((body) => JSON.parse(body).props)).toEqual([[{ name: 1 }, 'grace']]);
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

test('in Vite dev it does the same, and hot-updates on each kind of edit with its state kept', async () => {
  const site = copyExample();
  const { text, complaints, navigations, everything } = await open(site, 'dev.js');
  const edit = (name: string, from: string, to: string) =>
    site.write({ [name]: readFileSync(site.file(name), 'utf8').replace(from, to) });

  edit('pages/01-home.md', '# Home', '# Start');
  await expect.poll(text('nav'), PATIENT).toBe('StartPhases');
  site.write({ 'pages/03-new.md': '# New\n\nText' });
  await expect.poll(text('nav'), PATIENT).toBe('StartPhasesNew');
  rmSync(site.file('pages/02-phases.md'));
  await expect.poll(text('nav'), PATIENT).toBe('StartNew');
  edit('src/App.dsx', '</main>', '<hr /></main>');
  await expect.poll(text('hr'), PATIENT).toBe('');
  edit('src/Greeting.dsx', '{greeting},', '{#server 6 * 7} {greeting},');
  await expect.poll(text('h1'), PATIENT).toMatch(/^42 Good \w+, Grace$/);
  edit('src/accounts.ts', "'Grace'", "'Grace Hopper'");
  await expect.poll(text('h1'), PATIENT).toContain('Grace Hopper');

  expect([await text('button')(), navigations.count, complaints]).toEqual(['Count: 2', 1, []]);
  expect(CANARY.exec(await everything())).toBeNull();
});
