import { open, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { EXPIRY_PATTERN } from '../common/format.ts';
import { createSchedule } from '../common/schedule.ts';
import { STAGING_NAME, remove, removeFile, ignoringCodes } from './replace-file.ts';

const ABANDONED_AFTER_MS = 3_600_000;
const HEADER_BYTES = 64;

const isStagingSweepDue = createSchedule();
const isExpirySweepDue = createSchedule();

/** Removes the old staging folders that killed writers left in a folder. */
export async function removeAbandoned(folder: string): Promise<void> {
  if (!isStagingSweepDue(folder)) return;
  for (const name of (await ignoringCodes(['ENOENT'], readdir(folder))) ?? []) {
    if (!STAGING_NAME.test(name)) continue;
    const staging = join(folder, name);
    const modified = (await ignoringCodes(['ENOENT'], stat(staging)))?.mtimeMs ?? Infinity;
    // In a shared folder it may belong to another account, so ignore permission errors.
    if (Date.now() - modified > ABANDONED_AFTER_MS) {
      await ignoringCodes(['EACCES', 'EPERM'], remove(staging));
    }
  }
}

async function hasExpired(path: string): Promise<boolean> {
  const file = await ignoringCodes(['ENOENT', 'EACCES'], open(path));
  if (!file) return false;
  try {
    const { buffer } = await file.read(Buffer.alloc(HEADER_BYTES));
    const [, expires] = buffer.toString().match(EXPIRY_PATTERN) ?? [];
    return Number(expires ?? Infinity) <= Date.now();
  } finally {
    await file.close();
  }
}

/** Removes the files in a folder whose state has expired. Other files are left alone. */
export async function removeExpired(folder: string, ttlMs: number): Promise<void> {
  if (!isExpirySweepDue(folder, ttlMs)) return;
  for (const entry of (await ignoringCodes(['ENOENT'], readdir(folder, { withFileTypes: true }))) ??
    []) {
    const path = join(folder, entry.name);
    if (entry.isFile() && (await hasExpired(path))) await removeFile(path, () => hasExpired(path));
  }
}
