// Converts what users pass (text or bytes, whole or in a stream) to bytes for a sink.
import { invalidArgument } from '../messages.ts';
import type { FastaStream, FileContents } from '../types.ts';
import type { Sink } from './decode.ts';

const TEXT_CHUNK = 64 << 10;

/** Takes a file as text or bytes, in pieces of any size. */
export interface Feed {
  write(chunk: unknown): void;
  end(): void;
}

export function isContents(input: unknown): input is FileContents {
  // `instanceof` would fail for a buffer from another frame, or from a test runner's sandbox.
  const isBuffer = Object.prototype.toString.call(input) === '[object ArrayBuffer]';
  return typeof input === 'string' || ArrayBuffer.isView(input) || isBuffer;
}

export function createFeed(sink: Sink): Feed {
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
      if (!isContents(chunk)) {
        throw invalidArgument(
          'The input',
          'text or bytes (fromStream takes a file or a stream)',
          chunk,
        );
      }
      if (typeof chunk === 'string') {
        for (let at = 0; at < chunk.length; at += TEXT_CHUNK) {
          writeText(chunk.slice(at, at + TEXT_CHUNK));
        }
      } else if (ArrayBuffer.isView(chunk)) {
        sink.write(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength));
      } else {
        sink.write(new Uint8Array(chunk));
      }
    },
    end() {
      sink.write(encoder.encode(half));
      sink.end();
    },
  };
}

export async function* iterate(source: FastaStream): AsyncGenerator<unknown> {
  const stream = 'stream' in Object(source) ? (source as Blob).stream() : source;
  if (Symbol.asyncIterator in Object(stream)) return yield* stream as AsyncIterable<unknown>;
  if (!('getReader' in Object(stream))) {
    throw invalidArgument('stream', 'a stream, an async iterable or a Blob', source);
  }
  // Some browsers' streams, such as `Blob.stream()` in Safari, are not async iterable. This
  // fallback can go once every supported browser has `ReadableStream[Symbol.asyncIterator]`.
  const reader = (stream as ReadableStream<unknown>).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel();
  }
}
