import { watch as watchFolder } from 'node:fs';
import { mkdir, readFile, readlink, realpath } from 'node:fs/promises';
import { basename, dirname, isAbsolute, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { StorageAdapter } from '../types.ts';
import { createAdapter, expectKey } from './backend.ts';
import { removeLitter, replaceFile, unless } from './replace-file.ts';
import { decodeText } from './text.ts';

export interface FileOptions {
  /** Watches the file, so that `read()` follows other processes. */
  watch?: boolean;
}

/** A rename would replace a symbolic link, not its target, which need not exist yet. */
async function followLinks(path: string): Promise<string> {
  const real = await unless(['ENOENT'], realpath(path));
  if (real) return real;
  const link = await unless(['ENOENT', 'EINVAL'], readlink(path));
  if (!link) return path;
  return followLinks(isAbsolute(link) ? link : (await realpath(dirname(path))) + sep + link);
}

/** Keeps the state in a JSON file, which the processes of one machine may share. */
export function fileAdapter<T>(file: string | URL, options: FileOptions = {}): StorageAdapter<T> {
  const given = file instanceof URL ? fileURLToPath(file) : file;
  expectKey(given, 'fileAdapter(path)');
  const path = resolve(/* turbopackIgnore: true */ given);
  const place = `the file ${path}`;
  let swept = false;

  async function get(): Promise<string | null> {
    const bytes = await unless(['ENOENT'], readFile(path));
    return bytes ? decodeText(bytes, place) : null;
  }

  async function swap(expected: string | null, next: string): Promise<boolean> {
    const real = await followLinks(path);
    if (!swept) await removeLitter(real);
    swept = true;
    return replaceFile(real, next, async () => (await get()) === expected);
  }

  // The folder is watched because each write puts a new file in the old one's place.
  async function watch(listener: () => void): Promise<void> {
    const real = await followLinks(path);
    await mkdir(dirname(real), { recursive: true });
    watchFolder(dirname(real), { persistent: false }, (_, name) => {
      if (!name || name === basename(real)) listener();
    }).on('error', listener);
  }

  return createAdapter({ place, get, swap, watch: options.watch ? watch : undefined });
}
