// The command's warnings and filters.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { cli } from './support/cli.ts';
import { seededRandom, named, toFasta } from './support/data.ts';

const gene = seededRandom(1).bases(300);
const folder = tempDir();
const cwd = folder.path;
folder.write({
  'pair.fa': '>a\nACGTACGTAC\n>b\nTGCAACGTAC\n',
  'blank.fa': '>a\nACGTACGTAC\n>b\nTGCAACGTAC\n>blank\nNNNNNNNNNN\n',
  'holes.fa': '>c\nNCGTACGTAN\n',
  'dots.fa': '>r\nACGTACGT\n>p\nAC.TA.GA\n',
  'ids.fa': ">-a1\nAA\n>O'Hara\nAA\n>s(1):x[2]\nAA\n",
  'start.bed': 'ref\t0\t3\n',
  'end.bed': 'ref\t8\t10\n',
  'empty.bed': '',
  'other-run.csv': 'ID,Cluster\na 2024,1\n',
  'ref.fa': `>ref\n${gene}\n`,
  'raw.fa': toFasta(
    named({ whole: gene, part: gene.slice(100), other: seededRandom(2).bases(300) }),
  ),
  'blank-links.csv': 'ID1,ID2,Distance\na,blank,0\nb,blank,0\n',
});
afterAll(folder.remove);

test.each([
  ['clusters blank.fa -m tn93 -a resolve -t 0.015', /"blank".*--min-coverage 0.5/, 'blank,1,3'],
  ['clusters pair.fa -t 2', /-m snps/, 'b,1,2'],
  ['clusters pair.fa -t 1', /-m snps/, 'b,1,2'],
  ['links pair.fa -m snps -t 9 --mask empty.bed', /empty.bed.*no ranges/, 'a,b,4'],
  ['clusters pair.fa -t 0 --previous other-run.csv', /"a 2024".*--id/, 'a,2,1,yes'],
  ['links dots.fa -m snps -t 1', /"p".*--dots first/, 'r,p,1'],
  ['matrix raw.fa --truncate', /unaligned.*--reference/, 'whole'],
  ['clusters ids.fa -t 0', /"-a1".*--exact-ids/, `"'-a1",1,3\n"O'Hara",1,3\n`],
  ['matrix ids.fa -f phylip', /cannot hold 3 ids/, 'O_Hara     0 0 0\ns_1__x_2_  0 0 0\n'],
  ['matrix blank.fa -m jc69 -f phylip', /"a" and "blank" is NaN, and 1 more/, 'NaN'],
  [
    'align raw.fa --reference ref.fa',
    /placed.*"other"/,
    `>part\n${'-'.repeat(100)}${gene.slice(100)}\n`,
  ],
])('%s warns, and fails under --strict', async (line, warning, result) => {
  expect(await cli(line, { cwd })).toEqual({
    status: 0,
    stdout: expect.stringContaining(result),
    stderr: expect.stringMatching(warning),
  });
  expect(await cli(`${line} --strict`, { cwd })).toMatchObject({ status: 1, stdout: '' });
});

test('--strict leaves no output file', async () => {
  expect((await cli('matrix blank.fa --strict -o out.tsv', { cwd })).status).toBe(1);
  expect(existsSync(join(cwd, 'out.tsv'))).toBe(false);
});

test.each(['blank.fa -a resolve -t 0.015', 'blank.fa blank-links.csv'])(
  'clusters %s names what --min-coverage leaves out',
  async (line) => {
    expect(await cli(`clusters ${line} --min-coverage 0.5 --strict`, { cwd })).toEqual({
      status: 0,
      stdout: 'ID,Cluster,Size\na,1,1\nb,2,1\n',
      stderr: 'bx-distance: blank.fa: Left out 1 sample with a coverage below 0.5: "blank".\n',
    });
  },
);

test.each([
  ['links pair.fa -m N -t 9 --mask start.bed', 'a,b,1\n'],
  ['matrix pair.fa -s holes.fa -m sites --complete-deletion -f csv', 'a,c,8\nb,c,8\n'],
  ['links dots.fa -m sites -t 9 --dots first', 'r,p,8\n'],
  ['links pair.fa -m raw -t 1 -l 9', 'a,b,0.4\n'],
  ['links pair.fa -m raw -t 1 -l 10', ''],
  ['links ids.fa -t 0 --exact-ids --shard 1/3', `-a1,"O'Hara",0\n`],
  ['nearest ref.fa -s ref.fa --reference ref.fa', 'ref,ref,0\n'],
])('%s', async (line, rows) => {
  expect(await cli(line, { cwd })).toEqual({
    status: 0,
    stdout: `ID1,ID2,Distance\n${rows}`,
    stderr: '',
  });
});

test('strict PHYLIP cuts names to ten characters, and fails if two become the same', async () => {
  const line = 'matrix -f strict-phylip';
  expect((await cli(line, { input: '>abcdefghijk\nA\n>é\nA' })).stdout).toBe(
    '2\nabcdefghij 0 0\n_          0 0\n',
  );
  expect((await cli(line, { input: '>abcdefghij1\nA\n>abcdefghij2\nA' })).stderr).toContain(
    'would both be',
  );
});

test.each([
  ['matrix pair.fa -o m.csv.xz', 'cannot be written as .xz'],
  ['matrix pair.fa -o m.csv.zst', 'cannot be written as .zst'],
  ['matrix pair.fa --min-cov 1', 'Did you mean --min-overlap or --min-coverage?'],
  ['matrix pair.fa --id first', 'one of whole, first-word'],
  ['links pair.fa -t 1 --previous x.csv', 'links has no --previous'],
  ['align raw.fa', 'align needs --reference'],
  ['align raw.fa --reference ref.fa -o ref.fa', 'also an input'],
])('%s is wrong usage', async (line, message) => {
  expect(await cli(line, { cwd })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('every --mask file is applied', async () => {
  const line = 'matrix pair.fa -m sites -f csv --mask start.bed --mask end.bed';
  expect((await cli(line, { cwd })).stdout).toContain('a,b,5\n');
});
