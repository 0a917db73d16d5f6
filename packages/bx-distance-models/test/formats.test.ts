import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Alignment } from 'bx-distance-models';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { seededRandom, thrownBy, toFasta } from './support/data.ts';

const expected = (a = 'alpha', b = 'Zürich_2') => `>${a}\nACGTACGTAC-T\n>${b}\nACGAACNTACRT\n`;
const nexus = (format, matrix) =>
  `#NEXUS\nbegin data;\ndimensions ntax=2 nchar=12;\nformat ${format};\nmatrix\n${matrix}\n;\nend;\n`;

describe.each([
  ['relaxed PHYLIP', '2 12\nalpha ACGTACGTAC-T\nZürich_2 ACGAAC?TACRT\n'],
  ['wrapped PHYLIP', ' 2 12\nalpha     ACGTAC\nGTAC-T\nZürich_2  ACGAAC\nNTACRT\n'],
  [
    'interleaved PHYLIP',
    '2 12 I\nalpha     ACG TAC 6\nZürich_2  ACG AAC 6\n\n  GTAC-T\n  NTACRT\n',
  ],
  [
    'PHYLIP with names in each block',
    '2 12\nalpha ACGTAC\nZürich_2 ACGAAC\nalpha GTAC-T\nZürich_2 NTACRT\n',
  ],
  [
    'strict PHYLIP',
    '2 12\nH. sapiensACGTACGTAC-T\nPan 2     ACGAACNTACRT\n',
    'H. sapiens',
    'Pan 2',
  ],
  [
    "PAML's PHYLIP",
    '2 12\n\nHomo sapiens 1\nACGTACGTAC-T\nPan paniscus  ACGAACNTACRT\n',
    'Homo sapiens 1',
    'Pan paniscus',
  ],
  [
    'NEXUS',
    nexus('datatype=dna missing=? gap=-', 'alpha ACGTAC\nGTAC-T\nZürich_2 ACGAAC?TAC{A G}T'),
  ],
  [
    'NEXUS with its own symbols',
    nexus(
      "DATATYPE = RNA MISSING='0' GAP=: MATCHCHAR=.",
      'alpha ACGUACGUAC:U\nZürich_2 ...A..0...(AG).',
    ),
  ],
  [
    'interleaved NEXUS with comments and quotes',
    nexus(
      'interleave=yes',
      "[it's [nested];\n]'O''Hara; [1]' ACG[3]TAC\n'b c' ACGAAC\n\n'O''Hara; [1]' GTAC-T [12]\n'b c' NTACRT",
    ),
    "O'Hara; [1]",
    'b c',
  ],
  [
    "HyPhy's NEXUS, with no labels in the matrix",
    "#NEXUS\nBEGIN TAXA;\nDIMENSIONS NTAX = 2;\nTAXLABELS 'alpha' 'Zürich_2';\nEND;\nBEGIN CHARACTERS;\nDIMENSIONS NCHAR = 12;\n" +
      'FORMAT DATATYPE = DNA NOLABELS;\nMATRIX\n ACGTACGTAC-T\n ACGAACNTACRT;\nEND;\nBEGIN TREES;\nTREE t = [&U] (alpha,b);\nEND;\n',
  ],
  [
    'Clustal',
    'CLUSTAL W (1.83) multiple sequence alignment\n\nalpha    ACGTAC 6\nZürich_2 ACGAAC 6\n         *** **\n\nalpha    GTAC-T 11\nZürich_2 NTACRT 12\n          ***.*\n',
  ],
  [
    'Stockholm',
    '# STOCKHOLM 1.0\n#=GF ID x\n\nalpha ACGUAC\n#=GR alpha SS <<..>>\nZürich_2 ACGaac\n\nalpha GUAC.U\nZürich_2 NUACRU\n#=GC RF xxxx.x\n//\n',
  ],
])('%s', (_, text, ...ids) => {
  test('returns the same alignment however it is saved', async () => {
    for (const saved of [
      text,
      text.trimEnd(),
      `\ufeff\n${text.replaceAll('\n', ' \r\n')}\r\n`,
      text.replaceAll('\n', '\r'),
      Buffer.from(text, 'latin1'),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      gzipSync(text),
    ]) {
      const alignment = Alignment.parse(saved);
      expect([alignment.toFasta(), alignment.warnings]).toEqual([expected(...ids), []]);
      const bytes = [...Buffer.from(saved)].map((byte) => Buffer.of(byte));
      expect((await Alignment.fromStream(Readable.from(bytes))).toFasta()).toBe(expected(...ids));
    }
  });
});

