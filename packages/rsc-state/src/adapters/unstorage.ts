import { errors } from '../messages.ts';
import { checkOptions, checkValue, rules } from '../options.ts';
import { idOf } from '../shared.ts';
import type { StorageAdapter } from '../types.ts';
import { createAdapter } from './common/backend.ts';
import { decodeText } from './common/text.ts';

/** What unstorage's `createStorage` returns. */
export interface UnstorageClient {
  getItemRaw(key: string): Promise<unknown>;
  setItemRaw(key: string, value: string): Promise<void>;
  removeItem?(key: string): Promise<void>;
}

/** Keeps the state under one key. unstorage has no atomic update, so only one server may write. */
export function unstorageAdapter<T>(
  storage: UnstorageClient,
  key: string,
  options: Record<string, never> = {},
): StorageAdapter<T> {
  checkValue('unstorageAdapter', 'storage', storage, rules.unstorage);
  checkValue('unstorageAdapter', 'key', key, rules.name);
  checkOptions('unstorageAdapter', options, {});
  const place = `the unstorage key ${JSON.stringify(key)}`;

  // `getItem` would parse the text, and hide that it is corrupt. `getItemRaw` returns text or
  // bytes, depending on the driver.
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
