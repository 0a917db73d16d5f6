import { errors } from '../messages.ts';
import { checkOptions, checkValue, rules } from '../options.ts';
import { idOf } from '../shared.ts';
import type { StorageAdapter } from '../types.ts';
import { createAdapter } from './common/backend.ts';
import { decodeText } from './common/text.ts';

/** What unstorage's `createStorage` returns. */
export interface UnstorageClient {
  /** Resolves to the key's text or bytes, or to null if there is none. */
  getItemRaw(key: string): Promise<unknown>;
  /** Stores text under the key. */
  setItemRaw(key: string, value: string): Promise<void>;
  /** Removes the key. Without this method, the store's `delete()` rejects. */
  removeItem?(key: string): Promise<void>;
}

/**
 * Returns an adapter that stores the state under one unstorage key. unstorage has no atomic update,
 * so only one process may write. Throws `INVALID_CONFIG` for an invalid argument. If the driver
 * fails, the store's calls reject with `BACKEND`.
 */
export function unstorageAdapter<T>(
  storage: UnstorageClient,
  key: string,
  options: Record<string, never> = {},
): StorageAdapter<T> {
  checkValue('unstorageAdapter', 'storage', storage, rules.unstorage);
  checkValue('unstorageAdapter', 'key', key, rules.name);
  checkOptions('unstorageAdapter', options, {});
  const place = `the unstorage key ${JSON.stringify(key)}`;

  // In unstorage 1.17.6, `getItem` parses the text, and returns a cut-off `{"format":1,` as a
  // string with no error. `getItemRaw` returns the text or its bytes, depending on the driver.
  async function get(): Promise<string | null> {
    const raw = await storage.getItemRaw(key);
    if (raw instanceof Uint8Array || raw instanceof ArrayBuffer) {
      return decodeText(new Uint8Array(raw), place);
    }
    if (raw == null) return null;
    return typeof raw === 'string' ? raw : JSON.stringify(raw);
  }

  async function swap(_expected: string | null, next: string | null): Promise<boolean> {
    if (next !== null) await storage.setItemRaw(key, next);
    else if (storage.removeItem) await storage.removeItem(key);
    else throw errors.cannotDelete();
    return true;
  }

  // There is no timeout, because a write that timed out could still finish and overwrite a later
  // one.
  const adapter = createAdapter<T>({ place, settings: [idOf(storage)], get, swap });
  delete adapter.compareAndSet;
  return adapter;
}
