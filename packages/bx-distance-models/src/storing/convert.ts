// Creates new stores from existing ones.
import { Cutter } from '../kernel/cutter.ts';
import { Encoder } from '../kernel/encoder.ts';
import { withKernel } from '../kernel/instances.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { createPacked } from '../store/packed.ts';
import { blocksFor, wordsOf } from '../store/record.ts';
import { createSparse, cutEdits, editsAt, sitesOf } from '../store/sparse.ts';
import type { Sparse } from '../store/sparse.ts';
import { append, recordAt, seal } from '../store/store.ts';
import type { Store } from '../store/store.ts';
import { StoreBuilder } from './store-builder.ts';

/** The records of all these stores, in order, with room for `sites` sites. */
export function joinStores(stores: Store[], sites: number): Store {
  const largest = stores.reduce((a, b) => (b.count > a.count ? b : a));
  const like = largest.kind === 'sparse' && sitesOf(largest) === sites ? largest : undefined;
  return withKernel((kernel) => {
    const builder = new StoreBuilder(kernel, sites, like);
    for (const store of stores) builder.addAll(store);
    return builder.finish();
  });
}

/** A copy with only the sites for which `wanted` has 1. It yields after each sequence. */
export function* cutStore(
  kernel: Kernel,
  store: Store,
  wanted: Uint8Array,
): Generator<number, Store> {
  const cutter = new Cutter(kernel, store.blocks, wanted);
  // A sparse store needs a reference with at least one site.
  if (store.kind !== 'sparse' || cutter.sites === 0) {
    const cut = createPacked(blocksFor(cutter.sites));
    for (let index = 0; index < store.count; index++) {
      append(cut, cutter.cut(recordAt(store, index)));
      yield 0;
    }
    return seal(cut);
  }
  const cut = createSparse(cutter.cut(store.reference).slice());
  const ranks = new Uint32Array(wanted.length + 1);
  for (let site = 0; site < wanted.length; site++) ranks[site + 1] = ranks[site]! + wanted[site]!;
  for (let index = 0; index < store.count; index++) {
    append(cut, cutEdits(editsAt(store, index), ranks));
    yield 0;
  }
  return seal(cut);
}

/**
 * Re-encodes the sequences against the reference of `like`. Returns `undefined` if that would take
 * more memory than packed records.
 */
export function* encodeLike(
  kernel: Kernel,
  store: Store,
  like: Sparse,
): Generator<number, Sparse | undefined> {
  if (store.kind === 'sparse' && store.reference === like.reference) return store;
  const encoder = new Encoder(kernel, like.reference);
  const scratch = new Uint8Array(store.size);
  const sparse = createSparse(like.reference);
  let room = store.count * scratch.length;
  for (let index = 0; index < store.count; index++) {
    const record = encoder.encode(recordAt(store, index, scratch));
    room -= record.length;
    // A sequence that is longer than the reference cannot be written as edits of it.
    if (room < 0 || wordsOf(record)[0]! > sitesOf(like)) return undefined;
    append(sparse, record);
    yield 0;
  }
  return seal(sparse);
}
