import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, rename, rm, rmdir, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

// Node has no file locks, and a lock file outlives a killed process. Here the lock is a folder,
// FILE.lock, that holds its owner's new contents, and the owner commits by renaming them out of it.
// Anyone may break a lock by deleting those contents: the owner's rename then fails, so a lock that
// is broken too early costs a retry and never a write.

const BREAK_AFTER_MS = 1000;
const LITTER_AFTER_MS = 3_600_000;

/** Gives undefined where `work` fails with one of the codes. */
export async function unless<R>(codes: string[], work: Promise<R>): Promise<R | undefined> {
  try {
    return await work;
  } catch (error) {
    if (codes.includes((error as NodeJS.ErrnoException).code!)) return undefined;
    throw error;
  }
}

// Windows refuses a rename onto any folder, with EPERM.
const TAKEN = ['ENOTEMPTY', 'EEXIST', ...(process.platform === 'win32' ? ['EPERM'] : [])];
const removeIfEmpty = (folder: string): Promise<void> =>
  unless(['ENOENT', ...TAKEN], rmdir(folder));

async function acquire(staging: string, lock: string): Promise<void> {
  let holder: string | undefined;
  let since = 0;
  while (
    !(await unless(
      TAKEN,
      rename(staging, lock).then(() => true),
    ))
  ) {
    const [owner] = (await unless(['ENOENT'], readdir(lock))) ?? [];
    if (owner !== holder) [holder, since] = [owner, performance.now()];
    if (!owner) await removeIfEmpty(lock);
    else if (performance.now() - since > BREAK_AFTER_MS)
      await rm(join(lock, owner), { force: true, recursive: true });
    else await sleep(1 + Math.random() * 4);
  }
}

async function writeDurably(path: string, text: string, mode: number | undefined): Promise<void> {
  const file = await open(path, 'wx', mode);
  try {
    if (mode !== undefined) await file.chmod(mode);
    await file.writeFile(text);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** A rename survives a power cut only once its folder is synced, which Windows cannot do. */
async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path);
  await unless(['EINVAL', 'ENOTSUP'], folder.sync()).finally(() => folder.close());
}

/** Replaces a file's text, whole and durably, if `isUnchanged` holds while no one else can. */
export async function replaceFile(
  path: string,
  text: string,
  isUnchanged: () => Promise<boolean>,
): Promise<boolean> {
  const id = randomUUID();
  const lock = `${path}.lock`;
  const staging = `${lock}-${id}`;
  await mkdir(staging, { recursive: true });
  try {
    await writeDurably(join(staging, id), text, (await unless(['ENOENT'], stat(path)))?.mode);
    await acquire(staging, lock);
    const done =
      (await isUnchanged()) &&
      (await unless(
        ['ENOENT'],
        rename(join(lock, id), path).then(() => true),
      ));
    if (done) await syncFolder(dirname(path));
    return !!done;
  } finally {
    await rm(join(lock, id), { force: true });
    await removeIfEmpty(lock);
    await rm(staging, { force: true, recursive: true });
  }
}

/** Removes what writers that were killed long ago had prepared. */
export async function removeLitter(path: string): Promise<void> {
  const prefix = `${basename(path)}.lock-`;
  for (const name of (await unless(['ENOENT'], readdir(dirname(path)))) ?? []) {
    if (!name.startsWith(prefix) || !/^[\da-f-]{36}$/.test(name.slice(prefix.length))) continue;
    const staging = join(dirname(path), name);
    const modified = (await unless(['ENOENT'], stat(staging)))?.mtimeMs ?? Infinity;
    if (Date.now() - modified > LITTER_AFTER_MS)
      await rm(staging, { force: true, recursive: true });
  }
}
