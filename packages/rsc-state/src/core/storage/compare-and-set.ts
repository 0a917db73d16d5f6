import { identityOf, traitsOf } from '../../traits.ts';
import type { StorageAdapter } from '../../types.ts';
import { clone } from '../../values/clone.ts';
import type { Snapshot } from '../base/cell.ts';
import { callDelete } from './storage.ts';
import type { Storage } from './storage.ts';

function checkpointByCopy(stored: unknown): () => unknown {
  try {
    const copy = clone(stored, 'state');
    return () => clone(copy, 'state');
  } catch {
    // A custom adapter may be able to store values that cannot be copied.
    return () => stored;
  }
}

/**
 * Storage that other servers may change. It reads the state again each time, and writes only if the
 * stored state is unchanged.
 */
export function compareAndSetStorage(adapter: StorageAdapter<unknown>): Storage {
  const traits = traitsOf(adapter);
  const readAfresh = async (): Promise<Snapshot> => ({
    stored: (await adapter.read()) ?? null,
    adapter,
  });

  return {
    identity: identityOf(adapter),
    async read(known) {
      if (!traits || known?.adapter !== adapter) return readAfresh();
      const stored = await traits.reread(known.stored);
      return stored === known.stored ? known : { stored, adapter };
    },
    readForWrite: readAfresh,
    // Copy the value, so that a reducer that mutates it cannot change what `compareAndSet` expects.
    // A built-in adapter remembers the text of each value, so it needs no copy.
    open: ({ stored }) => (traits ? stored : clone(stored, 'the stored state')),
    async replace(expected, stored) {
      const isStored = await adapter.compareAndSet!(expected.stored, stored);
      return isStored ? { stored, adapter } : undefined;
    },
    remove: () => callDelete(adapter),
    checkpoint: traits?.checkpoint ?? checkpointByCopy,
    limit: traits,
  };
}
