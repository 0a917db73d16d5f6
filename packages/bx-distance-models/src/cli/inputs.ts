import { buffer } from 'node:stream/consumers';
import { decode, sniff } from '../input/decode.ts';
import type { Sink } from '../input/decode.ts';
import { HEAD_BYTES, compressionOf, isTable } from '../input/formats/detect.ts';
import { borrowKernel, returnKernel } from '../kernel/instances.ts';
import { USAGE, usageError } from '../messages.ts';
import type { Progress } from '../types.ts';
import { chunksOfFile, copies } from './chunks.ts';
import { decompress } from './decompress.ts';

type Chunks = AsyncIterable<Uint8Array>;

export interface Input {
  name: string;
  isTable: boolean;
  /** They may still be gzipped, which the library's readers undo. Each is good until the next is read. */
  chunks: Chunks;
}

/** Puts the file's name before the message of any error. */
export async function naming<Result>(name: string, action: () => Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof Error) error.message = `${name}: ${error.message}`;
    throw error;
  }
}

/** The start of a stream, as `stages` leave it. A pipe cannot be opened twice, so it is replayed. */
async function peek(
  stream: Chunks,
  stages = (sink: Sink) => sink,
): Promise<{ head: Uint8Array; chunks: Chunks }> {
  const rest = stream[Symbol.asyncIterator]();
  const seen: Uint8Array[] = [];
  let head: Uint8Array | undefined;
  const probe = stages(
    sniff(HEAD_BYTES, (bytes) => {
      head = bytes;
      return { write() {}, end() {} };
    }),
  );
  while (head === undefined) {
    const { done, value } = await rest.next();
    if (done) {
      probe.end();
    } else {
      seen.push(new Uint8Array(value));
      probe.write(value);
    }
  }
  async function* replay(): AsyncGenerator<Uint8Array> {
    yield* seen;
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  return { head, chunks: replay() };
}

/** Reads just enough to tell the compression, and a table from an alignment. */
export function openInput(path: string, onProgress?: (progress: Progress) => void): Promise<Input> {
  if (path === '-' && process.stdin.isTTY) throw usageError(USAGE.noFile);
  const name = path === '-' ? 'standard input' : path;
  return naming(name, async () => {
    const file = await peek(chunksOfFile(path, onProgress));
    const compression = compressionOf(file.head);
    const unpacked = compression ? decompress(compression, copies(file.chunks)) : file.chunks;
    const kernel = borrowKernel();
    const { head, chunks } = await peek(unpacked, (sink) => decode(kernel, sink));
    returnKernel(kernel);
    return { name, isTable: isTable(head), chunks };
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
