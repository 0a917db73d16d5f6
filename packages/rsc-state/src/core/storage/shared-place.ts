// Stores with different keys never wait for each other. If their adapters have only `read` and
// `write` and use the same place, concurrent writes can therefore overwrite each other. An adapter
// does not reveal where it stores its data, so this can only be noticed from what it reads.
import { warnings } from '../../messages.ts';
import { shared } from '../../shared.ts';
import { isEqual } from '../../values/equal.ts';
import type { Snapshot } from '../base/cell.ts';
import { warnOnce } from '../base/report.ts';

/** The last write of each persistent store, by its key. Stores with no key use `''`. */
const lastWrites = shared('lastWrites', () => new Map<string, Snapshot>());

export function recordWrite(key: string, written: Snapshot): void {
  lastWrites.set(key, written);
}

/**
 * Warns if a store's data changed although no store with its key wrote, and the new data is what a
 * store with another key has written in the meantime.
 */
export function warnIfPlaceIsShared(key: string, before: Snapshot, after: Snapshot): void {
  const isNewer = (write: Snapshot): boolean => write.writeCount! > before.writeCount!;
  const ownWrite = lastWrites.get(key);
  if ((ownWrite && isNewer(ownWrite)) || isEqual(before.stored, after.stored)) return;

  for (const [otherKey, write] of lastWrites) {
    // Stores that use the same adapter object do take turns, so they lose nothing.
    if (write.adapter === after.adapter) continue;
    if (isNewer(write) && isEqual(write.stored, after.stored)) {
      warnOnce(after.adapter, warnings.keysSharePlace(key, otherKey));
    }
  }
}
