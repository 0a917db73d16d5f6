import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { race } from '../../../scripts/bench/measure.ts';
import { links, read, save } from './jobs.ts';
import { startApe, startHammingdist } from './peers.ts';
import { speedRow } from './report.ts';
import type { Row } from './report.ts';
import { genes, genomes } from './simulate.ts';
import type { Shape } from './simulate.ts';

async function* againstPeers(
  folder: string,
  name: string,
  shape: Shape,
  threshold: number,
): AsyncGenerator<Row> {
  using hammingdist = await startHammingdist();
  using ape = await startApe();
  const [path, out] = [await save(folder, shape), join(folder, 'peer.bin')];
  // hammingdist does not accept ambiguity codes. It skips gaps, so replace the codes with gaps.
  const masked = `${path}.masked`;
  await writeFile(masked, readFileSync(path, 'latin1').replace(/[RYKMSWN]/g, '-'));
  const matrix = (metric: 'snps' | 'tn93'): Promise<Float64Array> =>
    read(path).matrix({ metric, threads: 1 });

  await hammingdist.run(masked, out);
  const [snps, lowerTriangle] = [await matrix('snps'), readFileSync(out)];
  for (let i = 0, pair = 0; i < shape.count; i++) {
    for (let j = i + 1; j < shape.count; j++) {
      assert.equal(snps[pair++], lowerTriangle[(j * (j - 1)) / 2 + i]);
    }
  }
  const slow = await race(
    { tn93: () => matrix('tn93'), ape: () => ape.run(path, out) },
    { rounds: 1, warmup: 0 },
  );
  const [tn93, apes] = [
    await matrix('tn93'),
    new Float64Array(new Uint8Array(readFileSync(out)).buffer),
  ];
  // On a whole file, ape takes base frequencies from all sequences, not from the pair.
  assert(tn93.every((distance, pair) => Math.abs(distance - apes[pair]!) <= 2e-3 * distance));
  const resolved = await read(path).matrix({ metric: 'tn93', ambiguity: 'resolve' });
  const close = [...resolved.filter((distance) => distance <= threshold)];
  assert(close.length > 0);
  assert.deepEqual(await links(readFileSync(path), threshold), close);

  const fast = await race({
    snps: () => matrix('snps'),
    links: () => links(readFileSync(path), threshold),
    hammingdist: () => hammingdist.run(masked),
  });
  yield speedRow(`SNP matrix, ${name}`, fast.snps, 'hammingdist', fast.hammingdist);
  yield speedRow(`TN93 matrix, ${name}`, slow.tn93, 'ape', slow.ape);
  yield speedRow(
    `TN93 links with -a resolve, ${name}`,
    fast.links,
    "hammingdist's SNP matrix",
    fast.hammingdist,
  );
}

export async function* distances(folder: string): AsyncGenerator<Row> {
  yield* againstPeers(folder, '2,000 genes', { ...genes, count: 2000 }, 0.015);
  yield* againstPeers(folder, '500 virus genomes', { ...genomes, count: 500 }, 0.0001);
}
