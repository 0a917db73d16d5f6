import { borrowKernel, returnKernel, withKernel } from '../kernel/instances.ts';
import type { FastaStream, FileContents } from '../types.ts';
import { Builder } from './builder.ts';
import type { BuildOptions } from './builder.ts';
import type { Sequences } from './samples.ts';
import { decode, sniff } from './decode.ts';
import type { Sink } from './decode.ts';
import { createFeed, iterate } from './feed.ts';
import type { Feed } from './feed.ts';
import { HEAD_BYTES, textFormatOf } from './formats/detect.ts';
import { FastaParser } from './formats/fasta.ts';
import { readWholeText } from './formats/whole-text.ts';

interface FileOptions extends BuildOptions {
  onlyFasta?: boolean;
}

function openParser(builder: Builder, { onlyFasta }: FileOptions): Feed {
  const choose = (head: Uint8Array): Sink => {
    const format = onlyFasta ? undefined : textFormatOf(head);
    return format ? readWholeText(format, builder) : new FastaParser(builder, head);
  };
  return createFeed(decode(builder.kernel, sniff(HEAD_BYTES, choose)));
}

export function readContents(contents: FileContents, options: FileOptions): Sequences {
  return withKernel((kernel) => {
    const builder = new Builder(kernel, options);
    const parser = openParser(builder, options);
    parser.write(contents);
    parser.end();
    return builder.finish();
  });
}

export async function readStream(
  stream: FastaStream,
  { signal, ...options }: BuildOptions & { signal?: AbortSignal },
): Promise<Sequences> {
  signal?.throwIfAborted();
  const builder = new Builder(borrowKernel(), options);
  const parser = openParser(builder, options);
  const read = async (): Promise<Sequences> => {
    for await (const chunk of iterate(stream)) {
      signal?.throwIfAborted();
      parser.write(chunk);
    }
    parser.end();
    const sequences = builder.finish();
    returnKernel(builder.kernel);
    return sequences;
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
