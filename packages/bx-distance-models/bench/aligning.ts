import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Alignment } from 'bx-distance-models';
import { race } from '../../../scripts/bench/measure.ts';
import { run } from '../../../scripts/testing/process.ts';
import { speedRow } from './report.ts';
import type { Row } from './report.ts';
import { genes, genomes, unaligned } from './simulate.ts';
import type { Shape } from './simulate.ts';

async function againstMafft(folder: string, name: string, shape: Shape): Promise<Row> {
  const { fasta, reference } = unaligned(shape);
  writeFileSync(join(folder, 'raw.fasta'), fasta);
  writeFileSync(join(folder, 'reference.fasta'), reference);
  const flags = '--quiet --6merpair --keeplength --addfragments raw.fasta reference.fasta';
  const mafft = (): Promise<string> => run('mafft', flags.split(' '), { cwd: folder });
  const ours = async (): Promise<string> => {
    const input = readFileSync(join(folder, 'raw.fasta'));
    return (await Alignment.align(input, { reference, threads: 1 })).alignment.toFasta();
  };

  // Gaps can be placed in several equally good ways, so require rows that are close to MAFFT's
  // instead of equal.
  const [mine, theirs] = [Alignment.parse(await ours()), Alignment.parse(await mafft())];
  assert.equal(mine.ids.length, shape.count);
  for (const id of mine.ids) {
    const [distance] = await mine.select([id]).matrix({ against: theirs.select([id]) });
    assert(distance! < 0.02);
  }
  const times = await race({ ours, mafft }, { rounds: 2, warmup: 0 });
  return speedRow(`align ${shape.count} ${name} to a reference`, times.ours, 'MAFFT', times.mafft);
}

export async function* aligning(folder: string): AsyncGenerator<Row> {
  yield againstMafft(folder, 'genes', { ...genes, count: 800 });
  yield againstMafft(folder, 'virus genomes', { ...genomes, count: 100 });
}
