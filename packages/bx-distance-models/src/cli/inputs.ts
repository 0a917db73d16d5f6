import { buffer } from 'node:stream/consumers';
import type { TableKind } from '../alleles/table-kind.ts';
import { identify } from '../detect.ts';
import { HEAD_BYTES, compressionOf } from '../input/formats/detect.ts';
import { peek } from '../input/peek.ts';
import { USAGE, usageError } from '../messages.ts';
import type { Progress } from '../types.ts';
import { chunksOfFile, copies } from './chunks.ts';
import { decompress } from './decompress.ts';

type Chunks = AsyncIterable<Uint8Array>;

export interface Input {
  name: string;
  kind: 'sequences' | TableKind;
  /**
   * The chunks may still be gzipped, because the library's readers decompress gzip themselves. Each
   * chunk is valid until the next is read.
   */
  chunks: Chunks;
}

export const isDistanceTable = ({ kind }: Input): boolean =>
  kind !== 'sequences' && kind !== 'alleles';

/** Puts the file's name before the message of any error. */
export async function naming<Result>(name: string, action: () => Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof Error) error.message = `${name}: ${error.message}`;
    throw error;
  }
}

/** Reads just enough of a file to detect its compression and its kind of content. */
export function openInput(path: string, onProgress?: (progress: Progress) => void): Promise<Input> {
  if (path === '-' && process.stdin.isTTY) throw usageError(USAGE.noFile);
  const name = path === '-' ? 'standard input' : path;
  return naming(name, async () => {
    const file = await peek(chunksOfFile(path, onProgress), HEAD_BYTES);
    const compression = compressionOf(file.head);
    const unpacked = compression ? decompress(compression, copies(file.chunks)) : file.chunks;
    return { name, ...(await identify(unpacked)) };
  });
}

/** Reads a small file whole. */
export async function readFile<Result>(
  path: string,
  parse: (bytes: Uint8Array) => Result,
): Promise<Result> {
  const { name, chunks } = await openInput(path);
  return naming(name, async () => parse(await buffer(copies(chunks))));
}
