import { readFile, readlink, realpath } from 'node:fs/promises';
import { dirname, isAbsolute, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkOptions, checkValue, fileOptions, rules } from '../../options.ts';
import type { StorageAdapter } from '../../types.ts';
import { createAdapter } from '../common/backend.ts';
import type { Watch } from '../common/backend.ts';
import { decodeText } from '../common/text.ts';
import { ttlInMs } from '../common/timing.ts';
import { removeFile, replaceFile, ignoringCodes } from './replace-file.ts';
import { removeAbandoned, removeExpired } from './sweep.ts';
import { watchPath } from './watch.ts';

/** The options of `fileAdapter`. */
export interface FileOptions {
  /** Watches the file, so that `read()` sees writes from other processes. */
  watch?: boolean;
  /** Seconds after the last write at which the state expires. By default it never does. */
  ttl?: number;
}

/**
 * Resolves symbolic links, because a rename would replace the link and not its target. The target
 * need not exist yet.
 */
async function followLinks(path: string): Promise<string> {
  const real = await ignoringCodes(['ENOENT'], realpath(path));
  if (real) return real;
  const link = await ignoringCodes(['ENOENT', 'EINVAL'], readlink(path));
  if (!link) return path;
  return followLinks(isAbsolute(link) ? link : (await realpath(dirname(path))) + sep + link);
}

/**
 * Returns an adapter that stores the state in a JSON file. Several processes on one machine may
 * share the file. Throws `INVALID_CONFIG` for an invalid argument. If the file cannot be read or
 * written, the store's calls reject with `BACKEND`.
 *
 * @example
 * ```js
 * import { createServerStore } from 'rsc-state';
 * import { fileAdapter } from 'rsc-state/file';
 *
 * const adapter = fileAdapter('data/visits.json', { ttl: 3600 });
 * const visits = createServerStore({ storage: 'persistent', initial: { count: 0 }, adapter });
 * await visits.update(({ count }) => ({ count: count + 1 }));
 * console.log(await adapter.read());
 * // { count: 1 }
 * ```
 */
export function fileAdapter<T>(file: string | URL, options: FileOptions = {}): StorageAdapter<T> {
  checkValue('fileAdapter', 'path', file, rules.path);
  const checked = checkOptions('fileAdapter', options, fileOptions);
  const ttlMs = ttlInMs(checked.ttl);
  const given = file instanceof URL ? fileURLToPath(file) : file;
  // This path is only known at run time. The `turbopackIgnore` comment tells Turbopack (Next
  // 16.5.2) not to trace it as a dependency of the build.
  const path = resolve(/* turbopackIgnore: true */ given);
  const place = `the file ${path}`;

  async function get(): Promise<string | null> {
    const bytes = await ignoringCodes(['ENOENT'], readFile(path));
    return bytes ? decodeText(bytes, place) : null;
  }

  async function swap(expected: string | null, next: string | null): Promise<boolean> {
    if (expected === null && next === null) return true;
    const real = await followLinks(path);
    await removeAbandoned(dirname(real));
    const isUnchanged = async (): Promise<boolean> => (await get()) === expected;
    return next === null ? removeFile(real, isUnchanged) : replaceFile(real, next, isUnchanged);
  }

  const watch: Watch = async (listener, onError) =>
    watchPath(await followLinks(path), listener, onError);

  return createAdapter({
    place,
    settings: [],
    get,
    swap,
    watch: checked.watch ? watch : undefined,
    expiry: ttlMs ? { ttlMs, sweep: () => removeExpired(dirname(path), ttlMs) } : undefined,
  });
}