test('PHYLIP of any shape is read whole, in either layout', () => {
  const shape = fc.record({
    seed: fc.nat(),
    count: fc.integer({ min: 1, max: 6 }),
    sites: fc.integer({ min: 1, max: 70 }),
    width: fc.integer({ min: 5, max: 40 }),
    interleaved: fc.boolean(),
    strict: fc.boolean(),
  });
  const property = fc.property(shape, ({ seed, count, sites, width, interleaved, strict }) => {
    const { below, bases } = seededRandom(seed);
    const records = Array.from({ length: count }, (_, i) => ({
      id: `s${i}${bases(below(9), 'ACxyz_')}`,
      seq: bases(sites, 'ACGTN-'),
    }));
    const lines = records.map(({ id, seq }) => {
      const [first, ...rest] = seq.match(new RegExp(`.{1,${width}}`, 'g'));
      return [(strict ? id.padEnd(10) : `${id} `) + first, ...rest];
    });
    const body = interleaved
      ? lines[0].flatMap((_, block) => lines.map((own) => own[block]))
      : lines.flat();
    expect(Alignment.parse(`${count} ${sites}\n${body.join('\n')}`).toFasta()).toBe(
      toFasta(records),
    );
  });
  fc.assert(property, { numRuns: 500, seed: propertySeed });
});

test.each([
  ['2 4\na ACGT\nb ACG\n', 'NOT_FASTA', 3, '"b" with 3 sites, but the header promises 4'],
  ['3 4\na ACGT\nb ACGT\n', 'NOT_FASTA', 3, '2 sequences, but the header promises 3'],
  ['1 4\na ACGT\n1 4\na ACGA\n', 'NOT_FASTA', 3, 'after the end of the alignment'],
  ['2 4\na ACGT\na ACGT\n', 'DUPLICATE_ID', 3, 'same id as record 1'],
  ['2 6\na ACG\nb ACG\n\nTTT\nTJT\n', 'INVALID_CHARACTER', 6, '"J" at position 5 of sequence "b"'],
  ['2 3\nA C\nG T\nC T\nA G\n', 'NOT_FASTA', 1, 'Put I or S'],
  [nexus('datatype=protein', ''), 'NOT_FASTA', 4, '"protein"'],
  [nexus('transpose', ''), 'NOT_FASTA', 4, 'TRANSPOSE'],
  [nexus('datatype=dna', 'a ACGTACGTACGT'), 'NOT_FASTA', 6, 'promises 2'],
  [nexus('interleave', 'a ACGTAC\nb ACGTAC\na ACGTAC\nc ACGTAC'), 'NOT_FASTA', 9, '"c"'],
  [nexus('datatype=dna', 'a ACGT').split('\n;')[0], 'NOT_FASTA', 6, 'closing ";"'],
  ['#NEXUS\nbegin trees;\nend;\n', 'NOT_FASTA', 3, 'no MATRIX'],
  ['CLUSTAL\n\na ACGT\na ACGT\n', 'DUPLICATE_ID', 4, 'same id as record 1'],
  ['CLUSTAL\n\na AC\nb AC\n\na GT\n', 'UNEQUAL_LENGTHS', 4, '"b"'],
  ['# STOCKHOLM 1.0\na ACGT\n', 'NOT_FASTA', 2, 'closing "//"'],
  ['# STOCKHOLM 1.0\na AC\n//\n# STOCKHOLM 1.0\nb AC\n//\n', 'NOT_FASTA', 4, 'a file of its own'],
  ['\n#mega\n', 'NOT_FASTA', 2, 'MEGA'],
  ['hello\n', 'NOT_FASTA', 1, 'Nor does it start as PHYLIP'],
])('bad input %# is an error that names its line', (input, code, line, message) => {
  expect(thrownBy(() => Alignment.parse(input))).toMatchObject({
    code,
    line,
    message: expect.stringContaining(message),
  });
});

test('X is N, and other letters are only on request', () => {
  expect(Alignment.parse('>a\nAXxT').toFasta()).toBe('>a\nANNT\n');
  expect(() => Alignment.parse('>a\nAI*T')).toThrow('--other-letters-as-n');
  expect(Alignment.parse('>a\nAI*T', { otherLettersAsN: true }).toFasta()).toBe('>a\nANNT\n');
});

test('ids can be cut at their first space, and must still differ', () => {
  expect(Alignment.parse('>a one\nA\n>b\ttwo\nA', { id: 'first-word' }).ids).toEqual(['a', 'b']);
  expect(() => Alignment.parse('>a 1\nA\n>a 2\nA', { id: 'first-word' })).toThrow('Duplicate id');
});

test('every reader checks its options', async () => {
  const message = 'Unknown option "truncated"';
  expect(() => Alignment.parse('>a\nA', { truncated: true })).toThrow(message);
  expect(() => Alignment.fromFasta('>a\nA', { truncated: true })).toThrow(message);
  expect(() => Alignment.from([], { truncate: 'no' })).toThrow('true or false, not "no"');
  await expect(Alignment.fromStream(new Blob([]), { truncated: true })).rejects.toThrow(message);
});

test('a NEXUS name may have spaces in one block and underscores in the next', () => {
  const head = '#NEXUS\nbegin data; dimensions ntax=2 nchar=4; format interleave; matrix\n';
  const alignment = Alignment.parse(
    `${head}a_1 AC\n't2 the name' AC\n\n'a 1' GT\nt2_the_name GA\n; end;`,
  );
  expect(alignment.toFasta()).toBe('>a_1\nACGT\n>t2 the name\nACGA\n');
});
