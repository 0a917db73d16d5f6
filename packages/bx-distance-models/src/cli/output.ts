import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createWriteStream, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { breathe } from '../host.ts';
import { USAGE, usageError } from '../messages.ts';
import type { Request } from './arguments.ts';

/** A file is written under another name and then renamed, so it is never seen half done. */
export async function writeOutput(
  { output, files, against, reference, mask }: Request,
  text: AsyncIterable<string>,
): Promise<void> {
  if (output === undefined) {
    for await (const piece of text) {
      // Writes to a file or a terminal never wait, and signals are handled only in a pause.
      await (process.stdout.write(piece) ? breathe() : once(process.stdout, 'drain'));
    }
    return;
  }
  const old = statSync(output, { throwIfNoEntry: false });
  if (old?.isDirectory()) throw usageError(USAGE.outputIsFolder(output));
  if (old && !old.isFile()) return pipeline(text, createWriteStream(output));
  // The file of --previous may be replaced: that is how a list of clusters is kept up to date.
  for (const input of [...files, against, reference, mask].filter((path) => path !== undefined)) {
    const { dev, ino } = statSync(input, { throwIfNoEntry: false }) ?? {};
    if (old && old.dev === dev && old.ino === ino) throw usageError(USAGE.outputIsInput(output));
  }

  const target = old ? realpathSync(output) : output;
  const draft = join(dirname(target), `.bx-distance-${randomBytes(6).toString('hex')}`);
  process.once('exit', () => rmSync(draft, { force: true }));
  const stream = createWriteStream(draft, { flags: 'wx', mode: old?.mode, flush: true });
  await once(stream, 'open').catch((error: Error) => {
    error.message = `Cannot write ${output}: ${error.message.split(',')[0]}`;
    throw error;
  });
  await (/\.gz$/i.test(output) ? pipeline(text, createGzip(), stream) : pipeline(text, stream));
  renameSync(draft, target);
}
