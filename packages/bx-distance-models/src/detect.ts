import { TABLE_HEAD_BYTES, tableKindOf } from './alleles/table-kind.ts';
import type { TableKind } from './alleles/table-kind.ts';
import { decode } from './input/decode.ts';
import { iterate } from './input/feed.ts';
import { HEAD_BYTES, isTable } from './input/formats/detect.ts';
import { peek } from './input/peek.ts';
import { borrowKernel, returnKernel } from './kernel/instances.ts';
import type { FastaStream } from './types.ts';

async function peekText<Chunk>(
  stream: AsyncIterable<Chunk>,
  size: number,
): ReturnType<typeof peek<Chunk>> {
  const kernel = borrowKernel();
  const peeked = await peek(stream, size, (sink) => decode(kernel, sink));
  returnKernel(kernel);
  return peeked;
}

/**
 * Detects what a stream contains. Also returns the whole stream again, including the part that was
 * read. Anything that is not a table counts as sequences.
 */
export async function identify<Chunk>(
  stream: AsyncIterable<Chunk>,
): Promise<{ kind: 'sequences' | TableKind; chunks: AsyncIterable<Chunk> }> {
  const start = await peekText(stream, HEAD_BYTES);
  if (!isTable(start.head)) return { kind: 'sequences', chunks: start.chunks };
  const { head, chunks } = await peekText(start.chunks, TABLE_HEAD_BYTES);
  return { kind: tableKindOf(head), chunks };
}

/**
 * Reads the start of a file to detect what it contains, and then closes the stream. Returns
 * `'sequences'` for `Alignment`, `'alleles'` for `Profiles`, `'distances'`, or `'table'` for any
 * other table. Anything that is not a table counts as sequences. Rejects if the stream fails, or if
 * its gzip data is damaged.
 */
export async function detectInput(
  stream: FastaStream,
): Promise<'sequences' | 'alleles' | 'distances' | 'table'> {
  const chunks = iterate(stream);
  try {
    const { kind } = await identify(chunks);
    return kind === 'clusters' || kind === 'either' || kind === 'other' ? 'table' : kind;
  } finally {
    await chunks.return(undefined);
  }
}
