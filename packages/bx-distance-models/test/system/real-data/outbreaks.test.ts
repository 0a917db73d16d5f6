import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Alignment } from 'bx-distance-models';
import { outsideData } from '../../../../../scripts/workspace.ts';

const hiv = { metric: 'tn93', ambiguity: 'resolve', threshold: 0.015 };

/** A file's own alignment, and ours of its sequences without gaps, to the first of them. */
async function realign(name) {
  const text = gunzipSync(
    readFileSync(join(outsideData, 'outbreaks', `${name}.fasta.gz`)),
  ).toString();
  const unaligned = text.replace(/^[^>].*/gm, (line) => line.replaceAll('-', ''));
  const { alignment } = await Alignment.align(unaligned, {
    reference: `>${unaligned.split('>')[1]}`,
  });
  return { shipped: Alignment.parse(text), ours: alignment };
}

test.each([
  ['sars-cov-2', { metric: 'snps', threshold: 2 }],
  ['hiv1-pol', hiv],
])('%s gives no warning, and the same clusters once realigned', async (name, options) => {
  const { shipped, ours } = await realign(name);
  expect([shipped.warnings, ours.warnings]).toEqual([[], []]);
  expect(await ours.clusters(options)).toEqual(await shipped.clusters(options));
});

test('the ragged file keeps its links as well as with mafft, and its empty samples are named', async () => {
  const { shipped, ours } = await realign('hiv1-pol-ragged');
  expect(shipped.warnings).toMatchObject([{ code: 'LOW_COVERAGE', ids: { length: 4 } }]);
  expect(ours.warnings).toMatchObject([{ code: 'NOT_PLACED', ids: shipped.warnings[0].ids }]);
  const linksOf = async (alignment) =>
    new Set(
      await Array.fromAsync(alignment.links(hiv), ({ source, target }) => `${source} ${target}`),
    );
  const [before, after] = [await linksOf(shipped.select(ours.ids)), await linksOf(ours)];
  expect(before.size).toBe(375);
  // mafft 7.505 with --6merpair --addfragments --keeplength loses 2 links and adds 18.
  expect(before.difference(after).size).toBeLessThanOrEqual(2);
  expect(after.difference(before).size).toBeLessThanOrEqual(18);
});
