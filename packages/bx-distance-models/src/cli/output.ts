import { randomBytes } from 'node:crypto';
import {
  createWriteStream,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { open } from 'node:fs/promises';
import type { FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Writable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { Gzip } from 'node:zlib';
import { yieldToEventLoop } from '../host.ts';
import { USAGE, usageError } from '../messages.ts';
import type { Request } from './arguments.ts';

/** Some of the output. Bytes are good only until the next piece is asked for. */
export type Piece = string | Uint8Array;

const FLUSH_BYTES = 4 << 20;

async function pour(text: AsyncIterable<Piece>, stream: Writable): Promise<void> {
  for await (const piece of text) {
    await new Promise<void>((resolve, reject) => {
      stream.write(piece, (error) => (error ? reject(error) : resolve()));
    });
    // Standard output may never make us wait, and signals are handled only in a pause.
    await yieldToEventLoop();
  }
}

async function fill(file: Writable, text: AsyncIterable<Piece>, gzip = false): Promise<void> {
  const entry = gzip ? createGzip() : file;
  const closed = gzip ? pipeline(entry as Gzip, file) : finished(file);
  await Promise.all([closed, pour(text, entry).then(() => entry.end())]);
}

/** Writes on this thread, whose cache holds the text. Node's file streams hand it to another. */
function directStream({ fd }: FileHandle): Writable {
  return new Writable({
    write(bytes: Uint8Array, _, done): void {
      try {
        writeFileSync(fd, bytes);
      } catch (error) {
        return done(error as Error);
      }
      done();
    },
  });
}

/** Has the disk take the file while more is computed, so that little is left to wait for at the end. */
async function* flushingAlong(text: AsyncIterable<Piece>, file: FileHandle): AsyncGenerator<Piece> {
  let flushed = Promise.resolve();
  let busy = false;
  let unflushed = 0;
  for await (const piece of text) {
    yield piece;
    unflushed += piece.length;
    if (busy || unflushed < FLUSH_BYTES) continue;
    [busy, unflushed] = [true, 0];
    flushed = file.datasync().then(() => {
      busy = false;
    });
    // After a failure it stays busy, and the error is thrown below.
    flushed.catch(() => {});
  }
  await flushed;
}

/** A file is written under another name and then renamed, so it is never seen half done. */
export async function writeOutput(
  { output, files, against, reference, masks }: Request,
  text: AsyncIterable<Piece>,
): Promise<void> {
  if (output === undefined) return pour(text, process.stdout);
  const old = statSync(output, { throwIfNoEntry: false });
  if (old?.isDirectory()) throw usageError(USAGE.outputIsFolder(output));
  if (old && !old.isFile()) return fill(createWriteStream(output), text);
  // The file of --previous may be replaced: that is how a list of clusters is kept up to date.
  for (const input of [...files, against, reference, ...masks].filter(
    (path) => path !== undefined,
  )) {
    const { dev, ino } = statSync(input, { throwIfNoEntry: false }) ?? {};
    if (old && old.dev === dev && old.ino === ino) throw usageError(USAGE.outputIsInput(output));
  }

  const target = old ? realpathSync(output) : output;
  const draft = join(dirname(target), `.bx-distance-${randomBytes(6).toString('hex')}`);
  process.once('exit', () => rmSync(draft, { force: true }));
  const file = await open(draft, 'wx', old?.mode).catch((error: Error) => {
    error.message = `Cannot write ${output}: ${error.message.split(',')[0]}`;
    throw error;
  });
  await fill(directStream(file), flushingAlong(text, file), /\.gz$/i.test(output));
  await file.sync();
  await file.close();
  renameSync(draft, target);
}
