import type { StorageAdapter } from '../../types.ts';
import { compareAndSetStorage } from './compare-and-set.ts';
import { lockedStorage } from './locked.ts';
import type { Storage } from './storage.ts';

/** `owner` says whose state the adapter keeps. */
export const connect = (adapter: StorageAdapter<unknown>, owner: string): Storage =>
  adapter.compareAndSet ? compareAndSetStorage(adapter) : lockedStorage(adapter, owner);
