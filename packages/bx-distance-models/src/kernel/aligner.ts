import { recordBytes } from '../store/record.ts';
import { copyRecords } from '../store/store.ts';
import type { Store } from '../store/store.ts';
import { bytesAt, floatsAt, slotOf } from './kernel.ts';
import type { Kernel } from './kernel.ts';

/** The numbers in the kernel's `Placement`: placed, reversed, identity, insertions, clipped and lost. */
export const PLACEMENT_FIELDS = 6;

export class Aligner {
  readonly #kernel: Kernel;
  readonly #size: number;

  /** `reference` contains one sequence, without gaps. */
  constructor(kernel: Kernel, reference: Store) {
    this.#kernel = kernel;
    this.#size = recordBytes(reference.blocks);
    copyRecords(reference, 0, slotOf(kernel, 0, reference.blocks));
    kernel.set_reference();
  }

  /** Writes the aligned record and its placement at the starts of these arrays. */
  align(store: Store, index: number, record: Uint8Array, placement: Float64Array): void {
    const kernel = this.#kernel;
    copyRecords(store, index, slotOf(kernel, 0, store.blocks));
    placement.set(floatsAt(kernel, kernel.align(), PLACEMENT_FIELDS));
    record.set(bytesAt(kernel, kernel.pack(), this.#size));
  }
}
