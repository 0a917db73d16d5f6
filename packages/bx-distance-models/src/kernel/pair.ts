import { wordsOf } from '../store/record.ts';
import { copyRecords } from '../store/store.ts';
import type { Store } from '../store/store.ts';
import { bytesAt, slotOf } from './kernel.ts';
import type { Kernel } from './kernel.ts';

/** Two sequences: those that were loaded, or the last two that a `Scanner` finished. */
export class Pair {
  readonly #kernel: Kernel;

  constructor(kernel: Kernel) {
    this.#kernel = kernel;
  }

  load(slot: 0 | 1, store: Store, index: number): void {
    copyRecords(store, index, slotOf(this.#kernel, slot, store.blocks));
  }

  distance(metric: number): number {
    return this.#kernel.pair_distance(metric);
  }

  looksUnaligned(): boolean {
    return this.#kernel.pair_looks_unaligned() !== 0;
  }

  /** Loads a sequence as the first, and returns it as ASCII, valid until the next call. */
  letters(store: Store, index: number): Uint8Array {
    this.load(0, store, index);
    const [length] = wordsOf(slotOf(this.#kernel, 0, store.blocks));
    return bytesAt(this.#kernel, this.#kernel.letters(), length!);
  }
}
