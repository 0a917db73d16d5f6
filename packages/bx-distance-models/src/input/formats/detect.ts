import { ADVICE } from '../../messages.ts';
import type { Advice } from '../../messages.ts';

/** The number of bytes that are read to detect a file's format. */
export const HEAD_BYTES = 4096;

export type TextFormat = 'PHYLIP' | 'NEXUS' | 'Clustal' | 'Stockholm';
export type Compression = 'xz' | 'zstd' | 'bzip2';

const TEXT_FORMATS: [start: RegExp, format: TextFormat | 'VCF'][] = [
  [/^"?(##fileformat=VCF|#CHROM\tPOS)/i, 'VCF'],
  [/^#nexus/i, 'NEXUS'],
  [/^#\s*stockholm/i, 'Stockholm'],
  [/^(CLUSTAL|(MUSCLE|PROBCONS|MSAPROBS|Kalign) )/, 'Clustal'],
  [/^\d+[ \t]+\d+([ \t]+[a-z]+)*[ \t]*([\r\n]|$)/i, 'PHYLIP'],
];

/** A file's name, passed by mistake for its contents. */
export const PATH = /^[^\r\n,;\t]+\.(fa|fas|fasta|fna|aln|phy|nex|sto|vcf)(\.gz)?$/i;

const OTHERS: [start: RegExp, advice: Advice][] = [
  [/^@(HD|SQ)\t/, ADVICE.convert('SAM')],
  [/^@/, ADVICE.convert('FASTQ')],
  [/^#mega/i, ADVICE.convert('MEGA')],
  [/^BCF\p{Cc}/u, ADVICE.bcf],
  [/^LOCUS /, ADVICE.convert('GenBank')],
  [/^ID {3}/, ADVICE.convert('EMBL')],
  [/^\{\\rtf/, ADVICE.richText],
  [/^[[{]/, ADVICE.json],
  [/^PK\p{Cc}/u, ADVICE.zip],
  [PATH, ADVICE.path],
];

const MAGIC_BYTES: [start: number[], compression: Compression][] = [
  [[0xfd, 0x37, 0x7a, 0x58, 0x5a], 'xz'],
  [[0x28, 0xb5, 0x2f, 0xfd], 'zstd'],
  // A skippable frame, which pzstd writes first.
  [[0x50, 0x2a, 0x4d, 0x18], 'zstd'],
  [[0x42, 0x5a, 0x68], 'bzip2'],
];

const headText = (head: Uint8Array): string => new TextDecoder().decode(head);

function match<Value>(table: [RegExp, Value][], head: Uint8Array): Value | undefined {
  const text = headText(head).trimStart();
  return table.find(([start]) => start.test(text))?.[1];
}

export function textFormatOf(head: Uint8Array): TextFormat | 'VCF' | undefined {
  return match(TEXT_FORMATS, head);
}

export function compressionOf(head: Uint8Array): Compression | undefined {
  return MAGIC_BYTES.find(([start]) => start.every((byte, index) => head[index] === byte))?.[1];
}

/** Whether this starts a table with separators, or a PHYLIP distance matrix. */
export function isTable(head: Uint8Array): boolean {
  if (compressionOf(head) || textFormatOf(head) || match(OTHERS, head)) return false;
  const lines = headText(head)
    .split(/[\r\n]/)
    .filter((line) => line.trim());
  // FASTA may start with comments. They begin with a semicolon, which is also a separator in
  // tables.
  if (/^\s*>/.test(lines.find((line) => !/^\s*;/.test(line)) ?? '')) return false;
  const [first = ''] = lines;
  if (/^\s*;/.test(first) && lines.every((line) => /^\s*;/.test(line))) {
    return /^(;[^;]+){3}/.test(first);
  }
  // A title may appear above the header. The header's line then has many separators.
  return /[,;\t]|^\s*\d+\s*$/.test(first) || /^([^,;\t]*[,;\t]){3}/.test(lines[1] ?? '');
}

/** What to tell someone whose file starts with these bytes, and not with a FASTA header. */
export function adviceFor(head: Uint8Array): Advice {
  const compression = compressionOf(head);
  if (compression) return ADVICE.unpack(compression);
  const format = textFormatOf(head);
  if (format) return ADVICE.parse(format);
  return match(OTHERS, head) ?? (isTable(head) ? ADVICE.table : ADVICE.unknown);
}
