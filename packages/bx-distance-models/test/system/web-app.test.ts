import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Alignment } from 'bx-distance-models';
import { simulateOutbreak } from '../../../../examples/bx-distance-models/src/outbreak.ts';
import { launchBrowser } from '../../../../scripts/testing/browser.ts';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { freePort, run, startServer } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';

const cwd = join(root, 'examples/bx-distance-models-web');
const vite = join(cwd, 'node_modules/.bin/vite');
const site = tempDir();
let server, browser, url;

beforeAll(async () => {
  const port = await freePort();
  await run(vite, ['build', '--outDir', site.path], { cwd });
  const args = ['preview', '--outDir', site.path, '--host', '127.0.0.1', '--port', `${port}`];
  server = await startServer(vite, args, { cwd, port });
  browser = await launchBrowser();
  url = `http://127.0.0.1:${port}/`;
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
  site.remove();
});

const heading = (page, name) => page.getByRole('heading', { name }).waitFor();
const shows = (page, name, value) =>
  expect.poll(() => page.getByTestId(name).textContent(), { timeout: 60_000 }).toBe(value);

async function open() {
  const page = await browser.newPage({ viewport: { width: 1320, height: 1000 } });
  page.setDefaultTimeout(240_000);
  await page.goto(url);
  await heading(page, 'Simulated outbreak');
  return page;
}

/** Set SCREENSHOTS to a folder to keep them. */
async function photograph(page, name) {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

async function download(page, name) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name }).click(),
  ]);
  return readFileSync(await file.path(), 'utf8')
    .trim()
    .split('\n')
    .slice(1);
}

test('opens on a simulated outbreak, beside a calculator', async () => {
  const page = await open();
  await shows(
    page,
    'Clusters',
    `${simulateOutbreak(240).chains.filter((ids) => ids.length > 1).length}`,
  );
  await photograph(page, 'bx-distance-models-app');
  await page.getByLabel('First sequence').fill('>pasted\nATCG\nATCG');
  await page.getByLabel('Second sequence').fill('ATCGATCC');
  await shows(page, 'TN93', '0.139');
  await page.getByLabel('Second sequence').fill('ATCZ');
  expect(await page.getByRole('alert').textContent()).toContain('"Z" at position 4');
});

test('explains a bad file, and keeps ids as text on the page and in downloads', async () => {
  const page = await open();
  await drop(page, 'bad.fasta', '>a\nACGT\n>b\nACG\n');
  expect(await page.getByRole('alert').textContent()).toContain('record 2, line 3');
  await drop(page, 'names.fasta', '><b>x</b>\nACGT\n>=1+1, "y"\nACGT\n>apart\n----\n');
  await heading(page, 'names.fasta');
  expect(await page.locator('summary').textContent()).toContain('<b>x</b>');
  expect(await download(page, 'Download links')).toEqual([`"<b>x</b>","'=1+1, ""y""",0`]);
});

test('stays responsive at 10,000 sequences, and its slider gives the clusters of the library', async () => {
  const { fasta } = simulateOutbreak(10_000);
  const page = await open();
  await drop(page, 'large.fasta', fasta);
  await page.getByRole('progressbar').waitFor();
  await page.getByLabel('Second sequence').fill('CCTT');
  await shows(page, 'SNPs', '1');
  expect(await page.getByRole('progressbar').count()).toBe(1);

  await heading(page, 'large.fasta');
  await photograph(page, 'large');
  const alignment = Alignment.fromFasta(fasta);
  const canonical = (clusters) => clusters.map((ids) => ids.toSorted().join()).sort();
  for (const threshold of [0.005, 0.03]) {
    const clusters = await alignment.clusters({ metric: 'tn93', threshold });
    await page.getByRole('slider').fill(`${threshold}`);
    await shows(
      page,
      'Clusters',
      clusters.filter((ids) => ids.length > 1).length.toLocaleString('en-US'),
    );
    const rows = (await download(page, 'Download clusters')).map((line) => JSON.parse(`[${line}]`));
    const groups = [...Map.groupBy(rows, ([, cluster]) => cluster).values()];
    expect(canonical(groups.map((group) => group.map(([id]) => id)))).toEqual(canonical(clusters));
  }
});

test('the library runs workers on a page with no bundler and no cross-origin isolation', async () => {
  const { fasta } = simulateOutbreak(300);
  const page = await open();
  const dist = join(import.meta.dirname, '../../dist');
  await page.route('**/library/*', (route) =>
    route.fulfill({ path: join(dist, route.request().url().split('/').at(-1)) }),
  );
  const workers = [];
  page.on('worker', (worker) => workers.push(worker));
  // As text, because vitest rewrites `import()`.
  const result = await page.evaluate(`import('/library/index.js').then(async ({ Alignment }) => {
    const gzip = new Blob([${JSON.stringify(fasta)}]).stream().pipeThrough(new CompressionStream('gzip'));
    const alignment = await Alignment.fromStream(gzip);
    const matrix = async (threads) => (await alignment.matrix({ metric: 'tn93', threads })).join();
    return [crossOriginIsolated, await matrix(1), await matrix(3)];
  })`);
  const expected = (await Alignment.fromFasta(fasta).matrix({ metric: 'tn93' })).join();
  expect(result).toEqual([false, expected, expected]);
  expect(workers).toHaveLength(3);
});
