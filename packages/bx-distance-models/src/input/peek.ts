import { createFeed } from './feed.ts';
import { sniff } from './decode.ts';
import type { Sink } from './decode.ts';

/**
 * Returns the first `size` bytes of a stream, after `stages` has decoded them. A pipe cannot be
 * opened twice, so `chunks` replays the stream from its start.
 */
export async function peek<Chunk>(
  stream: AsyncIterable<Chunk>,
  size: number,
  stages = (sink: Sink): Sink => sink,
): Promise<{ head: Uint8Array; chunks: AsyncIterable<Chunk> }> {
  const rest = stream[Symbol.asyncIterator]();
  const seen: Chunk[] = [];
  let head: Uint8Array | undefined;
  const keepHead = (bytes: Uint8Array): Sink => {
    head = bytes;
    return { write() {}, end() {} };
  };
  const probe = createFeed(stages(sniff(size, keepHead)));
  while (head === undefined) {
    const { done, value } = await rest.next();
    if (done) {
      probe.end();
    } else {
      // Copy the chunk, because the stream may reuse its buffer.
      seen.push(value instanceof Uint8Array ? (new Uint8Array(value) as Chunk) : value);
      probe.write(value);
    }
  }
  async function* replay(): AsyncGenerator<Chunk> {
    yield* seen;
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  return { head, chunks: replay() };
}
