import { warnings } from '../../messages.ts';
import { shared } from '../../shared.ts';
import { traitsOf } from '../../traits.ts';
import type { StorageAdapter } from '../../types.ts';
import { isEqual } from '../../values/equal.ts';
import type { Snapshot } from '../base/cell.ts';
import { takeTurn } from '../base/queue.ts';
import type { Queue } from '../base/queue.ts';
import type { Storage } from './storage.ts';

/** How long one adapter may hold up others that probably have nothing to do with it. */
const LEASE_MS = 3000;

const locks = shared('locks', () => new Map<unknown, Queue>());
const writes = shared('writes', () => ({ count: 0 }));

async function withLock<R>(name: unknown, work: () => Promise<R>, lease?: number): Promise<R> {
  const queue = locks.get(name) ?? {};
  locks.set(name, queue);
  const turn = takeTurn(queue);
  function unlock(): void {
    turn.finish();
    if (!queue.last && locks.get(name) === queue) locks.delete(name);
  }
  function expire(): void {
    unlock();
    if (queue.last) console.warn(warnings.slowAdapter);
  }

  await turn.ready;
  const timer = lease && setTimeout(expire, lease);
  try {
    return await work();
  } finally {
    clearTimeout(timer);
    unlock();
  }
}

/**
 * Gives an adapter that has only `read` and `write` a compare-and-set that holds in one process.
 *
 * Two copies of a store may each have their own adapter object for the same place, and nothing
 * shows it. So the adapters of one `owner` (a user, or everyone) take turns, and a snapshot is
 * trusted only until the next write through any such adapter.
 */
export function lockedStorage(adapter: StorageAdapter<unknown>, owner: string): Storage {
  const traits = traitsOf(adapter);
  const exclusively = <R>(work: () => Promise<R>): Promise<R> =>
    traits
      ? withLock(traits.place, work)
      : withLock(adapter, () => withLock(owner, work, LEASE_MS));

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
    replace: (expected, stored) => exclusively(() => replace(expected, stored)),
    checkpoint: traits?.checkpoint ?? ((stored) => () => stored),
    limit: undefined,
  };
}
