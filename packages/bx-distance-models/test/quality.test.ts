import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Alignment } from 'bx-distance-models';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { seededRandom, family, named, rowsOf } from './support/data.ts';

const warned = ({ warnings }) => warnings.map(({ code, ids }) => [code, ...ids]);

test('a failed sample is named, and the advised filter takes it and its false links away', async () => {
  const alignment = Alignment.from(
    named({ a: 'ACGTACGTAC', b: 'TGCAACGTAC', blank: 'NNNNNNNNNC' }),
  );
  expect([...alignment.coverage]).toEqual([1, 1, 0.1]);
  expect(warned(alignment)).toEqual([['LOW_COVERAGE', 'blank']]);
  expect(alignment.warnings[0].message).toMatch(/filter\(\{ minCoverage: 0.5 \}\)\.$/);
  const options = { metric: 'snps', threshold: 1 };
  expect(await alignment.clusters(options)).toEqual([['a', 'b', 'blank']]);
  const clean = alignment.filter({ minCoverage: 0.5 });
  expect([await clean.clusters(options), clean.warnings]).toEqual([[['a'], ['b']], []]);
});

test('failed samples are named even when they are the majority', () => {
  const alignment = Alignment.from(named({ a: 'ACGT', b: 'NNNN', c: '----' }));
  expect(warned(alignment)).toEqual([['LOW_COVERAGE', 'b', 'c']]);
});

test('dots between bases are warned of, until it is said what they are', async () => {
  const text = '>r\nACGTACGTACGTACGTACGT\n>p1\n...A......A.....G...\n>p2\n...A..C......A....A.\n';
  expect(warned(Alignment.parse(text))[0]).toEqual(['MATCHING_DOTS', 'p1', 'p2']);
  expect(warned(Alignment.parse(text, { dots: 'gap' })).flat()).not.toContain('MATCHING_DOTS');
  const filled = Alignment.parse(text, { dots: 'first' });
  expect([[...(await filled.matrix({ metric: 'snps' }))], filled.warnings]).toEqual([
    [3, 4, 5],
    [],
  ]);
});

test.each(['>a\nACGTACGT\n>b\n..GTACG.', '>a\nAC.TACGT\n>b\nACGT.CGT'])(
  'dots that are gaps give no warning: %j',
  (text) => {
    expect(Alignment.parse(text).warnings).toEqual([]);
  },
);

test('sequences that start at different sites throw, or warn with truncate', () => {
  const text = '>a\nACGTTGCAAGGCTTAACCGT\n>b\nGTTGCAAGGCTTAACCGT';
  expect(() => Alignment.parse(text)).toThrow(/--reference.*only if.*start at the same site/);
  expect(warned(Alignment.parse(text, { truncate: true }))).toEqual([['UNALIGNED', 'b']]);
});

test('a genome with an unaligned indel near its end is reported, even if it comes first', () => {
  const genome = seededRandom(1).bases(10_000);
  const slipped = `${genome.slice(0, 9000)}${genome.slice(9009)}NNNNNNNNN`;
  expect(warned(Alignment.from(named({ slipped, a: genome, b: genome })))).toEqual([
    ['UNALIGNED', 'slipped'],
  ]);
});

test('coverage and filters equal the same done on strings', () => {
  const shape = fc.record({
    count: fc.constantFrom(1, 3, 130),
    sites: fc.constantFrom(40, 127, 128, 129, 700),
    seed: fc.nat(),
    noise: fc.constantFrom(0, 0.001, 0.01),
  });
  const ranges = fc.array(fc.tuple(fc.nat(), fc.nat(12)), { maxLength: 3 });
  const property = fc.property(shape, ranges, fc.boolean(), (shape, ranges, complete) => {
    const records = family(shape);
    const rows = records.map(({ seq }) =>
      seq.replaceAll('u', 'T').replaceAll('?', 'N').replace(/[.~]/g, '-'),
    );
    const coverage = rows.map((row) => row.replace(/[^ACGT]/g, '').length / shape.sites);
    const minCoverage = coverage[0];
    const mask = ranges.map(([at, length]) => [
      1 + (at % shape.sites),
      Math.min(shape.sites, 1 + (at % shape.sites) + length),
    ]);
    const kept = rows.filter((_, index) => coverage[index] >= minCoverage);
    const sites = [...Array(shape.sites).keys()]
      .filter((site) => !mask.some(([from, to]) => from <= site + 1 && site + 1 <= to))
      .filter((site) => !complete || kept.every((row) => 'ACGT'.includes(row[site])));
    fc.pre(sites.length > 0);

    const alignment = Alignment.from(records, { dots: 'gap' });
    const filtered = alignment.filter({ minCoverage, mask, sites: complete ? 'complete' : 'all' });
    expect(rowsOf(filtered.toFasta())).toEqual(
      kept.map((row) => sites.map((site) => row[site]).join('')),
    );
    expect([[...alignment.coverage], rowsOf(alignment.toFasta())]).toEqual([coverage, rows]);
  });
  fc.assert(property, { numRuns: 100, seed: propertySeed });
});

test('after a mask, truncated sequences keep their different lengths', () => {
  const alignment = Alignment.from(named({ a: 'ACGTAC', b: 'ACG' }), { truncate: true });
  expect(rowsOf(alignment.filter({ mask: [[2, 4]] }).toFasta())).toEqual(['AAC', 'A']);
});

test.each([
  [{ minCoverage: 90 }, 'a number from 0 to 1, not 90'],
  [{ minCoverage: 0.9 }, 'the best has 0.500'],
  [{ mask: [[0, 2]] }, '1 <= from <= to'],
  [{ mask: [[3, 5]] }, 'the alignment has 4'],
  [{ mask: [[1, 4]] }, 'leaves no sites'],
  [{ sites: 'complete' }, 'Complete deletion leaves no sites'],
  [{ mincoverage: 1 }, 'Unknown option'],
])('filter throws for %j', (options, message) => {
  expect(() => Alignment.from(named({ a: 'AC--', b: '--GT' })).filter(options)).toThrow(message);
});

test('a mask that is not a list of ranges is shown in the error', () => {
  const alignment = Alignment.parse('>a\nACGT');
  expect(() => alignment.filter({ mask: [1, 4] })).toThrow('not [1, 4].');
  expect(() => alignment.filter({ mask: [[0, 4]] })).toThrow('not [[0, 4]].');
});
