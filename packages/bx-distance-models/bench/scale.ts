import assert from 'node:assert/strict';
import { join } from 'node:path';
import { race } from '../../../scripts/bench/measure.ts';
import { run } from '../../../scripts/testing/process.ts';
import { gather, links, save } from './jobs.ts';
import { costRow, perPair, row, speedRow } from './report.ts';
import type { Row } from './report.ts';
import { clonal, genes, simulate } from './simulate.ts';

const COUNT = 20_000;

async function clonalClusters(): Promise<Row> {
  const diverse = await gather(simulate({ ...genes, count: COUNT }));
  const outbreak = await gather(clonal(COUNT));
  const hiv = { metric: 'tn93', ambiguity: 'resolve', threshold: 0.015, threads: 1 } as const;
  const times = await race(
    {
      genomes: () => outbreak.clusters({ metric: 'snps', threshold: 2, threads: 1 }),
      genes: () => diverse.clusters(hiv),
    },
    { rounds: 3, warmup: 1 },
  );
  const unit = (time: number): string => perPair((time * 1e6) / ((COUNT * (COUNT - 1)) / 2));
  return costRow('clusters, 20,000 clonal genomes', times.genomes, 'genes', times.genes, unit);
}

async function twoThreads(): Promise<Row> {
  const fasta = Buffer.concat([...simulate({ ...genes, count: COUNT })]);
  assert.deepEqual(await links(fasta, 0.015, 2), await links(fasta, 0.015, 1));
  const times = await race(
    { one: () => links(fasta, 0.015, 1), two: () => links(fasta, 0.015, 2) },
    { rounds: 9, warmup: 1 },
  );
  return speedRow('links, 20,000 genes, two threads', times.two, 'one thread', times.one);
}

interface Usage {
  links: number;
  nanoseconds: number;
  megabytes: number;
}

async function measure(path: string, threads: number): Promise<Usage> {
  const script = join(import.meta.dirname, 'one-process.ts');
  return JSON.parse(await run(process.execPath, [script, path, `${threads}`]));
}

export async function* scale(folder: string): AsyncGenerator<Row> {
  yield clonalClusters();
  yield twoThreads();
  const small = await measure(await save(folder, { ...genes, count: 10_000 }), 1);
  const path = await save(folder, { ...genes, count: 100_000 });
  const [one, two] = [await measure(path, 1), await measure(path, 2)];
  assert.equal(one.links, two.links);
  yield costRow('links, 100,000 genes', one.nanoseconds, '10,000', small.nanoseconds, perPair);
  yield row('peak memory of that, one thread', `${one.megabytes.toFixed(0)} MB`);
  yield row('peak memory of that, two threads', `${two.megabytes.toFixed(0)} MB`);
}
