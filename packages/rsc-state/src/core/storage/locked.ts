import { shared } from '../../shared.ts';
import { identityOf, traitsOf } from '../../traits.ts';
import type { StorageAdapter } from '../../types.ts';
import { isEqual } from '../../values/equal.ts';
import type { Snapshot } from '../base/cell.ts';
import { callDelete } from './storage.ts';
import type { Storage } from './storage.ts';
import { afterRivalWrites, withLock, withOwnerTurn } from './turns.ts';
import type { Owner } from './turns.ts';

const writes = shared('writes', () => ({ count: 0 }));

/**
 * Adds compare-and-set to an adapter that has only `read` and `write`. It is atomic only within one
 * process. Adapters with the same `owner` may store to the same place, so their calls run one at a
 * time. A snapshot is trusted only until the next write through any adapter of this kind.
 */
export function lockedStorage(adapter: StorageAdapter<unknown>, owner: Owner): Storage {
  const traits = traitsOf(adapter);
  const exclusively = <R>(work: () => Promise<R>): Promise<R> =>
    traits
      ? withLock(traits.identity, () => withLock(JSON.stringify([traits.place, owner.key]), work))
      : withLock(adapter, () => withOwnerTurn(owner, work));

  const isCurrent = (known: Snapshot | undefined): boolean =>
    known?.adapter === adapter && known.writeCount === writes.count;

  async function readAfresh(): Promise<Snapshot> {
    const writeCount = writes.count;
    return { stored: (await adapter.read()) ?? null, adapter, writeCount };
  }

  // Concurrent first loads share one read.
  let latest: Snapshot | undefined;

  async function read(known: Snapshot | undefined, skipMemory = false): Promise<Snapshot> {
    // An adapter with `subscribe` has other writers, so an earlier read may be stale.
    if (adapter.subscribe) return readAfresh();
    if (!skipMemory && known && isCurrent(known)) return known;
    return exclusively(async () => {
      if (skipMemory || !latest || !isCurrent(latest)) latest = await readAfresh();
      return latest;
    });
  }

  /** Stores a value, or with null removes it, if `expected` is still current. */
  async function swap(expected: Snapshot, stored: unknown): Promise<Snapshot | undefined> {
    if (!isCurrent(expected) && !isEqual((await readAfresh()).stored, expected.stored)) return;
    try {
      await (stored === null ? callDelete(adapter) : adapter.write(stored));
    } finally {
      // Count a failed write too, because it may have been stored.
      writes.count += 1;
    }
    latest = { stored, adapter, writeCount: writes.count };
    return latest;
  }

  function replace(expected: Snapshot, stored: unknown): Promise<Snapshot | undefined> {
    const write = (): Promise<Snapshot | undefined> => swap(expected, stored);
    return exclusively(traits ? write : () => afterRivalWrites(owner, expected.stored, write));
  }

  return {
    identity: identityOf(adapter),
    read,
    readForWrite: read,
    open: ({ stored }) => stored,
    replace,
    async remove() {
      let removed: Snapshot | undefined;
      while (!removed) removed = await replace(await read(undefined), null);
    },
    checkpoint: traits?.checkpoint ?? ((stored) => () => stored),
    limit: undefined,
  };
}
