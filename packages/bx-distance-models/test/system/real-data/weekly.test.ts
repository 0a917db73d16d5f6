import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { tempDir } from '../../../../../scripts/testing/files.ts';
import { outsideData } from '../../../../../scripts/workspace.ts';
import { cli } from '../../support/cli.ts';

const HIV = '-m tn93 -a resolve -g 0.015 --min-overlap 500 -t 0.015';
const recordsOf = (name) =>
  gunzipSync(readFileSync(join(outsideData, name)))
    .toString()
    .split(/(?=>)/);

test.each(['matrix -m snps', 'clusters -m snps -t 2,5,12', 'tree -m snps --root Reference'])(
  'a real alignment of variable sites passes %s --strict',
  async (line) => {
    const result = await cli(`${line} bacteria/tb.core.aln.gz --strict`, { cwd: outsideData });
    expect(result).toMatchObject({ status: 0, stderr: '' });
  },
);

test('ten more HIV sequences, given with --against, break up no cluster', async () => {
  const records = recordsOf('outbreaks/hiv1-pol.fasta.gz');
  using folder = tempDir();
  folder.write({ 'old.fa': records.slice(10).join(''), 'new.fa': records.slice(0, 10).join('') });
  const run = async (line) => (await cli(`clusters ${line} ${HIV}`, { cwd: folder.path })).stdout;
  await run('old.fa -o last.csv');
  const list = await run('new.fa --against old.fa --previous last.csv --summary week.json');
  expect(list).toBe(await run('old.fa new.fa --previous last.csv'));
  const [summary] = JSON.parse(readFileSync(join(folder.path, 'week.json'), 'utf8')).thresholds;
  expect([summary.split, summary.clusters > 10]).toEqual([[], true]);
});

test('HIV sequences that end after RT, beside longer ones, pass --strict', async () => {
  const records = recordsOf('outbreaks/hiv1-pol.fasta.gz').map((record) => {
    const [header, ...lines] = record.split('\n');
    return [header, lines.join('').replaceAll('-', '')];
  });
  using folder = tempDir();
  folder.write({ 'ref.fa': records[0].join('\n') });
  const input = records
    .map(([header, seq], i) => `${header}\n${i % 3 ? seq : seq.slice(0, 1302)}\n`)
    .join('');
  const result = await cli(`clusters ${HIV} --reference ref.fa --exact-ids --strict`, {
    cwd: folder.path,
    input,
  });
  expect(result).toMatchObject({ status: 0, stderr: '' });
});
