// Times whole commands on allele tables. The comparison is a scalar C loop like that of
// cgmlst-dists, timed without its reading and writing.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Profiles } from 'bx-distance-models';
import { run } from '../../../scripts/testing/process.ts';
import { outsideData } from '../../../scripts/workspace.ts';
import { raceCommands, runCommand } from './command.ts';
import type { Usage } from './command.ts';
import { writePieces } from './jobs.ts';
import { usageRow } from './report.ts';
import type { Row } from './report.ts';
import { seededRandom } from './simulate.ts';

const [FEW, MANY] = [5000, 50_000];
const LISTERIA = join(outsideData, 'bacteria/listeria.alleles.tsv.gz');
const pairsOf = (count: number): number => (count * (count - 1)) / 2;

/** Real Listeria profiles if the outside data is there, and otherwise random ones. */
function founders(): { name: string; rows: Uint32Array[] } {
  if (!existsSync(LISTERIA)) {
    const below = seededRandom();
    const random = (): Uint32Array => Uint32Array.from({ length: 1748 }, () => 1 + below(30));
    return { name: 'random', rows: Array.from({ length: 100 }, random) };
  }
  const lines = gunzipSync(readFileSync(LISTERIA)).toString().trim().split('\n').slice(1);
  return {
    name: 'Listeria',
    rows: lines.map((line) => Uint32Array.from(line.split('\t').slice(1), Number)),
  };
}

/** Each further profile copies a random earlier one, gains 0 to 10 new alleles, and lacks up to 20 calls. */
function* grow(start: Uint32Array[], count: number): Generator<Uint32Array> {
  const below = seededRandom();
  const members = [...start];
  const highest = start.reduce((a, b) => a.map((allele, locus) => Math.max(allele, b[locus]!)));
  yield* start;
  while (members.length < count) {
    const child = members[below(members.length)]!.slice();
    for (let left = below(11); left > 0; left--) {
      const locus = below(child.length);
      child[locus] = ++highest[locus]!;
    }
    members.push(child);
    const called = child.slice();
    for (let left = below(21); left > 0; left--) called[below(child.length)] = 0;
    yield called;
  }
}

function* toTable(profiles: Iterable<Uint32Array>, loci: number): Generator<string> {
  yield `FILE\t${Array.from({ length: loci }, (_, locus) => `locus${locus}`).join('\t')}\n`;
  let index = 0;
  for (const profile of profiles) yield `p${index++}\t${profile.join('\t')}\n`;
}

export async function* profiles(folder: string): AsyncGenerator<Row> {
  const { name, rows } = founders();
  const loci = rows[0]!.length;
  const few = [...grow(rows, FEW)];
  writePieces(join(folder, 'few.tsv'), toTable(few, loci));
  writePieces(
    join(folder, 'codes'),
    few.map(({ buffer }) => new Uint8Array(buffer)),
  );
  writePieces(join(folder, 'many.tsv'), toTable(grow(rows, MANY), loci));

  const peer = join(folder, 'peer');
  await run('cc', [
    '-O2',
    '-fno-tree-vectorize',
    '-o',
    peer,
    join(import.meta.dirname, 'peer-alleles.c'),
  ]);
  const [seconds, cpuSeconds, sum] = (
    await run(peer, ['codes', `${FEW}`, `${loci}`], { cwd: folder })
  )
    .split(' ')
    .map(Number);
  const matrix = await Profiles.parse(readFileSync(join(folder, 'few.tsv'))).matrix();
  assert.equal(
    matrix.reduce((a, b) => a + b),
    sum,
  );
  const loopFor = (count: number): Usage => {
    const scale = pairsOf(count) / pairsOf(FEW);
    return {
      seconds: seconds! * scale,
      cpuSeconds: cpuSeconds! * scale,
      megabytes: (4 * count * loci) / 1e6,
    };
  };

  const [ours] = await raceCommands(folder, [{ line: 'matrix few.tsv -j 1 -o matrix.tsv' }], 3);
  yield usageRow(`matrix, 5,000 ${name} profiles`, ours!, 'a plain C loop', loopFor(FEW));
  const cluster = (flags: string): Promise<Usage> =>
    runCommand(folder, { line: `clusters many.tsv ${flags}` });
  const one = await cluster('-t 7 -j 1');
  yield usageRow(
    `clusters at 7 alleles, 50,000 ${name} profiles`,
    one,
    'a plain C loop (estimated from 5,000)',
    loopFor(MANY),
  );
  yield usageRow('the same on two threads', await cluster('-t 7 -j 2'));
  yield usageRow('the same on one thread, at 2, 4 and 7 alleles', await cluster('-t 2,4,7 -j 1'));
}
