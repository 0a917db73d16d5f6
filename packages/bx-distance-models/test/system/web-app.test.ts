import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Alignment, nameClusters } from 'bx-distance-models';
import { clustersToCsv } from 'bx-distance-models/tables';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { simulateOutbreak } from '../../../../examples/bx-distance-models/src/outbreak.ts';
import { writePieces } from '../../bench/jobs.ts';
import { outbreak, virus } from '../../bench/outbreak.ts';
import { cli } from '../support/cli.ts';
import { seededRandom, named, toFasta } from '../support/data.ts';
import {
  choose,
  download,
  heading,
  open,
  openSequences,
  photograph,
  shows,
} from '../support/web-app.ts';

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

test('opens on a simulated outbreak, beside a calculator', async () => {
  const page = await open();
  await shows(
    page,
    'Clusters',
    `${simulateOutbreak(240).chains.filter((ids) => ids.length > 1).length}`,
  );
  await photograph(page, 'app', { x: 0, y: 0, width: 1320, height: 1470 });
  await page.getByLabel('First sequence').fill('>pasted\nATCG\nATCG');
  await page.getByLabel('Second sequence').fill('ATCGATCC');
  await shows(page, 'TN93', '0.139');
  await page.getByLabel('Second sequence').fill('ATCZ');
  expect(await page.getByRole('alert').textContent()).toContain('"Z" at position 4');
});

