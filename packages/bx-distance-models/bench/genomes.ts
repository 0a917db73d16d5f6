// Clusters of very many near-identical genomes, as whole commands.
import { join } from 'node:path';
import { assertSameFiles, raceCommands, runCommand } from './command.ts';
import type { Usage } from './command.ts';
import { writePieces } from './jobs.ts';
import { bacterium, outbreak, virus } from './outbreak.ts';
import { usageRow } from './report.ts';
import type { Row } from './report.ts';

const JOB = 'clusters at 2 SNPs, 100,000 virus genomes from a 3 GB file';

const HARD_CASES = {
  'N only in five failed amplicons': { places: 5 },
  'a first sequence that is 90% N': { first: 'poor' },
  'a first sequence that is 10% different': { first: 'distant' },
} as const;

export async function* genomes(folder: string, baseline?: string): AsyncGenerator<Row> {
  const save = (odd = {}): void =>
    writePieces(join(folder, 'viruses.fa'), outbreak({ ...virus, count: 100_000, ...odd }));
  const line = (flags: string): string => `clusters viruses.fa -m snps ${flags}`;
  const cluster = (flags: string, bin?: string): Promise<Usage> =>
    runCommand(folder, { line: line(flags), bin });

  save();
  const [one] = (await raceCommands(folder, [{ line: line('-t 2 -j 1 -o one.csv') }], 3)) as [
    Usage,
  ];
  const other = baseline ? await cluster('-t 2 -j 1 -o theirs.csv', baseline) : undefined;
  if (other) assertSameFiles(folder, 'one.csv', 'theirs.csv');
  yield usageRow(JOB, one, 'the --baseline build', other);
  yield usageRow('the same on two threads', await cluster('-t 2 -j 2 -o two.csv'));
  assertSameFiles(folder, 'one.csv', 'two.csv');
  yield usageRow('the same on one thread, at 0, 1 and 2 SNPs', await cluster('-t 0,1,2 -j 1'));
  for (const [name, odd] of Object.entries(HARD_CASES)) {
    save(odd);
    yield usageRow(`clusters at 2 SNPs, 100,000 genomes with ${name}`, await cluster('-t 2 -j 1'));
  }

  const piped = { ...virus, count: 1_000_000 };
  for (const threads of [1, 2]) {
    const usage = await runCommand(folder, { line: `clusters -m snps -t 2 -j ${threads}`, piped });
    const job =
      threads === 1
        ? 'clusters at 2 SNPs, a million virus genomes through a pipe'
        : 'the same on two threads';
    yield usageRow(job, usage);
  }

  const ranges = Array.from({ length: 400 }, (_, i) => `ref\t${11_000 * i}\t${11_000 * i + 900}\n`);
  writePieces(join(folder, 'mask.bed'), ranges);
  const masked = {
    line: 'clusters -m snps -t 12 --mask mask.bed -j 1',
    piped: { ...bacterium, count: 3000 },
  };
  yield usageRow(
    'clusters at 12 SNPs, 3,000 masked bacteria through a pipe',
    await runCommand(folder, masked),
  );
}
