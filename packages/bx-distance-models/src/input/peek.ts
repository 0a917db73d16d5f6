import { createFeed } from './feed.ts';
import { sniff } from './decode.ts';
import type { Sink } from './decode.ts';

/**
 * The first `size` bytes of a stream, as `stages` leave them. A pipe cannot be opened twice, so
 * `chunks` replays it from its start.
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
      // The stream may use a chunk's buffer again.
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
