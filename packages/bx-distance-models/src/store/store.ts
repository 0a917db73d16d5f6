// A store contains the records of a set of samples. It is plain data, so it can be sent to a worker
// as it is.
import { appendPacked, createPacked, packedAt } from './packed.ts';
import type { Packed } from './packed.ts';
import { appendSparse, createSparse, expand, sparseAt, startOf } from './sparse.ts';
import type { Sparse } from './sparse.ts';

export type Store = Packed | Sparse;

/** Returns a record as it is stored, which may be sparse. */
export function storedAt(store: Store, index: number): Uint8Array {
  return store.kind === 'sparse' ? sparseAt(store, index) : packedAt(store, index);
}

/** Appends a record, which must already be in the store's format. */
export function append(store: Store, record: Uint8Array): void {
  if (store.kind === 'sparse') appendSparse(store, record);
  else appendPacked(store, record);
}

/** Where a record starts in its page. */
function offsetOf(store: Store, index: number): number {
  if (store.kind === 'sparse') return startOf(store, index);
  return (index % store.pageSize) * store.size;
}

/** Cuts the last page to its records. Nothing can be appended afterwards. */
export function seal<Kind extends Store>(store: Kind): Kind {
  if (store.count % store.pageSize === 0) return store;
  const used = offsetOf(store, store.count);
  const last = store.pages.pop()!;
  // A copy frees the unused end, which is worth the time only if that is most of the page.
  store.pages.push(2 * used < last.length ? last.slice(0, used) : last.subarray(0, used));
  return store;
}

export function emptyLike(store: Store): Store {
  return store.kind === 'sparse'
    ? createSparse(store.reference)
    : createPacked(store.blocks, store.kind, store.size);
}

export function selectRecords(store: Store, indices: Iterable<number>): Store {
  const selected = emptyLike(store);
  for (const index of indices) append(selected, storedAt(store, index));
  return seal(selected);
}

/** Writes packed records one after another, starting at record `from`, until `target` is full. */
export function copyRecords(store: Store, from: number, target: Uint8Array): void {
  const size = store.size;
  for (let at = 0, index = from; at < target.length;) {
    if (store.kind === 'sparse') {
      expand(store, index++, target.subarray(at, at + size));
      at += size;
    } else {
      const start = offsetOf(store, index);
      const page = store.pages[Math.floor(index / store.pageSize)]!;
      const records = page.subarray(start, start + target.length - at);
      target.set(records, at);
      at += records.length;
      index += records.length / size;
    }
  }
}

/** Returns a packed record. A sparse store expands it into `scratch`, if that is given. */
export function recordAt(store: Store, index: number, scratch?: Uint8Array): Uint8Array {
  if (store.kind !== 'sparse') return packedAt(store, index);
  const record = scratch ?? new Uint8Array(store.size);
  expand(store, index, record);
  return record;
}

/** Every form of record has this count at the same place in its header. */
export function definiteCount(store: Store, index: number): number {
  const page = store.pages[Math.floor(index / store.pageSize)]!;
  const at = offsetOf(store, index) + 8;
  return page[at]! | (page[at + 1]! << 8) | (page[at + 2]! << 16) | (page[at + 3]! << 24);
}

export const bytesOf = ({ pages }: Store): number =>
  pages.reduce((sum, { length }) => sum + length, 0);

/** At most `most` of the numbers below `count`, evenly spread. */
export function spread(count: number, most: number): number[] {
  const length = Math.min(count, most);
  return Array.from({ length }, (_, step) => Math.floor(((step + 0.5) * count) / length));
}

/** Moves the pages to shared memory, so that workers need no copies. */
export function share({ pages }: Store): void {
  for (const [index, page] of pages.entries()) {
    if (page.buffer instanceof SharedArrayBuffer) continue;
    pages[index] = new Uint8Array(new SharedArrayBuffer(page.length));
    pages[index].set(page);
    // Where `transfer` exists, it frees the old page at once, so the alignment is never in memory
    // twice.
    (page.buffer as { transfer?(length: number): unknown }).transfer?.(0);
  }
}
