import { watch as watchFolder } from 'node:fs';
import { mkdir, readFile, realpath } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { StorageAdapter } from '../types.ts';
import { createAdapter, expectKey } from './backend.ts';
import { removeLitter, replaceFile, unless } from './replace-file.ts';
import { decodeText } from './text.ts';

export interface FileOptions {
  /** Watches the file, so that `read()` follows other processes. */
  watch?: boolean;
}

/** Keeps the state in a JSON file, which the processes of one machine may share. */
export function fileAdapter<T>(file: string | URL, options: FileOptions = {}): StorageAdapter<T> {
  const given = file instanceof URL ? fileURLToPath(file) : file;
  expectKey(given, 'fileAdapter(path)');
  const path = resolve(/* turbopackIgnore: true */ given);
  const place = `the file ${path}`;
  let swept = false;

  // A rename would replace a symbolic link, not its target.
  const target = async (): Promise<string> => (await unless(['ENOENT'], realpath(path))) ?? path;

  async function get(): Promise<string | null> {
    const bytes = await unless(['ENOENT'], readFile(path));
    return bytes ? decodeText(bytes, place) : null;
  }

  async function swap(expected: string | null, next: string): Promise<boolean> {
    const real = await target();
    if (!swept) await removeLitter(real);
    swept = true;
    return replaceFile(real, next, async () => (await get()) === expected);
  }

  // The folder is watched because each write puts a new file in the old one's place.
  async function watch(listener: () => void): Promise<void> {
    const real = await target();
    await mkdir(dirname(real), { recursive: true });
    watchFolder(dirname(real), { persistent: false }, (_, name) => {
      if (!name || name === basename(real)) listener();
    }).on('error', listener);
  }

  return createAdapter({ place, get, swap, watch: options.watch ? watch : undefined });
}
