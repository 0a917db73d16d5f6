import { damagedGzip } from '../messages.ts';
import { bytesAt, writeInput } from './kernel.ts';
import type { Kernel } from './kernel.ts';

/**
 * Decompresses gzip in the kernel. The browsers' `DecompressionStream` is asynchronous, and reads
 * only the first member of a file that has several, as bgzip writes.
 */
export class Inflater {
  readonly #kernel: Kernel;

  constructor(kernel: Kernel) {
    this.#kernel = kernel;
  }

  /** Decompresses the next chunk. An empty chunk ends the file. */
  inflate(chunk: Uint8Array): Uint8Array {
    const kernel = this.#kernel;
    writeInput(kernel, chunk);
    const size = kernel.inflate(chunk.length);
    if (size < 0) throw damagedGzip();
    // Return a copy, because a later stage may use the same kernel and move its memory.
    return bytesAt(kernel, kernel.inflated(), size).slice();
  }
}
