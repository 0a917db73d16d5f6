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
    // The user's own adapter may well store what cannot be copied.
    return () => stored;
  }
}

/** State that other servers may change: it is read afresh, and stored only if it is unchanged. */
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
    // A reducer that mutates must not change what `compareAndSet` expects. A shipped adapter
    // remembers the text of each value, and needs no copy.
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
