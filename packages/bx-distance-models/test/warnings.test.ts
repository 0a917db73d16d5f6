// Warnings for what is really wrong, and none on good data.
import { expect, test } from 'vitest';
import { Alignment } from 'bx-distance-models';
import { cli } from './support/cli.ts';
import { seededRandom, named, thrownBy, toFasta } from './support/data.ts';

const brief = (warnings) => warnings.map(({ code, ids }) => [code, ...ids]);
const HIV = { metric: 'tn93', ambiguity: 'resolve', maxAmbiguity: 0.015, minOverlap: 500 };

test('a sample whose N passes maxAmbiguity is named, and gaps in its place link it', async () => {
  const gene = 'ACGT'.repeat(250);
  const padded = (count, letter) => gene.slice(0, -count) + letter.repeat(count);
  const samples = named({
    a: gene,
    n: padded(40, 'N'),
    few: padded(14, 'N'),
    gaps: padded(40, '-'),
  });
  const alignment = Alignment.from(samples);
  expect(brief(alignment.check(HIV))).toEqual([['AVERAGED_N', 'n']]);
  const [toN, ...toOthers] = (await alignment.matrix(HIV)).subarray(0, 3);
  expect([toN, toOthers]).toEqual([expect.closeTo(0.031, 3), [0, 0]]);
  expect(alignment.check({ ...HIV, ambiguity: 'skip' })).toEqual([]);
  const line = 'links -m tn93 -a resolve -g 0.015 -t 0.015';
  expect((await cli(line, { input: toFasta(samples) })).stderr).toMatch(/"n".*gaps.*-a skip/);
});

test('bases that the aligner drops are counted, and warned of if the reference has room', async () => {
  const { bases } = seededRandom(1);
  const reference = bases(3215);
  const part = (from, to) => reference.slice(from, to);
  const { alignment, report } = await Alignment.align(
    named({
      rotated: part(1820) + part(0, 1820),
      swapped: part(0, 1000) + part(1600, 2300) + part(1000, 1600) + part(2300),
      longer: bases(900) + reference + bases(900),
      overhanging: bases(900) + part(0, 1700),
      primed: bases(30) + part(500, 2500) + bases(30),
    }),
    { reference },
  );
  expect(report[0].clipped).toBe(1395);
  expect(report[2].clipped).toBe(1800);
  expect(brief(alignment.warnings)).toEqual([['UNUSED_BASES', 'rotated', 'swapped']]);
});

test('a warning lists ten ids at most, and carries them all', async () => {
  const reference = seededRandom(1).bases(200);
  const strangers = Array.from({ length: 12 }, (_, i) => ({ id: `x${i}`, seq: 'N' }));
  const { alignment } = await Alignment.align([{ id: 'a', seq: reference }, ...strangers], {
    reference,
  });
  expect(alignment.warnings[0].message).toContain('"x9" and 2 more.');
  expect(alignment.warnings[0].ids).toHaveLength(12);
});

test.each(['>a\nMKLFEAQTIP\n>b\nMKIPQAETLF', '2 10\na MKLFEAQTIP\nb MKIPQAETLF'])(
  'protein is called protein, and is warned of if it is read anyway: %j',
  (text) => {
    const { code, message } = thrownBy(() => Alignment.parse(text));
    expect([code, message]).toEqual(['INVALID_CHARACTER', expect.stringContaining('like protein')]);
    expect(message).not.toMatch(/other.?letters/i);
    const { warnings } = Alignment.parse(text, { otherLettersAsN: true });
    expect(brief(warnings)[0]).toEqual(['PROTEIN', 'a', 'b']);
  },
);

test('a stray letter in DNA is not called protein', () => {
  const text = '>FILE people\nACGTACGTEACGT';
  expect(() => Alignment.parse(text)).toThrow('otherLettersAsN');
  expect(Alignment.parse(text, { otherLettersAsN: true }).warnings).toEqual([]);
});

test('an alignment of variable sites is not called unaligned, nor is a part of it', async () => {
  const input =
    '>ref\nACGTACGTACGTACGTACGT\n>a\nGTACGTACGTACGTACGTGT\n>b\nGTACGTACGTACGTACGTAT\n>c\nGTACGTACGTACGTACGTGC';
  expect(await cli('matrix -m snps --strict', { input })).toMatchObject({ status: 0, stderr: '' });
  const part = Alignment.parse(input).select(['a', 'b']);
  expect([part.onlyVariableSites, part.warnings]).toEqual([true, []]);
});

test.each([2, 3, 30])(
  '%i unrelated sequences of one length are still called unaligned',
  (count) => {
    const { bases } = seededRandom(count);
    const alignment = Alignment.from(
      Array.from({ length: count }, (_, i) => ({ id: `${i}`, seq: bases(900) })),
    );
    expect([alignment.onlyVariableSites, alignment.warnings[0].code]).toEqual([false, 'UNALIGNED']);
  },
);

test('with a distance per site, a short sample that reaches minOverlap is not poor', () => {
  const gene = seededRandom(1).bases(3000);
  const cut = (length) => gene.slice(0, length).padEnd(3000, '-');
  const alignment = Alignment.from(
    named({ a: gene, b: gene, c: gene, short: cut(500), poor: cut(499) }),
  );
  expect(brief(alignment.check(HIV))).toEqual([['LOW_COVERAGE', 'poor']]);
  expect(brief(alignment.check({ metric: 'snps', minOverlap: 500 }))).toEqual([
    ['LOW_COVERAGE', 'short', 'poor'],
  ]);
});

test('the library warns of a threshold that was meant as a percentage, and of an empty mask', async () => {
  const input = '>a\nACGT\n>b\nACGT';
  const alignment = Alignment.parse(input);
  expect(alignment.check({ metric: 'tn93', thresholds: [0.015, 0.5] })).toMatchObject([
    { code: 'HIGH_THRESHOLD', message: expect.stringContaining("metric: 'snps'") },
  ]);
  expect(alignment.check({ metric: 'snps', threshold: 12 })).toEqual([]);
  expect(brief(alignment.filter({ mask: [] }).warnings)).toEqual([['EMPTY_MASK']]);
  expect((await cli('clusters -m tn93 -t 0.5', { input })).stderr).toContain('add -m snps');
});
