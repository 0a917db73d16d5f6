import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { bin, cli } from './support/cli.ts';
import { family, named, toFasta } from './support/data.ts';

const folder = tempDir();
const cwd = folder.path;
folder.write({
  'small.fa': '>a\nAAAA\n>b\nAAAG\n>c\nCCCC\n',
  'names.fa': toFasta(
    named({ 'x, "y"': 'AA', '=1+1': 'AA', "'=1+1": 'AC', '-z': 'CC', lone: 'GG' }),
  ),
  'large.fa': toFasta(family({ count: 4000, sites: 100, noise: 0 })),
});
afterAll(folder.remove);

async function output(line, input) {
  const { status, stdout, stderr } = await cli(line, { cwd, input });
  const others = stderr.replace(/.*An apostrophe is written.*\n/, '');
  expect({ status, others }).toEqual({ status: 0, others: '' });
  return stdout;
}

test.each([
  ['matrix', '\ta\tb\tc\na\t0\t1\t4\nb\t1\t0\t4\nc\t4\t4\t0\n'],
  ['matrix -f csv', 'ID1,ID2,Distance\na,b,1\na,c,4\nb,c,4\n'],
  ['matrix --shard 2/2', 'ID1,ID2,Distance\na,c,4\nb,c,4\n'],
  ['matrix -f phylip', '3\na          0 1 4\nb          1 0 4\nc          4 4 0\n'],
  ['links -t 1 -f json', '[\n{"source":"a","target":"b","distance":1}\n]\n'],
  ['links -t 0 --against small.fa', 'ID1,ID2,Distance\na,a,0\nb,b,0\nc,c,0\n'],
  ['clusters -t 1', 'ID,Cluster,Size\na,1,2\nb,1,2\nc,2,1\n'],
  ['nearest -f tsv', 'ID1\tID2\tDistance\na\tb\t1\nb\ta\t1\nc\ta\t4\n'],
])('%s', async (line, expected) => expect(await output(`${line} small.fa -m snps`)).toBe(expected));

test('reads gzip from standard input, and takes the format from the ending of the output', async () => {
  await output('clusters -t 0 -o out.json', gzipSync('>a\nA\n>b\nA'));
  expect(JSON.parse(readFileSync(join(cwd, 'out.json'), 'utf8'))).toEqual([['a', 'b']]);
});

test('names are quoted, never run as formulas, and come back whole from link files', async () => {
  const shards = [
    await output('links names.fa -t 0.5 --shard 1/2'),
    await output('links names.fa -t 0.5 --shard 2/2'),
  ];
  expect(shards[0]).toContain(`\n"x, ""y""","'=1+1",0\n`);
  folder.write({
    '1.csv': shards[0],
    '2.csv': Buffer.from(`\ufeff${shards[1].replaceAll('\n', '\r\n')}`, 'utf16le'),
  });
  expect(await output('clusters 1.csv names.fa 2.csv')).toBe(
    await output('clusters names.fa -m snps -t 1'),
  );
  expect(JSON.parse(await output('clusters -f json -t 0', shards.join('')))).toEqual([
    ['x, "y"', '=1+1'],
    ["'=1+1"],
    ['-z'],
  ]);
});

test('ids in a link file stay apart in Windows-1252 and in UTF-8, and a distance may have a sign', async () => {
  const table = Buffer.concat([
    Buffer.from('\ufeff"ID1","ID2","Distance"\nvoilà,'),
    Buffer.from('Müller,-0\nMöller,y,+1e-3\nx,y,-nan\n', 'latin1'),
  ]);
  expect(JSON.parse(await output('clusters -f json', table))).toEqual([
    ['voilà', 'Müller'],
    ['Möller', 'y'],
    ['x'],
  ]);
});

test('an output that ends in .gz is gzipped', async () => {
  await output('clusters small.fa -t 0.3 -o out.json.gz');
  expect(JSON.parse(gunzipSync(readFileSync(join(cwd, 'out.json.gz'))))).toEqual([
    ['a', 'b'],
    ['c'],
  ]);
});

test('a link file may have other columns, in any order, with spaces', async () => {
  const table = '\nDistance; note; ID2; ID1;\n0.01; ; b; "a;1";\n;;;;\nInf; x; c; b;';
  expect(JSON.parse(await output('clusters -f json', table))).toEqual([['a;1', 'b'], ['c']]);
});

test.each([
  ['links small.fa', '', 2, 'links needs --threshold'],
  ['links small.fa -t 1,5', '', 2, 'not "1,5"'],
  ['matrix small.fa --metrc p', '', 2, '--metrc'],
  ['matrix small.fa -o small.fa', '', 2, 'is also an input'],
  ['matrix missing.fa', '', 1, 'missing.fa: ENOENT'],
  [
    'matrix',
    '>a\nA\n>b\nAC',
    1,
    'standard input: Unequal lengths: sequence "b" (record 2, line 3)',
  ],
  ['clusters -t 1', '[{"source":"a"}]', 1, 'It looks like JSON'],
  ['clusters', 'ID1,ID2,Distance\na,b,0\na,b\n', 1, 'Line 3 is not two ids'],
  ['clusters small.fa -', 'ID1,ID2,Distance\na,q,0\n', 1, '"q", which is not in the FASTA'],
])('%s fails clearly', async (line, input, status, message) => {
  expect(await cli(line, { cwd, input })).toEqual({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

// Windows cannot send Ctrl-C to another process.
test.skipIf(process.platform === 'win32')(
  'a failure or Ctrl-C leaves the old output, and no other file',
  async () => {
    using out = tempDir();
    out.write({ 'links.csv': 'old' });
    expect((await cli('links -t 1 -o links.csv', { cwd: out.path, input: 'bad' })).status).toBe(1);
    const args = [bin, 'links', join(cwd, 'large.fa'), '-t', '1', '-o', 'links.csv'];
    const child = spawn(process.execPath, args, { cwd: out.path });
    await expect.poll(() => readdirSync(out.path), { timeout: 60_000 }).toHaveLength(2);
    child.kill('SIGINT');
    expect(await once(child, 'close')).toEqual([130, null]);
    expect(readdirSync(out.path)).toEqual(['links.csv']);
    expect(readFileSync(join(out.path, 'links.csv'), 'utf8')).toBe('old');
  },
);

test('a closed pipe ends it quietly', async () => {
  const child = spawn(process.execPath, [bin, 'links', 'large.fa', '-t', '1'], { cwd });
  const errors = child.stderr.toArray();
  child.stdout.once('data', () => child.stdout.destroy());
  expect([await once(child, 'close'), await errors]).toEqual([[0, null], []]);
});
