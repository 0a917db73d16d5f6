import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Alignment } from 'bx-distance-models';
import { printTable, race } from '../../../scripts/bench/measure.ts';
import { tempDir } from '../../../scripts/testing/files.ts';
import { run } from '../../../scripts/testing/process.ts';
import { startApe, startHammingdist } from './peers.ts';
import { genes, genomes, simulate, unaligned } from './simulate.ts';
import type { Shape } from './simulate.ts';

using folder = tempDir();
using hammingdist = await startHammingdist();
using ape = await startApe();
const out = join(folder.path, 'peer.bin');
const rows: Record<string, string>[] = [];

const ms = (time: number): string => `${time.toFixed(time < 100 ? 1 : 0)} ms`;
const read = (path: string): Alignment => Alignment.fromFasta(readFileSync(path));

function report(job: string, ours: string, other = '', ratio = ''): void {
  rows.push({ job, ours, 'compared with': other, ratio });
}

function reportSpeed(job: string, ours: number, name: string, theirs: number): void {
  report(job, ms(ours), `${name}, ${ms(theirs)}`, `${(theirs / ours).toFixed(1)}x as fast`);
}

async function save(shape: Shape): Promise<string> {
  const path = join(folder.path, `${shape.count}x${shape.sites}.fasta`);
  await writeFile(path, simulate(shape));
  return path;
}

async function links(fasta: Uint8Array, threshold: number, threads = 1): Promise<number[]> {
  const options = { metric: 'tn93', ambiguity: 'resolve', threshold, threads } as const;
  const distances = [];
  for await (const link of Alignment.fromFasta(fasta).links(options)) distances.push(link.distance);
  return distances;
}

async function againstPeers(name: string, shape: Shape, threshold: number): Promise<void> {
  const path = await save(shape);
  // hammingdist knows no ambiguity codes, and skips a site with a gap.
  const masked = `${path}.masked`;
  await writeFile(masked, readFileSync(path, 'latin1').replace(/[RYKMSWN]/g, '-'));
  const matrix = (metric: 'snps' | 'tn93'): Promise<Float64Array> =>
    read(path).matrix({ metric, threads: 1 });

  await hammingdist.run(masked, out);
  const [snps, lowerTriangle] = [await matrix('snps'), readFileSync(out)];
  for (let i = 0, pair = 0; i < shape.count; i++) {
    for (let j = i + 1; j < shape.count; j++)
      assert.equal(snps[pair++], lowerTriangle[(j * (j - 1)) / 2 + i]);
  }
  // On a whole file, ape takes base frequencies from all sequences, not from the pair.
  await ape.run(path, out);
  const [tn93, apes] = [
    await matrix('tn93'),
    new Float64Array(new Uint8Array(readFileSync(out)).buffer),
  ];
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
  const slow = await race(
    { tn93: () => matrix('tn93'), ape: () => ape.run(path) },
    { rounds: 1, warmup: 0 },
  );
  reportSpeed(`SNP matrix (${name})`, fast.snps, 'hammingdist', fast.hammingdist);
  reportSpeed(`TN93 matrix (${name})`, slow.tn93, 'ape', slow.ape);
  reportSpeed(`TN93 resolve links (${name})`, fast.links, 'hammingdist', fast.hammingdist);
}

async function againstMafft(name: string, shape: Shape): Promise<void> {
  const { fasta, reference } = unaligned(shape);
  folder.write({ 'raw.fasta': fasta, 'reference.fasta': reference });
  const flags =
    '--quiet --thread 1 --6merpair --keeplength --addfragments raw.fasta reference.fasta';
  const mafft = (): Promise<string> => run('mafft', flags.split(' '), { cwd: folder.path });
  const ours = async (): Promise<string> => {
    const input = readFileSync(join(folder.path, 'raw.fasta'));
    return (await Alignment.align(input, { reference, threads: 1 })).alignment.toFasta();
  };

  // Gaps can be placed in several ways, so the rows are held to be near mafft's, and not equal.
  const [mine, theirs] = [Alignment.parse(await ours()), Alignment.parse(await mafft())];
  assert.equal(mine.ids.length, shape.count);
  for (const id of mine.ids) {
    const [distance] = await mine.select([id]).matrix({ against: theirs.select([id]) });
    assert(distance! < 0.02);
  }
  const times = await race({ ours, mafft }, { rounds: 3, warmup: 0 });
  reportSpeed(`align ${shape.count} like (${name})`, times.ours, 'mafft', times.mafft);
}

async function twoThreads(): Promise<void> {
  const fasta = Buffer.concat([...simulate({ ...genes, count: 20_000 })]);
  assert.deepEqual(await links(fasta, 0.015, 2), await links(fasta, 0.015, 1));
  const times = await race(
    { one: () => links(fasta, 0.015, 1), two: () => links(fasta, 0.015, 2) },
    { rounds: 25, warmup: 1 },
  );
  reportSpeed('links, 20,000, two threads', times.two, 'one thread', times.one);
}

async function scale(): Promise<void> {
  type Usage = { links: number; nanoseconds: number; megabytes: number };
  const measure = async (path: string, threads: number): Promise<Usage> =>
    JSON.parse(
      await run(process.execPath, [join(import.meta.dirname, 'scale.ts'), path, `${threads}`]),
    );
  const small = await measure(await save({ ...genes, count: 10_000 }), 1);
  const path = await save({ ...genes, count: 100_000 });
  const [one, two] = [await measure(path, 1), await measure(path, 2)];
  assert.equal(one.links, two.links);
  const perPair = ({ nanoseconds }: Usage): string => `${nanoseconds.toFixed(2)} ns a pair`;
  const growth = one.nanoseconds / small.nanoseconds;
  report(
    'links, 100,000',
    perPair(one),
    `10,000, ${perPair(small)}`,
    `${growth.toFixed(2)}x the time`,
  );
  for (const [threads, { megabytes }] of Object.entries({
    'one thread': one,
    'two threads': two,
  })) {
    const peak = `${megabytes.toFixed(0)} MB`;
    report(`peak memory, 100,000, ${threads}`, peak);
  }
}

await againstPeers('a', { ...genes, count: 2000 }, 0.015);
await againstPeers('b', { ...genomes, count: 500 }, 0.0001);
await againstMafft('a', { ...genes, count: 800 });
await againstMafft('b', { ...genomes, count: 100 });
await twoThreads();
await scale();
printTable('bx-distance-models: (a) 2,000 x 1,500 sites, (b) 500 x 30,000', rows);
