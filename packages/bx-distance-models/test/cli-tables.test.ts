// The tables that `clusters` reads: other tools' distances, and its own last result.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { cli } from './support/cli.ts';

const clustered = { status: 0, stdout: 'ID,Cluster,Size\na,1,2\nb,1,2\nc,2,1\n', stderr: '' };

test.each(
  Object.entries({
    MicrobeTrace: 'index,source,target,distance,origin\n0,a,b,1,x\n1,b,c,4,x\n',
    'snp-dists -m': 'a\ta\t0\na\tb\t1\na\tc\t4\n',
    'snp-dists -m -t -c': 'sequence_1,sequence_2,distance\na,b,1\na,c,4\n',
    'snp-dists': 'snp-dists 1.2.0\ta\tb\tc\na\t0\t1\t4\nb\t1\t0\t4\nc\t4\t4\t0\n',
    'a lower triangle': '\ta\tb\tc\na\t0\nb\t1\t0\nc\t4\t4\t0\n',
    "R's write.table": '"a"\t"b"\t"c"\n"a"\t0\t1\tNA\n"b"\t1\t0\t4\n"c"\tNA\t4\t0\n',
    'decimal commas': 'ID1;ID2;Distance\r\na;b;0,004\r\nb;c;1,5\r\n',
    'a square with decimal commas': ';a;b;c\r\na;0;0,5;4\r\nb;0,5;0;4\r\nc;4;4;0\r\n',
    "Excel's separator line": 'sep=;\nID1;ID2;Distance\na;b;1\nb;c;2\n',
    "dnadist's saturated pair": '3\na 0 1 -1.000000\nb 1 0 4\nc -1.000000 4 0\n',
    'wrapped PHYLIP': '  3\na 0 1\n 4\nb 1 0\n 4\nc 4 4\n 0\n',
    "PHYLIP's lower triangle": '3\na\nb 1\nc 4 4\n',
  }),
)('clusters reads %s', async (_, input) => {
  expect(await cli('clusters -t 1', { input })).toEqual(clustered);
});

test.each(['tsv', 'square-csv', 'phylip'])(
  'clusters reads our own matrix as %s, and wants a threshold',
  async (format) => {
    const { stdout: input } = await cli(`matrix -m snps -f ${format}`, {
      input: '>a\nAAAA\n>b\nAAAG\n>c\nCCCC',
    });
    expect(await cli('clusters -t 1', { input })).toEqual(clustered);
    expect((await cli('clusters', { input })).stderr).toContain('Add --threshold');
  },
);

test.each([
  ['\ta\tb\tc\na\t0\t1\t4\nb\t1\t0\t4\n', 'Line 3 ends the matrix after 2 whole rows'],
  ['\ta\tb\tc\na\t0\t1\nb\t1\t0\t4\n', 'Line 2 has 2 distances, and not 3'],
  ['left,right,snps\n1,2,3\n', 'needs the header ID1,ID2,Distance'],
  ['a\tb\t1\na\tc\tfar\n', 'Line 2 has the distance "far"'],
])('bad table %# is an error that names its line', async (input, message) => {
  expect(await cli('clusters -t 1', { input })).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('--previous carries names from run to run, in a file that it may replace', async () => {
  using folder = tempDir();
  const cluster = async (flags, input) => {
    expect(
      (await cli(`clusters -m snps -t 1 -o last.csv${flags}`, { cwd: folder.path, input })).stderr,
    ).toBe('');
    return readFileSync(join(folder.path, 'last.csv'), 'utf8');
  };
  await cluster('', '>a\nAAAA\n>b\nAACC');
  const merged = '>b\nAACC\n>c\nAAAC\n>a\nAAAA\n';
  expect(await cluster(' --previous last.csv', merged)).toBe(
    'ID,Cluster,Size,Added,MergedFrom\nb,1,3,no,2\nc,1,3,yes,2\na,1,3,no,2\n',
  );
  await cluster(' --previous last.csv', merged);
  expect(await cluster(' --previous last.csv', `>d\nGGGG\n${merged}`)).toContain('\nd,3,1,yes,\n');
});

test('an id keeps its cluster when only one of the runs has --exact-ids', async () => {
  using folder = tempDir();
  const options = { cwd: folder.path, input: '>-a\nAAAA\n>b\nCCCC' };
  for (const [before, after] of [
    ['', ' --exact-ids'],
    [' --exact-ids', ''],
  ]) {
    await cli(`clusters -t 0 -o last.csv${before}`, options);
    const { stdout } = await cli(`clusters -t 0 --previous last.csv${after}`, options);
    expect(stdout).toMatch(/-a"?,1,1,no,\n/);
  }
});
