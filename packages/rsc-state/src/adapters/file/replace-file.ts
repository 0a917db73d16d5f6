import { randomUUID } from 'node:crypto';
import { fsync } from 'node:fs';
import { mkdir, open, readdir, rename, rm, rmdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

// Node has no file locks, and a lock file outlives a killed process. So the lock here is a folder,
// FILE.lock, that holds its owner's new contents. The owner commits by renaming those contents out
// of the folder. Any process may break a lock by deleting them, which makes the owner's rename
// fail. So breaking a lock too early causes a retry, and never loses a write.

const BREAK_AFTER_MS = 1000;
const BUSY_CODES = ['EPERM', 'EACCES', 'EBUSY'];
const BUSY_LIMIT_MS = 3000;

// Under Yarn's Plug'n'Play, `FileHandle.sync()` throws "Method not implemented", so this syncs by
// descriptor. The platform tests use Yarn 4.18.1. This can go once Yarn implements the method.
const sync = (descriptor: number): Promise<void> => promisify(fsync)(descriptor);
const pause = (): Promise<void> => sleep(1 + Math.random() * 4);

/** Matches the folder in which a writer prepares its lock. */
export const STAGING_NAME = /\.lock-[\da-f-]{36}$/;

/** Resolves to undefined if `work` rejects with one of the error codes. */
export async function ignoringCodes<R>(codes: string[], work: Promise<R>): Promise<R | undefined> {
  try {
    return await work;
  } catch (error) {
    if (codes.includes((error as NodeJS.ErrnoException).code!)) return undefined;
    throw error;
  }
}

// On Windows, a rename onto an existing folder fails with EPERM, as when two writers want the lock
// at once. That is how Windows works, so no release of Node removes the need for this. The platform
// tests run it on Node 22.24.0 for Windows, under Wine 8.0.
const TAKEN = ['ENOTEMPTY', 'EEXIST', ...(process.platform === 'win32' ? ['EPERM'] : [])];
const removeIfEmpty = (folder: string): Promise<void> =>
  ignoringCodes(['ENOENT', ...TAKEN], rmdir(folder));

export const remove = (path: string): Promise<void> => rm(path, { force: true, recursive: true });

/** Resolves to false if the rename fails with one of the error codes. */
async function tryRename(from: string, to: string, codes: string[]): Promise<boolean> {
  const renaming = rename(from, to).then(() => true);
  return (await ignoringCodes(codes, renaming)) ?? false;
}

/**
 * The rename that commits a change. It returns false if the lock was broken.
 *
 * Windows cannot rename over a file that is open, as it is during another request's `get()`.
 * Readers take no lock, so this retries for a while. It can go if Node's `rename` on Windows ever
 * replaces open files.
 */
async function commitRename(from: string, to: string): Promise<boolean> {
  const deadline = performance.now() + BUSY_LIMIT_MS;
  while (performance.now() < deadline) {
    const isDone = await ignoringCodes(BUSY_CODES, tryRename(from, to, ['ENOENT']));
    if (isDone !== undefined) return isDone;
    await pause();
  }
  return tryRename(from, to, ['ENOENT']);
}

async function acquire(staging: string, lock: string): Promise<void> {
  let holder: string | undefined;
  let since = 0;
  while (!(await tryRename(staging, lock, TAKEN))) {
    const [owner] = (await ignoringCodes(['ENOENT'], readdir(lock))) ?? [];
    if (owner !== holder) [holder, since] = [owner, performance.now()];
    if (!owner) await removeIfEmpty(lock);
    else if (performance.now() - since > BREAK_AFTER_MS) {
      await ignoringCodes(TAKEN, remove(join(lock, owner)));
    } else await pause();
  }
}

async function writeDurably(path: string, text: string, mode: number | undefined): Promise<void> {
  const file = await open(path, 'wx', mode);
  try {
    if (mode !== undefined) await file.chmod(mode);
    await file.writeFile(text);
    await sync(file.fd);
  } finally {
    await file.close();
  }
}

/**
 * A rename survives a power cut only once its folder is synced. Node cannot sync a folder on
 * Windows, and some file systems do not support it either.
 */
async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path);
  await ignoringCodes(['EINVAL', 'ENOTSUP'], sync(folder.fd)).finally(() => folder.close());
}

/**
 * Takes the file's lock. `prepare` creates the owner's entry first. `commit` is called with that
 * entry's path once the lock is held.
 */
async function withLock(
  path: string,
  prepare: (entry: string) => Promise<unknown>,
  commit: (entry: string) => Promise<boolean>,
): Promise<boolean> {
  const id = randomUUID();
  const lock = `${path}.lock`;
  const staging = `${lock}-${id}`;
  await mkdir(staging, { recursive: true });
  try {
    await prepare(join(staging, id));
    await acquire(staging, lock);
    return await commit(join(lock, id));
  } finally {
    await remove(join(lock, id));
    await removeIfEmpty(lock);
    await remove(staging);
  }
}

/**
 * Replaces a file's text atomically and durably, if `isUnchanged` returns true while the lock is
 * held.
 */
export function replaceFile(
  path: string,
  text: string,
  isUnchanged: () => Promise<boolean>,
): Promise<boolean> {
  return withLock(
    path,
    async (entry) => writeDurably(entry, text, (await ignoringCodes(['ENOENT'], stat(path)))?.mode),
    async (entry) => {
      const isDone = (await isUnchanged()) && (await commitRename(entry, path));
      if (isDone) await syncFolder(dirname(path));
      return isDone;
    },
  );
}

/**
 * Removes a file if `isUnwanted` returns true while the lock is held. The file is moved into the
 * owner's entry, which here is a folder. So a removal, like a write, fails if the lock was broken.
 */
export function removeFile(path: string, isUnwanted: () => Promise<boolean>): Promise<boolean> {
  return withLock(
    path,
    (entry) => mkdir(entry),
    async (entry) => {
      const isDone = (await isUnwanted()) && (await commitRename(path, join(entry, 'removed')));
      if (isDone) await syncFolder(dirname(path));
      return isDone;
    },
  );
}
