import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { outsideData } from '../../../../../scripts/workspace.ts';
import { cli } from '../../support/cli.ts';

const cwd = join(outsideData, 'bacteria');

/** Without the corner, in which each tool writes its own name. */
function answer(name) {
  const bytes = readFileSync(join(cwd, name));
  return (name.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString().replace(/^[^\t]*/, '');
}

test.each([
  ['tb.vcf.gz', 'tb.snps.tsv.gz'],
  ['chewie.tab', 'chewie.distances.tsv'],
  ['listeria.alleles.tsv.gz --min-coverage 0.95', 'listeria.distances.tsv.gz'],
])('the matrix of %s is %s', async (input, expected) => {
  const { status, stdout } = await cli(`matrix ${input} --strict`, { cwd });
  expect([status, stdout === answer(expected)]).toEqual([0, true]);
});

test("Listeria's clusters are the same from its alleles and from its published matrix", async () => {
  const { stdout } = await cli('clusters listeria.distances.tsv.gz -t 4,7,15 --strict', { cwd });
  const line = 'clusters listeria.alleles.tsv.gz --min-coverage 0.95 -t 4,7,15 --strict';
  expect((await cli(line, { cwd })).stdout).toBe(stdout);
  expect(stdout.split('\n')).toHaveLength(863);
});

test("snippy's mask leaves out the differences that lie in its ranges", async () => {
  const ranges = readFileSync(join(cwd, 'tb.mask.bed'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  const differences = async (flags) =>
    JSON.parse((await cli(`differences tb.vcf.gz G22565 G22567 -f json${flags}`, { cwd })).stdout);
  const all = await differences('');
  const outside = all.filter(
    ({ position }) => !ranges.some(([, from, to]) => from < position && position <= to),
  );
  expect([all.length, outside.length < all.length]).toEqual([71, true]);
  expect(await differences(' --mask tb.mask.bed')).toEqual(outside);
});
