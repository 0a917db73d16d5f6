// Everyday jobs, as whole commands from file to file.
import { join } from 'node:path';
import { assertSameFiles, raceCommands } from './command.ts';
import { writePieces } from './jobs.ts';
import { bacterium, outbreak, virus } from './outbreak.ts';
import { usageRow } from './report.ts';
import type { Row } from './report.ts';
import { genes, simulate } from './simulate.ts';

const HIV = '-m tn93 -a resolve -g 0.015 --min-overlap 500';

const JOBS = {
  'TN93 links, 5,000 genes': `links genes.fa ${HIV} -t 0.015`,
  'SNP matrix, 5,000 genes': 'matrix genes.fa -m snps',
  'SNP matrix, 2,000 virus genomes': 'matrix viruses.fa -m snps',
  'TN93 matrix, 2,000 virus genomes': 'matrix viruses.fa -m tn93',
  'SNP matrix, 100 bacteria': 'matrix bacteria.fa -m snps',
  'neighbour-joining tree from FASTA, 5,000 genes': 'tree genes.fa -m tn93',
  'clusters at 12 SNPs, 20,000 genes': 'clusters more.fa -m snps -t 12',
  'TN93 clusters at 0.015, 20,000 genes': `clusters more.fa ${HIV} -t 0.015`,
};

export async function* commands(folder: string, baseline?: string): AsyncGenerator<Row> {
  writePieces(join(folder, 'genes.fa'), simulate({ ...genes, count: 5000 }));
  writePieces(join(folder, 'more.fa'), simulate({ ...genes, count: 20_000 }));
  writePieces(join(folder, 'viruses.fa'), outbreak({ ...virus, count: 2000 }));
  writePieces(join(folder, 'bacteria.fa'), outbreak({ ...bacterium, count: 100 }));
  for (const [job, line] of Object.entries(JOBS)) {
    const contenders = [{ line: `${line} -j 1 -o ours` }];
    const theirs = baseline ? [{ line: `${line} -j 1 -o theirs`, bin: baseline }] : [];
    const [ours, other] = await raceCommands(folder, [...contenders, ...theirs], 5);
    if (baseline) assertSameFiles(folder, 'ours', 'theirs');
    yield usageRow(job, ours!, 'the --baseline build', other);
  }
  // Version 0.1.0 accepts only one threshold, so this job has no baseline.
  const line = `clusters more.fa ${HIV} -t 0.005,0.01,0.015 -j 1 -o ours`;
  const [several] = await raceCommands(folder, [{ line }], 5);
  yield usageRow('the same at 0.005, 0.01 and 0.015', several!);
}