test('the built app links to the licences of the page, the worker and the wasm', async () => {
  const page = await open();
  const href = await page.getByRole('link', { name: 'Licences' }).evaluate((link) => link.href);
  const notices = await (await fetch(href)).text();
  for (const name of [
    'react',
    'react-dom',
    'd3-force',
    'd3-quadtree',
    'fzstd',
    'bz2',
    'xz-decompress',
  ]) {
    expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
  }
  expect(notices).toMatch(/Copyright .*Meta Platforms[^]*## flate2/);
});

const gene = seededRandom(1).bases(600);
const far = gene.replace(/(.{19})./g, '$1A');
const trio = toFasta(named({ a: gene, b: gene, c: far }));

test('a bad file is explained without flags, and the settings still act on the file on show', async () => {
  const page = await open();
  await drop(page, 'bad.fasta', '>a\nACGT\n>b\nACG\n');
  const message = await page.getByRole('alert').textContent();
  expect(message).toContain('record 2, line 3');
  expect(message).not.toMatch(/--|truncate/);
  await page.getByLabel('Distance', { exact: true }).selectOption('snps');
  await page.locator('.threshold', { hasText: 'SNPs' }).waitFor();
});

test('ids stay text on the page and in downloads', async () => {
  const page = await open();
  await drop(page, 'names.fasta', '><b>x</b>\nACGT\n>=1+1, "y"\nACGT\n');
  await heading(page, 'names.fasta');
  expect(await download(page, 'Download links')).toBe(
    `ID1,ID2,Distance\n<b>x</b>,"'=1+1, ""y""",0\n`,
  );
  expect(await page.locator('.members').textContent()).toContain('<b>x</b>');
});

test('a failed sample is listed, joins nothing, and can be left out', async () => {
  const page = await open();
  await openSequences(page, 'poor.fasta', `${trio}>blank\n${'N'.repeat(600)}\n`);
  await shows(page, 'Largest cluster', '2');
  expect(await page.getByRole('list', { name: 'Poor samples' }).textContent()).toBe('blank 0%');
  await page.getByRole('button', { name: 'Leave them out' }).click();
  await shows(page, 'Samples', '3');
});

test('it opens other formats and compressions, and aligns what is unaligned', async () => {
  const page = await open();
  for (const program of ['gzip', 'xz', 'zstd', 'bzip2']) {
    const pack = (input) => execFileSync(program, ['-c'], { input });
    const packed = Buffer.concat([pack(`3 600\na ${gene}\n`), pack(`b ${gene}\nc ${far}\n`)]);
    await openSequences(page, `${program}.phy`, packed);
    await shows(page, 'In a cluster', '2 (67%)');
    await choose(page, 'Open samples', 'cut', packed.subarray(0, -9));
    expect(await page.getByRole('alert').textContent()).toContain(`${program} data is damaged`);
  }
  await choose(page, 'Open samples', 'raw.fasta', `${trio}>d\n${gene.slice(50)}\n`);
  await choose(page, 'Align to a reference', 'ref.fasta', `>ref\n${gene}\n`);
  await shows(page, 'In a cluster', '3 (75%)');
});

test('a case table colours the network and gives a curve, and pictures are saved as SVG', async () => {
  const page = await open();
  await openSequences(page, 'trio.fasta', trio);
  const table = 'Ward;Sample;Onset\r\nSüd <1>;b;03.02.2024\r\nNord;a;05.02.2024\r\n;;\r\n';
  await choose(page, 'Case table', 'cases.csv', Buffer.from(table, 'latin1'));
  await page.getByText('It lacks c.').waitFor();
  await page.getByLabel('Dates are written').selectOption('day first');
  const curve = page.getByRole('region', { name: 'Epidemic curve' });
  expect(await curve.locator('title').allTextContents()).toEqual([
    '2024-02-03, Süd <1>: 1',
    '2024-02-05, Nord: 1',
  ]);
  const svg = await download(page, 'Save SVG', page.getByRole('region', { name: 'Network' }));
  const fills = await page.evaluate((svg) => {
    const picture = new DOMParser().parseFromString(svg, 'image/svg+xml');
    return [...picture.querySelectorAll('circle')].map((node) => [
      node.textContent,
      node.getAttribute('fill'),
    ]);
  }, svg);
  expect(fills).toEqual([
    ['a: Nord', '#e69f00'],
    ['b: Süd <1>', '#0072b2'],
  ]);
});

test('a case table may have a title, and ids and values in either case', async () => {
  const page = await open();
  await openSequences(page, 'trio.fasta', trio);
  const table =
    'Line list,,\n,,\nSample,Onset,Ward\nA,2024-02-03,North\nb,2024-02-05,north\nC,,South\n';
  await choose(page, 'Case table', 'cases.csv', table);
  const curve = page.getByRole('region', { name: 'Epidemic curve' });
  await expect
    .poll(() => curve.locator('title').allTextContents(), { timeout: 60_000 })
    .toEqual(['2024-02-03, North: 1', '2024-02-05, North: 1']);
});

test("the tree is the library's, is drawn from its midpoint, and names a pair that stops it", async () => {
  const page = await open();
  await openSequences(page, 'trio.fasta', trio);
  const panel = page.getByRole('region', { name: 'Tree' });
  for (const method of ['upgma', 'nj']) {
    await panel.getByLabel('Method').selectOption(method);
    const tree = await Alignment.parse(trio).tree({
      metric: 'tn93',
      method,
      root: method === 'nj' ? 'midpoint' : undefined,
    });
    expect(await download(page, 'Download Newick')).toBe(`${tree.toNewick()}\n`);
  }
  const svg = await download(page, 'Save SVG', panel);
  const tips = [...svg.matchAll(/translate\((\S+) \S+\)"><circle[^>]*><title>(\w)/g)];
  expect(tips.map(([, , id]) => id).sort()).toEqual(['a', 'b', 'c']);
  expect(new Set(tips.map(([, x]) => x)).size).toBe(1);

  await openSequences(page, 'poor.fasta', `${trio}>blank\n${'-'.repeat(600)}\n`);
  await panel.getByText('"a" and "blank" is NaN').waitFor();
});

test('clusters keep the names of a previous run', async () => {
  const page = await open();
  await openSequences(page, 'trio.fasta', trio);
  await choose(page, 'Previous clusters', 'last.csv', 'ID,Cluster,Size\nc,1,1\na,7,1\n');
  await heading(page, 'Network of cluster 7');
  expect(await download(page, 'Download clusters')).toBe(
    'ID,Cluster,Size,Added,MergedFrom\na,7,2,no,\nb,7,2,yes,\nc,1,1,no,\n',
  );
});

test("over four weeks, the app saves the command's list and shows the changes of its summary", async () => {
  const records = simulateOutbreak(240).fasta.split(/(?=>)/);
  const flags = '-m tn93 -a resolve -g 0.015 --min-overlap 500 -t 0.006 --summary week.json';
  using folder = tempDir();
  const read = (name) => readFileSync(join(folder.path, name), 'utf8');
  const page = await open();
  const files = [];
  for (const week of [0, 1, 2, 3]) {
    const name = `week${week + 1}.fasta`;
    const fasta = records.filter((_, index) => index % 4 === 3 - week).join('');
    folder.write({ [name]: fasta });
    files.push(name);
    await choose(page, week === 0 ? 'Open samples' : 'Add samples', name, fasta);
    await heading(page, files.join(' + '));
    await page.getByLabel('Link at or below').fill('0.006');
    if (week > 0) await choose(page, 'Previous clusters', `list${week}.csv`, read('last.csv'));
    const previous = week > 0 ? ' --previous last.csv' : '';
    await cli(`clusters ${files.join(' ')} ${flags}${previous} -o last.csv`, { cwd: folder.path });
    const [summary] = JSON.parse(read('week.json')).thresholds;
    await shows(page, 'Clusters', `${summary.clusters}`);
    for (const kind of week > 0 ? ['new', 'grew', 'merged'] : []) {
      await page.getByText(`names from list${week}.csv`).waitFor();
      await shows(page, kind, `${summary[kind].length} ${kind}`);
      expect(await page.locator(`.clusters mark.${kind}`).count()).toBe(summary[kind].length);
    }
    expect(await download(page, 'Download clusters')).toBe(read('last.csv'));
    await photograph(page, `week${week + 1}`, { x: 0, y: 0, width: 1320, height: 1400 });
  }
});

test('previous clusters of other samples are warned of, and can be removed', async () => {
  const page = await open();
  await choose(page, 'Previous clusters', 'last.csv', 'ID,Cluster,Size\nx,1,1\n');
  await page.getByText("None of the previous run's ids").waitFor();
  expect(await page.getByText('keep their names').count()).toBe(0);
  await page.getByRole('button', { name: 'Remove last.csv' }).click();
  expect(await download(page, 'Download clusters')).toMatch(/^ID,Cluster,Size\n/);
});

test("a mask is not applied to one sample's columns", async () => {
  const page = await open();
  await choose(page, 'Open samples', 'raw.fasta', `${trio}>d\n${gene.slice(50)}\n`);
  await page.getByRole('button', { name: 'Align to its most complete' }).click();
  await heading(page, 'raw.fasta');
  await choose(page, 'Mask', 'mask.bed', 'ref\t0\t10\n');
  expect(await page.getByRole('alert').textContent()).toContain('positions of its reference');
});

test('dates such as 20170615 give a curve', async () => {
  const page = await open();
  await openSequences(page, 'trio.fasta', trio);
  await choose(page, 'Case table', 'cases.csv', 'id,diagnosed\na,20170615\nb,20170617\n');
  const curve = page.getByRole('region', { name: 'Epidemic curve' });
  await curve.waitFor();
  expect((await curve.locator('title').allTextContents()).join()).toMatch(/2017-06-15.*2017-06-17/);
});

test('protein gets no button, N is warned of, and variable sites open with SNPs', async () => {
  const page = await open();
  await choose(page, 'Open samples', 'protein.fasta', '>a\nMKLFEAQTIP\n>b\nMKIPQAETLF\n');
  expect(await page.getByRole('alert').textContent()).toMatch(/like protein.*compared\.$/);
  await openSequences(page, 'n.fasta', `${trio}>n\n${gene.slice(0, -20)}${'N'.repeat(20)}\n`);
  await page.getByText('can lose its links').waitFor();
  await openSequences(
    page,
    'core.aln',
    toFasta(named({ ref: 'AC'.repeat(20), a: 'GT'.repeat(20) })),
  );
  await page.getByText('have only variable sites, so the app began with SNPs').waitFor();
  expect(await page.locator('.warning').count()).toBe(0);
});

test("at 10,000 sequences, the slider gives the library's clusters", async () => {
  const { fasta, caseTable } = simulateOutbreak(10_000);
  const page = await open();
  await openSequences(page, 'large.fasta', fasta);
  await choose(page, 'Case table', 'cases.csv', caseTable);
  await photograph(page, 'large');
  const options = { metric: 'tn93', ambiguity: 'resolve', maxAmbiguity: 0.015, minOverlap: 500 };
  for (const threshold of [0.005, 0.02]) {
    const clusters = await Alignment.fromFasta(fasta).clusters({ ...options, threshold });
    await page.getByRole('slider').fill(`${threshold}`);
    await shows(
      page,
      'Clusters',
      clusters.filter((ids) => ids.length > 1).length.toLocaleString('en-US'),
    );
    expect(
      (await download(page, 'Download clusters')) === clustersToCsv(nameClusters(clusters)),
    ).toBe(true);
  }
  await page.getByLabel('Tips').selectOption('all');
  await expect.poll(() => page.locator('.tree circle').count(), { timeout: 200_000 }).toBe(10_000);
  await photograph(page, 'large-tree');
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
  // Pass the code as text, because Vitest rewrites `import()`.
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

test('it opens 50,000 virus genomes, and saves the clusters of the command', async () => {
  using folder = tempDir();
  const path = join(folder.path, 'genomes.fasta');
  writePieces(path, outbreak({ ...virus, count: 50_000 }));
  const page = await open();
  page.setDefaultTimeout(240_000);
  await page.getByLabel('Open samples').setInputFiles(path);
  await heading(page, 'genomes.fasta');
  await shows(page, 'Samples', '50,000');
  const saved = await download(page, 'Download clusters');
  const { stdout } = await cli('clusters genomes.fasta -m snps -t 2', { cwd: folder.path });
  expect(saved === stdout).toBe(true);
  await photograph(page, 'genomes');
});

test('a dropped table is opened as alleles or as cases, by its content', async () => {
  const page = await open();
  await drop(page, 'alleles.tsv', 'FILE\tabc\tbgl\tcat\na\t1\t2\t3\nb\t1\tINF-4\tLNF\n');
  await heading(page, 'alleles.tsv');
  await page.locator('.threshold', { hasText: 'alleles' }).waitFor();
  expect(await download(page, 'Download links')).toBe('ID1,ID2,Distance\na,b,1\n');
  await drop(page, 'cases.tsv', 'id\tward\na\tNorth\nb\tSouth\n');
  await page.getByRole('cell', { name: 'South' }).waitFor();
  await choose(page, 'Open samples', 'snps.tsv', '\ta\tb\na\t0\t1\nb\t1\t0\n');
  expect(await page.getByRole('alert').textContent()).toContain('table of distances');
});
