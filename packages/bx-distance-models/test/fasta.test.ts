import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Alignment } from 'bx-distance-models';
import { family, thrownBy, toFasta } from './support/data.ts';

const sequences = family({ count: 5, sites: 150, prefix: 'Zürich 🧬, "case" ' });
const clean = toFasta(sequences);
const bytes = Buffer.from(clean);
const onSites = (change) => toFasta(sequences.map(({ id, seq }) => ({ id, seq: change(seq) })));
const contents = async (alignment) => [
  alignment.ids,
  await alignment.matrix({ ambiguity: 'gapmm' }),
];
const pieces = (whole, size) =>
  Array.from({ length: Math.ceil(whole.length / size) }, (_, i) =>
    whole.slice(i * size, (i + 1) * size),
  );

test.each(
  Object.entries({
    text: clean,
    gzip: gzipSync(clean),
    bgzip: Buffer.concat([...pieces(bytes, 100), ''].map((block) => gzipSync(block))),
    CRLF: clean.replaceAll('\n', '\r\n'),
    CR: clean.replaceAll('\n', '\r'),
    'a BOM before each record': clean.replaceAll('>', '\ufeff>'),
    'UTF-16': Buffer.from(`\ufeff${clean}`, 'utf16le'),
    'big-endian UTF-16': Buffer.from(`\ufeff${clean}`, 'utf16le').swap16(),
    'gzipped UTF-16 without a BOM': gzipSync(Buffer.from(clean, 'utf16le')),
    'wrapped lines': onSites((seq) => pieces(seq, 60).join('\n')),
    'blank lines and comments': `\n \n; note\n${clean.replaceAll('\n', '\n\n')}`,
    spaces: onSites((seq) => ` ${pieces(seq, 10).join(' ')}\t\u00a0`).replace(/>(.*)/g, ' > $1 '),
    'lower case': onSites((seq) => seq.toLowerCase()),
    'no last newline': clean.trimEnd(),
  }),
)('%s gives the same alignment, whole or streamed in pieces', async (_, saved) => {
  const expected = await contents(Alignment.from(sequences));
  expect(await contents(Alignment.fromFasta(saved))).toEqual(expected);
  expect(await contents(await Alignment.fromStream(new Blob([saved])))).toEqual(expected);
  for (const size of [1, 37]) {
    expect(await contents(await Alignment.fromStream(Readable.from(pieces(saved, size))))).toEqual(
      expected,
    );
  }
});

test('an id that is not UTF-8 is read as Windows-1252', () => {
  expect(Alignment.fromFasta(Buffer.from('>é\nA\n>è\nA', 'latin1')).ids).toEqual(['é', 'è']);
});

test.each([
  ['>a\nACGT\n\n>b\nACG', 'UNEQUAL_LENGTHS', '"b" (record 2, line 4) has 3 sites, but "a" has 4'],
  ['>a\nA\n>b', 'UNEQUAL_LENGTHS', '(record 2, line 3) has 0 sites'],
  [
    '>a\r\nA\r\n>b\r\nA\r\n>a\r\nA',
    'DUPLICATE_ID',
    '(record 3, line 5) has the same id as record 1',
  ],
  ['>a\rAC\rGI', 'INVALID_CHARACTER', '"I" at position 4 of sequence "a" (record 1, line 3)'],
  ['>a\nAC–', 'INVALID_CHARACTER', 'U+2013'],
  ['>a\nAC>b\nAC', 'INVALID_CHARACTER', 'A header must start its own line'],
  ['>a\nA\n> \nA', 'MISSING_ID', 'Record 2 (line 3)'],
  ['', 'EMPTY_INPUT', 'no sequences'],
  ['\ufeff \n', 'EMPTY_INPUT', 'no sequences'],
  ['>a\n>b\n', 'EMPTY_INPUT', '(record 1, line 1)'],
  ['\n\nACGT\n', 'NOT_FASTA', 'on line 3'],
  ['@read\nACGT\n+\nIIII', 'NOT_FASTA', 'FASTQ'],
  ['#NEXUS\n', 'NOT_FASTA', 'NEXUS'],
  [' 2 4\na ACGT', 'NOT_FASTA', 'PHYLIP'],
  ['data/pol.fasta', 'NOT_FASTA', 'a path'],
  [gzipSync(clean).subarray(0, -3), 'DAMAGED_GZIP', 'cut short'],
  [gzipSync(clean).subarray(0, 120), 'DAMAGED_GZIP', 'cut short'],
  [gzipSync(clean).subarray(0, 5), 'DAMAGED_GZIP', 'cut short'],
])('bad input %# is an error that names its place', async (input, code, message) => {
  const expected = { code, message: expect.stringContaining(message) };
  expect(thrownBy(() => Alignment.fromFasta(input))).toMatchObject(expected);
  await expect(Alignment.fromStream(Readable.from(pieces(input, 1)))).rejects.toMatchObject(
    expected,
  );
});

test('with truncate, each pair is compared up to its shorter sequence', async () => {
  const alignment = Alignment.fromFasta('>a\nACGT\n>b\nACGA\n>c\nAT', { truncate: true });
  expect([...(await alignment.matrix({ ambiguity: 'gapmm' }))]).toEqual([0.25, 0.5, 0.5]);
});

test('a signal ends the wait for a stream that has stalled', async () => {
  const stalled = new ReadableStream({ start: (controller) => controller.enqueue('>a\nA') });
  const reading = Alignment.fromStream(stalled, { signal: AbortSignal.timeout(10) });
  await expect(reading).rejects.toMatchObject({ name: 'TimeoutError' });
});
