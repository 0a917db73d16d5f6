import type { StorageAdapter } from '../../types.ts';
import { compareAndSetStorage } from './compare-and-set.ts';
import { lockedStorage } from './locked.ts';
import type { Storage } from './storage.ts';
import type { Owner } from './turns.ts';

export const connect = (adapter: StorageAdapter<unknown>, owner: Owner): Storage =>
  adapter.compareAndSet ? compareAndSetStorage(adapter) : lockedStorage(adapter, owner);
