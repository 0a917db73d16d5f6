import { invalidArgument } from '../errors.ts';
import { borrowKernel, returnKernel } from '../instances.ts';
import type { FastaStream, ReadOptions } from '../types.ts';
import { Builder } from './builder.ts';
import type { Sequences } from './builder.ts';
import { decode, sniff } from './decode.ts';
import { FastaParser } from './fasta.ts';

const HEAD_BYTES = 256;
const TEXT_CHUNK = 64 << 10;

export interface FastaReader {
  write(chunk: unknown): void;
  end(): Sequences;
}

/** Takes a FASTA file as text or bytes, in pieces of any size. */
export function createReader({ truncate }: ReadOptions): FastaReader {
  const kernel = borrowKernel();
  const builder = new Builder({ truncate });
  const sink = decode(sniff(HEAD_BYTES, (head) => new FastaParser(kernel, builder, head)));
  const encoder = new TextEncoder();
  let encoded: Uint8Array | undefined;
  /** The first half of a surrogate pair that ended a piece of text. */
  let half = '';

  const writeText = (piece: string): void => {
    const text = half + piece;
    half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    encoded ??= new Uint8Array(3 * (TEXT_CHUNK + 1));
    const { written } = encoder.encodeInto(half ? text.slice(0, -1) : text, encoded);
    sink.write(encoded.subarray(0, written));
  };

  return {
    write(chunk) {
      if (typeof chunk !== 'string') return sink.write(toBytes(chunk));
      for (let at = 0; at < chunk.length; at += TEXT_CHUNK)
        writeText(chunk.slice(at, at + TEXT_CHUNK));
    },
    end() {
      sink.write(encoder.encode(half));
      sink.end();
      returnKernel(kernel);
      return builder.finish();
    },
  };
}

export async function readStream(
  stream: FastaStream,
  { signal, ...options }: ReadOptions & { signal?: AbortSignal },
): Promise<Sequences> {
  signal?.throwIfAborted();
  const reader = createReader(options);
  const read = async (): Promise<Sequences> => {
    for await (const chunk of iterate(stream)) {
      signal?.throwIfAborted();
      reader.write(chunk);
    }
    return reader.end();
  };
  // A stream that has stalled gives no chunk at which to look at the signal.
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal!.reason);
    signal?.addEventListener('abort', abort);
    read()
      .finally(() => signal?.removeEventListener('abort', abort))
      .then(resolve, reject);
  });
}

function toBytes(chunk: unknown): Uint8Array {
  if (ArrayBuffer.isView(chunk))
    return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  // Not `instanceof`, which fails for a buffer from another frame or from a test sandbox.
  const tag = Object.prototype.toString.call(chunk);
  if (tag === '[object ArrayBuffer]') return new Uint8Array(chunk as ArrayBuffer);
  throw invalidArgument('FASTA', 'text or bytes (fromStream takes a file or a stream)', chunk);
}

async function* iterate(source: FastaStream): AsyncGenerator<unknown> {
  const stream = 'stream' in Object(source) ? (source as Blob).stream() : source;
  if (Symbol.asyncIterator in Object(stream)) return yield* stream as AsyncIterable<unknown>;
  if (!('getReader' in Object(stream))) {
    throw invalidArgument('stream', 'a stream, an async iterable or a Blob', source);
  }
  // Safari's streams are not async iterable.
  const reader = (stream as ReadableStream<unknown>).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel();
  }
}
