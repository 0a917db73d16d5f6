import { shared } from '../../shared.ts';
import { traitsOf } from '../../traits.ts';
import type { StorageAdapter } from '../../types.ts';
import { isEqual } from '../../values/equal.ts';
import type { Snapshot } from '../base/cell.ts';
import type { Storage } from './storage.ts';
import { afterLikeWrites, withLock, withOwnerTurn } from './turns.ts';

const writes = shared('writes', () => ({ count: 0 }));

/**
 * Gives an adapter that has only `read` and `write` a compare-and-set that holds in one process.
 *
 * The adapters of one `owner` (a user, or everyone) may share a place. So they take turns, and a
 * snapshot is trusted only until the next write through any such adapter.
 */
export function lockedStorage(adapter: StorageAdapter<unknown>, owner: string): Storage {
  const traits = traitsOf(adapter);
  const exclusively = <R>(work: () => Promise<R>): Promise<R> =>
    traits ? withLock(traits.place, work) : withLock(adapter, () => withOwnerTurn(owner, work));

  const isCurrent = (known: Snapshot | undefined): boolean =>
    known?.adapter === adapter && known.writeCount === writes.count;

  async function readAfresh(): Promise<Snapshot> {
    const writeCount = writes.count;
    return { stored: (await adapter.read()) ?? null, adapter, writeCount };
  }

  // Concurrent first loads share one read.
  let latest: Snapshot | undefined;

  async function read(known: Snapshot | undefined): Promise<Snapshot> {
    // An adapter that announces changes has other writers, so no earlier read can be trusted.
    if (adapter.subscribe) return readAfresh();
    if (known && isCurrent(known)) return known;
    return exclusively(async () => {
      if (!latest || !isCurrent(latest)) latest = await readAfresh();
      return latest;
    });
  }

  async function replace(expected: Snapshot, stored: unknown): Promise<Snapshot | undefined> {
    if (!isCurrent(expected) && !isEqual((await readAfresh()).stored, expected.stored)) return;
    try {
      await adapter.write(stored);
    } finally {
      // A write that failed may have been stored too.
      writes.count += 1;
    }
    latest = { stored, adapter, writeCount: writes.count };
    return latest;
  }

  return {
    read,
    readForWrite: read,
    open: ({ stored }) => stored,
    replace(expected, stored) {
      const write = (): Promise<Snapshot | undefined> => replace(expected, stored);
      return exclusively(
        traits ? write : () => afterLikeWrites(owner, adapter, expected.stored, write),
      );
    },
    checkpoint: traits?.checkpoint ?? ((stored) => () => stored),
    limit: undefined,
  };
}
