import { HEADER_BYTES, blocksFor, wordsOf } from '../store/record.ts';
import { bytesAt, intsAt, slotOf } from './kernel.ts';
import type { Kernel } from './kernel.ts';

/** Turns packed records into sparse ones. */
export class Encoder {
  readonly #kernel: Kernel;
  readonly #blocks: number;

  constructor(kernel: Kernel, reference: Uint8Array) {
    this.#kernel = kernel;
    this.#blocks = blocksFor(wordsOf(reference)[0]!);
    slotOf(kernel, 0, this.#blocks).set(reference);
    kernel.start_encoding();
  }

  /** A shorter record is padded with gaps. The result is valid until the next call into the kernel. */
  encode(record: Uint8Array): Uint8Array {
    const kernel = this.#kernel;
    const isInPlace = record.buffer === kernel.memory.buffer;
    // The record that a `Scanner` has just finished is in this slot already.
    if (!isInPlace) slotOf(kernel, 1, this.#blocks).fill(0, record.length).set(record);
    const address = kernel.encode();
    const [, substitutions, , runs] = intsAt(kernel, address, HEADER_BYTES / 4);
    return bytesAt(kernel, address, HEADER_BYTES + 4 * substitutions! + 8 * runs!);
  }
}
