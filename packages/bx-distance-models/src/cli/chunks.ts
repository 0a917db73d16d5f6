import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { yieldToEventLoop } from '../host.ts';
import { noSuchFile } from '../messages.ts';
import type { Progress } from '../types.ts';

/** Small enough to stay in the cache until it has been scanned. */
const CHUNK_BYTES = 256 << 10;
/** Signals are handled only while we yield to the event loop. */
const CHUNKS_PER_PAUSE = 64;

/**
 * Yields the bytes of a file, or of standard input for `-`. Each chunk is valid until the next is
 * read. A plain file is read on this thread into one buffer, which is much quicker than a stream.
 */
export async function* chunksOfFile(
  path: string,
  onProgress?: (progress: Progress) => void,
): AsyncGenerator<Uint8Array> {
  const stats = path === '-' ? fstatSync(0) : statSync(path, { throwIfNoEntry: false });
  if (!stats) throw noSuchFile(path);
  if (!stats.isFile()) return yield* path === '-' ? process.stdin : createReadStream(path);
  const fd = path === '-' ? 0 : openSync(path, 'r');
  const chunk = new Uint8Array(CHUNK_BYTES);
  const total = stats.size;
  const report = total > CHUNKS_PER_PAUSE * CHUNK_BYTES ? onProgress : undefined;
  try {
    for (let done = 0, count = 0; ; count++) {
      if (count % CHUNKS_PER_PAUSE === 1) {
        report?.({ done: count === 1 ? 0 : Math.min(done, total), total });
        await yieldToEventLoop();
      }
      const size = readSync(fd, chunk);
      if (size === 0) return report?.({ done: total, total });
      done += size;
      yield chunk.subarray(0, size);
    }
  } finally {
    if (path !== '-') closeSync(fd);
  }
}

/** Copies each chunk, for a reader that keeps a chunk after it asks for the next. */
export async function* copies(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) yield new Uint8Array(chunk);
}
