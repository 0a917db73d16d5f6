import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { outsideData } from '../../../../../scripts/workspace.ts';
import { cli } from '../../support/cli.ts';
import { choose, download, open, openSequences, photograph } from '../../support/web-app.ts';

const hiv = '-m tn93 -a resolve -g 0.015 --min-overlap 500 -t 0.015';

test.each([
  ['sars-cov-2', '-m snps -t 2'],
  ['hiv1-pol', hiv],
  ['hiv1-pol-ragged', hiv],
])(
  "the app picks the usual settings for %s, and saves the command's clusters",
  async (name, flags) => {
    const input = readFileSync(join(outsideData, 'outbreaks', `${name}.fasta.gz`));
    const page = await open();
    await openSequences(page, `${name}.fasta.gz`, input);
    await photograph(page, name);
    expect(await download(page, 'Download clusters')).toBe(
      (await cli(`clusters ${flags}`, { input })).stdout,
    );
  },
);

test.each([
  ['listeria.alleles.tsv.gz', '-t 7'],
  ['tb.vcf.gz', '-t 12'],
  ['tb.core.aln.gz', '-m snps -t 12'],
])("the app opens %s with no warning, and saves the command's clusters", async (name, flags) => {
  const cwd = join(outsideData, 'bacteria');
  const read = (file) => readFileSync(join(cwd, file));
  const page = await open();
  await openSequences(page, name, read(name));
  expect(await download(page, 'Download clusters')).toBe(
    (await cli(`clusters ${name} ${flags}`, { cwd })).stdout,
  );
  expect(await page.locator('.warning').allTextContents()).toEqual([]);
  if (name.startsWith('tb')) await choose(page, 'Case table', 'tb.cases.tsv', read('tb.cases.tsv'));
  if (name === 'tb.vcf.gz') {
    await choose(page, 'Mask', 'tb.mask.bed', read('tb.mask.bed'));
    await page.getByText('taken to be the same chromosome').waitFor();
    const masked = await cli(`clusters ${name} ${flags} --mask tb.mask.bed`, { cwd });
    expect(await download(page, 'Download clusters')).toBe(masked.stdout);
  }
  await photograph(page, name);
});
