import { randomBytes } from 'node:crypto';
import {
  closeSync,
  createWriteStream,
  fdatasync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import type { BigIntStats } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Writable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { createGzip } from 'node:zlib';
import type { Gzip } from 'node:zlib';
import { yieldToEventLoop } from '../host.ts';
import { USAGE, cannotWrite, outputInUse, usageError } from '../messages.ts';

/** A piece of the output. Bytes are valid only until the next piece is requested. */
export type Piece = string | Uint8Array;

type Text = AsyncIterable<Piece> | Iterable<Piece>;

const FLUSH_BYTES = 4 << 20;
/** Windows reports these when another program, such as Excel or a virus scanner, has the file open. */
const IN_USE = ['EPERM', 'EACCES', 'EBUSY'];
const RENAME_WAITS_MILLISECONDS = [10, 40, 150, 400, 1000];

async function writePieces(text: Text, stream: Writable): Promise<void> {
  for await (const piece of text) {
    await new Promise<void>((resolve, reject) => {
      stream.write(piece, (error) => (error ? reject(error) : resolve()));
    });
    // Writing to standard output may never block, and signals are handled only while we yield to
    // the event loop.
    await yieldToEventLoop();
  }
}

async function writeAndClose(file: Writable, text: Text, gzip = false): Promise<void> {
  const entry = gzip ? createGzip() : file;
  const closed = gzip ? pipeline(entry as Gzip, file) : finished(file);
  await Promise.all([closed, writePieces(text, entry).then(() => entry.end())]);
}

/**
 * Writes on this thread, whose cache still contains the text. Node's file streams would pass it to
 * another thread, which is slower.
 */
function directStream(fd: number): Writable {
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

/**
 * Flushes the file to disk while more is computed, so that little is left to wait for at the end.
 */
async function* flushingAlong(text: Text, fd: number): AsyncGenerator<Piece> {
  let flushed = Promise.resolve();
  let busy = false;
  let unflushed = 0;
  for await (const piece of text) {
    yield piece;
    unflushed += piece.length;
    if (busy || unflushed < FLUSH_BYTES) continue;
    [busy, unflushed] = [true, 0];
    flushed = promisify(fdatasync)(fd).then(() => {
      busy = false;
    });
    // After a failure no further flush starts, and the `await` below throws the error.
    flushed.catch(() => {});
  }
  await flushed;
}

/** Throws if writing `output` would replace one of the inputs. */
export function checkOutput(output: string, inputs: string[]): void {
  // NTFS has file ids that a Number would round.
  const statOf = (path: string): BigIntStats | undefined =>
    statSync(path, { throwIfNoEntry: false, bigint: true });
  const old = statOf(output);
  if (old?.isDirectory()) throw usageError(USAGE.outputIsFolder(output));
  if (!old?.isFile()) return;
  if (inputs.map(statOf).some((input) => input?.dev === old.dev && input.ino === old.ino)) {
    throw usageError(USAGE.outputIsInput(output));
  }
}

/**
 * Renames the draft to the target. If the target stays in use, the result is saved beside it, so
 * that the job does not have to run again.
 */
async function replace(draft: string, target: string): Promise<void> {
  for (const wait of [0, ...RENAME_WAITS_MILLISECONDS]) {
    if (wait > 0) await sleep(wait);
    try {
      return renameSync(draft, target);
    } catch (error) {
      if (!IN_USE.includes((error as NodeJS.ErrnoException).code!)) throw error;
    }
  }
  const kept = join(dirname(target), `unsaved-${draft.slice(-6)}-${basename(target)}`);
  renameSync(draft, kept);
  throw outputInUse(target, kept);
}

/**
 * Writes a file under a temporary name and then renames it, so that a partial file never appears.
 */
export async function writeOutput(output: string | undefined, text: Text): Promise<void> {
  if (output === undefined) return writePieces(text, process.stdout);
  const old = statSync(output, { throwIfNoEntry: false });
  if (old && !old.isFile()) return writeAndClose(createWriteStream(output), text);

  const target = old ? realpathSync(output) : output;
  const draft = join(dirname(target), `.bx-distance-${randomBytes(6).toString('hex')}`);
  process.once('exit', () => rmSync(draft, { force: true }));
  // Use a descriptor, because `FileHandle.sync()` and `datasync()` throw "Method not implemented"
  // under Yarn Plug'n'Play, for any `--output` file. Last seen in Yarn 4.18.1. A FileHandle can be
  // used once Yarn implements both.
  let fd: number;
  try {
    fd = openSync(draft, 'wx', old?.mode);
  } catch (error) {
    throw cannotWrite(output, error as Error);
  }
  await writeAndClose(directStream(fd), flushingAlong(text, fd), /\.gz$/i.test(output));
  fsyncSync(fd);
  closeSync(fd);
  await replace(draft, target);
}
