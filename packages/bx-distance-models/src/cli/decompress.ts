import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import type { Compression } from '../input/formats/detect.ts';
import { cannotDecompress } from '../messages.ts';

/** Genomes are often compressed with zstd's long windows, which zstd reads only with `--long`. */
const ARGUMENTS: Record<Compression, string[]> = {
  xz: ['-dc'],
  zstd: ['-dc', '--long=31'],
  bzip2: ['-dc'],
};

/** Decompresses the bytes with the installed program of that name. */
export async function* decompress(
  program: Compression,
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const child = spawn(program, ARGUMENTS[program]);
  await once(child, 'spawn').catch(() => {
    throw cannotDecompress(program, undefined);
  });
  let complaint = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    complaint += text;
  });
  const closed = once(child, 'close');
  // If the program stops reading, it has failed. Its exit status reports that below.
  child.stdin.on('error', () => {});
  Readable.from(chunks)
    .on('error', (error) => child.stdout.destroy(error))
    .pipe(child.stdin);
  try {
    yield* child.stdout;
    const [status] = await closed;
    if (status !== 0) throw cannotDecompress(program, complaint.trim().split('\n')[0]);
  } finally {
    child.kill();
  }
}
