const convert = (format: string): string => `It looks like ${format}: convert it to aligned FASTA.`;
const unpack = (format: string): string => `It looks like ${format}: unpack it, or use gzip.`;

const ADVICE: [start: RegExp, advice: string][] = [
  [/^@(HD|SQ)\t/, convert('SAM')],
  [/^@/, convert('FASTQ')],
  [/^#nexus/i, convert('NEXUS')],
  [/^# STOCKHOLM/, convert('Stockholm')],
  [/^#mega/i, convert('MEGA')],
  [/^##fileformat=VCF/, convert('VCF')],
  [/^(CLUSTAL|MUSCLE)/, convert('Clustal')],
  [/^LOCUS /, convert('GenBank')],
  [/^ID {3}/, convert('EMBL')],
  [/^\d+[ \t]+\d+\s/, convert('PHYLIP')],
  [/^\{\\rtf/, 'It looks like rich text: save it as plain text.'],
  [/^\[/, 'It looks like JSON. clusters reads links as CSV or TSV.'],
  [/^PK/, unpack('a zip archive or an Office document')],
  [/^BZh/, unpack('bzip2')],
  [/^.7zXZ/, unpack('xz')],
  [/^\(.\/./, unpack('zstd')],
  [/^[^\r\n]+\.(fa|fas|fasta|fna|aln)(\.gz)?$/i, "It looks like a path: pass the file's contents."],
  [
    /^[^\r\n]*[,;\t]/,
    'It looks like a table. clusters reads those that start with ID1,ID2,Distance.',
  ],
];

/** What to tell someone whose file starts with these bytes, and not with a FASTA header. */
export function adviceFor(head: Uint8Array): string {
  const text = new TextDecoder().decode(head).trimStart();
  return ADVICE.find(([start]) => start.test(text))?.[1] ?? '';
}
