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
  'neighbour joining, 5,000 genes': 'tree genes.fa -m tn93',
  'SNP clusters, 20,000 genes': 'clusters more.fa -m snps -t 12',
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
    yield usageRow(job, ours!, 'baseline', other);
  }
  const [several, one] = await raceCommands(
    folder,
    ['0.005,0.01,0.015', '0.015'].map((list) => ({
      line: `clusters more.fa ${HIV} -t ${list} -j 1 -o ours`,
    })),
    5,
  );
  yield usageRow(
    'TN93 clusters at three thresholds, 20,000 genes',
    several!,
    'the largest alone',
    one,
  );
}
