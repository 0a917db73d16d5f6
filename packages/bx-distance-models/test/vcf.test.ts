import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Alignment } from 'bx-distance-models';
import { parseBed } from 'bx-distance-models/tables';
import { tempDir } from '../../../scripts/testing/files.ts';
import { cli } from './support/cli.ts';
import { thrownBy } from './support/data.ts';

const vcf = (records, ids = 'a b c') =>
  ['##fileformat=VCFv4.2', `#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT ${ids}`, ...records, '']
    .join('\n')
    .replaceAll(' ', '\t');

const RECORDS = [
  'chr 10 . A G . PASS . GT:DP 0/0:9 1/1:9 1|1:9',
  'chr 20 . c t,G . . . GT 0 1 2',
  'chr 30 . G A . PASS . GT ./. 0/1 ./1',
  'chr 40 . GT G . PASS . GT 0/0 1/1 0/0',
  'chr 50 . T TA,*,C . PASS . GT 1/1 2/2 3/3',
  'chr 60 . A C . LowQual . GT 0/0 1/1 1/1',
  'plasmid 10 . T C . PASS . GT 0 . 1',
];
const FILE = vcf(RECORDS);

test.each(
  Object.entries({
    plain: FILE,
    'CRLF and a byte-order mark': `\ufeff${FILE.replaceAll('\n', '\r\n')}`,
    bgzip: Buffer.concat([FILE.slice(0, 99), FILE.slice(99), ''].map((part) => gzipSync(part))),
    'joined with cat': vcf(RECORDS.slice(0, 6)) + vcf(RECORDS.slice(6)),
  }),
)('each record with a one-base REF is a site: %s', async (_, contents) => {
  const alignment = Alignment.parse(contents);
  expect(alignment.toFasta()).toBe('>a\nACNNNT\n>b\nGTNNNN\n>c\nGGNCNC\n');
  expect([...(await alignment.matrix())]).toEqual([2, 3, 1]);
  expect([alignment.warnings, alignment.chromosomes]).toEqual([[], ['chr', 'plasmid']]);
});

test('only counts are allowed, even after a filter', async () => {
  const alignment = Alignment.parse(FILE).filter({ sites: 'complete' }).select(['a', 'b']);
  expect([...(await alignment.matrix({ metric: 'transitions' }))]).toEqual([2]);
  await expect(alignment.tree({ metric: 'tn93' })).rejects.toThrow('lacks the constant sites');
  expect(await cli('matrix -m p', { input: FILE })).toMatchObject({ status: 2, stdout: '' });
});

test('a mask is matched by chromosome and position', async () => {
  const masked = Alignment.parse(FILE).filter({
    mask: parseBed('chr\t9\t10\nchr\t20\t29\nother\t0\t99\n'),
  });
  expect(masked.differences('a', 'c')).toEqual([
    { chromosome: 'chr', position: 20, source: 'C', target: 'G' },
    { chromosome: 'plasmid', position: 10, source: 'T', target: 'C' },
  ]);
  expect(() => masked.filter({ mask: [[1, 5]] })).toThrow('no chromosome');
  expect(() => masked.filter({ mask: [[1, 5, 'Chr1']] })).toThrow(
    'names "Chr1", but the VCF has "chr"',
  );
});

test('with one chromosome, a mask that names it otherwise is applied, with a warning', async () => {
  using folder = tempDir();
  folder.write({ 'mask.bed': 'NC_1\t0\t15\n' });
  const options = { cwd: folder.path, input: vcf(RECORDS.slice(0, 2)) };
  expect(await cli('differences - a c --mask mask.bed', options)).toEqual({
    status: 0,
    stdout: 'Chromosome,Position,a,c\nchr,20,C,G\n',
    stderr: expect.stringContaining('"NC_1", and the VCF "chr"'),
  });
});

test('VCFs are compared only if they have the same records', async () => {
  const first = Alignment.parse(FILE);
  const same = Alignment.parse(vcf(RECORDS, 'd e f'));
  expect(await Alignment.join([first, same]).clusters({ threshold: 0 })).toHaveLength(3);
  const moved = Alignment.parse(vcf(RECORDS, 'd e f').replace('\t20\t', '\t21\t'));
  expect(() => Alignment.join([first, moved])).toThrow('different records');
  await expect(first.matrix({ against: moved })).rejects.toThrow('different records');
  await expect(first.matrix({ against: Alignment.parse('>x\nACGTAC') })).rejects.toThrow(
    'cannot be compared',
  );
});

test.each([
  [vcf(['chr 10 . A G . PASS . GT 0 1']), 3, 'has 11 cells, but the header has 12'],
  [vcf(['chr 10 . A G . PASS . GT 0 1 2']), 3, 'genotype "2" for "c"'],
  [vcf(['chr 10 . A G . PASS . GT 0 01-Jan 1']), 3, 'genotype "01-Jan" for "b"'],
  [vcf(['chr 1e5 . A G . PASS . GT 0 1 1']), 3, 'POS "1e5"'],
  [vcf(['chr 10 . A G . PASS . DP 0 1 1']), 3, 'does not start with GT'],
  [vcf(['chr 10 . AT G . PASS . GT 0 1 1']), 3, 'no record whose REF is one base'],
  [vcf([], ''), 2, 'does not name a sample'],
  [vcf(RECORDS.slice(0, 1), 'a b a'), 2, 'Duplicate id'],
  [FILE + vcf([], 'a c b'), 11, 'the same samples'],
  [FILE.replace(/#CHROM.*\n/, ''), 2, 'before the #CHROM line'],
])('malformed VCF %# is an error with its line', (text, line, message) => {
  expect(thrownBy(() => Alignment.parse(text))).toMatchObject({
    line,
    message: expect.stringContaining(message),
  });
});
