import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';
import { cli } from '../support/cli.ts';
import { genes, simulate } from '../../bench/simulate.ts';

test('the Snakemake workflow equals the single run', async () => {
  using folder = tempDir();
  const cwd = folder.path;
  const fasta = Buffer.concat([...simulate({ ...genes, count: 60 })]);
  folder.write({ 'my data.fasta': fasta });
  const snakefile = join(root, 'examples/bx-distance-models-snakemake/Snakefile');
  const args = [
    '--snakefile',
    snakefile,
    '--cores',
    '2',
    '--config',
    'fasta=my data.fasta',
    'shards=3',
  ];
  await run(join(import.meta.dirname, '../../.venv/bin/snakemake'), args, { cwd });
  expect(readdirSync(join(cwd, 'shards'))).toHaveLength(3);
  for (const command of ['links', 'clusters']) {
    const single = await cli(`${command} -m tn93 -a resolve -t 0.015 -g 0.015 --min-overlap 500`, {
      input: fasta,
    });
    expect(single.stdout.split('\n').length).toBeGreaterThan(5);
    expect(readFileSync(join(cwd, `${command}.csv`), 'utf8')).toBe(single.stdout);
  }
});
