import { borrowKernel, returnKernel, withKernel } from '../kernel/instances.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { FastaStream, FileContents } from '../types.ts';
import { Builder } from './builder.ts';
import type { BuildOptions } from './builder.ts';
import type { Samples } from './samples.ts';
import { decode, sniff } from './decode.ts';
import type { Sink } from './decode.ts';
import { createFeed, iterate } from './feed.ts';
import { HEAD_BYTES, textFormatOf } from './formats/detect.ts';
import { FastaParser } from './formats/fasta.ts';
import { VcfParser } from './formats/vcf.ts';
import { readWholeText } from './formats/whole-text.ts';

interface FileOptions extends BuildOptions {
  onlyFasta?: boolean;
}

/** Takes a file as plain UTF-8, and then returns its samples. */
export interface Reader extends Sink {
  finish(): Samples;
}

function sequenceReader(kernel: Kernel, options: FileOptions): Reader {
  const builder = new Builder(kernel, options);
  const parser = sniff(HEAD_BYTES, (head) => {
    const format = options.onlyFasta ? undefined : textFormatOf(head);
    if (format === 'VCF') return new VcfParser(builder);
    return format ? readWholeText(format, builder) : new FastaParser(builder, head);
  });
  return { ...parser, finish: () => builder.finish() };
}

export function readAll(contents: FileContents, open: (kernel: Kernel) => Reader): Samples {
  return withKernel((kernel) => {
    const reader = open(kernel);
    const feed = createFeed(decode(kernel, reader));
    feed.write(contents);
    feed.end();
    return reader.finish();
  });
}

export async function readChunks(
  stream: FastaStream,
  signal: AbortSignal | undefined,
  open: (kernel: Kernel) => Reader,
): Promise<Samples> {
  signal?.throwIfAborted();
  const kernel = borrowKernel();
  const reader = open(kernel);
  const feed = createFeed(decode(kernel, reader));
  const read = async (): Promise<Samples> => {
    for await (const chunk of iterate(stream)) {
      signal?.throwIfAborted();
      feed.write(chunk);
    }
    feed.end();
    const samples = reader.finish();
    returnKernel(kernel);
    return samples;
  };
  // A stalled stream yields no chunks, so checking the signal between chunks is not enough.
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal!.reason);
    signal?.addEventListener('abort', abort);
    read()
      .finally(() => signal?.removeEventListener('abort', abort))
      .then(resolve, reject);
  });
}

export function readContents(contents: FileContents, options: FileOptions): Samples {
  return readAll(contents, (kernel) => sequenceReader(kernel, options));
}

export function readStream(
  stream: FastaStream,
  options: BuildOptions & { signal?: AbortSignal },
): Promise<Samples> {
  return readChunks(stream, options.signal, (kernel) => sequenceReader(kernel, options));
}
